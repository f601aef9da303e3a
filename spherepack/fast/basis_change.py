"""Between the messages of a given generator matrix and the systematic ones of the same code."""

import numpy as np

from .bits import Bits
from .packed import RowMap, RowProducts
from .parity import ParityCheck


class BasisChange:
    """The word u·G holds u·T at the message positions, where T is G's columns there."""

    def __init__(self, generator: Bits, parity: ParityCheck) -> None:
        self.generator = generator
        change = generator[:, parity.free]
        k = len(change)
        # Reducing [T | I] gives [I | T⁻¹].
        inverse = ParityCheck(np.hstack([change, np.eye(k, dtype=np.uint8)])).reduced[:, k:]
        self.to_systematic = _times(change)
        self.from_systematic = _times(inverse)


def _times(matrix: Bits) -> RowMap:
    return RowMap(RowProducts(np.ascontiguousarray(matrix.T)).fill, len(matrix), len(matrix))
