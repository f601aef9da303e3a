import io
import json
import re

import numpy as np
import pytest
import scipy.io
import scipy.sparse
import sympy
from support import HAMMING_7

from spherepack import InputError, construct

ROWS = ["".join(map(str, row)) for row in HAMMING_7]
CSV = "".join(",".join(row) + "\n" for row in ROWS)
SPACED = CSV.replace(",", " ")
LATEX_ROWS = CSV.replace(",", " & ").replace("\n", "\\\\")
GAP_ROWS = ", \n  ".join(
    f"[ {', '.join('Z(2)^0' if bit else '0*Z(2)' for bit in row)} ]" for row in HAMMING_7
)
COLUMN = r"\begin{matrix} 1 \\ 1 \end{matrix}"
MARKET = "%%MatrixMarket matrix coordinate integer general\n"


def npy(array):
    stream = io.BytesIO()
    np.save(stream, array)
    return stream.getvalue()


def labelled(header):
    return header + "".join(f"{i},{line}\n" for i, line in enumerate(CSV.split()))


SAME_MATRIX = {
    "bare digits": "\n".join(ROWS),
    "bare digits on one line": ";".join(ROWS),
    "tabs": CSV.replace(",", "\t"),
    "semicolons": CSV.replace(",", ";"),
    "trailing separators": CSV.replace("\n", ",\n") + ",,,,,,,\n",
    "decimal commas": re.sub(r"\d", r"\g<0>,0", CSV.replace(",", ";")),
    "decimal commas and tabs": re.sub(r"\d", r"\g<0>,00", CSV.replace(",", "\t")),
    "quotes": re.sub(r"\d", r'"\g<0>"', CSV),
    "quoted decimal commas": re.sub(r"\d", r'"\g<0>,0"', CSV),
    "quoted rows": re.sub(r".+", r'"\g<0>"', CSV),
    "tabs from the second column": re.sub(r".+", r"\t\g<0>", CSV.replace(",", "\t")),
    "comments that look like cells": "#TODO! check\n#,a,b\n# was #REF!\n% 10%, 20%\n" + CSV,
    "date": "2024-01-10\n" + SPACED,
    "printed data frame": "   a b c d e f g\n" + labelled("").replace(",", " "),
    "title of six words": "The matrix of the Hamming code\n" + SPACED,
    "matlab continued": "H = [ ...\n" + SPACED.strip().replace("\n", "; ...\n") + "];",
    "latex in prose": "With n = 7 (see $G$), take\n\\[ H_{3} = \\left(\\begin{array}{ccc|cccc}"
    + LATEX_ROWS.replace("1", "\\mathbf{1}", 2)
    + "\\end{array}\\right)_{3 \\times 7} \\] and more.",
    "byte-order mark": CSV.encode("utf-8-sig"),
    "utf-16": CSV.encode("utf-16"),
    "utf-16 without a mark": CSV.encode("utf-16-le"),
    "code page": ("Matrice de contrôle\n" + CSV).encode("cp1252"),
    "crlf and blank lines": CSV.replace("\n", "\r\n\r\n"),
    "comments": "# H\n% by rows\n" + SPACED.replace("\n", "  // row\n"),
    "title": "Hamming code [7, 4], version 1\n\n" + SPACED,
    "header": "h1,h2,h3,h4,h5,h6,h7\n" + CSV,
    "numbered header": "1,2,3,4,5,6,7\n" + CSV,
    "pandas": labelled(",0,1,2,3,4,5,6\n"),
    "labels under a number sign": labelled("#,a,b,c,d,e,f,g\n"),
    "pandas with names": labelled(",a,b,c,d,e,f,g\n"),
    "title in the second cell": ",Hamming code,,,,,\n" + CSV,
    "size line": "3 7\n" + SPACED,
    "matlab": "h = 3×7\n\n" + SPACED,
    "matlab literal": "H = [" + SPACED.strip() + "];\n",
    "matlab literal on its own lines": "H = [\n" + SPACED.replace("\n", ";\n") + "];\n",
    "assignment": f"H = np.array({HAMMING_7}, dtype=np.uint8)",
    "octave blocks": "H =\n\n Columns 1 through 6:\n\n"
    + "".join(" ".join(row[:6]) + "\n" for row in ROWS)
    + "\n Column 7:\n\n1\n1\n1\n",
    "markdown": "|" + "h|" * 7 + "\n|" + "---|" * 7 + "\n" + CSV.replace(",", " | "),
    "latex": "$$H = \\begin{bmatrix} % checks\n"
    + CSV.replace(",", " &\n").replace("1\n", "1\\\\[2pt]")
    + "\\end{bmatrix}.$$",
    "labels, with trailing separators": labelled("row,a,b,c,d,e,f,g\n").replace("\n", ",\n"),
    "pandas, with trailing separators": labelled(",a,b,c,d,e,f,g\n").replace("\n", ",,\n"),
    "labels with no name, and trailing tabs": re.sub(",|(?=\n)", "\t", labelled("a,b,c,d,e,f,g\n")),
    "gap, with spaces in its brackets": f"[ {GAP_ROWS} ]\n",
    "json": json.dumps({"matrix": HAMMING_7}).encode("utf-16"),
    "npy in Fortran order": npy(np.asfortranarray(np.array(HAMMING_7, ">f8"))),
}


