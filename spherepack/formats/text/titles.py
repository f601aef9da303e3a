"""Tell a title from entries, and find the name that it gives to a matrix."""

import re

from .hints import assigned, kinds_in
from .names import is_remark, kind_named_by, plain

_N = r"(\d{1,9})"
# [7, 4], (7, 4, 3) or [7, 4, 2..3], but not a quantum code's [[7, 1, 3]].
PARAMETERS = re.compile(rf"(?<!\[)[\[(] *(?!0){_N} *, *{_N} *(?:, *{_N}(\.\.\d+)? *)?[\])](?!\])")
# `H = 3×7`, `3x7 logical array` or `3×7 Matrix{Int64}:`
SIZE = re.compile(rf"\s*(?:\w+ =\s*)?{_N} ?[×x] ?{_N}\b(?:[A-Za-z0-9 ]*| [A-Za-z].*:)")
BARE_SIZE = re.compile(rf"\s*(?![01] +[012]\s*$|0\d){_N} +{_N}\s*")  # 3 7, but not 1 1
# Above each panel of a wide matrix, Octave prints `Columns 1 through 6:` and R `[,1] [,2]`.
HEADING = re.compile(rf"\s*(?:Columns? |\[,){_N}(?:(?: through | and | to |\].*\[,){_N})?[:\]]?\s*")
CALL_OR_LIST = re.compile(r"[\w.]*[\[({]")  # the start of np.array(…) or of […]
DATE = re.compile(r"(?:20\d\d[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./]20\d\d)\b")  # 2024-03-01

_SETTING = re.compile(r"[\w./-]+ *[;,]*")  # what follows `n =` or `rate =`
_SPELLED_BIT = re.compile(r"(?i:\b(?:true|false)\b)|(?:0 ?\* ?)?Z\(\d+\)(?:\^0)?|[⋅·]")  # Z(2)^0
_LIST = re.compile(
    r"[\[({]\s*(?:(?:[01]\.?[,;\s]+){2}[01]|'?[01]{2,}[' ]?, *'?[01]{2})"
)  # [1, 1, 0
_INNER_LIST = re.compile(r"""(?x)  # which no title has
      [\[({<] \s* c?[\[({<] \s* '?[01](?!\d) | \bc\([01]          # array([1  and R's c(1
    | [\[({<] .* [,!)] \s* \\?[\[({|] \s* [01][.,;\s]+[01]\b      # Matrix(F, [1, 0
""")
_INDEX = re.compile(r"(?<=[\w\])])(?<!\b[Zc])[\[(][\w:+-]+(?:, *[\w:+-]+)?[\])]")  # [0] or (1, :)
_NAMES_A_PART = re.compile(r"^[gh]_?\d|\b(cont|continued|half|part)\b")  # h2, or H (continued)


def is_title(head: str, value: str) -> bool:
    """A row with a slip in it must not pass as a title, so only mostly wordy lines are titles."""
    value = value[:2000].strip()
    if _is_figure(value):
        return True
    if head and _SETTING.fullmatch(value):
        is_parameter = {"n", "k", "m", "d"}.intersection(assigned(head)[-1:])
        return bool(is_parameter) or value[:2] not in ("00", "01", "10", "11")  # or it is a word
    value = _SPELLED_BIT.sub("1", value)
    signs = [sign for sign in value if sign.isalnum()]
    if HEADING.fullmatch(value) or _INNER_LIST.search(value) or not any(map(str.isalpha, signs)):
        return False
    cells = re.findall(r"[^\s,;|\[\]()]+", value.lower())  # between separators and brackets
    if PARAMETERS.search(value) and "code" in (cell.rstrip(":.") for cell in cells):
        return True
    if _LIST.search(value) and (head or CALL_OR_LIST.match(value)):
        return False
    bits = [cell for cell in cells if cell in ("0", "1", ".")]
    digits = [sign for sign in signs if sign in "01"]
    return 2 * len(bits) < max(len(cells), 3) and 2 * len(digits) <= len(signs)


def is_statement(head: str, value: str) -> bool:
    """True of `x[0] += 1`, whose zeros and ones are indices. Otherwise it would be entries."""
    bare = _INDEX.sub("", value[:2000])
    return (head or value).lstrip()[:1].isidentifier() and is_title(head, bare)


def _is_figure(text: str) -> bool:
    """A title without words: a rule, a brace, a tool's answer, a size, a date, or [7, 4, 3]."""
    if text.rstrip("; ") in ("{", "}"):
        return True
    if not text.strip("-=*_~ ,;|\t"):
        return text not in ("-", "*", "~")
    if (found := PARAMETERS.fullmatch(text)) and text[0] == "[" and text.strip("[01, ]"):
        return int(found[1]) > 3 and int(found[3] or found[2]) > 1  # or it may be a damaged row
    return text.rstrip(";") in ("true", "false") or bool(SIZE.fullmatch(text) or DATE.match(text))


def name_in(label: str) -> str:
    """The name by which --matrix knows what stands below or beside a label, if it gives one."""
    is_heading = not is_remark(label) and label.rstrip().endswith((":", "=", "<-"))
    gives_kind = kinds_in(label) or kind_named_by(label)
    if is_heading or gives_kind or SIZE.fullmatch(label) or label.startswith("# name:"):
        return (assigned(label) or [plain(label)])[-1]
    return ""


def begins_a_matrix(remark: str, name_above: str) -> bool:
    """Between rows, a name such as `% G` does, if the rows above have a name too."""
    name = name_in(remark) if name_above else ""
    return bool(name and not _NAMES_A_PART.search(name))
