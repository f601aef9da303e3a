"""The result of `verify` in each format."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..codes.base import Code
from ..codes.linear_code import LinearCode
from ..codes.verification import Dual, Verification
from ..fast.bits import Support, as_text, word_with_ones
from ..fast.packing import Packing
from ..formats.source import DUAL, KINDS, LETTERS, Source
from ..notation import counted, describe_cover, index_set, printable, subscript, word_text
from ..numbering import to_paper
from ..reference.conditions import Condition
from ..system.files import dump_document
from .measures import Measures

_LABELS = ("1", "2", "3", "4′", "4 as printed")
_MAX_SPELLED_ROWS = 64
_VERDICTS = {True: "perfect", False: "not perfect", None: "undecided"}


def render(
    result: Verification[Code],
    form: str,
    name: str,
    source: Source,
    dual: Dual | None,
    measures: Measures,
) -> str:
    if form == "json":
        return dump_document(_document(result, source, dual, measures))
    lines = opening(result.code, result.packing, source, dual)
    if form == "text":
        return "".join(f"{printable(line)}\n" for line in lines) + details(result, source, measures)
    from . import figures
    from .templating import fill

    return fill(
        "verify.html" if form == "html" else "verify.md",
        name=name,
        opening=lines,
        quotes=source.quotes(),
        # The colour of the page must not pass a guess off as the verdict.
        perfect=None if dual and dual.perfect != result.perfect else result.perfect,
        result=result,
        facts=[*_facts(result, source, measures), *_notes(source)],
        steps=witness_steps(result.code, result.packing),
        conditions=list(_conditions(result)),
        marked=_marked(result),
        measures=measures,
        figures=figures,
    )


def opening(code: Code, packing: Packing, source: Source, dual: Dual | None) -> list[str]:
    """The first lines of a report: the verdicts, and each doubt about what they are on."""
    lines = [verdict(code, packing, source, dual), *source.quotes(), *source.warnings]
    return lines if dual is None else [*lines, _headline(code, packing)]


def verdict(code: Code, packing: Packing, source: Source, dual: Dual | None) -> str:
    """One line, with both readings unless the kind is certain, and with what was checked."""
    if dual is None:
        return f"{_headline(code, packing)} {_checked(source)}"
    readings = [
        (source.kind, code.length - dual.dimension, packing.perfect),
        (DUAL[source.kind], dual.dimension, dual.perfect),
    ]
    both = " ".join(
        f"As {LETTERS[kind]}: [{code.length}, {dimension}], {_VERDICTS[perfect]}."
        for kind, dimension, perfect in readings
    )
    return f"{both} {_checked(source)}"


def _checked(source: Source) -> str:
    parts = [f"the {'words' if source.kind == 'codewords' else 'matrix'} as written", "over GF(2)"]
    if source.is_transposed:
        parts.append("transposed")
    if source.identity:
        parts.append(f"with an identity block on the {source.identity}")
    return f"Checked: {', '.join(parts)}."


def _headline(code: Code, packing: Packing) -> str:
    subject = (
        f"({code.length}, {code.size}) code"
        if not isinstance(code, LinearCode)
        else f"[{code.length}, {code.dimension}] code"
    )
    if packing.perfect is None:
        return f"It is undecided whether the {subject} is perfect: its ball is too large to list."
    return (
        f"The {subject} is {'' if packing.perfect else 'not '}perfect at radius {packing.radius}."
    )


def details(result: Verification[Code], source: Source, measures: Measures) -> str:
    steps = witness_steps(result.code, result.packing)
    rows = [
        *_facts(result, source, measures),
        *(("" if i else "Witness", step) for i, step in enumerate(steps)),
    ]
    rows += [*_conditions(result), *_notes(source)]
    lines = (
        textwrap.fill(
            printable(text), 80, initial_indent=f"  {label:25}", subsequent_indent=" " * 27
        )
        for label, text in rows
    )
    return "".join(f"{line}\n" for line in lines) + measures.table()


def witness_steps(code: Code, packing: Packing) -> list[str]:
    if packing.perfect is not False:
        return []
    if (witness := packing.witness) is None:
        if isinstance(code, LinearCode):
            return [
                f"A perfect code would need a ball of 2^{code.rank} words, one for each syndrome."
            ]
        return [f"The sizes of the {code.size} balls do not add up to 2^{code.length}."]
    point = word_text(witness.point, code.length)
    if witness.kind == "uncovered":
        reason = f"Every codeword is at a distance of more than {packing.radius} from it."
        if isinstance(code, LinearCode):
            reason = (
                f"Its syndrome is {_sum(code, witness.point)}, and none of the {packing.ball_size} "
                f"words of weight at most {packing.radius} has that syndrome."
            )
        return [f"No ball holds {point}.", reason]
    first, second = (word_text(center, code.length) for center in witness.centers)
    one, other = (_weight(code, set(witness.point) ^ set(center)) for center in witness.centers)
    return [
        f"Two balls hold {point}.",
        f"It is at distance {one} from {first}, and at distance {other} from {second}.",
        f"Both are codewords, since {_sum(code, witness.centers[1])}."
        if isinstance(code, LinearCode)
        else "Both are in the list of codewords.",
    ]


def _facts(
    result: Verification[Code], source: Source, measures: Measures
) -> Iterator[tuple[str, str]]:
    code, ball = result.code, result.packing.ball_size
    yield "Read as", f"{KINDS[source.kind]}, {source.shape[0]} x {source.shape[1]}"
    yield "Metric", "Hamming" if len(code.cover.membership) == 1 else describe_cover(code.cover)
    yield "Length", str(code.length)
    if isinstance(code, LinearCode):
        origin = f"H has {counted(len(code.matrix), 'row')} and rank {code.rank}"
        if source.kind == "generator":
            origin = "the rank of G; H is computed from G"
        yield "Dimension", f"{code.dimension} ({origin})"
        room = f"2^{code.rank} syndromes"
    else:
        yield "Codewords", f"{code.size}, {'' if code.is_linear else 'not '}linear"
        room = f"2^{code.length} words for {code.size} balls"
    yield "Minimum distance", _distance(result)
    yield "Ball size", f"{ball}, against {room}"
    yield from measures.facts(code.length, result.packing.radius)


def _distance(result: Verification[Code]) -> str:
    code, bounds = result.code, result.distance
    if bounds is None:
        return f"none: {'zero is the only' if code.is_linear else 'there is only one'} codeword"
    limited = f"between {bounds.lower} and {bounds.upper} (a search limit was reached)"
    word, other = (word_text(ones, code.length) for ones in (bounds.codeword, bounds.neighbour))
    example = f"{other} and {word} are codewords at distance"
    if isinstance(code, LinearCode):
        example = f"{word} is a codeword of weight"
    return f"{bounds.upper if bounds.exact else limited}; {example} {bounds.upper}"


def _notes(source: Source) -> Iterator[tuple[str, str]]:
    return (("Reading the file", note) for note in source.notes if note not in source.warnings)


def _conditions(result: Verification[Code]) -> Iterator[tuple[str, str]]:
    if not isinstance(result.code, LinearCode):
        return
    for label, condition in zip(_LABELS, result.conditions or (), strict=False):
        text = {True: "holds", False: "fails", None: "undecided within the limits"}[condition.holds]
        if condition.witness and label == _LABELS[-1]:
            text += ", as it must when A and B are both non-empty"
        elif condition.witness:
            text += f": {_sum(result.code, condition.witness)}"
        elif condition.holds is False:
            text += ": no three columns inside one subset sum to zero"
        yield f"Condition {label}", text


def _marked(result: Verification[Code]) -> Support:
    if (witness := result.packing.witness) is None or not isinstance(result.code, LinearCode):
        return ()
    return witness.centers[1] if witness.centers else witness.point


def _weight(code: Code, ones: set[int]) -> int:
    return int(code.cover.membership[:, sorted(ones)].sum(axis=1).max())


def _sum(code: LinearCode, indices: Sequence[int]) -> str:
    total = np.bitwise_xor.reduce(code.matrix[:, list(indices)], axis=1)
    names = " ⊕ ".join(f"h{subscript(number)}" for number in to_paper(indices))
    if len(indices) > 8:
        names = f"the sum of columns {index_set(indices)}"
    if not total.any():
        return f"{names} = 0"
    return f"{names} = {as_text(total)}" if len(total) <= _MAX_SPELLED_ROWS else names


def _document(
    result: Verification[Code], source: Source, dual: Dual | None, measures: Measures
) -> dict[str, Any]:
    code, bounds, witness = result.code, result.distance, result.packing.witness

    def condition(found: Condition) -> dict[str, Any]:
        return {"holds": found.holds, "witness": found.witness and to_paper(found.witness)}

    fields: dict[str, Any] = {
        "kind": source.kind,
        "kind_certain": source.reading.is_certain,
        "other_reading": dual
        and {"kind": DUAL[source.kind], "dimension": dual.dimension, "perfect": dual.perfect},
        "length": code.length,
        "dimension": code.dimension if isinstance(code, LinearCode) else None,
        "rank": code.rank if isinstance(code, LinearCode) else None,
        "size": None if isinstance(code, LinearCode) else code.size,
        "linear": code.is_linear,
        "metric": "hamming" if len(code.cover.membership) == 1 else "generalized",
        "radius": result.packing.radius,
        "min_distance": result.min_distance,
        "min_distance_bounds": bounds and {"lower": bounds.lower, "upper": bounds.upper},
        "ball_size": result.packing.ball_size,
        "perfect": result.perfect,
        "witness": {"kind": "count"} if result.perfect is False else None,
    }
    if witness:
        fields["witness"] = {
            "kind": witness.kind,
            "point": word_with_ones(witness.point, code.length),
            "centers": [word_with_ones(center, code.length) for center in witness.centers],
        }
    if result.conditions:
        *repaired, as_printed = map(condition, result.conditions)
        fields["conditions"] = dict(zip("1234", repaired, strict=True))
        fields["condition_4_as_printed"] = as_printed
    fields |= measures.fields(code.length)
    fields["skipped"] = [skipped._asdict() for skipped in sorted(source.skipped)]
    fields["notes"] = [*source.quotes(), *source.notes, *measures.notes()]
    return fields
