"""What a file says of itself: the kind of its matrix, and the parameters of its code."""

import re
from pathlib import PurePath

from ..codes.base import Code
from ..codes.linear_code import LinearCode
from ..errors import InputError
from .source import KINDS, Kind, Source

PARAMETERS = re.compile(
    r"(?<!\[)[\[(] *([1-9]\d{0,8}) *, *(\d{1,9}) *(?:, *(\d{1,9})(\.\.\d+)? *)?[\])](?!\])"
)


def _said(phrase: str, name: str) -> re.Pattern[str]:
    """A phrase counts anywhere. A short name counts only where it can mean nothing else."""
    name = rf"(?:\w+_)?(?:{name})(?:[_\d]\w*|sys|std|(?i:mat)\w*)?"
    suffix = r"(?:\^\w*|'|\.T)?(?: *[\[(][^=]*[\])])? *"
    alone = rf"^\W*(?:\w+[>:] *)?(?:\w+\()?{name}{suffix}\W*$"
    assigned = rf"\b{name}{suffix}(?::?=|<-|is:)(?: \d+[×x]\d+)?\W*$|^\W*{name} *=.*= *$"
    return re.compile(rf"(?i:{phrase})|{alone}|{assigned}|[mM]atrix +(?=[A-Z]){name}\b")


_SAYS: dict[Kind, re.Pattern[str]] = {
    "check": _said(r"parity.?check(?!.code)|check.?mat|(?<![a-z])(?:pcm|parmat)", "h|H[a-zXZ]?"),
    "generator": _said(
        r"generat(?:or|ing).?mat|^\W*generators? of\b|(?<![a-z])gen.?mat|\bLinearCode ?[(<]",
        "G[a-z]?|g|[Gg]en(?:erators?)?",
    ),
    "codewords": _said(
        r"^\W*(?:(?:the|all|list of) +)*code.?words(?: of\b| list| ?\(|\W*$)"
        r"|ElementsCode|AsS*ortedList|\.list\(\)",
        "words",
    ),
}
_OTHER_MATRIX = re.compile(
    r"(?i)\b(?:from|not|dual (?:of|to)|orthogonal to) +(?:(?:the|an?|its) +)?\S+"
)
_DUAL = re.compile(r"(?i)\\perp|⊥|null.?space|kernel|\bnull\(")
_TEX_AND_FILES = re.compile(r"_\{[^{}]*\}|\\[A-Za-z]+|[{}$&]|\w+\.(?:py|m|jl|sage|txt|csv)\b(?!\()")
_GENERATOR_FILE = re.compile(r"(?i)(?:g|(?:.*[-_. ])?gen(?:erator)?)(?![a-z])")
_SIZE = re.compile(r"(?<![\w.])(\d{1,9}) ?[×x] ?(\d{1,9})\b")


def settle_kind(source: Source, given: Kind | None, file: PurePath) -> None:
    said = {kind: repr(label.strip()[:60]) for label in source.labels for kind in kinds_in(label)}
    if file.suffix.lower() == ".gmat":
        said["generator"] = "the ending .gmat"
    nearest = source.labels[-1].strip() if source.labels else ""
    evidence = " and ".join(f"{label} names {KINDS[kind]}" for kind, label in said.items())
    if given:
        source.kind = given
        if said and given not in said:
            source.note(f"Read as {KINDS[given]}, as asked, although {evidence}.")
    elif said and _DUAL.search(nearest):
        source.note(f"Read as {KINDS['check']}, since {nearest[:60]!r} names a dual. See --kind.")
    elif len(said) > 1:
        if kinds_in(nearest) != ["check"]:
            raise InputError(f"{evidence}; say which it is with --kind")
        source.note(f"Read as {KINDS['check']}, by the nearest name, although {evidence}.")
    elif said and "check" not in said:
        [(source.kind, label)] = said.items()
        source.note(f"Read as {KINDS[source.kind]}, because of {label}. --kind overrides that.")
    elif not (said or source.subsets) and (
        _GENERATOR_FILE.match(file.stem) or re.search(r"(?i)\bgenerator\W*$", nearest)
    ):
        source.note("A name suggests a generator matrix. If it is one, use --kind generator.")


def kinds_in(label: str) -> list[Kind]:
    plain = _OTHER_MATRIX.sub("", _TEX_AND_FILES.sub("", label[:300]))
    return [kind for kind, pattern in _SAYS.items() if pattern.search(plain)]


def refuse_other_fields(source: Source) -> None:
    for label in source.labels:
        if field := re.search(r"= *(GF\((?!2\))[\d^]+\))", label[:300]):
            raise InputError(f"the file sets up the field {field[1]}, which is not binary")


def compare_size(source: Source, shape: tuple[int, ...]) -> None:
    """A size in passing may belong to something else, so it is no ground for a refusal."""
    sizes = [size for label in source.labels for size in _SIZE.finditer(label[:300])]
    if sizes and all((int(size[1]), int(size[2])) != shape for size in sizes):
        source.note(f"The title gives {sizes[-1][0]}, but the matrix is {shape[0]} x {shape[1]}.")


def compare_parameters(source: Source, code: Code) -> None:
    for label in source.labels:
        if field := re.search(r"over GF\((?!2\))[\d^]+\)", label[:300]):
            source.note(f"The title says {field[0]!r}, but the code is read as a binary one.")
    if not (stated := _stated(source, code)):
        return
    length, second = int(stated[1]), int(stated[2])
    if isinstance(code, LinearCode):
        found, advice = f"[{code.length}, {code.dimension}]", ""
        if (length, length - second) == (code.length, code.dimension):
            other = "generator" if source.kind == "check" else "check"
            advice = f" That is its dual: try --kind {other}."
    else:
        found, advice = f"({code.length}, {code.size})", ""
    # (n, M) counts the words, but (n, k) is written too.
    counts_words = stated[0][0] == "(" and second == code.size
    if length != code.length or not (counts_words or 2 ** min(second, length + 1) == code.size):
        source.note(f"The title gives {stated[0]}, but the code is {found}.{advice}")


def compare_distance(source: Source, code: Code, lower: int, upper: int) -> None:
    stated = _stated(source, code)
    if stated and stated[3] and not stated[4] and not lower <= int(stated[3]) <= upper:
        found = upper if lower == upper else f"between {lower} and {upper}"
        metric = "" if len(code.cover.membership) == 1 else " under this cover"
        source.note(f"The title gives {stated[0]}, but the minimum distance{metric} is {found}.")


def _stated(source: Source, code: Code) -> re.Match[str] | None:
    """The nearest [n, k] or [n, k, d]. Round brackets have other uses too, as in RM(1, 3)."""
    for label in reversed(source.labels):
        for found in PARAMETERS.finditer(label[:300]):
            if found[0][0] == "[" or int(found[1]) == code.length:
                return found
    return None
