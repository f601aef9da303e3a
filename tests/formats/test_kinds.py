"""The verdict must be about the code that the file means."""

import json
import re
from pathlib import Path

import openpyxl
import pytest
from support import invoke

from spherepack import InputError, read_code, verify

FILES = Path(__file__).parent / "files"
SPECIAL = {"generator_titled", "pandas_no_header", "base_matrix", "nonlinear_words"}
MARKET = "%%MatrixMarket matrix coordinate integer symmetric\n"
REPETITION, DUAL = 1, 2  # the dimension, if the row 111 is read as G or as H


def report(*arguments, **options):
    return json.loads(invoke("verify", *arguments, "--format", "json", **options).stdout)


@pytest.mark.parametrize("name", sorted(p.name for p in FILES.iterdir() if p.stem not in SPECIAL))
def test_files_of_the_repetition_code(name):
    assert list(read_code(FILES / name).codewords()) == [(0, 0, 0), (1, 1, 1)]


def test_a_titled_generator_matrix():
    found = report(FILES / "generator_titled.txt")
    keys = ("kind", "length", "dimension", "size", "min_distance", "perfect")
    assert [found[key] for key in keys] == ["generator", 7, 3, None, 4, False]
    assert found["skipped"][1] == {"line": 2, "text": "Generator matrix:"}
    assert not any("title gives" in note for note in found["notes"])


def test_two_rows_that_may_have_labels():
    found = report(FILES / "pandas_no_header.csv")
    assert (found["length"], found["dimension"], found["min_distance"]) == (4, 2, 2)
    assert "could be row labels" in found["notes"][0]


@pytest.mark.parametrize(
    "text", [(FILES / "base_matrix.qc").read_text("utf-8"), "0 5 -1\n-1 0 7\n"]
)
def test_a_base_matrix_is_listed_as_not_read(read, text):
    with pytest.raises(InputError, match="quasi-cyclic"):
        read(text)


def test_a_non_linear_perfect_code():
    options = ["--kind", "codewords", "--subset", "1", "--subset", "2-8"]
    found = report(FILES / "nonlinear_words.txt", *options)
    keys = ("kind", "size", "dimension", "linear", "min_distance", "perfect")
    assert [found[key] for key in keys] == ["codewords", 16, None, False, 3, True]
    assert verify(read_code(FILES / "nonlinear_words.txt", kind="codewords")).perfect is False


