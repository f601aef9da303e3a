"""One audit from start to end: load, run, judge, and compare with the expected verdicts."""

import platform
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from importlib.metadata import PackageNotFoundError, version
from importlib.util import find_spec
from pathlib import Path

from ...errors import InputError
from ...system.processes import as_typed, available_cores
from ..checks import Settings
from ..claims import Claim
from ..expectations import read_expected
from ..gate import find_problems, lacking_kernel_verdicts, warnings_as_problems
from ..guards.same_statements import with_warnings_of_twins
from ..guards.z3_operators import missing_guards
from ..provers.lemmas import Assumption, Lemma, Solving
from ..results import Audit, GateProblem, Outcome, Task
from ..suite import Step, load, with_foundations
from ..verdicts import judge
from .kernel import Demand, KernelRun
from .pool import Pool

_SECONDS_PER_CHECK = {"quick": 60.0, "default": 120.0, "deep": 3600.0}
_SECONDS_FOR_COQ = 600.0  # its whole build is one check, and shares the cores with the others


@dataclass(frozen=True)
class Request:
    ids: Sequence[str] = ()
    settings: Settings = field(default_factory=Settings)
    claims_file: Path | None = None
    expected_file: Path | None = None
    timeout: float | None = None
    jobs: int | None = None
    kernel: Demand = "wanted"
    require_cvc5: bool = False
    export_smt: bool = False
    export_coq: bool = False
    strict: bool = False

    def command(self) -> str:
        """The command that gives the same verdicts again."""
        profile = self.settings.profile
        options = {
            "--profile": None if profile == "default" else profile,
            "--max-n": self.settings.max_n,
            "--max-m": self.settings.max_m,
            "--timeout": self.timeout,
            "--claims": self.claims_file and self.claims_file.as_posix(),
            "--expected": self.expected_file and self.expected_file.as_posix(),
        }
        given = [str(x) for option in options.items() if option[1] is not None for x in option]
        flags = {
            "--require-cvc5": self.require_cvc5 and profile == "quick",
            "--require-kernel": self.kernel == "required",
            "--strict": self.strict,
        }
        given += [flag for flag, is_set in flags.items() if is_set]
        return as_typed(["spherepack", "audit", *self.ids, *given])


def run_audit(request: Request, progress: Callable[[int, int], None]) -> Audit:
    cvc5_left_out = _why_not_cvc5(request)
    settings = request.settings
    solving = Solving(
        seconds=request.timeout or _SECONDS_PER_CHECK[settings.profile],
        cvc5=not cvc5_left_out,
        strict=request.claims_file is None,
        export=request.export_smt,
        certify=bool(request.claims_file) and (request.kernel == "required" or request.export_coq),
    )
    with Pool(request.claims_file, settings, solving) as pool:
        suite = load(request.claims_file)
        selected = suite.select(request.ids)
        own = read_expected(request.expected_file) if request.expected_file else {}
        expected = (read_expected(suite.expected) if suite.expected else {}) | own
        steps = with_foundations(selected)
        to_check = [step for step in steps if isinstance(step, Claim)]
        with KernelRun(suite, to_check, request.timeout or _SECONDS_FOR_COQ) as kernel:
            outcomes = _check(steps, request, pool, kernel, progress)
            by_kernel = kernel.results()

    unguarded = missing_guards()
    warnings = {
        claim.id: suite.warnings.get(claim.id, []) + kernel.warnings(claim) + unguarded
        for claim in to_check
    }
    judged, lemmas = judge(steps, outcomes, suite.kernel, by_kernel, warnings)
    all_judged = with_warnings_of_twins(list(judged.values()))
    judged = {claim.id: claim for claim in all_judged}
    claims = [judged.pop(claim.id) for claim in selected]
    problems = find_problems(
        claims,
        expected,
        settings,
        all_listed=request.claims_file is None,
        all_run=not request.ids,
        foundations=list(judged.values()),
    )
    if request.kernel == "required" and kernel.left_out:
        problems.append(GateProblem("--require-kernel", kernel.left_out, undecided=True))
    elif request.kernel == "required":
        problems += lacking_kernel_verdicts(all_judged)
    if request.strict:
        problems += warnings_as_problems(all_judged)
    assumptions = {step.id: step.says for step in steps if isinstance(step, Assumption)}
    for outcome in outcomes.values():
        assumptions |= outcome.assumptions
    coq_ran = any(result.outcome for result in by_kernel.values())
    return Audit(
        title=suite.title,
        command=request.command(),
        versions=_versions() | ({"coq": kernel.version} if coq_ran else {}),
        claims=claims,
        lemmas=list(lemmas.values()),
        assumptions=dict(sorted(assumptions.items())),
        notes=[] if request.ids else [(note.where, note.says) for note in suite.notes],
        problems=problems,
        foundations=list(judged.values()),
        by_user=request.claims_file is not None,
        kernel_left_out=kernel.left_out,
        cvc5_left_out=cvc5_left_out,
        erratum=suite.erratum,
        paper=suite.paper,
        places=list(suite.places),
        central_statements=list(suite.central_statements),
        without_coq=suite.without_coq,
        is_whole=len(selected) == len(suite.claims),
        places_left_out=[
            claim.where
            for claim in suite.claims
            if claim not in steps and claim.reading == "printed" and claim.severity != "wording"
        ],
        coq_project=kernel.project() if request.export_coq else {},
    )


def _check(
    steps: Sequence[Step],
    request: Request,
    pool: Pool,
    kernel: KernelRun,
    progress: Callable[[int, int], None],
) -> dict[Task, Outcome]:
    if request.kernel == "wanted" and request.settings.profile == "quick":
        kernel.start("unwanted", "the quick audit leaves Coq out")
    else:
        kernel.start(request.kernel, "--require-kernel was not given")
    # Later steps tend to take longer, and a long task at the end would leave cores idle.
    tasks = [task for step in reversed(steps) for task in _tasks_of(step)]
    total = len(tasks) + 1 if kernel.version else len(tasks)
    outcomes: dict[Task, Outcome] = {}
    for task, outcome in pool.run(tasks, request.jobs or min(available_cores(), 8)):
        outcomes[task] = outcome
        progress(len(outcomes), total)
    kernel.add_decisions(outcomes)
    while kernel.is_working(patience=1):
        progress(len(outcomes), total)
    return outcomes


def _why_not_cvc5(request: Request) -> str:
    if not find_spec("cvc5"):
        if request.require_cvc5:
            raise InputError("cvc5 is not installed: install spherepack with the extra [cvc5]")
        return "cvc5 is not installed"
    if request.settings.profile == "quick" and not request.require_cvc5:
        return "the quick audit leaves cvc5 out"
    return ""


def _tasks_of(step: Step) -> list[Task]:
    if isinstance(step, Claim):
        return [Task(step.id, number) for number in range(len(step._checks))]
    return [Task(step.id)] if isinstance(step, Lemma) else []


def _versions() -> dict[str, str]:
    versions = {"python": platform.python_version()}
    for package in ("spherepack", "z3-solver", "cvc5", "sympy", "numpy"):
        with suppress(PackageNotFoundError):
            versions[package.removesuffix("-solver")] = version(package)
    return versions
