"""Call a statement on the codes of a domain, and refuse one that is not what it seems."""

from collections.abc import Iterable
from dataclasses import astuple
from typing import NamedTuple

from ...errors import InputError
from ..digests import digest
from ..guards.empty_joins import Joins
from ..results import CheckError
from .domains import Domain, Layout
from .formulas import Implication, tree_of
from .symbolic_code import Statement, SymbolicCode
from .trees import Not, Tree, join


class Stated(NamedTuple):
    given: Tree
    then: Tree

    @property
    def failure(self) -> Tree:
        """What a counterexample satisfies."""
        return join("and", [self.given, Not(self.then)])


class Instances:
    """What one statement says of each code that it is called on."""

    def __init__(self, statement: Statement) -> None:
        self._statement = statement
        self.joins = Joins()

    def on(self, h: SymbolicCode) -> Implication:
        with self.joins.watching(instantiate.__code__):
            return instantiate(self._statement, h)

    def checked(self, h: SymbolicCode) -> Implication:
        first, again = self.on(h), self.on(h)
        if stated(first) != stated(again):
            raise CheckError(
                "the check gives another statement when it is called again; does it use up an "
                "iterator from outside the function?"
            )
        return first

    def warn_of_empty_joins(self, where: str) -> list[str]:
        for empty in self.joins.always_empty:
            if not empty.of_a_list:
                raise CheckError(
                    f"{empty.place} is empty{where}; was its iterator already used up? A list can "
                    "be read twice"
                )
        return [
            f"{empty.place} is always given an empty list." for empty in self.joins.always_empty
        ]


def instantiate(statement: Statement, h: SymbolicCode) -> Implication:
    implication = statement(h)
    if not isinstance(implication, Implication):
        raise InputError(f"the check must return an Implication, not {type(implication).__name__}")
    return implication


def stated(implication: Implication) -> Stated:
    return Stated(tree_of(implication.given), tree_of(implication.then))


def digest_of(implications: Iterable[Implication], domain: Domain) -> str:
    return digest([astuple(domain), *([str(x.given), str(x.then)] for x in implications)])


def codes_on(layouts: Iterable[Layout], domain: Domain) -> list[SymbolicCode]:
    return [SymbolicCode(layout, linear=domain.linear) for layout in layouts]


def short_codes(domain: Domain) -> list[SymbolicCode]:
    """Those that a pin looks at, so that it is the same under any bounds."""
    quick, _, _ = domain.lengths(listed=False)
    return codes_on(domain.layouts_up_to(quick), domain)


def sample_codes(domain: Domain) -> list[SymbolicCode]:
    """The short ones, and one of each further length that a default search tries."""
    quick, default, _ = domain.lengths(listed=False)
    longer = (domain.layouts(n) for n in range(quick + 1, default + 1))
    return [*short_codes(domain), *codes_on((each[len(each) // 2] for each in longer), domain)]


def present_digest(statement: Statement, codes: Iterable[SymbolicCode]) -> str | None:
    """None while the statement is unfinished: it lacks a helper, say, or a list is still empty."""
    instances = Instances(statement)
    try:
        found = digest_of(map(instances.on, codes), Domain())
    except (Exception, SystemExit):  # if it still fails as a check, it is reported there
        return None
    return None if any(empty.of_a_list for empty in instances.joins.always_empty) else found
