"""One line of the atlas."""

from dataclasses import dataclass
from typing import Literal

Status = Literal["exists", "impossible", "open"]
Method = Literal["subspaces", "sets", "bound", "exhaustive", "product", "delsarte", "none"]

# Rows (w_A, w_B, w_C, y): an integer y for each of some profiles.
Certificate = tuple[tuple[int, int, int, int], ...]


@dataclass(frozen=True)
class Entry:
    """Whether one shape has a perfect code, and on what evidence.

    - `m`, `n`, `n_a`, `n_b`: a ball has 2^m words, and the others give the shape.
    - `status`: "exists", "impossible" or "open". `reason` says why, in a sentence.
    - `method`: "subspaces", "sets", "bound", "exhaustive", "product", "delsarte" or "none".
    - `assumptions`: the published bounds that the status needs.
    - `codes`: "all" if no code of any kind exists. Otherwise "linear".
    - `record`: what a code would show, beyond any published code; or None.
    - `credit`: the published optimal code that this one reproduces; or None.
    - `certificate`: the rows (w_A, w_B, w_C, y) that rule the shape out by "delsarte"; or None.

    >>> from spherepack.atlas import list_entries
    >>> entry = list_entries(5, length=13)[1]
    >>> entry.n_a, entry.n_b, entry.status, entry.method, entry.codes
    (2, 9, 'impossible', 'bound', 'all')
    """

    m: int
    n: int
    n_a: int
    n_b: int
    status: Status
    reason: str
    method: Method
    assumptions: tuple[str, ...] = ()
    codes: Literal["all", "linear"] = "linear"
    record: str | None = None
    credit: str | None = None
    certificate: Certificate | None = None
