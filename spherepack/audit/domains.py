"""What a statement ranges over: which covers, and which codes on each."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import combinations, combinations_with_replacement
from math import comb
from typing import Literal, NamedTuple

from ..codes.cover import Cover, Shape
from ..errors import InputError, UndecidedError

Layout = Shape | Cover
Subsets = int | Literal["any"]
Lengths = tuple[int, int, int]  # at the depths quick, default and deep


class _Reach(NamedTuple):
    """How far each search goes, unless a check says otherwise."""

    z3: Lengths
    listing: Lengths


_LENGTHS: dict[Subsets, _Reach] = {
    1: _Reach((5, 8, 13), (5, 6, 7)),
    2: _Reach((5, 8, 13), (5, 6, 7)),
    3: _Reach((4, 5, 7), (3, 4, 5)),
    4: _Reach((3, 4, 5), (3, 3, 4)),
    "any": _Reach((4, 4, 5), (3, 4, 4)),
}
_LENGTHS_FOR_WORDS = _Reach((5, 8, 9), (3, 3, 4))
_MAX_COVERS = 200_000
EVERY_RANK_UP_TO = 10


class Rows(NamedTuple):
    """The matrices that are tried: every one up to a length, and beyond it those with m rows."""

    m: int
    every_rank_up_to: int = 0

    def at(self, n: int) -> int:
        return n if n <= max(self.m, self.every_rank_up_to) else self.m

    def throughout(self, max_n: int) -> int:
        """No matrix with at most so many rows is left out, at any length up to `max_n`."""
        return max(self.m, self.at(max_n))

    def left_out(self, max_n: int) -> str:
        if self.at(max_n) == max_n:
            return ""
        return (
            f"except, from n = {max(self.m, self.every_rank_up_to) + 1} on, those of rank above "
            f"{self.m}: the codes with fewer than 2^(n − {self.m}) words"
        )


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
        """The default bound on n at each depth, for the listing of codes or for z3."""
        limits = [_LENGTHS[self.subsets]]
        if not self.linear:
            limits.append(_LENGTHS_FOR_WORDS)
        lengths = (limit.listing if listed else limit.z3 for limit in limits)
        return [min(at_depth) for at_depth in zip(*lengths, strict=True)]

    def layouts(self, n: int) -> list[Layout]:
        """The covers of length n, in the order of search. Two subsets go by their shape."""
        return _layouts(self.subsets, n)

    def layouts_up_to(self, max_n: int) -> Iterator[Layout]:
        return (layout for n in range(1, max_n + 1) for layout in self.layouts(n))

    @property
    def covers(self) -> str:
        """What `layouts` lists, to follow the word "every"."""
        return {
            1: "cover by one subset",
            2: "shape",
            "any": "cover with no subset inside another",
        }.get(self.subsets, f"cover by {self.subsets} subsets (up to the order of the indices)")


@lru_cache(maxsize=1024)
def cover_of(layout: Layout) -> Cover:
    return layout.cover() if isinstance(layout, Shape) else layout


def shapes_of_length(n: int) -> list[Shape]:
    """In the order of search: those with both A and B first, then by n_C, then by n_A."""
    shapes = [Shape(n_a, n - n_c - n_a, n_c) for n_c in range(n + 1) for n_a in range(n - n_c + 1)]
    return sorted(shapes, key=lambda shape: shape.n_a * shape.n_b == 0)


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
