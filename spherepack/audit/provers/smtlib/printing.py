"""Print formulas as SMT-LIB for cvc5 and for export, and hold the text to the original."""

import re
from collections.abc import Sequence

import z3

from ...results import CheckError
from ..terms import (
    Contents,
    bound_sorts,
    contents_of,
    instance,
    once_per_term,
    operator_of,
    parts_of,
)
from .standard_operators import safe_name, standard, standard_sort, standard_symbol

_CORE = {"UNINTERPRETED", "VARIABLE", "FORALL", "EXISTS", "TRUE", "FALSE", "EQ", "DISTINCT", "ITE"}
_CORE |= {"NOT", "AND", "OR", "XOR", "IMPLIES"}
_INTEGERS = {"ANUM", "LE", "GE", "LT", "GT", "ADD", "SUB", "UMINUS", "MUL", "IDIV", "MOD"}
_COMPARING_STEPS = 20_000_000  # z3 counts its own steps, so this is the same on every machine


def script(formulas: Sequence[z3.BoolRef]) -> str:
    """A script that asks whether the formulas have a model."""
    assertions = "".join(f"(assert {_printed(formula)})\n" for formula in formulas)
    contents = contents_of(formulas)
    declared = [sort for sort in contents.sorts if sort.kind() == z3.Z3_UNINTERPRETED_SORT]
    lines = [
        f"(set-logic {_logic(contents, assertions)})",
        *(f"(declare-sort {standard_sort(sort).sexpr()} 0)" for sort in declared),
        *(standard_symbol(symbol).sexpr() for symbol in contents.symbols),
    ]
    return "\n".join(lines) + f"\n{assertions}(check-sat)\n"


def _logic(contents: Contents, assertions: str) -> str:
    """cvc5 is much quicker when it need not set up every theory."""
    kinds = {sort.kind() for sort in contents.sorts} - {z3.Z3_UNINTERPRETED_SORT, z3.Z3_BOOL_SORT}
    operators = {*contents.operators} - _CORE
    has_decimals = re.search(r"[ (]\d+\.\d", assertions)
    if kinds - {z3.Z3_INT_SORT} or operators - _INTEGERS or has_decimals:
        return "ALL"
    quantified = {"FORALL", "EXISTS"} & {*contents.operators}
    return f"{'' if quantified else 'QF_'}UF{'NIA' if kinds or operators else ''}"


def for_export(text: str, comment: str, status: str) -> str:
    logic, rest = text.split("\n", 1)
    lines = [f"; {line}" for line in comment.splitlines()]
    lines += ["(set-info :smt-lib-version 2.6)", logic, f"(set-info :status {status})", rest]
    return "\n".join(lines)


def read_back(text: str, original: z3.BoolRef) -> z3.BoolRef:
    """Parse a printed formula, with each printed name standing for the original's symbol."""
    _, used, sorts = contents_of([original])
    named = {safe_name(x.name()): x for x in sorts if x.kind() == z3.Z3_UNINTERPRETED_SORT}
    symbols = {safe_name(symbol.name()): symbol for symbol in used}
    (formula,) = z3.parse_smt2_string(f"(assert {text})", named, symbols)
    return formula


@once_per_term
def _printed(formula: z3.BoolRef) -> str:
    z3.set_param("pp.flat_assoc", False)  # the text then has the formula's own structure
    text = str(standard(formula).sexpr())
    try:
        again = read_back(text, formula)
    except z3.Z3Exception as error:
        raise CheckError(f"z3 cannot read its own printing of {formula}: {error}") from None
    if (changed := _difference(formula, again)) is not None:
        raise CheckError(f"the printed form of {str(changed)[:200]} is not shown to say the same")
    return text


def _difference(original: z3.ExprRef, again: z3.ExprRef) -> z3.ExprRef | None:
    """A part of `original` that z3 cannot show equal to its counterpart, for all values."""
    if original.eq(again):
        return None
    operator, ours, theirs = operator_of(original), parts_of(original), parts_of(again)
    if operator in ("AND", "OR") and len(ours) == 1:
        return _difference(ours[0], again)
    if z3.is_quantifier(original):
        if operator != operator_of(again) or bound_sorts(original) != bound_sorts(again):
            return original
        values = list(map(z3.FreshConst, bound_sorts(original)))
        return _difference(instance(original, values), instance(again, values))
    if z3.is_app(again) and original.decl().eq(again.decl()) and len(ours) == len(theirs):
        differences = map(_difference, ours, theirs)
        return next((part for part in differences if part is not None), None)
    if original.sort() != again.sort():
        return original
    solver = z3.SimpleSolver()
    solver.set(rlimit=_COMPARING_STEPS)
    solver.add(z3.simplify(original != again))
    return None if solver.check() == z3.unsat else original
