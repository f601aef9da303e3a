"""Perfect codes of radius 2 or more that are products of two classical ones."""

from typing import NamedTuple

import numpy as np

from ..codes.cover import Shape
from ..codes.linear_code import LinearCode
from ..fast.bits import Bits

# 1 + x² + x⁴ + x⁵ + x⁶ + x¹⁰ + x¹¹, which generates Golay's code.
_GOLAY_POLYNOMIAL = (1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1)


class _Factor(NamedTuple):
    name: str
    matrix: Bits


def product_code(shape: Shape, radius: int) -> tuple[LinearCode, str] | None:
    """A code whose ball is a product of two Hamming balls, and its description. Not yet checked."""
    n_a, n_b, n_c = shape.n_a, shape.n_b, shape.n_c
    # Columns run through A, C and B. A subset constrains nothing if it has at most `radius`
    # indices, or lies within the other subset. Its part of C then counts for the other alone.
    if n_c == 0 or n_a == 0 or n_a + n_c <= radius:
        cut = n_a
    elif n_b == 0 or n_b + n_c <= radius:
        cut = n_a + n_c
    else:
        return None
    first, second = _classical(cut, radius), _classical(shape.n - cut, radius)
    if not (first and second):
        return None
    rows = len(first.matrix)
    matrix = np.zeros((rows + len(second.matrix), shape.n), np.uint8)
    matrix[:rows, :cut], matrix[rows:, cut:] = first.matrix, second.matrix
    return LinearCode(matrix, shape.cover()), f"{first.name} × {second.name}"


def _classical(n: int, radius: int) -> _Factor | None:
    """A perfect code in the Hamming metric, by its parity-check matrix."""
    if n <= radius:
        return _Factor(f"a single word of length {n}", np.eye(n, dtype=np.uint8))
    if n == 2 * radius + 1:
        return _Factor(f"the repetition code of length {n}", _cyclic_checks((1,) * n, n))
    if (n, radius) == (23, 3):
        return _Factor("Golay's code", _cyclic_checks(_GOLAY_POLYNOMIAL, n))
    return None


def _cyclic_checks(generator: tuple[int, ...], n: int) -> Bits:
    """Column i is the remainder of x^i by the generator, so H·c = 0 just for its multiples."""
    columns = [np.eye(len(generator), dtype=np.uint8)[0]]
    while len(columns) < n:
        shifted = np.roll(columns[-1], 1)
        columns.append(shifted ^ shifted[-1] * np.array(generator, np.uint8))
    return np.array(columns).T[:-1]
