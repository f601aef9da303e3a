"""What is learned of a file besides its entries, and each choice made in reading it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ..errors import InputError
from .entries import Size

Kind = Literal["check", "generator", "codewords"]
KINDS: dict[Kind, str] = {
    "check": "a parity-check matrix",
    "generator": "a generator matrix",
    "codewords": "a list of codewords",
}
LETTERS: dict[Kind, str] = {"check": "H", "generator": "G"}
DUAL: dict[Kind, Kind] = {"check": "generator", "generator": "check"}
Side = Literal["left", "right"]  # where an identity block stands
SIDES: tuple[Side, ...] = ("left", "right")

_MAX_QUOTED = 5
_MAX_LISTED = 20
_LONGEST_KEPT, _LONGEST_QUOTED = 2000, 300  # characters of a skipped line


class Reading(NamedTuple):
    """What the rows are taken for."""

    kind: Kind
    is_certain: bool = False
    cause: str = ""  # what in the file points to the kind


class Skipped(NamedTuple):
    """A line that was passed over, or a key of a JSON file with its value."""

    line: int
    text: str


@dataclass
class Source:
    """The readers fill this in. `tell` hears of each note at once, as it may explain an error."""

    tell: Callable[[str], None]
    wanted: str | None = None  # which of several matrices
    given: Kind | None = None  # by the user
    identity: Side | None = None  # by the user
    is_transposed: bool = False  # by the user
    has_last_word: bool = False  # the user, by naming the matrix, or the side of the identity

    # What the readers find. From this, `kinds.settle` alone makes the reading.
    labels: list[str] = field(default_factory=list)  # titles, comments and names; the nearest last
    own_labels: list[str] = field(default_factory=list)  # those that belong to this very matrix
    constructors: list[tuple[Kind, str]] = field(default_factory=list)  # the calls that take it
    is_set_of_words: bool = False  # as {000, 111} is
    mentions_generator: bool = False
    subsets: list[list[int]] | None = None  # 1-based
    sizes: list[Size] = field(default_factory=list)  # as declared; the rows must fit each
    lines: list[int] = field(default_factory=list)  # where each row stands, in a printed matrix
    span: tuple[int, int] = (0, 0)  # the first and the last line of the matrix
    doubted: set[int] = field(default_factory=set)  # lines with a join, or a field not understood

    # What the report tells.
    reading: Reading = field(default=Reading("check"))
    shape: tuple[int, ...] = ()
    skipped: list[Skipped] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # the notes that stand beside the verdict

    @property
    def kind(self) -> Kind:
        return self.reading.kind

    def add_own_labels(self, *labels: str) -> None:
        self.labels += labels
        self.own_labels += labels

    def note(self, message: str) -> None:
        self.notes.append(message)
        self.tell(message)

    def warn(self, message: str) -> None:
        """Note a doubt whether the verdict is about the code that the file means."""
        self.warnings.append(message)
        self.note(message)

    def skip(self, number: int, text: str) -> None:
        self.skipped.append(Skipped(number, _clipped(text.strip(), _LONGEST_KEPT)))

    def take_titles(self, titles: list[str]) -> None:
        """The first lines of a file whose entries fill the rest."""
        self.add_own_labels(*titles)
        self.span = len(titles), len(titles)
        for number, title in enumerate(titles, 1):
            if title.strip() and not title.lstrip().startswith(("#", "%", "//")):
                self.skip(number, title)

    def quotes(self) -> list[str]:
        """The skipped lines nearest to the matrix, those in doubt, and a count of the rest."""
        first, last = self.span
        nearest = sorted(self.skipped, key=lambda x: max(first - x.line, x.line - last, 0))
        doubted = [x for x in nearest if x.line in self.doubted]
        shown = sorted({*nearest[:_MAX_QUOTED], *doubted[:_MAX_QUOTED]})
        quotes = [f"Skipped line {x.line}: {shortened(x.text, _LONGEST_QUOTED)}" for x in shown]
        if rest := len(self.skipped) - len(shown):
            quotes.append(f"Skipped {rest} more. The JSON report lists them all.")
        return quotes

    def choose(self, names: Sequence[str], what: str = "matrices") -> int:
        """Pick a variable, a sheet or a key. Its name is the matrix's own."""
        index = self.pick(names, what)
        self.own_labels.append(names[index])
        return index

    def pick(self, names: Sequence[str], what: str = "matrices", place: str = "") -> int:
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


def shortened(text: str, most: int = 80) -> str:
    """The text on one line, as a message quotes it."""
    return " ".join(_clipped(text.strip(), most).split())


def _clipped(text: str, most: int) -> str:
    """Both ends are kept, as either may be the one next to the matrix."""
    return text if len(text) <= most else f"{text[: most // 2]} … {text[-most // 2 :]}"
