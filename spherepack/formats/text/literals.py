"""A matrix in a programming language. literal.lark says what is read."""

import re
from importlib import resources
from itertools import pairwise, zip_longest
from typing import Any, NamedTuple

import numpy as np
from lark import Lark, Token, Tree, UnexpectedInput

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import MAX_ENTRIES, MAX_LENGTH, check_matrix_size
from .. import field
from ..entries import Size, scatter
from ..source import Source
from . import calls, rows
from .hints import lists_words
from .lines import MAX_NESTING, Line, check_nesting

_GRAMMAR = resources.files(__package__).joinpath("literal.lark").read_text("utf-8")
_BUILDER = rf"BUILDER: /(?:\w+\.)*(?:{calls.AROUND_A_LITERAL})(?=\s*\()/i"
_PARSER = Lark(f"{_GRAMMAR}\n{_BUILDER}\n", parser="lalr")
_PLACED = re.compile(r"\(\s*(\d{1,9}),\s*(\d{1,9})\s*\)\s*=\s*(\d{1,9})\s*[,}]")  # (1, 2) = 1,
_CODE = re.compile(r"\b(C[_\d]*|[Cc]ode)\W*$")  # `C_1 =` or `Code:`
_DECLARED = re.compile(r"\[ *(\w*) *(?:\]\[|(\*)) *(\w*) *\]")  # C's H[3][7] or H[3*7]
_DOTS = re.compile(r"\.\.\.(?:(?<=[01]...)|(?<=[01][ ,]...)|(?<=[01], ...)) *\n")  # 1 0 ...
_DEGREE = re.compile(r", *([2-9]|1\d) *\)\W*$")  # the end of MATLAB's gf(H, 4)
_MODULUS = re.compile(r"% *[3-9]\b")
_BULK = ("RUN", "ROWS", "PLACES")  # the tokens that hold entries
_MAX_DEPTH = 2 * MAX_NESTING  # of the tree, to which operators such as `% 2` add


class _Value(NamedTuple):
    rows: list[Line]
    flat: str = ""  # how a flat list opens; a list of rows has nothing here


def read(body: Line, head: str, source: Source) -> Bits:
    tree = _parse(body)
    value = _value(tree, body.number - 1, 0)
    tokens = [t for t in tree.scan_values(bool) if isinstance(t, Token) and t.type not in _BULK]
    del tree  # it holds another copy of the entries
    _take_field(tokens, body, source)
    for token in tokens:
        if token.type in ("BUILDER", "KEYWORD", "MAGMA"):
            _take_call(token.rstrip("< "), source)
    size, by_columns = _layout(tokens, head, value)
    if (declared := _DECLARED.search(head)) and declared[2]:
        size = _oriented(size, value, source)
    source.sizes.append(size)
    run = value.rows[0]
    if value.flat == "places":
        return _from_places(run, size)
    if not value.flat:
        return rows.matrix_of(value.rows, source)
    if head.rstrip().endswith(("code is", "words are")):  # as in our reports; {0, 1} has two words
        source.is_set_of_words = True
        return rows.matrix_of(rows.pieces(run, rows.WORD), source)
    words = rows.words_in([run])
    # Without quotes, braces or a leading zero, 110 may be a number.
    has_zero = any(word.text[0] == "0" for word in words)
    if words[1:] and (value.flat == "{" or "'" in run.text or has_zero or lists_words(source)):
        # Without the zero word or the name of a code, words in braces may be rows.
        is_code = _CODE.search(head) or any("1" not in word.text for word in words)
        source.is_set_of_words = value.flat == "{" and bool(is_code)
        return rows.matrix_of(words, source)
    if size != (None, None) or re.search(r"\w \w+\[", head) or (by_columns and "matrix" in tokens):
        # One size alone counts the rows in Sage and R, and the columns in Magma.
        if not (size[1] or (size[0] and (value.flat == "c(" or "nrow" in "".join(tokens)))):
            raise InputError("a flat list needs both sizes as numbers; or bracket each row")
        return _from_flat(run, size, by_columns)
    # A single list has a row to a line, as in MATLAB, unless Magma's title says that it wrapped.
    is_wrapped = any(re.match(r"\[\d+, 1[,\]].* Code", label) for label in source.labels)
    lines = [run] if is_wrapped else rows.split_rows(run)
    if lines[1:] and lines[0].text.rstrip().endswith(","):
        source.note("Read each line of the list as a row. For one row, put it on one line.")
    return rows.matrix_of(lines, source)


