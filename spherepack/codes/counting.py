"""The sizes of spheres and balls for two subsets: Proposition 3.2 and Theorem 3.1."""

from itertools import accumulate
from typing import NamedTuple

from ..fast.counting import binomials, two_subset_ball_size
from ..system.limits import check_type, usable_radius, whole_number
from .cover import Shape


class SphereTerms(NamedTuple):
    """How many words of the sphere reach the radius within I₁, within I₂, and within both."""

    s1: int
    s2: int
    s12: int


def sphere_terms(shape: Shape, radius: int) -> SphereTerms:
    """The three sums of Proposition 3.2.

    They count the words of the sphere that reach the radius within I₁, within I₂, and within both.

    >>> sphere_terms(Shape(2, 1, 2), 2)
    SphereTerms(s1=11, s2=7, s12=5)
    """
    check_type("the shape", shape, Shape)
    r = usable_radius(radius, shape.n)
    in_a, in_b, in_c = (binomials(size, r) for size in (shape.n_a, shape.n_b, shape.n_c))
    up_to_in_a, up_to_in_b = list(accumulate(in_a)), list(accumulate(in_b))
    weights_in_c = range(min(shape.n_c, r) + 1)
    return SphereTerms(
        s1=sum(in_c[w] * in_a[r - w] * up_to_in_b[r - w] for w in weights_in_c),
        s2=sum(in_c[w] * in_b[r - w] * up_to_in_a[r - w] for w in weights_in_c),
        s12=sum(in_c[w] * in_a[r - w] * in_b[r - w] for w in weights_in_c),
    )


def sphere_size(shape: Shape, radius: int) -> int:
    """The number of words at distance exactly `radius` from any one word: S₁ + S₂ − S₁₂.

    >>> sphere_size(Shape(2, 1, 2), 2)
    13
    """
    s1, s2, s12 = sphere_terms(shape, radius)
    return s1 + s2 - s12


def ball_size(shape: Shape, radius: int = 1) -> int:
    """The number of words within `radius` of any one word. Radius 1 gives 1 + n + n_A·n_B.

    >>> ball_size(Shape(3, 6, 4))
    32
    """
    check_type("the shape", shape, Shape)
    return two_subset_ball_size(shape.n_a, shape.n_b, shape.n_c, usable_radius(radius, shape.n))


def packing_shape(n: int) -> Shape:
    """Theorem 3.1's shape, whose radius-1 ball has 2^m words for the least 2^m above n.

    >>> packing_shape(13)
    Shape(n_a=1, n_b=2, n_c=10)
    """
    n = whole_number("the length n", n, least=2)
    n_b = 2 ** n.bit_length() - n - 1
    return Shape(n_a=1, n_b=n_b, n_c=n - 1 - n_b)
