"""The `h` of `@claim.decides`: every linear code with two subsets, of every length."""

from typing import Any, NoReturn

from ...errors import InputError
from .formulas import require_calls
from .properties import PROPERTIES
from .sizes import Size
from .symbolic_code import SymbolicCode
from .trees import Atom, Tree, leaves

_NAME_INDICES = ("i1", "i2", "a", "b", "c", "subsets", "zero")
_INSIDE = {name for name, x in PROPERTIES.items() if x.decidable or x.decidable_by_shape}


class EveryCode(SymbolicCode):
    def __init__(self) -> None:
        sizes: list[Any] = [Size(name) for name in ("n", "n_a", "n_b", "n_c")]
        self.n, self.n_a, self.n_b, self.n_c = sizes
        for name in PROPERTIES.keys() - _INSIDE:
            setattr(self, name, _Outside(name))
        require_calls(self, _INSIDE)

    def __getattr__(self, name: str) -> Any:
        if name in _NAME_INDICES:
            raise _outside(f"h.{name} names indices, and so")
        return super().__getattribute__(name)

    def _require_meaning(self, name: str) -> None:
        """There are two subsets and a matrix, so each property that is left has one."""


def check_decidable(formula: Tree) -> None:
    """A formula that is read from text need not have come from `h`."""
    for leaf in leaves(formula):
        if isinstance(leaf, Atom) and leaf.name not in _INSIDE:
            raise _outside(f"{leaf.name}()")


class _Outside:
    def __init__(self, name: str) -> None:
        self._name = name

    def __call__(self, *_: object, **__: object) -> NoReturn:
        raise _outside(f"{self._name}()")

    __bool__ = __eq__ = __call__


def _outside(part: str) -> InputError:
    return InputError(
        f"{part} is outside what @claim.decides can decide. Say it with has_codeword, the "
        "conditions, the distance and the sizes, or use @claim.z3 for a bounded check"
    )
