"""Choose the block to read: one of several matrices, or one group of a matrix's rows."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from ...errors import InputError
from ..source import Source
from .blocks import Block
from .titles import BARE_SIZE, HEADING, SIZE

_ONE_ROW = r"[\w.(]*[\[({][^\[\]{};]*[\])}]+[\s;]*"  # [1, 0, 1] or np.array([1, 0, 1])
_ROW_ASSIGNED = re.compile(rf"""(?x) \s* (?!Out\b)(?P<variable>\w+)
    (?: \ * [\[(] [^=]{{,40}} [\])] \ * (?::?=|<-) \s*    # H[0] =  or  H(1, :) =
      | \.\w+\( (?=[\[{{]) )                              # H.append(
    {_ONE_ROW}
""")
_HTML_TAG = re.compile(r"[01] *(</?[A-Za-z]+ */?>)")  # 1 1 0 <br />


def choose(blocks: list[Block], source: Source) -> tuple[Block, list[Block]]:
    """The block that is wanted, and those below it.

    The numbers of --matrix count the matrices if there are several, and then the groups.
    """
    first_number = len(blocks) + 1 if len(blocks) > 1 else 1
    numbers = []  # of each block's groups
    for index, block in enumerate(blocks):
        groups = _groups(block)
        numbers.append(range(first_number, first_number + len(groups)))
        first_number += len(groups)
        for number, rows in zip(numbers[-1], groups, strict=True):
            if source.wanted == str(number):
                source.wanted = None
                group = _as_block(block, rows)
                lines = f"lines {group.body[0].number} to {group.body[-1].number}"
                source.note(f"Read {lines}, one of {len(groups)} groups of rows.")
                return group, blocks[index + 1 :]

    faults = _faults(blocks)
    if not source.wanted and any(faults) and faults.count("") <= 1:  # there is nothing to choose
        raise InputError(next(filter(None, faults)))
    index = _index_wanted(blocks, source)
    if faults[index]:
        raise InputError(faults[index])
    if choices := numbers[index]:
        line = next(iter(blocks[index].remarks_between.values()))[0].number
        source.warn(
            f"Remarks part the rows into {len(choices)} groups, first at line {line}, but they are "
            f"joined and read as one matrix. --matrix N chooses a group, from {choices[0]} to "
            f"{choices[-1]}."
        )
    return blocks[index], blocks[index + 1 :]


def _index_wanted(blocks: list[Block], source: Source) -> int:
    if len(blocks) == 1:
        return source.pick([blocks[0].name]) if blocks[0].name and source.wanted else 0
    first, second = blocks[:2]
    place = f"line {(second.above or second.body)[0].number} begins a second matrix"
    titles = [line.number for line in second.above if line.text]
    if len(titles) == 1 and not second.name and first.form == second.form != "literal":
        place += f" (if line {titles[0]} is only a remark, put # before it)"
    names = [block.name or f"line {block.body[0].number}" for block in blocks]
    return source.pick(names, place=f"{place}: ")


def _groups(block: Block) -> list[slice]:
    """The rows between remarks, unless each row has its own."""
    starts = [0, *block.remarks_between]
    if len(starts) in (1, len(block.body)) or _is_surely_one_matrix(block):
        return []
    return [slice(start, end) for start, end in pairwise([*starts, len(block.body)])]


def _is_surely_one_matrix(block: Block) -> bool:
    """Headings that number the columns, one drawn frame, or a size that counts all the rows."""
    frames = sum(row.text.lstrip().startswith(("⎡", "⎛")) for row in block.body)
    sizes = [SIZE.fullmatch(line.text) or BARE_SIZE.fullmatch(line.text) for line in block.above]
    is_counted = any(size and int(size[1]) == len(block.body) for size in sizes)
    return bool(HEADING.fullmatch(block.body[0].text)) or frames == 1 or is_counted


def _as_block(block: Block, rows: slice) -> Block:
    group = replace(block, body=block.body[rows], remarks_between={}, rows_above_name=0)
    if rows.start:
        group.above, group.head = block.remarks_between[rows.start], ""
    if rows.stop < len(block.body):  # a caption below belongs to the last group
        group.below = [line for line in block.below if line.text]
    return group


def _faults(blocks: list[Block]) -> list[str]:
    """For each block, why it only looks like a matrix, if it does."""
    starts = [(block.head + block.body[0].text[:2000]) for block in blocks]
    rows = [_ROW_ASSIGNED.fullmatch(start) for start in starts]
    times = Counter(row["variable"] for row in rows if row)
    faults = []
    for block, start, row in zip(blocks, starts, rows, strict=True):
        place, fault = f"line {block.body[0].number}", ""
        if block.form == "literal" and (tag := _HTML_TAG.search(start)):
            fault = f"{place} has the HTML tag {tag[1]}; remove the tags, and keep a row to a line"
        elif row and (times[row["variable"]] > 1 or _is_made_above(row["variable"], block)):
            fault = (
                f"{place}: the rows of {row['variable']} are assigned one by one, and nothing is "
                "evaluated; write them as one list of rows, or print the result"
            )
        faults.append(fault)
    return faults


def _is_made_above(variable: str, block: Block) -> bool:
    return any(re.match(rf"\s*{variable} *(?::?=|<-)", line.text) for line in block.above)
