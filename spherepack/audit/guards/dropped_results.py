"""Results that a claims file computes, and that never reach the audit."""

import ast
from collections.abc import Generator, Iterable, Iterator
from typing import TypeVar

from ..results import CheckError
from .doubts import Doubt

_Item = TypeVar("_Item")

_TO_HAND_OVER = {"Sequent", "Same", "CodeCase", "ValuesCase", "Implication", "all_of", "any_of"}


def yielded(items: Iterable[_Item]) -> Iterator[_Item]:
    """A loop never sees what a generator returns."""
    if not isinstance(items, Generator):
        yield from items
    elif (returned := (yield from items)) is not None:
        raise CheckError(f"it yields, and then returns a {type(returned).__name__}; yield that too")


def doubts_about(source: str, file: str) -> list[Doubt]:
    nodes = list(ast.walk(ast.parse(source)))
    found = sorted([*_thrown_away(nodes), *_unused_statements(nodes)])
    return [Doubt(file, line, message) for line, message in found]


def _thrown_away(nodes: list[ast.AST]) -> Iterator[tuple[int, str]]:
    functions = (node for node in nodes if isinstance(node, ast.FunctionDef))
    generators = {f.name for f in functions if any(map(_yields, _body_of(f)))}
    for node in nodes:
        match node:
            case ast.Expr(ast.BinOp(op=ast.BitAnd() | ast.BitOr())):
                yield (node.lineno, "the result of & or | is thrown away; was &= or |= meant?")
            case ast.Expr(ast.Call(ast.Name(called))) if called in _TO_HAND_OVER | generators:
                yield (
                    node.lineno,
                    f"the result of {called}(…) is thrown away; is a yield, yield from or return "
                    "missing?",
                )


def _unused_statements(nodes: list[ast.AST]) -> Iterator[tuple[int, str]]:
    used = {node.id for node in nodes if isinstance(node, ast.Name)}
    used |= {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    for node in nodes:
        if not isinstance(node, ast.FunctionDef) or node.decorator_list or node.name in used:
            continue
        if any(map(_makes_an_implication, _body_of(node))):
            message = (
                f"{node.name} returns an Implication and is never used; is a decorator missing?"
            )
            yield (node.lineno, message)


def _body_of(node: ast.AST) -> Iterator[ast.AST]:
    """All that is inside a function, apart from the functions in it."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.FunctionDef | ast.Lambda):
            yield child
            yield from _body_of(child)


def _yields(node: ast.AST) -> bool:
    return isinstance(node, ast.Yield | ast.YieldFrom)


def _makes_an_implication(node: ast.AST) -> bool:
    match node:
        case ast.Call(ast.Name("Implication") | ast.Attribute(attr="Implication")):
            return True
    return False
