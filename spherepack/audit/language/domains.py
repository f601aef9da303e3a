"""What a statement ranges over: which covers, and which codes on each."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations, combinations_with_replacement
from math import comb
from typing import Literal

from ...codes.cover import Cover
from ...errors import InputError, UndecidedError
from .statements import Layout, shapes_of_length

Subsets = int | Literal["any"]
Lengths = tuple[int, int, int]  # in the quick, default and deep profiles

# How far z3 goes, and how far codes are listed, unless a check says otherwise.
_LENGTHS: dict[Subsets, tuple[Lengths, Lengths]] = {
    1: ((5, 8, 13), (5, 6, 7)),
    2: ((5, 8, 13), (5, 6, 7)),
    3: ((4, 5, 7), (3, 4, 5)),
    4: ((3, 4, 5), (3, 3, 4)),
    "any": ((4, 4, 5), (3, 4, 4)),
}
_LENGTHS_FOR_WORDS = (5, 8, 9), (3, 3, 4)
_MAX_COVERS = 200_000


@dataclass(frozen=True)
class Domain:
    subsets: Subsets = 2
    linear: bool = True

    def __post_init__(self) -> None:
        if type(self.subsets) not in (int, str) or self.subsets not in _LENGTHS:
            raise InputError(f'subsets must be 1, 2, 3, 4 or "any", not {self.subsets!r}')
        if not isinstance(self.linear, bool):
            raise InputError(f"linear must be True or False, not {self.linear!r}")

    def lengths(self, *, listed: bool) -> list[int]:
        """The default bound on n in each profile, for the listing of codes or for z3."""
        by_covers = _LENGTHS[self.subsets][listed]
        return list(by_covers if self.linear else map(min, by_covers, _LENGTHS_FOR_WORDS[listed]))

    def layouts(self, n: int) -> list[Layout]:
        """The covers of length n, in the order of search. Two subsets go by their shape."""
        return _layouts(self.subsets, n)

    @property
    def covers(self) -> str:
        """What `layouts` lists, to follow the word "every"."""
        return {
            1: "cover by one subset",
            2: "shape",
            "any": "cover with no subset inside another",
        }.get(self.subsets, f"cover by {self.subsets} subsets (up to the order of the indices)")


def irredundant_covers(n: int) -> Iterator[Cover]:
    """Every cover in which no subset lies inside another. Such a subset would not change D."""
    if n > 5:
        raise UndecidedError(f"there are millions of covers of length {n}; keep n at most 5")
    subsets = [set(s) for size in range(1, n + 1) for s in combinations(range(n), size)]
    families: list[list[set[int]]] = [[]]
    for subset in subsets:
        families += [[*f, subset] for f in families if not any(other <= subset for other in f)]
    for family in sorted(families, key=len):
        if len(set().union(*family)) == n:
            yield Cover(n, family)


@cache
def _layouts(subsets: Subsets, n: int) -> list[Layout]:
    if subsets == "any":
        return list(irredundant_covers(n))
    if subsets == 2:
        return list(shapes_of_length(n))
    # Up to the order of the indices, a cover is the number of indices with each set of homes.
    homes = sorted(s for size in range(subsets) for s in combinations(range(subsets), size + 1))
    if (count := comb(len(homes) + n - 1, n)) > _MAX_COVERS:
        raise UndecidedError(f"there are {count:,} covers of length {n}; keep n below that")
    return [
        Cover(n, [[i for i in range(n) if j in chosen[i]] for j in range(subsets)])
        for chosen in combinations_with_replacement(homes, n)
    ]
