"""Try a statement on every small code, with z3 or by listing the codes.

Both go by n, then size, then cover, then the columns of H or the words, so they must find the same
counterexample. The size of a matrix is its number of rows, and that of a set its number of words.
"""

from dataclasses import replace
from typing import Protocol

from ..codes.linear_code import LinearCode
from ..codes.word_code import WordCode
from ..notation import counted
from .domains import Domain, Layout, NamedCovers, Rows
from .guards.instances import Instances, instantiate
from .guards.trivial_statements import (
    ALWAYS_MET,
    HYPOTHESIS_UNMET,
    SAYS_NOTHING,
    adds_nothing,
    zero_word_warnings,
)
from .language.counterexamples import CodeCase, try_case
from .language.formulas import Implication
from .language.statements import Stated, digest_of, hypothesis_of, short_codes, stated
from .language.symbolic_code import Statement, SymbolicCode
from .language.trees import Not, Tree, join
from .listing import ListedMatrices, ListedSets
from .results import CheckError, Outcome, Verdict


class Finder(Protocol):
    """One way to look among the codes on a cover, up to the size `most`."""

    objects: str

    def exists(self, layout: Layout, formula: Tree, most: int) -> bool: ...

    def least(self, layout: Layout, formula: Tree, most: int) -> LinearCode | WordCode | None: ...

    def cases(self, n: int, most: int) -> int:
        """What one cover adds to the count of cases, by which the gate notices a loss."""


def search_with_z3(statement: Statement, domain: Domain, n: int, rows: Rows | None) -> Outcome:
    from .z3_models.matrices import CodeModel, SymbolicMatrices
    from .z3_models.sorted_matrices import SortedCodeModel
    from .z3_models.word_sets import SymbolicSets

    # A named cover may be long. On short ones the plain model is quick, and takes less on trust.
    model = SortedCodeModel if isinstance(domain, NamedCovers) else CodeModel
    finder = SymbolicMatrices(model) if domain.linear else SymbolicSets()
    return _Search(statement, domain, finder, n, rows).run()


def search_by_listing(statement: Statement, domain: Domain, n: int, rows: Rows | None) -> Outcome:
    finder = ListedMatrices() if domain.linear else ListedSets()
    return _Search(statement, domain, finder, n, rows).run()


