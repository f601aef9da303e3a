"""A code as JSON: {"matrix": rows, "subsets": 1-based indices}."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from ..codes.linear_code import LinearCode
from ..errors import InputError
from ..fast.bits import Bits
from ..numbering import subsets_to_paper
from ..system.files import parse_document
from ..system.limits import MAX_ENTRIES, MAX_LENGTH, check_matrix_size
from . import field
from .entries import not_binary
from .source import KINDS, Source
from .text.hints import kinds_in
from .text.lines import Line

_COMMENT = r"[^\S\n]*(?:#|//|%|```).*"  # a line of remark, or a Markdown fence
_FIELD_KEY = re.compile(r"(?i)q|(?:base.?)?field(?:.?(?:size|order))?")
_STRING = re.compile(r'"(?>[^"\\]++|\\.)*+"(?P<colon>\s*:)?')
_NEEDS_MATRIX = 'a code in JSON needs the key "matrix" at its top level, with a list of rows'


def recognise(text: str) -> bool:
    return bool(re.match(rf"(?>\s*+{_COMMENT}\n)*+\s*+\{{\s*[\"'}}]", text))


def read(text: str, source: Source) -> Bits:
    if len(text) > MAX_ENTRIES and text.count(",") > MAX_ENTRIES + 4 * MAX_LENGTH:
        raise InputError(f"the JSON is past the limit of {MAX_ENTRIES:,} entries")
    if any(mark in text for mark in ("#", "//", "%", "```")):
        source.add_own_labels(*re.findall(rf"(?m)^{_COMMENT}", text))
        text = re.sub(rf"(?m)^{_COMMENT}", "", text)
    fields = parse_document(text)
    keys, chosen = list(fields), "matrix"
    titles = map(fields.get, ("description", "title", "type", "kind"))
    source.add_own_labels(*(title for title in titles if isinstance(title, str)))
    for key, words in fields.items():
        if isinstance(words, list) and all(isinstance(w, str) and not w.strip("01") for w in words):
            fields[key] = [list(map(int, word)) for word in words]
    names = [key for key in fields if key != "subsets" and _is_list_of_lists(fields[key] or None)]
    if names and ("matrix" not in fields or source.wanted):
        chosen = names[source.choose(names)]
        fields["matrix"] = fields[chosen]
        if chosen in KINDS:
            source.own_labels.append(KINDS[chosen].removeprefix("a "))
    if "matrix" not in fields:
        if "nbformat" in fields:
            raise InputError("this is a Jupyter notebook; copy the matrix to a text file")
        raise InputError(f"found no matrix: {_NEEDS_MATRIX}")
    if (kind := fields.get("kind", "code")) in list(KINDS):
        source.labels, source.own_labels = [], []
        source.add_own_labels(f"{KINDS[kind].removeprefix('a ')}:")
    elif kind != "code" and not kinds_in(str(kind)):  # a report's counterexample has "code"
        source.note(f"The key kind is {str(kind)[:40]!r}, which is none of {', '.join(KINDS)}.")
    if isinstance(fields.get("k"), int):
        source.labels.insert(0, f"k = {fields['k']}")
    used = {chosen, "subsets", "format", *(["kind"] if kind in [*KINDS, "code"] else [])}
    if not used.issuperset(keys):
        members = dict(zip(keys, _members(text), strict=True))
        source.span = members[chosen].number, members[chosen].last_number
        _take_others({key: members[key] for key in keys if key not in used}, fields, source)
    matrix, source.subsets = from_fields(fields)
    return matrix


def from_fields(fields: Mapping[str, Any]) -> tuple[Bits, list[list[int]] | None]:
    rows, subsets = fields.get("matrix"), fields.get("subsets")
    if not rows or not _is_list_of_lists(rows):
        raise InputError(_NEEDS_MATRIX)
    if subsets is not None and not _is_list_of_lists(subsets):
        raise InputError('"subsets" must be a list of lists of indices')
    check_matrix_size(len(rows), len(rows[0]))
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            raise InputError(f"row {number} has {len(row)} entries, but row 1 has {len(rows[0])}")
        if row.count(0) + row.count(1) != len(row):
            column = next(i for i, entry in enumerate(row) if entry not in (0, 1))
            place = f"the entry in row {number}, column {column + 1}"
            raise not_binary(place, json.dumps(row[column]))
    return np.array(rows, np.uint8), subsets


def to_fields(code: LinearCode) -> dict[str, Any]:
    return {"matrix": code.matrix.tolist(), "subsets": subsets_to_paper(code.cover)}


def _take_others(members: dict[str, Line], fields: Mapping[str, Any], source: Source) -> None:
    """Skip each key but a binary field. The field goes first, so that it is sure to be quoted."""
    for key in [key for key in members if _FIELD_KEY.fullmatch(key)]:
        number, text, _ = members.pop(key)
        answer = field.decide(str(fields[key]))
        if answer == "another":
            raise field.refusal("the field", number, text)
        if answer == "not understood":
            source.doubted.add(number)
            source.skip(number, text)
    for number, text, _ in members.values():
        source.skip(number, text)


def _members(text: str) -> Iterator[Line]:
    """Each key at the top level of valid JSON, with its value as it is written."""
    starts, depth, end = [], 0, 0
    for string in _STRING.finditer(text):
        depth += text.count("{", end, string.start()) - text.count("}", end, string.start())
        end = string.end()
        if string["colon"] and depth == 1:
            starts.append(string.start())
    number = text.count("\n", 0, starts[0]) + 1
    for start, end in pairwise([*starts, text.rindex("}")]):
        yield Line(number, text[start:end].rstrip(", \t\n"))
        number += text.count("\n", start, end)


def _is_list_of_lists(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, list) for item in value)
