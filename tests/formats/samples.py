"""Files made at random from a known matrix: a dialect, with titles, remarks and slips around it."""

import random
import re
import textwrap
from typing import NamedTuple

import numpy as np


class Sample(NamedTuple):
    text: str
    kind: str
    rows: list | None  # None if the text does not mean these rows any more


def table(rows, separator=" ", left="", right="", cells="01"):
    return "\n".join(left + separator.join(cells[bit] for bit in row) + right for row in rows)


def nested(rows, brackets="[]", between=", ", cells="01"):
    left, right = brackets
    return left + table(rows, ", ", left, right, cells).replace("\n", between) + right


def flat(rows, between=", "):
    return table(rows, ",").replace("\n", between)


def size(rows, between=", "):
    return f"{len(rows)}{between}{len(rows[0])}"


def columns(rows):
    return np.transpose(rows).tolist()


def wrapped(text, width=30):
    return "\n".join(textwrap.fill(x, width, subsequent_indent="    ") for x in text.split("\n"))


def names(rows, separator):
    return separator.join(f"c{j}" for j in range(len(rows[0])))


def labelled(rows, separator, label="{}", first=0):
    lines = enumerate(table(rows, separator).split("\n"), first)
    return "\n".join(label.format(i) + separator + line for i, line in lines)


def panels(rows, heading, show):
    parts = [(j, [row[j : j + 4] for row in rows]) for j in range(0, len(rows[0]), 4)]
    return "\n".join(heading(j + 1, j + len(part[0])) + "\n" + show(part) for j, part in parts)


def octave_heading(first, last):
    return f" Columns {first} through {last}:\n" if first < last else f" Column {first}:\n"


def r_heading(first, last):
    return "    " + "".join(f" [,{j}]" for j in range(first, last + 1))


def framed(rows):
    lines = table(rows, "  ", "⎢", "⎥").split("\n")
    lines[0], lines[-1] = f"⎡{lines[0][1:-1]}⎤", f"⎣{lines[-1][1:-1]}⎦"
    return f"\n⎢{' ' * (len(lines[0]) - 2)}⎥\n".join(lines)


