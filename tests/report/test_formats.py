import json
import re
import xml.etree.ElementTree as ET
from dataclasses import replace
from html.parser import HTMLParser
from importlib.resources import files

import jsonschema
import pytest
from markdown_it import MarkdownIt
from support import by_id, invoke, needs_coq, write_claims
from warm_start import warm

from spherepack import Shape
from spherepack.audit.domains import shapes_of_length
from spherepack.audit.results import CheckResult, Outcome, Verdict
from spherepack.report import details, summary
from spherepack.report.mathml import display_formula

SCHEMA = json.loads((files("spherepack.report") / "audit.schema.json").read_text("utf-8"))
MARKUP = (
    "<script>alert(1)</script> [bold]x[/bold] **b** _i_ `c` [a](b) | &amp; ]]> {{ 7 * 7 }} $x$ \\"
)


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(value for _, value in attributes)

    def handle_data(self, data):
        self.text += data


def test_json_follows_its_schema(report):
    jsonschema.validate(report, SCHEMA)
    assert set(report["claims"][0]) == {*SCHEMA["$defs"]["claim"]["properties"], "counterexample"}
    by_id(report)["thm-3.2-necessity-cond-2"]["counterexample"] = None
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(report, SCHEMA)


def test_text_is_short_and_ends_with_the_conclusion(audit_folder, report):
    lines = (text := (audit_folder / "audit.txt").read_text("utf-8")).splitlines()
    assert len(lines) <= 80
    assert max(map(len, lines)) <= 80
    assert "\x1b" not in text
    conclusion = text.split("\n\n")[-1].splitlines()
    assert len(conclusion) <= 22  # `make audit` adds a line, and the prompt takes one
    first = next(i for i, x in enumerate(conclusion) if x.startswith("The paper's statements, "))
    tally = conclusion[first:]
    assert tally[0].endswith(" proved, 2 errors, 1 gap, 6 slips.")
    assert tally[1].startswith("Our own statements, ")
    assert tally[1].endswith(" tested but not proved, 2 limits.")
    assert tally[2].startswith("Proved: ")
    assert not re.search(r"\(\d,( \d,)?\n", text)
    assert all(claim["id"] in text for claim in report["claims"] if claim["counterexample"])
    slip = lines.index("Slip, Theorem 4.1: thm-4.1-any-subsets")
    assert lines[slip + 1] == "  Add “for a suitable choice of I₁ and I₂” to the theorem."


@pytest.mark.parametrize("name", ["audit.md", "audit.html"])
def test_a_referee_first_reads_the_erratums_words(audit_folder, name):
    source = (audit_folder / name).read_text("utf-8")
    if name == "audit.html":
        source = Page(source.partition("<main>")[2].replace("</section>", "## ", 1)).text
    head, _, rest = source.partition("## ")
    assert "Soghomonyan and Zh. G. Margaryan" in head
    assert "The proof of Theorem 4.1 lacks one step." in head
    assert "2 errors, 1 gap, 6 slips" in head
    assert "docs/erratum.pdf" in head
    assert not re.search("refuted|bounded", head)
    assert "it remains to say why the balls cover the space" in rest
    assert "step fails" not in rest


@pytest.mark.xdist_group("users-audit")
def test_a_users_tally_tells_gaps_and_slips_from_errors(users_audit):
    false = users_audit.claim("false")
    claims = [replace(false, severity=severity) for severity in ("error", "gap", "wording")]
    tally, *_ = summary.tally(replace(users_audit, claims=claims))
    assert tally == "3 claims checked: 3 refuted (of which 1 gap and 1 slip)."


def test_the_terminal_tells_a_refutation_from_a_crash_and_cuts_nothing_short(tmp_path):
    source = """
        Claim("false", says="").z3(lambda h: Implication(given=True, then=h.condition_1()))
        Claim("crash", says="").z3(lambda h: 1 / 0)
        Claim("long", says="").compares("reference", "word " * 40 + "end")(lambda: [Same("", 1, 1)])
    """
    text = " ".join(invoke("audit", "--claims", write_claims(tmp_path, source)).stdout.split())
    assert text.startswith("Refuted: false")
    assert "Error in a check, crash: " in text
    assert "word " * 40 + "end" in text


@pytest.mark.parametrize("name", ["audit.md", "audit.html"])
def test_a_coq_statement_stands_beside_its_sentence(audit_folder, name):
    needs_coq()
    assert "Definition thm_4_1 : Prop :=" in (text := (audit_folder / name).read_text("utf-8"))
    assert "bounded; an identity" not in text


