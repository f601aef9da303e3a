"""Restate a z3 term with the operators of standard SMT-LIB, and names that no solver reserves.

Nothing here is trusted: `smtlib` holds the printed result to the original.
"""

import re
from collections.abc import Callable, Sequence
from functools import reduce
from operator import mul

import z3

from ...results import CheckError
from ..terms import applied, bound_sorts, once_per_term, operator_of, parts_of, signature

_MAX_EXPONENT = 64
_STANDARD = re.compile(
    "TRUE|FALSE|AND|OR|XOR|NOT|IMPLIES|[AB]NUM|[LG][ET]|ADD|SUB|UMINUS|MUL|I?DIV|MOD|ABS"
    "|TO_REAL|TO_INT|IS_INT|B(NEG|ADD|SUB|MUL|[SU]DIV|[SU]REM|SMOD|NOT|N?AND|X?N?OR|COMP)"
    "|[SU]([LG]EQ|[LG]T)|CONCAT|SIGN_EXT|ZERO_EXT|EXTRACT|REPEAT|B(SHL|[LA]SHR)|ROTATE_(LEFT|RIGHT)"
)
# z3 allows (+ x) and (and), but the standard does not.
_NEED_TWO = ("AND", "OR", "ADD", "SUB", "MUL")

_Parts = Sequence[z3.ExprRef]


def safe_name(name: object) -> str:
    """No theory's name begins with an underscore. Different names stay different."""
    return "_" + re.sub(r"[^A-Za-z0-9_]", lambda found: f"%{ord(found[0]):x}.", str(name))


def standard_sort(sort: z3.SortRef) -> z3.SortRef:
    if sort.kind() == z3.Z3_UNINTERPRETED_SORT:
        return z3.DeclareSort(safe_name(sort.name()))
    if sort.kind() == z3.Z3_ARRAY_SORT and len(sort.sexpr().split()) == 1 + sum(
        len(part.sexpr().split()) for part in (sort.domain(), sort.range())
    ):  # one index, not several
        return z3.ArraySort(standard_sort(sort.domain()), standard_sort(sort.range()))
    if sort.kind() in (z3.Z3_BOOL_SORT, z3.Z3_INT_SORT, z3.Z3_REAL_SORT, z3.Z3_BV_SORT):
        return sort
    raise _refusal(f"the sort {sort.sexpr()}")


@once_per_term
def standard_symbol(symbol: z3.FuncDeclRef) -> z3.FuncDeclRef:
    return z3.Function(safe_name(symbol.name()), *map(standard_sort, signature(symbol)))


@once_per_term
def standard(term: z3.ExprRef) -> z3.ExprRef:
    operator = operator_of(term)
    if operator == "LAMBDA":
        raise _refusal("a lambda")
    parts = list(map(standard, parts_of(term)))
    if operator in ("FORALL", "EXISTS"):
        return _quantified(term, parts[0])
    if operator == "VARIABLE":
        return z3.Var(z3.get_var_index(term), standard_sort(term.sort()))
    if operator == "UNINTERPRETED":
        return applied(standard_symbol(term.decl()), parts)
    if operator in _NEED_TWO and len(parts) < 2:
        return parts[0] if parts else z3.BoolVal(operator == "AND")
    if operator in _RESTATED:
        return _RESTATED[operator](term, parts)
    if not _STANDARD.fullmatch(operator):
        raise _refusal(f"the operator {term.decl().name()}")
    return applied(term.decl(), parts) if parts else term


def _refusal(what: str) -> CheckError:
    return CheckError(f"{what} has no faithful form in standard SMT-LIB, so cvc5 cannot check it")


def _quantified(term: z3.QuantifierRef, body: z3.BoolRef) -> z3.BoolRef:
    """The printer renames a variable that would capture another. Patterns are only hints."""
    sorts = [standard_sort(sort) for sort in bound_sorts(term)]
    count = len(sorts)
    names = [z3.to_symbol("bound" + safe_name(term.var_name(i))) for i in range(count)]
    make = z3.Z3_mk_forall if term.is_forall() else z3.Z3_mk_exists
    arrays = (z3.Sort * count)(*(sort.ast for sort in sorts)), (z3.Symbol * count)(*names)
    return z3.QuantifierRef(make(term.ctx_ref(), 1, 0, None, count, *arrays, body.as_ast()))


def _total(parts: _Parts) -> z3.ExprRef:
    return z3.Sum(parts) if len(parts) > 1 else parts[0]


def _power(term: z3.ExprRef, parts: _Parts) -> z3.ExprRef:
    base, exponent = parts[0], z3.simplify(parts[1]).sexpr().removesuffix(".0")
    if not (exponent.isdecimal() and 1 <= int(exponent) <= _MAX_EXPONENT):  # z3 leaves 0^0 open
        raise _refusal(
            f"a power with an exponent other than 1 to {_MAX_EXPONENT} (write 1 for x**0)"
        )
    return term.sort().cast(reduce(mul, [base] * int(exponent)))


def _rotated(word: z3.BitVecRef, left: z3.BitVecRef) -> z3.BitVecRef:
    return (word << left) | z3.LShR(word, word.size() - left)


def _as_integer(term: z3.ExprRef, parts: _Parts) -> z3.ExprRef:
    (word,) = parts
    return _total([z3.If(z3.Extract(i, i, word) == 1, 2**i, 0) for i in range(word.size())])


def _as_bits(term: z3.ExprRef, parts: _Parts) -> z3.ExprRef:
    one, zero = z3.BitVecVal(1, 1), z3.BitVecVal(0, 1)
    bits = [z3.If(parts[0] / 2**i % 2 == 1, one, zero) for i in reversed(range(term.size()))]
    return reduce(z3.Concat, bits)


def _excess(term: z3.ExprRef, parts: _Parts) -> z3.ArithRef:
    """The weighted count of true parts, less the limit."""
    limit, *weights = term.decl().params()
    weighted = zip(parts, weights or [1] * len(parts), strict=True)
    return _total([z3.If(part, weight, 0) for part, weight in weighted]) - limit


_RESTATED: dict[str, Callable[[z3.ExprRef, _Parts], z3.ExprRef]] = {
    # These take any sort, and the sorts have been renamed.
    "EQ": lambda term, parts: z3.BoolRef(z3.Z3_mk_eq(term.ctx_ref(), parts[0].ast, parts[1].ast)),
    "DISTINCT": lambda _, parts: z3.Distinct(*parts) if len(parts) > 1 else z3.BoolVal(True),
    "ITE": lambda _, parts: z3.If(*parts),
    "SELECT": lambda _, parts: z3.Select(*parts),
    "STORE": lambda _, parts: z3.Store(*parts),
    "CONST_ARRAY": lambda term, parts: z3.K(standard_sort(term.sort()).domain(), *parts),
    # These are z3's own.
    "POWER": _power,
    "EXT_ROTATE_LEFT": lambda term, x: _rotated(x[0], z3.URem(x[1], term.size())),
    "EXT_ROTATE_RIGHT": lambda term, x: _rotated(x[0], term.size() - z3.URem(x[1], term.size())),
    "BV2INT": _as_integer,
    "INT2BV": _as_bits,
    "PB_AT_MOST": lambda term, parts: _excess(term, parts) <= 0,
    "PB_LE": lambda term, parts: _excess(term, parts) <= 0,
    "PB_AT_LEAST": lambda term, parts: _excess(term, parts) >= 0,
    "PB_GE": lambda term, parts: _excess(term, parts) >= 0,
    "PB_EQ": lambda term, parts: _excess(term, parts) == 0,
}
