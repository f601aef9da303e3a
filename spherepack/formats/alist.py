"""The alist format: the two sizes, the weights, then where the ones are, from both sides."""

import re
from itertools import chain

import numpy as np

from ..errors import InputError
from ..fast.bits import Bits
from ..system.limits import check_matrix_size, check_title_count
from .entries import Array
from .source import Source

_TITLES = r"(?>[^\S\n]*+(?:[^\s0-9].*)?\n)*+"  # lines that begin with no digit
_PAIR = r"[^\S\n]*([0-9]+)[^\S\n]+([0-9]+)[^\S\n]*(?:[#%].*)?\n"  # 7 3, and perhaps a remark
_HEAD = re.compile(rf"({_TITLES}){_PAIR}{_TITLES}{_PAIR}")
_ABOVE_1 = re.compile(r"(?m)^[01 \t]*+[2-9]")  # a line that is no row of bits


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
    below = text[head.end() : head.end() + 999].split("\n")[:4]
    two_columns = all(len(line.split()) in (0, 2) for line in below)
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
    source.take_titles(head[1].split("\n"))

    numbers = np.fromstring(body, np.int64, sep=" ")
    greatest, numbers = numbers[2:4].tolist(), numbers[4:]
    lines = re.findall(r"(?m)^.*\d.*", body)[2:]
    # A reduced alist leaves out the second side, and may leave out the weights.
    if len(lines) == first and max((len(line.split()) for line in lines), default=0) <= greatest[0]:
        weights = np.array([sum(int(x) > 0 for x in line.split()) for line in lines], np.int64)
        matrix = _from_lists(weights, numbers[numbers > 0], second, "first")
    else:
        matrix = _with_weights(numbers, first, second)
    found = [int(matrix.sum(axis=axis).max(initial=0)) for axis in (1, 0)]
    if sorted(found) != sorted(greatest):
        source.note(f"The alist gives its greatest weights as {greatest}, but they are {found}.")

    # Writers disagree on which size comes first. A parity-check matrix is usually wide.
    matrix, unit = (matrix, "rows") if first < second else (matrix.T, "columns")
    reading = f"Read the alist's first number as the count of {unit}: {len(matrix)} rows"
    source.note(f"{reading} and {matrix.shape[1]} columns. --transpose reads it the other way.")
    return matrix


def _with_weights(numbers: Array, first: int, second: int) -> Bits:
    weights, others, lists = np.split(numbers, [first, first + second])
    lists = lists[lists > 0]  # zeros are padding
    ones, again = sum(weights.tolist()), sum(others.tolist())
    if len(numbers) < first + second or len(lists) not in (ones, 2 * ones) or ones != again:
        announced = f"its weights announce {ones} + {again} indices"
        raise InputError(f"the alist is cut short or damaged: {announced}, but {len(lists)} follow")
    matrix = _from_lists(weights, lists[:ones], second, "first")
    mirrored = _from_lists(others, lists[ones:], first, "second").T if len(lists) > ones else matrix
    if (differing := matrix != mirrored).any():
        one, other = divmod(int(differing.argmax()), second)
        pair = f"list {one + 1} of the first half and list {other + 1} of the second"
        raise InputError(f"the halves of the alist disagree: {pair} do not both name each other")
    if (wrong := matrix.sum(axis=0) != others).any():
        raise InputError(f"index {wrong.argmax() + 1} is not in as many lists as its weight says")
    return matrix


def write(matrix: Bits) -> str:
    weights = [matrix.sum(axis=axis).tolist() for axis in (0, 1)]
    lists = ((line.nonzero()[0] + 1).tolist() or [0] for line in chain(matrix.T, matrix))
    lines = chain([list(matrix.shape[::-1]), list(map(max, weights)), *weights], lists)
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def _from_lists(weights: Array, indices: Array, width: int, half: str) -> Bits:
    owners = np.repeat(np.arange(len(weights), dtype=np.int32), weights)
    if (outside := indices > width).any():
        place = f"list {owners[outside.argmax()] + 1} of the alist's {half} half"
        raise InputError(f"{place} holds index {indices[outside.argmax()]}, above the size {width}")
    matrix = np.zeros((len(weights), width), np.uint8)
    matrix[owners, indices - 1] = 1
    if (short := matrix.sum(axis=1) != weights).any():
        raise InputError(f"list {short.argmax() + 1} of the alist's {half} half repeats an index")
    return matrix
