"""What differs on Windows and macOS: encodings, line ends, open files and the names of files."""

import ast
import json
import os
import shutil
import subprocess
import sys
import threading
import tracemalloc
from pathlib import Path
from types import SimpleNamespace

import pytest
from support import COMMAND, ROOT, WINDOWS, invoke, spherepack, write_claims
from warm_start import warm

from spherepack import InputError
from spherepack.audit.checks import Settings
from spherepack.audit.running.runner import Request, run_audit
from spherepack.cli.exports import export_queries
from spherepack.report import trust
from spherepack.system.files import read_bytes, write_whole

only_on_windows = pytest.mark.skipif(not WINDOWS, reason="only Windows behaves so")

# With these, Python on any system gives a pipe an encoding that has no ₁.
LEGACY = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONIOENCODING": ""}
NOISY_CLAIM = """
    print("loading B₁")
    Claim("x", says="The ball B₁ is small.").compares("reference", "once")(
        lambda: [Same(print("checking B₁"), 1, 1)])
"""
RELEASE = ROOT / "tests" / "stored" / "32deaa6"


@pytest.mark.parametrize(
    ("chosen", "expected"),
    [("", "B₁".encode()), (":replace", "B₁".encode()), ("cp1252:backslashreplace", rb"B\u2081")],
)
def test_a_pipe_gets_utf_8_unless_another_encoding_is_asked_for(tmp_path, chosen, expected):
    command = [*COMMAND, "explain", "x", "--claims", write_claims(tmp_path, NOISY_CLAIM)]
    environment = os.environ | LEGACY | {"PYTHONIOENCODING": chosen, "PYTHONUNBUFFERED": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, check=True)
    assert b"The ball " + expected in done.stdout
    assert b"loading " + expected in done.stderr
    assert b"checking " + expected in done.stderr


def test_no_file_is_opened_in_the_encoding_of_the_system():
    def leaves_the_encoding_open(call):
        name, given = ast.unparse(call.func), ast.unparse(call)
        opens_text = name.endswith(("read_text", "write_text", "fdopen")) or name == "open"
        return opens_text and not name.startswith("_") and "'utf-8'" not in given

    sources = [*ROOT.glob("spherepack/**/*.py"), *ROOT.glob("proofs/**/*.py")]
    nodes = (node for path in sources for node in ast.walk(ast.parse(path.read_bytes())))
    calls = (node for node in nodes if isinstance(node, ast.Call))
    assert [ast.unparse(call) for call in calls if leaves_the_encoding_open(call)] == []


@pytest.mark.parametrize(("system", "quote"), [("win32", '"'), ("linux", "'")])
def test_the_command_in_a_report_suits_the_shell(monkeypatch, system, quote):
    request = Request(claims_file=Path("a", "b.py"), expected_file=Path("my pins", "b.toml"))
    monkeypatch.setattr(sys, "platform", system)
    assert request.command().endswith(f"--claims a/b.py --expected {quote}my pins/b.toml{quote}")


@pytest.mark.parametrize("system", ["win32", "darwin", "linux"])
def test_only_on_linux_is_the_advice_to_run_make(monkeypatch, system):
    request = Request(["prop-3.2-range"], Settings("quick"), jobs=1, kernel="unwanted")
    audit = run_audit(request, lambda done, total: None)
    monkeypatch.setattr(sys, "platform", system)
    advice = trust.kernel(audit)
    assert ("make kernel" in advice, "install Coq" in advice) == (
        system == "linux",
        system != "linux",
    )


@only_on_windows
def test_a_crash_of_coq_is_not_a_wrong_proof(tmp_path):
    access_violation = 0xC0000005 - 2**32  # cmd takes signed numbers
    for name in ("coqc", "coqchk"):
        (tmp_path / f"{name}.bat").write_text(f"@exit {access_violation}\n", "utf-8")
    done = warm("audit", "prop-3.2-range", "--require-kernel", path=tmp_path)
    assert (done.returncode, "crashed with status 0xc0000005" in done.stderr) == (2, True)


