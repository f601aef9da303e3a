"""The LaTeX report, through real pdflatex."""

import re
import shutil
import subprocess
from dataclasses import replace

import pytest
from pylatexenc.latexencode import get_builtin_uni2latex_dict
from support import needs, spherepack, write_claims

from spherepack.audit.checks import Settings
from spherepack.audit.results import Verdict
from spherepack.audit.running.runner import Request, _proved_theorems, run_audit
from spherepack.audit.suite import load
from spherepack.report.audit import render
from spherepack.report.latex import typeset

HOSTILE = r"\input{/etc/passwd} 50% of x_1 & $y$ #3 {z} ~ ^^5c <b> a|b a--b [c] \\ \end{document}"


def compiled(folder, name="audit.tex"):
    """The text of the PDF, and LaTeX's log."""
    needs(shutil.which("pdflatex") and shutil.which("pdftotext"), "LaTeX or poppler-utils")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", name]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-2000:]
    text = subprocess.check_output(["pdftotext", name.replace(".tex", ".pdf"), "-"], cwd=folder)
    return text.decode(), done.stdout


def test_the_erratum_compiles_to_five_pages_at_most(audit_folder, report):
    text, log = compiled(audit_folder)
    assert 3 <= text.count("\f") <= 5
    assert "Overfull" not in log
    for_authors, _ = " ".join(text.split()).split("How this was checked")
    assert [claim["id"] for claim in report["claims"] if claim["id"] in for_authors] == []
    assert not re.search(
        r"verdict|refuted|bounded within|kernel|profile|z3|Coq|\[U\+|_", for_authors
    )
    assert "corrections bear on Section 5, the Conclusion" in for_authors
    assert for_authors.count("Proof.") == 3
    assert "are not machine-checked" in for_authors


def test_slips_and_misprints_come_in_the_papers_order(audit_folder, report):
    items = re.findall(
        r"\\item \\textbf\{(.*?)\.\}(\$\^\\dagger)?", (audit_folder / "audit.tex").read_text()
    )
    places = [load(None).places.index(where) for where, _ in items]
    assert places == sorted(places)
    assert sum(bool(dagger) for _, dagger in items) == len(report["notes"])
    slips = [claim for claim in report["claims"] if claim["severity"] == "wording"]
    assert len(items) == len(report["notes"]) + len(slips)


@pytest.mark.parametrize("name", ["audit.md", "audit.html"])
def test_the_other_reports_have_the_corrected_statements(audit_folder, name):
    text = (audit_folder / name).read_text()
    assert all(f"Theorem {letter} (" in text for letter in "ABC")


def test_a_theorem_is_printed_only_if_its_claims_were_proved():
    theorems = load(None).corrected
    ids = [claim.id for claim in theorems[0].claims]
    audit = run_audit(Request(ids, Settings("quick")), lambda done, total: None)
    text = render(audit, "latex")
    assert ("Theorem A}" in text, "Theorem B}" in text) == (True, False)
    assert "Only some of the statements were checked" in text

    unproved = [replace(audit.claims[0], verdict=Verdict.UNKNOWN), *audit.claims[1:]]
    assert _proved_theorems(theorems, unproved) == []
    assert "This note is incomplete" in render(replace(audit, claims=unproved), "latex")


def test_a_users_text_stays_text(tmp_path):
    source = f"""
        text = {HOSTILE!r} + " é 中 😀\\n\\x00"
        Claim("a_b", says=text, where=text, repair=text).decides(
            lambda h: Implication(given=h.has_distance(40), then=h.n_c > 0))
        Claim("slip", says=text, severity="wording").z3(
            lambda h: Implication(given=True, then=h.condition_1()))
        Claim("true", says=text).decides(lambda h: Implication(given=True, then=h.n > 0))
        Note(text, text)
    """
    spherepack("audit", "--claims", write_claims(tmp_path, source), "-o", tmp_path / "mine.tex")
    text = "".join(compiled(tmp_path, "mine.tex")[0].split())
    assert text.count("".join(HOSTILE.split())) >= 7
    assert "[U+4E2D][U+1F600]" in text


def test_a_claim_that_rests_on_its_authors_word_is_not_called_correct(tmp_path):
    source = """
        import z3

        @lemma("Large is positive.")
        def unrelated():
            yield Sequent(given=[z3.Int("x") > 1], then=z3.Int("x") > 0)

        Claim("false", says="Every code is perfect.", where="Theorem 9", main=True).rests_on(
            unrelated)
        Claim("true", says="Codes have a length.", where="Theorem 8").decides(
            lambda h: Implication(given=True, then=h.n > 0))
    """
    spherepack("audit", "--claims", write_claims(tmp_path, source), "-o", tmp_path / "audit.tex")
    findings, _ = " ".join(compiled(tmp_path)[0].split()).split("How this was checked")
    assert "is correct" not in findings
    assert "We found a proof for Theorem 8." in findings
    assert "the steps given for Theorem 9, but not that they make a proof" in findings
    assert findings.count("is the word of its author") == 1


def test_every_character_compiles(tmp_path):
    characters = map(chr, [*range(1, 128), *get_builtin_uni2latex_dict()])
    source = f"Claim('x', says='').z3(lambda h: 0)\nNote('', {' '.join(characters)!r})"
    spherepack("audit", "--claims", write_claims(tmp_path, source), "-o", tmp_path / "audit.tex")
    assert "α" in compiled(tmp_path)[0]


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("If d_D = 3, stop.", "If $d_D = 3$, stop."),
        ("h_a₁ ⊕ h₁₂ ≠ 0", r"$h_{a_1} \oplus h_{12} \ne 0$"),
        ("1 + n_A·n_B = 2^rank(H)", r"$1 + n_A\cdot n_B = 2^{\operatorname{rank}(H)}$"),
        ("2^(m−1) ≤ 2n, C(n, k)", r"$2^{m-1} \le 2n$, $\binom{n}{k}$"),
        ("A code, e.g. a word of A.", "A code, e.g. a word of $A$."),
        ("Theorem 3.2, Theorem A and 4′", "Theorem 3.2, Theorem A and $4'$"),
    ],
)
def test_notation_is_set_as_mathematics(text, latex):
    assert typeset(text) == latex
