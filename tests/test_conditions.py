from functools import reduce
from operator import xor

from hypothesis import given
from support import code_with, codes

from spherepack.reference import conditions
from spherepack.reference.conditions import Condition


def plain(code):
    h, split = code.columns, code.cover.split
    checks = conditions.condition_2, conditions.condition_3, conditions.condition_4_repaired
    others = (check(h, split) for check in (*checks, conditions.condition_4_as_printed))
    return [conditions.condition_1(h), *others]


def test_a_failing_condition_names_its_columns():
    assert plain(code_with([1, 0, 2], (1, 1, 1)))[0] == Condition(False, (1,))
    assert plain(code_with([1, 2, 1], (1, 1, 1)))[0] == Condition(False, (0, 2))
    assert plain(code_with([1, 3, 2], (1, 1, 1)))[2] == Condition(False, (0, 2, 1))
    assert plain(code_with([1, 2, 4, 7], (2, 2, 0)))[3] == Condition(False, (0, 2, 1, 3))
    assert plain(code_with([1, 2], (1, 1, 0)))[3:] == [
        Condition(True),
        Condition(False, (0, 1) * 2),
    ]


@given(codes(max_n=11, subsets=(2, 2)))
def test_fast_conditions_agree_and_their_witnesses_hold(code):
    fast = code.conditions()
    assert [c.holds for c in fast] == [c.holds for c in plain(code)]
    for condition in fast:
        assert reduce(xor, (code.columns[i] for i in condition.witness or ()), 0) == 0
    if triple := fast.two.witness:
        assert len(set(triple)) == 3
        assert any(set(triple) <= set(subset) for subset in code.cover.subsets)
    if four := fast.four.witness:
        assert four[:2] != four[2:]
        assert set(four[::2]) <= set(code.cover.split.a)
        assert set(four[1::2]) <= set(code.cover.split.b)
