"""Tell a title from entries, and find the name and the kind that a title gives."""

import re

from ..source import Kind, Source

PARAMETERS = re.compile(
    r"(?<!\[)[\[(] *([1-9]\d{0,8}) *, *(\d{1,9}) *(?:, *(\d{1,9})(\.\.\d+)? *)?[\])](?!\])"
)
SIZE = re.compile(r"\s*(?:\w+ =\s*)?(\d{1,9}) ?[×x] ?(\d{1,9})\b(?:[A-Za-z0-9 ]*| [A-Za-z].*:)")
# Octave, MATLAB and R cut a wide matrix into panels, each headed by the columns that it shows.
HEADING = re.compile(
    r"\s*(?:Columns? |\[,)(\d{1,9})(?:(?: through | and | to |\].*\[,)(\d{1,9}))?[:\]]?\s*"
)
BARE_SIZE = re.compile(r"\s*(?![01] +[012]\s*$|0\d)(\d{1,9}) +(\d{1,9})\s*")

_FIGURE = re.compile(
    r"\[(?:[4-9]|[1-9]\d+), ?(?:\d+, ?)?(?:[2-9]|[1-9]\d+)\]"  # [7, 4, 3]
    r"|(?:20\d\d[-./]\d\d?[-./]\d\d?|\d\d?[-./]\d\d?[-./]20\d\d)\b.*"  # a date
    r"|[-=*_~ ,;\t]{2,}|[=_,;|]?|(?:true|false);?"  # a rule, Excel's sep=; or an answer
)
_SPELLED_BIT = re.compile(r"(?i:\b(?:true|false)\b)|(?:0 ?\* ?)?Z\(\d+\)(?:\^0)?|[⋅·]")
# Bits in a list inside other brackets are never part of a title. A list alone may be.
_INNER_LIST = re.compile(
    r"[\[({<]\s*c?[\[({<]\s*'?[01](?!\d)|\bc\([01]|[\[({<].*[,!)]\s*\\?[\[({|]\s*[01][.,;\s]+[01]\b"
)
_LIST = re.compile(r"[\[({]\s*(?:(?:[01]\.?[,;\s]+){2}[01]|'?[01]{2,}'?, *'?[01]{2})")

_SHORT = r"(?:\w+_)?(?:{})(?:[_\d]\w*|sys|std|(?i:mat|rows)\w*)?"
_NAMES: dict[Kind, str] = {
    "check": _SHORT.format("h|H[a-zXZ]?") + r"|(?i:\w*(?:parity_?check|check_?mat|pcm|parmat)\w*)",
    "generator": _SHORT.format(r"G[a-z]?|g|(?i:gen(?:erators?)?|\w*generat(?:or|ing)_?mat\w*)"),
    "codewords": _SHORT.format("words|(?i:code_?words)") + "|ElementsCode|AsS*ortedList",
}
_PHRASES: dict[Kind, str] = {
    "check": r"(?:H\W+)?(?i:(?:parity.?)?check.?matrix)(?: H\w*)?|\w*[mM]atrix +H\w?|H.matrix",
    "generator": r"(?:G\W+(?:the )?)?(?i:gen(?:erator|erating)?.?mat(?:rix)?|^generators?(?= of))"
    r"(?: G\w*)?|\w*[mM]atrix +G\w?|G.matrix|^LinearCode$",
    "codewords": r"(?i:(?:list of )?(?<!\d )code.?words(?: list|(?= of\b| ?\(|\W*$)))|\w\.list",
}
# A title may have these words around its kind. With any other, it is a remark on something else.
_DESCRIPTION = re.compile(
    r"(?i)(?:[\W\d_]|(?:[\w-]+ ){0,2}code\b|(?:\w+-\w+|\w+ic)\W*$|(?:[^gh]|an|the|its|my|our|all"
    r"|this|here|below|following|we use|is|are|be|has|with|let|consider|given|defined|generated|by"
    r"|as|follows|in|form|standard|systematic|canonical|reduced|echelon|binary|linear|cyclic|random"
    r"|extended|shortened|punctured|sparse|perfect|hamming|golay|bch|reed|muller|rm|ldpc|qr|polar"
    r"|simplex|repetition|gf|input|(?:example|rows)(?: of)?|table|figure|caption|title)(?![a-z]))*+"
)
# What follows may say whose matrix it is, but not make a sentence about it, nor name a dual.
_SUBJECT = re.compile(r"\b(?:of|for|over|used|from|taken)\b|[,(]")
_SENTENCE = re.compile(
    r"(?i)\b(?:is|are|was|has|can|will|must|should|needs?|be)\b"
    r"(?!(?: given| by| as| follows| below| the following| \w *=)*\W*$|[^(]*\))"
    r"|\b(?:see|not|todo|tbd|missing|omitted|elsewhere|later)\b|⊥|perp|null|kernel"
)
_MARKUP = re.compile(r"_\{[^{}]*[^\w{}][^{}]*\}|(?<!\^)(?<!\^\{)\\[A-Za-z]+|\\[\[(]|[{}$&]")
_VARIABLE = r"([A-Za-z]\w*+)(?:\^\\?(?:[Tt]|top)|'|\.T)?(?: *[\[(][^=]*[\])])? *"
_ASSIGNED = re.compile(rf"(?<![\w\\]){_VARIABLE}(?::?=|<-)")
_ENDS_IN_SIGN = re.compile(r"(?:=|<-)(?: *\d+[×x]\d+)?$")
# What a command shows: G, print(G), C.generator_matrix(), G := GeneratorMat(C).
_SHOWN = re.compile(
    r"(?:.*\); *|\w+ *:?= *(?=.*\())?(?:(?i:p?print|disp|display|show|latex)[( ] *)?"
    r"(?:[\w.]+(?:\(.*\))?\.)?(?!str\(|tolist\(|T\b)"
    rf"{_VARIABLE}(?:\.(?:str|tolist)\(\))?\)?(?: ?is)?"
)


