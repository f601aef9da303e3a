"""Try a statement on every small code, with z3 or by listing the codes.

Both go by n, then size, then cover, then the columns of H or the words, so they must find the same
counterexample. The size of a matrix is its number of rows, and that of a set its number of words.
"""

from collections.abc import Iterator
from dataclasses import astuple, replace
from typing import Protocol

from ...codes.linear_code import LinearCode
from ...codes.word_code import WordCode
from ..digests import digest
from ..guards.empty_joins import Joins, adds_nothing
from ..results import CheckError, Outcome, Verdict
from .counterexamples import CodeCase, try_case
from .domains import Domain
from .listing import ListedMatrices, ListedSets
from .statements import Implication, Layout, Statement, SymbolicCode, instantiate


class Finder(Protocol):
    """One way to look among the codes on a cover, up to the size `most`."""

    objects: str

    def exists(self, layout: Layout, formula: str, most: int) -> bool: ...

    def least(self, layout: Layout, formula: str, most: int) -> LinearCode | WordCode | None: ...

    def cases(self, n: int, most: int) -> int:
        """What one cover adds to the count of cases, by which the gate notices a loss."""


def search_with_z3(statement: Statement, domain: Domain, n: int, m: int | None = None) -> Outcome:
    from .z3_codes import SymbolicMatrices
    from .z3_words import SymbolicSets

    finder = SymbolicMatrices() if domain.linear else SymbolicSets()
    return _Search(statement, domain, finder, n, m).run()


def search_by_listing(
    statement: Statement, domain: Domain, n: int, m: int | None = None
) -> Outcome:
    finder = ListedMatrices() if domain.linear else ListedSets()
    return _Search(statement, domain, finder, n, m).run()


class _Search:
    def __init__(
        self, statement: Statement, domain: Domain, finder: Finder, n: int, m: int | None
    ) -> None:
        self._statement, self._domain, self._finder = statement, domain, finder
        self._max_n, self._max_m = n, m
        self._bounds = {"n": n} if m is None else {"n": n, "m": m}
        self._joins = Joins()
        self._vacuous: list[Layout] = []
        self._says_something = False

    def run(self) -> Outcome:
        attempts = map(self._try_length, range(1, self._max_n + 1))
        outcome = next(filter(None, attempts), None) or self._without_counterexample()
        self._refuse_empty_joins()
        return replace(outcome, digest=self._digest())

    def _digest(self) -> str:
        """Of the statement on the short covers, so that it is the same under any bounds."""
        layouts = self._layouts(self._domain.lengths(listed=False)[0])
        codes = (SymbolicCode(layout, linear=self._domain.linear) for layout in layouts)
        stated = (instantiate(self._statement, h) for h in codes)
        return digest([astuple(self._domain), *([str(x.given), str(x.then)] for x in stated)])

    def _try_length(self, n: int) -> Outcome | None:
        most, best = self._most(n), None
        for layout in self._domain.layouts(n):
            claimed = self._instantiate(layout)
            given, then = str(claimed.given), str(claimed.then)
            if not self._finder.exists(layout, given, self._most(n)):
                self._vacuous.append(layout)
                # A conclusion that is false on this cover says that the premises fail on it.
                if then == "False" and (claimed.then is False or not adds_nothing(given, then)):
                    self._says_something = True
                continue
            self._says_something = self._says_something or not adds_nothing(given, then)
            if most and (code := self._finder.least(layout, f"({given}) and not ({then})", most)):
                best, most = (code, given, then), _size(code) - 1
        return best and self._refutation(*best)

    def _most(self, n: int) -> int:
        # Zero rows change nothing, so m rows stand for every smaller number too.
        return self._max_m or 1 << n

    def _instantiate(self, layout: Layout) -> Implication:
        h = SymbolicCode(layout, linear=self._domain.linear)
        with self._joins.watching(instantiate.__code__):
            first, again = instantiate(self._statement, h), instantiate(self._statement, h)
        if (str(first.given), str(first.then)) != (str(again.given), str(again.then)):
            raise CheckError(
                "the check gives another statement when it is called again; does it use up an "
                "iterator from outside the function?"
            )
        return first

    def _refuse_empty_joins(self) -> None:
        """A join may fill only beyond this search, so look as far as the deepest one goes."""
        longest = self._domain.lengths(listed=False)[-1]
        for layout in self._layouts(longest):
            if not self._joins.always_empty:
                return
            self._instantiate(layout)
        if join := self._joins.always_empty:
            raise CheckError(
                f"{join} is empty at every {self._domain.covers} with n ≤ {longest}; was its "
                "iterator already used up? A list can be read twice"
            )

    def _layouts(self, max_n: int) -> Iterator[Layout]:
        return (layout for n in range(1, max_n + 1) for layout in self._domain.layouts(n))

    def _without_counterexample(self) -> Outcome:
        layouts = list(self._layouts(self._max_n))
        limits = " and ".join(f"{name} ≤ {value}" for name, value in self._bounds.items())
        link = "of" if self._domain.subsets == 2 else "on"
        verdict = Verdict.BOUNDED
        scope = f"{self._finder.objects} {link} every {self._domain.covers} with {limits}"
        if len(self._vacuous) == len(layouts):
            verdict, scope = Verdict.ERROR, f"nothing satisfies the premises, among {scope}"
        elif not self._says_something:
            cause = "the conclusion is literally true or only repeats premises"
            verdict, scope = Verdict.ERROR, f"{cause}, among {scope}"
        cases = sum(self._finder.cases(layout.n, self._most(layout.n)) for layout in layouts)
        bounds = {**self._bounds, "cases": cases}
        return Outcome(verdict, scope, bounds, self._vacuous, domain=self._domain)

    def _refutation(self, code: LinearCode | WordCode, given: str, then: str) -> Outcome:
        n, size = code.length, _size(code)
        if self._max_m is None:
            shorter, smaller = f"n < {n}", f"fewer than {size} words"
            scope = f"counterexample at n = {n}, with {size} word{'s' * (size > 1)}"
        else:
            # A matrix with n − 1 columns never needs more than n − 1 rows.
            shorter = f"n < {n}" + f" and m ≤ {self._max_m}" * (self._max_m < n - 1)
            smaller, scope = f"m < {size}", f"counterexample at n = {n}, m = {size}"
        below = [f"none with {shorter}"] * (n > 1)
        below += [f"none with n = {n} and {smaller}"] * (size > 1)
        smallest = f"No {'matrix' if self._domain.linear else 'code'} is smaller."
        if below:
            where = f", for any {self._domain.covers}" * (self._domain.subsets != 1)
            smallest = f"The search found {', and '.join(below)}{where}."
        _, found = try_case(CodeCase(code, given=given, then=then), smallest)
        if found is None:
            raise CheckError("a counterexample does not replay on the reference implementation")
        return Outcome(
            Verdict.REFUTED, scope, self._bounds, counterexample=found, domain=self._domain
        )


def _size(code: LinearCode | WordCode) -> int:
    return len(code.matrix) if isinstance(code, LinearCode) else code.size