@pytest.mark.parametrize(
    ("text", "dimension"),
    [
        ("generator_matrix=[[1, 1, 1]]", REPETITION),
        ("code = komm.BlockCode(generator_matrix=[[1, 1, 1]])", REPETITION),
        ("C := LinearCode<GF(2), 3 | [1,1,1]>;", REPETITION),
        ("C = LinearCode(matrix(GF(2), [[1,1,1]]))", REPETITION),
        ("GeneratorMatCode([[1,1,1]] * Z(2), GF(2))", REPETITION),
        ("gap> Display(GeneratorMat(C));\n 1 1 1", REPETITION),
        (">>> print(G)\n[[1 1 1]]", REPETITION),
        ("# name: G\n# type: matrix\n1 1 1", REPETITION),
        ("/* generator matrix */\nint a[1][3] = {{1, 1, 1}};", REPETITION),
        ("A = [1 1 1]; % generator matrix", REPETITION),
        ("int G[1][3] = {{1, 1, 1}};", REPETITION),
        ("g =\n\n  1 1 1", REPETITION),
        ("G = 1×3\n\n  1 1 1", REPETITION),
        ("G1 <- matrix(c(1, 1, 1), nrow=1)", REPETITION),
        ("The matrix G is\n111", REPETITION),
        ("G (1 x 3):\n111", REPETITION),
        ("Generator\n111", REPETITION),
        (r"$\mathbf{G}_{3} = \left(\begin{matrix} 1&1&1 \end{matrix}\right)$", REPETITION),
        (
            "%%MatrixMarket matrix array integer general\n% generator matrix\n1 3\n1\n1\n1",
            REPETITION,
        ),
        ("# generator matrix\n3 1\n1 3\n1 1 1\n3\n1\n1\n1\n1 2 3\n", REPETITION),
        ('{"G": [[1, 1, 1]]}', REPETITION),
        ('{"kind": "generator", "matrix": [[1, 1, 1]]}', REPETITION),
        ('{"title": "Generator matrix", "matrix": [[1, 1, 1]]}', REPETITION),
        (r"$G_{1\times 3} = \begin{pmatrix}1&1&1\end{pmatrix}$", REPETITION),
        (r"\[ G = [I \mid A] = \begin{pmatrix}1&1&1\end{pmatrix} \]", REPETITION),
        ("\\begin{tabular}{ccc}1&1&1\\end{tabular}\n\\caption{Generator matrix}", REPETITION),
        ("M = [\n[1, 1, 1],\n]  # generator matrix", REPETITION),
        ("hamming_G = [1 1 1]", REPETITION),
        ("# Generator of the dual of a parity-check code\n1 1 1", REPETITION),
        ("# single parity check code\nG = [1 1 1]", REPETITION),
        ('{"matrix": [[1, 1, 1]], "name": "G24", "source": "gen_matrix.py"}', DUAL),
        ('{"matrix": [[1, 1, 1]], "kind": "check", "title": "Generator matrix"}', DUAL),
        ("# written by gen_matrix.py\n1 1 1", DUAL),
        (r"$G^\perp = \begin{pmatrix}1&1&1\end{pmatrix}$", DUAL),
        (
            "gap> G := GeneratorMat(C);;\ngap> Display(NullspaceMat(TransposedMat(G)));\n 1 1 1",
            DUAL,
        ),
        ("sage: C = LinearCode(G)\nsage: C.parity_check_matrix()\n[1 1 1]", DUAL),
        ("# made by our LDPC generator\n1 1 1", DUAL),
        ("E,F,G\n1,1,1", DUAL),
        ("g1 g2 g3\n1 1 1", DUAL),
        ("# generator polynomial g = x + 1\n1 1 1", DUAL),
        ("# A code with 4 codewords\n1 1 1", DUAL),
        ("Parity-check matrix, computed from the generator matrix\n1 1 1", DUAL),
        ("# the generator matrix is elsewhere\nH = [1 1 1]", DUAL),
        ("GF([[1, 1, 1]], order=2)", DUAL),
    ],
)
def test_a_file_says_what_it_holds(save, caplog, text, dimension):
    assert read_code(save(text)).dimension == dimension
    assert ("Read as a generator matrix" in caplog.text) == (dimension == REPETITION)


def test_the_ending_gmat_means_a_generator_matrix(save):
    assert read_code(save("1 1 1", "code.gmat")).dimension == REPETITION


def test_a_given_kind_wins(save, caplog):
    assert read_code(save("1 1 1"), kind="generator").dimension == REPETITION
    assert read_code(save("G = [1 1 1]"), kind="check").dimension == DUAL
    assert "although 'G =' names a generator matrix" in caplog.text
    with pytest.raises(InputError, match="the kind must be one of"):
        read_code(save("1 1 1"), kind="dual")


def test_a_file_that_names_two_kinds_needs_the_option(save):
    with pytest.raises(InputError, match="--kind"):
        read_code(save("Parity-check matrix\nG = [1 1 1]"))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("A [3, 1] code\n1 1 1", "gives [3, 1], but the code is [3, 2]. That is its dual"),
        ("# Hamming [7,4,3]\n1 1 0\n0 1 1", "gives [7,4,3], but the code is [3, 1]."),
        ("# (3, 1, 2)\n1 1 0\n0 1 1", "but the minimum distance is 3."),
        ("Checks (3 x 3)\n1 1 0\n0 1 1", "gives 3 x 3, but the matrix is 2 x 3"),
        ("1 1 0\n0 1 1\n\n1 1 1", "Line 3 parts the rows"),
        ("0 0 0\n1 1 1", "The first row is zero"),
        ("   a  b  c\n0  1  1  1", "could be a row's label"),
        ('{"kind": "generater", "matrix": [[1, 1, 1]]}', "none of check, generator, codewords"),
        ("A code over GF(3)\n1 1 1", "read as a binary one"),
        ("1 0\n1 1\n0 1", "--transpose"),
        ("0 0\n1 1\n1 1", "--kind codewords"),
        ("G = [1 0; 1 1; 0 1]", "--transpose"),
        ("3 2\n2 3\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n2 3\n", "greatest weights as [2, 3]"),
    ],
)
def test_what_does_not_fit_is_said(text, note):
    assert any(note in found for found in report("-", input=text)["notes"])


