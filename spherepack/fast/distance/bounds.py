"""Bounds on a minimum distance, and how a search narrows them."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..bits import Support

Progress = Callable[[int, int], object]


@dataclass(frozen=True)
class DistanceBounds:
    """lower ≤ d_D ≤ upper. `codeword` and `neighbour` list the ones of two codewords at distance
    `upper`. For a `LinearCode` the neighbour is zero, so `codeword` has weight `upper`."""

    lower: int
    upper: int
    codeword: Support
    neighbour: Support = ()

    @property
    def exact(self) -> bool:
        return self.lower == self.upper


class Bracket:
    """The best bounds so far. Each move is reported to `progress`."""

    def __init__(self, first: DistanceBounds, progress: Progress | None = None) -> None:
        self._progress = progress
        self._move(first)

    def offer(self, distance: int, codeword: Support, neighbour: Support = ()) -> None:
        if distance < self.bounds.upper:
            self._move(DistanceBounds(self.bounds.lower, distance, codeword, neighbour))

    def rule_out_below(self, distance: int) -> None:
        """Record that no pair is closer than `distance`, unless one as close was offered."""
        if (lower := min(distance, self.bounds.upper)) > self.bounds.lower:
            self._move(replace(self.bounds, lower=lower))

    def _move(self, bounds: DistanceBounds) -> None:
        assert bounds.lower <= bounds.upper, "two codewords are closer than the lower bound"
        self.bounds = bounds
        if self._progress:
            self._progress(bounds.lower, bounds.upper)
