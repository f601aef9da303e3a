"""Sequents that are malformed, or that would pass while they say nothing."""

from collections.abc import Iterable
from dataclasses import replace

import z3

from ..results import CheckError
from .fingerprints import fingerprinter
from .lemmas import Sample, Sequent
from .terms import conjuncts, contents_of, operator_of, parts_of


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
    if decisive in values:
        return decisive
    return None if None in values else not decisive
