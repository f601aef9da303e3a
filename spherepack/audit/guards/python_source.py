"""Slips of Python in a claims file that would leave a part of a claim unchecked."""

import ast
import dis
import inspect
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import suppress
from types import CodeType
from typing import Any, TypeVar

from ...errors import InputError
from ..language.statements import SymbolicCode
from ..results import CheckError

_Item = TypeVar("_Item")
_Function = Callable[..., Any]

USER_MODULE = "spherepack_user_claims"
_TO_HAND_OVER = {"Sequent", "Same", "CodeCase", "ValuesCase", "Implication"}
_WATCHED: list[tuple[_Function, dict[str, object]]] = []


def yielded(items: Iterable[_Item]) -> Iterator[_Item]:
    """A loop never sees what a generator returns."""
    if not isinstance(items, Generator):
        yield from items
    elif (returned := (yield from items)) is not None:
        raise CheckError(f"it yields, and then returns a {type(returned).__name__}; yield that too")


def check_source(source: str, name: str) -> None:
    tree = ast.parse(source)
    functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
    generators = {f.name for f in functions if any(map(_yields, f.body))}
    for node in ast.walk(tree):
        match node:
            case ast.Expr(ast.Call(ast.Name(called))) if called in _TO_HAND_OVER | generators:
                raise InputError(
                    f"{name}, line {node.lineno}: the result of {called}(…) is thrown away; "
                    "is a yield, yield from or return missing?"
                )
            case ast.BoolOp(_, operands):
                for operand in operands:
                    _refuse_if_not_called(operand, name)
            case ast.UnaryOp(ast.Not(), operand) | ast.IfExp(operand) | ast.If(operand):
                _refuse_if_not_called(operand, name)


def _yields(node: ast.AST) -> bool:
    if isinstance(node, ast.FunctionDef | ast.Lambda):
        return False
    return isinstance(node, ast.Yield | ast.YieldFrom) or any(
        map(_yields, ast.iter_child_nodes(node))
    )


def _refuse_if_not_called(operand: ast.expr, name: str) -> None:
    """A method is always true. `is_linear` is left out, since on a code it is a property."""
    method = operand.attr if isinstance(operand, ast.Attribute) else ""
    if method != "is_linear" and inspect.isfunction(vars(SymbolicCode).get(method)):
        raise InputError(f"{name}, line {operand.lineno}: {method} lacks its brackets")


def watch(function: _Function) -> None:
    """Note the variables that a check or lemma reads. It runs only after the whole file has."""
    if inspect.isfunction(function) and function.__module__ == USER_MODULE:
        _WATCHED.append((function, _variables(function, set())))


def check_variables(name: str) -> None:
    while _WATCHED:
        function, before = _WATCHED.pop(0)
        now = _variables(function, set())
        if changed := [key for key, value in before.items() if not _same(value, now.get(key))]:
            raise InputError(
                f"{name}, line {function.__code__.co_firstlineno}: {function.__name__} reads "
                f"{changed[0]}, which is set again before it runs, so it would see only the last "
                f"value; use another name, or in a loop the parameter {changed[0]}={changed[0]}"
            )


def _variables(function: _Function, seen: set[_Function]) -> dict[str, object]:
    """The globals and closed-over variables of a function, and of its helpers in the same file."""
    seen.add(function)
    code, known = function.__code__, function.__globals__
    found = {name: known[name] for name in _global_names(code) if name in known}
    for name, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
        with suppress(ValueError):  # it has no value yet
            found[name] = cell.cell_contents
    for value in list(found.values()):
        if inspect.isfunction(value) and value.__globals__ is known and value not in seen:
            found = _variables(value, seen) | found
    return found


def _global_names(code: CodeType) -> Iterator[str]:
    yield from (x.argval for x in dis.get_instructions(code) if x.opname == "LOAD_GLOBAL")
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _global_names(constant)


def _same(old: Any, new: Any) -> bool:
    if old is new or type(old) is not type(new):
        return old is new
    return bool(old.eq(new)) if hasattr(old, "sexpr") else repr(old) == repr(new)
