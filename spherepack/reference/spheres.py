"""Proposition 3.2: the size of a sphere for two subsets, with its sums as printed."""

from math import comb


def s1(n_a: int, n_b: int, n_c: int, r: int) -> int:
    """S₁: the number of words of weight r in I₁, and of at most r in I₂.

    >>> s1(2, 1, 2, r=2)  # Example 3.2
    11
    """
    return sum(
        comb(n_c, w_c)
        * comb(n_a, r - w_c)
        * sum(comb(n_b, w_b) for w_b in range(min(n_b, r - w_c) + 1))
        for w_c in range(min(n_c, r) + 1)
    )


def s2(n_a: int, n_b: int, n_c: int, r: int) -> int:
    """S₂: the number of words of weight r in I₂, and of at most r in I₁.

    >>> s2(2, 1, 2, r=2)
    7
    """
    return sum(
        comb(n_c, w_c)
        * comb(n_b, r - w_c)
        * sum(comb(n_a, w_a) for w_a in range(min(n_a, r - w_c) + 1))
        for w_c in range(min(n_c, r) + 1)
    )


def s12(n_a: int, n_b: int, n_c: int, r: int) -> int:
    """S₁₂: the number of words of weight r in both.

    >>> s12(2, 1, 2, r=2)
    5
    """
    return sum(
        comb(n_c, w_c) * comb(n_a, r - w_c) * comb(n_b, r - w_c) for w_c in range(min(n_c, r) + 1)
    )


def sphere_size(n_a: int, n_b: int, n_c: int, r: int) -> int:
    """The number of words in a sphere of radius r: S₁ + S₂ − S₁₂.

    >>> sphere_size(2, 1, 2, r=2)
    13
    """
    return s1(n_a, n_b, n_c, r) + s2(n_a, n_b, n_c, r) - s12(n_a, n_b, n_c, r)


def ball_size(n_a: int, n_b: int, n_c: int, r: int = 1) -> int:
    """The number of words in a ball of radius r, which is the spheres of radius 0 to r.

    >>> ball_size(3, 6, 4)
    32
    """
    return sum(sphere_size(n_a, n_b, n_c, i) for i in range(r + 1))