class _Search:
    def __init__(
        self, statement: Statement, domain: Domain, finder: Finder, n: int, rows: Rows | None
    ) -> None:
        self._statement, self._domain, self._finder = statement, domain, finder
        self._max_n, self._rows = n, rows
        self._instances = Instances(statement)
        self._vacuous: list[Layout] = []
        self._says_something = self._has_premises = self._conclusion_can_fail = False
        self._hypothesis_is_met = False

    def run(self) -> Outcome:
        attempts = map(self._try_length, range(1, self._max_n + 1))
        outcome = next(filter(None, attempts), None) or self._without_counterexample()
        warnings = self._warn_of_empty_joins()
        short = [instantiate(self._statement, h) for h in short_codes(self._domain)]
        if outcome.verdict is Verdict.BOUNDED:
            if self._domain.linear:
                warnings += zero_word_warnings(stated(short[-1]).failure)
            if self._has_premises and not self._conclusion_can_fail:
                warnings.append(ALWAYS_MET)
            if not self._hypothesis_is_met:
                warnings.append(HYPOTHESIS_UNMET)
        bounds = {"n": self._max_n}
        if self._rows:
            bounds["m"] = self._rows.throughout(self._max_n)
        return replace(
            outcome,
            bounds=bounds | outcome.bounds,
            domain=self._domain,
            rows=self._rows,
            digest=digest_of(short, self._domain),
            warnings=warnings,
        )

    def _try_length(self, n: int) -> Outcome | None:
        most, best = self._most(n), None
        for layout in self._domain.layouts(n):
            implication = self._instances.checked(SymbolicCode(layout, linear=self._domain.linear))
            given, then = claimed = stated(implication)
            self._has_premises |= given is not True
            if not self._conclusion_can_fail:
                self._conclusion_can_fail = self._finder.exists(layout, Not(then), self._most(n))
            if not self._finder.exists(layout, given, self._most(n)):
                self._vacuous.append(layout)
                # A conclusion that is false on this cover says that the premises fail on it.
                if then is False and (implication.then is False or not adds_nothing(given, then)):
                    self._says_something = True
                continue
            self._says_something = self._says_something or not adds_nothing(given, then)
            self._hypothesis_is_met = self._hypothesis_is_met or self._meets(layout, implication)
            if most and (code := self._finder.least(layout, claimed.failure, most)):
                best, most = (code, claimed), _size(code) - 1
        return best and self._refutation(*best)

    def _meets(self, layout: Layout, implication: Implication) -> bool:
        """Whether a code that meets the premises, as some does, meets the hypothesis too."""
        if (hypothesis := hypothesis_of(implication)) is True:
            return True
        both = join("and", [stated(implication).given, hypothesis])
        return self._finder.exists(layout, both, self._most(layout.n))

    def _most(self, n: int) -> int:
        # Zero rows change nothing, so m rows stand for every smaller number too.
        return self._rows.at(n) if self._rows else 1 << n

    def _warn_of_empty_joins(self) -> list[str]:
        """A join may fill only beyond this search, so look as far as the deepest one goes."""
        longest = self._domain.lengths(listed=False)[-1]
        for layout in self._domain.layouts_up_to(longest):
            if not self._instances.joins.always_empty:
                break
            self._instances.on(SymbolicCode(layout, linear=self._domain.linear))
        where = f" at every {self._domain.covers} with n ≤ {longest}"
        return self._instances.warn_of_empty_joins(where)

    def _without_counterexample(self) -> Outcome:
        layouts = list(self._domain.layouts_up_to(self._max_n))
        verdict = Verdict.BOUNDED
        scope = f"{self._finder.objects} {self._domain.extent(self._max_n)}"
        if self._rows and (left_out := self._rows.left_out(self._max_n)):
            scope += f", {left_out}"
        if len(self._vacuous) == len(layouts):
            verdict, scope = Verdict.ERROR, f"nothing satisfies the premises, among {scope}"
        elif not self._says_something:
            verdict, scope = Verdict.ERROR, f"{SAYS_NOTHING}, among {scope}"
        cases = sum(self._finder.cases(layout.n, self._most(layout.n)) for layout in layouts)
        return Outcome(verdict, scope, {"cases": cases}, self._vacuous)

    def _refutation(self, code: LinearCode | WordCode, claimed: Stated) -> Outcome:
        n, size = code.length, _size(code)
        case = CodeCase(code, given=str(claimed.given), then=str(claimed.then))
        _, found = try_case(case, self._in_what_sense_least(n, size))
        if found is None:
            raise CheckError("a counterexample does not replay on the reference implementation")
        measure = f"m = {size}" if self._rows else f"with {counted(size, 'word')}"
        return Outcome(
            Verdict.REFUTED, f"counterexample at n = {n}, {measure}", counterexample=found
        )

    def _in_what_sense_least(self, n: int, size: int) -> str:
        below = []
        if any(self._domain.layouts_up_to(n - 1)):
            left_out = self._rows and self._rows.left_out(n - 1)
            below.append(f"none with n < {n} ({left_out})" if left_out else f"none with n < {n}")
        if size > 1:
            smaller = f"m < {size}" if self._rows else f"fewer than {size} words"
            below.append(f"none with n = {n} and {smaller}")
        if not below:
            return f"No {'matrix' if self._domain.linear else 'code'} is smaller."
        where = "" if self._domain.subsets == 1 else f", for any {self._domain.covers}"
        return f"The search found {', and '.join(below)}{where}."


def _size(code: LinearCode | WordCode) -> int:
    return len(code.matrix) if isinstance(code, LinearCode) else code.size
