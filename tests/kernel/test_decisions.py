"""Coq confirms what the solvers decide, and nothing else."""

import json
import random
import re
import shutil
import subprocess
from collections import Counter
from itertools import count, islice

from shapes import size_claims
from support import DECIDABLE, ROOT, by_id, spherepack, write_claims

from spherepack.audit import Implication
from spherepack.audit.checks import Decision
from spherepack.audit.language import profiles
from spherepack.audit.language.every_code import EveryCode
from spherepack.audit.language.statements import stated
from spherepack.audit.provers import decision, questions
from spherepack.audit.provers.certificates import witnesses
from spherepack.audit.provers.certificates.assembly import goal_of_decisions
from spherepack.audit.provers.coq.checking import ask_for
from spherepack.audit.provers.lemmas import Solving
from spherepack.audit.results import CheckError
from spherepack.audit.suite import load

CASES = ROOT / "tests" / "audit" / "cases"


def decide(statement):
    return decision.decide(statement, Solving(60, cvc5=False, certify=True))


def by_kernel(coq, outcomes):
    goals = [goal_of_decisions(f"claim_{i}", [outcome]) for i, outcome in enumerate(outcomes)]
    return list(ask_for(coq, goals).values())


def assert_confirmed(coq, outcomes):
    found = by_kernel(coq, outcomes)
    assert [x.verdict for x in found] == [x.verdict for x in outcomes], [x.scope for x in found]


def some_property(draw, h):
    name, parameters = draw.choice(list(DECIDABLE.items()))
    most = 5 if len(parameters) == 1 else 2
    return getattr(h, name)(**{parameter: draw.randint(0, most) for parameter in parameters})


def some_comparison(draw, h):
    size = draw.choice([h.n, h.n_a, h.n_c + h.n_b, 2 * h.n_b - (h.n_a - 1), h.n * -2 + 3 * h.n_c])
    number = draw.randint(-1, 5)
    return draw.choice([size == number, size != number, size < number, size >= number])


def some_formula(draw, h, depth):
    if not depth or draw.random() < 0.3:
        part = draw.choice([some_property, some_property, some_property, some_comparison])(draw, h)
        return part if draw.random() < 0.7 else ~part
    x, y = some_formula(draw, h, depth - 1), some_formula(draw, h, depth - 1)
    return draw.choice([x & y, x | y, x.implies(y), x.iff(y)])


def random_decisions():
    """Each refutation is followed by the theorem that no counterexample is shorter."""
    for seed in count():

        def statement(h, shorter_than=None, seed=seed):
            draw = random.Random(seed)
            given, then = some_formula(draw, h, 2), some_formula(draw, h, 1)
            if shorter_than:
                then |= h.n >= shorter_than
            return Implication(given=given, then=then)

        failure = stated(statement(EveryCode())).failure
        if (needed := profiles.witnesses(profiles.in_profiles(failure))) > 3:
            continue
        try:
            yield needed, (outcome := decide(statement))
            if outcome.counterexample:
                n = len(outcome.counterexample.data["columns"])
                yield needed, decide(lambda h, n=n: statement(h, n))
        except CheckError as error:  # it says nothing
            assert "Coq" not in str(error)  # noqa: PT017


def test_coq_confirms_random_decisions(coq):
    decided = list(islice(random_decisions(), 60))
    kinds = Counter((needed, outcome.verdict) for needed, outcome in decided)
    assert all(kinds[needed, verdict] for needed in (1, 2, 3) for verdict in ("proved", "refuted"))
    assert_confirmed(coq, [outcome for _, outcome in decided])


def test_coq_confirms_the_papers_own_decisions(coq):
    checks = [(x.id, check) for x in load(None).claims for check in x._checks]
    decided = [(name, decide(x.function)) for name, x in checks if isinstance(x, Decision)]
    beyond = [(name, x.beyond_kernel) for name, x in decided if not x.certificate]
    assert beyond == [("cond-4-unsatisfiable", "it multiplies sizes")]
    assert_confirmed(coq, [outcome for _, outcome in decided if outcome.certificate])


