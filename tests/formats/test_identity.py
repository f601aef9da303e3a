"""A matrix that is only the part of G or H beside an identity block."""

import json
import re

import numpy as np
import pytest
from formats.samples import latex
from support import invoke

from spherepack import InputError, LinearCode, read_code

P = [[0, 1, 1], [1, 1, 1], [1, 0, 1], [1, 1, 0]]
G = np.hstack([np.eye(4, dtype=int), P])
CODE = LinearCode.from_generator(G)
SCRIPT = f"P = {P}\n"
LATEX = latex(P, "matrix")


def report(text, *options):
    return json.loads(invoke("verify", "-", "--format", "json", *options, input=text).stdout)


def test_the_block_stands_on_the_side_that_is_named(read):
    assert read(SCRIPT, kind="check", identity="left") == G.tolist()
    assert read(SCRIPT, kind="check", identity="right") == np.roll(G, 3, axis=1).tolist()


def test_the_block_is_added_after_the_transpose(save):
    code = read_code(save(SCRIPT), kind="check", transpose=True, identity="right")
    assert set(code.codewords()) == set(CODE.codewords())


G_LEFT, H_RIGHT = "--kind generator --identity left", "--kind check --transpose --identity right"


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (SCRIPT + "G = [eye(4) P];", G_LEFT),
        (SCRIPT + "G = [eye(size(P, 1)), P];\nH = [P.' eye(3)];\nt = syndtable(H);", G_LEFT),
        (SCRIPT + "H = mod([-P' eye(n - k)], 2);", H_RIGHT),
        (SCRIPT + "H = [mod(transpose(P), 2), eye(3)]", H_RIGHT),
        (SCRIPT + "Q = P'\nH = [Q eye(3)]", H_RIGHT),
        (SCRIPT + "genmat = [P eye(4)];", "--kind generator --identity right"),
        (SCRIPT + "G = np.hstack((np.eye(4, dtype=int), P))", G_LEFT),
        (SCRIPT + "self.H = np.concatenate([P.T, np.eye(3)], axis=1) % 2", H_RIGHT),
        (SCRIPT + "G = np.c_[I, P]", G_LEFT),
        (SCRIPT + "G = identity_matrix(GF(2), 4).augment(P)", G_LEFT),
        (SCRIPT + "H := HorizontalJoin(Transpose(P), I);", H_RIGHT),
        (f"G = {P}\nG = [eye(4) G]", G_LEFT),
        (rf"Let $G = [I_4 \mid P]$, where $P = {LATEX}$.", G_LEFT),
        (rf"\[ \mathbf{{P}} = {LATEX}, \quad H = \left( P^{{\top}} \,|\, I_3 \right) \]", H_RIGHT),
        (rf"G = \left[ I_4 \mid {LATEX} \right]", "--identity left"),
        (
            rf"G = \left( \mathbf{{I}}_{{4}} \;\middle|\; \left[ {LATEX} \right] \right)",
            "--identity left",
        ),
        (f"$G = [ {LATEX} | I ]$", "--identity right"),
    ],
)
def test_a_part_is_refused_until_the_user_says_what_to_check(read, text, options):
    refused = invoke("verify", "-", input=text)
    assert (refused.exit_code, refused.stdout) == (2, "")
    message = refused.stderr.splitlines()[-1]
    assert all(x in message for x in ("--matrix NAME", "--identity left|right", "--transpose"))
    assert "--kind" not in message
    found = report(text, *options.split())
    assert (found["length"], found["dimension"], found["perfect"]) == (7, 4, True)
    assert found["skipped"]
    assert read(text, kind="check", matrix=1) == P


@pytest.mark.parametrize(
    "join",
    [
        "G = [[1 0; 0 1] P]",
        "P = [P P]",
        "M = horzcat(P, P)",
        "[eye(4) P]",
        "spy(P, 2)",
        "G = [eye(4) P]; G = [G ones(4, 1)];",
        "Q = P; Q(1, 1) = 0;",
        "H2 = [P P]; H2(1, 1) = 0;",
    ],
)
def test_the_user_has_the_last_word(read, caplog, join):
    assert read(SCRIPT + join, kind="check", matrix="P") == P
    assert read(SCRIPT + join, kind="check", identity="left", matrix=1) == G.tolist()
    assert f"Skipped line 2: {join}" in caplog.text


