"""Row-wise operations on many words at once, with their bits packed into machine words."""

from collections.abc import Callable, Iterator
from functools import cached_property, reduce

import numpy as np
from numpy.typing import NDArray

from .bits import Bits

Lanes = NDArray[np.uint64]  # packed words, with the machine words of each along the first axis

_TABLE_BITS = 16
_GROUP_BITS = 14  # short rows are looked up several at a time, while the table stays in the cache
_PIECE_LOOKUPS = 2**15
_PIECE_BYTES, _PIECE_ROWS = 1_500_000, 1000  # pieces of 1024 rows were far slower


def copy_columns(target: Bits, source: Bits) -> None:
    # With each row viewed as one item, NumPy does not start a new loop for every row.
    row = f"V{source.shape[1]}" if source.shape[1] > 1 else np.uint8
    target.view(row)[...] = source.view(row)


def pack_rows(rows: Bits) -> NDArray[np.uint64]:
    """Each row as whole machine words, filled up with zeros."""
    count, width = rows.shape
    size = max(1, (width + 63) // 64)
    # NumPy packs one stream far faster than row by row, so each row must fill whole bytes.
    if width % 8:
        padded = np.empty((count, 64 * size), np.uint8)
        copy_columns(padded[:, :width], np.ascontiguousarray(rows))
        rows = padded
    stream = np.concatenate([np.packbits(rows, bitorder="little"), np.zeros(8, np.uint8)])
    windows = np.ndarray((count, size), "<u8", stream, strides=(rows.shape[1] // 8, 8))
    lanes = windows.copy("F" if count > size else "C")
    lanes[:, -1] &= np.uint64((2**64 - 1) >> (64 * size - width))  # drop what follows each row
    return lanes


def count_ones(lanes: Lanes) -> NDArray[np.unsignedinteger]:
    counts = np.bitwise_count(lanes)
    total: NDArray[np.unsignedinteger] = counts[0]
    if len(counts) > 1:
        total = counts.sum(axis=0, dtype=np.min_scalar_type(64 * len(counts) + 1))
    return total


class Weigher:
    """Gives w_D of packed words."""

    def __init__(self, membership: NDArray[np.bool_]) -> None:
        whole = membership.all(axis=1).any()  # then no other subset can weigh more
        self._masks = None if whole else pack_rows(membership.view(np.uint8))
        self.too_heavy = membership.shape[1] + 1

    def __call__(self, lanes: Lanes) -> NDArray[np.unsignedinteger]:
        if self._masks is None:
            return count_ones(lanes)
        masks = self._masks.reshape(*self._masks.shape, *[1] * (lanes.ndim - 1))
        return reduce(np.maximum, (count_ones(lanes & mask) for mask in masks))


class RowProducts:
    """Multiplies each word by a fixed matrix, mod 2."""

    def __init__(self, matrix: Bits) -> None:
        self._rows = pack_rows(matrix)

    def __call__(self, words: Bits) -> Bits:
        packed = pack_rows(words)
        sums, scratch = np.empty((2, len(self._rows), len(words)), np.uint64)
        # NumPy is fast along a long last axis, so the longer of the two goes there.
        if len(packed) > packed.shape[1]:
            lanes, masks = np.ascontiguousarray(packed.T), self._rows.T[:, :, None]
            np.bitwise_and(lanes[0], masks[0], out=sums)
            for lane, mask in zip(lanes[1:], masks[1:], strict=True):
                sums ^= np.bitwise_and(lane, mask, out=scratch)
        else:
            for total, mask in zip(sums, self._rows, strict=True):
                np.bitwise_xor.reduce(packed & mask, axis=1, out=total)
        return (np.bitwise_count(sums) & np.uint8(1)).T

    def fill(self, words: Bits, results: Bits) -> None:
        results[...] = self(words)


class RowMap:
    """Applies `fill(rows, results)` to many rows, in pieces that stay in the cache.

    A large batch of short rows is answered from a table of all results.
    """

    def __init__(self, fill: Callable[[Bits, Bits], None], width: int, result_width: int) -> None:
        self._fill, self._width, self._result_width = fill, width, result_width
        self._group = max(1, _GROUP_BITS // max(1, width))
        self._bits = self._group * width

    def __call__(self, rows: Bits) -> Bits:
        results = np.empty((len(rows), self._result_width), np.uint8)
        tabled = 0
        if 0 < self._bits <= _TABLE_BITS and len(rows) >= self._group * 2**self._bits:
            tabled = len(rows) - len(rows) % (8 * self._group)
            for piece in _pieces(0, tabled, _PIECE_LOOKUPS * self._group):
                numbers = _as_numbers(rows[piece], self._bits)
                found = results[piece].reshape(len(numbers), self._table.shape[1])
                self._table.take(numbers, axis=0, out=found, mode="clip")  # "raise" would buffer
        step = max(_PIECE_ROWS, _PIECE_BYTES // max(1, self._width, self._result_width))
        for piece in _pieces(tabled, len(rows), step):
            self._fill(rows[piece], results[piece])
        return results

    @cached_property
    def _table(self) -> Bits:
        inputs = (np.arange(2**self._bits)[:, None] >> np.arange(self._bits) & 1).astype(np.uint8)
        values = np.empty((self._group * len(inputs), self._result_width), np.uint8)
        self._fill(inputs.reshape(len(values), self._width), values)
        return values.reshape(len(inputs), self._group * self._result_width)


def _pieces(start: int, end: int, step: int) -> Iterator[slice]:
    return (slice(first, min(first + step, end)) for first in range(start, end, step))


def _as_numbers(rows: Bits, bits: int) -> NDArray[np.intp]:
    """Read each run of `bits` entries as a number. Eight runs fill exactly `bits` bytes."""
    stream = np.concatenate([np.packbits(rows, bitorder="little"), np.zeros(3, np.uint8)])
    numbers = np.empty((rows.size // bits // 8, 8), np.intp)
    for run in range(8):
        offset, shift = divmod(run * bits, 8)
        window = np.ndarray(len(numbers), "<u4", stream, offset, (bits,))
        numbers[:, run] = (window >> shift) & (2**bits - 1)
    return numbers.ravel()
