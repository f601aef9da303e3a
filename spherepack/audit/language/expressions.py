"""Interpret the small Python expressions in which statements are stored. No code is run."""

import ast
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from ...errors import InputError

_MAX_CHARACTERS = 2_000_000
_OPERATORS: dict[type, Callable[[int, int], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Mod: operator.mod,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


# Receives a function's name, its arguments, and the call itself.
Caller = Callable[[str, tuple[Any, ...], ast.Call], Any]


def evaluate(text: str, call: Caller, values: Mapping[str, Any], *, strict: bool = True) -> bool:
    """Unless `strict`, a number counts as true if it is not 0, as it did in older reports."""

    def truth(node: ast.expr) -> bool:
        found = value(node)
        if strict and not isinstance(found, bool):
            raise InputError(
                f"“{ast.unparse(node)[:60]}” is {found!r:.60}, which is not a truth value; is a "
                "comparison such as == 0 missing?"
            )
        return bool(found)

    def value(node: ast.expr) -> Any:
        match node:
            case ast.Constant(int(number)):  # also True and False
                return number
            case ast.Name(name) if name in values:
                return values[name]
            case ast.Name(name):
                raise InputError(f"no value is named {name}")
            case ast.BoolOp(connective, parts):
                truths = [truth(part) for part in parts]
                return all(truths) if isinstance(connective, ast.And) else any(truths)
            case ast.UnaryOp(ast.Not(), part):
                return not truth(part)
            case ast.BinOp(x, sign, y) | ast.Compare(x, [sign], [y]) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](operator.index(value(x)), operator.index(value(y)))
            case ast.Call(ast.Name(name), arguments, []):
                return call(name, tuple(map(value, arguments)), node)
        raise InputError(f"a statement cannot contain {ast.unparse(node)[:60]!r}")

    return truth(_parse(text))


@lru_cache(maxsize=4096)
def _parse(text: str) -> ast.expr:
    if len(text) > _MAX_CHARACTERS:
        raise InputError(f"a statement is past the limit of {_MAX_CHARACTERS:,} characters")
    try:
        return ast.parse(text, mode="eval").body
    except SyntaxError as error:
        raise InputError(f"cannot read the statement {text[:60]!r}: {error.msg}") from None
