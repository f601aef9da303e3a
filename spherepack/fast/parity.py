"""A parity-check matrix in reduced form, with one machine word for each column."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..errors import UndecidedError
from . import gf2
from .bits import Bits, Support, rows_as_integers

Keys = NDArray[np.unsignedinteger]
Indices = NDArray[np.integer]

KEY_BITS = 64


class ParityCheck:
    """`reduced` is the reduced row echelon form of H, and `pivots` are its leading columns.

    The key of a word is the XOR of `keys` over its ones. Up to rank 64 it is the syndrome under
    `reduced`. Above that it is a linear hash of the syndrome: different keys still prove that two
    syndromes differ, but equal keys must pass `codeword`.
    """

    def __init__(self, matrix: Bits) -> None:
        self.n = n = int(matrix.shape[1])
        # From the last row up, the usual form [P | I] takes few steps, and so does [I | P].
        basis = gf2.reduced_basis(reversed(rows_as_integers(matrix)))
        self.rank = len(basis)
        self.pivots = np.array([n - row.bit_length() for row in basis], np.intp)
        width = (n + 7) // 8
        packed = b"".join((row << (-n % 8)).to_bytes(width) for row in basis)
        rows = np.frombuffer(packed, np.uint8).reshape(self.rank, width)
        self.reduced: Bits = np.unpackbits(rows, axis=1, count=n)

    @cached_property
    def free(self) -> Indices:
        """The positions that carry the message."""
        return np.delete(np.arange(self.n), self.pivots)

    @cached_property
    def keys(self) -> Keys:
        return self.keys_of(self.reduced.T)

    def keys_of(self, syndromes: Bits) -> Keys:
        """The key of each row of syndrome bits."""
        keys: Keys = np.zeros(len(syndromes), self._weights.dtype)
        for start in range(0, len(keys), 2**16):  # pieces that stay in the cache
            piece = keys[start : start + 2**16]
            for bit, weight in zip(syndromes[start : start + 2**16].T, self._weights, strict=True):
                piece ^= bit * weight
        return keys

    def word_with_key(self, key: int) -> Support:
        return tuple(int(pivot) for bit, pivot in enumerate(self.pivots) if key >> bit & 1)

    def generator_rows(self, count: int) -> Bits:
        """The codewords of the first `count` unit messages."""
        free = self.free[:count]
        rows = np.zeros((len(free), self.n), np.uint8)
        rows[np.arange(len(free)), free] = 1
        rows[:, self.pivots] = self.reduced[:, free].T
        return rows

    def codeword(self, positions: Iterable[int]) -> Support:
        """Confirm that the columns at `positions` sum to zero. Repeated positions cancel."""
        ones = sorted(int(i) for i, times in Counter(positions).items() if times % 2)
        if np.bitwise_xor.reduce(self.reduced[:, ones], axis=1).any():
            raise UndecidedError("two different syndromes have the same 64-bit hash")
        return tuple(ones)

    @cached_property
    def _weights(self) -> Keys:
        return unit_keys(self.rank)


def unit_keys(bits: int) -> Keys:
    """The key of each unit vector: the vector itself for the first 64, and then a hash."""
    keys = np.uint64(1) << np.arange(min(bits, KEY_BITS), dtype=np.uint64)
    if bits > KEY_BITS:
        hashed = np.random.default_rng(0).integers(2**64, size=bits - KEY_BITS, dtype="u8")
        return np.concatenate([keys, hashed])
    return keys.astype(np.uint32) if bits <= 32 else keys
