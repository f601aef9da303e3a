"""Titles, remarks and statements around a matrix change neither its entries nor its kind."""

import re

import pytest
from formats.samples import sample

from spherepack import InputError, read_code
from spherepack.formats.reading import read_rows
from spherepack.formats.source import Source
from spherepack.formats.text import literals
from spherepack.formats.text.lines import Line
from spherepack.system.limits import MAX_TITLE_LINES

H = [[1, 1, 0], [0, 1, 1]]
TABLE = "1 1 0\n0 1 1\n"
LIST = "[[1, 1, 0], [0, 1, 1]]"
LATEX = r"\begin{pmatrix} 1&1&0 \\ 0&1&1 \end{pmatrix}"


@pytest.fixture
def rows(save):
    def kind_and_rows(text, kind=None):
        found = read_rows(save(text), source := Source(print), kind=kind, transpose=False)
        return source.kind, found.tolist()

    return kind_and_rows


@pytest.mark.parametrize("first", range(0, 2000, 250))
def test_a_generated_file_gives_its_matrix_or_is_refused_for_its_operator(rows, first):
    for made in map(sample, range(first, first + 250)):
        try:
            found = rows(made.text)
        except InputError:
            found = made.kind, None
        assert found == (made.kind, made.rows), made.text


@pytest.mark.parametrize(
    "title",
    [
        "Generator matrix of the Hamming code:",
        "# This is the generator matrix of a code that is not perfect",
        "% G: generator matrix",
        "# Even-weight generator matrix (rows are basis vectors)",
        "/*\n * Generator matrix\n */",
        "sage: codes.HammingCode(GF(2), 3).generator_matrix()",
        "sage: G = C.generator_matrix(); G",
        ">>> print(G.tolist())",
        "Hsiao generator matrix:",
        "My favourite generator matrix:",
        "# Step 2: Alice's double circulant generator matrix",
        "# n = 3, k = 2 generator matrix, see Table 3",
        "Let C be the code with generator matrix",
        "This file contains the generator matrix of an unknown code",
        "Generator matrix computed from the parity-check matrix:",
        "The generator matrix G for Hamming(7,4) can be written as",
        "# Generator matrix: rows are basis vectors",
        "# Generator matrix (do not edit)",
        "Gen. matrix",
        "Public generator matrix G'",
    ],
)
def test_a_title_names_the_kind(rows, title):
    assert rows(f"{title}\n{TABLE}") == ("generator", H)


@pytest.mark.parametrize(
    "remark",
    [
        "# TODO: generator matrix",
        "# generator matrix: see g.txt",
        "# the generator matrix of this code is in g.txt",
        "# generator matrix (not shown)",
        "# the generator matrix is 1 x 3",
        "# double-check the generator matrix",
        "# computed from G =",
        "# G = C.generator_matrix()",
        "# codewords: 16",
        "# list",
        "# add generator matrix",
        "# Bob has the generator matrix",
        "# cf. generator matrix",
        "# generator matrix?",
        "# generator matrix: n/a",
        "# generator matrix in g.txt",
        "# generator matrix in the appendix",
        "# next: generator matrix",
        "# build generator matrix from this",
        "# generator matrix stored separately",
        "# generator matrix satisfies G H^T = 0",
        "# the generator matrix follows from this",
        "# Derived from the Hsiao generator matrix:",
        "# H is the generator matrix of the dual",
        "# Eigen matrix",
        "# valid codewords",
        "# codewords satisfy H c = 0",
    ],
)
def test_a_mention_decides_nothing_wherever_it_stands(rows, remark):
    for text in (f"{remark}\n{TABLE}", f"1 1 0\n{remark}\n0 1 1", f"{TABLE}{remark}"):
        assert rows(text) == ("check", H)


@pytest.mark.parametrize(
    "remark", ["# H^T", "% H'", "# G^T", "# print(G)", "# H (continued)", "# h2", "```python"]
)
def test_an_aside_between_rows_begins_no_matrix(rows, remark):
    assert rows(f"1 1 0\n{remark}\n0 1 1") == ("check", H)


@pytest.mark.parametrize("second", ["# H^T", "# Hsiao parity-check matrix"])
def test_a_name_below_a_named_matrix_begins_another(read, second):
    assert read(f"# G\n1 1 1\n{second}\n{TABLE}", matrix=2) == H


