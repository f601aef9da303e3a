"""The `h` of `@claim.decides`: every linear code with two subsets, of every length."""

from typing import Any, NoReturn

from ...errors import InputError
from .properties import PROPERTIES
from .sizes import Size
from .symbolic_code import SymbolicCode
from .uncalled_methods import require_calls

_NAME_INDICES = ("i1", "i2", "a", "b", "c", "subsets", "zero")


class EveryCode(SymbolicCode):
    def __init__(self) -> None:
        sizes: list[Any] = [Size(name) for name in ("n", "n_a", "n_b", "n_c")]
        self.n, self.n_a, self.n_b, self.n_c = sizes
        for name, kind in PROPERTIES.items():
            if not kind.decidable:
                setattr(self, name, _Outside(name))
        require_calls(self, (name for name, kind in PROPERTIES.items() if kind.decidable))

    def __getattr__(self, name: str) -> Any:
        if name in _NAME_INDICES:
            raise _outside(f"h.{name} names indices, and so")
        return super().__getattribute__(name)

    def _require_meaning(self, name: str) -> None:
        """There are two subsets and a matrix, so each property that is left has one."""


class _Outside:
    def __init__(self, name: str) -> None:
        self._name = name

    def __call__(self, *_: object, **__: object) -> NoReturn:
        raise _outside(f"{self._name}()")

    __bool__ = __call__


def _outside(part: str) -> InputError:
    return InputError(
        f"{part} is outside what @claim.decides can decide. Say it with has_codeword, the "
        "conditions, the distance and the sizes, or use @claim.z3 for a bounded check"
    )
