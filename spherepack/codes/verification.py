"""Everything that `spherepack verify` says about one code."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from ..errors import InputError
from ..fast.distance.bounds import DistanceBounds, Progress
from ..fast.packing import Packing
from ..reference.conditions import Conditions
from ..system.limits import DEFAULT_SECONDS
from .base import Code
from .linear_code import LinearCode

_Code = TypeVar("_Code", bound=Code)
_Code_co = TypeVar("_Code_co", bound=Code, covariant=True)


@dataclass(frozen=True)
class Verification(Generic[_Code_co]):
    code: _Code_co
    packing: Packing
    distance: DistanceBounds | None  # None for a single codeword
    conditions: Conditions | None  # None unless a matrix gives the code, with two subsets

    @property
    def perfect(self) -> bool | None:
        return self.packing.perfect

    @property
    def min_distance(self) -> int | None:
        """d_D; None for a single codeword, and when `distance` holds only bounds."""
        return self.distance.upper if self.distance and self.distance.exact else None


def verify(
    code: _Code,
    *,
    radius: int = 1,
    time_limit: float = DEFAULT_SECONDS,
    progress: Progress | None = None,
) -> Verification[_Code]:
    """Decide perfectness, minimum distance and the conditions. Each has its own time limit.

    `progress(lower, upper)` is called whenever a bound on the distance moves.
    """
    if not isinstance(code, Code):
        raise InputError(
            f"the code must be a LinearCode or a WordCode, not a {type(code).__name__}"
        )
    two_subsets = len(code.cover.membership) == 2
    return Verification(
        code,
        code.packing(radius, time_limit=time_limit),
        code.distance_bounds(time_limit=time_limit, progress=progress),
        code.conditions(time_limit=time_limit)
        if two_subsets and isinstance(code, LinearCode)
        else None,
    )
