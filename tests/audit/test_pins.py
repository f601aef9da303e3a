"""`--pin`, and what the pins then notice."""

import json
from dataclasses import replace

import pytest
import z3
from support import ROOT, write_claims
from warm_start import warm

from spherepack.audit import Claim
from spherepack.audit.checks import Settings
from spherepack.audit.expectations import read_expected
from spherepack.audit.gate import find_problems
from spherepack.audit.provers.fingerprints import digest_of
from spherepack.audit.provers.lemmas import Lemma, Sequent
from spherepack.audit.provers.sequents import sequents_of
from spherepack.audit.provers.terms import applied, parts_of
from spherepack.audit.results import Outcome, Task, Verdict
from spherepack.audit.suite import load, with_foundations
from spherepack.audit.verdicts import judge

CLAIMS = r"""
    import z3
    x = z3.FreshInt()

    @lemma("Large is positive.")
    def step():
        yield Sequent(given=[x > 1], then=x > 0)

    Claim("mine", says='Quotes ", \\ and é\n\x7f\ud800.').rests_on(step)
    Claim("format", says="").z3(lambda h: Implication(given=True, then=h.condition_1()))
"""


def audit(folder, source, *arguments):
    path = write_claims(folder, source)
    return warm("audit", "--claims", path, "--max-n", 2, "--jobs", 1, *arguments, cwd=folder)


def test_a_users_claims_are_pinned_and_each_change_is_named(tmp_path):
    pinned = audit(tmp_path, CLAIMS, "--pin", "pins.toml")
    assert (pinned.returncode, "gate passes" in pinned.stdout) == (0, False)
    assert "compared nothing" in pinned.stdout
    same = audit(tmp_path, CLAIMS, "--expected", "pins.toml", "--profile", "quick")
    assert same.returncode == 0
    assert "is the word of its author" in same.stdout

    edited = CLAIMS.replace("x > 1", "x > 2").replace("Quotes", "Marks")
    done = audit(tmp_path, edited, "--expected", "pins.toml", "--format", "json")
    first, second = json.loads(done.stdout)["gate"]["problems"]
    assert (done.returncode, first["claim"], second["claim"]) == (1, "mine", "mine")
    assert "sentence has changed" in first["message"]
    assert second["message"] == "a change was made to the lemma step"

    for old, new in (
        ("condition_1", "condition_2"),
        (".z3(", ".z3(subsets=1)("),
        ('says=""', 'says="", severity="gap"'),
    ):
        done = audit(tmp_path, CLAIMS.replace(old, new), "--expected", "pins.toml")
        assert "format: a change was made to the" in done.stdout

    again = audit(tmp_path, edited, "mine", "--pin", "pins.toml")
    assert "Pinned anew: mine: a change was made to the lemma step" in again.stderr
    assert list(read_expected(tmp_path / "pins.toml")) == ["mine", "format"]


@pytest.mark.parametrize(
    ("check", "status"), [("lambda: []", 3), ("lambda: [Same('it', 1, 2)]", 1)]
)
def test_an_unknown_or_an_error_is_not_pinned(tmp_path, check, status):
    source = f"Claim('x', says='').compares('reference', '')({check})"
    done = audit(tmp_path, source, "--pin", "pins.toml")
    assert (done.returncode, (tmp_path / "pins.toml").exists()) == (status, False)
    assert "Nothing is pinned" in done.stderr


def test_pinning_replaces_no_other_kind_of_file(tmp_path):
    (path := tmp_path / "pyproject.toml").write_text("[project]\n", "utf-8")
    assert audit(tmp_path, CLAIMS, "--pin", path).returncode == 2
    assert path.read_text("utf-8") == "[project]\n"


def with_last_leaf_changed(term):
    if z3.is_quantifier(term):
        return None
    if not (parts := parts_of(term)):
        return term + 1 if z3.is_arith(term) else z3.Const("another", term.sort())
    changed = with_last_leaf_changed(parts[-1])
    return None if changed is None else applied(term.decl(), [*parts[:-1], changed])


def edits_of(formula):
    yield z3.Not(formula)
    if z3.is_quantifier(formula):
        variables = [z3.FreshConst(formula.var_sort(i)) for i in range(formula.num_vars())]
        body = z3.substitute_vars(formula.body(), *reversed(variables))
        same, other = (z3.ForAll, z3.Exists)[:: 1 if formula.is_forall() else -1]
        yield other(variables, body)
        yield from (same(variables, edited) for edited in edits_of(body))
    elif (changed := with_last_leaf_changed(formula)) is not None:
        yield changed
    if z3.is_and(formula) or z3.is_or(formula):
        yield applied(formula.decl(), parts_of(formula)[1:])


