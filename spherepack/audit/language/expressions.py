"""Interpret the small Python expressions in which statements are stored. No code is run."""

import ast
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from ...errors import InputError
from .properties import PROPERTIES, argument_of
from .trees import Atom, Not, Tree, join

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


def evaluate(
    text: str, call: Caller, values: Mapping[str, Any], not_truths: list[str] | None = None
) -> bool:
    """A number counts as true unless it is 0.

    A check passes `not_truths`, to learn of such parts. The replay of a stored report does not.
    """

    def truth(node: ast.expr) -> bool:
        found = value(node)
        if not isinstance(found, bool) and not_truths is not None:
            not_truths.append(ast.unparse(node))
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
                if not_truths is not None:
                    _refuse_bare_numbers(parts)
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


def _refuse_bare_numbers(operands: list[ast.expr]) -> None:
    """`r == 0 or 1` is always true, and is meant as `r == 0 or r == 1`."""
    for part in operands:
        if isinstance(part, ast.Constant) and not isinstance(part.value, bool):
            raise InputError(
                f"a part of the statement is {part.value!r:.60}, which is not a truth value; is a "
                "comparison missing?"
            )


def read_tree(text: str) -> Tree:
    """The formula that prints as this text, such as "has_distance(3) and not condition_2()"."""

    def number(name: str, node: ast.expr) -> int:
        if isinstance(node, ast.Constant) and isinstance(node.value, int):
            return argument_of(name, node.value)
        raise InputError(f"a property takes whole numbers, not {ast.unparse(node)[:60]!r}")

    def tree(node: ast.expr) -> Tree:
        match node:
            case ast.Constant(bool(truth)):
                return truth
            case ast.BoolOp(connective, parts):
                return join("and" if isinstance(connective, ast.And) else "or", map(tree, parts))
            case ast.UnaryOp(ast.Not(), part):
                return Not(tree(part))
            case ast.Call(ast.Name(name), arguments, []) if name in PROPERTIES:
                return Atom(name, tuple(number(name, x) for x in arguments))
        raise InputError(
            "a formula joins the properties of a code by and, or and not, so it cannot contain "
            f"{ast.unparse(node)[:60]!r}"
        )

    return tree(_parse(text))


@lru_cache(maxsize=4096)
def _parse(text: str) -> ast.expr:
    if len(text) > _MAX_CHARACTERS:
        raise InputError(f"a statement is past the limit of {_MAX_CHARACTERS:,} characters")
    try:
        return ast.parse(text, mode="eval").body
    except SyntaxError as error:
        raise InputError(f"cannot read the statement {text[:60]!r}: {error.msg}") from None
