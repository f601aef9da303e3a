"""Catch the slips of Python that leave a statement saying less than its author meant."""

import inspect
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from itertools import islice
from pathlib import Path
from types import CodeType

from ..language.expressions import Logic, evaluate

_Conjuncts = frozenset[Hashable]
_FALSE: _Conjuncts = frozenset([False])
_WATCHER: ContextVar[Callable[[str, bool], None] | None] = ContextVar("watcher", default=None)


class Joins:
    """Which calls of `all_of` and `any_of` in a statement have had no parts so far.

    A call is known by all the calls that lead to it, so each use of a helper counts on its own.
    """

    def __init__(self) -> None:
        self._empty: dict[Hashable, str | None] = {}

    @property
    def always_empty(self) -> str | None:
        """The first such call, with its file and line."""
        return next(filter(None, self._empty.values()), None)

    @contextmanager
    def watching(self, entry: CodeType) -> Iterator[None]:
        """Record the calls that are made below the function with the code `entry`."""

        def record(name: str, empty: bool) -> None:
            frames, frame = [], inspect.currentframe()
            while frame and frame.f_code is not entry:
                frames.append(frame)
                frame = frame.f_back
            callers = [f for f in frames if f.f_globals.get("__package__") != __package__]
            path = frozenset((f.f_code, _position(f.f_code, f.f_lasti)) for f in callers)
            if not empty:
                self._empty[path] = None
            elif path not in self._empty:
                file, line = Path(callers[0].f_code.co_filename).name, callers[0].f_lineno
                self._empty[path] = f"{file}, line {line}: {name}"

        token = _WATCHER.set(record)
        try:
            yield
        finally:
            _WATCHER.reset(token)


def report_join(name: str, *, empty: bool) -> None:
    if watcher := _WATCHER.get():
        watcher(name, empty)


def adds_nothing(given: str, then: str) -> bool:
    """Whether the conclusion is literally true, or only repeats premises."""
    return _conjuncts(then) <= _conjuncts(given)


def _conjuncts(text: str) -> _Conjuncts:
    """The parts that `text` joins by `and`, once True and False are worked out. True has none."""

    def every(parts: Iterable[_Conjuncts]) -> _Conjuncts:
        return _FALSE if _FALSE in parts else frozenset().union(*parts)

    def some(parts: Iterable[_Conjuncts]) -> _Conjuncts:
        if len(live := frozenset(parts) - {_FALSE}) <= 1:
            return next(iter(live), _FALSE)
        return frozenset([live] if all(live) else [])

    def negate(part: _Conjuncts) -> _Conjuncts:
        return frozenset() if part == _FALSE else frozenset([("not", part) if part else False])

    logic = Logic(every, some, negate)
    return frozenset(evaluate(text, lambda *call: frozenset([call[:2]]), logic=logic))


@cache
def _position(code: CodeType, instruction: int) -> Hashable:
    """The place in the source. The instruction itself moves as Python optimises a call."""
    return next(islice(code.co_positions(), instruction // 2, None))