def _take_field(tokens: list[Token], body: Line, source: Source) -> None:
    """A ring that no line has bound is in doubt, and so is the field of a matrix taken mod 3."""
    stated: list[str] = [token for token in tokens if token.type == "FIELD"]
    if "gf" in tokens and (degree := _DEGREE.search(body.text[-40:])):
        stated.append(f"GF(2^{degree[1]})")
    for name in stated:
        if field.decide(name) == "another":
            raise field.refusal(name, body.number, body.text)
    source.doubted.update(body.number + (x.line or 1) - 1 for x in tokens if x.type == "RING")
    if _MODULUS.search(body.text[-40:]):
        source.doubted.add(body.last_number)


def _take_call(name: str, source: Source) -> None:
    """A constructor or a keyword such as `check_matrix=` may say what the matrix is."""
    kind = calls.CONSTRUCTORS.get(name.rpartition(".")[2].lower())
    # Sage's and Magma's LinearCode take G, but ours takes H.
    if kind and not any("spherepack" in label for label in [*source.labels, name]):
        source.constructors.append((kind, name))
    source.labels.append(name)
    if name.endswith("="):
        source.own_labels.append(name)


def _oriented(factors: Size, value: _Value, source: Source) -> Size:
    """A product such as H[7*3] does not say which factor counts the rows. The lines may."""
    if not value.flat:
        return factors[::-1] if len(value.rows) == factors[1] else factors
    run = value.rows[0]
    widths = [len(line.replace(",", " ").split()) for line in run.text.split("\n") if line.strip()]
    total, (first, second) = sum(widths), factors
    if not (first or second):
        return factors
    first, second = first or total // (second or 1), second or total // (first or 1)
    if first * second != total or first == second:
        return first, second
    if len(set(widths)) == 1 and widths[0] in (first, second):
        if widths[0] == first:
            source.note(f"Read {second} rows of {first}, as the lines are, for {first}*{second}.")
        return len(widths), widths[0]
    doubt = f"{first}*{second} does not say which factor counts the rows, and nor do the lines"
    advice = f"put each row on a line of its own, or declare it as [{second}][{first}]"
    if first > second or not factors[1]:
        raise InputError(f"line {run.number}: the size {doubt}; {advice} or [{first}][{second}]")
    source.warn(f"The size {doubt}. It is read as {first} rows; if that is wrong, {advice}.")
    return first, second


def _parse(body: Line) -> Tree[Token]:
    check_nesting(body, with_angles=True)
    if dots := _DOTS.search(body.text):
        number = body.number + body.text.count("\n", 0, dots.start())
        raise InputError(
            f"line {number} ends in '...' within a row. If MATLAB continues the row there, join "
            "its lines and drop the dots; if they stand for entries, print the whole matrix"
        )
    if body.text.count("[") + body.text.count("{") > MAX_LENGTH + _MAX_DEPTH:
        raise InputError(f"line {body.number}: the matrix is past the limit of {MAX_LENGTH:,} rows")
    try:
        return _PARSER.parse(body.text)
    except UnexpectedInput as error:
        start, number = error.pos_in_stream or 0, body.number + error.line - 1
        rows.refuse_if_left_out(Line(number, body.text[start : start + 3]))
        shown = re.findall(r"\.?\w[\w.]*|[^\s%/]|$", body.text[start : start + 20])[0]
        side = "after" if re.search(r"[01]\.?\s*[\])}>]", body.text[:start]) else "before"
        raise InputError(
            f"line {number}, column {error.column}: the matrix has text {side} it: {shown!r} "
            "stands outside what is read: entries in brackets, and calls that only build a matrix"
        ) from None


