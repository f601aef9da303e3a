"""The size of a ball for two subsets, in time linear in the radius."""

from itertools import accumulate
from math import comb


def two_subset_ball_size(n_a: int, n_b: int, n_c: int, r: int) -> int:
    """With w ones in C, each of A and B has at most r − w."""
    up_to_in_a, up_to_in_b = (list(accumulate(binomials(size, r))) for size in (n_a, n_b))
    in_c = binomials(n_c, r)
    return sum(in_c[w] * up_to_in_a[r - w] * up_to_in_b[r - w] for w in range(r + 1))


def binomials(size: int, most: int) -> list[int]:
    return [comb(size, ones) for ones in range(most + 1)]
