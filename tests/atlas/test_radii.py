import csv
import json
import os
import subprocess
import sys
from collections import Counter
from contextlib import suppress
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import COMMAND, invoke

from spherepack import InputError, Shape, UndecidedError, ball_size, reference
from spherepack.atlas import construct_with, delsarte, entries_of_radius, radii
from spherepack.atlas.certificates import find_certificate
from spherepack.atlas.products import product_code

small_shapes = st.builds(Shape, st.integers(0, 4), st.integers(1, 7), st.integers(0, 3))


def shape_of(entry):
    return Shape(entry["n_a"], entry["n_b"], entry["n"] - entry["n_a"] - entry["n_b"])


def listing(radius, *options):
    return json.loads(invoke("atlas", "--radius", radius, *options, "--format", "json").stdout)


@pytest.mark.parametrize(
    ("radius", "max_n", "counts"),
    [(2, 120, (4, 26)), (3, 120, (15, 3)), (2, 200, (4, 33)), (4, 200, (11, 0))],
)
def test_the_counts(radius, max_n, counts):
    entries = listing(radius, "--max-n", max_n)["entries"]
    kinds = Counter((e["status"], e["codes"], bool(e["certificate"])) for e in entries)
    assert (kinds["exists", "linear", False], kinds["impossible", "all", True]) == counts
    assert len(entries) == sum(counts)
    assert all(ball_size(shape_of(e), radius) == 2 ** e["m"] for e in entries)


def test_a_reader_can_check_the_stored_certificates_without_our_code():
    def k(n, w, x):
        return sum((-1) ** j * comb(x, j) * comb(n - x, w - j) for j in range(w + 1))

    for entry in listing(2, "--max-n", 60)["entries"]:
        if rows := entry["certificate"]:
            shape = shape_of(entry)
            a, b, c = (
                [[k(n, w, x) for w in range(5)] for x in range(n + 1)]
                for n in (shape.n_a, shape.n_b, shape.n_c)
            )

            def f(x, y, z, rows=rows):
                return sum(value * x[i] * y[j] * z[w] for i, j, w, value in rows)

            assert all(w + max(i, j) <= 4 for i, j, w, _ in rows)
            y_0 = sum(value for *p, value in rows if p == [0, 0, 0])
            assert f(a[0], b[0], c[0]) > y_0 * 2 ** entry["m"]
            for x, y, z in ((x, y, z) for x in a for y in b for z in c):
                if sum(z[w] * sum(x[: 3 - w]) * sum(y[: 3 - w]) for w in range(3)) == 0:
                    assert f(x, y, z) >= 0


@pytest.mark.parametrize("radius", [2, 3, 4])
def test_no_certificate_is_found_for_a_shape_with_a_code(radius):
    with_a_code = [shape for shape in radii.shapes(radius, 120) if product_code(shape, radius)]
    assert [find_certificate(shape, radius) for shape in with_a_code] == [None] * len(with_a_code)
    assert with_a_code


def test_no_certificate_is_found_for_a_code_of_radius_1():
    for shape in (Shape(0, 0, 7), Shape(1, 7, 0), Shape(3, 6, 4), Shape(8, 8, 47)):
        assert find_certificate(shape, 1) is None


@given(st.lists(st.tuples(*[st.integers(0, 5)] * 3, st.integers(-3, 3)), max_size=3))
def test_no_rows_pass_as_a_certificate_against_a_code(rows):
    for shape in (Shape(1, 4, 1), Shape(2, 5, 0), Shape(5, 5, 0)):
        assert not delsarte.rules_out(tuple(rows), shape, 2)


def test_each_part_of_the_check_is_needed():
    shape = Shape(1, 5, 0)  # {000000, 011111} is perfect
    assert not delsarte.rules_out((), shape, 2)  # F(0) is not larger
    assert not delsarte.rules_out(((0, 1, 0, 1),), shape, 2)  # F is negative at a zero
    assert not delsarte.rules_out(((0, 5, 0, 1),), shape, 2)  # the profile is too heavy


def test_the_sieve_and_the_transform_are_exact_past_machine_integers():
    shape = Shape(33, 65, 0)
    assert ball_size(shape, 16) > 2**64
    # The Hamming ball of a repetition code vanishes at every even weight but 0.
    zeros = delsarte.transform_zeros(shape, 16)
    assert {(a, b, 0) for a in range(2, 33, 2) for b in range(66)} <= set(zeros)
    assert (0, 0, 0) not in zeros
    assert Shape(33, 33, 0) in radii.shapes(16, 66)  # 2^64 words


@pytest.mark.parametrize(
    ("answer", "reason"), [(None, "allow one"), (((0, 0, 0, 1),), "fails its check")]
)
def test_without_a_sound_certificate_a_shape_is_open(monkeypatch, answer, reason):
    monkeypatch.setattr(radii, "find_certificate", lambda *_: answer)
    (entry,) = entries_of_radius(2, length=9)
    assert (entry.status, entry.certificate) == ("open", None)
    assert reason in entry.reason
    with pytest.raises(UndecidedError, match="open"):
        construct_with(9, 1, 3, radius=2)
    assert invoke("construct", 9, "--radius", 2).exit_code == 3


