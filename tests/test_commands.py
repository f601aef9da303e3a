"""`construct`, `count` and `verify`, as a user runs them."""

import json
import os
import shlex
import subprocess
import sys

import numpy as np
import pytest
import scipy.io
from support import invoke, link, needs_fork, spherepack

from spherepack import construct, read_code
from spherepack.formats.writing import WRITERS

GAP_CODE = json.dumps(
    {"matrix": [[0, 0, 0, 1], [0, 1, 1, 0], [1, 0, 1, 0]], "subsets": [[1, 2, 3], [2, 3, 4]]}
)


@pytest.mark.parametrize("form", WRITERS)
@pytest.mark.parametrize(
    "request_", ["3", "13", "2 --n-a 1 --n-b 1", "7 --n-a 0 --n-b 7", "63 --n-a 8 --n-b 8"]
)
def test_verify_reads_back_what_construct_writes(tmp_path, form, request_):
    path = tmp_path / "code"
    made = invoke("construct", *request_.split(), "--format", form, "-o", path)
    options = shlex.split(made.stderr.partition("with: ")[2])
    assert bool(options) == (form != "json")
    checked = invoke("verify", path, *options, "--format", "json")
    assert (made.exit_code, checked.exit_code) == (0, 0)
    expected = json.loads(invoke("construct", *request_.split(), "--format", "json").stdout)
    assert read_code(path).matrix.tolist() == expected["matrix"]


def test_other_tools_read_our_files(tmp_path):
    for name in ("h.mtx", "h.npy", "h.csv"):
        invoke("construct", 13, "-o", tmp_path / name)
    matrix = construct(13).matrix
    assert np.array_equal(scipy.io.mmread(tmp_path / "h.mtx").toarray(), matrix)
    assert np.array_equal(np.load(tmp_path / "h.npy"), matrix)
    assert np.array_equal(np.loadtxt(tmp_path / "h.csv", delimiter=","), matrix)


def test_count():
    done = invoke(*shlex.split("count --n-a 2 --n-b 1 --n-c 2 --radius 2 --format json"))
    assert json.loads(done.stdout).items() >= {"format": 1, "sphere": 13, "ball": 21}.items()


def test_count_prints_numbers_of_any_length():
    done = spherepack(*shlex.split("count --n-a 999999 --n-b 999999 --n-c 0 --radius 1000"))
    assert len(done.stdout.split()[-1]) > 4300


def test_verify_gives_witnesses_one_based():
    done = invoke("verify", "-", "--format", "json", input=GAP_CODE)
    result = json.loads(done.stdout)
    assert done.exit_code == 1
    assert (result["min_distance"], result["ball_size"], result["perfect"]) == (3, 6, False)
    assert result["witness"]["kind"] == "uncovered"
    assert result["witness"]["point"] in ([0, 1, 0, 1], [0, 0, 1, 1], [1, 1, 0, 1], [1, 0, 1, 1])
    assert result["conditions"]["2"] == {"holds": True, "witness": [1, 2, 3]}
    assert list(result["conditions"]) == ["1", "2", "3", "4"]


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_verify_reports_an_overlap(form):
    done = invoke("verify", "-", "--format", form, input="1 1 0\n0 0 1\n")
    assert "Hamming metric" in done.stderr
    assert "not perfect" in done.stdout
    assert "Two balls hold 010" in done.stdout


def test_verify_says_which_way_it_read_an_alist():
    text = invoke("construct", 7, "--format", "alist").stdout
    report = " ".join(invoke("verify", "-", input=text).stdout.split())
    assert "3 rows and 7 columns. --transpose" in report
    assert "[3, 0] code" in invoke("verify", "-", "--transpose", input=text).stdout


@pytest.mark.parametrize("form", ["markdown", "html"])
def test_a_report_says_what_was_skipped_in_reading(form):
    page = invoke("verify", "-", "--format", form, input="My <i>code\n0 1 1\n1 0 1\n").stdout
    assert "Skipped line 1" in page
    assert "<i>code" not in page.replace("\\<", "")


def test_an_unknown_ending_is_not_taken_silently(tmp_path):
    assert "so the format is text" in invoke("construct", 7, "-o", tmp_path / "h.xlsx").stderr


def test_the_atlas_states_its_bound_on_m():
    assert "m ≤ 7" in invoke("atlas", "--length", 200, "--max-m", 7).stdout


def test_a_loop_of_links_is_bad_input(tmp_path):
    link(loop := tmp_path / "loop", loop)
    assert invoke("construct", 7, "-o", loop).exit_code == 2
    assert invoke("verify", loop, "-o", tmp_path / "out.txt").exit_code == 2


@needs_fork
@pytest.mark.parametrize(
    ("command", "stream"),
    [
        ("verify -", 0),
        ("construct 7", 1),
        ("construct 7 --format npy", 1),
        ("explain example-3.1", 1),
    ],
)
def test_a_closed_stream_is_bad_input(command, stream):
    done = spherepack(*command.split(), preexec_fn=lambda: os.close(stream))
    assert (done.returncode, "closed" in done.stderr) == (2, True)


@needs_fork
def test_an_audit_needs_no_standard_error():
    done = spherepack("audit", "example-3.1", preexec_fn=lambda: os.close(2))
    assert (done.returncode, "1 proved" in done.stdout) == (0, True)


