"""Part each line of a text from its remark."""

import re
from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ..entries import not_binary

MAX_NESTING = 32  # of brackets


class Line(NamedTuple):
    number: int
    text: str  # has line breaks in it where a bracket stayed open
    remark: str = ""

    @property
    def last_number(self) -> int:
        return self.number + self.text.count("\n")


_COMMENT_SIGN = re.compile(r"#|%|//|/\*(?!\.)|\(\*(?!\S)")  # but not those of dir/*.txt or f(*x)
_CLOSING = {"/*": "*/", "(*": "*)"}
_OPERATOR = re.compile(r"""(?x)
      % [^%\s]+ % | %=(?=\ )                # R's %*%, and Python's %=
    | (%%?|//) \ * \d+\b (?!\ +[\w×]|-by)   # % 2, but not % 2 rows
    | (%%?|//) \ * [\w.()\[\]]+ \ *[@*+]    # % q @ P
""")
_POSTFIX = re.compile(r"// *[A-Z]\w+(?= *(?:[\[@/;]|\(\*|$))")  # Mathematica's // Transpose
_LABELS_NAME = re.compile(r"#[,;] *[A-Za-z]")  # the header #,a,b
_ERROR_CELL = re.compile(r"#N/A|#[A-Z][A-Z/0]+[!?](?! +[A-Za-z])|#+(?=[,;])")  # #REF! or ###
_PERCENTAGES = re.compile(r'(?<=\d)%"?[,;\t ]+"?[\d.]+%')  # 0%, 100%
_CONTINUED = re.compile(r"(?<![A-Ya-z\\])\\ *$")  # by GAP, even after Z; not C:\codes\ or \\
_SWITCH = re.compile(r"(#\s*if\w* +\w+|%\{)\s*")  # C's #if 0, and MATLAB's %{
_FENCE = re.compile(r"\s*(?:```+|~~~+) ?(?:[a-z][\w+#-]*)?\s*")  # Markdown's ```python
_QUOTED_DECIMAL = re.compile(r'(?<=,)"(\d+),(\d+)"|"(\d+),(\d+)"(?=,)')  # "1,0" among cells
_BLANKS = str.maketrans(dict.fromkeys('"`\xa0\u202f\u2009\u200b\ufeff', " "))
_STEPS = bytes.maketrans(b"([{<)]}>", b"\1\1\1\1\xff\xff\xff\xff")  # +1 and -1
_NO_BRACKETS = bytes(set(range(256)) - set(b"([{<)]}>"))
# Macaulay2 ends a matrix with `o1 : Matrix`, and has the sizes above that and the field below.
_MACAULAY2 = re.compile(r"(?m)^[ Z]++(\d+)[ Z]++(\d+) *\n *o\d+ : Matrix.*(?:(\n) +2 +2 *$)?")


def lines_of(text: str) -> Iterator[Line]:
    """The lines that hold something. Quotes count as spaces."""
    if ": Matrix" in text:
        text = _MACAULAY2.sub(r"# rows: \1 # columns: \2\n\3", text)
    first, kept, open_comment = 1, "", ""
    unread = deque([*text.split("\n"), ""])  # a line that was joined to others is then freed
    for number in range(1, len(unread) + 1):
        line, remark = unread.popleft(), ""
        if open_comment or "#" in line or "%" in line or "/" in line or "*" in line:
            line, remark, open_comment = _parted(open_comment + line, number)
        if "\\" in line and (backslash := _CONTINUED.search(line)):
            kept += line[: backslash.start()]
            continue
        kept += line
        if '"' in kept or "`" in kept or "~" in kept or not kept.isascii():
            kept = "" if _FENCE.fullmatch(kept) else _QUOTED_DECIMAL.sub(r"\1\3.\2\4", kept)
            kept = kept.translate(_BLANKS)
        if remark or (kept and not kept.isspace()):
            yield Line(first, kept.rstrip(" "), remark)
        first, kept = number + 1, ""
    if open_comment:
        raise InputError(f"line {number - 1}: a comment {open_comment}is still open at the end")


def macaulay2_types(text: str) -> Iterator[Line]:
    """The lines that name a matrix's ring, of which `lines_of` keeps only the sizes."""
    if ": Matrix" in text:
        for found in _MACAULAY2.finditer(text):
            yield Line(text.count("\n", 0, found.start()) + 2, found[0].split("\n")[1])


def _parted(line: str, number: int) -> tuple[str, str, str]:
    """The text, the remark, and the sign of a comment that goes on in the next line."""
    remark, has_operator = "", False
    start = 1 if _LABELS_NAME.match(line) else 0
    while sign := _COMMENT_SIGN.search(line, start):
        start, closing = sign.start(), _CLOSING.get(sign[0])
        if cell := _ERROR_CELL.match(line, start) or _PERCENTAGES.match(line, start):
            shown = "a percentage" if sign[0] == "%" else cell[0]
            raise not_binary(f"a cell in line {number}", shown)
        if end := _end_of_operator(line, start, has_operator):
            start, has_operator = end, True
        elif closing and (end := line.find(closing, sign.end()) + 2) > 1:
            remark += line[start:end]
            line = line[:start] + " " * (end - start) + line[end:]
        else:
            return line[:start], remark + line[start:], f"{sign[0]} " if closing else ""
    return line, remark, ""


def _end_of_operator(line: str, start: int, follows_one: bool) -> int:
    """After a value, % and // may be operators. Where they begin a remark, this is 0."""
    before = line[max(0, start - 100) : start].strip()
    is_value = follows_one or before.endswith((")", "]]"))
    is_update = before.isidentifier() and line.startswith("%=", start)
    operator = (is_value or is_update) and _OPERATOR.match(line, start)
    postfix = (follows_one or before.endswith("}}")) and _POSTFIX.match(line, start)
    return found.end() if (found := operator or postfix) else 0


def check_nesting(line: Line, *, with_angles: bool = False) -> None:
    """Among statements, < and > are no brackets."""
    dropped = _NO_BRACKETS if with_angles else _NO_BRACKETS + b"<>"
    brackets = line.text.encode("ascii", "ignore").translate(_STEPS, dropped)
    if np.frombuffer(brackets, np.int8).cumsum(dtype=np.int32).max(initial=0) > MAX_NESTING:
        fault = f"the brackets are nested too deeply, past the limit of {MAX_NESTING} levels"
        raise InputError(f"line {line.number}: {fault}")


def refuse_switches(lines: list[Line]) -> None:
    for line in lines:
        if _SWITCH.fullmatch(line.remark):
            raise InputError(f"line {line.number} may switch rows off; keep only those that count")