@given(small_shapes, st.integers(2, 3))
def test_every_product_tiles_by_the_definition(shape, radius):
    if built := product_code(shape, radius):
        assert reference.is_perfect(list(built[0].codewords()), shape.cover().subsets, radius)


def test_construct_builds_each_entry_in_either_order_and_explains_the_rest():
    for radius in (2, 3):
        for entry in entries_of_radius(radius, 30):
            for sizes in ((entry.n_a, entry.n_b), (entry.n_b, entry.n_a)):
                if entry.status == "exists":
                    code = construct_with(entry.n, *sizes, radius=radius)
                    assert (code.cover.shape.n_a, code.cover.shape.n_b) == sizes
                    assert (code.rank, code.is_perfect(radius)) == (entry.m, True)
                else:
                    with pytest.raises(InputError, match="linear or not"):
                        construct_with(entry.n, *sizes, radius=radius)


@pytest.mark.parametrize(("n", "sizes"), [(23, []), (24, []), (30, ["--n-a", 23, "--n-b", 7])])
def test_what_construct_writes_passes_verify(tmp_path, n, sizes):
    done = invoke("construct", n, *sizes, "--radius", 3, "-o", path := tmp_path / "code.json")
    assert "--radius 3" in done.stderr
    assert invoke("verify", path, "--radius", 3).exit_code == 0


def test_the_formats_agree():
    entries = listing(2, "--max-n", 12)["entries"]
    text, table, page = (
        invoke("atlas", "--radius", 2, "--max-n", 12, "--format", form).stdout
        for form in ("text", "csv", "html")
    )
    rows = list(csv.DictReader(table.splitlines()))
    for key in ("n_a", "status", "codes"):
        assert [row[key] for row in rows] == [str(entry[key]) for entry in entries]
    assert [json.loads(r["certificate"] or "null") for r in rows] == [
        e["certificate"] for e in entries
    ]
    assert all("Entries: 7. Exists: 4. Impossible: 3. Open: 0." in x for x in (text, page))
    assert page.count("<table") == 3
    assert "Entries: 0." in invoke("atlas", "--radius", 2, "--max-n", 5, "--format", "html").stdout


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("atlas --radius 0", "--radius"),
        ("atlas --radius 17", "limit of 16"),
        ("atlas --radius 2 --max-n 501", "limit of 500"),
        ("atlas --radius 2 --max-n 1", "at least 2"),
        ("atlas --radius 2 --max-m 7", "--max-m goes with radius 1"),
        ("atlas --radius 2 --search 1", "--search goes with radius 1"),
        ("atlas --max-n 120", "--max-n goes with --radius 2"),
        ("atlas --skip-records", "goes with --search"),
        ("construct 6 --radius 2 --seed 1", "radius 1 only"),
        ("construct 2 --radius 2", "there is no perfect code"),
        ("construct 9 --radius 2", "there is no perfect code"),
        ("construct 9 --radius 2 --n-a 1 --n-b 2", "not a power of two"),
        ("construct 2000000 --radius 2", "limit of 500"),
        ("construct 2000000 --radius 2 --n-a 1 --n-b 2", "limit of 500"),
    ],
)
def test_bad_input_is_refused(command, message):
    done = invoke(*command.split())
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_terminal_shows_progress():
    ours, theirs = pytest.importorskip("pty", reason="Windows has no pty").openpty()
    command = [*COMMAND, "atlas", "--radius", "4", "--max-n", "200"]
    environment = {**os.environ, "TERM": "xterm"}
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=theirs, env=environment
    ) as run:
        os.close(theirs)
        shown = b""
        with suppress(OSError):  # Linux ends a closed terminal with an error
            while part := os.read(ours, 4096):
                shown += part
    os.close(ours)
    assert run.returncode == 0
    assert b"Shapes now (" in shown


def test_only_the_search_for_a_certificate_needs_z3(tmp_path):
    script = """
import sys
sys.modules["z3"] = None
from spherepack import Shape
from spherepack.atlas.delsarte import rules_out
from spherepack.cli import main
assert rules_out(((1, 1, 0, 1),), Shape(4, 4, 5), 2)
commands = "atlas --length 55; construct 6 --radius 2 -o code.json; verify code.json --radius 2"
for command in commands.split(";"):
    assert not main(command.split(), standalone_mode=False)
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True, capture_output=True)


def test_a_length_sets_the_range():
    assert (2, 24) in [(entry.n_a, entry.n_b) for entry in entries_of_radius(2, length=141)]
    text = " ".join(invoke("atlas", "--radius", 2, "--length", 141).stdout.split())
    assert "length n = 141." in text
    assert " 141 2 24 impossible " in text
    assert entries_of_radius(2, length=1) == []
    refused = invoke("atlas", "--radius", 2, "--length", 501)
    assert (refused.exit_code, "past the limit of 500" in refused.stderr) == (2, True)
