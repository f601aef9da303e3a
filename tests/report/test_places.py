"""Every report judges a place by all of its claims."""

from dataclasses import replace

import pytest

from spherepack.audit.results import KernelResult, Outcome, Verdict
from spherepack.report.audit import render
from spherepack.report.places import Standing, standings

pytestmark = pytest.mark.xdist_group("users-audit")

FORMS = ["text", "markdown", "html", "latex"]


def theorem_1(audit, **changes_by_id):
    """An audit of just these claims, all at one place."""
    claims = [
        replace(audit.claim(name.replace("_", "-")), where="Theorem 1", **changes)
        for name, changes in changes_by_id.items()
    ]
    return replace(audit, claims=claims, problems=[])


def in_one_line(audit, form):
    return " ".join(render(audit, form).split())


@pytest.mark.parametrize(
    ("claims", "standing"),
    [
        ({"true": {}}, Standing.PROVED),
        ({"true": {}, "false": {}}, Standing.FALSE),
        ({"true": {}, "false": {"severity": "gap"}}, Standing.LACKS_A_STEP),
        ({"true": {}, "false": {"severity": "wording"}}, Standing.PROVED),
        ({"true": {}, "false": {"severity": "wording", "main": True}}, Standing.FALSE),
        ({"false": {"severity": "wording"}}, Standing.MISWORDED),
        ({"true": {}, "false": {"severity": None, "reading": "extension"}}, Standing.PROVED),
        ({"true": {"reading": "repaired"}, "false": {}}, Standing.FALSE),
        ({"true": {}, "bounded": {}}, Standing.BOUNDED),
        ({"true": {}, "bounded": {"verdict": Verdict.UNKNOWN}}, Standing.UNSETTLED),
        ({"true": {}, "on_word": {}}, Standing.ON_AUTHORS_WORD),
    ],
)
def test_a_place_has_the_worst_standing_of_its_claims(users_audit, claims, standing):
    assert standings(theorem_1(users_audit, **claims)) == {"Theorem 1": standing}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("is_main", [True, False])
def test_a_theorem_with_a_false_half_is_false(users_audit, form, is_main):
    text = in_one_line(theorem_1(users_audit, true={"main": True}, false={"main": is_main}), form)
    assert text.count("The main result, Theorem 1, is false") == 1
    assert [x for x in ("stands:", "is correct", "a proof for", "Not affected") if x in text] == []


@pytest.mark.parametrize("form", FORMS)
def test_a_theorem_stands_only_if_the_run_left_none_of_it_out(users_audit, form):
    audit = theorem_1(users_audit, true={"main": True})
    partial = replace(audit, places_left_out=["Theorem 1"])
    verdict = "Theorem 1, is correct" if form == "latex" else "Theorem 1, stands"
    assert [verdict in in_one_line(x, form) for x in (audit, partial)] == [True, False]


def test_a_claim_that_rests_on_its_authors_word_is_not_called_correct(users_audit):
    audit = theorem_1(users_audit, on_word={"main": True})
    findings, _ = in_one_line(audit, "latex").split("How this was checked")
    assert "is correct" not in findings
    assert "the steps given for Theorem 1, but not that they make a proof" in findings
    assert findings.count("is the word of its author") == 1
    assert "stands" not in in_one_line(audit, "text")


@pytest.mark.parametrize("form", [*FORMS, "junit"])
@pytest.mark.parametrize("name", ["true", "false"])
def test_a_users_claim_shows_what_the_kernel_checked(users_audit, form, name):
    outcome = Outcome(users_audit.claim(name).verdict, "all parameters")
    kernel = KernelResult("Definition mine : Prop :=\n  forall n, n = n.", outcome)
    audit = theorem_1(users_audit, **{name: {"evidence": "kernel", "kernel": kernel}})
    text = in_one_line(audit, form)
    assert "Definition mine : Prop :=" in text
    assert "forall n, n = n." in text
    assert "Trust the solvers" not in text
