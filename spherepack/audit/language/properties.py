"""What each property of a statement needs.

A property is a method of `SymbolicCode`, and has a method of the same name in each meaning:
`facts`, the z3 models, `sentences` and the scripts' `standalone`. A test holds them to this table.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from ...errors import InputError
from ...system.limits import whole_number

_Method = TypeVar("_Method", bound=Callable[..., object])

_MAX_SIZE_BITS = 8192  # Python prints and reads no number that is much longer


class Property(NamedTuple):
    needs_matrix: bool = False
    needs_two_subsets: bool = False
    same_for_every_cover: bool = False
    decidable: bool = False  # it has a meaning in `profiles` too
    decidable_by_shape: bool = False  # `profiles` has only its consequences


PROPERTIES: dict[str, Property] = {}  # filled as `SymbolicCode` is defined


def listed_as(kind: Property) -> Callable[[_Method], _Method]:
    def add(method: _Method) -> _Method:
        PROPERTIES[method.__name__] = kind
        return method

    return add


def require_meaning(name: str, *, subsets: int, has_matrix: bool) -> None:
    """Refuse a property that the code at hand cannot have, and say why."""
    if name not in PROPERTIES:
        raise InputError(f"{name} is not a property of codes")
    if PROPERTIES[name].needs_matrix and not has_matrix:
        raise InputError(
            f"{name}() speaks of the parity-check matrix, and a code that need not be linear "
            "has none"
        )
    if PROPERTIES[name].needs_two_subsets and subsets != 2:
        raise needs_two_subsets(f"{name}()", subsets)


def argument_of(name: str, number: int) -> int:
    """A size grows as 2^n, and so has a limit of its own."""
    if name not in ("has_size", "has_size_at_least"):
        return whole_number(f"an argument of {name}", number)
    if isinstance(number, int) and abs(number) > 2**_MAX_SIZE_BITS:
        raise InputError(f"the argument of {name} is past the limit of 2^{_MAX_SIZE_BITS}")
    return whole_number(f"an argument of {name}", number, most=2**_MAX_SIZE_BITS)


def needs_two_subsets(what: str, subsets: int) -> InputError:
    return InputError(
        f"{what} is defined for two subsets I₁ and I₂, which split the indices into A, B and C, "
        f"but this cover has {subsets}"
    )
