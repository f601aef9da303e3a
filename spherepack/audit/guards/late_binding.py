"""A check runs only after its whole file has, so it sees the last value of each variable."""

import dis
import inspect
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from types import CodeType
from typing import Any, NamedTuple

from .doubts import Doubt
from .snapshots import Snapshot

_Function = Callable[..., Any]

_WATCH: ContextVar["_Watch | None"] = ContextVar("watch", default=None)


class ChangedStatementError(Exception):
    """There is no telling which of its two statements a check was meant to make."""


class _Watch(NamedTuple):
    exempt: Collection[str]  # packages
    second_looks: list[Callable[[], Doubt | None]]


@contextmanager
def watching(doubts: list[Doubt], *, exempt: Collection[str]) -> Iterator[None]:
    """Load a file in here. Afterwards, each of its checks and lemmas gets a second look."""
    token = _WATCH.set(under_way := _Watch(exempt, []))
    try:
        yield
    finally:
        _WATCH.reset(token)
    doubts += [doubt for look in under_way.second_looks if (doubt := look())]


def watch(function: _Function, snapshot: Callable[[], Snapshot | None] = lambda: None) -> None:
    """What is not a statement, or not yet a whole one, is watched by its variables instead."""
    under_way = _WATCH.get()
    if under_way is None or not inspect.isfunction(function):
        return
    if str(function.__module__).partition(".")[0] in under_way.exempt:
        return
    if before := snapshot():
        under_way.second_looks.append(lambda: _compare_statements(function, before, snapshot()))
    else:
        variables = {name: _copy_of(value) for name, value in _variables(function, set()).items()}
        under_way.second_looks.append(lambda: _compare_values(function, variables))


def _compare_statements(
    function: _Function, before: Snapshot, now: Snapshot | None
) -> Doubt | None:
    if now == before:
        return None
    doubt = _doubt(
        function,
        "gives another statement once the file has loaded. Does it read a variable that is set "
        "again or changed later, or use up an iterator? Use another name, or in a loop a "
        "parameter such as d=d.",
    )
    if now and now.would_hide(before):
        raise ChangedStatementError(str(doubt))
    return doubt


def _compare_values(function: _Function, before: dict[str, object]) -> Doubt | None:
    now = _variables(function, set())
    changed = next((name for name in before if not _same(before[name], now.get(name))), None)
    if changed is None:
        return None
    return _doubt(
        function,
        f"reads {changed}, which is set again or changed before it runs, so it sees only the last "
        f"value; use another name, or in a loop the parameter {changed}={changed}.",
    )


def _doubt(function: _Function, message: str) -> Doubt:
    code = function.__code__
    return Doubt(code.co_filename, code.co_firstlineno, f"{function.__name__} {message}")


def _copy_of(value: object) -> object:
    """A container may be changed in place."""
    return value.copy() if isinstance(value, list | dict | set) else value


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
