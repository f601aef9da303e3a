"""Honest mistakes that would let a lemma pass while it says less than its author meant."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace

import z3

from ..provers.fingerprints import fingerprinter
from ..provers.lemmas import Sample, Sequent
from ..provers.terms import conjuncts, contents_of, operator_of, parts_of
from ..results import CheckError

_z3_truth, _z3_integer, _z3_real = z3.AstRef.__bool__, z3.z3._to_int_str, z3.z3.RealVal
_z3_context = z3.z3._ctx_from_ast_arg_list


@contextmanager
def strict_z3() -> Iterator[None]:
    """In here z3 raises where it would quietly change a formula."""
    guards = [
        (z3.AstRef, "__bool__", _truth),
        (z3.z3, "_to_int_str", _integer),
        (z3.z3, "RealVal", _real),
        (z3.z3, "_ctx_from_ast_arg_list", _context),
    ]
    with ExitStack() as undo:
        for owner, name, guard in guards:
            undo.callback(setattr, owner, name, getattr(owner, name))
            setattr(owner, name, guard)
        yield


def _integer(value: object) -> object:
    if isinstance(value, float) and not value.is_integer():
        raise TypeError(f"z3 would cut {value} down to an integer; write z3.Q(1, 2) for 1/2")
    return _z3_integer(value)


def _real(value: object, ctx: object = None) -> object:
    if isinstance(value, float) and float(f"{value:.12g}") != value:
        raise TypeError(f"Python has rounded a number to {value}; write z3.Q(1, 3) for 1/3")
    return _z3_real(value, ctx)


def _context(args: object, default_ctx: object = None) -> object:
    if z3.is_expr(default_ctx):
        raise TypeError(f"z3 would drop {default_ctx}, which is one argument too many")
    return _z3_context(args, default_ctx)


def _truth(term: z3.AstRef) -> bool:
    """z3 makes `bool(a == b)` False, so `a == b and c` would lose c."""
    inside_z3 = sys._getframe(1).f_globals.get("__name__", "").partition(".")[0] == "z3"
    if inside_z3 or z3.is_true(term) or z3.is_false(term):
        return bool(_z3_truth(term))
    # A dictionary compares a key with itself, and a model's value may be compared with a number.
    if z3.is_eq(term) and (term.arg(0).eq(term.arg(1)) or all(map(_is_value, term.children()))):
        return bool(z3.is_true(z3.simplify(term)))
    raise TypeError(
        f"Python asks whether {str(term)[:60]} is true, and would drop part of the formula. "
        "Write z3.And, z3.Or, z3.Not and z3.If for and, or, not and if, z3.And(a < b, b < c) for "
        "a < b < c, and a.eq(b) to compare two terms as written"
    )


def _is_value(term: z3.ExprRef) -> bool:
    values = z3.Z3_OP_ANUM, z3.Z3_OP_BNUM, z3.Z3_OP_TRUE, z3.Z3_OP_FALSE
    return bool(z3.is_app(term) and term.decl().kind() in values)


def checked(sequents: Iterable[Sequent]) -> list[Sequent]:
    """The sequents, each with a name for its case and with its terms in z3's main context."""
    listed = []
    for number, sequent in enumerate(sequents, 1):
        if not isinstance(sequent, Sequent):
            raise CheckError(f"a lemma yields Sequent(given=, then=), not {type(sequent).__name__}")
        case = sequent.case or f"part {number}"
        try:
            listed.append(_checked(replace(sequent, case=case)))
        except CheckError as error:
            raise CheckError(f"{case}: {error}") from None
    return listed


def _checked(sequent: Sequent) -> Sequent:
    given, then = list(map(_formula, sequent.given)), _formula(sequent.then)
    sample = sequent.sample or Sample()
    sampled = [*map(_formula, sample.facts), *(x for domain in sample.domains for x in domain)]
    if not all(z3.is_expr(term) and term.ctx is z3.main_ctx() for term in sampled):
        raise CheckError("a sample holds z3 terms of the main context")
    names = [str(symbol.name()) for symbol in contents_of([*given, then, *sampled]).symbols]
    if twice := [name for name in names if names.count(name) > 1]:
        raise CheckError(f"two different symbols are named {twice[0]}")

    wanted = [part for part in conjuncts(then) if _literal_value(part) is not True]
    if not wanted:
        raise CheckError("the conclusion is literally true, so it says nothing")
    fingerprint = fingerprinter()
    known = {fingerprint(part) for premise in given for part in conjuncts(premise)}
    if all(fingerprint(part) in known for part in wanted):
        raise CheckError("the conclusion is one of the premises, so it says nothing")
    return replace(sequent, given=given, then=then)


def _formula(term: object) -> z3.BoolRef:
    if isinstance(term, bool):  # Python has worked it out, from numbers that are no z3 terms
        return z3.BoolVal(term)
    if not isinstance(term, z3.BoolRef) or term.sort().kind() != z3.Z3_BOOL_SORT:
        raise CheckError(f"a sequent holds {term!r}, which is not a z3 formula")
    return term if term.ctx is z3.main_ctx() else term.translate(z3.main_ctx())


def _literal_value(formula: z3.BoolRef) -> bool | None:
    """The value that the connectives alone give, as when a loop adds nothing to an And."""
    operator, parts = operator_of(formula), parts_of(formula)
    if operator in ("TRUE", "FALSE"):
        return operator == "TRUE"
    if operator in ("EQ", "IMPLIES") and parts[0].eq(parts[1]):
        return True
    if operator not in ("NOT", "AND", "OR", "IMPLIES", "FORALL", "EXISTS"):
        return None
    values = list(map(_literal_value, parts))
    if operator in ("NOT", "IMPLIES") and values[0] is not None:
        values[0] = not values[0]
    decisive = operator != "AND"
    return decisive if decisive in values else None if None in values else not decisive
