"""The commands `audit`, `explain` and `replay`."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import click

from ..errors import InputError, UndecidedError
from ..system.files import check_writable, naming, write_whole
from .output import FILE, JOBS, SECONDS, emit, emit_lines, formats, progress, tell

if TYPE_CHECKING:
    from ..audit.checks import Profile
    from ..audit.expectations import Expectation
    from ..audit.results import Audit
    from ..audit.running.runner import Request

_REPORTS = {
    "json": "audit.json",
    "markdown": "audit.md",
    "html": "audit.html",
    "junit": "audit.xml",
    "latex": "audit.tex",
}

_claims_option = click.option(
    "--claims", type=FILE, help="Audit the claims in this file instead. It is run as Python."
)


@click.command()
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("--profile", type=click.Choice(["quick", "default", "deep"]), default="default")
@click.option("--max-n", type=click.IntRange(1, 16), help="The longest code that z3 tries.")
@click.option("--max-m", type=click.IntRange(1, 32), help="The most rows that z3 tries.")
@click.option("--timeout", type=SECONDS, help="The time limit for each check.")
@click.option("--jobs", type=JOBS, help="Worker processes; by default one per core, up to 8.")
@_claims_option
@click.option("--expected", type=FILE, help="A TOML file of the verdicts that the gate expects.")
@click.option("--export-smt", type=FILE, metavar="DIR", help="Write the proofs' queries here.")
@click.option("--reports", type=FILE, metavar="DIR", help="Also write every kind of report here.")
@click.option("--require-cvc5", is_flag=True, help="Refuse to run with z3 alone.")
@click.option("--require-kernel", is_flag=True, help="Fail unless Coq re-checks the proofs.")
@click.option("--strict", is_flag=True, help="Fail the gate on a warning too.")
@click.option("--pin", type=FILE, metavar="FILE.toml", help="Write this run's expectations here.")
@click.option("--verbose", is_flag=True, help="Print every claim, and each counterexample in full.")
@formats("text", "json", "markdown", "html", "junit", "latex")
def audit(
    ids: tuple[str, ...],
    profile: "Profile",
    max_n: int | None,
    max_m: int | None,
    timeout: float | None,
    jobs: int | None,
    claims: Path | None,
    expected: Path | None,
    export_smt: Path | None,
    reports: Path | None,
    require_cvc5: bool,
    require_kernel: bool,
    strict: bool,
    pin: Path | None,
    verbose: bool,
    form: str,
    output: Path | None,
) -> None:
    """Check the claims, and compare their verdicts with the expected ones."""
    from ..audit.checks import Settings
    from ..audit.expectations import read_expected
    from ..audit.running.runner import Request, run_audit
    from ..report.audit import render

    for folder in filter(None, (export_smt, reports)):
        with naming(folder):
            folder.mkdir(parents=True, exist_ok=True)
    if output:
        check_writable(output, inputs=(claims, expected, pin))
    if pin:
        check_writable(pin, inputs=[claims])
    # Reading it now also keeps a slip of the hand from replacing some other file.
    earlier = read_expected(pin) if pin and pin.is_file() else {}

    kernel: Literal["required", "wanted"] = "required" if require_kernel else "wanted"
    request = Request(
        ids,
        Settings(profile, max_n, max_m),
        claims_file=claims,
        expected_file=expected,
        timeout=timeout,
        jobs=jobs,
        kernel=kernel,
        require_cvc5=require_cvc5,
        export=export_smt is not None,
        strict=strict,
    )
    with progress("Checks") as advance:
        result = run_audit(request, advance)
    if pin:
        result = _pin(result, request, pin, earlier)

    emit(render(result, form, for_terminal=output is None, verbose=verbose), form, output)
    if output or form != "text":
        for problem in result.problems:
            tell(f"Gate: {problem}")
    if export_smt:
        _export(result, export_smt)
    if reports:
        for kind, name in _REPORTS.items():
            emit(render(result, kind), kind, reports / name)
        tell(f"The HTML report is {reports / _REPORTS['html']}, with the other formats beside it.")
    sys.exit(result.exit_status)


def _pin(
    result: "Audit", request: "Request", path: Path, earlier: dict[str, "Expectation"]
) -> "Audit":
    """Returns the audit without what the new pins have accepted."""
    from ..audit.checks import Settings
    from ..audit.expectations import Expectation, as_toml
    from ..audit.gate import find_problems, lacking_kernel_verdicts, warnings_as_problems

    claims = [*result.claims, *result.foundations]
    unsound = [claim.id for claim in claims if not claim.is_settled]
    unsound = unsound or [problem.claim for problem in result.problems if problem.undecided]
    if request.kernel == "required":
        unsound = unsound or [problem.claim for problem in lacking_kernel_verdicts(claims)]
    if unsound:
        tell(f"Nothing is pinned: there is no sound verdict on {', '.join(unsound)}.")
        return result
    rules = {"all_listed": bool(earlier), "all_run": not request.ids}
    for change in find_problems(claims, earlier, Settings(), foundations=(), **rules):
        tell(f"Pinned anew: {change}")
    pins = (earlier if request.ids else {}) | {x.id: Expectation.of(x) for x in claims}
    write_whole(path, as_toml(pins).encode())
    tell(
        f"Pinned {len(claims)} of the {len(pins)} claims in {path}."
        if request.ids
        else f"Wrote {path}."
    )
    problems = warnings_as_problems(claims) if request.strict else []
    return replace(result, problems=problems, compared=False)


def _export(result: "Audit", folder: Path) -> None:
    queries = {name: text for x in result.lemmas for name, text in x.outcome.queries.items()}
    for claim in (*result.claims, *result.foundations):
        for number, check in enumerate(claim.checks, 1):
            texts = check.outcome.queries.items()
            queries |= {f"{claim.id}.decision-{number}.{ending}": text for ending, text in texts}
    for name, text in queries.items():
        write_whole(folder / name, text.encode())
    tell(f"Wrote {len(queries)} SMT-LIB files to {folder}.")


@click.command()
@click.argument("claim_id", metavar="ID")
@click.option("--script", is_flag=True, help="Print a script that confirms the counterexample.")
@_claims_option
def explain(claim_id: str, script: bool, claims: Path | None) -> None:
    """Check one claim and show its evidence in full."""
    from ..audit.results import Verdict
    from ..audit.running.runner import Request, run_audit
    from ..report.script import replay_script
    from ..report.terminal import explain_claim

    request = Request([claim_id], claims_file=claims, kernel="unwanted" if script else "wanted")
    with progress("Checks") as advance:
        result = run_audit(request, advance)
    (claim,) = result.claims
    if not script:
        emit(explain_claim(result, claim))
    elif claim.counterexample:
        emit(replay_script(claim), "python")
    elif claim.verdict.holds:
        raise InputError(f"{claim.id} is {claim.verdict}, so it has no counterexample to confirm")
    if claim.verdict is Verdict.UNKNOWN:
        raise UndecidedError(f"{claim.id}: {claim.scope}")
    if claim.verdict is Verdict.ERROR:
        tell(f"Error: {claim.id}: {claim.scope}")
        sys.exit(1)


@click.command()
@click.argument("report", metavar="REPORT.json")
def replay(report: str) -> None:
    """Re-check the counterexamples in a saved report, with no solver."""
    from ..audit.language.replay import replay_report

    replays = replay_report(report)
    confirmed = sum(one.confirmed for one in replays)
    lines = [f"{'confirmed' if x.confirmed else 'FAILED':9} {x.claim}: {x.detail}" for x in replays]
    lines += [
        f"{confirmed} of {len(replays)} counterexamples confirmed, with no solver.",
        "The proofs, the bounded checks and the word “smallest” were not re-checked. "
        "`spherepack audit` does that.",
    ]
    emit_lines(lines)
    sys.exit(int(confirmed < len(replays)))
