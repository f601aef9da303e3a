"""A statement as trees: its premises, its conclusion, and the digest that pins it."""

from collections.abc import Iterable
from typing import NamedTuple

from ..digests import digest
from ..domains import Domain
from .formulas import Implication, as_written, tree_of
from .symbolic_code import SymbolicCode
from .trees import Join, Not, Tree, join, spelled_out


class Stated(NamedTuple):
    given: Tree
    then: Tree

    @property
    def failure(self) -> Tree:
        """What a counterexample satisfies."""
        return join("and", [self.given, Not(self.then)])


def stated(implication: Implication) -> Stated:
    return Stated(tree_of(implication.given), tree_of(implication.then))


def hypothesis_of(implication: Implication) -> Tree:
    """The left side of an `implies` that is the whole conclusion, and of any that follow it."""
    hypotheses, then = [], as_written(implication.then)
    while isinstance(then, Join) and then.connective == "implies":
        hypothesis, then = then.parts
        hypotheses.append(spelled_out(hypothesis))
    return join("and", hypotheses)


def digest_of(implications: Iterable[Implication], domain: Domain) -> str:
    return digest([domain.identity, *([str(x.given), str(x.then)] for x in implications)])


def short_codes(domain: Domain) -> list[SymbolicCode]:
    """Those that a pin looks at, so that it is the same under any bounds."""
    quick, _, _ = domain.lengths(listed=False)
    return [SymbolicCode(layout, linear=domain.linear) for layout in domain.layouts_up_to(quick)]
