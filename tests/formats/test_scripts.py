"""A later statement is refused if its form shows a change to the matrix, and otherwise quoted."""

import re

import pytest
from formats.samples import table
from support import HAMMING_7

from spherepack import InputError

H = [[1, 1, 0], [0, 1, 1]]
SCRIPT = f"H = {H}\n"


@pytest.mark.parametrize(
    "later",
    [
        "end",
        "};",
        "hold on",
        "x = shuffle(y)\nx[0] += 1",
        "@njit\ndef syndrome(x):\n    return np.dot(H, x) % 2\ns = syndrome(y)\nplot(s)",
        'def syndrome(H, x):\n    """Apply the matrix H to x."""\n    return H @ x',
        "for _ in range(3):\n    pass",
        "m, n = H.shape\nfor i in range(n):\n    print(H[0][i], sep=x)",
        "n = size(H, 2); patterns = de2bi(0:2^n-1, n);",
        "C := CheckMatCode(H, GF(2));\nAutomorphismGroup(C);",
        "A = np.array(H, dtype=int)",
        'print("H =", H)',
        "if H[0][0] == 1:\n    quit()",
        "int syndrome(int *x, int i) {\n  int s;\n  for (int j = 0; j < 3; j++)\n"
        "    s ^= H[i][j] & x[j];\n  return s;\n}",
    ],
)
def test_skipped_with_a_note(read, caplog, later):
    assert read(SCRIPT + later) == H
    assert "Skipped line 2:" in caplog.text


@pytest.mark.parametrize(
    "later",
    [
        "del H[0]",
        "H[0][0]++;",
        "H, x = x, H",
        "np.dot(P, Q, out=H)",
        "Transpose(~H);",
        "B = H.T\nB[0] = 0",
        "for row in H:\n    row.reverse()",
        "def f():\n    H.pop()",
        "void f() {\n  int *p = H[0];\n  p[0] = 0;\n}",
        "_.pop()",
        "ans(1, 1) = 0",
    ],
)
def test_refused_as_it_may_change_the_matrix(read, later):
    with pytest.raises(InputError, match="may change the matrix"):
        read(SCRIPT + later)


@pytest.mark.parametrize(
    "later",
    [
        "R = rref(H)",
        "clear H",
        "x = scramble(H)",
        "print(H.pop())",
        "print(H[0][0] = 0)",
        "np.array(H, copy=False).sort()",
        "rows = [H]\nrows[0].pop()",
        "B = np.asarray(H)\nB.fill(0)",
        "B = H + []\nB[0].reverse()",
        "x = [row.reverse() for row in H]",
        "def f(rows=H):\n    rows.pop()",
        "def f():\n    return H\nf().pop()",
        "exec('H.pop()')",
    ],
)
def test_what_only_a_run_could_tell_is_quoted_and_fails_a_gate(read, caplog, later):
    assert read(SCRIPT + later) == H
    assert all(line.strip() in caplog.text for line in later.split("\n"))
    with pytest.raises(InputError, match="line 2 was not read"):
        read(SCRIPT + later, strict=True)


@pytest.mark.parametrize("later", ["* P", ".T", "@ P", "[::k]", "B = H\n  .reverse()"])
def test_refused_as_it_continues_the_expression(read, later):
    with pytest.raises(InputError, match="has text after it"):
        read(SCRIPT + later)


@pytest.mark.parametrize("later", ["H[0] = [1, 1, 1]", "H(1, :) = [1 1 1]", "+ [1, 1, 1]", "- 1"])
def test_choosing_a_matrix_hides_no_change_to_it(read, later):
    with pytest.raises(InputError, match="line 2"):
        read(SCRIPT + later, matrix=1)


