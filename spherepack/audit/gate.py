"""Compare what each claim says, its proof and its verdict with the pins. No check sees these.

A claim may gain checks, digests and stronger evidence. It may not lose or change what is pinned.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence

from .checks import Settings
from .expectations import BY_SEARCH, Expectation
from .results import ClaimResult, GateProblem, Verdict


def find_problems(
    claims: Sequence[ClaimResult],
    expected: Mapping[str, Expectation],
    settings: Settings,
    *,
    all_listed: bool,
    all_run: bool,
    foundations: Sequence[ClaimResult] = (),
) -> list[GateProblem]:
    """`foundations` were not asked for, but `claims` rest on them, so their pins count too."""
    problems = []
    for claim in claims:
        if all_listed and claim.id not in expected:
            problems.append(GateProblem(claim.id, "it is not listed in the expected verdicts"))
        elif problem := _verdict_problem(claim, expected.get(claim.id)):
            problems.append(problem)
    # A claim that has already failed would only repeat that, pin by pin.
    failed = {problem.claim for problem in problems if not problem.undecided}
    for claim in (*claims, *foundations):
        if claim.id in expected and claim.id not in failed:
            changes = _changes(claim, expected[claim.id], settings)
            problems += [GateProblem(claim.id, message) for message in changes]
    ran = {claim.id for claim in (*claims, *foundations)}
    missing = [name for name in expected if all_run and name not in ran]
    return problems + [GateProblem(name, "it is expected, but no such claim") for name in missing]


def warnings_as_problems(claims: Sequence[ClaimResult]) -> list[GateProblem]:
    return [
        GateProblem(x.id, f"under --strict: {warning}") for x in claims for warning in x.warnings
    ]


def lacking_kernel_verdicts(claims: Sequence[ClaimResult]) -> list[GateProblem]:
    message = "it has a Coq statement, but no verdict from the kernel"
    return [GateProblem(x.id, message) for x in claims if x.kernel and not x.kernel.outcome]


def _verdict_problem(claim: ClaimResult, expected: Expectation | None) -> GateProblem | None:
    if not (claim.verdict is expected.verdict if expected else claim.verdict.holds):
        wanted = expected.verdict if expected else "it to hold"
        message = f"expected {wanted}, found {claim.verdict} ({claim.scope})"
        return GateProblem(claim.id, message, undecided=claim.verdict is Verdict.UNKNOWN)
    for layer, outcome in claim.outcomes:
        if outcome.verdict is Verdict.UNKNOWN:
            message = f"the {layer} check is undecided ({outcome.scope})"
            return GateProblem(claim.id, message, undecided=True)
    return None


def _changes(claim: ClaimResult, pinned: Expectation, settings: Settings) -> Iterator[str]:
    found = Expectation.of(claim, only=pinned.checks)
    if pinned.says not in (None, found.says):
        yield f"its sentence has changed from “{pinned.says}” to “{found.says}”"
    if found.assumptions != pinned.assumptions:
        yield f"it assumes {found.assumptions}, but {pinned.assumptions} is pinned"
    if pinned.rests_on is not None:
        yield from _lacking("it no longer rests on", pinned.rests_on, found.rests_on or ())
        yield from _lacking("it now rests on", found.rests_on or (), pinned.rests_on)
    yield from _lacking("it no longer has the check", pinned.checks or (), found.checks or ())
    if not claim.is_settled:  # a check that did not finish left nothing to compare
        return
    if pinned.evidence and found.evidence not in (pinned.evidence, "decided"):
        yield f"its evidence is {found.evidence or 'none'}, but {pinned.evidence} is pinned"
    now, before = found.digests or {}, pinned.digests or {}
    yield from _lacking("it no longer depends on the", before, now)
    yield from (f"a change was made to the {part}" for part in _changed(before, now))
    yield from _changed_refutations(found, pinned, settings)
    if settings.has_full_scope:
        yield from _shrunken_bounds(found, pinned)


def _lacking(lead: str, wanted: Collection[str], present: Collection[str]) -> Iterator[str]:
    if lacking := Counter(list(wanted)) - Counter(list(present)):
        yield f"{lead} {', '.join(lacking)}"


def _changed(before: Mapping[str, str], now: Mapping[str, str]) -> list[str]:
    return [part for part in now if part in before and now[part] != before[part]]


def _changed_refutations(
    found: Expectation, pinned: Expectation, settings: Settings
) -> Iterator[str]:
    """A search within lower bounds may find nothing, or with fewer rows a longer counterexample."""
    for check, before in pinned.refutations.items():
        now = found.refutations.get(check)
        if now is None and settings.has_full_scope:
            yield f"the check {check} no longer refutes it"
        elif now is not None and settings.max_m is None:
            lost = [BY_SEARCH] if BY_SEARCH in before.keys() - now.keys() else []
            for part in _changed(before, now) + lost:
                yield f"a change was made to the {part} of its refutation by {check}"


def _shrunken_bounds(found: Expectation, pinned: Expectation) -> Iterator[str]:
    for layer, bounds in pinned.scope.items():
        for name, least in bounds.items():
            if (value := found.scope.get(layer, {}).get(name, 0)) < least:
                yield f"the {layer} scope has shrunk: {name} is {value}, but {least} is pinned"
