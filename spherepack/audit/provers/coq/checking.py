"""Build a Coq development, and have the kernel confirm each goal with nothing assumed."""

import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from ....errors import UndecidedError
from ....system.files import scratch_folder
from ...results import CheckError, Outcome, Verdict
from .building import Library
from .goals import AUDIT, Goal, asking_for, library_for
from .programs import Coq, NoCoqError, shortened

WRITTEN_FOR = "8.16"
_CLOSED = "Closed under the global context"
_PROBE = "Definition probe := I.\nPrint Assumptions probe.\n"
_LIBRARY_PROBE = "From Coq Require Bool.\n"


def installed_version(seconds: float) -> str:
    """Raises `NoCoqError` unless Coq can check a trivial file, and load its standard library."""
    with scratch_folder() as folder:
        coq = Coq(folder, seconds)
        try:
            if (answer := coq.compile("Probe", _PROBE).answer.strip()) != _CLOSED:
                raise CheckError(f"it answers {shortened(answer)!r}")
            coq.recheck(["Probe"])
            _require_the_standard_library(coq)
            return coq.version()
        except CheckError as error:
            raise NoCoqError(f"Coq is broken: it fails on a trivial file ({error})") from None
        except UndecidedError as error:
            raise NoCoqError(f"Coq did not check a trivial file: {error}") from None


def _require_the_standard_library(coq: Coq) -> None:
    try:
        coq.compile("Library", _LIBRARY_PROBE)
    except CheckError as error:
        raise NoCoqError(
            f"Coq {coq.version()} runs, but its standard library is missing or does not load: that "
            f"is the package libcoq-stdlib in Debian, and rocq-stdlib in opam ({error})"
        ) from None


def check(
    sources: Path,
    goals: Sequence[Goal],
    version: str,
    seconds: float,
    stop: threading.Event | None = None,
) -> dict[str, Outcome]:
    """For each goal, by its name: proved, refuted, or why the kernel has confirmed neither."""
    with scratch_folder() as folder:
        try:
            return _confirm(Coq(folder, seconds, stop), library_for(sources, goals), goals, version)
        except UndecidedError as error:
            outcome = Outcome(Verdict.UNKNOWN, f"{error} while Coq was working; raise --timeout")
        except CheckError as error:
            if not version.startswith(WRITTEN_FOR):  # tactics and library names change
                cause = f"Coq {version} does not build proofs written for {WRITTEN_FOR} ({error})"
                raise NoCoqError(cause) from None
            outcome = Outcome(Verdict.ERROR, f"Coq rejects the proofs: {error}")
    return {goal.name: outcome for goal in goals}


def _confirm(coq: Coq, library: Library, goals: Sequence[Goal], version: str) -> dict[str, Outcome]:
    try:
        library.build(coq, version, use_cache=True)
        with ThreadPoolExecutor(1) as thread:
            rechecked = thread.submit(coq.recheck, library.modules)
            if library.used_cache:
                _require(coq, goals)
                found = {goal.name: _confirmed(goal) for goal in goals}
            else:
                found = ask_for(coq, goals)
            rechecked.result()
        return found
    except (CheckError, NoCoqError):
        if not library.used_cache:
            raise
    # The cache may be at fault, so no failure counts until it is seen without it.
    library.build(coq, version, use_cache=False)
    coq.recheck(library.modules)
    return ask_for(coq, goals)


def ask_for(coq: Coq, goals: Sequence[Goal]) -> dict[str, Outcome]:
    """Each question loads the built library, so the goals are halved only when they fail."""
    try:
        _require(coq, goals)
    except CheckError as error:
        if len(goals) == 1:
            name = goals[0].name
            return {name: Outcome(Verdict.ERROR, f"Coq does not confirm {name}: {error}")}
        middle = len(goals) // 2
        return ask_for(coq, goals[:middle]) | ask_for(coq, goals[middle:])
    return {goal.name: _confirmed(goal) for goal in goals}


def _require(coq: Coq, goals: Sequence[Goal]) -> None:
    printed = coq.compile(AUDIT, asking_for(goals))
    if printed.answer.strip() != _CLOSED:
        raise CheckError(f"its proof is not closed. {shortened(printed.answer)}")
    coq.recheck([AUDIT])


def _confirmed(goal: Goal) -> Outcome:
    if goal.holds:
        return Outcome(Verdict.PROVED, "Coq's kernel checked its proof")
    return Outcome(Verdict.REFUTED, "Coq's kernel checked a proof of its negation")
