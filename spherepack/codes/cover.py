"""The generalized distance D of Section 3. Indices are 0-based."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..fast.bits import Support, word_with_ones
from ..reference.definitions import Split, Word, add
from ..system.limits import MAX_SUBSETS, whole_number


@dataclass(frozen=True, order=True)
class Shape:
    """The sizes of A, B and C, which determine a cover of two subsets up to reordering.

    A holds the indices that are in I₁ only, B those in I₂ only, and C those in both.

    >>> Shape(2, 1, 2)
    Shape(n_a=2, n_b=1, n_c=2)
    """

    n_a: int
    n_b: int
    n_c: int

    def __post_init__(self) -> None:
        for name in ("n_a", "n_b", "n_c"):
            object.__setattr__(self, name, whole_number(name, getattr(self, name)))
        whole_number("the length n_a + n_b + n_c", self.n, least=1)

    @property
    def n(self) -> int:
        """The length: n_A + n_B + n_C.

        >>> Shape(2, 1, 2).n
        5
        """
        return self.n_a + self.n_b + self.n_c

    def cover(self) -> "Cover":
        """The cover of this shape with its indices in the paper's order: A, then C, then B.

        >>> Shape(2, 1, 2).cover()
        Cover(5, [[0, 1, 2, 3], [2, 3, 4]])
        """
        return Cover(self.n, [range(self.n_a + self.n_c), range(self.n_a, self.n)])

    def __str__(self) -> str:
        return f"({self.n_a}, {self.n_b}, {self.n_c})"


class Cover:
    """Subsets I₁, …, I_k whose union is {0, …, n − 1}, and the metric D that they define.

    >>> cover = Cover(5, [[1, 2, 3], [0, 1], [4]])
    >>> cover.distance((0, 1, 0, 1, 0), (1, 0, 1, 1, 0))
    2
    """

    def __init__(self, n: int, subsets: Iterable[Iterable[int]]) -> None:
        self._membership = membership_table(n, subsets, first=0)

    @classmethod
    def hamming(cls, n: int) -> "Cover":
        """The single subset of all indices, for which D is the Hamming distance.

        >>> Cover.hamming(3)
        Cover(3, [[0, 1, 2]])
        """
        return cls(n, [range(whole_number("the length n", n, least=1))])

    @property
    def membership(self) -> NDArray[np.bool_]:
        """A read-only table whose entry (j, i) says whether subset j holds index i.

        >>> Cover(3, [[0, 1], [1, 2]]).membership.tolist()
        [[True, True, False], [False, True, True]]
        """
        return self._membership

    @cached_property
    def n(self) -> int:
        """The number of indices, which is the length of a word.

        >>> Cover(3, [[0, 1], [1, 2]]).n
        3
        """
        return int(self._membership.shape[1])

    @cached_property
    def subsets(self) -> tuple[tuple[int, ...], ...]:
        """The subsets in the order given, each with its indices sorted.

        >>> Cover(3, [[2, 1], [0]]).subsets
        ((1, 2), (0,))
        """
        return tuple(_indices(row) for row in self._membership)

    @cached_property
    def split(self) -> Split:
        """A, B and C: the indices in I₁ only, in I₂ only, and in both. Needs two subsets.

        >>> Cover(5, [[0, 1, 2, 3], [2, 3, 4]]).split
        Split(a=(0, 1), b=(4,), c=(2, 3))
        """
        first, second = self._two_subsets()
        return Split(a=_indices(~second), b=_indices(~first), c=_indices(first & second))

    @cached_property
    def shape(self) -> Shape:
        """The sizes of A, B and C. Needs two subsets.

        >>> Cover(5, [[0, 1, 2, 3], [2, 3, 4]]).shape
        Shape(n_a=2, n_b=1, n_c=2)
        """
        first, second = self._two_subsets()
        return Shape(*(int(np.count_nonzero(part)) for part in (~second, ~first, first & second)))

    def partial_weights(self, word: Sequence[int]) -> tuple[int, ...]:
        """The number of ones within each subset (Definition 3.3).

        >>> Cover(3, [[0, 1], [2]]).partial_weights((1, 1, 1))
        (2, 1)
        """
        ones = self._checked(word)
        return tuple(sum(ones[i] for i in subset) for subset in self.subsets)

    def weight(self, word: Sequence[int]) -> int:
        """w_D, the largest partial weight (Definition 3.4).

        >>> Cover(3, [[0, 1], [2]]).weight((1, 1, 1))
        2
        """
        return max(self.partial_weights(word))

    def partial_distances(self, first: Sequence[int], second: Sequence[int]) -> tuple[int, ...]:
        """The number of differing positions within each subset (Definition 3.1).

        >>> Cover(3, [[0, 1], [2]]).partial_distances((1, 1, 0), (0, 0, 1))
        (2, 1)
        """
        x, y = self._checked(first), self._checked(second)
        return tuple(sum(abs(x[i] - y[i]) for i in subset) for subset in self.subsets)

    def distance(self, first: Sequence[int], second: Sequence[int]) -> int:
        """D, the largest partial distance (Definition 3.2).

        >>> Cover(3, [[0, 1], [2]]).distance((1, 1, 0), (0, 0, 1))
        2
        """
        return max(self.partial_distances(first, second))

    def ball(self, center: Sequence[int], radius: int) -> list[Word]:
        """The words at distance at most `radius` from `center`, in increasing order.

        >>> Cover(3, [[0, 1], [1, 2]]).ball((0, 0, 0), 1)
        [(0, 0, 0), (0, 0, 1), (0, 1, 0), (1, 0, 0), (1, 0, 1)]
        """
        middle = self._checked(center)
        flips = self._light_words((), whole_number("the radius", radius))
        return sorted(add(middle, word) for word in flips)

    def sphere(self, center: Sequence[int], radius: int) -> list[Word]:
        """The words at distance exactly `radius` from `center`, in increasing order.

        >>> Cover(3, [[0, 1], [1, 2]]).sphere((0, 0, 0), 2)
        [(0, 1, 1), (1, 1, 0), (1, 1, 1)]
        """
        return [word for word in self.ball(center, radius) if self.distance(center, word) == radius]

    def _light_words(self, ones: Support, radius: int) -> Iterator[Word]:
        # A further one never lowers the weight, so a word that is too heavy ends its branch.
        word = word_with_ones(ones, self.n)
        if self.weight(word) <= radius:
            yield word
            for i in range(ones[-1] + 1 if ones else 0, self.n):
                yield from self._light_words((*ones, i), radius)

    def _checked(self, word: Sequence[int]) -> Word:
        try:
            length, strays = len(word), set(word) - {0, 1}
        except TypeError:
            raise InputError(f"a word must be a sequence of bits, not {word!r:.60}") from None
        if length != self.n:
            raise InputError(f"a word must have length {self.n}, not {length}")
        if strays:
            raise InputError(f"a word may hold only 0 and 1, not {strays.pop()!r}")
        return tuple(map(int, word))

    def _two_subsets(self) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        if len(self._membership) != 2:
            raise InputError(f"A, B and C need a cover of two subsets, not {len(self._membership)}")
        return self._membership[0], self._membership[1]

    @cached_property
    def _identity(self) -> tuple[int, bytes]:
        return self.n, self._membership.tobytes()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cover) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    def __repr__(self) -> str:
        if self.n > 64:
            return f"<Cover of {self.n} indices by {len(self._membership)} subsets>"
        return f"Cover({self.n}, {[list(subset) for subset in self.subsets]})"


def membership_table(n: int, subsets: Iterable[Iterable[int]], *, first: int) -> NDArray[np.bool_]:
    """Check a cover. Indices and subsets are numbered from `first`, in the messages too."""
    n = whole_number("the length n", n, least=1)
    if not isinstance(subsets, Iterable):
        raise InputError(f"the subsets must be a list of lists of indices, not {subsets!r}")
    listed = list(subsets)
    whole_number("the number of subsets", len(listed), least=1, most=MAX_SUBSETS)
    table = np.zeros((len(listed), n), bool)
    for number, subset in enumerate(listed, first):
        indices = _index_array(subset, number)
        if (outside := indices[(indices < first) | (indices >= first + n)]).size:
            raise InputError(
                f"subset {number} holds index {outside[0]}, "
                f"but the indices run from {first} to {first + n - 1}"
            )
        table[number - first, indices.astype(np.intp, copy=False) - first] = True
    if (missed := np.flatnonzero(~table.any(axis=0))).size:
        others = f", nor are {missed.size - 1} more" if missed.size > 1 else ""
        raise InputError(
            f"index {missed[0] + first} is in no subset{others}: "
            f"the subsets must cover {first} to {first + n - 1}"
        )
    table.flags.writeable = False
    return table


def _index_array(subset: Iterable[int], number: int) -> NDArray[np.integer]:
    if isinstance(subset, range):
        return np.arange(subset.start, subset.stop, subset.step)
    if isinstance(subset, np.ndarray) and subset.ndim == 1 and subset.dtype.kind in "iu":
        return subset
    if not isinstance(subset, Iterable):
        raise InputError(f"subset {number} must be a list of indices, not {subset!r}")
    indices = list(subset)
    for index in indices:
        if isinstance(index, bool) or not isinstance(index, int | np.integer):
            raise InputError(f"subset {number} holds {index!r}, which is not an index")
    return np.array(indices)


def _indices(mask: NDArray[np.bool_]) -> tuple[int, ...]:
    return tuple(np.flatnonzero(mask).tolist())
