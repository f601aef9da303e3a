"""What a guard reports when a file may well be correct. It becomes a warning."""

from typing import NamedTuple


class Doubt(NamedTuple):
    line: int
    message: str
