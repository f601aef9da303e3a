"""A method without its brackets is always true, so `h.is_perfect and x` would be just x."""

from collections.abc import Iterable
from functools import partial
from typing import Any, NoReturn


class _MustBeCalled(partial[Any]):
    def __bool__(self) -> NoReturn:
        raise TypeError(f"{self.func.__name__} lacks its brackets")


def require_calls(owner: object, methods: Iterable[str]) -> None:
    for name in methods:
        setattr(owner, name, _MustBeCalled(getattr(owner, name)))
