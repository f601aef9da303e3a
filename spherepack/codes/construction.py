"""Perfect codes of radius 1: the algorithm of Theorem 4.1 and the recipe of Example 4.2."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..fast.bits import matrix_from_columns
from ..system.limits import MAX_CHECK_BITS, whole_number
from .counting import packing_shape
from .cover import Shape
from .linear_code import LinearCode


def construct(n: int, *, seed: int | None = None) -> LinearCode:
    """Run the algorithm of Theorem 4.1.

    Without a seed every free choice takes the least vector, which gives Example 4.1 for n = 13.

    >>> construct(6).columns
    (1, 4, 5, 6, 7, 2)
    """
    n = whole_number("the length n", n, least=3)
    choose = _Chooser(seed)
    m = n.bit_length()
    available = np.arange(1, 2**m)  # Step 3

    if n == 2**m - 1:  # Step 1. The paper names no subsets here; I₁ = I₂ = N makes D Hamming's.
        hamming = matrix_from_columns(choose.order(available), m)
        return LinearCode(hamming, Shape(0, 0, n).cover())

    shape = packing_shape(n)  # Step 2
    h_a = choose.below(2**m - 1, count=1) + 1  # Step 4

    # Step 5. A coset {v, v + h_a} goes by its smaller vector.
    cosets = choose.order(available[available < available ^ h_a])
    h_b = cosets[: shape.n_b] ^ (h_a * choose.below(2, count=shape.n_b))
    if shape.n_c == 0:
        total = h_b[0] ^ h_b[1]
        h_b[(h_b == total) | (h_b == total ^ h_a)] = total

    return code_from_sets(h_a, h_b, m)


def subspace_code(n_a: int, n_b: int, m: int, *, seed: int | None = None) -> LinearCode:
    """Follow Example 4.2: H_A lies in a subspace, and H_B has one vector from each of its cosets.

    The code has m check bits and length 2^m − 1 − n_a·n_b.

    >>> subspace_code(3, 6, 5).columns
    (1, 2, 3, 28, 29, 30, 31, 4, 8, 12, 16, 20, 24)
    """
    n_a, n_b = whole_number("n_a", n_a), whole_number("n_b", n_b)
    m = whole_number("the number of check bits m", m, least=1, most=MAX_CHECK_BITS)
    if not subspaces_suffice(n_a, n_b, m):
        raise InputError(
            f"subspaces for n_A = {n_a} and n_B = {n_b} need {n_a.bit_length()} + "
            f"{n_b.bit_length()} dimensions, and m = {m}"
        )
    whole_number("the length n", 2**m - 1 - n_a * n_b, least=1)
    choose = _Chooser(seed)
    subspace_size = 2 ** n_a.bit_length()
    h_a = choose.order(np.arange(1, subspace_size))[:n_a]
    cosets = choose.order(np.arange(subspace_size, 2**m, subspace_size))[:n_b]
    return code_from_sets(h_a, cosets ^ choose.below(subspace_size, count=n_b), m)


def subspaces_suffice(n_a: int, n_b: int, m: int) -> bool:
    """The subspace rule: ⌈log₂(n_A + 1)⌉ + ⌈log₂(n_B + 1)⌉ ≤ m."""
    return n_a.bit_length() + n_b.bit_length() <= m


def code_from_sets(a_columns: ArrayLike, b_columns: ArrayLike, m: int) -> LinearCode:
    """Steps 6 and 7: H_C takes each vector that is not 0, in H_A, in H_B or a sum of the two."""
    h_a, h_b = np.asarray(a_columns, np.int32), np.asarray(b_columns, np.int32)
    free = np.ones(2**m, bool)
    for taken in (0, h_a, h_b, np.bitwise_xor.outer(h_a, h_b)):
        free[taken] = False
    h_c = np.flatnonzero(free)
    matrix = matrix_from_columns(np.concatenate([h_a, h_c, h_b]), m)
    return LinearCode(matrix, Shape(len(h_a), len(h_b), len(h_c)).cover())


class _Chooser:
    """Makes the free choices: at random with a seed, and the least ones without."""

    def __init__(self, seed: int | None) -> None:
        self._random = None
        if seed is not None:
            self._random = np.random.default_rng(whole_number("the seed", seed, most=2**128))

    def order(self, options: NDArray[np.int64]) -> NDArray[np.int64]:
        return options if self._random is None else self._random.permutation(options)

    def below(self, limit: int, *, count: int) -> NDArray[np.int64]:
        if self._random is None:
            return np.zeros(count, np.int64)
        return self._random.integers(limit, size=count)
