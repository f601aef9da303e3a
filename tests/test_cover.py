import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import covers, words

from spherepack import Cover, InputError, Shape
from spherepack.numbering import cover_from_paper, format_numbers, parse_numbers
from spherepack.reference.definitions import add


@given(covers(max_n=12), st.data())
def test_metric_laws(cover, data):
    x, y, z = (data.draw(words(cover.n)) for _ in range(3))
    assert (cover.distance(x, y) == 0) == (x == y)
    assert cover.distance(x, y) == cover.distance(y, x) == cover.weight(add(x, y))
    assert cover.distance(x, y) <= cover.distance(x, z) + cover.distance(z, y)
    assert cover.distance(x, y) <= Cover.hamming(cover.n).distance(x, y)


def test_a_shape_runs_through_a_then_c_then_b():
    assert Shape(1, 2, 3).cover().split == ((0,), (4, 5), (1, 2, 3))
    assert Shape(0, 2, 0).cover().subsets == ((), (0, 1))


def test_numpy_words_do_not_wrap_around():
    assert Cover.hamming(2).distance(np.uint8([0, 1]), np.uint8([1, 0])) == 2


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Cover(3, [[0, 1]]), "index 2 is in no subset"),
        (lambda: Cover(3, [[0, 1, 2, 3]]), "holds index 3"),
        (lambda: Cover(3, [[0, 1, 2, -1]]), "holds index -1"),
        (lambda: Cover(3, [[0, 1, 2, 10**30]]), "holds index 1000"),
        (lambda: Cover(2, [[0, 1.0]]), "not an index"),
        (lambda: Cover(3, 5), "a list of lists of indices"),
        (lambda: Cover.hamming(2.5), "must be a whole number"),
        (lambda: Cover.hamming(2).weight(5), "a sequence of bits"),
        (lambda: Cover(2, []), "at least 1"),
        (lambda: cover_from_paper(3, [[1, 2]]), "index 3 is in no subset"),
        (lambda: cover_from_paper(3, [[0, 1, 2, 3]]), "subset 1 holds index 0"),
        (lambda: Cover.hamming(2).weight((0, 2)), "only 0 and 1"),
        (lambda: Cover.hamming(2).weight((0,)), "length 2"),
        (lambda: Cover.hamming(2).split, "two subsets"),
        (lambda: Shape(-1, 1, 1), "n_a must be at least 0"),
        (lambda: parse_numbers("5-2"), "backwards"),
        (lambda: parse_numbers("1-x"), "cannot read"),
        (lambda: parse_numbers("1-99999999999"), "past the limit"),
    ],
)
def test_bad_input_names_the_cause(make, message):
    with pytest.raises(InputError, match=message):
        make()


@given(st.sets(st.integers(1, 40)))
def test_lists_of_numbers_read_back(numbers):
    assert parse_numbers(format_numbers(sorted(numbers))).tolist() == sorted(numbers)
