"""The name in a label, and the short list of whole names that say for certain what a matrix is.

A label is any text that stands by a matrix: a title, a remark, a command, or `H =`.
"""

import re
from functools import cache

from ..source import LETTERS, Kind

_WHOLE_NAMES: dict[Kind, tuple[str, ...]] = {
    "check": ("H", "H matrix", "matrix H", "check mat", "check matrix", "parity check matrix"),
    "generator": (
        "G",
        "G matrix",
        "matrix G",
        "generator mat",
        "generator matrix",
        "generator rows",
    ),
    "codewords": ("codewords", "list of codewords"),
}

_TEX = re.compile(r"""(?x)
      _\{ [^{}]* [^\w{}] [^{}]* \}                      # _{3 \times 7}, but not _{1}
    | (?<!\^)(?<!\^\{) \\[A-Za-z]+ | \\[\[(] | [{}$&]   # \mathbf, but not ^\perp
""")
_BRACKETED = re.compile(r"[\[(][^\[\]()]*[\])]")  # (3 x 7), with no brackets inside
_SIZE = re.compile(r"\( *\d+ *[×x,] *\d+ *\)")  # (3 x 7)
_PRINTER = re.compile(r"(?i)^(p?print|disp|display|show|latex)[( ]")  # print(
_DECLARATION = re.compile(r"""(?x)
      (?:\w+\ +)* (?P<array>\w+) \ * (?:\[[\w\ *]*\])+                # int H[3][7]
    | (?: .*[>\]]\ | (?:const|let|var)\ +(?!\w+\ \w) )? \ *           # int[][] H  or  const H
      (?:\w+\.)* (?P<variable>\w+) (?:\ *:\ [\w.]+(?:\[.*\])?)?       # self.H  or  H: list
""")
WORD = re.compile(r"\b[^\W\d]\w*")
COMMAND = re.compile(r"\s*(\w+ *:?= *)?(?P<call>[\w.]+\(.*\));*")  # G := GeneratorMat(C);
TRANSPOSED = re.compile(r"(\^[Tt]|\^\\top|\^\\intercal|'|\.T)(?=[ :=]*$)")  # the end of H^T =
LAST_SIGN = re.compile(r"=( *\d+[×x]\d+)?$")  # of `H =`, or of MATLAB's `H = 3×7`


def kind_named_by(label: str) -> Kind | None:
    """The kind, if the label's name as a whole is on the list.

    Hyphens, spaces and the case of words do not count. A lone letter must be a capital.

    >>> [kind_named_by(label) for label in ("# G-Matrix", "int H[3][7] =", "g_parity =", "H^T =")]
    ['generator', 'check', None, None]
    """
    return _kinds_by_name().get(_folded(_name_in(label)))


def is_only_a_name(head: str) -> bool:
    """True of `int H[3][7] =` and of `H:`, but not of `Over GF(3), H =`."""
    name = plain(head).removesuffix("=").strip()
    says_more = "=" in name or " [" in name  # as `q = 3; H` and `A ternary [7, 4] H` do
    return bool(kind_named_by(head) or _DECLARATION.fullmatch(name)) and not says_more


def without_tex(text: str) -> str:
    return _TEX.sub("", text)


def plain(label: str) -> str:
    """A label without its markup, its comment signs and a key such as Octave's `name:`."""
    text = without_tex(label[:300]).strip().removeprefix("(*").removesuffix("*)")
    text = text.replace("<-", "=").replace(":=", "=").lstrip("-=#%/*_~|,; \t").partition(" ==")[0]
    key, _, value = text.partition(": ")
    return (value if key in ("name", "type", "kind") else text).rstrip("-#%/*_~|,;:. \t")


def is_remark(label: str) -> bool:
    return label.lstrip().startswith(("#", "%", "/", "*", "(*"))


def shown(label: str) -> str:
    """What a label shows: G for `G (4 x 7)` or `print(G)`, and C.list for `words = C.list()`."""
    text = plain(label).rpartition(");")[2].strip()
    if (command := COMMAND.fullmatch(text)) and not is_remark(label):
        text = command["call"]
    return unbracketed(_PRINTER.sub("", text)).rstrip(") ")


def unbracketed(text: str) -> str:
    while _BRACKETED.search(text):
        text = _BRACKETED.sub("", text)
    return text


@cache
def _kinds_by_name() -> dict[str, Kind]:
    """A name in words may end in its letter, as `Generator matrix G` does."""
    kinds = {}
    for kind, names in _WHOLE_NAMES.items():
        for name in names:
            kinds[_folded(name)] = kind
            if name.endswith("matrix"):
                kinds[_folded(name + LETTERS[kind])] = kind
    return kinds


def _name_in(label: str) -> str:
    text = plain(label)
    if LAST_SIGN.search(text):
        text = text.partition("=")[0].strip()
        if not is_remark(label) and (declared := _DECLARATION.fullmatch(text)):
            return declared["array"] or declared["variable"]
    elif not is_remark(label) and (COMMAND.fullmatch(text) or " " not in text):
        path = shown(label).removesuffix(".str").removesuffix(".tolist")
        if path.replace(".", "").isidentifier():
            return path.rpartition(".")[2]
    return _SIZE.sub("", text)


def _folded(name: str) -> str:
    joined = re.sub(r"[-‐‑–_\s]", "", name)
    return joined if len(joined) == 1 else joined.casefold()
