"""Generator matrices of one code, systematic on chosen positions."""

from functools import cached_property

from ..bits import Bits
from ..parity import Indices, ParityCheck
from . import costs
from .enumeration import Form

_MAX_DIMENSION = 2048  # a longer code is shortened to this for the search for light codewords
_MAX_FORM_SECONDS = 0.5  # a row reduction cannot be interrupted


class Forms:
    """Systematic generator matrices of one code, each from a row reduction of G or of H."""

    def __init__(self, parity: ParityCheck) -> None:
        self._parity = parity
        self.n, self.dimension = parity.n, parity.n - parity.rank
        self.shortened = self.dimension > _MAX_DIMENSION
        rows = min(self.dimension, _MAX_DIMENSION)
        self.columns = rows + parity.rank
        self.seconds = costs.row_reduction(rows, self.columns, min(rows, parity.rank))
        self.usable = self.seconds <= _MAX_FORM_SECONDS

    @cached_property
    def generator(self) -> Bits:
        return self._parity.generator_rows(self.dimension)

    def preferring(self, order: Indices) -> Form:
        """The form whose information set is the first independent positions in `order`."""
        if self.dimension <= self._parity.rank and not self.shortened:
            reduction = ParityCheck(self.generator.take(order, axis=1))
            return Form(reduction.reduced, order, reduction.pivots)
        reduction = ParityCheck(self._parity.reduced.take(order[::-1], axis=1))
        return Form(reduction.generator_rows(len(order)), order[::-1], reduction.free)
