"""Python takes a method without its brackets for a value, and a part of the formula is lost.

`h.is_perfect and x` would be just x, and `h.has_distance == 2` would be False.
"""

from collections.abc import Iterable
from functools import partial
from typing import Any, NoReturn


class Method(partial[Any]):
    def __bool__(self) -> NoReturn:
        raise TypeError(f"{self.func.__name__} lacks its brackets")

    def __eq__(self, other: object) -> bool:
        if not callable(other):
            name = self.func.__name__
            raise TypeError(f"{name} lacks its brackets; it is not compared, but called: {name}(…)")
        return NotImplemented  # two methods are compared as objects

    __hash__ = partial.__hash__


def require_calls(owner: object, methods: Iterable[str]) -> None:
    for name in methods:
        setattr(owner, name, Method(getattr(owner, name)))
