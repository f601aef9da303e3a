"""What a guard reports when a file may well be correct. It becomes a warning."""

from pathlib import Path
from typing import NamedTuple


class Doubt(NamedTuple):
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return f"{Path(self.file).name}, line {self.line}: {self.message}"
