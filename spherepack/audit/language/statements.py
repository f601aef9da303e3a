"""The language for statements about a code. z3, enumeration and replay each give it a meaning."""

from collections.abc import Callable, Iterable, Sequence, Sized
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, NoReturn

import numpy as np

from ...codes.cover import Cover, Shape
from ...errors import InputError
from ...numbering import to_paper
from ...system.limits import whole_number
from ..guards.empty_joins import report_join

Layout = Shape | Cover

_CONDITIONS_ON_REGIONS = (
    "condition_2",
    "condition_3",
    "condition_4_as_printed",
    "condition_4_repaired",
)
_NEED_TWO_SUBSETS = ("has_codeword", *_CONDITIONS_ON_REGIONS)
_NEED_A_MATRIX = ("has_rank", "sums_to_zero", "condition_1", *_CONDITIONS_ON_REGIONS)


class Formula:
    """A property of a code. Combine formulas with `&`, `|`, `~`, `implies` and `iff`."""

    def __init__(self, text: str, connective: str | None = None) -> None:
        self._text, self._connective = text, connective

    def __and__(self, other: "Formula | bool") -> "Formula":
        return _join("and", [self, other], if_empty=True)

    def __or__(self, other: "Formula | bool") -> "Formula":
        return _join("or", [self, other], if_empty=False)

    __rand__, __ror__ = __and__, __or__

    def __invert__(self) -> "Formula":
        return Formula(f"not {self._operand_of('not')}")

    def implies(self, other: "Formula | bool") -> "Formula":
        return ~self | other

    def iff(self, other: "Formula | bool") -> "Formula":
        return self.implies(other) & _formula(other).implies(self)

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "a formula has no truth value yet: write & | ~ all_of any_of for and, or, not, all, any"
        )

    def __eq__(self, other: object) -> NoReturn:
        raise TypeError("formulas cannot be compared: write a.iff(b) for a == b")

    def __str__(self) -> str:
        return self._text

    def _operand_of(self, connective: str) -> str:
        return self._text if self._connective in (None, connective) else f"({self._text})"


def all_of(parts: Iterable[Formula | bool]) -> Formula:
    listed = list(parts)
    report_join("all_of", empty=not listed)
    return _join("and", listed, if_empty=True)


def any_of(parts: Iterable[Formula | bool]) -> Formula:
    listed = list(parts)
    report_join("any_of", empty=not listed)
    return _join("or", listed, if_empty=False)


@dataclass(frozen=True, kw_only=True, eq=False)
class Implication:
    """Every code that satisfies `given` satisfies `then`."""

    given: Formula | bool
    then: Formula | bool

    def __post_init__(self) -> None:
        _formula(self.given)
        _formula(self.then)


class SymbolicCode:
    """Any code on one cover. Indices are 0-based; in a shape they run through A, then C, then B."""

    def __init__(self, shape: Shape | Cover, *, linear: bool = True) -> None:
        self._cover, self._linear = cover_of(shape), linear
        self.n, self.subsets, self.zero = shape.n, self._cover.subsets, (0,) * shape.n
        if len(self.subsets) == 2:
            self.i1, self.i2 = self.subsets
            self.a, self.b, self.c = self._cover.split
            self.n_a, self.n_b, self.n_c = map(len, self._cover.split)

    if not TYPE_CHECKING:  # a type checker would take every misspelt name for valid

        def __getattr__(self, name):
            if name in ("i1", "i2", "a", "b", "c", "n_a", "n_b", "n_c"):
                raise _needs_two_subsets(name, self._cover)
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
            return _formula(rank == 0)
        return self._atom("has_rank", rank, *chosen)

    def sums_to_zero(self, *columns: int) -> Formula:
        """These columns add up to the zero vector. A column named twice cancels."""
        atom = self._atom("sums_to_zero", *self._numbers(columns))
        return atom if columns else _formula(True)  # so that an empty group is seen to say nothing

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
        require_meaning(name, self._cover, has_matrix=self._linear)
        arguments = (str(whole_number(f"an argument of {name}", number)) for number in numbers)
        return Formula(f"{name}({', '.join(arguments)})")


Statement = Callable[[SymbolicCode], Implication]


def instantiate(statement: Statement, h: SymbolicCode) -> Implication:
    implication = statement(h)
    if not isinstance(implication, Implication):
        raise InputError(f"the check must return an Implication, not {type(implication).__name__}")
    return implication


def require_meaning(name: str, cover: Cover, *, has_matrix: bool) -> None:
    """Refuse a property that the code at hand cannot have, and say why."""
    if name.startswith("_") or name not in vars(SymbolicCode):
        raise InputError(f"{name} is not a property of codes")
    if name in _NEED_A_MATRIX and not has_matrix:
        raise InputError(
            f"{name}() speaks of the parity-check matrix, and a code that need not be linear "
            "has none"
        )
    if name in _NEED_TWO_SUBSETS and len(cover.subsets) != 2:
        raise _needs_two_subsets(f"{name}()", cover)


@lru_cache(maxsize=1024)
def cover_of(layout: Layout) -> Cover:
    return layout.cover() if isinstance(layout, Shape) else layout


def shapes_of_length(n: int) -> list[Shape]:
    """In the order of search: those with both A and B first, then by n_C, then by n_A."""
    shapes = [Shape(n_a, n - n_c - n_a, n_c) for n_c in range(n + 1) for n_a in range(n - n_c + 1)]
    return sorted(shapes, key=lambda shape: shape.n_a * shape.n_b == 0)


def _needs_two_subsets(what: str, cover: Cover) -> InputError:
    return InputError(
        f"{what} is defined for two subsets I₁ and I₂, which split the indices into A, B and C, "
        f"but this cover has {len(cover.subsets)}"
    )


def _formula(part: Formula | bool) -> Formula:
    if isinstance(part, bool | np.bool_):
        return Formula(str(part))
    if not isinstance(part, Formula):
        hint = "; is a pair of brackets missing?" if callable(part) else ""
        raise TypeError(f"expected a formula, not {type(part).__name__}{hint}")
    return part


def _join(connective: str, parts: Iterable[Formula | bool], *, if_empty: bool) -> Formula:
    formulas = [_formula(part) for part in parts if part is not if_empty] or [_formula(if_empty)]
    if len(formulas) == 1:
        return formulas[0]
    return Formula(f" {connective} ".join(f._operand_of(connective) for f in formulas), connective)
