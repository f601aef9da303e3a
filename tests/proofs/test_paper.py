"""The audit of the whole paper."""

import json
import re
from dataclasses import replace
from importlib.util import find_spec

import pytest
import spherepack_proofs
import z3
from hypothesis import given
from hypothesis import strategies as st
from spherepack_proofs import theorem_3_2_steps as steps
from spherepack_proofs.lemmas.theorem_3_2 import PRINTED_CASES
from support import ROOT, by_id, needs, needs_coq

from spherepack import LinearCode, construct
from spherepack.audit.checks import Settings
from spherepack.audit.expectations import Expectation, as_toml, read_expected
from spherepack.audit.gate import find_problems
from spherepack.audit.results import GateProblem, Verdict
from spherepack.audit.running.runner import Request, run_audit
from spherepack.audit.suite import load
from spherepack.audit.z3_models.construction import Run
from spherepack.report.audit import render

NINE = [
    "prop-3.1",
    "prop-3.2",
    "sphere-1",
    "thm-3.1",
    "thm-3.2-sufficiency",
    "thm-3.2-repaired",
    "perfect-iff",
    "perfect-needs-distance-3",
    "thm-4.1",
]


def test_the_nine_claims_are_proved_by_both_solvers_and_cross_checked(report):
    needs(find_spec("cvc5"), "cvc5")
    claims, lemmas = by_id(report), {lemma["id"]: lemma for lemma in report["lemmas"]}
    page = (ROOT / "docs" / "lemmas.md").read_text("utf-8")
    for name in NINE:
        assert claims[name]["verdict"] == "proved"
        assert {tuple(lemmas[x]["solvers"]) for x in claims[name]["lemmas"]} == {("z3", "cvc5")}
        assert "bounded" in [check["verdict"] for check in claims[name]["checks"]]
        assert f"`{name}`" in page
    assert all(f"`{name}`" in page for name in report["assumptions"])


@pytest.mark.parametrize(
    ("name", "columns"),
    [
        ("thm-3.2-necessity-cond-2", (1, 2, 4, 7)),
        ("thm-3.2-necessity-cond-4", (1, 2, 4, 6)),
        ("thm-4.1-proof-step", (1, 2, 4, 6)),
        ("conclusion-conditions", (1, 2, 4, 7)),
        ("perfect-needs-distance-3-any-cover", (1, 2, 3)),
        ("example-4.2-rank", (1, 2, 4, 27, 29, 30, 31, 7, 8, 15, 16, 23, 24)),
    ],
)
def test_the_counterexamples(report, name, columns):
    assert LinearCode(by_id(report)[name]["counterexample"]["matrix"]).columns == columns


def test_every_discrepancy_has_a_proved_repair_and_is_documented(report):
    claims, page = by_id(report), (ROOT / "docs" / "findings.md").read_text("utf-8")
    for claim in claims.values():
        assert set(claim["see_also"]) <= set(claims)
        if claim["verdict"] == "refuted":
            assert claim["repair"]
            assert claims[claim["repaired_by"]]["verdict"] == "proved"
            assert f"`{claim['id']}`" in page


def test_with_coq_every_claim_of_the_paper_is_checked_by_the_kernel(report):
    needs_coq()
    for claim in report["claims"]:
        if not claim["id"].startswith("atlas-") and claim["where"] != "The library":
            assert claim["evidence"] == "kernel", claim["id"]
        assert claim["evidence"] != "lemmas"
        assert claim["warnings"] == []
    statements = [claim["kernel"]["statement"] for claim in report["claims"] if claim["kernel"]]
    assert sorted(statements) == sorted(load(None).kernel.statements.values())


def test_the_printed_conditions_are_reported_as_vacuous(report):
    checks = by_id(report)["thm-3.2-sufficiency-as-printed"]["checks"]
    (vacuous,) = (check["vacuous_shapes"] for check in checks if check["bounds"].get("n") == 8)
    assert [1, 3, 0] in vacuous
    assert [0, 4, 0] not in vacuous


def test_the_headline_is_two_errors_and_one_gap(report):
    grave = [x["severity"] for x in report["claims"] if x["severity"] in ("error", "gap")]
    assert grave == ["error", "error", "gap"]


def test_the_cases_that_contradict_are_the_thirteen_of_the_proof():
    named = steps.BY_CONDITION_1 + steps.BY_CONDITION_3 + steps.BY_CONDITION_4
    assert sorted(named) == sorted(x for profiles in PRINTED_CASES.values() for x in profiles)


def test_each_claim_can_be_cited_by_its_id():
    assert all(spherepack_proofs.claim(claim.id) is claim for claim in load(None).claims)


@pytest.fixture(scope="module")
def second_run():
    """With one job and no Coq, in this process."""
    return run_audit(Request(jobs=1, kernel="unwanted"), lambda done, total: None)