def beside_the_middle(rows, name):
    lines = table(rows, "  ", "[", "]").split("\n")
    heads = [f"{name} := " if i == len(rows) // 2 else " " * (len(name) + 4) for i in range(99)]
    return "\n".join(map(str.__add__, heads, lines))


def latex(rows, environment="pmatrix", options=""):
    body = table(rows, " & ").replace("\n", " \\\\\n")
    return f"\\begin{{{environment}}}{options}\n{body}\n\\end{{{environment}}}"


GAP = ("0*Z(2)", "Z(2)^0")
BREAK = ",\n  "

# Each takes the rows and a name, which it may leave out. « and » enclose the matrix as a value.
DIALECTS = {
    "spaces": lambda m, x: table(m),
    "digits": lambda m, x: table(m, ""),
    "csv": lambda m, x: table(m, ","),
    "tabs": lambda m, x: table(m, "\t"),
    "decimal commas": lambda m, x: table(m, ";", cells=("0,0", "1,0")),
    "quoted": lambda m, x: table(m, ",", cells=('"0"', '"1"')),
    "booleans": lambda m, x: table(m, ",", cells=("FALSE", "TRUE")),
    "savetxt": lambda m, x: table(m, cells=("0.000e+00", "1.000e+00")),
    "header": lambda m, x: names(m, ",") + "\n" + table(m, ","),
    "lettered": lambda m, x: ";".join("abcdefghijklm"[: len(m[0])]) + "\n" + table(m, ";"),
    "excel": lambda m, x: "sep=,\n" + table(m, ","),
    "pandas": lambda m, x: f",{names(m, ',')}\n{labelled(m, ',')}",
    "markdown": lambda m, x: f"|{names(m, '|')}|\n|---|---|\n{table(m, ' | ', '| ', ' |')}",
    "gap display": lambda m, x: table(m, left=" ", cells=".1"),
    "gap continued": lambda m, x: re.sub(r"(?m)^(.{8})(?=.)", "\\1\\\\\n", table(m, left=" ")),
    "octave": lambda m, x: f"{x} =\n\n{table(m, '   ', '   ')}",
    "octave panels": lambda m, x: f"{x} =\n\n{panels(m, octave_heading, table)}",
    "matlab display": lambda m, x: f"{x} = {size(m, '×')}\n\n{table(m, '  ', '  ')}",
    "julia display": lambda m, x: f"{size(m, '×')} Matrix{{Int64}}:\n{table(m, '  ', ' ')}",
    "r display": lambda m, x: panels(m, r_heading, lambda p: labelled(p, " ", "[{},]", 1)),
    "macaulay2": lambda m, x: "o1 =" + table(m, " ", "     | ", " |")[4:],
    "sympy pretty": lambda m, x: framed(m),
    "maple display": beside_the_middle,
    "sage": lambda m, x: f"«{table(m, ' ', '[', ']')}»",
    "magma wrapped": lambda m, x: f"«{wrapped(table(m, ' ', '[', ']'), 12)}»",
    "list": lambda m, x: f"«{nested(m)}»",
    "list, wrapped": lambda m, x: f"{x} = «{wrapped(nested(m))}»",
    "tuples": lambda m, x: f"{x} = «{nested(m, '()', BREAK)}»",
    "strings": lambda m, x: f"{x} = «{[''.join(map(str, row)) for row in m]}»",
    "numpy print": lambda m, x: f"«{np.array2string(np.array(m), 20)}»",
    "numpy repr": lambda m, x: f"«{np.array_repr(np.array(m, bool), 50)}»",
    "numpy": lambda m, x: f"{x} = «np.array({nested(m, between=BREAK)}, dtype=np.uint8)»",
    "numpy mod 2": lambda m, x: f"{x} = «np.array({nested(m)}) % 2»",
    "galois": lambda m, x: f"«GF({nested(m, between=BREAK)}, order=2)»",
    "sympy": lambda m, x: f"«Matrix([\n{nested(m, between=BREAK)[1:]})»",
    "sage source": lambda m, x: f"sage: {x} = «matrix(GF(2), {nested(m)})»",
    "matlab": lambda m, x: f"{x} = «[{table(m).replace(chr(10), '; ')}]»;",
    "matlab lines": lambda m, x: f"{x} = «[\n{table(m, left='  ')}\n]»;",
    "matlab continued": lambda m, x: f"{x} = «[{table(m).replace(chr(10), '; ...' + chr(10))}]»;",
    "magma flat": lambda m, x: f"{x} := «Matrix(GF(2), {size(m)}, [{flat(m, BREAK)}])»;",
    "magma space": lambda m, x: f"{x} := «KMatrixSpace(GF(2), {size(m)}) ! [{flat(m)}]»;",
    "gap": lambda m, x: f"gap> {x} := «{nested(m, between=BREAK)} * Z(2)»;;",
    "gap print": lambda m, x: f"«{nested(m, between=BREAK, cells=GAP)}»",
    "mathematica": lambda m, x: f"{x} = «{nested(m, '{}', BREAK)}»;",
    "maple": lambda m, x: f"{x} := «<{flat(m, '; ')}>»;",
    "c": lambda m, x: f"int {x}[{size(m, '][')}] = «{nested(m, '{}', BREAK)}»;",
    "r by rows": lambda m, x: f"{x} <- «matrix(c({flat(m, BREAK)}), nrow={len(m)}, byrow=TRUE)»",
    "r by columns": lambda m, x: f"{x} <- «matrix(c({flat(columns(m))}), {size(m)})»",
    "latex": lambda m, x: f"«{latex(m)}»",
    "latex formula": lambda m, x: f"\\[ \\mathbf{{{x}}} = «{latex(m, 'bmatrix')}». \\]",
    "latex array": lambda m, x: f"$${x} = «\\left[{latex(m, 'array', '{c|c}')}\\right]»$$",
}
TITLES = {
    "check": ["Parity-check matrix:", "Parity check matrix of the code", "The matrix H is"],
    "generator": [
        "Generator matrix:",
        "Generator matrix of the Hamming code:",
        "This is the generator matrix of a shortened code",
        "A systematic generator matrix for our code",
        "The code has the following generator matrix:",
        "Golay code generator matrix (standard form)",
        "The generator matrix G is",
    ],
}
PLAIN_TITLES = ["My code", "Example 3.1", "BCH(15,7)", "2024-03-01", "Made on Monday (draft"]
REMARKS = [
    "TODO: add the generator matrix",
    "orthogonal to every row of the generator matrix",
    "the generator matrix is in g.txt",
    "generator matrix of this code is not needed",
    "see the parity-check matrix in the appendix",
    "first parity check",
    "compare with G",
    "G = null(H)",
    "all codewords have even weight",
    "16 codewords",
    "row 2",
    "1 0 1 was here",
    "checked (twice",
    "don't edit; it's generated ...",
    "3 rows, 50% ones",
]
HARMLESS = ["print({x})", "n = 7", "r = rank({x});", "C = LinearCode({x})", "true"]
BEFORE = ["!", "~", "-", "1 - ", "P * ", "P @ ", "not ", "2*", "P *\n"]
AFTER = ["'", ".T", "^T", " + I", " * P", " % 2 @ P", "[1:]", " - 1", "\n * P", ".transpose()"]
AROUND = ["transpose({})", "Transpose[{}]", "null({})", "({}) + 1", "[{}, I]"]
CHANGES = ["{x} = {x}.T", "{x}(1, 1) = 0;", "{x}[0] ^= 1", "{x}.pop()", "B = {x}\nB[0][0] = 1"]


def sample(seed):
    draw = random.Random(seed)
    width = draw.randint(5, 13)
    rows = [[draw.getrandbits(1) for _ in range(width)] for _ in range(draw.randint(3, 5))]
    kind = draw.choice(["check", "check", "generator"])
    name = draw.choice(["A", "H" if kind == "check" else "G"])
    text = DIALECTS[dialect := draw.choice(list(DIALECTS))](rows, name)
    is_named = bool(re.search(rf"\b{name}\b", text))
    is_latex = "\\begin" in text
    mark = "%" if is_latex else draw.choice(["#", "%", "//"])

    if "«" in text and draw.random() < 0.3:
        text, rows = _changed(text, name if is_named and not is_latex else "", draw), None
    elif not is_latex and draw.random() < 0.15:
        text += "\n" + draw.choice(HARMLESS).format(x=name)
    lines = text.replace("«", "").replace("»", "").split("\n")
    if (kind == "generator" and not (is_named and name == "G")) or draw.random() < 0.2:
        lines.insert(0, draw.choice(["", f"{mark} "]) + draw.choice(TITLES[kind]))
    if draw.random() < 0.3:
        lines.insert(0, draw.choice(PLAIN_TITLES))
    for _ in range(draw.choice([0, 1, 1, 2, 3])):
        place, remark = draw.randint(0, len(lines)), f"{mark} {draw.choice(REMARKS)}"
        is_continued = place and lines[place - 1].endswith(("\\", "...")) and not is_latex
        if is_continued or (dialect == "maple display" and 0 < place < len(lines)):
            continue
        if place and draw.random() < 0.4 and mark not in lines[place - 1]:
            lines[place - 1] += f"  {remark}"
        else:
            lines.insert(place, draw.choice([remark, remark, remark, ""]))
    return Sample(draw.choice(["\n", "\r\n"]).join(lines) + draw.choice(["", "\n"]), kind, rows)


def _changed(text, name, draw):
    start, value, end = re.split("[«»]", text)
    # Anywhere else, % begins a remark.
    endings = [after for after in AFTER if "%" not in after or value.endswith((")", "]]"))]
    signs = [sign for sign in BEFORE if sign != "~" or "\\begin" not in value]  # TeX's space
    changed = [
        start + draw.choice(signs) + value + end,
        start + value + draw.choice(endings) + end,
        start + draw.choice(AROUND).format(value) + end,
    ]
    if name:
        changed.append(f"{text}\n{draw.choice(CHANGES).format(x=name)}")
    return draw.choice(changed)
