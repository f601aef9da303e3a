"""The optional compiled loop, which needs Numba: the extra `fast`."""

from importlib.util import find_spec


def is_installed() -> bool:
    """Whether Numba can be found. This does not import it."""
    return find_spec("numba") is not None
