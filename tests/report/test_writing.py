"""A report that cannot be written costs neither the others nor the verdict."""

import os
import sys
from dataclasses import replace

import pytest
from support import invoke, spherepack

from spherepack.audit.running import runner
from spherepack.report import graph

pytestmark = pytest.mark.xdist_group("users-audit")


@pytest.fixture(params=[0, 1], ids=["gate passes", "gate fails"])
def status(request, users_audit, monkeypatch):
    """The exit status of the audit that the command will find."""
    audit = users_audit if request.param else replace(users_audit, problems=[])
    monkeypatch.setattr(runner, "run_audit", lambda *_: audit)
    return request.param


def written(folder):
    return sorted(path.suffix for path in folder.iterdir() if path.is_file())


@pytest.fixture
def without_a_library(monkeypatch):
    monkeypatch.setattr(graph, "drawings", lambda _: __import__("no_such_library"))


@pytest.mark.usefixtures("without_a_library")
def test_a_library_that_does_not_load(status, tmp_path):
    (tmp_path / "audit.html").write_text("An earlier verdict.", "utf-8")
    done = invoke("audit", "--reports", tmp_path)

    assert (done.exit_code, "The gate" in done.stdout) == (status, True)
    assert written(tmp_path) == [".html", ".json", ".md", ".tex", ".xml"]
    assert (tmp_path / "audit.html").read_text("utf-8") == "An earlier verdict."
    (line,) = (line for line in done.stderr.splitlines() if "audit.html" in line)
    assert line.startswith("Not written: ")
    assert "no_such_library" in line
    assert line.endswith("The file there is not from this run.")


def test_a_folder_in_the_place_of_a_report(status, tmp_path):
    (tmp_path / "audit.json").mkdir()
    done = invoke("audit", "--reports", tmp_path)
    assert (done.exit_code, written(tmp_path)) == (status, [".html", ".md", ".tex", ".xml"])
    assert done.stderr.startswith(f"Not written: {tmp_path / 'audit.json'}: ")


@pytest.mark.usefixtures("status", "without_a_library")
def test_the_one_report_that_was_asked_for_fails_in_one_line(tmp_path):
    done = invoke("audit", "-o", tmp_path / "audit.html")
    assert (done.exit_code, written(tmp_path)) == (2, [])
    (line,) = done.stderr.splitlines()
    assert line.startswith("Error: the html report cannot be made (ModuleNotFoundError: ")


@pytest.mark.parametrize(
    ("program", "cause"),
    [("import no_such_library", "no_such_library"), ("import os; os._exit(134)", "status 134")],
)
def test_a_page_without_its_graph_says_so(status, tmp_path, monkeypatch, program, cause):
    (tmp_path / "layout.py").write_text(program, "utf-8")
    monkeypatch.setattr(graph, "_LAYOUT_PROGRAM", tmp_path / "layout.py")
    assert invoke("audit", "-o", tmp_path / "audit.html").exit_code == status
    page = (tmp_path / "audit.html").read_text("utf-8")
    assert cause in page.partition("The graph could not be drawn")[2]
    assert 'id="claim-on-word"' in page


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a limit on addresses")
@pytest.mark.parametrize("variables", [{}, {"RAYON_NUM_THREADS": "64", "MALLOC_ARENA_MAX": "512"}])
def test_the_page_has_its_graph_under_a_cap_of_2_gb(tmp_path, variables):
    import resource

    done = spherepack(
        *("audit", "remark-3.1", "--profile", "quick", "--reports", tmp_path),
        env=os.environ | variables,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9)),
    )
    assert done.returncode == 0, done.stderr
    assert '<svg class="graph"' in (tmp_path / "audit.html").read_text("utf-8")
