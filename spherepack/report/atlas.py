"""The atlas in each format."""

import csv
import io
import json
import textwrap
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, fields

from ..atlas.bounds import SOURCE
from ..atlas.entry import Entry, Status
from ..atlas.scope import Scope
from ..notation import counted
from ..system.files import dump_document
from ..system.limits import MAX_CHECK_BITS


def render(entries: Sequence[Entry], form: str, scope: Scope) -> str:
    limits = [f"length {scope.length}"] if scope.length else []
    limits += [f"m ≤ {scope.max_m} check bits"] if scope.max_m else []
    sentences = [
        f"Linear perfect codes of radius 1 for two subsets, with {' and '.join(limits)}.",
        "An entry that the bound rules out has no non-linear code either.",
        "The exhaustive search covers linear codes only.",
        *left_out(scope),
    ]
    return _render(entries, form, " ".join(sentences), 1, "atlas.html")


def left_out(scope: Scope) -> list[str]:
    """The sentences that say which shapes have no entry."""
    reasons = [
        (scope.past_max_m, f"with m > {scope.max_m}"),
        (scope.past_the_limit, f"with m > {MAX_CHECK_BITS}, the limit for building a code"),
        (
            scope.with_empty_side,
            "with n_A = 0, where D is Hamming's metric and his code is perfect",
        ),
        (scope.without_a_power, "with no perfect code, as the ball's size is no power of two"),
    ]
    parts = [f"{counted(number, 'shape')} {reason}" for number, reason in reasons if number]
    if not scope.length:
        parts.append("all with a larger m, and all whose ball's size is no power of two")
    sentences = ["A and B can be swapped, so only n_A ≤ n_B is listed."]
    return [*sentences, f"Left out: {'; '.join(parts)}."] if parts else sentences


def render_radius(
    entries: Sequence[Entry], form: str, radius: int, max_n: int, length: int | None
) -> str:
    option = "" if form == "html" else " (--max-n)"  # a page is read away from the command
    lengths = f"length n = {length}" if length else f"n ≤ {max_n}{option}"
    scope = (
        f"Perfect codes of radius {radius} for two subsets, linear or not, with 1 ≤ n_A ≤ n_B and "
        f"{lengths}. Only shapes whose ball has 2^m words with m < n are listed, "
        "since a perfect code with two words or more needs that."
    )
    return _render(entries, form, scope, radius, "atlas_radius.html")


def _render(entries: Sequence[Entry], form: str, scope: str, radius: int, template: str) -> str:
    cited = any(entry.assumptions or entry.record or entry.credit for entry in entries)
    about = {"scope": scope, "radius": radius, "source": SOURCE if cited else None}
    if form == "json":
        return dump_document({**about, "entries": list(map(asdict, entries))})
    if form == "csv":
        return _csv(entries)
    if form == "html":
        from .templating import fill

        return fill(template, **about, entries=entries, tally=_tally, status=_status, why=_why)
    lines = [*textwrap.wrap(scope, 80), _tally(entries)]
    lines += [f"Published values: {SOURCE}"] if cited else []
    if any(entry.certificate for entry in entries):
        lines += ["The certificates are in the formats json, csv and html."]
    lines += ["", f"{'m':>2} {'n':>4} {'n_A':>3} {'n_B':>3} {'status':10} {'codes':6} reason"]
    lines += [
        f"{e.m:2} {e.n:4} {e.n_a:3} {e.n_b:3} {e.status:10} {e.codes:6} {_why(e)}" for e in entries
    ]
    return "\n".join(lines) + "\n"


def _tally(entries: Sequence[Entry]) -> str:
    counts = Counter(entry.status for entry in entries)

    def count(status: Status, some: int, which: str) -> str:
        return f"{status.title()}: {counts[status]}{f' ({some} {which})' if some else ''}."

    beyond = sum(entry.method == "sets" for entry in entries)
    linear = sum(entry.method == "exhaustive" for entry in entries)
    records = sum(entry.record is not None for entry in entries)
    return (
        f"Entries: {len(entries)}. {count('exists', beyond, 'beyond the subspace rule')} "
        f"{count('impossible', linear, 'shown for linear codes only')} "
        f"{count('open', records, 'would break a record')}"
    )


def _status(entry: Entry) -> str:
    return f"impossible for {entry.codes} codes" if entry.status == "impossible" else entry.status


def _why(entry: Entry) -> str:
    if entry.record:
        return f"{entry.reason}; one would show {entry.record}"
    return f"{entry.reason}; gives {entry.credit}" if entry.credit else entry.reason


def _csv(entries: Sequence[Entry]) -> str:
    page = io.StringIO()
    writer = csv.DictWriter(page, [field.name for field in fields(Entry)])
    writer.writeheader()
    for entry in entries:
        assumptions = "; ".join(entry.assumptions)
        certificate = entry.certificate and json.dumps(entry.certificate)
        writer.writerow({**asdict(entry), "assumptions": assumptions, "certificate": certificate})
    return page.getvalue()
