"""Cut a text into blocks: a name, the titles and remarks around it, and a body."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from ...errors import InputError
from ...system.limits import check_title_count
from . import tables, titles
from .lines import Line, lines_of, refuse_switches

Form = Literal["table", "bracketed rows", "literal", "latex"]

_BITS = r"(?:[01][ ,;]+){2}[01]"
_GROUP = rf"[(\[{{](?!{_BITS}|[01]{{2}}[01]+,)[^()\[\]{{}}:]*[)\]}}]"
_SIGN = r"(?<![-+*/^&|!<>=~%@.:]):?=(?!=)|<-|:(?= *[\w.]*[\[({])|(?<=code) is(?= \{)"
# All up to the last sign of assignment before the entries, as in `int H[3][7] =`.
_HEAD = re.compile(rf"(?:\s*[^\W\d](?:(?:(?!{_BITS})[^()\[\]{{}}=]|{_GROUP})*?(?:{_SIGN}))+\s*)?")
_PROMPT = re.compile(r"\A\s*(?:(?:[a-z]{3,}(?::\d+)?)?>+|sage:|In ?\[\d+\]:=?|i\d+ :)")
_UNFINISHED = re.compile(r"(?:(?:=|<-).*|^\s*\w\w? *)(?:(?<!<)[-+*/^&~]|\B!|[-+*] \.\.\.)$|\w *@$")
_BAD_WORD = re.compile(r"\s*+\d\w{,20}")  # such as 0f, which is no title below a row
_NAMES_A_ROW = re.compile(r"\W*[gh]_?\d")
_NEXT_STATEMENT = re.compile(r";(?<=[\])}];);* *(?=[A-Za-z])")
_RULE = re.compile(r"[\s,;|]*|(?=.*--)[-+|:\[\] ]*")
_BRACKETED_ROW = re.compile(r"\s*(?:\[[^\[\];]*+\]|\([^()\[\];]*+\)|\{[^{};]*+\})[\s,;]*\.?")
_BRACKET = re.compile(r"[\[{<(](?<!Z\()")
# Most lines of a large file are like this, and need no closer look.
_PLAIN = re.compile(r"[ \t]*+(?:[01][01 \t,;.]*+|\[[01][ ,][01 ,]*+\])")


@dataclass
class Block:
    form: Form
    above: list[Line]
    head: str  # the name with its type and sign
    body: list[Line]
    below: list[Line] = field(default_factory=list)  # as far as the next body
    rows_above_name: int = 0

    @property
    def name(self) -> str:
        labels = [self.head, *(line.text or line.remark for line in reversed(self.above))]
        return next(filter(None, map(titles.name_in, labels)), "")


def cut(text: str, *, lists_words: bool) -> list[Block]:
    blocks = [Block("literal", [], "", [])]  # stands for the start of the text
    is_open = False  # whether the last block may take more rows
    count = 0  # of the titles above it
    for line in _statements(lines_of(text)):
        last, (head, value) = blocks[-1], _split(line.text)
        may_be_words = lists_words and _PLAIN.fullmatch(value)
        is_size = line.number == 1 and titles.BARE_SIZE.fullmatch(line.text) and not may_be_words
        is_bad_word = is_open and _BAD_WORD.fullmatch(line.text)
        if is_size or (_is_title(head, value) and not is_bad_word):
            last.below.append(line)
            check_title_count(count + len(last.below))
            is_name = titles.name_in(line.remark) and not _NAMES_A_ROW.match(line.remark)
            is_open = is_open and not (line.text or is_name)
            continue
        form = _form(value)
        is_next_row = is_open and form == last.form != "literal"
        if is_next_row and not head:
            refuse_switches(last.below)
            last.body.append(line)
            last.below.clear()
            continue
        block = Block(form, last.below, head, [line._replace(text=" " * len(head) + value)])
        if is_next_row and not last.below:
            _take_rows_above_name(last, block)
        nearest = next((title.text for title in reversed(last.below) if title.text), "")
        if not head and not _split(nearest)[1]:
            block.head = nearest  # the name has a line of its own
        blocks.append(block)
        is_open, count = True, count + len(last.below) + 1
        check_title_count(count)
    return [block for block in blocks if block.body]


def _is_title(head: str, value: str) -> bool:
    if not head and _PLAIN.fullmatch(value):
        return False
    return titles.is_title(head, value)


def _split(text: str) -> tuple[str, str]:
    head = _HEAD.match(text, 0, 500)
    assert head
    return head[0], text[head.end() :]


def _form(value: str) -> Form:
    if not _BRACKET.search(value) or tables.is_drawn(value):
        return "table"
    return "bracketed rows" if _BRACKETED_ROW.fullmatch(value) else "literal"


def _take_rows_above_name(table: Block, block: Block) -> None:
    """Maple, like people, puts `H :=` beside the middle row."""
    rows, start, number = table.body, len(table.body), block.body[0].number
    aligned = re.compile(rf" {{{len(block.head)}}}\S").match
    while start and rows[start - 1].number == number - 1 and aligned(rows[start - 1].text):
        start, number = start - 1, number - 1
    if start or not table.head:
        block.above = block.above if start else table.above
        block.rows_above_name = len(rows) - start
        table.body, block.body = rows[:start], rows[start:] + block.body


def _statements(lines: Iterator[Line]) -> Iterator[Line]:
    """Inside brackets, and after an operator, a line break ends nothing."""
    for line in lines:
        if _PLAIN.fullmatch(line.text):
            yield line
            continue
        text = "" if _RULE.fullmatch(line.text) else line.text
        text = _PROMPT.sub(lambda prompt: " " * len(prompt[0]), text).rstrip(" ")
        head, value = _split(text)
        brackets = ("([{<", ")]}>") if re.match(r"\s*(?:<|\w+Code<)", value) else ("([{", ")]}")
        goes_on = value.endswith(tuple("([{<,|=")) or (head and re.match(r"[\w.]*[\[({]", value))
        # A title may leave a bracket open by a slip.
        depth = _depth(value, *brackets) if goes_on or not _is_title(head, value) else 0
        parts, last, tail = [text], line, text
        while (depth > 0 or _UNFINISHED.search(tail[-500:])) and (following := next(lines, None)):
            refuse_switches([following])
            parts += ["\n" * (following.number - last.number), following.text]
            depth += _depth(following.text, *brackets)
            last, tail = following, following.text or tail
        if depth > 0:
            raise InputError(f"line {line.number}: the brackets do not match, or it is cut short")
        first, *others = _NEXT_STATEMENT.split("".join(parts))
        if first or line.remark:
            yield Line(line.number, first, "\n".join(dict.fromkeys([line.remark, last.remark])))
        yield from (Line(last.number, other) for other in others)


def _depth(text: str, opening: str, closing: str) -> int:
    return sum(map(text.count, opening)) - sum(map(text.count, closing))