EDGES = [
    lambda h: (h.is_perfect(2) & h.has_size_at_least(2), h.has_distance(5)),
    lambda h: (h.is_perfect() & h.has_size(1), h.n <= 2),
    lambda h: (h.has_size(8) & h.has_distance_at_least(3), h.n >= 5),
    lambda h: (h.has_distance(10**6) & ~h.has_size_at_least(2 * 10**6), h.n >= 10**6),
    lambda h: (h.n == 2 * h.n_a, h.n != 2 * h.n_b + 1),
    lambda h: (True, h.n + (h.n_a + h.n_b) > 0),
    lambda h: (h.n_a * h.n_b == 6, h.n > 5),  # a refutation may multiply sizes
    lambda h: (h.has_size(16), h.n > 4),  # and need four witnesses
]


def test_coq_confirms_perfect_premises_large_numbers_and_parity(coq):
    def as_a_statement(sides):
        return lambda h: Implication(**dict(zip(("given", "then"), sides(h), strict=True)))

    outcomes = [decide(as_a_statement(sides)) for sides in EDGES]
    assert [outcome.verdict for outcome in outcomes] == ["proved"] * 6 + ["refuted"] * 2
    assert_confirmed(coq, outcomes)


def test_coq_confirms_statements_about_perfect_codes(coq):
    *claims, _open = load(CASES / "perfect_codes.py").claims
    statements = [claim._checks[0].function for claim in claims]
    statements += [claim.statement for claim in islice(size_claims(), 6)]
    statements += [
        lambda h: Implication(given=h.is_perfect() & (h.n_b == 41), then=h.n != 100),
        lambda h: Implication(given=h.is_perfect() & (h.n_a == 7), then=h.n_b != 70),
        lambda h: Implication(given=h.is_perfect() | h.has_distance(2), then=h.n != 20),
        lambda h: Implication(given=True, then=~h.has_size(100)),
    ]
    assert_confirmed(coq, list(map(decide, statements)))


def test_a_refutation_that_coq_leaves_out_says_why():
    outcome = decide(lambda h: Implication(given=h.is_perfect() & h.condition_2(), then=h.n != 13))
    assert (outcome.verdict, outcome.certificate) == ("refuted", None)
    assert outcome.beyond_kernel == "it speaks of more than sizes, and its perfect code has n > 8"


def assert_passes_the_solvers_alone(coq, statement, put_in_the_fault):
    assert decide(statement).verdict == "refuted"
    put_in_the_fault()
    outcome = decide(statement)
    assert outcome.verdict == "proved"
    (found,) = by_kernel(coq, [outcome])
    assert found.verdict == "error"
    assert 'Unable to unify "true" with "false"' in found.scope


def test_a_wrong_row_of_the_table_does_not_pass_the_kernel(coq, monkeypatch):
    assert_passes_the_solvers_alone(
        coq,
        lambda h: Implication(given=h.has_distance(3), then=h.condition_2()),
        lambda: monkeypatch.setattr(profiles.Profiles, "condition_2", lambda x: x.has_distance(3)),
    )


def test_one_witness_too_few_does_not_pass_the_kernel(coq, monkeypatch):
    def put_in_the_fault():
        for module in (questions, witnesses):
            monkeypatch.setattr(module, "witnesses", lambda x: max(profiles.witnesses(x) - 1, 0))

    def statement(h):
        return Implication(given=h.has_codeword(w_a=1, w_b=0, w_c=0) | (h.n > 9), then=then(h))

    def then(h):
        return ~h.has_codeword(w_a=0, w_b=1, w_c=0) | (h.n > 9)

    assert_passes_the_solvers_alone(coq, statement, put_in_the_fault)


