"""List the lines of a text that are no part of the matrix, no comment and not blank."""

from collections.abc import Collection, Iterable, Iterator

from ..source import Source
from . import names
from .blocks import Block
from .lines import Line, macaulay2_types


def skip_lines(text: str, statements: Iterable[Line], source: Source) -> None:
    """Quote each line as the file has it. Of a line that the matrix shares, quote the rest."""
    first, last = source.span
    parts: dict[int, list[str]] = {n: [] for n in source.doubted if first <= n <= last}
    for statement in [*statements, *macaulay2_types(text)]:
        for number, part in enumerate(statement.text.split("\n"), statement.number):
            if part.strip():
                parts.setdefault(number, []).append(part.strip())
    for number, line in _lines_numbered(text, parts):
        unread = parts[number]
        is_shared = first <= number <= last and number not in source.doubted
        is_continued = unread and line.rstrip().endswith("\\")
        source.skip(number, " … ".join(unread) if is_shared or is_continued else line)


def lines_around(block: Block, found: list[Block], sizes: list[Line]) -> Iterator[Line]:
    """The statements and the other matrices around a table or a literal."""
    read = set(sizes)
    head_above = [line for line in block.above if line.text and line.text == block.head][-1:]
    if names.is_only_a_name(block.head):
        read.update(head_above)
    elif not head_above:
        yield Line(block.body[block.rows_above_name].number, block.head)
    for each in found:
        yield from (line for line in each.above if line not in read)
        if each is not block:  # it may be the block of which one group of rows was chosen
            own = set(map(id, block.body))
            yield from (row for row in each.body if id(row) not in own)
    yield from found[-1].below


def _lines_numbered(text: str, numbers: Collection[int]) -> Iterator[tuple[int, str]]:
    """Splitting the text would copy the whole matrix."""
    start = 0
    for number in range(1, max(numbers, default=0) + 1):
        end = text.find("\n", start) + 1 or len(text)
        if number in numbers:
            yield number, text[start:end]
        start = end
