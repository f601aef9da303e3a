"""Checks and conversions that the formats share."""

from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_matrix_size

Array = NDArray[Any]
Shape = tuple[int, int]
Size = tuple[int | None, int | None]  # rows and columns, as far as a file declares them


def not_binary(place: str, entry: object) -> InputError:
    shown = str(entry) if len(str(entry)) <= 40 else str(entry)[:40] + "…"
    return InputError(f"{place} is {shown!r}, not 0 or 1 (entries are never reduced mod 2)")


def binary(array: Array) -> Bits:
    wrong = (array != 0) & (array != 1)
    if wrong.any():
        row, column = divmod(int(wrong.argmax()), array.shape[1])
        raise not_binary(f"the entry in row {row + 1}, column {column + 1}", array[row, column])
    return array.real.astype(np.uint8, copy=False)


def scatter(shape: Shape, *entries: ArrayLike) -> Bits:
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


def from_compressed(shape: Shape, layout: str, starts: Array, indices: Array, data: Array) -> Bits:
    """SciPy's layouts csr, csc and bsr, the last of which has a block for each value."""
    check_matrix_size(*shape)
    blocks = data if layout == "bsr" else data.reshape(-1, 1, 1)
    _, height, width = blocks.shape
    counts, lines = np.diff(starts), shape[1] if layout == "csc" else shape[0] // height
    is_ordered = len(counts) == lines and starts[0] == 0 and (counts >= 0).all()
    if not (is_ordered and starts[-1] == len(indices) == len(blocks)):
        raise InputError("the sparse matrix is damaged: its index pointers do not fit its size")
    block, down, across = np.nonzero(blocks)
    major = np.repeat(np.arange(lines), counts)[block] * height + down + 1
    minor = indices[block].astype(np.int64) * width + across + 1
    places = (minor, major) if layout == "csc" else (major, minor)
    return scatter(shape, *places, blocks[block, down, across])


def from_extra(module: str, what: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        advice = "in a clone, run pip install '.[formats]'"
        raise InputError(f"reading {what} needs the extra `formats`: {advice}") from None