@pytest.mark.parametrize("body", [TABLE, LIST, f"H = {LIST}", LATEX])
@pytest.mark.parametrize("form", ["```\n{}\n```", "~~~c++\n{}\n~~~", "{}\n```python\n```"])
def test_a_markdown_fence_is_no_line(rows, form, body):
    assert rows(form.format(body)) == ("check", H)


@pytest.mark.parametrize("text", [f"# G^T\n{TABLE}", f"Transposed: {LIST}"])
def test_a_title_that_names_a_transpose_is_noted(read, caplog, text):
    read(text)
    assert "named as a transpose" in caplog.text


@pytest.mark.parametrize("between", [",", ", ", ",\n ", "\n"])
def test_a_list_of_plain_rows_is_one_token(between):
    [token] = literals._parse(Line(1, f"[[1, 1, 0]{between}[0, 1, 1]]")).children[0].children
    assert token.type == "ROWS"


def test_the_outermost_call_of_a_command_names_the_kind(rows):
    assert rows(f"sage: LinearCode(G).parity_check_matrix()\n{TABLE}") == ("check", H)
    assert rows(f"C = LinearCode(G)\nA = {LIST}") == ("check", H)


@pytest.mark.parametrize(
    ("text", "kind", "is_noted"),
    [
        (TABLE, None, True),
        (f'{{"matrix": {LIST}}}', None, True),
        (TABLE, "check", False),
        (f"H = {LIST}", None, False),
        (f'{{"matrix": {LIST}, "subsets": [[1, 2, 3]]}}', None, False),
    ],
)
def test_a_kind_that_nobody_gave_is_noted(save, caplog, text, kind, is_noted):
    read_code(save(text), kind=kind)
    assert ("--kind generator gives a [3, 2] code" in caplog.text) == is_noted


def test_a_stated_dimension_is_compared(read, caplog):
    read(f"k = 1\nH = {LIST}")
    assert "but the code is" not in caplog.text
    read(f"n = 3, k = 2\nH = {LIST}")
    assert "gives k = 2, but the code is [3, 1]. That is its dual" in caplog.text


def test_a_code_whose_size_has_thousands_of_digits(read):
    assert read("k = 3\n" + "1" * 20_000) == [[1] * 20_000]


@pytest.mark.parametrize(
    ("text", "given", "expected"),
    [
        ("{000, 111}", None, ("codewords", ["000", "111"])),
        ("The code is {000, 111}.", None, ("codewords", ["000", "111"])),
        ("The code is {01, 10}.", None, ("codewords", ["01", "10"])),
        ("The code is {0, 1}.", None, ("codewords", ["0", "1"])),
        ("The code is {11}.", None, ("codewords", ["11"])),
        ("The codewords are {110, 011}.", None, ("codewords", ["110", "011"])),
        ("Let C_1 = {110, 011}.", None, ("codewords", ["110", "011"])),
        ("['110', '101']", None, ("check", ["110", "101"])),
        ('["110", "101"]', "codewords", ("codewords", ["110", "101"])),
        ('C := ElementsCode(["000", "111"], GF(2));', None, ("codewords", ["000", "111"])),
        ("C = {001,\n 110}", None, ("codewords", ["001", "110"])),
        ("G = {000, 111}", None, ("generator", ["000", "111"])),
        ("{000, 111}", "check", ("check", ["000", "111"])),
        ("110 101\n011 000", "codewords", ("codewords", ["110", "101", "011", "000"])),
        ("# 3 words\n110 101\n011", "codewords", ("codewords", ["110", "101", "011"])),
        ("Codewords:\n000, 111", None, ("codewords", ["000", "111"])),
    ],
)
def test_words(rows, text, given, expected):
    kind, words = rows(text, given)
    assert (kind, ["".join(map(str, word)) for word in words]) == expected


@pytest.mark.parametrize(
    "text",
    [
        f"H = {LIST}; disp(H)",
        f"H = {LIST}\n[m, n] = size(H);",
        f"H = np.array({LIST})  % 2 rows",
        "[1 1\n   0]\n[0 1\n   1]",
        "int H[2][3] =\n// by rows\n{1,1,0,0,1,1};",
        f"Warning!\n{TABLE}",
        f"n = 3, k = 1\n{LATEX}\n(1)",
        f"\\begin{{align*}}\nH &= {LATEX} \\\\\nn &= 3\n\\end{{align*}}",
    ],
)
def test_what_leaves_the_matrix_alone(read, text):
    assert read(text) == H