def edited_sequents(sequent):
    yield from (replace(sequent, then=then) for then in edits_of(sequent.then))
    for i, premise in enumerate(sequent.given):
        for edited in ([], *([formula] for formula in edits_of(premise))):
            yield replace(sequent, given=[*sequent.given[:i], *edited, *sequent.given[i + 1 :]])


def test_every_edit_to_a_shipped_lemma_turns_the_gate_red():
    """No solver is asked: each edit is taken to leave its lemma true, which is the hard case."""
    suite = load(None)
    steps, pins = with_foundations(suite.claims), read_expected(suite.expected)
    lemmas = {step: sequents_of(step.sequents) for step in steps if isinstance(step, Lemma)}
    claims = [step for step in steps if isinstance(step, Claim)]
    passed = Outcome(Verdict.PROVED, "")
    outcomes = {Task(claim.id, i): passed for claim in claims for i in range(len(claim._checks))}
    for step, sequents in lemmas.items():
        outcomes[Task(step.id)] = Outcome(Verdict.PROVED, "", digest=digest_of(sequents))

    def complaints(outcomes):
        judged = judge(steps, outcomes, suite.kernel, {}, {})[0].values()
        rules = {"all_listed": True, "all_run": False}
        problems = find_problems([], pins, Settings("quick"), foundations=list(judged), **rules)
        return {problem.message for problem in problems if "lemma" in problem.message}

    assert complaints(outcomes) == set()
    edits = 0
    for step, sequents in lemmas.items():
        for i, sequent in enumerate(sequents):
            for edited in ([], *([one] for one in edited_sequents(sequent))):
                changed = digest_of([*sequents[:i], *edited, *sequents[i + 1 :]])
                assert changed != outcomes[Task(step.id)].digest, (step.id, sequent.case)
                edits += 1
        # The gate sees only the digest, so one edit stands for them all.
        after = outcomes | {Task(step.id): Outcome(Verdict.PROVED, "", digest=changed)}
        assert complaints(after) == {f"a change was made to the lemma {step.id}"}
    assert edits > 1000


def test_a_digest_ignores_bound_names_and_the_counter_of_fresh_ones():
    def made(name):
        bound, first, second = z3.Int(name), z3.FreshInt(), z3.FreshInt()
        return Sequent(given=[z3.ForAll([bound], bound * first >= second)], then=first == 0), second

    (one, _), (other, second) = made("x"), made("y")
    assert digest_of([one]) == digest_of([other]) != digest_of([replace(other, then=second == 0)])


STORED = ROOT / "tests" / "stored"


@pytest.mark.parametrize("release", ["32deaa6", "f001d5a"])
def test_a_users_pins_of_decided_claims_pass(release):
    """In f001d5a, `three-in-c` had a counterexample at n = 25. It now has one at n = 11."""
    folder = STORED / release
    done = warm("audit", "--claims", folder / "claims.py", "--expected", folder / "claims.toml")
    assert done.returncode == 0, done.stdout


def test_a_users_pins_of_a_release_pass_even_once_the_claims_gain_checks(tmp_path):
    source = (STORED / "497d7d6" / "claims.py").read_text("utf-8")
    gained = source.replace("@distinct.z3", "@distinct.exhaustive\n@distinct.z3")
    gained = gained.replace("@triple.exhaustive", "@triple.decides\n@triple.exhaustive")
    gained += "distinct.z3(n=Depth(4, 4, 4))(lambda h: columns_differ(h))"
    for text in (source, gained):
        (path := tmp_path / "claims.py").write_text(text, "utf-8")
        done = warm("audit", "--claims", path, "--expected", STORED / "497d7d6" / "claims.toml")
        assert done.returncode == 0, done.stdout


def test_a_change_of_evidence_or_of_a_refutation_fails_the_gate(tmp_path):
    source = """
        Claim("odd", says="").searches("reference", "", order="")(
            lambda: [ValuesCase({"n": 2}, given="True", then="n % 2 == 1")])
        whole = Claim("whole", says="")
        whole.compares("reference", "", whole=True)(lambda: [Same("it", 1, 1)])
        citing = Claim("citing", says="")
        citing.compares("exhaustive", "", whole=True)(lambda: [Same("it", 1, 1)])
        citing.rests_on(whole)
    """
    assert audit(tmp_path, source, "--pin", "pins.toml").returncode == 0
    for old, new, message in (
        ("== 1", "> 0", "the statement of its refutation"),
        ('"n": 2', '"n": 4', "the counterexample of its refutation"),
        (
            '"exhaustive", "", whole=True',
            '"exhaustive", ""',
            "its evidence is lemmas, but finite is pinned",
        ),
    ):
        done = audit(
            tmp_path, source.replace(old, new), "--expected", "pins.toml", "--format", "json"
        )
        (problem,) = json.loads(done.stdout)["gate"]["problems"]
        assert message in problem["message"]
