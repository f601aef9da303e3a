"""The conditions of Theorem 3.2, quantifier for quantifier. Column i of H is the integer h[i]."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, product
from typing import NamedTuple

from .definitions import Split


@dataclass(frozen=True)
class Condition:
    """Whether a condition holds, or None if a limit was reached, and the columns that decide it.

    The witness breaks condition 1, 3 or 4, and satisfies condition 2. Its columns sum to zero.
    """

    holds: bool | None
    witness: tuple[int, ...] | None = None

    def __bool__(self) -> bool:
        return self.holds is True


class Conditions(NamedTuple):
    """Theorem 3.2's conditions. `four` is 4′, which compares different pairs only."""

    one: Condition
    two: Condition
    three: Condition
    four: Condition
    four_as_printed: Condition


def condition_1(h: Sequence[int]) -> Condition:
    """The columns are non-zero and distinct. Witness: (i,) or (i, j).

    >>> condition_1([1, 2, 1])
    Condition(holds=False, witness=(0, 2))
    """
    zero = ((i,) for i in range(len(h)) if h[i] == 0)
    equal = ((i, j) for i, j in combinations(range(len(h)), 2) if h[i] == h[j])
    return _none_of(chain(zero, equal))


def condition_2(h: Sequence[int], split: Split) -> Condition:
    """Three columns inside I₁, or inside I₂, sum to zero. Witness: (i, j, k).

    >>> condition_2([1, 2, 3, 4], Split(a=(0,), b=(3,), c=(1, 2)))
    Condition(holds=True, witness=(0, 1, 2))
    """
    for subset in (split.a + split.c, split.b + split.c):
        for i, j, k in combinations(sorted(subset), 3):
            if h[i] ^ h[j] ^ h[k] == 0:
                return Condition(True, (i, j, k))
    return Condition(False)


def condition_3(h: Sequence[int], split: Split) -> Condition:
    """No sum of a column of A and a column of B is a column. Witness: (a, b, i).

    >>> condition_3([1, 3, 2], Split(a=(0,), b=(2,), c=(1,)))
    Condition(holds=False, witness=(0, 2, 1))
    """
    return _none_of(
        (a, b, i) for a, b, i in product(split.a, split.b, range(len(h))) if h[a] ^ h[b] == h[i]
    )


def condition_4_repaired(h: Sequence[int], split: Split) -> Condition:
    """4′, our repair: different pairs from A × B have different sums. Witness: (a₁, b₁, a₂, b₂).

    >>> condition_4_repaired([1, 2, 4, 7], Split(a=(0, 1), b=(2, 3), c=()))
    Condition(holds=False, witness=(0, 2, 1, 3))
    """
    pairs = combinations(product(split.a, split.b), 2)
    return _none_of(
        (a1, b1, a2, b2) for (a1, b1), (a2, b2) in pairs if h[a1] ^ h[b1] == h[a2] ^ h[b2]
    )


def condition_4_as_printed(h: Sequence[int], split: Split) -> Condition:
    """The paper's 4, which also compares a pair with itself. Witness: (a₁, b₁, a₂, b₂).

    So it fails whenever neither A nor B is empty:

    >>> condition_4_as_printed([1, 2], Split(a=(0,), b=(1,), c=()))
    Condition(holds=False, witness=(0, 1, 0, 1))
    """
    pairs = product(split.a, split.b, split.a, split.b)
    return _none_of((a1, b1, a2, b2) for a1, b1, a2, b2 in pairs if h[a1] ^ h[b1] == h[a2] ^ h[b2])


def condition_4(h: Sequence[int], split: Split) -> Condition:
    """An older name of `condition_4_repaired`. It is not the paper's condition 4.

    >>> condition_4([1, 2], Split(a=(0,), b=(1,), c=()))
    Condition(holds=True, witness=None)
    """
    return condition_4_repaired(h, split)


def _none_of(violations: Iterable[tuple[int, ...]]) -> Condition:
    witness = next(iter(violations), None)
    return Condition(witness is None, witness)
