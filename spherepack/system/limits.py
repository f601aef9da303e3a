"""The stated limits on input, and deadlines for searches."""

import operator
import time
from typing import SupportsFloat, SupportsIndex

from ..errors import InputError, UndecidedError

MAX_LENGTH = 2_000_000
MAX_ENTRIES = 2**26
MAX_FILE_BYTES = 2**28
MAX_WORDS = 2**16
MAX_TITLE_LINES = 10_000
MAX_SUBSETS = 64
MAX_RADIUS = 1000
MAX_CHECK_BITS = 24
MAX_ATLAS_BITS = 10
# One more than the number of syndromes, so that the pigeonhole principle applies.
MAX_LISTED_WORDS = 2**MAX_CHECK_BITS + 1
MAX_BRIEF_WORDS = 2**22  # listed so fast that a search need not watch its deadline
DEFAULT_SECONDS = 10.0


def whole_number(name: str, value: SupportsIndex, *, least: int = 0, most: int = MAX_LENGTH) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise InputError(f"{name} must be a whole number, not {value!r}") from None
    if number < least:
        raise InputError(f"{name} must be at least {least}, not {number}")
    if number > most:
        raise InputError(f"{name} is {number}, past the limit of {most:,}")
    return number


def check_type(name: str, value: object, kind: type) -> None:
    if not isinstance(value, kind):
        raise InputError(f"{name} must be a {kind.__name__}, not a {type(value).__name__}")


def usable_radius(radius: int, n: int) -> int:
    """Check a radius. Every radius above n gives the same ball and an empty sphere."""
    if whole_number("the radius", radius) > MAX_RADIUS and n >= MAX_RADIUS:
        raise InputError(f"the radius is {radius}, past the limit of {MAX_RADIUS:,}")
    return min(int(radius), n + 1)


def check_matrix_size(rows: int, columns: int) -> None:
    if max(rows, columns) > MAX_LENGTH or rows * columns > MAX_ENTRIES:
        raise InputError(
            f"a {rows} x {columns} matrix is past the limit of {MAX_LENGTH:,} rows or columns "
            f"and {MAX_ENTRIES:,} entries"
        )


def check_title_count(lines: int) -> None:
    if lines > MAX_TITLE_LINES:
        raise InputError(f"its titles and remarks are past the limit of {MAX_TITLE_LINES:,} lines")


class Deadline:
    def __init__(self, seconds: float) -> None:
        if not (isinstance(seconds, SupportsFloat) and seconds >= 0):
            raise InputError(f"a time limit must be at least 0 seconds, not {seconds!r}")
        self.seconds = seconds
        self._end = time.monotonic() + seconds

    @property
    def left(self) -> float:
        return self._end - time.monotonic()

    @property
    def passed(self) -> bool:
        return time.monotonic() >= self._end

    def check(self) -> None:
        if self.passed:
            raise UndecidedError(f"the time limit of {self.seconds:g} s was reached")