def test_wrapped_rows_that_could_be_matrices_are_noted(read, caplog):
    assert read("[1 1\n0 1]\n[1 0\n1 1]") == [[1, 1, 0, 1], [1, 0, 1, 1]]
    assert "as one wrapped row" in caplog.text


def test_a_single_wrapped_row_is_known_by_its_title(rows):
    text = "[4, 1, 4] Cyclic Linear Code over GF(2)\nGenerator matrix:\n[1 1\n    1 1]"
    assert rows(text) == ("generator", [[1, 1, 1, 1]])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"H = {LIST}; H[0][0] = 0", "line 1: 'H[0][0] = 0' may change"),
        (f"H = {LIST}\nrandom.shuffle(H)", "line 2: 'random.shuffle(H)' may change"),
        (f"H = {LIST}\nrow = H[0]\nrow.reverse()", "line 3: 'row.reverse()' may change"),
        (f"H = {LIST}\nTriangulizeMat(H);", "line 2: 'TriangulizeMat(H)' may change"),
        (f"{TABLE}H = H.T", "line 3: 'H = H.T' may change"),
        (f"inv_matrix({LIST})", "'inv_matrix' stands outside"),
        (f"H = np.array({LIST}) % (2) @ P", "text after it"),
        (f"{LATEX} \\nonumber \\\\ + I", "'+ I' beside it"),
        (f"H = {LIST}\ntransposed", "line 2: the matrix has text after it"),
        (f"H = P *\n# c\n{LIST}", "line 1, column 5"),
        (f"H *:= {LIST};", "line 1, column 1"),
        (f"H = {LIST}\nH %= 1", "line 2: 'H %= 1' may change"),
        ("1 1 0 /* the first\n0 1 1", "line 2: a comment /* is still open"),
        ("[[1, 1],\n [0, 1],\n\n [1, 1, 0]]", "line 4: row 3 has 3 entries"),
        (f"H += {LIST}", "line 1, column 1"),
        ("H(:, 1) = [1; 0]", "line 1, column 1"),
        (f"H = np.array({LIST}) // 2", "text after it"),
        (f"H = np.array({LIST}) % 1", "text after it"),
        ("{{1,1,0},{0,1,1}} // Map[Reverse]", "'Map' stands outside"),
        ("[[1 1] [0 0]; [0 1] [1 0]]", "these lists are blocks"),
        ("sparse([1 1], [1 1], [1 1])", "'sparse' stands outside"),
        ("H <- matrix(c(1, 1, 1))", "needs both sizes"),
        ("[" * 50 + "1" + "]" * 50, "nested too deeply"),
        ("    1 1 0\n    0 1 1\nG = 1 1 1", "line 3 begins a second matrix"),
        (f"{LATEX}\n% a remark\n * P", "'* P' beside it"),
        ("⎡1 1⎤\n...\n⎣0 1⎦", "line 3"),
        ("0f 1f\n1f 0f", "hexadecimal"),
        (f"{LATEX}.T", "part of a formula"),
        (f"null({LATEX})", "part of a formula"),
        (f"\\left[ I, {LATEX}, J \\right]", "part of a formula"),
        ("$BASE=16\n01\n10", "line 1: base 16 is not binary: '$BASE=16'"),
        ("1 2 4 5\n2 3 5\n1 3", "lists of indices"),
    ],
)
def test_what_is_refused(read, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(text)


def test_a_change_is_found_beyond_another_matrix(read):
    with pytest.raises(InputError, match=r"line 3: .* may change"):
        read(f"H = {LIST}\nG = [1 1 1]\nH = H.T", matrix="H")


@pytest.mark.parametrize("body", [TABLE, LATEX, "3 2\n2 2\n1\n1 2\n2\n", f'{{"H": {LIST}}}'])
def test_titles_have_a_limit(read, body):
    assert read("# a remark\n" * 100 + body) == H
    with pytest.raises(InputError, match="titles and remarks are past the limit of 10,000 lines"):
        read("# a remark\n" * (MAX_TITLE_LINES + 1) + body)


def test_remarks_between_rows_do_not_add_up(read):
    assert len(read("# a check\n1 1\n" * (MAX_TITLE_LINES + 1))) == MAX_TITLE_LINES + 1
