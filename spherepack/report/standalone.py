"""The definitions from which replay scripts are put together. Standard library only.

Those for short codes are written anew from the paper, so that a script is a second opinion beside
the reference implementation. For long codes a script gets the source of `syndrome_facts`.
"""

from functools import cache
from itertools import combinations, product
from math import comb as comb

from ..audit.language.syndrome_facts import (
    ball_syndromes,
    has_profile,
    least_weight,
    words_in_a_ball,
)

MATRIX: list[list[int]] = []
WORDS: list[str] = []
SUBSETS: list[list[int]] = []

Word = tuple[int, ...]


def space() -> list[Word]:
    return list(product((0, 1), repeat=len(set().union(*SUBSETS))))


@cache
def codewords() -> list[Word]:
    """The words x with H x = 0."""
    return [x for x in space() if sums_to_zero(*(i for i, bit in enumerate(x, 1) if bit))]


@cache
def codewords_of_a_long_code() -> list[Word]:
    """Start from the unit words. For each row of H, keep a basis of those that pass it."""
    n = len(MATRIX[0])
    basis = [tuple(int(i == j) for j in range(n)) for i in range(n)]
    for row in MATRIX:
        failing = [x for x in basis if sum(map(int.__mul__, row, x)) % 2]
        basis = [x for x in basis if x not in failing]
        basis += [tuple(map(int.__xor__, x, failing[0])) for x in failing[1:]]
    words = [(0,) * n]
    for x in basis:
        words += [tuple(map(int.__xor__, x, y)) for y in words]
    return sorted(words)


def codewords_of_a_list() -> list[Word]:
    return [x for x in space() if "".join(map(str, x)) in WORDS]


def sums_to_zero(*columns: int) -> bool:
    return all(sum(row[i - 1] for i in columns) % 2 == 0 for row in MATRIX)


def distance(x: Word, y: Word) -> int:
    """Definition 3.2."""
    return max(sum(x[i - 1] != y[i - 1] for i in subset) for subset in SUBSETS)


def distances() -> list[int]:
    """By linearity, the distances from the zero word are all the distances in the code."""
    zero, *others = codewords()
    return [distance(zero, x) for x in others]


def distances_of_a_list() -> list[int]:
    return [distance(x, y) for x, y in combinations(codewords(), 2)]


def distances_of_a_large_code() -> list[int]:
    """Only the least, which is the weight of a lightest non-zero codeword."""
    least = least_weight(columns_in_binary(), regions_from_0())
    return [] if least is None else [least]


def columns_in_binary() -> list[int]:
    return [int("".join(map(str, column)), 2) for column in zip(*MATRIX, strict=True)]


def number_of_words() -> int:
    return len(codewords())


def number_of_words_of_a_large_code() -> int:
    """Each sum of columns is H x for equally many words x."""
    sums = {0}
    for column in columns_in_binary():
        if column not in sums:
            sums |= {total ^ column for total in sums}
    return space_size(len(MATRIX[0])) // len(sums)


def has_size(size: int) -> bool:
    return number_of_words() == size


def has_size_at_least(size: int) -> bool:
    return number_of_words() >= size


def contains(*word: int) -> bool:
    return word in codewords()


def is_linear() -> bool:
    """Every sum of two codewords is a codeword."""
    code = set(codewords())
    return all(tuple(map(int.__xor__, x, y)) in code for x in code for y in code)


def has_min_weight(w: int) -> bool:
    weights = [distance(x, (0,) * len(x)) for x in codewords() if any(x)]
    return min(weights, default=None) == w


def has_min_weight_of_a_large_code(w: int) -> bool:
    return has_distance(w)


def has_distance(d: int) -> bool:
    return min(distances(), default=None) == d


def has_distance_at_least(d: int) -> bool:
    return all(apart >= d for apart in distances())


def is_perfect(radius: int) -> bool:
    """Every word lies in exactly one ball."""
    words = space()
    ball = [e for e in words if distance(e, words[0]) <= radius]
    covered = [tuple(map(int.__xor__, c, e)) for c in codewords() for e in ball]
    return sorted(covered) == words


def is_perfect_of_a_long_code(radius: int) -> bool:
    """The balls fill the space, and are disjoint."""
    if number_of_words() * words_in_a_ball(regions_from_0(), radius) != space_size(len(MATRIX[0])):
        return False
    if radius != 1:
        return has_distance_at_least(2 * radius + 1)
    syndromes = ball_syndromes(columns_in_binary(), regions_from_0())
    return len(set(syndromes)) == len(syndromes)


def regions() -> tuple[set[int], set[int], set[int]]:
    """A, B and C."""
    first, second = map(set, SUBSETS)
    return first - second, second - first, first & second


def regions_from_0() -> list[list[int]]:
    return [[i - 1 for i in sorted(part)] for part in regions()]


def has_codeword(*ones: int) -> bool:
    return any(
        tuple(sum(x[i - 1] for i in part) for part in regions()) == ones for x in codewords()
    )


def has_codeword_of_a_large_code(*ones: int) -> bool:
    return has_profile(columns_in_binary(), regions_from_0(), ones)


def has_rank(rank: int, *columns: int) -> bool:
    span = {(0,) * len(MATRIX)}
    for i in columns or range(1, len(MATRIX[0]) + 1):
        span |= {tuple(bit ^ row[i - 1] for bit, row in zip(v, MATRIX, strict=True)) for v in span}
    return bool(len(span) == 2**rank)


def condition_1() -> bool:
    indices = range(1, len(MATRIX[0]) + 1)
    return not any(sums_to_zero(*chosen) for k in (1, 2) for chosen in combinations(indices, k))


def condition_2() -> bool:
    return any(sums_to_zero(*triple) for subset in SUBSETS for triple in combinations(subset, 3))


def condition_3() -> bool:
    a, b, c = regions()
    return not any(sums_to_zero(*triple) for triple in product(a, b, a | b | c))


def condition_4_as_printed() -> bool:
    a, b, _ = regions()
    return not any(sums_to_zero(*one, *other) for one in product(a, b) for other in product(a, b))


def condition_4_repaired() -> bool:
    a, b, _ = regions()
    return not any(sums_to_zero(*one, *other) for one, other in combinations(product(a, b), 2))


def min_distance(words: list[str]) -> int | None:
    return min((sum(map(str.__ne__, x, y)) for x, y in combinations(words, 2)), default=None)


def min_weight(words: list[str]) -> int | None:
    return min((word.count("1") for word in words if "1" in word), default=None)


def space_size(n: int) -> int:
    return 1 << n


def ball_size(n_a: int, n_b: int, n_c: int) -> int:
    """Count the words with at most one 1 in each subset. The positions run through A, C, B."""
    words = product((0, 1), repeat=n_a + n_c + n_b)
    return sum(max(sum(x[: n_a + n_c]), sum(x[n_a:])) <= 1 for x in words)
