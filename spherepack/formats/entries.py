"""Checks and conversions that the formats share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_matrix_size

Size = tuple[int | None, int | None]  # rows and columns, as far as a file declares them


def not_binary(place: str, entry: object) -> InputError:
    shown = str(entry) if len(str(entry)) <= 40 else str(entry)[:40] + "…"
    return InputError(f"{place} is {shown!r}, not 0 or 1 (entries are never reduced mod 2)")


def line_of(text: str, place: int) -> int:
    return text.count("\n", 0, place) + 1


def binary(array: NDArray[Any]) -> Bits:
    wrong = (array != 0) & (array != 1)
    if wrong.any():
        row, column = divmod(int(wrong.argmax()), array.shape[1])
        raise not_binary(f"the entry in row {row + 1}, column {column + 1}", array[row, column])
    return array.real.astype(np.uint8, copy=False)


def scatter(shape: tuple[int, int], *entries: ArrayLike) -> Bits:
    """The matrix with the given rows, columns and values. Places count from 1."""
    check_matrix_size(*shape)
    rows, columns, values = map(np.asarray, entries)
    if not rows.shape == columns.shape == values.shape:
        raise InputError("the sparse matrix has unequal numbers of places and values")

    def name(entry: np.integer) -> str:
        return f"the entry in row {rows[entry]:.15g}, column {columns[entry]:.15g}"

    for index, size in zip((rows, columns), shape, strict=True):
        if (outside := (index < 1) | (index > size) | (index != np.floor(index))).any():
            raise InputError(f"{name(outside.argmax())} is outside {shape[0]} x {shape[1]}")
    if (wrong := (values != 0) & (values != 1)).any():
        raise not_binary(name(wrong.argmax()), f"{values[wrong.argmax()]:.15g}")

    places = (rows.astype(np.int32) - 1) * shape[1] + columns.astype(np.int32) - 1
    ordered = np.sort(places)
    if (twice := ordered[1:][ordered[1:] == ordered[:-1]]).size:
        raise InputError(f"{name((places == twice[0]).argmax())} is listed twice")
    matrix = np.zeros(shape[0] * shape[1], np.uint8)
    matrix[places] = values.real
    return matrix.reshape(shape)


def from_compressed(
    shape: tuple[int, int],
    layout: str,
    starts: NDArray[Any],
    indices: NDArray[Any],
    values: NDArray[Any],
) -> Bits:
    """SciPy's layouts csr, csc and bsr, the last of which has a block for each value."""
    check_matrix_size(*shape)
    blocks = values if layout == "bsr" else values.reshape(-1, 1, 1)
    _, height, width = blocks.shape
    counts, lines = np.diff(starts), shape[layout == "csc"] // height
    if (
        len(counts) != lines
        or starts[0]
        or (counts < 0).any()
        or not starts[-1] == len(indices) == len(blocks)
    ):
        raise InputError("the sparse matrix is damaged: its index pointers do not fit its size")
    block, down, across = np.nonzero(blocks)
    major = np.repeat(np.arange(lines), counts)[block] * height + down + 1
    minor = indices[block].astype(np.int64) * width + across + 1
    places = (minor, major) if layout == "csc" else (major, minor)
    return scatter(shape, *places, blocks[block, down, across])


@contextmanager
def needs_extra(what: str) -> Iterator[None]:
    try:
        yield
    except ImportError:
        raise InputError(
            f"reading {what} needs the extra `formats`: in a clone, run pip install '.[formats]'"
        ) from None


def spell_rows(matrix: Bits, separator: str) -> list[str]:
    return [separator.join((row + ord("0")).tobytes().decode()) for row in matrix]


def spell_numbers(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers))
