"""The one list of calls that are taken to only read a matrix, for literals and later statements."""

import re

from ..source import Kind

# These make a code from a matrix, and so say what the matrix is.
CONSTRUCTORS: dict[str, Kind] = {
    "checkmatcode": "check",
    "from_parity_check_matrix": "check",
    "generatormatcode": "generator",
    "linearcode": "generator",
    "elementscode": "codewords",
}
# These give the same matrix in another type, so they may stand around a literal.
_CONVERTERS = (
    r"(?:bit|sparse|immutable|dense|mutable|binary|gf2|cs[rc]|coo|bsr|lil|dok|dia|as|[kr]|_)*"
    r"(?:matrix|array|mat)(?:space|form|\{\w+\})?",
    r"\w*tensor|dataframe|structure|rbind|constant|vstack|ascontiguousarray|list",
    r"g?f2?|bool|logical|double|(?:u?int|float)\d*",
    r"sparse(?!\(\[[^\[\]]*\],)",  # with several lists, it takes indices
)
# These give the whole matrix again, or its transpose.
_KEEPERS = (*_CONVERTERS, r"transpose|transposedmat|tolist|mod")
# These print or measure the matrix, or compute something new from it.
_READERS = (
    r"p?print\w*|disp(?:lay)?|show|str",
    r"size(?:of)?|shape|len(?:gth)?|n(?:row|col)s?|dim\w*|sum|dot",
    r"null\w*|(?:generator|(?:parity)?_?check|transposed)_?mat(?:rix)?|gen2par|syndtable",
    r"\w*(?:rank|code|distance|weight|kernel|radius|perfect)\w*",
)

KEYWORDS = {"return", "assert", "print", "for", "in", "if", "elif", "else", "while", "and", "or"}
AROUND_A_LITERAL = "|".join([*CONSTRUCTORS, *_CONVERTERS, "blockcode", "print", "display"])


def is_known(name: str) -> bool:
    return name in KEYWORDS or keeps_the_matrix(name) or only_measures(name)


def keeps_the_matrix(name: str) -> bool:
    return bool(re.fullmatch("|".join(_KEEPERS), name, re.IGNORECASE))


def only_measures(name: str) -> bool:
    is_reader = re.fullmatch("|".join([*CONSTRUCTORS, *_READERS]), name, re.IGNORECASE)
    return bool(is_reader) and not keeps_the_matrix(name)
