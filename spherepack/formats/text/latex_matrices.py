"""Find the matrices in pasted LaTeX, and read their rows."""

import re

from ...errors import InputError
from ...fast.bits import Bits
from ...system.limits import check_title_count
from ..source import Source
from . import latex_formulas
from .blocks import Block
from .joins import Joins, refusal
from .latex_formulas import GROUP
from .lines import Line, lines_of
from .names import plain
from .rows import matrix_of

_MATRIX = re.compile(rf"""(?x)
    \\begin\{{ (?:
          (?:array|tabular) \}} \s* (?:\[\w\])? {GROUP}     # with its columns, such as cc|c
        | \w*matrix\*? \}} (?:\[[lcr|]+\])?                 # pmatrix, or bmatrix* with [r]
    )
    (?P<body> (?> [^\\]++ | \\(?!end\{{)\\? )*+ )           # all up to the next \end
    (?P<end> \\end\{{\w+\*?\}} )?
""")
_ROW_END = re.compile(r"\\\\(?:\[[\d.]+\w\w\])?|\\cr\b")  # \\, \\[2pt] or \cr
_DECORATION = re.compile(r"""(?x)
      ~ | \\hline | \\[a-z]+rule
    | \\(?:math|text|bold|bm)[a-z]* \{ \s* (?P<entry>[01]) \s* \}   # \mathbf{1}
""")
_SIZE = re.compile(r"""(?x)
    (?: \\right | [\s\])] )*                                    # the closing brackets
    _\{ \s* (\d{1,9}) \s* \\times \s* (\d{1,9}) \s* \}          # _{3 \times 7}
""")
_SYMBOL = re.compile(r"(\w+) *=$")  # the P of `where $P =`
_CAPTION = re.compile(r"\\caption.*")
_ONE_MARK = r"""
      [\s$&~.,;()\[\]{}] | \\[\[\]()\\,;!]
    | \\(?:left|right|q?quad)\b | \\(?:begin|end|label)\{[\w:*-]+\}
"""
_MARKUP = rf"(?>{_ONE_MARK})*+"
# A line that says nothing, or only a name: \[ \mathbf{H}_1 = \left(
_FRAME = re.compile(
    rf"(?x) {_MARKUP} (?: (?:\\\w+\{{)? \w (?:\}}?_\{{?\w+)? [}}\ &]* = )? {_MARKUP}"
)

_NEARBY = 300  # how many characters on each side of a matrix are looked at
_FIRST_LINES = 300  # in which a remark counts as a title


def cut(text: str) -> list[Block]:
    """A block for each matrix. Its body is the text before it, its rows, and the text after it."""
    if not _MATRIX.search(text):
        return []
    check_title_count(_MATRIX.sub("", text).count("\n"))
    lines = list(lines_of(text))
    text = _without_remarks(lines)
    remarks = [Line(line.number, "", line.remark) for line in lines[:_FIRST_LINES]]

    blocks = []
    last_end, last_number = 0, 1  # the place and the line where the last matrix ended
    for matrix in _MATRIX.finditer(text):
        number = last_number + text.count("\n", last_end, matrix.start("body"))
        if not matrix["end"]:
            raise InputError(f"line {number}: the LaTeX environment is cut short")
        before = text[max(last_end, matrix.start() - _NEARBY) : matrix.start()]
        after = text[matrix.end() : matrix.end() + _NEARBY]
        before, after, join = latex_formulas.without_identity(before, after)

        *titles, head = latex_formulas.without_opening_brackets(before).split("\n")
        above = [remark for remark in remarks if last_number <= remark.number <= number]
        above += [Line(number, title) for title in titles]
        rows = Line(number, matrix["body"])
        first = number - before.count("\n") - text.count("\n", matrix.start(), matrix.start("body"))
        body = [Line(first, before), rows, Line(rows.last_number, after)]
        blocks.append(Block("latex", above, head, body, join=join, environment=matrix))
        check_title_count(len(blocks))
        last_end, last_number = matrix.end(), rows.last_number
    return blocks


def read(block: Block, source: Source) -> Bits:
    """The matrix must be one whole side of its formula."""
    before, body, after = block.body
    if term := latex_formulas.term_beside(before.text, after.text):
        fault = f"the matrix is only part of a formula, with {term[:40]!r} beside it"
        advice = "write it all out, or for ^T remove that and use --transpose"
        raise InputError(f"line {body.number}: {fault}; {advice}")
    source.span = before.last_number, body.last_number
    if block.join and not source.has_last_word:
        raise refusal(Line(body.number, block.join))
    _take_join(block, source)
    source.labels = _CAPTION.findall(after.text) + source.labels
    if size := _SIZE.match(after.text):
        source.sizes.append((int(size[1]), int(size[2])))
    return matrix_of(_rows(body), source)


def lines_around(block: Block) -> list[Line]:
    """The lines outside the environment, apart from those that only frame a formula."""
    assert block.environment
    text, (start, end) = block.environment.string, block.environment.span()
    size = _SIZE.match(text, end, end + _NEARBY)
    last = block.body[-1].number + (size[0].count("\n") if size else 0)
    lines = [
        *enumerate(text[:start].split("\n"), 1),
        *enumerate(text[size.end() if size else end :].split("\n"), last),
    ]
    return [Line(number, line) for number, line in lines if not _FRAME.fullmatch(line)]


def _take_join(block: Block, source: Source) -> None:
    """A formula near the matrix P, such as G = [I | P], may make it a mere part."""
    if not (symbol := _SYMBOL.search(plain(block.head))):
        return
    before, _, after = block.body
    joins = Joins(symbol[0], {symbol[1]}, source)
    for line in (before, after):
        joins.in_prose(line, refuses=True)


def _without_remarks(lines: list[Line]) -> str:
    """Each line keeps its number. A lone remark leaves a ~, as a blank line ends a paragraph."""
    texts = [""] * lines[-1].number
    for line in lines:
        texts[line.number - 1] = line.text or "~"
    return "\n".join(texts)


def _rows(body: Line) -> list[Line]:
    """Each row that has cells, with the number of the line on which they begin."""
    rows, number = [], body.number
    for row in _ROW_END.split(body.text):
        text = _DECORATION.sub(r"\g<entry>", row)
        if cells := text.strip():
            leading_space = text[: text.index(cells[0])]
            rows.append(Line(number + leading_space.count("\n"), cells))
        number += row.count("\n")
    return rows
