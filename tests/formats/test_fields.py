"""A matrix over another field is refused, though its entries are zeros and ones."""

import json

import pytest
from support import invoke

from spherepack import InputError

H = [[1, 1, 0], [0, 1, 1]]
FLAT = "[1,1,0, 0,1,1]"


@pytest.mark.parametrize(
    "text",
    [
        json.dumps({"H": H, "q": 4}),
        json.dumps({"H": H, "Field": "GF(2^4)"}),
        json.dumps({"H": H, "field_size": "3"}),
        f"GF2 = galois.GF(3)\nH = GF2({H})",
        f"GF = galois.GF(order=3)\nH = GF({H})",
        f"q = 3\nF = GF(q)\nH = matrix(F, {H})",
        f"F.<a> = FiniteField(4, 'a')\nH = matrix(F, {H})",
        f"K<w> := GF(2, 2); M := KMatrixSpace(K, 2, 3);\nH := M ! {FLAT};",
        f"MS = MatrixSpace(GF(3), 2, 3)\nH = MS.matrix({H})",
        f"R = ZZ/3\nH = matrix(R, {H})",
        f"F = GF(3)\nH = {H}",
        f"H := {H};\nC := CheckMatCode(H, GF(3));",
        f"A = {H}\nF = GF(5)\nH = matrix(F, A)",
        "H = gf([1 1 0; 0 1 1], 2);",
    ],
)
def test_another_field_is_refused(read, text):
    with pytest.raises(InputError, match="not binary"):
        read(text)


def test_a_field_that_is_bound_above_an_earlier_matrix(read):
    with pytest.raises(InputError, match="not binary"):
        read(f"F = GF(3)\nG = matrix(F, [[1, 1, 1]])\nH = matrix(F, {H})", matrix="H")


@pytest.mark.parametrize(
    "text",
    [
        json.dumps({"H": H, "q": 2, "field": "GF(2)", "extension_field": "GF(16)"}),
        f"F2 = galois.GF(2)\nH = F2({H})",
        f"GF = galois.GF(2)\nH = GF({H})",
        f"GF = galois.GF(2**4)\nH = galois.GF(2)({H})",
        f"k = 2\nF = GF(2)\nMS = MatrixSpace(F, k, 3)\nH = MS({FLAT})",
        f"MS = MatrixSpace(GF(2), 2, 3)\nH = MS.matrix({FLAT})",
        f"MS = MatrixSpace(GF(2), r, n)\nH = MS.matrix({H})",
        f"M := KMatrixSpace(GF(2), 2, 3);\nH := M ! {FLAT};",
        f"F = GF(3)\nF = GF(2)\nH = matrix(F, {H})",
        f"K = GF(16)\nH = matrix(GF(2), {H})",
        f"H = matrix(GF(2), {H})\nE = matrix(GF(4), H)",
        f"# the roots lie in K = GF(16)\nH = {H}",
        f"A BCH code from GF(16)\nH = {H}",
    ],
)
def test_a_binary_matrix_is_read(read, text):
    assert read(text) == H


def test_the_field_in_the_title_of_a_page_stands_beside_the_verdict():
    done = invoke("verify", "-", input="[3, 1, 3] Linear Code over GF(3)\nG = [1 1 1]")
    assert "'over GF(3)', but the code is read as a binary one" in done.stdout.split("\n")[2]


def test_a_matrix_must_fit_its_space(read):
    with pytest.raises(InputError, match="gives the size 3 x 2"):
        read(f"MS = MatrixSpace(GF(2), 3, 2)\nH = MS({H})")


@pytest.mark.parametrize(
    ("text", "quote"),
    [
        (json.dumps({"H": H, "field": "ternary"}), '"field": "ternary"'),
        (json.dumps({"H": H, "field": "{0, 1}"}), '"field": "{0, 1}"'),
        (json.dumps({"H": H, "q": 1}), '"q": 1'),
        (json.dumps({"H": H, "roots": {"q": 16}}), '"roots": {"q": 16}'),
        (json.dumps({"H": H, "alphabet": 3}), '"alphabet": 3'),
        (f"K = GF(p)\nH = K({H})", "K = GF(p)"),
        (f"H = matrix(\nGF(p),\n{H})", "line 2: GF(p),"),
        (f"H = matrix(QQ, {H})", "matrix(QQ,"),
        (f"H = np.array({H}) % 3", "% 3"),
        (f"The roots lie in K = GF(16)\nH = {H}", "K = GF(16)"),
        (f"F = GF(2)\nK = GF(16)\nH = {H}", "K = GF(16)"),
        (f"DATABASE = 5\nH = {H}", "DATABASE = 5"),
    ],
)
def test_a_field_that_is_not_understood_is_quoted(read, caplog, text, quote):
    assert read(text) == H
    assert quote in caplog.text
    with pytest.raises(InputError, match="was not read"):
        read(text, strict=True)


@pytest.mark.parametrize("name", [2, 2.0, "2", "GF(2)", "gf(2^1)", "F_2", "F2", "ZZ/2", "binary"])
def test_a_binary_field_in_json_is_read(read, name):
    assert read(json.dumps({"field": name, "H": H}), strict=True) == H