@pytest.mark.parametrize("latex", [r"\cancel{x}", r"a \not= b", r"\color{white}{x}"])
def test_a_formula_that_would_lose_a_mark_is_shown_as_source(latex):
    assert display_formula(latex) == f"<code>{latex}</code>"


def test_what_can_be_drawn_is_drawn(report):
    assert "<mphantom>" in display_formula(r"a \phantom{+ b}")
    formulas = [claim["formula"] for claim in report["claims"] if claim["formula"]]
    assert all(display_formula(latex).startswith("<math") for latex in formulas)


@pytest.mark.parametrize("name", ["audit.md", "audit.html", "audit.xml"])
def test_every_format_has_every_claim(audit_folder, report, name):
    text = (audit_folder / name).read_text("utf-8")
    assert [claim for claim in by_id(report) if claim not in text] == []


def test_explain_shows_the_lemmas_and_the_trusted_steps():
    text = invoke("explain", "remark-3.1").stdout
    assert text.startswith("remark-3.1: proved")
    assert "whole-set-dominates" in text
    assert "induction" in text


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    """The reports on a false claim with markup in every field, and on a true one."""
    folder = tmp_path_factory.mktemp("markup")
    formula = r"\text{<script>x</script>} \href{javascript:x}{y}"
    source = f"""
        text = {MARKUP!r}
        Claim("bad", says=text + "\\n# h\\x1b[31m\\ud800", where=text, repair=text,
              formula={formula!r}).z3(
            lambda h: Implication(given=True, then=h.condition_1()))
        Claim("good", says="True.", formula="x^").z3(
            lambda h: Implication(given=True, then=h.has_distance_at_least(1)))
        Note(text, text)
    """
    claims = write_claims(folder, source)
    done = warm("audit", "--claims", claims, "--reports", folder, "--max-n", 2)
    (folder / "audit.txt").write_text(done.stdout, "utf-8")
    (folder / "script.py").write_text(
        warm("explain", "bad", "--script", "--claims", claims).stdout, "utf-8"
    )
    return folder


@pytest.mark.xdist_group("markup")
class TestMarkupStaysText:
    def test_terminal(self, hostile):
        text = (hostile / "audit.txt").read_text("utf-8")
        assert MARKUP in " ".join(text.split())
        assert "\x1b" not in text

    def test_html(self, hostile):
        page = Page((hostile / "audit.html").read_text("utf-8"))
        assert MARKUP in page.text
        assert "script" not in page.tags
        assert "javascript:x" not in page.attributes

    def test_markdown(self, hostile):
        html = (
            MarkdownIt("commonmark")
            .enable("table")
            .render((hostile / "audit.md").read_text("utf-8"))
        )
        page = Page(html)
        assert page.text.count(MARKUP) == 8
        assert not page.tags & {"script", "a", "em"}
        assert html.count("<h1>") == 1

    def test_junit_fails_where_the_gate_does(self, hostile):
        (suite,) = ET.parse(hostile / "audit.xml").getroot()
        assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
        assert [case.find("failure") is not None for case in suite] == [True, False]
        assert MARKUP in suite[0].find("system-out").text
        assert "expected it to hold, found refuted" in suite[0].find("failure").text

    def test_json(self, hostile):
        report = json.loads((hostile / "audit.json").read_text("utf-8"))
        jsonschema.validate(report, SCHEMA)
        assert by_id(report)["bad"]["where"] == MARKUP

    def test_script(self, hostile, capsys):
        exec((hostile / "script.py").read_text("utf-8"), {})
        assert capsys.readouterr().out.startswith("Confirmed")


def test_mostly_vacuous_shapes_are_named_by_their_exceptions():
    shapes = [shape for n in (1, 2) for shape in shapes_of_length(n)]
    vacuous = [shape for shape in shapes if shape != Shape(1, 1, 0)]
    check = CheckResult("", "z3", Outcome(Verdict.BOUNDED, "n ≤ 2", {"n": 2}, vacuous))
    assert details.evidence(check).endswith("8 of 9 shapes (n_A, n_B, n_C): all but (1, 1, 0)")


@pytest.mark.parametrize("command", ["construct", "count"])
def test_the_examples_in_the_help_run(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = [line.strip() for line in invoke(command, "--help").stdout.splitlines()]
    examples = [line.split("  ")[0].split() for line in lines if line.startswith("spherepack ")]
    assert {invoke(*arguments).exit_code for _, *arguments in examples} == {0}
