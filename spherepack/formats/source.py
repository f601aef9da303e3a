"""What is learned of a file besides its entries, and each choice made in reading it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from ..errors import InputError
from .entries import Size

Kind = Literal["check", "generator", "codewords"]
KINDS: dict[Kind, str] = {
    "check": "a parity-check matrix",
    "generator": "a generator matrix",
    "codewords": "a list of codewords",
}

_MAX_ANNOUNCED = 5
_MAX_LISTED = 20


@dataclass
class Source:
    """The readers fill this in. `tell` hears of each note at once, as it may explain an error."""

    tell: Callable[[str], None]
    wanted: str | None = None  # which of several matrices
    kind: Kind = "check"
    given: Kind | None = None  # by the user
    assumed: Kind | None = "check"  # the kind to fall back on; None once anyone has said
    shape: tuple[int, ...] = ()
    subsets: list[list[int]] | None = None  # 1-based
    labels: list[str] = field(default_factory=list)  # titles, comments and names; the nearest last
    sizes: list[Size] = field(default_factory=list)  # as declared; the rows must fit each
    lines: list[int] = field(default_factory=list)  # where each row stands, in a printed matrix
    skipped: dict[int, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def note(self, message: str) -> None:
        self.notes.append(message)
        self.tell(message)

    def skip(self, number: int, text: str, reason: str = "a title or header") -> None:
        self.skipped[number] = text.strip()[:200]
        if len(self.skipped) <= _MAX_ANNOUNCED:
            self.note(f"Skipped line {number} as {reason}: {text.strip()[:40]!r}")
        elif len(self.skipped) == _MAX_ANNOUNCED + 1:
            self.note(f"Skipped line {number} too. The JSON report lists all skipped lines.")

    def choose(self, names: Sequence[str], what: str = "matrices", place: str = "") -> int:
        """Which of the file's matrices to read. One is wanted by its name or by its number."""
        listing = ", ".join(f"{i}: {name[:40]!r}" for i, name in enumerate(names[:_MAX_LISTED], 1))
        listing += ", …" if len(names) > _MAX_LISTED else ""
        found = [i for i, name in enumerate(names) if self.wanted in (name, None)]
        found = found or [i for i in range(len(names)) if self.wanted == str(i + 1)]
        if not found:
            raise InputError(f"{place}none of its {what} is {self.wanted!r}; it has {listing}")
        if len(found) > 1:
            held = f"{place}it holds {len(names)} {what} ({listing})"
            raise InputError(f"{held}; choose one with --matrix NAME or NUMBER")
        self.wanted = None
        self.labels.append(names[found[0]])
        if len(names) > 1:
            self.note(f"Read {names[found[0]][:40]!r}, one of {len(names)} {what}.")
        return found[0]
