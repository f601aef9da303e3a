"""The `h` of a statement. Each layer gives its properties a meaning of its own."""

from collections.abc import Callable, Iterable, Sequence, Sized
from typing import TYPE_CHECKING

from ...codes.cover import Cover, Shape
from ...errors import InputError
from ...numbering import to_paper
from ...system.limits import whole_number
from ..domains import cover_of
from .formulas import Formula, Implication
from .properties import PROPERTIES, needs_two_subsets, require_meaning
from .trees import Atom
from .uncalled_methods import require_calls


class SymbolicCode:
    """Any code on one cover. Indices are 0-based; in a shape they run through A, then C, then B."""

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

    def has_size(self, size: int) -> Formula:
        """The code has this many words."""
        return self._atom("has_size", size)

    def has_size_at_least(self, size: int) -> Formula:
        return self._atom("has_size_at_least", size)

    def contains(self, word: Sequence[int]) -> Formula:
        """This word, a sequence of n bits such as `zero`, is a codeword."""
        if not isinstance(word, Sized) or len(word) != self.n or set(word) - {0, 1}:
            raise InputError(f"contains takes a word of n = {self.n} bits, not {word!r}")
        return self._atom("contains", *map(int, word))

    def is_linear(self) -> Formula:
        """Every sum of two codewords is a codeword."""
        if self._linear:
            raise InputError(
                "is_linear() is always true here, since only linear codes are tried; "
                "pass linear=False to try every code"
            )
        return self._atom("is_linear")

    def has_distance(self, d: int) -> Formula:
        """d_D = d. A code of one word has no distance."""
        return self._atom("has_distance", d)

    def has_distance_at_least(self, d: int) -> Formula:
        """No two codewords are closer than d. This holds for a code of one word."""
        return self._atom("has_distance_at_least", d)

    def has_min_weight(self, w: int) -> Formula:
        """The lightest non-zero codeword has w_D = w."""
        return self._atom("has_min_weight", w)

    def has_codeword(self, *, w_a: int, w_b: int, w_c: int) -> Formula:
        """Some codeword has exactly these numbers of ones in A, B and C."""
        return self._atom("has_codeword", w_a, w_b, w_c)

    def is_perfect(self, radius: int = 1) -> Formula:
        return self._atom("is_perfect", radius)

    def has_rank(self, rank: int, *, columns: Iterable[int] | None = None) -> Formula:
        """H has this rank, or the given columns of H do."""
        if columns is None:
            return self._atom("has_rank", rank)
        if not (chosen := sorted(set(self._numbers(columns)))):
            return Formula(bool(rank == 0))
        return self._atom("has_rank", rank, *chosen)

    def sums_to_zero(self, *columns: int) -> Formula:
        """These columns add up to the zero vector. A column named twice cancels."""
        atom = self._atom("sums_to_zero", *self._numbers(columns))
        return atom if columns else Formula(True)  # so that an empty group is seen to say nothing

    def condition_1(self) -> Formula:
        return self._atom("condition_1")

    def condition_2(self) -> Formula:
        return self._atom("condition_2")

    def condition_3(self) -> Formula:
        return self._atom("condition_3")

    def condition_4_as_printed(self) -> Formula:
        return self._atom("condition_4_as_printed")

    def condition_4_repaired(self) -> Formula:
        """4′: condition 4 for (a₁, b₁) ≠ (a₂, b₂)."""
        return self._atom("condition_4_repaired")

    def _numbers(self, columns: Iterable[int]) -> list[int]:
        return to_paper(whole_number("a column index", i, most=self.n - 1) for i in columns)

    def _atom(self, name: str, *numbers: int) -> Formula:
        self._require_meaning(name)
        arguments = (whole_number(f"an argument of {name}", number) for number in numbers)
        return Formula(Atom(name, tuple(arguments)))

    def _require_meaning(self, name: str) -> None:
        require_meaning(name, subsets=len(self.subsets), has_matrix=self._linear)


Statement = Callable[[SymbolicCode], Implication]
