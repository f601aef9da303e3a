"""What a statement is written with: formulas, their connectives, and implications."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NoReturn

import numpy as np

from .empty_joins import report_join
from .trees import Connective, Join, Not, Tree, join


class Formula:
    """A property of a code. Combine formulas with `&`, `|`, `~`, `implies` and `iff`."""

    def __init__(self, tree: Tree, written: Tree | None = None) -> None:
        """`written` is the same tree, but for each `implies` and `iff`, which it keeps whole."""
        self._tree = tree
        self._written = tree if written is None else written

    def __and__(self, other: "Formula | bool") -> "Formula":
        return _join("and", [self, other])

    def __or__(self, other: "Formula | bool") -> "Formula":
        return _join("or", [self, other])

    __rand__, __ror__ = __and__, __or__

    def __invert__(self) -> "Formula":
        return Formula(Not(self._tree), Not(self._written))

    def implies(self, other: "Formula | bool") -> "Formula":
        return Formula(tree_of(~self | other), _kept_whole("implies", self, other))

    def iff(self, other: "Formula | bool") -> "Formula":
        both_ways = self.implies(other) & Formula(tree_of(other)).implies(self)
        return Formula(tree_of(both_ways), _kept_whole("iff", self, other))

    def __bool__(self) -> NoReturn:
        raise TypeError(
            f"{str(self)[:60]} has no truth value yet: write & | ~ all_of any_of for and, or, not, "
            "all, any; x.implies(y) for an if, min or max; and (a < b) & (b < c) for a < b < c"
        )

    def __eq__(self, other: object) -> NoReturn:
        raise TypeError("formulas cannot be compared: write a.iff(b) for a == b")

    def __str__(self) -> str:
        return str(self._tree)


def all_of(parts: Iterable[Formula | bool]) -> Formula:
    listed = list(parts)
    report_join("all_of", parts, empty=not listed)
    return _join("and", listed)


def any_of(parts: Iterable[Formula | bool]) -> Formula:
    listed = list(parts)
    report_join("any_of", parts, empty=not listed)
    return _join("or", listed)


@dataclass(frozen=True, kw_only=True, eq=False)
class Implication:
    """Every code that satisfies `given` satisfies `then`."""

    given: Formula | bool
    then: Formula | bool

    def __post_init__(self) -> None:
        tree_of(self.given)
        tree_of(self.then)


def tree_of(part: Formula | bool) -> Tree:
    if isinstance(part, bool | np.bool_):
        return bool(part)
    if not isinstance(part, Formula):
        hint = "; is a pair of brackets missing?"
        if isinstance(part, int):
            hint += " Or was ~ put before a plain boolean, which makes it a number?"
        raise TypeError(f"expected a formula, not {type(part).__name__}{hint}")
    return part._tree


def as_written(part: Formula | bool) -> Tree:
    """For people to read. Only `tree_of` has a meaning."""
    return part._written if isinstance(part, Formula) else tree_of(part)


def _join(connective: Connective, parts: Iterable[Formula | bool]) -> Formula:
    neutral = connective == "and"
    kept = [part for part in parts if part is not neutral]
    return Formula(join(connective, map(tree_of, kept)), join(connective, map(as_written, kept)))


def _kept_whole(connective: Connective, *sides: Formula | bool) -> Tree:
    return Join(connective, tuple(map(as_written, sides)))