def is_title(head: str, value: str) -> bool:
    """A row with a slip in it must not pass as a title, so only mostly wordy lines are titles."""
    value = value[:2000].strip()
    if _FIGURE.fullmatch(value) or SIZE.fullmatch(value):
        return True
    if head and re.fullmatch(r"[\w./-]+ *[;,]*", value):  # a setting, unless it is a word of bits
        return bool(re.search(r"\b[nkmd] *:?= *$", head)) or not re.match(r"[01]\w*[01]", value)
    value = _SPELLED_BIT.sub("1", value)
    signs = [sign for sign in value if sign.isalnum()]
    if HEADING.fullmatch(value) or _INNER_LIST.search(value) or not any(map(str.isalpha, signs)):
        return False
    if PARAMETERS.search(value) and re.search(r"(?i)\bcode\b", value):
        return True
    if _LIST.search(value) and (head or re.match(r"[\w.]*[\[({]", value)):
        return False
    cells = re.findall(r"[^\s,;|\[\]()]+", value)
    bits = [cell for cell in cells if cell in ("0", "1", ".")]
    digits = [sign for sign in signs if sign in "01"]
    return 2 * len(bits) < max(len(cells), 3) and 2 * len(digits) <= len(signs)


def name_in(label: str) -> str:
    """The name by which --matrix knows what stands below or beside a label, if it gives one."""
    text = _plain(label)
    is_heading = not is_remark(label) and label.rstrip().endswith((":", "=", "<-"))
    if not (is_heading or SIZE.fullmatch(label) or label.startswith("# name:") or kinds_in(label)):
        return ""
    names = _ASSIGNED.findall(text) if _ENDS_IN_SIGN.search(text) else []
    return str(names[-1]) if names else text


def lists_words(source: Source) -> bool:
    kinds = [source.given] if source.given else [k for x in source.labels for k in kinds_in(x)]
    return "codewords" in kinds


def kinds_in(label: str) -> list[Kind]:
    """The kinds that a name or a title gives as a whole. A mention gives none."""
    text = _plain(label)
    names = []
    if _ENDS_IN_SIGN.search(text):
        for found in _ASSIGNED.finditer(text):
            if not is_remark(label) or _DESCRIPTION.fullmatch(text[: found.start()]):
                names.append(found[1])
    elif (shown := _SHOWN.fullmatch(text)) and not (is_remark(label) and "=" in text):
        names = [shown[1]]
    return [
        kind
        for kind in _NAMES
        if any(re.fullmatch(_NAMES[kind], name) for name in names)
        or any(_is_title_of(kind, sentence) for sentence in re.split(r"[.;] +", text))
    ]


def _is_title_of(kind: Kind, sentence: str) -> bool:
    if not (phrase := re.search(rf"\b(?:{_PHRASES[kind]})\b", sentence)):
        return False
    before, after = sentence[: phrase.start()], sentence[phrase.end() :].partition(" that ")[0]
    is_described = all(map(_DESCRIPTION.fullmatch, (before, _SUBJECT.split(after)[0])))
    return is_described and not _SENTENCE.search(after)


def is_remark(label: str) -> bool:
    return label.lstrip().startswith(("#", "%", "/", "*", "(*"))


def _plain(label: str) -> str:
    text = _MARKUP.sub("", label[:300]).strip().removeprefix("(*").removesuffix("*)")
    text = re.sub(r"^[-=#%/*_~|,;\s]*(?:(?:name|type|kind): )?|\s[-=]{2,}$", "", text)
    return text.rstrip("#%/*_~|,;:. \t")
