"""Searches for keys that repeat or that sum to zero."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..system.limits import MAX_CHECK_BITS, Deadline
from .parity import Keys
from .threads import in_order

_BLOCK = 2**18
_MAX_HASH_BITS = 27
_GOLDEN_RATIO = np.uint64(0x9E3779B97F4A7C15)  # 2^64 over it: a multiplier that spreads keys well


def first_repeat(keys: Keys) -> tuple[int, int] | None:
    """Two places that hold the same key: the first two of the least such key."""
    ordered = np.sort(keys)
    repeated = ordered[1:][ordered[1:] == ordered[:-1]]
    if not repeated.size:
        return None
    first, second = np.flatnonzero(keys == repeated[0])[:2].tolist()
    return first, second


def first_gap(keys: Keys) -> int:
    """The least number that is not a key."""
    met = np.zeros(len(keys) + 1, bool)
    met[keys[keys < len(met)]] = True
    return int(met.argmin())


def zero_sum(xs: Keys, ys: Keys, zs: Keys, rank: int, deadline: Deadline) -> tuple[int, ...] | None:
    """Places i, j, k with xs[i] + ys[j] + zs[k] = 0. Fastest when `xs` is the longest."""
    if not (len(xs) and len(ys) and len(zs)):
        return None
    in_xs = _KeySet(xs, rank, len(ys) * len(zs), deadline)
    step = max(1, _BLOCK // len(ys))

    def search(corner: tuple[int, int]) -> tuple[int, ...] | None:
        y_start, z_start = corner
        sums = np.bitwise_xor.outer(zs[z_start : z_start + step], ys[y_start : y_start + _BLOCK])
        if (first := in_xs.first_held(sums.ravel())) is None:
            return None
        k, j = divmod(first, sums.shape[1])
        return int((xs == sums[k, j]).argmax()), y_start + j, z_start + k

    if rank <= MAX_CHECK_BITS and len(ys) * (len(zs) - step) > 16 * rank * 2**rank:
        # A convolution is quicker than all the look-ups, but the first few often succeed.
        found = next(filter(None, (search((y, 0)) for y in range(0, len(ys), _BLOCK))), None)
        return found or zero_sum_by_convolution([xs, ys, zs], rank, deadline)
    corners = ((y, z) for z in range(0, len(zs), step) for y in range(0, len(ys), _BLOCK))
    return next(filter(None, in_order(search, corners, deadline)), None)


def zero_sum_by_convolution(
    lists: Sequence[Keys], rank: int, deadline: Deadline
) -> tuple[int, ...] | None:
    """One place in each list, whose keys sum to zero. The cost depends on the rank alone."""
    reached = [_marked(lists[0], rank)]
    for keys in lists[1:-1]:
        deadline.check()
        reached.append(_sumset(reached[-1], _marked(keys, rank), deadline))
    places, rest = [], 0
    for keys, earlier in zip(lists[:0:-1], reversed(reached), strict=True):
        fits = earlier[keys ^ rest]
        if not fits.any():
            return None
        places.append(int(fits.argmax()))
        rest ^= int(keys[places[-1]])
    return int((lists[0] == rest).argmax()), *reversed(places)


class _KeySet:
    """A table of the keys if they are short, or else of hashes, which spares most searches."""

    def __init__(self, keys: Keys, rank: int, lookups: int, deadline: Deadline) -> None:
        self._dense = rank <= MAX_CHECK_BITS and 2**rank <= 1024 * (len(keys) + lookups)
        if self._dense:
            self._present = _marked(keys, rank)
            return
        self._bits = min(len(keys).bit_length() + 4, _MAX_HASH_BITS)
        self._present = np.zeros(2**self._bits, bool)
        for start in range(0, len(keys), _BLOCK):
            self._present[self._hashes(keys[start : start + _BLOCK])] = True
            if start:
                deadline.check()
        self._ordered = np.sort(keys)

    def first_held(self, wanted: Keys) -> int | None:
        if self._dense:
            held = self._present.take(wanted)
            return first if held[first := int(held.argmax())] else None
        places = np.flatnonzero(self._present.take(self._hashes(wanted)))
        likely = wanted[places]
        order = likely.argsort()  # searches in order stay in the cache
        nearest = self._ordered.take(self._ordered.searchsorted(likely[order]), mode="clip")
        places = places[order[nearest == likely[order]]]
        return int(places.min()) if places.size else None

    def _hashes(self, keys: Keys) -> NDArray[np.int64]:
        hashes = np.multiply(keys, _GOLDEN_RATIO, dtype=np.uint64)
        hashes >>= np.uint64(64 - self._bits)
        return hashes.view(np.int64)


def _marked(keys: Keys, rank: int) -> NDArray[np.bool_]:
    present = np.zeros(2**rank, bool)
    present[keys] = True
    return present


def _sumset(xs: NDArray[np.bool_], ys: NDArray[np.bool_], deadline: Deadline) -> NDArray[np.bool_]:
    """Mark every x + y. By Parseval no value exceeds 2^(2·rank + 1), so int64 is exact."""
    spectrum = _walsh_hadamard(xs.astype(np.int32), deadline).astype(np.int64)
    spectrum *= _walsh_hadamard(ys.astype(np.int32), deadline)
    return _walsh_hadamard(spectrum, deadline).astype(bool)


def _walsh_hadamard(
    values: NDArray[np.signedinteger], deadline: Deadline
) -> NDArray[np.signedinteger]:
    """Transform in place."""
    for level in range(len(values).bit_length() - 1):
        deadline.check()
        low, high = values.reshape(-1, 2, 2**level).transpose(1, 0, 2)
        # NumPy is slow on short rows, so the first levels go column by column.
        for x, y in zip(low.T, high.T, strict=True) if level < 3 else [(low, high)]:
            x += y
            y *= -2
            y += x
    return values
