"""Settle what the rows are: parity checks, generators or codewords, and whether that is certain."""

import re
from pathlib import PurePath

from ..codes.linear_code import LinearCode
from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_title_count
from .source import DUAL, KINDS, Kind, Reading, Source
from .text import hints
from .text.names import kind_named_by
from .text.titles import PARAMETERS

Sign = tuple[Kind, str]  # a kind, and what points to it, in the words of a note

# Each pattern starts with plain letters, which makes the search of a large file quick.
_MENTIONS: dict[Kind, tuple[str, ...]] = {
    "generator": ("enerator", "ENERATOR", r"G(?<![A-Za-z]G)(?![A-Za-z])"),
    "check": ("(?i)parity|check", r"H(?<![A-Za-z]H)(?![A-Za-z])"),
}


def settle(source: Source, rows: Bits, file: PurePath) -> Reading:
    """Only an option, a key, an ending, a constructor or a whole name makes the kind certain."""
    check_title_count(len(source.labels))
    ending: list[Sign] = []
    if file.suffix.lower() == ".gmat":
        ending.append(("generator", "the ending .gmat"))
    calls = [(kind, _quoted(call)) for kind, call in source.constructors]
    hinted = ending + [(kind, _quoted(label)) for kind, label in hints.kinds_in_all(source.labels)]
    named = ending + calls + _whole_names(source.own_labels)
    said = dict(hinted + named)
    evidence = " and ".join(f"{label} names {KINDS[kind]}" for kind, label in said.items())

    if source.given:
        if said and source.given not in said:
            source.note(f"Read as {KINDS[source.given]}, as asked, although {evidence}.")
        return Reading(source.given, is_certain=True)

    if len(said) > 1:  # the file contradicts itself
        nearest = (hinted or named)[-1][0]
        if named and not (nearest == "check" and len(dict(hinted)) > 1):
            nearest = named[-1][0]
        is_hopeless = len(dict(_all_whole_names(source.own_labels))) > 1 and nearest != "check"
        if nearest == "codewords" or is_hopeless:
            raise InputError(f"{evidence}; say which it is with --kind")
        guess = Reading(nearest, cause=f"the nearest name, although {evidence}")
    elif said:
        [(kind, label)] = said.items()
        guess = Reading(kind, is_certain=bool(named), cause=label)
    elif source.is_set_of_words:
        guess = Reading("codewords", cause="the braces around the words")
    else:  # only our own JSON has subsets
        guess = Reading("check", source.subsets is not None and not source.mentions_generator)

    if named or guess.is_certain or guess.kind == "codewords":
        return guess
    if source.mentions_generator or mentions("generator", file.name):
        return _fitting_the_parameters(source.labels, rows) or guess
    return guess


def mentions(kind: Kind, text: str) -> bool:
    """Whether the word or the letter occurs at all, in whatever sense."""
    return any(re.search(pattern, text) for pattern in _MENTIONS[kind])


def explain(source: Source, dual_dimension: int | None) -> None:
    """Say why the rows were read so. A guess between H and G is said beside the verdict."""
    kind, is_certain, cause = source.reading
    because = f"Read as {KINDS[kind]}, because of {cause}"
    if is_certain or kind == "codewords":
        if cause and kind != "check":
            source.note(f"{because}. --kind overrides that.")
        return
    guess = f"{because}, but that is a guess."
    if not cause:
        guess = f"The file does not say for certain what it holds, so it is read as {KINDS[kind]}."
    source.warn(f"{guess} --kind {DUAL[kind]} gives a [{source.shape[1]}, {dual_dimension}] code.")


def _all_whole_names(labels: list[str]) -> list[Sign]:
    return [(kind, label) for label in labels if (kind := kind_named_by(label))]


def _whole_names(labels: list[str]) -> list[Sign]:
    """A name does not count if a label between it and the matrix mentions the other kind."""
    signs: list[Sign] = []
    for label in labels:
        signs = [x for x in signs if x[0] not in DUAL or not mentions(DUAL[x[0]], label[:300])]
        if kind := kind_named_by(label):
            signs = [*(sign for sign in signs if sign[0] != kind), (kind, _quoted(label))]
    return signs


def _fitting_the_parameters(labels: list[str], rows: Bits) -> Reading | None:
    """The reading that a stated [n, k] fits, if just one does."""
    length = rows.shape[1]
    stated = [x for label in labels for x in PARAMETERS.finditer(label[:300])]
    by_dimension = {int(x[2]): x[0] for x in stated if int(x[1]) == length}
    if not by_dimension:
        return None
    rank = LinearCode(rows).rank
    dimensions: dict[Kind, int] = {"check": length - rank, "generator": rank}
    fitting = [
        Reading(kind, cause=f"the stated {by_dimension[dimension]}")
        for kind, dimension in dimensions.items()
        if dimension in by_dimension
    ]
    return fitting[0] if len(fitting) == 1 else None


def _quoted(label: str) -> str:
    return repr(label.strip()[:60])
