"""The erratum of the whole paper, and the check that keeps its PDF up to date."""

import re
import shutil
import subprocess

import pytest
from support import ROOT, needs, needs_a_shell, needs_coq

from spherepack.audit.suite import load


@pytest.fixture
def source(audit_folder):
    return (audit_folder / "audit.tex").read_text("utf-8")


def test_it_is_a_note_of_three_pages_in_the_papers_terms(source, report, compiled):
    text, log = compiled(source)
    assert text.count("\f") <= 3
    assert "Overfull" not in log
    text = " ".join(text.split())
    assert [claim["id"] for claim in report["claims"] if claim["id"] in text] == []
    assert not re.search(r"verdict|refuted|\bgate|PATH|read as|z3|\[U\+|[_$^]", text)
    assert "Theorem 4.1, is correct. Theorem 3.2 needs two corrections." in text
    assert text.count("Proof.") == 4
    assert "No machine checked" in text


def test_a_whole_run_prints_all_the_prose_and_each_matrix_once(source):
    outline = load(None).erratum
    in_parts = [item for part in outline.parts.values() for item in part]
    for item in [*outline.findings, *outline.introduction, *in_parts, *outline.slips]:
        prose = getattr(item, "text", None) or item.statement
        longest_run = max(re.findall(r"[A-Za-z ]+", prose), key=len)
        assert longest_run in " ".join(source.split())
    assert "What is asserted" not in source
    matrices = re.findall(r"begin\{pmatrix\}(.*?)\\end", " ".join(source.split()))
    assert matrices == [
        r" 0 & 0 & 1 & 1 \\ 0 & 1 & 0 & 1 \\ 1 & 0 & 0 & 1 ",
        r" 0 & 0 & 1 & 1 \\ 0 & 1 & 0 & 1 \\ 1 & 0 & 0 & 0 ",
    ]


def test_minor_points_come_in_the_papers_order(source, report):
    places = {note["where"] for note in report["notes"]}
    places |= {claim["where"] for claim in report["claims"] if claim["severity"] == "wording"}
    in_order = sorted(places, key=load(None).places.index)
    assert re.findall(r"\\item \\emph\{(.*?)\.\}", source) == in_order


def test_with_coq_it_says_that_coq_proved_each_theorem(source):
    needs_coq()
    text = " ".join(source.split())
    assert re.search("For Theorems 1, 2, 3 and 4, [^.]* were proved in the Coq", text)
    assert not re.search("solvers|joins", text)


@pytest.mark.parametrize("name", ["audit.md", "audit.html"])
def test_the_other_reports_have_the_corrected_statements(audit_folder, name):
    text = (audit_folder / name).read_text("utf-8")
    assert all(f"Theorem {number} (" in text for number in "1234")
    assert "$" not in text


def test_the_conclusion_is_no_minor_point(source):
    major, minor = source.split("Minor points")
    assert "is perfect but breaks condition 2" in major
    assert "from different cosets" in minor


@needs_a_shell
def test_ci_notices_a_pdf_that_is_out_of_date(tmp_path):
    needs(shutil.which("pdflatex") and shutil.which("pdftotext"), "LaTeX or poppler-utils")
    for folder in (".ci", "build", "docs"):
        (tmp_path / folder).mkdir()
    script = shutil.copy(ROOT / ".ci" / "erratum", tmp_path / ".ci")

    def status(text, *options):
        page = rf"\documentclass{{article}}\begin{{document}}{text}\end{{document}}"
        (tmp_path / "build" / "audit.tex").write_text(page, "utf-8")
        return subprocess.run([script, *options], capture_output=True).returncode

    assert status("Without Coq.", "--write") == 2
    assert status("Old. --require-kernel") == 1
    assert status("Old. --require-kernel", "--write") == 0
    assert status("Old. --require-kernel") == 0
    assert status("New. --require-kernel") == 1