@pytest.mark.parametrize(
    "title", ["[3, 1, 3]", "(3, 2, 3)", "RM(0, 2)", "[[9, 1, 3]]", "[3,1,1..3]"]
)
def test_a_title_that_fits_draws_no_note(title):
    assert report("-", input=f"# {title}\nH = [1 1 0; 0 1 1]")["notes"] == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# H =\n1 1 0\n0 1 1\n\n# G =\n1 1 1", "line 5 begins a second matrix"),
        ("H = [1 1 0\n%{\n1 1 1\n%}\n0 1 1];", "line 2 may switch rows off"),
        ("int H[][3] = {\n{1,1,0},\n#if 0\n{1,1,1},\n#endif\n{0,1,1}};", "may switch rows off"),
        ("{{1,1,0},{0,1,1}} // NullSpace // MatrixForm", "'NullSpace' stands outside"),
        ("{{1,1,0},{0,1,1}} // MatrixForm // Transpose", "'Transpose' stands outside"),
        ("H <- matrix(c(1,0,1,1), 2, 2) %>% t()", "text after it"),
        ("H <- matrix(c(1,0,1,1), 2, 2) %% 2 + 1", "text after it"),
        ("F = GF(3)\nH = matrix(F, [[1,1,0],[0,1,1]])", "not binary"),
    ],
)
def test_what_would_be_read_as_another_matrix_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "H <- matrix(c(1,1,0,0,1,1), 2, byrow=TRUE)",
        "H <- matrix(c(1,1,0,0,1,1), 2, 3, TRUE) %% 2",
        "H <- matrix(c(1,0,1,1,0,1), 2, 3, FALSE)",
        "# parity check 1\n1 1 0\n# parity check 2\n0 1 1",
        "Hamming code, m = 2\n1 1 0\n0 1 1",
    ],
)
def test_more_ways_to_write_one_matrix(read, text):
    assert read(text) == [[1, 1, 0], [0, 1, 1]]


def test_a_sheet_may_pad_its_words_with_zeros(tmp_path):
    book = openpyxl.Workbook()
    for row, word in enumerate((110, 101), 1):
        book.active.cell(row, 1, word).number_format = "0000"
    book.save(tmp_path / "h.xlsx")
    assert read_code(tmp_path / "h.xlsx").matrix.tolist() == [[0, 1, 1, 0], [0, 1, 0, 1]]


def test_all_skipped_lines_are_in_the_json():
    found = report("-", input="A title\n" * 8 + "1,2,3\n1,1,0\n0,1,1\n")
    assert [skipped["line"] for skipped in found["skipped"]] == list(range(1, 10))


def test_a_symmetric_file_must_be_symmetric(read):
    assert read(MARKET + "2 2 2\n2 1 1\n1 1 0\n") == [[0, 1], [1, 0]]
    with pytest.raises(InputError, match="0 in row 1, column 2 and 1 in row 2, column 1"):
        read(MARKET + "2 2 2\n2 1 1\n1 2 0\n")


@pytest.mark.parametrize(
    ("text", "transpose", "places"),
    [
        ("# words\n000\n\n111\n000\n", False, "lines 2 and 5"),
        ("[[0, 1], [1, 1], [0, 1]]", False, "rows 1 and 3"),
        ("0 1 1\n0 0 0\n", True, "columns 2 and 3"),
    ],
)
def test_a_repeated_word_names_both_places(save, text, transpose, places):
    with pytest.raises(InputError, match=f"{places} hold the same word"):
        read_code(save(text), kind="codewords", transpose=transpose)


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
@pytest.mark.parametrize(
    ("text", "phrases"),
    [
        ("1 1 1", ["a parity-check matrix, 1 x 3"]),
        ("G = [1 1 1]", ["a generator matrix, 1 x 3", "H is computed from G"]),
        ("Codewords:\n001\n010", ["a list of codewords", "2, not linear", "Two balls hold"]),
        ("Codewords:\n0001", ["there is only one codeword", "No ball holds"]),
    ],
)
def test_every_report_says_how_the_input_was_read(form, text, phrases):
    page = invoke("verify", "-", "--format", form, input=text).stdout
    plain = " ".join(re.sub(r"<.*?>", "", page).split())
    assert [phrase for phrase in phrases if phrase not in plain] == []