def _value(tree: Tree[Any], offset: int, depth: int) -> _Value:
    if depth > _MAX_DEPTH:
        raise InputError(f"line {offset + 1}: over {_MAX_DEPTH} calls and operators are nested")
    tokens = [child for child in tree.children if isinstance(child, Token)]
    parts = [_value(x, offset, depth + 1) for x in tree.children if isinstance(x, Tree)]
    if not parts:
        if not tokens or tokens[-1].type not in _BULK:
            raise InputError(f"line {offset + 1}: a call has no list of entries")
        bulk = tokens[-1]
        bulk.value = ""  # a token is its own text, so this is a second copy of the entries
        run = Line(offset + (bulk.line or 0), bulk)
        if tree.data == "rows":
            return _Value(rows.pieces(run, "[01][01, ]*"))
        if tree.data == "angles" and ";" not in run.text:
            return _adjoined([column.split(",") for column in run.text.split("|")], run.number)
        flat = "places" if tree.data == "places" else tokens[0].value
        return _Value(rows.split_rows(run)) if ";" in run.text else _Value([run], flat)
    first = parts[0].rows[0]
    if tree.data == "angles":
        return _adjoined([[row.text for row in part.rows] for part in parts], first.number)
    if len(parts) == 1 and not (tree.data == "nested" and parts[0].flat):
        return parts[0]
    marks = [token for token in tokens if token in (",", ";")]
    if tree.data != "stacked" and _are_blocks(parts, marks):
        why = f"line {first.number}: these lists are blocks, or columns in MATLAB and Julia"
        raise InputError(f"{why}; write one list of rows, with commas in and between them")
    return _Value([row for part in parts for row in part.rows])


def _are_blocks(parts: list[_Value], marks: list[Token]) -> bool:
    """Lists in a list are rows, unless they stand side by side as only MATLAB's blocks do."""
    lines = [part.rows[0] for part in parts]
    beside = [a.number + a.text.count("\n") == b.number for a, b in pairwise(lines)]
    if sum(beside) > len(marks) and (marks or not all(beside) or "," in lines[0].text):
        return True
    return len(set(marks[: len(parts) - 1])) > 1 or any(p.flat in ("", "places") for p in parts)


def _adjoined(columns: list[list[str]], number: int) -> _Value:
    return _Value([Line(number, ", ".join(row)) for row in zip_longest(*columns, fillvalue="?")])


def _layout(tokens: list[Token], head: str, value: _Value) -> tuple[Size, bool]:
    """The size that the statement gives, and whether a flat list fills the columns, as in R."""
    sizes: dict[str, list[int | None]] = {"row": [], "col": [], "": []}
    if declared := _DECLARED.search(head):
        sizes[""] += [int(n) if re.fullmatch(r"\d{1,9}", n) else None for n in declared.group(1, 3)]
    for token in tokens:
        if token.type in ("SIZE", "SHAPE"):
            axis = token[1:4] if token.startswith("n") else ""
            sizes[axis] += map(int, re.findall(r"\d+", token))
        elif token.type == "MAGMA":  # it gives the length alone
            sizes[""].append(1 if value.flat else None)
    in_r = value.flat == "c("
    by_rows = any(token.type == "BY_ROW" and re.search("[T1]", token) for token in tokens)
    if in_r and len(sizes[""]) == 3:
        by_rows = bool(sizes[""].pop())
    if sum(map(len, sizes.values())) > 2:
        raise InputError(f"line {value.rows[0].number}: more than two sizes stand by the matrix")
    spare = iter(sizes[""])
    height, width = (next(iter(sizes[axis] or spare), None) for axis in ("row", "col"))
    return (height, width), in_r and not by_rows


def _from_flat(run: Line, size: Size, by_columns: bool) -> Bits:
    height, width = size
    check_matrix_size(height or 1, width or 1)
    spaced = run._replace(text=run.text.replace(",", " "))
    per_row = width if width and not by_columns else MAX_ENTRIES
    bits = np.frombuffer(bytearray(rows.bits_of(spaced, " ", 0, per_row)), np.uint8)
    shape = height or len(bits) // (width or 1), width or len(bits) // (height or 1)
    if shape[0] * shape[1] != len(bits):
        raise InputError(f"the sizes make {shape[0]} x {shape[1]}, but {len(bits)} entries follow")
    check_matrix_size(*shape)
    return bits.reshape(shape, order="F" if by_columns else "C")


def _from_places(run: Line, size: Size) -> Bits:
    if stray := _PLACED.sub("", run.text[1:]).strip():
        raise InputError(f"{stray[:20]!r} is not of the form (row, column) = value")
    places = zip(*(map(int, entry) for entry in _PLACED.findall(run.text)), strict=True)
    return scatter((size[0] or 0, size[1] or 0), *places)
