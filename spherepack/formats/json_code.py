"""A code as JSON: {"matrix": rows, "subsets": 1-based indices}."""

import json
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..codes.linear_code import LinearCode
from ..errors import InputError
from ..fast.bits import Bits
from ..numbering import subsets_to_paper
from ..system.files import parse_document
from ..system.limits import MAX_ENTRIES, MAX_LENGTH, check_matrix_size
from .entries import is_binary_field, not_binary
from .source import KINDS, Source
from .text.hints import kinds_in

_COMMENT = r"[^\S\n]*(?:#|//|%|```).*"  # a line of remark, or a Markdown fence
_FIELD_KEY = re.compile(r"(?i)q|(?:base.?)?field(?:.?(?:size|order))?")
_NEEDS_MATRIX = 'a code in JSON needs the key "matrix" at its top level, with a list of rows'


def recognise(text: str) -> bool:
    return bool(re.match(rf"(?>\s*+{_COMMENT}\n)*+\s*+\{{\s*[\"'}}]", text))


def read(text: str, source: Source) -> Bits:
    if text.count(",") > MAX_ENTRIES + 4 * MAX_LENGTH:
        raise InputError(f"the JSON is past the limit of {MAX_ENTRIES:,} entries")
    if any(mark in text for mark in ("#", "//", "%", "```")):
        source.add_own_labels(*re.findall(rf"(?m)^{_COMMENT}", text))
        text = re.sub(rf"(?m)^{_COMMENT}", "", text)
    fields = parse_document(text)
    _check_field(fields, source)
    titles = map(fields.get, ("description", "title", "type", "kind"))
    source.add_own_labels(*(title for title in titles if isinstance(title, str)))
    for key, words in fields.items():
        if isinstance(words, list) and all(isinstance(w, str) and not w.strip("01") for w in words):
            fields[key] = [list(map(int, word)) for word in words]
    names = [key for key in fields if key != "subsets" and _is_list_of_lists(fields[key] or None)]
    if names and ("matrix" not in fields or source.wanted):
        key = names[source.choose(names)]
        fields["matrix"] = fields[key]
        if key in KINDS:
            source.own_labels.append(KINDS[key].removeprefix("a "))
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


def _check_field(fields: Mapping[str, Any], source: Source) -> None:
    """An inner key may tell of another field, such as the one that a BCH code has its roots in."""
    for table in (fields, *(value for value in fields.values() if isinstance(value, dict))):
        for key in filter(_FIELD_KEY.fullmatch, table):
            shown = json.dumps(table[key], ensure_ascii=False)[:40]
            if table[key] in (None, "binary") or is_binary_field(shown):
                continue
            if table is fields and re.search(r"\d", shown) and not isinstance(table[key], list):
                raise InputError(f"the key {key!r} is {shown}, so the code is not binary")
            source.warn(f"The key {key!r} is {shown}, but the code is read as a binary one.")


def _is_list_of_lists(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, list) for item in value)