@pytest.mark.parametrize("form", SAME_MATRIX)
def test_forms_of_one_matrix(read, form):
    assert read(SAME_MATRIX[form]) == HAMMING_7


@pytest.mark.parametrize("n", [7, 31, 100])
@pytest.mark.parametrize(
    "show",
    [
        str,
        repr,
        lambda m: repr(m.astype(bool)),
        lambda m: sympy.pretty(sympy.Matrix(m), use_unicode=True, num_columns=60),
        lambda m: sympy.pretty(sympy.Matrix(m), use_unicode=False, num_columns=60),
        lambda m: sympy.latex(sympy.Matrix(m)),
    ],
)
def test_wrapped_output_of_real_tools(read, show, n):
    matrix = construct(n, seed=1).matrix
    assert read(show(matrix)) == matrix.tolist()


@pytest.mark.parametrize("wrap", [np.array, scipy.sparse.coo_array])
@pytest.mark.parametrize("matrix", [HAMMING_7, [[1, 1, 0], [1, 0, 1], [0, 1, 0]], [[0, 0, 0]]])
def test_matrix_market_as_scipy_writes_it(read, wrap, matrix):
    stream = io.BytesIO()
    scipy.io.mmwrite(stream, wrap(np.array(matrix)))
    assert read(stream.getvalue()) == matrix


@pytest.mark.parametrize(
    ("content", "message"),
    [("Title\n" + CSV, "Skipped line 1"), (rf"H^\top = {COLUMN}", "named as a transpose")],
)
def test_choices_made_in_reading_are_logged(read, caplog, content, message):
    read(content)
    assert message in caplog.text


def test_two_row_labels_under_a_number_sign_are_not_entries(read):
    assert read("#,a,b,c\n0,0,1,1\n1,1,0,1\n") == [[0, 1, 1], [1, 0, 1]]


