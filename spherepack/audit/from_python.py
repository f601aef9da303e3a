"""Run an audit from a test, a notebook or a script.

It runs as a process of its own. The caller then needs no main guard, and a claims file and its
helper modules are read anew each time.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..system.files import scratch_folder
from .checks import Profile
from .results import Evidence, GateProblem, Verdict

_Path = str | os.PathLike[str]


@dataclass(frozen=True)
class ClaimSummary:
    id: str
    verdict: Verdict
    evidence: Evidence | None
    scope: str
    warnings: list[str]


@dataclass(frozen=True)
class Result:
    passed: bool
    problems: list[GateProblem]
    claims: list[ClaimSummary]

    def __bool__(self) -> bool:
        """So that `assert run(…)` can fail."""
        return self.passed


def run(
    ids: Iterable[str] = (),
    *,
    claims: _Path | None = None,
    expected: _Path | None = None,
    profile: Profile = "default",
    strict: bool = False,
    max_n: int | None = None,
    max_m: int | None = None,
    timeout: float | None = None,
    jobs: int | None = None,
    require_cvc5: bool = False,
    require_kernel: bool = False,
    reports: _Path | None = None,
) -> Result:
    """Do what `spherepack audit` does with the same options. Without `claims`, audit the paper.

    The result has `passed`, which is also its truth value; `problems`, each with `claim`,
    `message` and `undecided`; and `claims`, each with `id`, `verdict`, `evidence`, `scope` and
    `warnings`. An undecided check does not pass. Bad input raises `InputError`.

    >>> result = run(["thm-3.2-proof-or"], profile="quick")
    >>> result.passed, str(result.claims[0].verdict)
    (True, 'refuted')
    """
    listed = list(ids) if isinstance(ids, Iterable) and not isinstance(ids, str) else [ids]
    if not all(isinstance(name, str) for name in listed):
        raise InputError(f"ids must be strings, not {ids!r:.60}; a claims file goes in claims=")
    options = {
        "claims": _path("claims", claims),
        "expected": _path("expected", expected),
        "reports": _path("reports", reports),
        "profile": profile,
        "max-n": max_n,
        "max-m": max_m,
        "timeout": timeout,
        "jobs": jobs,
    }
    flags = {"strict": strict, "require-cvc5": require_cvc5, "require-kernel": require_kernel}
    arguments = [f"--{name}={value}" for name, value in options.items() if value is not None]
    arguments += [f"--{name}" for name, is_set in flags.items() if is_set]

    with scratch_folder() as folder:
        report = _report([*arguments, "--", *listed], folder)
    return Result(
        passed=report["gate"]["passed"],
        problems=[GateProblem(**problem) for problem in report["gate"]["problems"]],
        claims=[
            ClaimSummary(x["id"], Verdict(x["verdict"]), x["evidence"], x["scope"], x["warnings"])
            for x in report["claims"]
        ],
    )


def _path(name: str, value: _Path | None) -> str | None:
    if not isinstance(value, str | os.PathLike | None):
        raise InputError(f"{name} must be a path, not a {type(value).__name__}")
    return None if value is None else os.fspath(value)


def _report(arguments: list[str], folder: Path) -> Any:
    report, refusal = folder / "audit.json", folder / "refusal.txt"
    program = [sys.executable, "-P", "-m", "spherepack.cli.for_python", str(refusal)]
    # The claims file can import whatever the caller can.
    search_path = os.pathsep.join(str(entry) or os.curdir for entry in sys.path)
    done = subprocess.run(
        [*program, f"--output={report}", *arguments],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        env={**os.environ, "PYTHONPATH": search_path, "PYTHONIOENCODING": "utf-8"},
    )
    if refusal.exists():
        raise InputError(refusal.read_text("utf-8"))
    if done.returncode not in (0, 1, 3) or not report.exists():
        raise RuntimeError(f"the audit ended with status {done.returncode}:\n{done.stderr}")
    return json.loads(report.read_bytes())
