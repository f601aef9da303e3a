"""Decide the field that a file states. Every reader asks here."""

import re
from typing import Literal

from ..errors import InputError
from .source import shortened

CONSTRUCTOR = r"(?:galois\.)?(?:GF|FiniteField|GaloisField|Integers|IntegerModRing|Zmod)"
_FIELD = re.compile(rf"""(?xi)
    (?: {CONSTRUCTOR} | F | ZZ? | order )? [\ _/=({{]*
    (?P<base> \d{{1,18}} ) (?: \.0 )?
    (?: \ * (?: \^ | \*\* | , ) \ * (?P<degree> [1-9]\d{{,8}} ) )?    # 2^4, or Magma's 2, 4
    [\ )}}]*
""")


def decide(name: str) -> Literal["binary", "another", "not understood"]:
    """Only a text that is, as a whole, the name or the order of a field is understood.

    >>> [decide(name) for name in ("GF(2^1)", "F_3", "2**4", "2.1", "GF(2), see section 3")]
    ['binary', 'another', 'another', 'not understood', 'not understood']
    """
    if name == "binary":
        return "binary"
    found = _FIELD.fullmatch(name)
    if not found or int(found["base"]) < 2:
        return "not understood"
    return "binary" if (found["base"], found["degree"] or "1") == ("2", "1") else "another"


def refusal(name: str, number: int, line: str) -> InputError:
    return InputError(f"line {number}: {name} is not binary: {shortened(line)!r}")
