"""The library is held to the reference implementation. So is `fast`, in the tests of the codes."""

import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import covers, words

from spherepack import Shape, ball_size, construct, reference, sphere_size, sphere_terms
from spherepack.audit.checks import Settings
from spherepack.audit.suite import load

sizes = st.integers(0, 12)
LABELLED = [check for x in load(None).claims for check in x._checks if check.layer == "reference"]


@given(covers(max_n=7), st.integers(0, 4), st.data())
def test_a_cover_follows_the_definitions(cover, radius, data):
    x, y, subsets = data.draw(words(cover.n)), data.draw(words(cover.n)), cover.subsets
    assert cover.partial_distances(x, y) == tuple(
        reference.partial_distance(x, y, s) for s in subsets
    )
    assert cover.partial_weights(x) == tuple(reference.partial_weight(x, s) for s in subsets)
    assert cover.distance(x, y) == reference.distance(x, y, subsets)
    assert cover.weight(x) == reference.weight(x, subsets)
    assert cover.ball(x, radius) == list(reference.ball(x, radius, subsets))
    assert cover.sphere(x, radius) == reference.sphere(x, radius, subsets)
    assert reference.hamming_weight(x) == reference.hamming_distance(x, (0,) * cover.n)
    if len(subsets) == 2:
        assert cover.split == reference.split(subsets)


@given(sizes, sizes, st.integers(1, 12), st.integers(0, 30))
def test_the_counts_follow_proposition_3_2(n_a, n_b, n_c, r):
    shape, arguments = Shape(n_a, n_b, n_c), (n_a, n_b, n_c, r)
    sums = reference.s1(*arguments), reference.s2(*arguments), reference.s12(*arguments)
    assert sphere_terms(shape, r) == sums
    assert sphere_size(shape, r) == reference.sphere_size(*arguments)
    assert ball_size(shape, r) == reference.ball_size(*arguments)


@given(st.integers(3, 140) | st.sampled_from([4, 7, 8, 15, 16, 32]), st.none() | st.integers(0, 99))
def test_each_constructed_code_is_a_run_of_the_algorithm(n, seed):
    """The run may choose only among the code's own columns, and must arrive at them all."""
    code = construct(n, seed=seed)
    parts = [[code.columns[i] for i in part] for part in code.cover.split]
    chosen = [*parts[0], *parts[1]]

    m, h, subsets = reference.run(n, lambda allowed: next(v for v in chosen if v in allowed))
    assert (m, subsets) == (len(code.matrix), code.cover.subsets)
    assert [[h[i] for i in part] for part in reference.split(subsets)] == list(map(sorted, parts))


@pytest.mark.parametrize("check", LABELLED, ids=lambda check: check.function.__name__)
def test_a_check_that_is_labelled_reference_runs_it(check):
    files = set()
    for cached in (reference.ball, reference.weight):
        cached.cache_clear()
    sys.setprofile(lambda frame, *_: files.add(frame.f_code.co_filename))
    try:
        compared = list(check.function(**check.bounds(Settings("quick"))))
    finally:
        sys.setprofile(None)
    assert compared
    assert Path(reference.__file__).parent in {Path(file).parent for file in files}
