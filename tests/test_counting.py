from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import covers

from spherepack import InputError, Shape, ball_size, packing_shape, sphere_size
from spherepack.fast import venn_diagram

sizes = st.integers(0, 30)


@given(sizes, sizes, st.integers(1, 30), st.integers(0, 95))
def test_spheres_add_up_to_the_ball(n_a, n_b, n_c, radius):
    shape = Shape(n_a, n_b, n_c)
    assert ball_size(shape, radius) == sum(sphere_size(shape, r) for r in range(radius + 1))
    assert ball_size(shape, shape.n) == 2**shape.n


def test_counts_stay_exact_when_large():
    assert sphere_size(Shape(0, 0, 10**6), 40) == comb(10**6, 40)


@given(covers(max_n=8, subsets=(1, 6)), st.integers(0, 9))
def test_ball_size_for_any_cover(cover, radius):
    assert venn_diagram.ball_size(cover.membership, radius) == len(
        cover.ball((0,) * cover.n, radius)
    )


def test_theorem_3_1_at_its_edges():
    assert [packing_shape(n) for n in (2, 7, 8)] == [Shape(1, 1, 0), Shape(1, 0, 6), Shape(1, 7, 0)]
    with pytest.raises(InputError, match="at least 2"):
        packing_shape(1)
