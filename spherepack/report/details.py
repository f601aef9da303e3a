"""What the reports say of one claim: its formulas, its checks, and what its refutation means."""

import re

from ..audit.domains import Domain, shapes_of_length
from ..audit.results import Audit, CheckResult, ClaimResult, Verdict
from .places import Standing, main_places, standings, state

_PROFILE = r"has_codeword\([\d, ]+\)"
_CHOICE_OF_PROFILES = re.compile(f"(?<!not ){_PROFILE}(?: or {_PROFILE}){{3,}}")


def decided(claim: ClaimResult) -> list[tuple[str, str]]:
    """Each formula that was decided, as premises and conclusion."""
    return [(_readable(given), _readable(then)) for given, then in claim.decisions]


def _readable(formula: str) -> str:
    def as_a_list(choice: re.Match[str]) -> str:
        profiles = re.findall(r"\(.*?\)", choice[0].replace(" ", ""))
        return f"has_codeword((w_a,w_b,w_c) among {' '.join(profiles)})"

    return _CHOICE_OF_PROFILES.sub(as_a_list, formula)


def scope(claim: ClaimResult) -> str:
    return f"{claim.scope} ({claim.evidence})" if claim.evidence else claim.scope


def check_verdict(check: CheckResult) -> str:
    """An identity has no bounds, though it does not prove the claim that it supports."""
    is_identity = check.layer == "sympy" and check.outcome.bounds.keys() == {"cases"}
    return (
        "holds"
        if is_identity and check.outcome.verdict is Verdict.BOUNDED
        else check.outcome.verdict
    )


def consequences(audit: Audit, claim: ClaimResult) -> list[tuple[str, str]]:
    """What follows a worked counterexample, as labelled sentences."""
    assert claim.counterexample
    repair = claim.repair
    if repaired := audit.claim(claim.repaired_by):
        repair += f" See {repaired.id} ({repaired.verdict})."
    effect = ""
    if (main := main_places(audit)) and not claim.main:
        where, found = main[0], standings(audit)[main[0]]
        # A proof that rested on a refuted claim would not have the verdict `proved`.
        effect = (
            f"Not affected: {where} is proved without this statement."
            if found is Standing.PROVED
            else f"{where} {state(audit, where, found)}."
        )
    labelled = [("Smallest", claim.counterexample.smallest), ("Repair", repair.strip())]
    return [(label, text) for label, text in [*labelled, ("Main result", effect)] if text]


def evidence(check: CheckResult) -> str:
    """The scope of a check, with the shapes on which it says nothing."""
    outcome = check.outcome
    if not outcome.vacuous:
        return outcome.scope
    domain, lengths = outcome.domain or Domain(), range(1, outcome.bounds["n"] + 1)
    if len(outcome.vacuous) == (covers := sum(len(domain.layouts(n)) for n in lengths)):
        return outcome.scope  # it says so already
    if not domain.goes_by_shapes:
        count = f"{len(outcome.vacuous)} of {covers} covers"
        return f"{outcome.scope}. Nothing meets the premises for {count}"
    shapes = [shape for n in lengths for shape in shapes_of_length(n)]
    met = [shape for shape in shapes if shape not in outcome.vacuous]
    short = min(shape.n for shape in met) - 1
    families = {
        f"all with n ≤ {short}": {shape for shape in shapes if shape.n <= short},
        "all with both A and B": {shape for shape in shapes if shape.n_a and shape.n_b},
    }
    whole = {name: some for name, some in families.items() if some and some <= {*outcome.vacuous}}
    others = [shape for shape in outcome.vacuous if not any(shape in x for x in whole.values())]
    listed = ", ".join([*whole, *map(str, others)])
    if len(met) < len(others):
        listed = f"all but {', '.join(map(str, met))}"
    return (
        f"{outcome.scope}. Nothing meets the premises for {len(outcome.vacuous)} of "
        f"{len(shapes)} shapes (n_A, n_B, n_C): {listed}"
    )
