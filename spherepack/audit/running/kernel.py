"""Which statements Coq checks in a run, and when."""

import re
import threading
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import replace
from typing import Literal, Self

from ...errors import InputError
from ..checks import Decision
from ..claims import Claim
from ..provers import coq
from ..provers.certificates.assembly import goal_of_decisions
from ..provers.coq.exporting import as_a_project
from ..provers.coq.goals import Goal, goal_of_theorem
from ..results import KernelResult, Outcome, Task
from ..suite import Suite, kernel_folder
from ..verdicts import settling_decisions

Demand = Literal["required", "wanted", "unwanted"]

_PROBE_SECONDS = 60.0
_REMEDY = "Install Coq with its standard library; on Debian, `make kernel` does"
_NOT_CHECKED = "Coq did not check it, since it has no Coq statement."


class KernelRun:
    """Coq has processes of its own, so a thread can wait for it. Leaving the block stops it.

    It checks the paper's theorems beside the workers, and a user's decisions after them.
    """

    def __init__(self, suite: Suite, claims: Sequence[Claim], seconds: float) -> None:
        self.version = ""
        self.left_out = ""  # why Coq has checked nothing
        self._claims, self._seconds, self._development = claims, seconds, suite.kernel
        self._is_required, self._excused = False, suite.without_coq
        self._goals: dict[str, Goal] = {}  # by the claim's id
        for claim in claims:
            if suite.kernel and (name := suite.kernel.name_for(claim.id)):
                self._goals[claim.id] = goal_of_theorem(suite.kernel.folder, name)
        self._thread, self._stop = ThreadPoolExecutor(1), threading.Event()
        self._outcomes: Future[dict[str, Outcome]] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._thread.shutdown()

    def start(self, demand: Demand, why_unwanted: str) -> None:
        self._is_required = demand == "required"
        if demand == "required" and not self._development:
            self._require_a_decision()
        elif not self._goals:
            return
        if demand == "unwanted":
            self.left_out = why_unwanted
            return
        try:
            self.version = coq.installed_version(_PROBE_SECONDS)
        except coq.NoCoqError as error:
            if demand == "required":
                raise InputError(f"--require-kernel: {error}. {_REMEDY}") from None
            self.left_out = str(error)
        self._submit()

    def add_decisions(self, outcomes: Mapping[Task, Outcome]) -> None:
        """Those that came with their certificates."""
        for claim in self._claims:
            decisions = settling_decisions(claim, outcomes)
            if decisions and all(decision.certificate for decision in decisions):
                goal = goal_of_decisions(self._new_name(claim.id), decisions)
                self._goals[claim.id] = replace(goal, claim=claim.id)
        self._submit()

    def warnings(self, claim: Claim) -> list[str]:
        is_left_out = claim.id not in self._goals and claim.id not in self._excused
        return [_NOT_CHECKED] if self._is_required and is_left_out else []

    def is_working(self, patience: float = 0) -> bool:
        return bool(self._outcomes and wait([self._outcomes], timeout=patience).not_done)

    def results(self) -> dict[str, KernelResult]:
        """By the claim's id."""
        outcomes = self._outcomes.result() if self._outcomes else {}
        statements = self._development.statements if self._development else {}
        return {
            claim: KernelResult(goal.definition or statements[goal.name], outcomes.get(goal.name))
            for claim, goal in self._goals.items()
        }

    def project(self) -> dict[str, str]:
        """The files of a Coq project, by name. There are none if there is nothing to check."""
        return as_a_project(kernel_folder(), list(self._goals.values())) if self._goals else {}

    def _submit(self) -> None:
        if self.version and self._goals and not self._outcomes:
            self._outcomes = self._thread.submit(self._check, list(self._goals.values()))

    def _check(self, goals: list[Goal]) -> dict[str, Outcome]:
        try:
            return coq.check(kernel_folder(), goals, self.version, self._seconds, self._stop)
        except coq.NoCoqError as error:
            self.left_out = str(error)
            return {}

    def _require_a_decision(self) -> None:
        if not any(isinstance(x, Decision) for claim in self._claims for x in claim._checks):
            raise InputError(
                "--require-kernel has nothing to check: of your own claims, Coq checks those with "
                "@claim.decides"
            )

    def _new_name(self, claim_id: str) -> str:
        name = "claim_" + re.sub(r"[^A-Za-z0-9]", "_", claim_id)
        while any(goal.name == name for goal in self._goals.values()):
            name += "'"
        return name
