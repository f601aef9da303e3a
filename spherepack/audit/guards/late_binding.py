"""A check runs only after its whole file has, so it sees the last value of each variable."""

import dis
import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from types import CodeType
from typing import Any

from .doubts import Doubt

_Function = Callable[..., Any]
_SecondLook = Callable[[], Doubt | None]

USER_MODULE = "spherepack_user_claims"
_SECOND_LOOKS: ContextVar[list[_SecondLook] | None] = ContextVar("second_looks", default=None)


class ChangedStatementError(Exception):
    """There is no telling which of its two statements a check was meant to make."""


@contextmanager
def watching(doubts: list[Doubt]) -> Iterator[None]:
    """Load a file in here. Afterwards, each of its checks and lemmas gets a second look."""
    looks: list[_SecondLook] = []
    token = _SECOND_LOOKS.set(looks)
    try:
        yield
    finally:
        _SECOND_LOOKS.reset(token)
    doubts += [doubt for look in looks if (doubt := look())]


def watch(function: _Function, digest: Callable[[], str | None] = lambda: None) -> None:
    """`digest` tells what a statement says at present, or gives None if that cannot be told."""
    looks = _SECOND_LOOKS.get()
    if looks is None or not inspect.isfunction(function) or function.__module__ != USER_MODULE:
        return
    if (said := digest()) is not None:
        looks.append(lambda: _refuse_another_statement(function, said, digest()))
    else:
        variables = _variables(function, set())
        looks.append(lambda: _doubt_other_values(function, variables))


def _refuse_another_statement(function: _Function, before: str, now: str | None) -> None:
    if now != before:
        raise ChangedStatementError(
            f"line {function.__code__.co_firstlineno}: {function.__name__} gives another statement "
            "once the file has loaded. Does it read a variable that is set again or changed "
            "later, or use up an iterator? Use another name, or in a loop a parameter such as d=d"
        )


def _doubt_other_values(function: _Function, before: dict[str, object]) -> Doubt | None:
    """Its author may want the later value, so this is no reason to refuse the file."""
    now = _variables(function, set())
    changed = next((name for name in before if not _same(before[name], now.get(name))), None)
    if changed is None:
        return None
    return Doubt(
        function.__code__.co_firstlineno,
        f"{function.__name__} reads {changed}, which is set again before it runs, so it sees only "
        f"the last value; use another name, or in a loop the parameter {changed}={changed}.",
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
