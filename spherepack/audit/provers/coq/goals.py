"""What the audit asks of Coq. The proofs come from elsewhere, and have no say in the goal."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .building import Library
from .programs import ROOT

_HEADING = """\
(** First the goal, in the terms of Statements.v alone. Then its proof, which need not be read.
    The last command must print "Closed under the global context": nothing is assumed. *)
"""
_FOR_DEFINITIONS = "From Coq Require Import List ZArith.\nImport ListNotations."


@dataclass(frozen=True)
class Goal:
    name: str  # of the statement
    holds: bool
    library: str  # the module that the proof needs
    theorem: str  # a term that proves the statement, or its negation
    definition: str = ""  # of the statement, unless Statements.v has it
    claim: str = ""  # its id, to stand above the definition
    proof: str = ""  # commands that make what `theorem` uses


def goal_of_theorem(folder: Path, name: str) -> Goal:
    """For a statement of Statements.v. The text of Theorems.v only picks which way to ask."""
    offered = (folder / "Theorems.v").read_text("utf-8", "replace")
    holds = not re.search(rf"\b{name}_fails\b", offered)
    return Goal(name, holds, "Theorems", f"{ROOT}.Theorems.{name}_{'holds' if holds else 'fails'}")


def asking_for(goals: Sequence[Goal]) -> str:
    """The source of a module. The goal is fixed before any proof is loaded.

    A loaded file can mask a full name, but not a short one unless it is imported.
    """
    wanted = "".join(f"  {'' if goal.holds else '~ '}{goal.name} /\\\n" for goal in goals)
    offered = "".join(f"  conj ({goal.theorem}) (\n" for goal in goals)
    parts = [
        _HEADING,
        *([_FOR_DEFINITIONS] if any(goal.definition for goal in goals) else []),
        f"From {ROOT} Require Import Statements.\n",
        *(f"(** The claim {x.claim}. *)\n{x.definition}\n" for x in goals if x.definition),
        f"Definition goal : Prop :=\n{wanted}  True.\n",
        *(f"Require {ROOT}.{library}.\n" for library in _libraries_of(goals)),
        *(goal.proof for goal in goals if goal.proof),
        f"Definition proof : goal :=\n{offered}  I{')' * len(goals)}.\n",
        "Print Assumptions proof.\n",
    ]
    return "\n".join(parts)


def library_for(folder: Path, goals: Sequence[Goal]) -> Library:
    return Library(folder, _libraries_of(goals))


def as_a_project(folder: Path, goals: Sequence[Goal]) -> dict[str, str]:
    """The files, by name, that `coq_makefile` needs to check the goals."""
    library = library_for(folder, goals)
    files = {f"{module}.v": library.sources[module] for module in library.modules}
    files["Audit.v"] = asking_for(goals)
    return files | {"_CoqProject": "".join(f"{line}\n" for line in (f"-Q . {ROOT}", *files))}


def _libraries_of(goals: Sequence[Goal]) -> list[str]:
    return sorted({goal.library for goal in goals})
