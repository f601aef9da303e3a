"""A check runs only after its whole file has, so it sees the last value of each variable."""

import inspect
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from typing import Any, NamedTuple

from ..domains import Domain
from .doubts import Doubt
from .snapshots import Snapshot
from .variables import Moment, values_read_by

_Function = Callable[..., Any]
_Look = Callable[[], Doubt | None]

_ANOTHER_STATEMENT = (
    "gives another statement once the file has loaded. Does it read a variable that is set again "
    "or changed later, or use up an iterator? Use another name, or in a loop a parameter such as "
    "d=d."
)

_WATCH: ContextVar["_Watch | None"] = ContextVar("watch", default=None)


class ChangedStatementError(Exception):
    """There is no telling which of its two statements a check was meant to make."""


class _Watch(NamedTuple):
    exempt: Collection[str]  # packages
    second_looks: list[_Look]


@contextmanager
def watching(doubts: list[Doubt], *, exempt: Collection[str]) -> Iterator[None]:
    """Load a file in here. Afterwards, each of its checks and lemmas gets a second look."""
    token = _WATCH.set(under_way := _Watch(exempt, []))
    try:
        yield
    finally:
        _WATCH.reset(token)
    doubts += [doubt for look in under_way.second_looks if (doubt := look())]


def watch(function: _Function) -> None:
    """Warn if a variable that the function reads will have changed by the time that it runs."""
    if (second_looks := _second_looks_at(function)) is not None:
        second_looks.append(partial(_compare_values, function, values_read_by(function)))


def watch_statement(function: _Function, domain: Domain | None) -> None:
    """Compare what a statement says now with what it will say. A decision has no `domain`."""
    if (second_looks := _second_looks_at(function)) is None:
        return
    before = Snapshot.of(function, domain)
    if before and not before.empty_lists:
        second_looks.append(partial(_compare_statements, function, domain, before))
    else:
        second_looks.append(partial(_compare_unfinished, function, domain, Moment(function)))


def _second_looks_at(function: _Function) -> list[_Look] | None:
    under_way = _WATCH.get()
    if under_way is None or not inspect.isfunction(function):
        return None
    if str(function.__module__).partition(".")[0] in under_way.exempt:
        return None
    return under_way.second_looks


def _compare_statements(
    function: _Function, domain: Domain | None, before: Snapshot
) -> Doubt | None:
    now = Snapshot.of(function, domain)
    if now == before:
        return None
    doubt = _doubt(function, _ANOTHER_STATEMENT)
    if now and now.would_hide(before):
        raise ChangedStatementError(str(doubt))
    return doubt


def _compare_unfinished(function: _Function, domain: Domain | None, then: Moment) -> Doubt | None:
    """At its decorator the statement lacked a helper, or held a list that might yet be filled.

    So its snapshot is taken now, with each variable put back as it was then.
    """
    with then.same_objects():
        before = Snapshot.of(function, domain)
    if before and (doubt := _compare_statements(function, domain, before)):
        return doubt
    if doubt := _compare_values(function, then.values_read):
        return doubt
    # An object that has changed since may only have been completed, so this refuses nothing.
    now = Snapshot.of(function, domain)
    with then.same_contents():
        before = Snapshot.of(function, domain)
    if before and now and before.empty_lists <= now.empty_lists and before != now:
        return _doubt(function, _ANOTHER_STATEMENT)
    return None


def _compare_values(function: _Function, before: dict[str, object]) -> Doubt | None:
    now = values_read_by(function)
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


def _same(old: Any, new: Any) -> bool:
    if old is new or type(old) is not type(new):
        return old is new
    return bool(old.eq(new)) if hasattr(old, "sexpr") else repr(old) == repr(new)
