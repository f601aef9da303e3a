"""Raise the lower bound on d_D over information sets, after Brouwer and Zimmermann."""

import heapq
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from math import inf

import numpy as np

from ...system.limits import Deadline
from ..venn_diagram import Membership
from . import compiled
from .bounds import Bracket
from .divisibility import Divisibility
from .enumeration import Enumeration
from .systematic_forms import Forms

_MAX_FREE_ROWS = 40
_MAX_DEALS, _DEALING_SECONDS = 12, 0.01


class BrouwerZimmermann:
    """Raises the lower bound by listing the codewords that are light on some information set.

    Take a family of f subsets of the cover, and let the value of a position be the number of them
    that hold it. The value of a word c, summed over its ones, is then the sum of f partial weights.
    None of these exceeds w_D(c), so

        f · w_D(c) ≥ value(c).

    Every position is owned by at most one information set, which holds it. In a set's systematic
    form a codeword is the sum of the rows at whose pivots it has a one. Let a row cost the value of
    its pivot if the set owns that, and otherwise nothing. The level of c in this form is then the
    value of its ones at the positions that the set owns. As no position is owned twice,

        value(c) ≥ the sum of the levels of c in all the forms.

    If levels 0 to t_i − 1 of form i have been searched, a non-zero codeword that was not met has
    a level of at least t_i in every form. So its value is at least Σ t_i, and at least the next
    value that divisibility allows. A codeword that was met is no lighter than the upper bound.
    Hence d_D ≥ min(upper, ⌈that value / f⌉).

    Rows that cost nothing are summed in every way on each level. That is how sets may overlap, and
    it lists no more words than counting those rows and subtracting their number from t_i.
    """

    def __init__(self, forms: Forms, membership: Membership, family: list[int]) -> None:
        self._forms, self._membership, self._share = forms, membership, len(family)
        self._values = membership[family].sum(axis=0)
        self._least_owned = max(1, forms.dimension - _MAX_FREE_ROWS)
        self._sets: list[Enumeration] = []
        self._searched: list[int] = []  # the t_i
        self._dealt = False

    def seconds(self, bracket: Bracket) -> float:
        """An estimate of what `advance` takes."""
        if not self._dealt:
            return self._deals * self._deal_seconds
        if not self._sets:
            return inf
        return sum(seconds for seconds, _ in self._steps(bracket, bracket.bounds.lower + 1))

    def advance(self, bracket: Bracket, deadline: Deadline) -> None:
        """Choose the information sets, or after that raise the lower bound."""
        if not self._dealt:
            self._choose_sets(deadline)
            return
        # The forms take turns, so a level is about to be searched in each of them.
        ahead = islice(self._steps(bracket, bracket.bounds.upper), len(self._sets))
        compiled.load_if_worthwhile(sum(seconds for seconds, _ in ahead), deadline)
        for _, place in list(self._steps(bracket, bracket.bounds.lower + 1)):
            deadline.check()
            self._sets[place].search(self._searched[place], bracket, deadline)
            if bracket.bounds.exact:
                return
            self._searched[place] += 1
        bracket.rule_out_below(self._bound(sum(self._searched)))

    def _bound(self, levels: int) -> int:
        """The least w_D of a codeword that was not met on so many levels in all."""
        return -(-self._divisibility.round_up(levels) // self._share)

    def _steps(self, bracket: Bracket, goal: int) -> Iterator[tuple[float, int]]:
        """The quickest levels that raise the lower bound to `goal`: their time and form."""
        upper = bracket.bounds.upper
        coming = [
            (listing.seconds(level, upper), place, level)
            for place, (listing, level) in enumerate(zip(self._sets, self._searched, strict=True))
        ]
        heapq.heapify(coming)
        levels = sum(self._searched)
        while self._bound(levels) < goal:
            seconds, place, level = coming[0]
            yield seconds, place
            levels += 1
            after = self._sets[place].seconds(level + 1, upper)
            heapq.heapreplace(coming, (after, place, level + 1))

    @cached_property
    def _divisibility(self) -> Divisibility:
        return Divisibility.of(self._forms.generator, self._values)

    @cached_property
    def _deal_seconds(self) -> float:
        return (
            int(np.count_nonzero(self._values)) // self._forms.dimension + 1
        ) * self._forms.seconds

    @property
    def _deals(self) -> int:
        return max(1, min(_MAX_DEALS, int(_DEALING_SECONDS / self._deal_seconds)))

    def _choose_sets(self, deadline: Deadline) -> None:
        """Each row that costs nothing doubles a form's work, so keep the best of a few deals."""
        dimension = self._forms.dimension
        whole_sets, rest = divmod(int(np.count_nonzero(self._values)), dimension)
        ideal = [dimension] * whole_sets
        if rest >= self._least_owned:
            ideal.append(rest)
        best: list[int] = []
        for seed in range(self._deals):
            dealt = list(self._deal(np.random.default_rng(seed), deadline))
            if (owned := [count for count, _ in dealt]) > best:
                best, self._sets = owned, [listing for _, listing in dealt]
            if best == ideal:
                break
        self._searched, self._dealt = [0] * len(self._sets), True

    def _deal(
        self, random: "np.random.Generator", deadline: Deadline
    ) -> Iterator[tuple[int, Enumeration]]:
        """Information sets, each with the number of positions that it owns."""
        unowned = self._values.copy()
        while np.count_nonzero(unowned) >= self._least_owned:
            deadline.check()
            shuffled = random.permutation(len(unowned))
            form = self._forms.preferring(shuffled[np.argsort(-unowned[shuffled], kind="stable")])
            costs = unowned[form.positions[form.pivots]]
            if (owned := int(np.count_nonzero(costs))) < self._least_owned:
                return
            unowned[form.positions[form.pivots]] = 0
            # Ones that the level does not count add at least 1 each to the value, if it is not 0.
            screened = self._values[form.positions] > 0
            screened[form.pivots[costs > 0]] = False
            yield owned, Enumeration(form, costs, self._membership, screened, self._share)
