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
    """The columns are non-zero and distinct. Witness: (i,) or (i, j)."""
    zero = ((i,) for i in range(len(h)) if h[i] == 0)
    equal = ((i, j) for i, j in combinations(range(len(h)), 2) if h[i] == h[j])
    return _none_of(chain(zero, equal))


def condition_2(h: Sequence[int], split: Split) -> Condition:
    """Three columns inside I₁, or inside I₂, sum to zero. Witness: (i, j, k)."""
    for subset in (split.a + split.c, split.b + split.c):
        for i, j, k in combinations(sorted(subset), 3):
            if h[i] ^ h[j] ^ h[k] == 0:
                return Condition(True, (i, j, k))
    return Condition(False)


def condition_3(h: Sequence[int], split: Split) -> Condition:
    """No sum of a column of A and a column of B is a column. Witness: (a, b, i)."""
    return _none_of(
        (a, b, i) for a, b, i in product(split.a, split.b, range(len(h))) if h[a] ^ h[b] == h[i]
    )


def condition_4(h: Sequence[int], split: Split) -> Condition:
    """4′: different pairs from A × B have different sums. Witness: (a₁, b₁, a₂, b₂)."""
    pairs = combinations(product(split.a, split.b), 2)
    return _none_of(
        (a1, b1, a2, b2) for (a1, b1), (a2, b2) in pairs if h[a1] ^ h[b1] == h[a2] ^ h[b2]
    )


def condition_4_as_printed(h: Sequence[int], split: Split) -> Condition:
    """As 4′, but a pair is also compared with itself. Witness: (a₁, b₁, a₂, b₂)."""
    pairs = product(split.a, split.b, split.a, split.b)
    return _none_of((a1, b1, a2, b2) for a1, b1, a2, b2 in pairs if h[a1] ^ h[b1] == h[a2] ^ h[b2])


def _none_of(violations: Iterable[tuple[int, ...]]) -> Condition:
    witness = next(iter(violations), None)
    return Condition(witness is None, witness)
