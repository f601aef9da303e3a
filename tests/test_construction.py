import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from spherepack import InputError, construct, reference, subspace_code, verify

seeds = st.none() | st.integers(0, 2**32)


@given(st.integers(3, 3000) | st.sampled_from([4, 8, 16, 32, 64, 7, 15]), seeds)
def test_every_run_is_perfect_and_meets_the_conditions(n, seed):
    result = verify(construct(n, seed=seed))
    assert (result.code.length, result.perfect, result.min_distance) == (n, True, 3)
    assert all(result.conditions[:4])


def test_a_seed_varies_the_choices_and_repeats_them():
    assert construct(13).columns == (1, *range(6, 16), 2, 4)
    assert construct(13, seed=5).columns == construct(13, seed=5).columns
    assert len({construct(13, seed=seed).columns for seed in range(10)}) > 5


@given(st.integers(0, 4), st.integers(0, 7), st.integers(1, 4), seeds)
def test_subspace_codes_tile(n_a, n_b, m, seed):
    assume(n_a.bit_length() + n_b.bit_length() <= m and n_a * n_b > 2**m - 14)
    code = subspace_code(n_a, n_b, m, seed=seed)
    assert (code.cover.shape.n_a, code.cover.shape.n_b) == (n_a, n_b)
    assert reference.is_perfect(reference.codewords(code.columns), code.cover.subsets)


def test_impossible_parameters_get_the_reason():
    with pytest.raises(InputError, match=r"need 2 \+ 4 dimensions"):
        subspace_code(2, 9, 5)
    with pytest.raises(InputError, match="at least 3"):
        construct(2)
