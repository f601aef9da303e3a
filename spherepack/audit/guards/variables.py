"""The variables of a claims file, as they were at one moment while it loaded."""

import dis
import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, suppress
from copy import deepcopy
from types import CellType, CodeType
from typing import Any

_Function = Callable[..., Any]


class Moment:
    """The globals of a function's file, and the variables that the function closes over.

    All globals are kept, since a helper that is defined later may read any of them.
    """

    def __init__(self, function: _Function) -> None:
        self.values_read = values_read_by(function)
        self._globals = function.__globals__
        self._cells = _cells_of(function)
        self._objects = self._values()
        self._copies = {name: _deep_copy(value) for name, value in self._objects.items()}

    def same_objects(self) -> AbstractContextManager[None]:
        """Meanwhile, each name means the object that it meant then, as that object is now."""
        return self._put_back(self._objects)

    def same_contents(self) -> AbstractContextManager[None]:
        """Meanwhile, each name means a copy of what it meant then."""
        return self._put_back(self._copies)

    @contextmanager
    def _put_back(self, values: Mapping[str, object]) -> Iterator[None]:
        now = self._values()
        self._assign(values)
        try:
            yield
        finally:
            self._assign(now)

    def _values(self) -> dict[str, object]:
        own = {name: value for name, value in self._globals.items() if name != "__builtins__"}
        return own | {name: cell.cell_contents for name, cell in self._cells.items()}

    def _assign(self, values: Mapping[str, object]) -> None:
        for name, value in values.items():
            if name in self._cells:
                self._cells[name].cell_contents = value
            else:
                self._globals[name] = value


def values_read_by(function: _Function) -> dict[str, object]:
    """A container is copied, since it may be changed in place."""
    return {
        name: value.copy() if isinstance(value, list | dict | set) else value
        for name, value in _variables(function, set()).items()
    }


def _deep_copy(value: object) -> object:
    with suppress(Exception):  # a module or an open file cannot be copied
        return deepcopy(value)
    return value


def _cells_of(function: _Function) -> dict[str, CellType]:
    """The closed-over variables that have a value yet."""
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    return {name: cell for name, cell in cells if _is_filled(cell)}


def _is_filled(cell: CellType) -> bool:
    try:
        cell.cell_contents  # noqa: B018
    except ValueError:
        return False
    return True


def _variables(function: _Function, seen: set[_Function]) -> dict[str, object]:
    """The globals and closed-over variables of a function, and of its helpers in the same file."""
    seen.add(function)
    known = function.__globals__
    found = {name: known[name] for name in _global_names(function.__code__) if name in known}
    found |= {name: cell.cell_contents for name, cell in _cells_of(function).items()}
    for value in list(found.values()):
        if inspect.isfunction(value) and value.__globals__ is known and value not in seen:
            found = _variables(value, seen) | found
    return found


def _global_names(code: CodeType) -> Iterator[str]:
    yield from (x.argval for x in dis.get_instructions(code) if x.opname == "LOAD_GLOBAL")
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _global_names(constant)
