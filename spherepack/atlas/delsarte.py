"""Delsarte's conditions on a perfect code, and the exact check of a certificate that they fail.

A profile is a word's weights (w_A, w_B, w_C). K_p(q) is the sum of (−1)^(x·u) over the words x of
profile p, for any u of profile q. Every perfect code has a dual distribution D ≥ 0 with D(0) = 1,
which vanishes elsewhere unless the ball's transform does. For each p of weight at most 2r,
Σ_q D(q)·K_p(q) is the size of the ball if p = 0, and is 0 otherwise.
"""

from functools import cache
from itertools import product
from math import comb

import numpy as np

from ..codes.counting import ball_size
from ..codes.cover import Shape
from .entry import Certificate

Profile = tuple[int, int, int]
ZERO: Profile = (0, 0, 0)


def kernel(shape: Shape, p: Profile, q: Profile) -> int:
    """K_p(q), the product of three Krawtchouk polynomials."""
    return (
        _krawtchouk(shape.n_a, p[0], q[0])
        * _krawtchouk(shape.n_b, p[1], q[1])
        * _krawtchouk(shape.n_c, p[2], q[2])
    )


def profiles_within(shape: Shape, weight: int) -> list[Profile]:
    """The profiles with w_C + max(w_A, w_B) ≤ `weight`."""
    in_a, in_b, in_c = (range(min(n, weight) + 1) for n in (shape.n_a, shape.n_b, shape.n_c))
    return [(a, b, c) for a, b, c in product(in_a, in_b, in_c) if c + max(a, b) <= weight]


def transform_zeros(shape: Shape, radius: int) -> list[Profile]:
    """The profiles q at which the ball's transform, the sum of K_p(q) over the ball, is 0."""
    # No partial sum exceeds the size of the ball, so machine integers are exact when that fits.
    integers = np.int64 if ball_size(shape, radius) < 2**63 else object
    in_a, in_b, in_c = (
        np.array(
            [[_krawtchouk(n, w, x) for x in range(n + 1)] for w in range(radius + 1)], integers
        )
        for n in (shape.n_a, shape.n_b, shape.n_c)
    )
    # With w ones in C, each of A and B has at most radius − w.
    left_a, left_b = in_a.cumsum(axis=0)[::-1], in_b.cumsum(axis=0)[::-1]
    transform = (left_a.T[:, None, :] * left_b.T) @ in_c
    return [(a, b, c) for a, b, c in np.argwhere(transform == 0).tolist()]


def rules_out(certificate: Certificate, shape: Shape, radius: int) -> bool:
    """Whether F = Σ y_p·K_p shows that no perfect code, linear or not, has this shape.

    The conditions make Σ_q D(q)·F(q) equal to y_0 times the size of the ball. That cannot be if
    F(0) alone is larger, and F is nowhere negative on the transform's zeros.

    >>> rules_out(((0, 0, 0, -1),), Shape(90, 90, 0), 2)
    True
    """
    y = {(a, b, c): value for a, b, c, value in certificate}

    def f(q: Profile) -> int:
        return sum(value * kernel(shape, p, q) for p, value in y.items())

    return (
        y.keys() <= set(profiles_within(shape, 2 * radius))
        and f(ZERO) > y.get(ZERO, 0) * ball_size(shape, radius)
        and all(f(q) >= 0 for q in transform_zeros(shape, radius))
    )


@cache
def _krawtchouk(n: int, weight: int, x: int) -> int:
    return sum((-1) ** j * comb(x, j) * comb(n - x, weight - j) for j in range(weight + 1))