@pytest.mark.parametrize(
    "text",
    [
        f"{SCRIPT}H = [[1, 1, 1], [1, 0, 0]]",
        f"{SCRIPT}B = np.hstack([H, [[1, 1], [0, 1]]])",
        f"{SCRIPT}The dual (from H):\n. 1 1",
        f"Out[1]= {H}\nOut[2]= [[1, 1, 1], [1, 0, 0]]",
    ],
)
def test_a_later_matrix_and_its_title_change_nothing(read, text):
    assert read(text, matrix=1) == H


@pytest.mark.parametrize(
    "last", ["nan,nan,nan", "x,y,z", "OlI", "and then 1", "nan", "err,err,error"]
)
def test_a_damaged_last_row_is_no_statement(read, last):
    with pytest.raises(InputError, match="could be a damaged row"):
        read(f"1,1,0\n0,1,1\n{last}")


@pytest.mark.parametrize(
    "last",
    [
        "updated: 2011-10-01",
        "Last change on 10.11.2010 at 10:15",
        "Page 1 of 2",
        "Copyright 2001",
        "This table is kept by our library",  # as many words as a row has entries
    ],
)
def test_the_foot_of_a_page_is_no_damaged_row(read, last):
    assert read(f"{table(HAMMING_7)}\n\n{last}") == HAMMING_7


@pytest.mark.parametrize(
    "last", ["the last row is this one: 1 0 1 1", "x1x0x1x1x", "a b c d e f g"]
)
def test_a_damaged_last_row_of_a_wider_table(read, last):
    with pytest.raises(InputError, match="could be a damaged row"):
        read(f"{table(HAMMING_7)}\n{last}")


@pytest.mark.parametrize(
    "form",
    [
        "namespace a {{\nnamespace b {{\n{}\n}}\n}}  // namespace a",
        "int main(void)\n{{\n  {}\n  return 0;\n}}",
        "class Codes {{\n  {}\n}};",
    ],
)
def test_a_matrix_inside_a_scope(read, form):
    assert read(form.format("int H[2][3] = {{1, 1, 0},\n {0, 1, 1}};")) == H


@pytest.mark.parametrize(
    "text",
    [
        "H(1, :) = [1 1 0];\nH(2, :) = [0 1 1];",
        "H[0] = np.array([1, 1, 0])\nH[1] = np.array([0, 1, 1])",
        "H = []\nH.append([1, 1, 0])\nH.append([0, 1, 1])",
    ],
)
@pytest.mark.parametrize("matrix", [None, 2])
def test_rows_that_are_assigned_one_by_one(read, text, matrix):
    with pytest.raises(InputError, match="rows of H are assigned one by one"):
        read(text, matrix=matrix)


def test_a_lone_row_among_several_lists_is_doubted(read, caplog):
    read("a = [1, 1, 0]\nb = [0, 1, 1]", matrix="b")
    assert "only one row" in caplog.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("int H[3*2] = {\n1, 1, 0,\n0, 1, 1};", H),
        ("int H[2*3] = {\n1, 0,\n1, 1,\n0, 1};", [[1, 0], [1, 1], [0, 1]]),
        ("int H[N*2] = {\n1, 1, 0,\n0, 1, 1};", H),
        ("int H[3*2] = {{1, 1, 0}, {0, 1, 1}};", H),
    ],
)
def test_the_lines_orient_a_product(read, text, expected):
    assert read(text) == expected


def test_a_product_that_the_lines_do_not_orient(read, caplog):
    with pytest.raises(InputError, match=re.escape("declare it as [2][3] or [3][2]")):
        read("int H[3*2] = {1, 1, 0, 0, 1, 1};")
    assert read("int H[2*3] = {1, 1, 0, 0, 1, 1};") == H
    assert "does not say which factor counts the rows" in caplog.text


@pytest.mark.parametrize(
    "text",
    ["[" * 200_000 + "1" + "]" * 200_000, "{\nx\n" * 2000 + "H = {{1, 1}, {0, 1}}" + "\n}" * 2000],
    ids=["lists", "scopes"],
)
def test_nesting_has_a_limit(read, text):
    with pytest.raises(InputError, match="past the limit of 32 levels"):
        read(text)