def test_transpose(read):
    assert read(CSV, transpose=True) == np.transpose(HAMMING_7).tolist()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "found no matrix. The forms that are read: a table of zeros and ones"),
        ("0 1 1\n1 0\n", "line 2: row 2 has 2 entries"),
        ("0 1 1\n\n1 2 0\n", "line 3: row 2, column 2 is '2'"),
        ("0 1 O 1\n1 0 1 1\n", "row 1, column 3 is 'O'"),
        ("O111010\n1010101\n", "row 1, column 1 is 'O'"),
        ("NaN,NaN,1\n1,0,1\n", "looks like a row"),
        ("0.0,nan,nan\n1.0,0.0,1.0\n", "looks like a row"),
        ("nan,nan,nan\n1,0,1\n", "looks like a row"),
        ("Parity matrix: 011\n101\n", "looks like a row"),
        ("The parity check matrix is 0 1 1\n1 0 1\n", "looks like a row"),
        ("a,b,c,d\n0,1,1,\n1,0,1,\n", "names a column 'd'"),
        ("   a  b  c\n0  0  1  1\n1  1  0  1\n", "whether column 1 labels"),
        ("\t1\t0\n1\t0\t\n", "begin in different columns"),
        ('"0,5","1,0"\n', "'0.5'"),
        ("0%,1%,1%\n1%,0%,1%\n", "line 1 is 'a percentage'"),
        ("0001 111\n0110 011\n1010 101\n", "line 1: row 1, column 1 is '0001'"),
        ("Code [7, 4]\n0;1;1;...\n1;0;1;...\n", "left out"),
        ("n/a,#REF!,1\n1,0,1\n", "line 1 is '#REF!'"),
        ("###,x,1\n1,0,1\n", "line 1 is '###'"),
        ("0,1,#,x\n1,0\n", "line 1 is '#'"),
        ("0;1;...\n1;0;...\n", "left out"),
        (rf"H = \left[ I_2 \mid {COLUMN} \right]", "combines the matrix with something else"),
        (rf"\left[ {COLUMN} \middle| A \right]", "part of a formula"),
        (f"[ {COLUMN} | I ]", "combines the matrix with something else"),
        (f"H = P {COLUMN}", "part of a formula"),
        (rf"H = {COLUMN} \otimes I", "part of a formula"),
        ("0,,1\n1,0,1\n", "column 2 is empty"),
        (",1,0\n1,0,\n", "begin in different columns"),
        ("10 1 0\n1 1 0\n", "column 1 is '10'"),
        ("0 0.5\n", "'0.5'"),
        ("0 1.0000000000000000001\n", "not 0 or 1"),
        ("#DIV/0!,1,0\n1,0,1\n", "line 1 is '#DIV/0!'"),
        (",a,b\n1,0,1\n1,1,0\n", "not labels"),
        ("1,2,3,4\n0,1,1,\n1,0,1,\n", "numbers 4 columns"),
        ("[\n0 0 1]\n [0 1 1]]", "line"),
        ("0 -1\n", "'-1'"),
        ("1, 0,-1\n", "'-1'"),
        ("1 011 0\n", "'011'"),
        ("[[0, 1], [1, 0]", "cut short"),
        ("[[0, 1], [1, 0", "cut short"),
        ("[0 1; 1 0", "cut short"),
        ("[0 1; 1 0]'", "brackets"),
        ("[[0, 1]]\n[[1, 0]]", "second matrix"),
        ("[[0, 1], [1, 0]].T", "text after it"),
        ("GF([[0, 1]], order=3)", "order=3"),
        ("[[0, 1], [1, __import__('os').getpid()]]", "line 1"),
        ("[[0, 1, ..., 1]]", "left out"),
        (repr(np.zeros((8, 255), np.uint8)), "Print the whole matrix"),
        ("4 x 30 dense matrix over Finite Field of size 2", "Print the whole matrix"),
        ("[ <an immutable GF2 vector of length 30> ]", "Print the whole matrix"),
        ("nan,nan,nan,\n1,0,1,\n", "looks like a row"),
        ("H = np.array([0b011, 0b1_01])", "column 1 is '0b011'"),
        ("0b10\n1f3a\n", "column 2 is 'b'"),
        (r"\begin{pmatrix} 0 & \cdots & 1 \end{pmatrix}", "left out"),
        (r"\begin{pmatrix} 0 & 1 \\ 1 & 1 \end{pmatrix}^T", "--transpose"),
        ("h = 3×3\n0 1 1\n1 0 1\n", "gives the size"),
        ('{"matrix": [[0, 1], [1]]}', "row 2 has 1 entries"),
        ('{"matrix": [[0, "1"]]}', "row 1, column 2"),
        ('{"matrix": [[0, 1]], "subsets": [[1]]}', "index 2 is in no subset"),
        ('{"matrix": [[0, 1]], "subsets": [[1, 2, 3]]}', "holds index 3"),
        ('{"format": 2, "matrix": [[0, 1]]}', "format 2"),
        ('{"matrix": [[0, 1', "cut short"),
        (MARKET + "2 2 2\n1 1 1\n1 1 1\n", "listed twice"),
        (MARKET + "2 2 1\n1 3 1\n", "outside"),
        (MARKET + "2 2 1\n1 2 3\n", "row 1, column 2 is '3'"),
        (MARKET + "2 2 2\n1 2 1\n", "announces 2"),
        (MARKET + "2 2 1\n1 x 1\n", "line 3"),
        (MARKET + "99999 99999999 0\n", "past the limit"),
        ("3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n1 3\n", "disagree"),
        ("3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n", "cut short"),
        ("99999999 99999\n3 3\n", "past the limit"),
        (npy(np.array([[{}]])), "never loaded"),
        (npy(np.array([[0, 2]])), "row 1, column 2"),
        (npy(np.zeros((2, 2)))[:-3], "announces"),
        (npy(np.zeros(3)), "two axes"),
        (b"PK\x03\x04\0\0", "the archive is damaged"),
        (b"\xd0\xcf\x11\xe0\0\0", "not a text file"),
    ],
)
def test_bad_input_names_the_cause_and_the_place(read, content, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(content)
