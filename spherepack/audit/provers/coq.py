"""Build a Coq development from source, and have the kernel confirm each statement.

The development supplies proofs and nothing else. What each theorem must state, and that it may
assume nothing, is written here.
"""

import re
import tempfile
import threading
from collections.abc import Sequence
from pathlib import Path

from ...errors import UndecidedError
from ..results import CheckError, Outcome, Verdict
from .coq_programs import ROOT, Coq, NoCoqError, is_installed, shortened
from .coq_statements import Development

__all__ = ["WRITTEN_FOR", "NoCoqError", "check", "installed_version", "is_installed"]

WRITTEN_FOR = "8.16"
_CLOSED = "Closed under the global context"
_PROBE = "Require Coq.Bool.Bool.\nDefinition probe := I.\nPrint Assumptions probe.\n"


def installed_version(seconds: float) -> str:
    """Raises `NoCoqError` unless Coq can check a trivial file."""
    with tempfile.TemporaryDirectory(prefix="spherepack-") as folder:
        coq = Coq(Path(folder), seconds)
        try:
            if (answer := coq.compile("Probe", _PROBE).answer.strip()) != _CLOSED:
                raise CheckError(f"it answers {shortened(answer)!r}")
            coq.recheck(["Probe"])
            coq.in_order(["Probe.v"])
            return coq.version()
        except CheckError as error:
            raise NoCoqError(f"Coq is broken: it fails on a trivial file ({error})") from None
        except UndecidedError as error:
            raise NoCoqError(f"Coq did not check a trivial file: {error}") from None


def check(
    development: Development,
    names: Sequence[str],
    version: str,
    seconds: float,
    stop: threading.Event | None = None,
) -> dict[str, Outcome]:
    """For each statement: proved, refuted, or why the kernel has confirmed neither."""
    with tempfile.TemporaryDirectory(prefix="spherepack-") as folder:
        try:
            found = _confirm(Coq(Path(folder), seconds, stop), development, names)
        except UndecidedError as error:
            late = f"{error} while Coq was working; raise --timeout"
            found = dict.fromkeys(names, (Verdict.UNKNOWN, late))
        except CheckError as error:
            if not version.startswith(WRITTEN_FOR):  # tactics and library names change
                cause = f"Coq {version} does not build proofs written for {WRITTEN_FOR} ({error})"
                raise NoCoqError(cause) from None
            found = dict.fromkeys(names, (Verdict.ERROR, f"Coq rejects the proofs: {error}"))
    return {name: Outcome(*found[name]) for name in names}


def _confirm(
    coq: Coq, development: Development, names: Sequence[str]
) -> dict[str, tuple[Verdict, str]]:
    modules, _ = coq.build(development.folder)
    # This only picks which of the two to ask for.
    offered = (development.folder / "Theorems.v").read_text("utf-8", "replace")
    holds = {name: not re.search(rf"\b{name}_fails\b", offered) for name in names}
    found: dict[str, tuple[Verdict, str]] = {}

    def ask_for(group: Sequence[str]) -> None:
        """Each question loads all the proofs, so a group is halved only when it fails."""
        module = f"AuditOf_{group[0]}_{len(group)}"
        try:
            _require(coq, module, {name: holds[name] for name in group})
        except CheckError as error:
            if len(group) == 1:
                found[group[0]] = Verdict.ERROR, f"Coq does not confirm {group[0]}: {error}"
            else:
                ask_for(group[: len(group) // 2])
                ask_for(group[len(group) // 2 :])
            return
        modules.append(module)
        for name in group:
            if holds[name]:
                found[name] = Verdict.PROVED, "Coq's kernel checked its proof"
            else:
                found[name] = Verdict.REFUTED, "Coq's kernel checked a proof of its negation"

    if names:
        ask_for(names)
    coq.recheck(modules)
    return found


def _require(coq: Coq, module: str, holds: dict[str, bool]) -> None:
    """The goal is fixed before any proof is loaded.

    A loaded file can mask a full name, but not a short one unless it is imported.
    """
    goal, proof = "True", "Coq.Init.Logic.I"
    for name in holds:
        if holds[name]:
            part, theorem = f"{ROOT}.Statements.{name}", f"{ROOT}.Theorems.{name}_holds"
        else:
            part, theorem = f"~ {ROOT}.Statements.{name}", f"{ROOT}.Theorems.{name}_fails"
        goal, proof = f"({part}) /\\ {goal}", f"Coq.Init.Logic.conj {theorem} ({proof})"
    printed = coq.compile(
        module,
        f"Require {ROOT}.Statements.\nDefinition goal : Prop := {goal}.\n"
        f"Require {ROOT}.Theorems.\nDefinition proof : goal := {proof}.\n"
        "Print Assumptions proof.\n",
    )
    if printed.answer.strip() != _CLOSED:
        raise CheckError(f"its proof is not closed. {shortened(printed.answer)}")