def test_an_undecided_distance_is_null_with_bounds(tmp_path):
    np.save(tmp_path / "h.npy", np.random.default_rng(0).integers(2, size=(100, 200)))
    done = invoke("verify", tmp_path / "h.npy", "--timeout", 0.01, "--format", "json")
    result = json.loads(done.stdout)
    assert (done.exit_code, result["min_distance"], result["perfect"]) == (1, None, False)
    assert result["min_distance_bounds"]["lower"] < result["min_distance_bounds"]["upper"]


@pytest.mark.parametrize(
    ("rows", "is_installed", "times"), [(100, False, 1), (100, True, 0), (3, False, 0)]
)
def test_bounds_alone_advise_the_extra_fast(tmp_path, monkeypatch, rows, is_installed, times):
    np.save(tmp_path / "h.npy", np.random.default_rng(0).integers(2, size=(rows, 2 * rows)))
    monkeypatch.setattr("spherepack.fast.distance.compiled.is_installed", lambda: is_installed)
    done = invoke("verify", tmp_path / "h.npy", "--timeout", 0.01 if rows > 3 else 10)
    assert done.stderr.count("The extra `fast`") == times


def test_the_help_of_verify_is_whole():
    page = invoke("verify", "--help").stdout
    assert [word for word in ("Matrix Market", ".xlsx", "Examples:") if word not in page] == []
    assert "<=" not in page
    assert "Check whether the code in a file is perfect." in invoke("--help").stdout


def test_only_a_long_search_shows_its_bounds(tmp_path, monkeypatch):
    np.save(tmp_path / "h.npy", np.random.default_rng(0).integers(2, size=(200, 400)))
    command = ("verify", tmp_path / "h.npy", "--timeout", 0.5)
    monkeypatch.setattr(sys.modules["spherepack.cli.verify"], "_SECONDS_BETWEEN_BOUNDS", 0.02)
    assert "The minimum distance is between" in invoke(*command).stderr
    monkeypatch.setattr(sys.modules["spherepack.cli.verify"], "_SECONDS_BETWEEN_BOUNDS", 1000)
    assert "between" not in invoke(*command).stderr


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("construct 2", "at least 3"),
        ("construct 13 --n-a 2", "go together"),
        ("construct 13 --n-a 2 --n-b 2", "18 words"),
        ("construct 13 --n-a 9 --n-b 2", "allows n_A ≤ 7"),
        ("construct 13 --n-a 9 --n-b 9", "cannot exceed"),
        ("construct 13 --results found.json", "goes with"),
        ("construct 13 --seed -1", "seed"),
        ("construct 13 -o no/such/folder/h.txt", "does not exist"),
        ("count --n-a -1 --n-b 1 --n-c 1", "at least 0"),
        ("verify no-such-file", "No such file"),
        ("verify - --subset 1-3", "index 4 is in no subset"),
        ("verify - --subset 1-5", "holds index 5"),
        ("verify - --radius -1", "at least 0"),
        ("verify - --timeout nan", "nan"),
    ],
)
def test_bad_input_exits_with_2(command, message):
    done = invoke(*command.split(), input=GAP_CODE)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_bad_input_leaves_the_output_file_alone(tmp_path):
    (path := tmp_path / "h.json").write_text(GAP_CODE, "utf-8")
    assert invoke("construct", 1, "-o", path).exit_code == 2
    assert invoke("verify", path, "-o", path).exit_code == 2
    assert [file.read_text("utf-8") for file in tmp_path.iterdir()] == [GAP_CODE]


def limit_memory_to_1_gb():
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


@pytest.mark.parametrize(
    "command",
    [
        "construct 99999999999",
        "construct 1048575 --n-a 524288 --n-b 0 --seed 999999999999999999999999999999999999999999",
        "construct 131070 --n-a 65535 --n-b 65535",
        "count --n-a 99999999999 --n-b 1 --n-c 1",
        "count --n-a 999999 --n-b 1 --n-c 1 --radius 500000",
        "verify huge",
        "verify wide",
        "verify declared",
    ],
)
def test_input_past_the_limits_is_refused_within_1_gb(tmp_path, command):
    """Only Linux enforces the limit on memory. Elsewhere this tests the refusal alone."""
    if "huge" in command:  # Windows writes out all the zeros
        with (tmp_path / "huge").open("wb") as file:
            file.truncate(2**31)
    (tmp_path / "wide").write_text("1 " * 3_000_000, "utf-8")
    with (tmp_path / "declared").open("wb") as file:
        header = {"descr": "|u1", "fortran_order": False, "shape": (10**6, 10**6)}
        np.lib.format.write_array_header_1_0(file, header)
    done = spherepack(
        *command.split(),
        cwd=tmp_path,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1"},
        preexec_fn=limit_memory_to_1_gb if sys.platform == "linux" else None,
    )
    assert done.returncode == 2
    assert "past the limit" in done.stderr


def test_verify_loads_no_solver():
    command = [sys.executable, "-X", "importtime", "-m", "spherepack", "verify", "-"]
    done = subprocess.run(command, input=GAP_CODE, capture_output=True, encoding="utf-8")
    loaded = done.stderr.split()
    assert "numpy" in loaded
    assert not {"z3", "sympy", "rich", "jinja2", "scipy", "openpyxl"} & set(loaded)
