"""Small files that each stand for a kind of fault, as a user runs them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from support import invoke

from spherepack import InputError

CASES = Path(__file__).parent / "cases"
HAMMING = [7, 4, 3, True]
SHORTENED = [6, 3, 3, False]


@pytest.mark.parametrize(
    ("command", "expected", "note"),
    [
        ("remark_above.txt", HAMMING, "does not say"),
        ("remark_below.txt", HAMMING, "does not say"),
        ("remarks_between_rows.txt", HAMMING, "does not say"),
        ("generator_rows.json", HAMMING, "because of 'generatorRows'"),
        ("generator_rows.json --kind check", [7, 3, 4, False], "k = 4, but the code is [7, 3]"),
        ("unlabelled.txt", [7, 3, 4, False], "--kind generator gives a [7, 4] code"),
        ("words_in_braces.txt", [3, None, 3, True], "a list of codewords"),
        ("words_on_one_line.txt --kind codewords", [7, None, 3, True], "share a line"),
        ("magma_wrapped.txt", [42, 4, 18, False], "a generator matrix"),
        ("magma_sequence.txt", HAMMING, "because of 'LinearCode'"),
        ("magma_trailing_true.txt", HAMMING, "Skipped line 7"),
        ("sage_script.txt", HAMMING, "Skipped line 3"),
        ("simplex_do_not_edit.txt", [7, 3, 4, False], "because of the stated [7,3]"),
        ("flat_product.c", HAMMING, "3 rows of 7"),
        ("two_headings.md --matrix G-Matrix", SHORTENED, "one of 2 matrices"),
        ("two_headings.md --matrix 2", SHORTENED, "one of 2 matrices"),
        ("two_headings_plain.md --matrix 1", SHORTENED, "lines 3 to 7"),
        ("two_headings_plain.md --matrix 2", SHORTENED, "lines 11 to 15"),
        ("hyphen_title.txt", HAMMING, "because of 'G-Matrix:'. --kind overrides"),
        ("G_Matrix.txt", [7, 3, 4, False], "does not say"),
        ("name_between_rows.txt", HAMMING, "joined"),
        ("module_with_function.py.txt", HAMMING, "Skipped line 11"),
        ("namespace.cpp", HAMMING, "Skipped line 10"),
        ("script_unrelated_line.m", SHORTENED, "Skipped line 7"),
        ("session_two_attributes.txt --matrix 2", SHORTENED, "one of 2 matrices"),
        ("labelled_table.md", SHORTENED, "labels the rows"),
        ("labels_trailing.csv", HAMMING, "labels the rows"),
        ("matrix_space.sage", HAMMING, "because of 'G ='"),
        ("parity_part.m --kind generator --identity left", HAMMING, "identity block on the left"),
        ("table_page.txt", HAMMING, "Skipped line 9"),
        ("unknown_call.m", HAMMING, "Skipped line 2:"),
    ],
)
def test_read(command, expected, note):
    name, *options = command.split()
    found = json.loads(invoke("verify", CASES / name, *options, "--format", "json").stdout)
    assert [found[key] for key in ("length", "dimension", "min_distance", "perfect")] == expected
    assert note in " ".join(found["notes"])


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("negated.txt", "line 1, column 5: the matrix has text before it: '!'"),
        ("product.txt", "line 1, column 42: the matrix has text after it: '@'"),
        ("words_on_one_line.txt", "--kind codewords"),
        ("words_hex.txt", "BASE=16"),
        ("columns_decimal.txt", "line 3: row 2, column 1 is '2', not 0 or 1"),
        ("two_headings.md", "2 matrices (1: 'G-Matrix', 2: 'H-Matrix')"),
        ("rows_assigned.py.txt", "the rows of H are assigned one by one"),
        ("matlab_continued.txt", "If MATLAB continues the row there, join"),
        ("line_breaks.md", "line 2 has the HTML tag <br />"),
        ("notebook.ipynb.txt", "is a Jupyter notebook"),
        ("supports.json", "found no matrix: a code in JSON needs"),
        ("binary_literals.py.txt", "row 1, column 1 is '0b1110100', not 0 or 1"),
        ("field3.json", "line 1: the field is not binary: '\"q\": 3'"),
        ("field3_galois.py.txt", "line 3: the field of order 3 is not binary: 'GF([[1,1,0]"),
        ("parity_part.m", "something else: 'G = [eye(4) P]'"),
    ],
)
def test_refused(name, message):
    done = invoke("verify", CASES / name)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_a_join_is_named_beside_the_verdict(form):
    page = invoke("verify", CASES / "two_headings_plain.md", "--format", form).stdout
    assert "first at line 9, but they are joined" in page.partition("Read as")[0]


def test_the_groups_are_numbered_after_the_matrices(read, caplog):
    text = "A:\n1 1 1\nB:\n1 1 0\n0 1 1\n# more\n1 0 0\n0 1 0"
    assert len(read(text, matrix=2)) == 4
    assert "chooses a group, from 3 to 4" in caplog.text
    assert read(text, matrix=4) == [[1, 0, 0], [0, 1, 0]]


@pytest.mark.parametrize(
    "text", ["3 2\n1 1\n0 1\n# last\n1 0", "⎡1 1⎤\n⎢0 1⎥\n# last\n⎣1 0⎦"], ids=["size", "frame"]
)
def test_rows_that_are_surely_one_matrix_have_no_groups(read, text):
    assert read(text, matrix=1) == [[1, 1], [0, 1], [1, 0]]


def test_the_advice_on_a_second_matrix_works(read):
    with pytest.raises(InputError, match=r"put # before it.*1: 'line 1', 2: 'line 3'"):
        read("1 1 0\nand then\n0 1 1")
    assert read("1 1 0\nand then\n0 1 1", matrix=2) == [[0, 1, 1]]
    assert read("1 1 0\n# and then\n0 1 1") == [[1, 1, 0], [0, 1, 1]]


def test_long_words_make_a_sentence():
    text = " ".join(invoke("verify", CASES / "long_words.txt").stdout.split())
    assert "{1–40} and the word with ones at {41–80} are codewords at distance 80" in text


@pytest.mark.parametrize(("name", "loads"), [("unlabelled.txt", False), ("sage_script.txt", True)])
def test_only_a_literal_loads_lark(name, loads):
    command = [sys.executable, "-X", "importtime", "-m", "spherepack", "verify", CASES / name]
    loaded = subprocess.run(command, capture_output=True, encoding="utf-8").stderr.split()
    assert ("lark" in loaded) == loads