@pytest.mark.xdist_group("whole-audit")
class TestASecondRun:
    def test_it_gives_the_same_json(self, second_run, report):
        def comparable(claims):
            kept = [claim | {"evidence": None, "kernel": None} for claim in claims]
            return re.sub(r'"seconds": [\d.]+', "", json.dumps(kept))

        again = json.loads(render(second_run, "json"))
        assert comparable(again["claims"]) == comparable(report["claims"])
        assert comparable(again["lemmas"]) == comparable(report["lemmas"])

    def test_theorem_3_2_needs_no_prose(self, second_run):
        on_it = [x for x in second_run.claims if x.id.startswith("thm-3.2") and x.verdict.holds]
        assert {claim.evidence for claim in on_it} == {"decided"}

    def test_the_erratum_says_which_theorems_rest_on_prose_without_coq(self, second_run):
        text = " ".join(render(second_run, "latex").split())
        assert "Coq" not in text
        assert "require-kernel" not in text
        assert "For Theorem 1, solvers decided formal statements" in text
        assert re.search("For Theorems 2, 3 and 4, [^.]* no machine checked the argument", text)

    def test_the_erratum_drops_the_prose_that_a_run_does_not_bear_out(self, second_run):
        claims = [
            replace(claim, verdict=Verdict.UNKNOWN) if claim.id == "perfect-iff" else claim
            for claim in second_run.claims
        ]
        problems = [GateProblem("thm-3.2-necessity-cond-2", "another counterexample")]
        text = render(replace(second_run, claims=claims, problems=problems), "latex")
        assert re.findall(r"\\textbf\{(Theorem \d)\}", text) == ["Theorem 1", "Theorem 4"]
        assert "This note is incomplete" in text
        # The finding that lost its wording is still reported, from the run alone.
        assert "overlooks" not in text
        assert text.count("What is asserted") == 1

    def test_pinning_would_leave_the_shipped_file_as_it_is(self, second_run):
        pins = {claim.id: Expectation.of(claim) for claim in second_run.claims}
        assert as_toml(pins) == (ROOT / "proofs" / "expected.toml").read_text("utf-8")

    @pytest.mark.parametrize(
        ("release", "problems"),
        [
            ("f001d5a", []),
            ("32deaa6", []),
            ("49b89db", []),
            ("497d7d6", []),
            # That release understated what the claim assumes.
            ("0654f88", ["atlas-small-entries"]),
        ],
    )
    def test_the_pins_of_a_release_still_serve(self, second_run, release, problems):
        pins = read_expected(ROOT / "proofs" / "expected.toml")  # for the claims that came later
        pins |= read_expected(ROOT / "tests" / "stored" / release / "expected.toml")
        found = find_problems(second_run.claims, pins, Settings(), all_listed=True, all_run=True)
        assert [problem.claim for problem in found] == problems
        assert all(x.message.endswith("but ['linear-algebra'] is pinned") for x in found)


def test_every_exported_file_gives_its_status_in_both_solvers(audit_folder, report):
    needs(find_spec("cvc5"), "cvc5")
    import cvc5

    files = sorted((audit_folder / "smt").iterdir())
    decided = {x["id"] for x in report["claims"] for y in x["checks"] if y["layer"] == "decision"}
    proved = {x["id"] for x in [*report["claims"], *report["lemmas"]] if x["verdict"] == "proved"}
    exported = {
        re.sub(r"(\.decision-\d+\.\w+|\.\d+(\.premises)?)\.smt2", "", file.name) for file in files
    }
    assert exported == {x["id"] for x in report["lemmas"]} | (decided & proved)
    for file in files:
        comment, rest = file.read_text("utf-8").split("(set-info :smt-lib-version 2.6)")
        assert comment.startswith(("; Lemma", "; The statement"))
        status = re.search(r":status (\w+)", rest)[1]
        solver = z3.Solver(ctx=z3.Context())
        solver.from_file(str(file))
        assert str(solver.check()) == status, file.name

        # cvc5 with its default options, as a reader would run it, and a strict parser.
        terms = cvc5.TermManager()
        other, symbols = cvc5.Solver(terms), cvc5.SymbolManager(terms)
        other.setOption("strict-parsing", "true")
        parser = cvc5.InputParser(other, symbols)
        parser.setFileInput(cvc5.InputLanguage.SMT_LIB_2_6, str(file))
        answer = ""
        while not (command := parser.nextCommand()).isNull():
            answer += command.invoke(other, symbols)
        assert answer.strip() == status, file.name


@given(st.integers(4, 14).filter(lambda n: n != 7), st.integers(0, 1000))
def test_each_run_of_construct_is_a_run_of_the_z3_model(n, seed):
    code = construct(n, seed=seed)
    a, b, c = ({code.columns[i] for i in part} for part in code.cover.split)
    run, solver = Run(code.rank), z3.Solver()
    solver.add(run.is_valid, run.h_a == min(a))
    for value in range(2**code.rank):
        v = z3.BitVecVal(value, code.rank)
        solver.add(run.in_b(v) == (value in b), run.in_c(v) == (value in c))
    assert solver.check() == z3.sat
