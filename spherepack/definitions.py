"""Codes straight from the definitions, word by word: the standard that `fast` is held to."""

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import lru_cache, reduce
from itertools import combinations, combinations_with_replacement, compress
from operator import xor

from .codes.cover import Cover
from .fast.bits import Word, add, all_words


def syndrome(columns: Sequence[int], word: Word) -> int:
    return reduce(xor, compress(columns, word), 0)


def codewords(columns: Sequence[int]) -> list[Word]:
    return [word for word in all_words(len(columns)) if syndrome(columns, word) == 0]


def min_distance(words: Iterable[Word], cover: Cover) -> int | None:
    """The least distance between two different words (Definition 2.3), if there are two."""
    return min((cover.distance(x, y) for x, y in combinations(words, 2)), default=None)


def min_weight(words: Iterable[Word], cover: Cover) -> int | None:
    """The least weight of a non-zero word. For a linear code this is its minimum distance."""
    return min(map(_weigher(cover), filter(any, words)), default=None)


def stray_sum(words: Collection[Word]) -> tuple[Word, Word] | None:
    """Two words, perhaps equal, whose sum is not among `words`. A linear code has none."""
    code, pairs = set(words), combinations_with_replacement(words, 2)
    return next((pair for pair in pairs if add(*pair) not in code), None)


def tiles(words: Collection[Word], cover: Cover, radius: int = 1) -> bool:
    """Whether every word of the space lies in exactly one of the balls around `words`."""
    ball = _ball_at_zero(cover, radius)
    if len(words) * len(ball) != 1 << cover.n:
        return False
    return len({add(center, error) for center in words for error in ball}) == 1 << cover.n


def centers_near(point: Word, words: Iterable[Word], cover: Cover, radius: int = 1) -> list[Word]:
    """The words whose balls hold `point`. Decoding succeeds when there is exactly one."""
    weight = _weigher(cover)
    return [center for center in words if weight(add(center, point)) <= radius]


@lru_cache(maxsize=32)
def _weigher(cover: Cover) -> Callable[[Word], int]:
    """Exhaustive checks ask for the same few weights millions of times."""
    return lru_cache(maxsize=2**12)(cover.weight)


@lru_cache(maxsize=256)
def _ball_at_zero(cover: Cover, radius: int) -> list[Word]:
    return cover.ball((0,) * cover.n, radius)
