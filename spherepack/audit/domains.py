"""What a statement ranges over: which covers, and which codes on each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import combinations, combinations_with_replacement
from math import comb
from typing import Literal, NamedTuple, Self

from ..codes.cover import Cover, Shape
from ..errors import InputError, UndecidedError
from ..notation import named_subsets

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
# The longest named cover, by whether the codes are listed and whether they are linear.
_MAX_NAMED_LENGTH = {(False, True): 16, (True, True): 8, (False, False): 10, (True, False): 4}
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

    @property
    def identity(self) -> tuple[object, ...]:
        """What a pin holds of it."""
        return self.subsets, self.linear

    @property
    def goes_by_shapes(self) -> bool:
        return self.subsets == 2

    def includes(self, other: "Domain") -> bool:
        if isinstance(other, NamedCovers) and other.linear == self.linear and self.goes_by_shapes:
            return all(len(cover.subsets) == 2 for cover in other.named)
        return self == other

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

    def extent(self, max_n: int) -> str:
        """The covers of a search up to this length, to follow the name of its codes."""
        return f"{'of' if self.goes_by_shapes else 'on'} every {self.covers} with n ≤ {max_n}"


@dataclass(frozen=True)
class NamedCovers(Domain):
    """Just the covers that a check names. Those of one length are searched in the given order."""

    named: tuple[Cover, ...] = ()

    @classmethod
    def checked(cls, covers: Iterable[Cover], *, linear: bool, listed: bool) -> Self:
        if not isinstance(covers, Iterable):
            raise InputError(f"covers must be a list, such as covers=[cover], not {covers!r}")
        domain = cls("any", linear, tuple(covers))
        if not domain.named:
            raise InputError("covers is empty, so there would be nothing to check")
        most = _MAX_NAMED_LENGTH[listed, linear]
        for cover in domain.named:
            if not isinstance(cover, Cover):
                raise InputError(
                    f"each of covers must be a Cover, such as shape.cover(), not {cover!r}"
                )
            if cover.n > most:
                raise InputError(
                    f"a cover has n = {cover.n}, and @claim.{'exhaustive' if listed else 'z3'} "
                    f"takes n ≤ {most}{'' if linear else ' with linear=False'}"
                )
        return cls("any", linear, tuple(dict.fromkeys(domain.named)))

    @property
    def identity(self) -> tuple[object, ...]:
        return [cover.subsets for cover in self.named], self.linear

    @property
    def longest(self) -> int:
        return max(cover.n for cover in self.named)

    def lengths(self, *, listed: bool) -> list[int]:
        """A listing that only looks for a slip keeps to short covers."""
        return Domain(1, self.linear).lengths(listed=True) if listed else [self.longest] * 3

    def layouts(self, n: int) -> list[Layout]:
        return [cover for cover in self.named if cover.n == n]

    @property
    def covers(self) -> str:
        return "named cover"

    def extent(self, max_n: int) -> str:
        return "on " + ", and on ".join(f"the cover {named_subsets(x)}" for x in self.named)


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
