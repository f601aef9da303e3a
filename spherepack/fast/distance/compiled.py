"""Load the compiled loop when a search is long enough to repay that. It needs the extra `fast`."""

from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec

from ...system.limits import Deadline
from ..packed import Lanes
from . import costs

Loop = Callable[[Lanes, Lanes, Lanes, Lanes, int, int], tuple[int, int, int]]

loop: Loop | None = None  # once it is loaded, every search in the process uses it
_tried = False


def is_installed() -> bool:
    """Whether Numba can be found. This does not import it."""
    return find_spec("numba") is not None


def load_if_worthwhile(seconds: float, deadline: Deadline) -> None:
    """Load the loop for work that would take NumPy these `seconds`, if that saves time."""
    if seconds >= costs.WORTH_LOADING and deadline.left >= costs.COMPILING:
        load()


def load() -> None:
    """Set `loop`. A Numba that fails, in whatever way, counts as missing."""
    global loop, _tried
    if not _tried:
        with suppress(Exception):
            from .numba_loop import lightest_sum

            loop = lightest_sum
        _tried = True
