"""The grounds on which a shape falls, and the steps that each takes on trust.

Users' pins hold these ids and sentences, so neither may change.
"""

from typing import NamedTuple

from ....atlas.entry import Entry
from ....codes.cover import Shape
from ..lemmas import Assumption

LISTING = Assumption(
    "listing-of-shapes",
    "Python lists the shapes and ranks that are left. It drops those whose disjoint balls would "
    "not fit into the space, and for a perfect code those whose balls would not fill it or that "
    "break the bound atlas-multiple-of-4.",
)
_MATRIX_MODEL = Assumption(
    "model-of-the-matrix",
    "The z3 model of H, with a bit-vector for each column, gives each property its meaning.",
)
_COLUMN_ORDER = Assumption(
    "order-of-the-columns",
    "H may be taken in echelon form, with its columns in rising order inside each of A, B and C. "
    "Row operations and such swaps change no property, and the lexicographically least matrix "
    "that they lead to has both forms.",
)


class Ground(NamedTuple):
    name: str
    trusts: tuple[Assumption, ...] = ()


BY_ARITHMETIC = Ground("arithmetic")
BY_PROFILES = Ground("the profiles")
BY_GENERATORS = Ground("z3's model of the generators")
BY_MATRICES = Ground("z3's model of H", (_MATRIX_MODEL, _COLUMN_ORDER))


def by_atlas(shape: Shape, radius: int, entry: Entry) -> Ground:
    says = (
        f"The atlas has no linear perfect code of radius {radius} with (n_A, n_B, n_C) = {shape}: "
        f"{entry.reason}."
    )
    name = f"atlas-{shape.n_a}-{shape.n_b}-{shape.n_c}-radius-{radius}"
    return Ground("the atlas", (Assumption(name, says),))
