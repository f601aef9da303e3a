"""The kind is certain, or else the report gives both verdicts."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from formats.samples import table
from hypothesis import given
from hypothesis import strategies as st
from support import HAMMING_7, codes, invoke

from spherepack import LinearCode, read_code
from spherepack.codes.verification import Dual, check_dual

TITLES = Path(__file__).parent / "titles"
ROWS = table(HAMMING_7) + "\n"  # as H the [7, 4] Hamming code, and as G the [7, 3] simplex code
LIST = str(HAMMING_7)
LATEX = "\\begin{pmatrix}" + table(HAMMING_7, "&").replace("\n", "\\\\") + "\\end{pmatrix}"


def report(text, *options):
    return json.loads(invoke("verify", "-", "--format", "json", *options, input=text).stdout)


@pytest.mark.parametrize("path", sorted(TITLES.iterdir()), ids=lambda path: path.name)
def test_the_right_verdict_is_in_the_first_line(path):
    options = ["--matrix", "G"] if path.name == "g_matlab.m" else []
    first_line = invoke("verify", path, *options).stdout.split("\n")[0]
    found = report(path.read_bytes(), *options)
    if found["kind_certain"]:
        assert found["kind"] == {"g": "generator", "h": "check"}[path.name[0]]
        assert first_line.startswith("The [7, 4] code is perfect at radius 1. Checked")
    else:
        assert f"As {path.name[0].upper()}: [7, 4], perfect." in first_line


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (f"H = {LIST}", "check"),
        (f"# the generator matrix is elsewhere\nself.H: list = {LIST}", "check"),
        (f"static const int H[3][7] = {LIST};", "check"),
        (f"std::vector<std::vector<int>> G = {LIST};", "generator"),
        (f"PARITY-CHECK MATRIX\n{ROWS}", "check"),
        (f"# g-matrix\n# made on Monday\n{ROWS}", "generator"),
        (f"Generator matrix G (3 x 7):\n{ROWS}", "generator"),
        (f"% Generator matrix\nA = {LIST}", "generator"),
        (f"G = 3×7\n\n{ROWS}", "generator"),
        (f"G =\n\n{ROWS}", "generator"),
        (f"# name: G\n# type: matrix\n{ROWS}", "generator"),
        (f">>> print(G)\n{ROWS}", "generator"),
        (f"sage: C.parity_check_matrix()\n{ROWS}", "check"),
        (f"Take $\\mathbf{{G}} = {LATEX}$", "generator"),
        (f"CheckMatCode({LIST} * Z(2), GF(2))", "check"),
        (f"BlockCode(generator_matrix={LIST})", "generator"),
        (f"m := {LIST};\nC := GeneratorMatCode(m, GF(2));", "generator"),
        (f'{{"kind": "check", "G": {LIST}}}', "check"),
        (f'{{"generator": {LIST}}}', "generator"),
        (f'{{"matrix": {LIST}, "subsets": [[1, 2, 3, 4, 5, 6, 7]]}}', "check"),
    ],
)
def test_what_makes_the_kind_certain(text, kind):
    found = report(text)
    assert (found["kind"], found["kind_certain"], found["other_reading"]) == (kind, True, None)


@pytest.mark.parametrize(
    "text",
    [
        ROWS,
        f"g_parity = {LIST}",
        f"g = {LIST}",
        f"H^T =\n{ROWS}",
        f">>> print(G.T)\n{ROWS}",
        f"the dual of G = {LIST}",
        f"Generator matrix of the Hamming code:\n{ROWS}",
        f"{ROWS}# Generator matrix",
        f"# Generator matrix\n# is left out; these are the checks\n{ROWS}",
        f"% Generator matrix\nG = hammgen(3)\nA = {LIST}",
        f"% Generator matrix\nP = {LIST};\nG = P(:, 1:3);",
        f"# Generator matrix of the dual\nH = {LIST}",
        f"$G^\\perp = {LATEX}$",
        f"G := {LIST};\nC := CheckMatCode(G, GF(2));",
        f"A = {LIST}\nC = LinearCode(A)",
        f"from spherepack import LinearCode\ncode = LinearCode({LIST})",
        f'{{"matrix": {LIST}}}',
    ],
)
def test_anything_else_gets_both_readings(text):
    found = report(text)
    other = found["other_reading"]
    assert found["kind_certain"] is False
    assert {tuple(x[key] for key in ("kind", "dimension", "perfect")) for x in (found, other)} == {
        ("check", 4, True),
        ("generator", 3, False),
    }


def test_an_option_and_an_ending_are_certain(save):
    assert report(ROWS, "--kind", "generator")["kind_certain"] is True
    assert "As G" not in invoke("verify", save(ROWS, "code.gmat")).stdout


def test_codewords_have_no_other_reading():
    found = report("{000, 111}")
    assert (found["kind_certain"], found["other_reading"]) == (False, None)


@pytest.mark.parametrize(
    ("name", "title", "dimension"),
    [
        ("code", "[7,3] code, generator matrix - do not edit", 3),
        ("code", "G for the (7, 3) code", 3),
        ("G_simplex.txt", "[7, 3]", 3),
        ("code", "Generator matrix of a [7, 4] code", 4),
        ("code", "[7, 3] Golay", 4),  # no mention
        ("code", "G for the [7, 3] code, dual to the [7, 4] code", 4),  # both fit
        ("code", "G for the [8, 3] code", 4),  # neither fits
        ("code", "Generator matrix of the simplex code", 3),  # although the other is perfect
    ],
)
def test_which_reading_comes_first(save, name, title, dimension):
    path = save(f"# {title}\n{ROWS}", name)
    done = invoke("verify", path)
    assert read_code(path).dimension == dimension
    assert done.stdout.startswith("As H: [7, 4]" if dimension == 4 else "As G: [7, 3]")
    assert done.exit_code == (0 if dimension == 4 else 1)


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_every_report_opens_with_both_verdicts(form):
    page = invoke("verify", "-", "--format", form, input=ROWS).stdout.replace("\\", "")
    opening = page.partition("Read as")[0]
    assert "As H: [7, 4], perfect. As G: [7, 3], not perfect." in opening
    assert not re.search(r'class="card lead proved', page)


@pytest.mark.parametrize("form", ["text", "json", "markdown", "html"])
def test_each_note_is_said_once(form):
    done = invoke("verify", "-", "--format", form, input=f"My code\n{ROWS}")
    for note in ("Skipped line 1", "does not say for certain"):
        assert (done.stdout.count(note), done.stderr.count(note)) == (1, 0)


def test_the_notes_stand_before_an_error():
    assert "Skipped line 1" in invoke("verify", "-", input="My code\n1 1 0\n1 1\n").stderr


@given(codes(max_n=6), st.integers(0, 2))
def test_the_other_reading_agrees_with_the_dual_code(code, radius):
    dual = LinearCode.from_generator(code.matrix, code.cover)
    assert check_dual(code, code.packing(radius)) == Dual(dual.dimension, dual.is_perfect(radius))


def test_the_other_reading_of_a_long_code_needs_no_large_matrix():
    other = report("1" * 20_000)["other_reading"]  # as G, its H would be past the limit
    assert other == {"kind": "generator", "dimension": 1, "perfect": False}


def test_the_other_reading_is_undecided_past_the_limits():
    code = LinearCode(np.zeros((1, 9000), np.uint8))
    packing = code.packing()
    whole_space = type(packing)(radius=9000, ball_size=code.size, perfect=False)
    assert check_dual(code, whole_space) == Dual(0, None)
