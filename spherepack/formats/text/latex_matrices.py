"""Matrices in pasted LaTeX. Each must be one whole side of its formula."""

import re
from itertools import dropwhile

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import check_title_count
from ..source import Source
from .blocks import Block
from .lines import Line, lines_of
from .rows import matrix_of

_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"  # {…}, up to three deep
_MATRIX = re.compile(  # from \begin{array}{cc} or \begin{pmatrix} to its \end
    rf"\\begin\{{(?:(?:array|tabular)\}}\s*(?:\[\w\])?{_GROUP}|\w*matrix\*?\}}(?:\[[lcr|]+\])?)"
    r"(?P<body>(?>[^\\]++|\\(?!end\{)\\?)*+)(?P<end>\\end\{\w+\*?\})?"
)
_ROW_END = re.compile(r"\\\\(?:\[[\d.]+\w\w\])?|\\cr\b")  # \\, \\[2pt] or \cr
# What changes no entry: \hline, \toprule, or the \mathbf of \mathbf{1}.
_STYLE = re.compile(r"~|\\(?:hline|[a-z]+rule|(?:math|text|bold|bm)[a-z]*\{\s*([01])\s*\})")
# A boundary ends one side of a formula. Space changes nothing. All else is a term or a bracket.
_TOKEN = re.compile(
    r"(?P<boundary>\n\s*\n|[=,;:]|\.(?!\w)|\$(?![\^']| *\+)|\\[\[\]()]|</?math>"
    r"|(?:\\q?quad|\\\\|\n)(?=\s*(?:\w+ *&?=|\(\d+\)\s*$))"  # another formula, or a number
    r"|\\(?:sim|equiv|to|in|[a-zA-Z]*arrow|coloneqq|triangleq|item|noindent|eqno|newline)\b"
    rf"|\\(?:begin|end|caption|\w*(?:section|command)|vspace)\*?(?:{_GROUP}|\[\w+!?\])+"
    r"|\\text\w*\{[^{}]*[ :][^{}]*\}"  # this and the next are prose
    r"|(?<!= )(?<![=\w])(?!not |minus |plus |times |transposed?\b)[^\W\d_][^\W\d_A-Z]++(?![\w(\[]))"
    rf"|(?P<space>[\s~&|]|\\?[{{}}]|\\[\\,;:! ]|_(?:{_GROUP}|\w)|\\[pb]?mod *(?:2\b|\{{2\}})"
    r"|\\(?:q?quad|\w+style|\w+size|tiny|small|centering|boxed|nonumber|notag|[bB]igg?[lr]?)\b"
    rf"|\\(?:label|tag){_GROUP}|\\(?:left|right)\b\.?)|\\[A-Za-z]+(?:{_GROUP})?|\$?\S"
)
# The start of a block matrix, as in `[I |` or `\left( I,`.
_OPEN_BRACKET = re.compile(r"(?:(?<!\\)\[|\\left\(|(?<!\\)\((?=.*[,|;]\Z))[^\[\]()=$]*\Z")
# Text that goes on in the next line: an open display, an equation, or an operand or operator.
_OPEN_FORMULA = re.compile(
    r"(?:(?:\$\$|\\\[|\\begin\{[ae]\w+\*?\})(?:(?!\\\])[^$])*|\b[A-Z]\w* *= *[^\s\d$][^$\n]*"
    r"|[=$].*[-+*/^]|(?m:^) *[^\sGH](?: *[-+*])?|(?<!:)\\[a-z]+)\Z"
)
_NEARBY = 300


def cut(text: str) -> list[Block]:
    """The formula up to each matrix is its head, and all that is near it counts as titles."""
    if not _MATRIX.search(text):
        return []
    check_title_count(_MATRIX.sub("", text).count("\n"))
    lines = list(lines_of(text))
    by_number = {line.number: line.text or "~" for line in lines}  # a remark ends no paragraph
    text = "\n".join(by_number.get(number, "") for number in range(1, lines[-1].number + 1))
    blocks, start, first = [], 0, 1
    for found in _MATRIX.finditer(text):
        number = first + text.count("\n", start, found.start("body"))
        if not found["end"]:
            raise InputError(f"line {number}: the LaTeX environment is cut short")
        before = text[max(start, found.start() - _NEARBY) : found.start()]
        after = text[found.end() : found.end() + _NEARBY]
        ends = [token.end() for token in _tokens(before) if token[0] not in "[("]
        *near, head = before[: max(ends, default=0)].split("\n")
        above = [Line(n, "", remark) for n, _, remark in lines[:_NEARBY] if first <= n <= number]
        above += [Line(number, title) for title in near]
        body = [Line(number, part) for part in (before, found["body"], after)]
        blocks.append(Block("latex", above, head, body))
        check_title_count(len(blocks))
        start, first = found.end(), number + found["body"].count("\n")
    return blocks


def read(block: Block, source: Source) -> Bits:
    before, body, after = (part.text for part in block.body)
    number = block.body[0].number
    if beside := _term_beside(before, after):
        fault = f"the matrix is only part of a formula, with {beside[:40]!r} beside it"
        advice = "write it all out, or for ^T remove that and use --transpose"
        raise InputError(f"line {number}: {fault}; {advice}")
    source.labels[:0] = re.findall(r"\\caption.*", after)
    if size := re.match(r"(?:\\right|[\s\])])*_\{\s*(\d{1,9})\s*\\times\s*(\d{1,9})\s*\}", after):
        source.sizes.append((int(size[1]), int(size[2])))
    rows = []
    for row in _ROW_END.split(body):
        if cells := (plain := _STYLE.sub(r"\1", row)).strip():
            rows.append(Line(number + plain[: plain.index(cells[0])].count("\n"), cells))
        number += row.count("\n")
    return matrix_of(rows, source)


def _tokens(text: str) -> list[re.Match[str]]:
    return [token for token in _TOKEN.finditer(text) if not token["space"]]


def _term_beside(before: str, after: str) -> str:
    """Past its own brackets, the matrix must meet a boundary or a line of prose on each side."""
    left, right = _tokens(before), _tokens(after)
    while left and right and left[-1][0] in "[(" and right[0][0] in "])":
        left, right = left[:-1], right[1:]
    right = list(dropwhile(lambda token: token[0] in "])", right))
    leading = before[: left[-1].end()] if left else ""
    if bracket := _OPEN_BRACKET.search(leading):
        return bracket[0]
    is_title = "\n" in before[len(leading) :] and not _OPEN_FORMULA.search(leading)
    if left and not (left[-1]["boundary"] or (is_title and left[-1][0] not in "[(")):
        return re.split(r"[=$\n]", leading)[-1].strip()
    if right and not right[0]["boundary"]:
        line = re.split(r"(?<=.)[$\n]", after[right[0].start() :])[0]
        if not ("\n" in after[: right[0].start()] and re.match(r"\(?\w+ [a-z]{2}|[A-Z]{3}", line)):
            return line.strip()
    return ""
