"""The one place where Python's 0-based indices meet the 1-based ones of the paper and of files."""

import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from .codes.cover import Cover, membership_table
from .errors import InputError
from .system.limits import MAX_LENGTH

_RUN = re.compile(r"([0-9]{1,18})(?:-([0-9]{1,18}))?")


def to_paper(indices: Iterable[int]) -> list[int]:
    return [index + 1 for index in indices]


def from_paper(numbers: Iterable[int]) -> list[int]:
    return [number - 1 for number in numbers]


def subsets_to_paper(cover: Cover) -> list[list[int]]:
    return [to_paper(subset) for subset in cover.subsets]


def cover_from_paper(n: int, subsets: Iterable[Iterable[int]]) -> Cover:
    return Cover(n, map(np.flatnonzero, membership_table(n, subsets, first=1)))


def parse_numbers(text: str) -> NDArray[np.intp]:
    """Read a list of numbers and ranges.

    >>> parse_numbers("1-3,7").tolist()
    [1, 2, 3, 7]
    """
    chosen = np.zeros(MAX_LENGTH + 1, bool)
    tidy = re.sub(r"\s*(?:[-–]|\.\.)\s*", "-", text.strip().strip("{}"))
    for part in tidy.replace(",", " ").split():
        if not (run := _RUN.fullmatch(part)):
            raise InputError(f"cannot read {part!r} in subset {text!r}: write it like 1-7,9")
        start, end = int(run[1]), int(run[2] or run[1])
        if start > end:
            raise InputError(f"the range {part} in subset {text!r} runs backwards")
        if end > MAX_LENGTH:
            raise InputError(f"index {end} in subset {text!r} is past the limit of {MAX_LENGTH:,}")
        chosen[start : end + 1] = True
    return np.flatnonzero(chosen)


def format_numbers(numbers: Iterable[int]) -> str:
    """Write increasing numbers in the form that `parse_numbers` reads.

    >>> format_numbers([1, 2, 3, 7])
    '1-3,7'
    """
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ",".join(str(start) if start == end else f"{start}-{end}" for start, end in runs)