def test_coq_confirms_sizes_of_any_magnitude(coq):
    four_words, example_size, *_ = load(CASES / "finite_questions.py").claims
    statements = [claim._checks[0].function for claim in (four_words, example_size)]
    statements += [
        lambda h: Implication(given=h.has_size(64), then=h.n >= 6),
        lambda h: Implication(
            given=h.is_perfect() & (h.n == 1000) & (h.n_a == 1) & (h.n_b == 23),
            then=h.has_size(2**990),
        ),
        lambda h: Implication(
            given=h.has_distance_at_least(3) & (h.n == 16), then=~h.has_size_at_least(4096)
        ),
        lambda h: Implication(given=~h.is_perfect() & h.has_distance(3), then=h.condition_1()),
        lambda h: Implication(given=h.is_perfect() & (h.n == 13), then=h.has_size(512)),
    ]
    outcomes = list(map(decide, statements))
    assert [outcome.verdict for outcome in outcomes] == ["proved"] * 6 + ["refuted"]
    assert_confirmed(coq, outcomes)


CLAIMS = """
    def necessary(h):
        return Implication(given=h.has_distance(3), then=h.condition_1())

    def too_many(h):
        return Implication(given=h.has_size(16), then=(h.n > 4) | ~h.condition_1())

    both = Claim("thm-4.1", says="It has the id of a claim of the paper, and two parts.")
    both.decides(necessary)
    both.decides(lambda h: Implication(given=h.has_distance(3), then=h.condition_3()))
    Claim("thm_4_1", says="").decides(
        lambda h: Implication(given=h.has_distance(3), then=h.condition_2()))
    Claim("four-witnesses", says="").decides(too_many)
    part = Claim("in-part", says="")
    part.decides(necessary)
    part.exhaustive(lambda h: Implication(given=h.is_perfect(), then=h.condition_1()))
"""


def test_a_claims_file_under_the_kernel_and_its_export(tmp_path, built):
    written = "--reports", tmp_path, "--export-coq", tmp_path / "coq"
    path = write_claims(tmp_path, CLAIMS)
    options = "--max-n", 4, "--require-kernel", *written
    done = spherepack("audit", "--claims", path, *options, coq=True)
    assert "have no Coq statement: four-witnesses, in-part." in done.stderr
    report = json.loads((tmp_path / "audit.json").read_text("utf-8"))
    claims = by_id(report)
    assert {name: (x["verdict"], x["evidence"]) for name, x in claims.items()} == {
        "thm-4.1": ("proved", "kernel"),
        "thm_4_1": ("refuted", "kernel"),
        "four-witnesses": ("proved", "decided"),
        "in-part": ("bounded", None),
    }
    assert [problem["claim"] for problem in report["gate"]["problems"]] == ["thm_4_1"]
    assert "4 witnesses, and the limit for Coq is 3" in claims["four-witnesses"]["scope"]
    statement = claims["thm-4.1"]["kernel"]["statement"]
    assert statement.count("has_distance n [I1; I2] (kernel n h) 3 ->") == 2
    for name in ("audit.md", "audit.html"):
        assert "condition_3 n I1 I2 h" in (tmp_path / name).read_text("utf-8")

    project = tmp_path / "coq"
    assert f"(** The claim thm-4.1. *)\n{statement}" in (project / "Audit.v").read_text("utf-8")
    *library, _ = re.findall(r"(\w+)\.v", (project / "_CoqProject").read_text("utf-8"))
    for module in library:  # these are built already, which leaves Audit.v to compile
        source = project / f"{module}.v"
        assert source.read_bytes() == (ROOT / "proofs" / "kernel" / source.name).read_bytes()
        shutil.copy(built / f"{module}.vo", project)
        source.with_suffix(".glob").touch()
    subprocess.run(["coq_makefile", "-f", "_CoqProject", "-o", "Makefile"], cwd=project, check=True)
    made = subprocess.run(["make"], cwd=project, capture_output=True, text=True, check=True)
    assert "Closed under the global context" in made.stdout
    assert not made.stderr


def test_the_kernel_is_not_required_in_vain(tmp_path):
    source = "Claim('x', says='').z3(lambda h: Implication(given=True, then=h.condition_1()))"
    done = spherepack("audit", "--claims", write_claims(tmp_path, source), "--require-kernel")
    assert (done.returncode, "nothing to check" in done.stderr) == (2, True)
