"""Definitions 3.3 and 3.4, which the z3 models of a matrix and of a set of words share.

They share no code with the reference implementation, so that their agreement means something.
A word is the set of its ones, as a bit mask.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import reduce
from itertools import combinations, product
from math import ceil
from operator import xor

import z3

from ...codes.cover import Shape
from ...system.limits import Deadline
from ..domains import Layout
from ..language.trees import Atom, Logic, Tree, fold


def apply(name: str, if_empty: str, terms: Iterable[str]) -> str:
    listed = list(terms)
    return f"({name} {' '.join(listed)})" if len(listed) > 1 else "".join(listed) or if_empty


def every(terms: Iterable[str]) -> str:
    listed = list(terms)
    return "false" if "false" in listed else apply("and", "true", listed)


def some(terms: Iterable[str]) -> str:
    return apply("or", "false", (term for term in terms if term != "false"))


def negate(term: str) -> str:
    return f"(not {term})"


SMT = Logic(every, some, negate)


def limit_time(solver: z3.Solver, deadline: Deadline | None, share: float = 1) -> None:
    """Allow each check this share of the time that is left now."""
    if deadline:
        deadline.check()
        solver.set(timeout=min(ceil(1000 * share * deadline.left) + 1, 2**31))


def mask(indices: Iterable[int]) -> int:
    """Since x + x = 0, a sum of columns depends only on those that occur an odd number of times."""
    return reduce(xor, (1 << i for i in indices), 0)


class Model(ABC):
    """SMT-LIB terms for the properties of `SymbolicCode`, on one cover."""

    def __init__(self, layout: Layout) -> None:
        self._n = layout.n
        self._subsets: list[Iterable[int]] = (
            [range(layout.n_a + layout.n_c), range(layout.n_a, layout.n)]
            if isinstance(layout, Shape)
            else list(layout.subsets)
        )
        self._terms: dict[Atom, str] = {}
        self._balls: dict[int, list[int]] = {}
        self._masks = list(map(mask, self._subsets))

    def term(self, formula: Tree) -> str:
        return str(fold(formula, self._atom, SMT))

    def _atom(self, atom: Atom) -> str:
        if atom not in self._terms:
            self._terms[atom] = getattr(self, atom.name)(*atom.numbers)
        return self._terms[atom]

    def contains(self, *bits: int) -> str:
        return self._in_code(mask(i for i, bit in enumerate(bits) if bit))

    def has_min_weight(self, w: int) -> str:
        attained = self._has_word(self._sphere(w)) if w else "false"
        return every([self._none_lighter_than(w), attained])

    def has_codeword(self, w_a: int, w_b: int, w_c: int) -> str:
        parts = map(combinations, self._regions(), (w_a, w_b, w_c))
        return self._has_word(mask(a + b + c) for a, b, c in product(*parts))

    @abstractmethod
    def _in_code(self, word: int) -> str: ...

    def _regions(self) -> list[list[int]]:
        """A, B and C."""
        first, second = map(set, self._subsets)
        return [sorted(first - second), sorted(second - first), sorted(first & second)]

    def _weight(self, word: int) -> int:
        return max((word & subset).bit_count() for subset in self._masks)

    def _ball(self, radius: int) -> list[int]:
        """By weight. The words are grown index by index, so no heavier one is ever listed."""
        if radius not in self._balls:
            words = [0] if radius >= 0 else []
            for i in range(self._n):
                longer = [word | 1 << i for word in words]
                words += [word for word in longer if self._weight(word) <= radius]
            self._balls[radius] = sorted(words, key=self._weight)
        return self._balls[radius]

    def _sphere(self, radius: int) -> list[int]:
        return self._ball(radius)[len(self._ball(radius - 1)) :]

    def _has_word(self, words: Iterable[int]) -> str:
        return some(map(self._in_code, words))

    def _none_lighter_than(self, d: int) -> str:
        return every(negate(self._in_code(word)) for word in self._ball(d - 1) if word)
