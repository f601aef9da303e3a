"""Lower the upper bound on d_D with light codewords that random information sets show."""

from math import comb

import numpy as np

from ...system.limits import Deadline
from ..venn_diagram import Membership
from .bounds import Bracket
from .enumeration import Enumeration
from .systematic_forms import Forms


class Sampler:
    """Lowers the upper bound with sums of a few rows of random forms, after Lee and Brickell."""

    def __init__(self, forms: Forms, membership: Membership) -> None:
        self._forms, self._membership = forms, membership
        self._rounds, self._spent = 0, 0.0
        self._missed = 1.0  # roughly, the chance that the rounds missed a given light codeword

    def run(self, seconds: float, bracket: Bracket, deadline: Deadline) -> None:
        """Go on until all rounds together are estimated at `seconds`, or more seem useless."""
        forms = self._forms
        while self._spent + forms.seconds < seconds and not bracket.bounds.exact:
            if self._missed < 0.02 or (forms.shortened and self._rounds >= 32):
                return
            deadline.check()
            order = np.random.default_rng([1, self._rounds]).permutation(forms.n)
            form = forms.preferring(order[: forms.columns])
            screened = np.ones(forms.columns, bool)
            screened[form.pivots] = False
            costs = np.ones(len(form.rows), np.intp)
            # The subsets cover all positions, so the partial weights add up to the ones or more.
            listing = Enumeration(form, costs, self._membership, screened, len(self._membership))
            self._rounds += 1
            self._spent += forms.seconds
            caught, ones = 0, len(bracket.bounds.codeword)
            for level in range(1, min(len(costs), ones) + 1):
                needed = listing.seconds(level, bracket.bounds.upper)
                if level > 1 and needed > 4 * forms.seconds:
                    break
                listing.search(level, bracket, deadline)
                self._spent += needed
                caught += comb(len(costs), level) * comb(forms.columns - len(costs), ones - level)
            self._missed *= 1 - caught / comb(forms.n, ones)
