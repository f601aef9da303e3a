"""The alist format: the two sizes, the weights, then where the ones are, from both sides.

A reduced alist leaves out the second side, and may leave out the weights.
"""

import re

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_matrix_size, check_title_count
from .entries import spell_numbers
from .source import Source

_TITLES = r"(?:[^\S\n]*+(?:[^\s0-9].*)?\n)*+"
_PAIR = r"[^\S\n]*([0-9]+)[^\S\n]+([0-9]+)[^\S\n]*(?:[#%].*)?\n"
_HEAD = re.compile(rf"({_TITLES}){_PAIR}{_TITLES}{_PAIR}")
_ABOVE_1 = re.compile(r"(?m)^[01 \t]*+[2-9]")


def recognise(text: str) -> bool:
    """Two lines of two numbers, which neither are nor announce rows of a binary matrix."""
    head = _HEAD.match(text)
    if not head or re.search(r"[\[(]\s*[01]", head[1]):
        return False
    if not _ABOVE_1.search(text, head.end(1)):  # strings of bits, two to a line
        return False
    if max(map(len, head.groups()[1:])) > 18:
        return True
    first, second, *weights = map(int, head.groups()[1:])
    two_columns = all(
        len(line.split()) in (0, 2) for line in text[head.end() :][:999].split("\n")[:4]
    )
    return max(weights) > 1 or (max(first, second) > 1 and not two_columns)


def read(text: str, source: Source) -> Bits:
    if not (head := _HEAD.match(text)):
        raise InputError("an alist file must begin with two lines of two numbers")
    body = re.sub(r"[#%].*", "", text[head.end(1) :])
    if stray := re.search(r"[^0-9 \t\n]+|[0-9]{19}", body):
        line = head[1].count("\n") + body.count("\n", 0, stray.start()) + 1
        raise InputError(f"line {line}: {stray[0][:20]!r} is not a count or an index")
    first, second = int(head[2]), int(head[3])
    check_matrix_size(min(first, second), max(first, second))

    check_title_count(head[1].count("\n"))
    for number, title in enumerate(head[1].split("\n"), 1):
        source.labels.append(title)
        if title.strip()[:1] not in "#%":
            source.skip(number, title)

    numbers = np.fromstring(body, np.int64, sep=" ")
    greatest, numbers = numbers[2:4].tolist(), numbers[4:]
    lines = re.findall(r"(?m)^.*\d.*", body)[2:]
    if len(lines) == first and max((len(line.split()) for line in lines), default=0) <= greatest[0]:
        weights = np.array([sum(map(bool, map(int, line.split()))) for line in lines], np.int64)
        matrix = _from_lists(weights, numbers[numbers > 0], second, "first")
    else:
        matrix = _with_weights(numbers, first, second)
    found = [int(matrix.sum(axis=axis).max(initial=0)) for axis in (1, 0)]
    if sorted(found) != sorted(greatest):
        source.note(f"The alist gives its greatest weights as {greatest}, but they are {found}.")

    # Writers disagree on which size comes first. A parity-check matrix is usually wide.
    matrix = matrix if first < second else matrix.T
    source.note(
        f"Read the alist's first number as the count of {'rows' if first < second else 'columns'}: "
        f"{matrix.shape[0]} rows and {matrix.shape[1]} columns. --transpose reads it the other way."
    )
    return matrix


def _with_weights(numbers: NDArray[np.int64], first: int, second: int) -> Bits:
    first_weights, second_weights, lists = np.split(numbers, [first, first + second])
    lists = lists[lists > 0]  # zeros are padding
    ones = sum(first_weights.tolist())
    if (
        len(numbers) < first + second
        or len(lists) not in (ones, 2 * ones)
        or ones != second_weights.sum()
    ):
        raise InputError(
            f"the alist is cut short or damaged: its weights announce {ones} + "
            f"{second_weights.sum()} indices, but {len(lists)} follow"
        )
    matrix = _from_lists(first_weights, lists[:ones], second, "first")
    if len(lists) == ones:
        if (wrong := matrix.sum(axis=0) != second_weights).any():
            raise InputError(
                f"index {wrong.argmax() + 1} is not in as many lists as its weight says"
            )
    elif (
        differing := matrix != _from_lists(second_weights, lists[ones:], first, "second").T
    ).any():
        one, other = divmod(int(differing.argmax()), second)
        raise InputError(
            f"the halves of the alist disagree: list {one + 1} of the first half and "
            f"list {other + 1} of the second do not both name each other"
        )
    return matrix


def write(matrix: Bits) -> str:
    column_weights, row_weights = matrix.sum(axis=0).tolist(), matrix.sum(axis=1).tolist()
    head = [
        matrix.shape[::-1],
        (max(column_weights), max(row_weights)),
        column_weights,
        row_weights,
    ]
    lists = (
        (line.nonzero()[0] + 1).tolist() or [0] for side in (matrix.T, matrix) for line in side
    )
    return "".join(spell_numbers(line) + "\n" for lines in (head, lists) for line in lines)


def _from_lists(
    weights: NDArray[np.int64], indices: NDArray[np.int64], width: int, half: str
) -> Bits:
    if weights.max(initial=0) > width:
        raise InputError(f"the alist gives a weight of {weights.max()}, above the size {width}")
    owners = np.repeat(np.arange(len(weights), dtype=np.int32), weights)
    if (outside := indices > width).any():
        raise InputError(
            f"list {owners[outside.argmax()] + 1} of the alist's {half} half holds index "
            f"{indices[outside.argmax()]}, above the size {width}"
        )
    matrix = np.zeros((len(weights), width), np.uint8)
    matrix[owners, indices - 1] = 1
    if (short := matrix.sum(axis=1) != weights).any():
        raise InputError(f"list {short.argmax() + 1} of the alist's {half} half repeats an index")
    return matrix
