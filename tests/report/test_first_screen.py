"""What a reader sees first: the four answers, then the layers, then the findings."""

import re
from dataclasses import replace

import pytest
from support import needs_coq
from warm_start import warm

from spherepack.audit.gate import warnings_as_problems
from spherepack.audit.results import GateProblem, Verdict
from spherepack.audit.running.kernel import KernelRun
from spherepack.audit.suite import load
from spherepack.report.audit import render

ANSWERS = [
    "The sphere formula (Proposition 3.2) holds: it is proved for all parameters. "
    "Checked by the reference, z3, sympy",
    "holds: it is proved for all parameters. Checked by the reference, z3, sympy",
    "Theorem 3.2 is false as printed, in 2 ways; a repair is proved. Checked by the reference, z3",
    "The construction (Theorem 4.1) holds: it is proved for all parameters. "
    "Checked by the reference, z3",
]


def words_of(text):
    return " ".join(re.sub(r"<[^>]*>|\*\*", "", text).split())


def head_of(folder, name):
    text = (folder / name).read_text("utf-8")
    if name == "audit.txt":
        return "\n".join(text.splitlines()[-22:])
    return text.partition("The three layers")[0]


@pytest.mark.parametrize("name", ["audit.txt", "audit.md", "audit.html"])
def test_the_four_answers_come_in_order_with_their_author(audit_folder, name):
    rest = words_of(head_of(audit_folder, name))
    for answer in ANSWERS:
        _, found, rest = rest.partition(answer)
        assert found, answer
    assert rest.count("A language model wrote the prose") == 1


def test_only_the_errors_the_gap_and_the_conclusion_stand_open(audit_folder):
    page = (audit_folder / "audit.html").read_text("utf-8")
    assert page.index('id="layers"') < page.index('id="counterexample-')
    unfolded = re.sub(r"<details.*?</details>", "", page, flags=re.DOTALL)
    assert re.findall(r'id="counterexample-([^"]+)"', unfolded) == [
        "thm-3.2-necessity-cond-2",
        "thm-3.2-necessity-cond-4",
        "thm-4.1-proof-step",
        "conclusion-conditions",
    ]
    assert page.count('<details class="minor">') == 7


def test_a_run_of_some_ids_has_only_the_answers_that_apply():
    text = words_of(warm("audit", "sphere-1", "thm-3.2-sufficiency", "--profile", "quick").stdout)
    assert "n + n_A·n_B holds: " in text
    assert "Theorem 3.2 is proved in part: this run left out some of its claims." in text
    assert not re.search("Proposition 3.2|Theorem 4.1|and Coq", text)


def test_what_coq_checked_assumes_no_textbook_step(audit_folder, report):
    needs_coq()
    lines = (audit_folder / "audit.md").read_text("utf-8").splitlines()
    assumes = [line.split("|")[-2].strip() for line in lines if "(kernel) |" in line]
    assert assumes == ["Coq's kernel"] * sum(x["evidence"] == "kernel" for x in report["claims"])
    (radii,) = (line for line in lines if line.startswith("| atlas-larger-radii"))
    assert radii.endswith("| the check, counting, delsarte, linear-algebra |")


@pytest.mark.parametrize("name", ["audit.md", "audit.html", "audit.json"])
def test_the_reports_say_which_claims_coq_leaves_out_and_why(audit_folder, name):
    text = (audit_folder / name).read_text("utf-8")
    assert "Coq does not check decoding and fast-paths: the subject is this program" in text


def test_only_a_claim_that_says_why_may_lack_a_coq_statement():
    needs_coq()
    suite = load(None)
    statements = {x: text for x, text in suite.kernel.statements.items() if x != "thm_4_1"}
    lacking = replace(suite, kernel=replace(suite.kernel, statements=statements))
    for of, warned in ((suite, []), (lacking, ["thm-4.1"])):
        with KernelRun(of, of.claims, 1) as kernel:
            kernel.start("required", "")
            assert [claim.id for claim in of.claims if kernel.warnings(claim)] == warned


@pytest.mark.xdist_group("users-audit")
@pytest.mark.parametrize("verbose", [False, True])
def test_a_failing_gate_gives_each_reason_once(users_audit, verbose):
    unknown = replace(users_audit.claim("true"), verdict=Verdict.UNKNOWN, scope="Stalled")
    warned = replace(users_audit.claim("bounded"), warnings=["Doubtful"])
    problems = [GateProblem("true", "expected it to hold, found unknown (Stalled)")]
    problems += warnings_as_problems([warned])
    audit = replace(users_audit, claims=[unknown, warned], problems=problems)
    text = render(audit, "text", verbose=verbose)
    assert [text.count(x) for x in ("Stalled", "Doubtful", "The gate fails")] == [1, 1, 1]
    assert "language model" not in text
