import shutil
import subprocess

import pytest
from support import needs, write_claims

from spherepack.audit.checks import Settings
from spherepack.audit.running.runner import Request, run_audit


@pytest.fixture
def compiled(tmp_path):
    """Set LaTeX with real pdflatex. It gives the text of the PDF, and the log."""
    needs(shutil.which("pdflatex") and shutil.which("pdftotext"), "LaTeX or poppler-utils")

    def compile_latex(source):
        (tmp_path / "page.tex").write_text(source, "utf-8")
        options = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"]
        command = ["pdflatex", *options, "page.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
        assert done.returncode == 0, done.stdout[-2000:]
        text = subprocess.check_output(
            ["pdftotext", "page.pdf", "-"], cwd=tmp_path, encoding="utf-8"
        )
        return text, (tmp_path / "page.log").read_text("utf-8", errors="replace")

    return compile_latex


@pytest.fixture(scope="session")
def users_audit(tmp_path_factory):
    """Claims of each kind, which tests rearrange with `replace` rather than audit more."""
    source = """
        import z3

        @lemma("Large is positive.")
        def unrelated():
            yield Sequent(given=[z3.Int("x") > 1], then=z3.Int("x") > 0)

        Claim("true", says="If d_D = 3, condition 1 holds.").decides(
            lambda h: Implication(given=h.has_distance(3), then=h.condition_1()))
        Claim("false", says="If condition 1 holds, d_D = 3.").decides(
            lambda h: Implication(given=h.condition_1(), then=h.has_distance(3)))
        Claim("long", says="If d_D = 40, C is not empty.").decides(
            lambda h: Implication(given=h.has_distance(40), then=h.n_c > 0))
        Claim("bounded", says="Columns differ.").exhaustive(n=Depth(3, 3, 3))(
            lambda h: Implication(given=h.has_distance(3), then=h.condition_1()))
        Claim("on-word", says="Every code is perfect.").rests_on(unrelated)
    """
    claims = write_claims(tmp_path_factory.mktemp("users"), source)
    request = Request(settings=Settings("quick"), claims_file=claims, jobs=1, kernel="unwanted")
    return run_audit(request, lambda done, total: None)
