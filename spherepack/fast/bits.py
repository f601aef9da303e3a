"""Words and binary arrays: checking them, and converting between their forms."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..reference.definitions import Word
from ..system.limits import check_matrix_size

Support = tuple[int, ...]  # the positions of a word's ones
Bits = NDArray[np.uint8]


def all_words(n: int) -> Iterator[Word]:
    return product((0, 1), repeat=n)


def word_with_ones(positions: Iterable[int], n: int) -> Word:
    ones = set(positions)
    return tuple(int(i in ones) for i in range(n))


def ones_of(word: Bits) -> Support:
    return tuple(np.flatnonzero(word).tolist())


def as_text(word: Iterable[int]) -> str:
    return "".join(map(str, word))


def as_bits(name: str, values: ArrayLike) -> Bits:
    """Return `values` as an array of zeros and ones. Nothing is reduced mod 2."""
    try:
        array = np.asarray(values)
    except ValueError:
        raise InputError(f"the rows of {name} differ in length") from None
    if np.ma.is_masked(values):
        raise InputError(f"{name} has masked entries")
    if array.dtype.kind not in "biufO":
        raise InputError(f"{name} must hold the numbers 0 and 1, not values of type {array.dtype}")
    if array.dtype.kind in "biu" and array.dtype.isnative:
        # Read as unsigned, a negative entry is large, so one pass finds both kinds of fault.
        clean = array.view(f"u{array.itemsize}").max(initial=0) <= 1
    else:
        clean = ((array == 0) | (array == 1)).all()
    if not clean:
        place = np.argwhere((array != 0) & (array != 1))[0].tolist()
        raise InputError(f"{name} may hold only 0 and 1, but has {array[*place]} at index {place}")
    return array.astype(np.uint8, copy=False)


def as_matrix(name: str, values: ArrayLike) -> Bits:
    """Return a read-only copy of a binary matrix, dense or in one of SciPy's sparse forms."""
    bits = _from_sparse(name, values) if hasattr(values, "tocoo") else as_bits(name, values)
    _check_shape(name, bits.shape)
    bits = bits.copy()
    bits.flags.writeable = False
    return bits


def _check_shape(name: str, shape: tuple[int, ...]) -> None:
    if len(shape) != 2 or shape[1] == 0:
        raise InputError(f"{name} must have rows and columns, not shape {shape}")
    check_matrix_size(*shape)


def _from_sparse(name: str, sparse: Any) -> Bits:
    _check_shape(name, sparse.shape)
    entries = sparse.tocoo(copy=True)
    entries.sum_duplicates()
    if (strays := np.flatnonzero((entries.data != 0) & (entries.data != 1))).size:
        value, *place = (
            part[strays[0]].item() for part in (entries.data, entries.row, entries.col)
        )
        raise InputError(f"{name} may hold only 0 and 1, but has {value} at index {place}")
    bits = np.zeros(sparse.shape, np.uint8)
    bits[entries.row, entries.col] = entries.data != 0
    return bits


def matrix_from_columns(columns: ArrayLike, rows: int) -> Bits:
    """Write each integer as a column, with its most significant bit in the top row.

    >>> matrix_from_columns([1, 2, 3], 2).tolist()
    [[0, 1, 1], [1, 0, 1]]
    """
    values = np.asarray(columns, dtype=np.uint32 if rows <= 32 else object)
    matrix = np.empty((rows, len(values)), np.uint8)
    for row in range(rows):
        matrix[row] = (values >> (rows - 1 - row)) & 1
    return matrix


def rows_as_integers(matrix: Bits) -> list[int]:
    """Read each row in binary, with its first entry as the most significant bit."""
    padding = -matrix.shape[1] % 8
    return [int.from_bytes(row.tobytes()) >> padding for row in np.packbits(matrix, axis=1)]