@pytest.mark.parametrize(
    "text",
    [
        f"G = {P}\nH = [G; ones(1, 3)]",
        f"A = {P}\nG = A\nH = [G; ones(1, 3)]",
        f"A = {P}\nH = [A(:, 2:3)' eye(2)]",
        f"A = {P}\nB = A(:, 2:3)\nH = [B' eye(2)]",
        f"A = {P}\nG = [eye(size(A, 1)) B]",
        f"A = {P}\nG = [list(row) for row in A]",
        f"A = {P}\nG = matrix(GF(2), A)",
        f"A = {P}\nG = mod(S * A, 2)",
        f"% G = [I | P]\nG = {P}",
        f"Since $G = [I | P]$, we have $A = {LATEX}$",
    ],
)
def test_what_joins_no_mere_part_is_read(read, caplog, text):
    assert read(text, kind="check") == P
    assert "--identity" not in caplog.text


@pytest.mark.parametrize(
    ("text", "matrix"),
    [
        (SCRIPT + "M = [eye(4) P]", None),
        (f"G = [I | P], where\n{SCRIPT}", None),
        (f"Hx = {P}\nHz = {P}\nH = [Hx Hz]", "Hx"),
    ],
)
def test_what_may_be_a_part_is_read_and_quoted(read, caplog, text, matrix):
    assert read(text, kind="check", matrix=matrix) == P
    assert next(line for line in text.split("\n") if line.count("[") == 1) in caplog.text


@pytest.mark.parametrize(
    ("text", "options", "kind"),
    [
        (SCRIPT + "G = [eye(4) P]", "--identity left", "generator"),
        (f"% G = [I | P]\n{SCRIPT}", "--identity left", "generator"),
        (SCRIPT + "Q = P'\nG = [eye(4) Q']", "--identity left", "generator"),
        (SCRIPT + "G = [eye(4) transpose(P')]", "--identity left", "generator"),
        (SCRIPT + "G = [eye(4) P]\nH = [P' eye(3)]", "--identity left", "generator"),
        (SCRIPT + "G = [eye(4) P]\nH = [P' eye(3)]", "--transpose --identity right", "check"),
    ],
)
def test_the_join_puts_its_kind_first(text, options, kind):
    found = report(text, *options.split())
    assert (found["kind"], found["kind_certain"], found["perfect"]) == (kind, False, True)


def test_a_join_that_the_options_do_not_repeat_says_nothing_of_the_kind():
    found = report(SCRIPT + "G = [eye(4) P]", "--identity", "left", "--transpose")
    assert (found["kind"], found["perfect"]) == ("check", True)


@pytest.mark.parametrize("options", ["--identity right", "--kind check --identity left"])
def test_options_that_contradict_the_file_stand_beside_its_line(options):
    done = invoke("verify", "-", *options.split(), input=SCRIPT + "G = [eye(4) P]")
    verdict, quote = done.stdout.splitlines()[:2]
    assert verdict.endswith(f"with an identity block on the {options.split()[-1]}.")
    assert quote == "Skipped line 2: G = [eye(4) P]"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (SCRIPT, {"identity": "top"}, "identity must be left or right, not 'top'"),
        (SCRIPT, {"identity": "left", "kind": "codewords"}, "--identity is for a part of G or H"),
        ("1\n" * 9000, {"identity": "left"}, "a 9000 x 9001 matrix is past the limit"),
        (SCRIPT + "G = [eye(4) P]\nP(1, 1) = 0", {"identity": "left"}, "may change the matrix"),
        (SCRIPT + "P(1, :) = [P(2, :) P]", {"matrix": "P"}, "may change the matrix"),
        (f"G = [ I | {LATEX}^T ]", {"identity": "left"}, "only part of a formula"),
        (f"G = S [ I | {LATEX} ]", {"identity": "left"}, "only part of a formula"),
        (f"G = [ I | {LATEX} | I ]", {"identity": "left"}, "only part of a formula"),
    ],
    ids=range(8),
)
def test_refused_with_the_option(read, text, options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(text, **options)