def test_a_closed_pipe_ends_the_command_quietly():
    command = [*COMMAND, "construct", "100000"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def copy_with_line_ends(source, folder, ending):
    shutil.copytree(source, folder, ignore=shutil.ignore_patterns("__pycache__"))
    for path in filter(Path.is_file, folder.rglob("*")):
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", ending))
    return folder


def test_line_ends_change_no_pin_and_no_export(tmp_path):
    def written(name, ending):
        """By a copy of the project, about a claims file and its pins, all with that ending."""
        project = tmp_path / name
        copy_with_line_ends(ROOT / "spherepack", project / "spherepack", ending)
        copy_with_line_ends(ROOT / "proofs", project / "spherepack_proofs", ending)
        user, out = copy_with_line_ends(RELEASE, project / "user", ending), project / "out"
        exports = "--export-coq", out, "--export-smt", out
        for arguments in (
            ("sphere-1", "--profile", "quick"),
            ("--claims", user / "claims.py", "--expected", user / "claims.toml", *exports),
            ("--claims", user / "claims.py", "--pin", out / "pins.toml"),
        ):
            done = warm("audit", *arguments, project=project)
            assert done.returncode == 0, done.stdout + done.stderr
        return {path.name: path.read_bytes() for path in out.iterdir()}

    files = written("windows", b"\r\n")
    assert files == written("linux", b"\n")
    assert {"pins.toml", "Statements.v"} <= files.keys()
    assert not any(b"\r" in content for content in files.values())


def test_reports_have_the_line_ends_of_linux_on_every_system(audit_folder):
    for ending in ("json", "md", "html", "xml", "tex"):
        assert "\r" not in (audit_folder / f"audit.{ending}").read_bytes().decode("utf-8")


def test_the_page_has_its_graph_on_every_system(audit_folder):
    page = (audit_folder / "audit.html").read_text("utf-8")
    assert (page.count('<svg class="graph"'), "could not be drawn" in page) == (2, False)


@only_on_windows
def test_a_report_that_is_open_elsewhere_stays_whole(tmp_path):
    (report := tmp_path / "audit.md").write_bytes(b"An earlier verdict.")
    with report.open("rb"):
        done = spherepack("audit", "example-3.1", "-o", report)
    assert done.returncode == 2
    assert f"Error: {report}: " in done.stderr
    assert "open in another program" in done.stderr
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"An earlier verdict."]


def test_a_file_that_is_open_for_a_moment_is_replaced(tmp_path):
    (path := tmp_path / "results.json").write_bytes(b"old")
    with path.open("rb") as file:
        threading.Timer(0.02, file.close).start()
        write_whole(path, b"new")
    assert path.read_bytes() == b"new"


def test_reading_a_small_file_sets_little_memory_aside(tmp_path):
    """Linux only promises the memory, but Windows must find it."""
    (path := tmp_path / "matrix").write_bytes(b"1 1 1")
    tracemalloc.start()
    try:
        assert read_bytes(path) == b"1 1 1"
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 2**20


def test_a_file_that_is_longer_than_its_size_said_is_read_whole(tmp_path, monkeypatch):
    (path := tmp_path / "matrix").write_bytes(b"1 1 1")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fstat", lambda _: SimpleNamespace(st_size=2))
        assert read_bytes(path) == b"1 1 1"


def test_a_folder_is_not_taken_for_an_open_file(tmp_path):
    done = invoke("verify", tmp_path)
    assert (done.exit_code, "folder" in done.stderr or "directory" in done.stderr) == (2, True)


def test_the_output_may_be_the_null_device():
    assert invoke("construct", 7, "-o", os.devnull).exit_code == 0


def test_an_input_is_not_overwritten_under_another_spelling(tmp_path):
    invoke("construct", 7, "-o", code := tmp_path / "code.json")
    ignores_case = (shouted := tmp_path / "CODE.JSON").exists()
    assert invoke("verify", code, "-o", shouted).exit_code == (2 if ignores_case else 0)
    assert "matrix" in json.loads(code.read_bytes())


@pytest.mark.parametrize("system", ["win32", "darwin"])
def test_an_export_refuses_names_that_differ_only_in_case(tmp_path, monkeypatch, system):
    monkeypatch.setattr(sys, "platform", system)
    with pytest.raises(InputError, match=r"takes it for step\.1\.smt2"):
        export_queries({"step.1.smt2": "one", "Step.1.smt2": "another"}, tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_an_export_never_goes_to_a_device(tmp_path):
    """Whether the name is a device's depends on the version of Windows."""
    try:
        export_queries({"nul.1.smt2": "query"}, tmp_path)
    except InputError as error:
        assert WINDOWS, error  # noqa: PT017
    else:
        assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"query"]


@only_on_windows
def test_an_audit_runs_from_a_python_without_a_console(tmp_path):
    """IDLE is one."""
    script = "import spherepack.audit as a; raise SystemExit(not a.run(['example-3.1']))"
    pythonw = Path(sys.executable).with_name("pythonw.exe")
    assert subprocess.run([pythonw, "-c", script], cwd=tmp_path).returncode == 0
