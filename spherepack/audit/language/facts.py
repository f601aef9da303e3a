"""The meaning of statements on concrete objects, by the reference implementation."""

from collections.abc import Callable, Sequence
from dataclasses import asdict, astuple
from functools import lru_cache
from math import comb
from typing import Any

from ... import reference
from ...codes.cover import Cover, Shape
from ...codes.linear_code import LinearCode
from ...codes.word_code import WordCode
from ...fast.bits import word_with_ones
from ...numbering import from_paper
from ...reference.conditions import Condition
from ...reference.definitions import Subsets, Word
from . import syndrome_facts

MAX_REPLAY_LENGTH = 16  # for what walks through all 2^n words
MAX_LISTED_WORDS = 1024  # of a longer code. Replay walks through all pairs of them


@lru_cache(maxsize=2**15)
def _codewords(h: tuple[int, ...]) -> list[Word]:
    return reference.codewords(h) if len(h) <= MAX_REPLAY_LENGTH else codewords_by_elimination(h)


def codewords_by_elimination(h: Sequence[int]) -> list[Word]:
    """Each column that is a sum of earlier ones gives a generator, which doubles the code."""
    words = [(0,) * len(h)]
    by_top_bit: dict[int, tuple[int, Word]] = {}  # a sum of columns, and the word that selects them
    for i, total in enumerate(h):
        word = word_with_ones([i], len(h))
        while total.bit_length() in by_top_bit:
            other_total, other_word = by_top_bit[total.bit_length()]
            total, word = total ^ other_total, reference.add(word, other_word)
        if total:
            by_top_bit[total.bit_length()] = total, word
        else:
            words += [reference.add(word, earlier) for earlier in words]
    return sorted(words)


class Facts:
    """One method for each property of `SymbolicCode` that any set of words can have."""

    def __init__(self, words: Sequence[Word], cover: Cover) -> None:
        self._words, self.cover = words, cover

    @property
    def codewords(self) -> Sequence[Word]:
        return self._words

    @property
    def size(self) -> int:
        return len(self.codewords)

    @property
    def profiles(self) -> set[tuple[int, ...]]:
        return _profiles(tuple(self.codewords), self.cover.subsets)

    def distance(self) -> int | None:
        return reference.min_distance(self.codewords, self.cover.subsets)

    def has_size(self, size: int) -> bool:
        return self.size == size

    def has_size_at_least(self, size: int) -> bool:
        return self.size >= size

    def contains(self, *word: int) -> bool:
        if len(word) != self.cover.n:
            raise IndexError(f"a word has {self.cover.n} bits, not {len(word)}")
        return word in self.codewords

    def is_linear(self) -> bool:
        return reference.stray_sum(self.codewords) is None

    def has_distance(self, d: int) -> bool:
        return self.distance() == d

    def has_distance_at_least(self, d: int) -> bool:
        least = self.distance()
        return least is None or least >= d

    def has_min_weight(self, w: int) -> bool:
        return reference.min_weight(self.codewords, self.cover.subsets) == w

    def has_codeword(self, *counts: int) -> bool:
        return counts in self.profiles

    def is_perfect(self, radius: int) -> bool:
        return reference.is_perfect(self.codewords, self.cover.subsets, radius)


class CodeFacts(Facts):
    """The same for a linear code, and the properties of its H. Column numbers are 1-based."""

    def __init__(self, columns: tuple[int, ...], cover: Cover) -> None:
        self.columns, self.cover = columns, cover

    @property
    def codewords(self) -> list[Word]:
        return _codewords(self.columns)

    def distance(self) -> int | None:
        return reference.min_weight(self.codewords, self.cover.subsets)

    def is_linear(self) -> bool:
        return True

    def is_perfect(self, radius: int) -> bool:
        """A long code needs two subsets. Its balls must fill the space, and be disjoint."""
        if self.cover.n <= MAX_REPLAY_LENGTH:
            return super().is_perfect(radius)
        if self.size * syndrome_facts.words_in_a_ball(self.cover.split, radius) != 2**self.cover.n:
            return False
        if radius != 1:
            return self.has_distance_at_least(2 * radius + 1)
        syndromes = syndrome_facts.ball_syndromes(self.columns, self.cover.split)
        return len(set(syndromes)) == len(syndromes)

    def has_rank(self, rank: int, *numbers: int) -> bool:
        return _rank(self.chosen(numbers) or self.columns) == rank

    def sums_to_zero(self, *numbers: int) -> bool:
        return reference.syndrome(self.chosen(numbers), (1,) * len(numbers)) == 0

    def condition_1(self) -> Condition:
        return reference.condition_1(self.columns)

    def condition_2(self) -> Condition:
        return reference.condition_2(self.columns, self.cover.split)

    def condition_3(self) -> Condition:
        return reference.condition_3(self.columns, self.cover.split)

    def condition_4_as_printed(self) -> Condition:
        return reference.condition_4_as_printed(self.columns, self.cover.split)

    def condition_4_repaired(self) -> Condition:
        return reference.condition_4_repaired(self.columns, self.cover.split)

    def chosen(self, numbers: Sequence[int]) -> tuple[int, ...]:
        if not all(1 <= number <= len(self.columns) for number in numbers):
            raise IndexError(f"there are no columns {list(numbers)}")
        return tuple(self.columns[i] for i in from_paper(numbers))


class LargeCodeFacts(CodeFacts):
    """The same for a code with two subsets whose words are too many to list."""

    @property
    def size(self) -> int:
        return 1 << self.cover.n - _rank(self.columns)

    def distance(self) -> int | None:
        return syndrome_facts.least_weight(self.columns, self.cover.split)

    def has_min_weight(self, w: int) -> bool:
        return self.distance() == w

    def has_codeword(self, *counts: int) -> bool:
        return syndrome_facts.has_profile(self.columns, self.cover.split, counts)


def is_large(code: LinearCode | WordCode) -> bool:
    return code.length > MAX_REPLAY_LENGTH and code.size > MAX_LISTED_WORDS


def sizes_of(cover: Cover) -> dict[str, int]:
    """The values of the names that a decided statement may use."""
    return {"n": cover.n, **asdict(cover.shape)} if len(cover.subsets) == 2 else {}


def facts_of(code: LinearCode | WordCode) -> Facts:
    if isinstance(code, LinearCode):
        return (LargeCodeFacts if is_large(code) else CodeFacts)(code.columns, code.cover)
    return Facts(list(code.codewords()), code.cover)


_rank = lru_cache(maxsize=2**15)(reference.rank)


@lru_cache(maxsize=2**12)
def _profiles(words: tuple[Word, ...], subsets: Subsets) -> set[tuple[int, ...]]:
    return {reference.profile(word, subsets) for word in words}


def _in_hamming_space(measure: Callable[[list[Word], Subsets], int | None]) -> Callable[..., Any]:
    return lambda words: measure(
        [tuple(map(int, w)) for w in words], (tuple(range(len(words[0]))),)
    )


# What a statement about plain values may call.
VALUE_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "max": max,
    "min": min,
    "comb": comb,
    "space_size": lambda n: 2**n,
    "ball_size": lambda n_a, n_b, n_c: reference.ball_size(*astuple(Shape(n_a, n_b, n_c))),
    "min_distance": _in_hamming_space(reference.min_distance),
    "min_weight": _in_hamming_space(reference.min_weight),
}
