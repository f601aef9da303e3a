"""The goal for Coq of a claim that is decided."""

from collections.abc import Sequence

from ...results import Outcome, Verdict
from ..coq.goals import Goal
from .wording import definition


def goal_of_decisions(name: str, decisions: Sequence[Outcome]) -> Goal:
    """Each decision has its certificate. They all hold, or there is one and it is refuted."""
    certificates = [decision.certificate for decision in decisions if decision.certificate]
    modules = {f"Proof_{number}_of_{name}": x for number, x in enumerate(certificates, 1)}
    *theorems, last = (f"{module}.confirmed" for module in modules)
    return Goal(
        name,
        holds=decisions[0].verdict is Verdict.PROVED,
        library="Decision",
        theorem="".join(f"conj {theorem} (" for theorem in theorems) + last + ")" * len(theorems),
        definition=definition(name, [certificate.statement for certificate in certificates]),
        proof="\n".join(
            f"Module {module}.\nImport Spherepack.Decision.\n{x.proof}\nEnd {module}.\n"
            for module, x in modules.items()
        ),
    )
