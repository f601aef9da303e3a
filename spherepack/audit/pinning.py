"""`--pin`: make the findings of a run the expectations of later ones."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ..system.files import write_whole
from .checks import Settings
from .expectations import Expectation, as_toml, read_expected
from .gate import find_problems, lacking_kernel_verdicts, warnings_as_problems
from .results import Audit


@dataclass(frozen=True)
class PinFile:
    path: Path
    earlier: Mapping[str, Expectation]

    @classmethod
    def open(cls, path: Path) -> "PinFile":
        """Reading it before the run keeps a slip of the hand from replacing some other file."""
        return cls(path, read_expected(path) if path.is_file() else {})

    def pin(
        self, audit: Audit, *, all_run: bool, strict: bool, kernel_required: bool
    ) -> tuple[Audit, list[str]]:
        """Returns the audit without what the new pins have accepted, and what to tell the user.

        Unless `all_run`, the file's other claims are kept.
        """
        if unsound := _without_sound_verdict(audit, kernel_required):
            return audit, [f"Nothing is pinned: there is no sound verdict on {', '.join(unsound)}."]
        claims = [*audit.claims, *audit.foundations]
        changes = find_problems(
            claims, self.earlier, Settings(), all_listed=bool(self.earlier), all_run=all_run
        )
        pins = {} if all_run else dict(self.earlier)
        pins |= {claim.id: Expectation.of(claim) for claim in claims}
        write_whole(self.path, as_toml(pins).encode())

        messages = [f"Pinned anew: {change}" for change in changes]
        if all_run:
            messages.append(f"Wrote {self.path}.")
        else:
            messages.append(f"Pinned {len(claims)} of the {len(pins)} claims in {self.path}.")
        problems = warnings_as_problems(claims) if strict else []
        return replace(audit, problems=problems, compared=False), messages


def _without_sound_verdict(audit: Audit, kernel_required: bool) -> list[str]:
    claims = [*audit.claims, *audit.foundations]
    if unsettled := [claim.id for claim in claims if not claim.is_settled]:
        return unsettled
    if undecided := [problem.claim for problem in audit.problems if problem.undecided]:
        return undecided
    return [problem.claim for problem in lacking_kernel_verdicts(claims)] if kernel_required else []
