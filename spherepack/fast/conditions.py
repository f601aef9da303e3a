"""The conditions of Theorem 3.2 by sorting and table look-up."""

from collections.abc import Callable

import numpy as np

from ..errors import UndecidedError
from ..reference.conditions import Condition, Conditions
from ..system.limits import MAX_LISTED_WORDS, Deadline
from .bits import Support
from .key_search import first_repeat, zero_sum
from .parity import Indices, ParityCheck
from .venn_diagram import Membership


def check_conditions(parity: ParityCheck, membership: Membership, deadline: Deadline) -> Conditions:
    first, second = membership
    a, b = np.flatnonzero(~second), np.flatnonzero(~first)

    def decide(search: Callable[[], Support | None], *, holds_if_found: bool = False) -> Condition:
        try:
            if (witness := search()) is not None:
                parity.codeword(witness)
        except UndecidedError:
            return Condition(None)
        return Condition((witness is not None) == holds_if_found, witness)

    def triple_in_a_subset() -> Support | None:
        found = (_triple(parity, np.flatnonzero(subset), deadline) for subset in (first, second))
        return next(filter(None, found), None)

    return Conditions(
        one=decide(lambda: _zero_or_repeat(parity)),
        three=decide(lambda: _sum_that_is_a_column(parity, a, b, deadline)),
        four=decide(lambda: _equal_sums(parity, a, b)),
        four_as_printed=decide(lambda: (int(a[0]), int(b[0])) * 2 if len(a) and len(b) else None),
        two=decide(triple_in_a_subset, holds_if_found=True),  # last: it may use up the time
    )


def _zero_or_repeat(parity: ParityCheck) -> Support | None:
    return tuple(np.flatnonzero(parity.keys == 0)[:1].tolist()) or first_repeat(parity.keys)


def _triple(parity: ParityCheck, subset: Indices, deadline: Deadline) -> Support | None:
    is_zero = parity.keys[subset] == 0
    if is_zero.any():  # a zero column and two equal ones make a triple
        others = np.delete(subset, is_zero.argmax())
        if pair := first_repeat(parity.keys[others]):
            return tuple(sorted([int(subset[is_zero.argmax()]), *others[list(pair)].tolist()]))
    # Three non-zero vectors that sum to zero are distinct, so their indices are too.
    subset = subset[~is_zero]
    keys = parity.keys[subset]
    found = zero_sum(keys, keys, keys, parity.rank, deadline)
    return found and tuple(sorted(subset[list(found)].tolist()))


def _sum_that_is_a_column(
    parity: ParityCheck, a: Indices, b: Indices, deadline: Deadline
) -> Support | None:
    found = zero_sum(parity.keys, parity.keys[b], parity.keys[a], parity.rank, deadline)
    return found and (int(a[found[2]]), int(b[found[1]]), found[0])


def _equal_sums(parity: ParityCheck, a: Indices, b: Indices) -> Support | None:
    if not len(b):
        return None
    listed = a[: min(2**parity.rank, MAX_LISTED_WORDS) // len(b) + 1]
    pair = first_repeat(np.bitwise_xor.outer(parity.keys[listed], parity.keys[b]).ravel())
    if pair is None and len(listed) < len(a):
        raise UndecidedError("A × B is too large to list")
    return pair and tuple(int(i) for place in pair for i in (a[place // len(b)], b[place % len(b)]))
