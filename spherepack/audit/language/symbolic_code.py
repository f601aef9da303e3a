"""The `h` of a statement. Each method of checking gives its properties a meaning of its own."""

from collections.abc import Callable, Iterable, Sequence, Sized
from typing import TYPE_CHECKING

from ...codes.cover import Cover, Shape
from ...errors import InputError
from ...numbering import to_paper
from ...system.limits import whole_number
from ..domains import cover_of
from .formulas import Formula, Implication, require_calls
from .properties import (
    PROPERTIES,
    Property,
    argument_of,
    listed_as,
    needs_two_subsets,
    require_meaning,
)
from .trees import Atom

_ON_REGIONS_OF_H = Property(needs_matrix=True, needs_two_subsets=True, decidable=True)


class SymbolicCode:
    """The `h` of a statement: any code on one cover, or under `decides` any code of any length.

    Each method is a property of the code, and returns a `Formula`. `n` is the length, `subsets` has
    the cover's subsets as tuples of indices, and `zero` is the zero word. With two subsets there
    are also the sizes `n_a`, `n_b` and `n_c`, and the tuples of indices `a`, `b`, `c`, `i1` and
    `i2`. Indices count from 0. In a shape they run through A, then C, then B.

    With `linear=False` the code is any set of words, so it has no parity-check matrix H. A method
    that needs H, or two subsets, raises `InputError` without them.

    >>> h = SymbolicCode(Shape(1, 2, 1))
    >>> h.a, h.c, h.b
    ((0,), (1,), (2, 3))
    >>> print(h.has_distance(3) & ~h.condition_2())
    has_distance(3) and not condition_2()
    """

    def __init__(self, shape: Shape | Cover, *, linear: bool = True) -> None:
        self._cover, self._linear = cover_of(shape), linear
        self.n, self.subsets, self.zero = shape.n, self._cover.subsets, (0,) * shape.n
        if len(self.subsets) == 2:
            self.i1, self.i2 = self.subsets
            self.a, self.b, self.c = self._cover.split
            self.n_a, self.n_b, self.n_c = map(len, self._cover.split)
        require_calls(self, PROPERTIES)

    if not TYPE_CHECKING:  # a type checker would take every misspelt name for valid

        def __getattr__(self, name):
            if name in ("i1", "i2", "a", "b", "c", "n_a", "n_b", "n_c"):
                raise needs_two_subsets(name, len(self.subsets))
            return super().__getattribute__(name)

    @listed_as(Property(same_for_every_cover=True, decidable=True))
    def has_size(self, size: int) -> Formula:
        """The code has exactly this many words.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_size(2))
        has_size(2)
        """
        return self._atom("has_size", size)

    @listed_as(Property(same_for_every_cover=True, decidable=True))
    def has_size_at_least(self, size: int) -> Formula:
        """The code has at least this many words.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_size_at_least(2))
        has_size_at_least(2)
        """
        return self._atom("has_size_at_least", size)

    @listed_as(Property(same_for_every_cover=True))
    def contains(self, word: Sequence[int]) -> Formula:
        """This word, a sequence of n bits, is a codeword.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.contains(h.zero))
        contains(0, 0, 0, 0)
        """
        if not isinstance(word, Sized) or len(word) != self.n or set(word) - {0, 1}:
            raise InputError(f"contains takes a word of n = {self.n} bits, not {word!r}")
        return self._atom("contains", *map(int, word))

    @listed_as(Property(same_for_every_cover=True))
    def is_linear(self) -> Formula:
        """Every sum of two codewords is a codeword. It needs `linear=False`.

        >>> h = SymbolicCode(Shape(1, 2, 1), linear=False)
        >>> print(h.is_linear())
        is_linear()
        """
        if self._linear:
            raise InputError(
                "is_linear() is always true here, since only linear codes are tried; "
                "pass linear=False to try every code"
            )
        return self._atom("is_linear")

    @listed_as(Property(decidable=True))
    def has_distance(self, d: int) -> Formula:
        """The minimum distance d_D is d. This is false of a code of one word.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_distance(3))
        has_distance(3)
        """
        return self._atom("has_distance", d)

    @listed_as(Property(decidable=True))
    def has_distance_at_least(self, d: int) -> Formula:
        """No two codewords are closer than d. This is true of a code of one word.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_distance_at_least(3))
        has_distance_at_least(3)
        """
        return self._atom("has_distance_at_least", d)

    @listed_as(Property(decidable=True))
    def has_min_weight(self, w: int) -> Formula:
        """The lightest non-zero codeword has w_D = w.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_min_weight(3))
        has_min_weight(3)
        """
        return self._atom("has_min_weight", w)

    @listed_as(Property(needs_two_subsets=True, decidable=True))
    def has_codeword(self, *, w_a: int, w_b: int, w_c: int) -> Formula:
        """Some codeword has this profile. The zero word counts. It needs two subsets.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_codeword(w_a=1, w_b=2, w_c=0))
        has_codeword(1, 2, 0)
        """
        return self._atom("has_codeword", w_a, w_b, w_c)

    @listed_as(Property(decidable_by_shape=True))
    def is_perfect(self, radius: int = 1) -> Formula:
        """Each word lies in the ball of this radius around exactly one codeword.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.is_perfect())
        is_perfect(1)
        """
        return self._atom("is_perfect", radius)

    @listed_as(Property(needs_matrix=True, same_for_every_cover=True))
    def has_rank(self, rank: int, *, columns: Iterable[int] | None = None) -> Formula:
        """H has this rank, or the given columns of H do. A formula prints columns from 1.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.has_rank(2, columns=h.b))
        has_rank(2, 3, 4)
        """
        if columns is None:
            return self._atom("has_rank", rank)
        if not (chosen := sorted(set(self._numbers(columns)))):
            return Formula(bool(rank == 0))
        return self._atom("has_rank", rank, *chosen)

    @listed_as(Property(needs_matrix=True, same_for_every_cover=True))
    def sums_to_zero(self, *columns: int) -> Formula:
        """These columns of H add up to zero. A column that is named twice cancels.

        So h_i = h_j is `sums_to_zero(i, j)`. A formula prints columns from 1.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.sums_to_zero(0, 3))
        sums_to_zero(1, 4)
        """
        atom = self._atom("sums_to_zero", *self._numbers(columns))
        return atom if columns else Formula(True)  # so that an empty group is seen to say nothing

    @listed_as(Property(needs_matrix=True, same_for_every_cover=True, decidable=True))
    def condition_1(self) -> Formula:
        """Condition 1 of Theorem 3.2: the columns of H are non-zero and distinct.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.condition_1())
        condition_1()
        """
        return self._atom("condition_1")

    @listed_as(_ON_REGIONS_OF_H)
    def condition_2(self) -> Formula:
        """Condition 2: three columns at distinct indices, all in I₁ or all in I₂, sum to zero.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.condition_2())
        condition_2()
        """
        return self._atom("condition_2")

    @listed_as(_ON_REGIONS_OF_H)
    def condition_3(self) -> Formula:
        """Condition 3: no sum of a column in A and a column in B is a column of H.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.condition_3())
        condition_3()
        """
        return self._atom("condition_3")

    @listed_as(_ON_REGIONS_OF_H)
    def condition_4_as_printed(self) -> Formula:
        """Condition 4, for equal pairs too. It fails whenever A and B are both non-empty.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.condition_4_as_printed())
        condition_4_as_printed()
        """
        return self._atom("condition_4_as_printed")

    @listed_as(_ON_REGIONS_OF_H)
    def condition_4_repaired(self) -> Formula:
        """Condition 4′: distinct pairs (a, b) from A × B have distinct sums of columns.

        >>> h = SymbolicCode(Shape(1, 2, 1))
        >>> print(h.condition_4_repaired())
        condition_4_repaired()
        """
        return self._atom("condition_4_repaired")

    def _numbers(self, columns: Iterable[int]) -> list[int]:
        return to_paper(whole_number("a column index", i, most=self.n - 1) for i in columns)

    def _atom(self, name: str, *numbers: int) -> Formula:
        self._require_meaning(name)
        arguments = (argument_of(name, number) for number in numbers)
        return Formula(Atom(name, tuple(arguments)))

    def _require_meaning(self, name: str) -> None:
        require_meaning(name, subsets=len(self.subsets), has_matrix=self._linear)


Statement = Callable[[SymbolicCode], Implication]
