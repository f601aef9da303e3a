"""Run tasks in parallel processes, each under a hard time limit.

Solvers only poll their own limits, and concurrent.futures cannot stop one task without breaking
its whole pool. So each worker has a pipe of its own, and is replaced when it is killed.
"""

import sys
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from multiprocessing.connection import wait
from pathlib import Path
from typing import Self

from ...system.processes import SPAWN, interrupts_held
from ..checks import Settings
from ..provers.lemmas import Solving
from ..results import Fallback, Outcome, Task, Verdict
from .worker import serve

_START_SECONDS = 120.0  # loading the claims does not count against a check
# Windows waits for at most 63 pipes at once. macOS allows 256 open files, and a worker takes three.
_MAX_WORKERS = 256 if sys.platform == "linux" else 60


class _Worker:
    """It loads the claims first, and then begins on its `task`."""

    task: Task

    def __init__(self, claims_file: Path | None, settings: Settings, solving: Solving) -> None:
        self.since = time.monotonic()
        self._timeout, self._allowed, self._doing = solving.seconds, _START_SECONDS, ""
        self._fallback: Outcome | None = None
        self.connection, far_end = SPAWN.Pipe()
        self._process = SPAWN.Process(
            target=serve, args=(far_end, claims_file, settings, solving), daemon=True
        )
        self._process.start()
        far_end.close()

    def begin(self, task: Task) -> None:
        self.task, self.since = task, time.monotonic()
        self._allowed, self._doing, self._fallback = self._timeout, "", None
        with suppress(ConnectionError):  # the next `poll` reports the death
            self.connection.send(task)

    def seconds_left(self) -> float:
        return self.since + self._allowed - time.monotonic()

    def poll(self) -> Outcome | None:
        """The outcome of the task, or None while it is still running."""
        is_alive = self._process.is_alive()
        try:
            while self.connection.poll():  # on Windows this raises too, if the worker is dead
                match self.connection.recv():
                    case None:
                        self.begin(self.task)
                    case str(doing):
                        self._doing = doing
                    case Fallback(outcome) if self.seconds_left() > 0:
                        self._fallback = outcome
                    case Outcome() as outcome if self.seconds_left() > 0:
                        return outcome
        except (EOFError, OSError):
            is_alive = False
        if not is_alive:  # on Windows, one that dies as it starts leaves its end of the pipe open
            self.stop()
            return self._lost(Verdict.ERROR, f"its process died (status {self._process.exitcode})")
        if self.seconds_left() > 0:
            return None
        self.stop()
        if self._fallback:
            return self._fallback
        # A proof says what it is doing. A bounded check does not, and has bounds to lower.
        remedy = "" if self._doing else "; raise --timeout or lower --max-n"
        reached = f"the time limit of {self._timeout:g} s was reached{remedy}"
        return self._lost(Verdict.UNKNOWN, reached)

    def _lost(self, verdict: Verdict, cause: str) -> Outcome:
        return Outcome(verdict, f"{cause} while {self._doing}" if self._doing else cause)

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.connection.close()


class Pool:
    """Its first worker starts at once, and so loads the claims while the caller does."""

    def __init__(self, claims_file: Path | None, settings: Settings, solving: Solving) -> None:
        self._start = partial(_Worker, claims_file, settings, solving)
        self._workers: list[_Worker] = []

    def __enter__(self) -> Self:
        self._add_worker()
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.stop()

    def run(self, tasks: Iterable[Task], jobs: int) -> Iterator[tuple[Task, Outcome]]:
        waiting, workers = deque(tasks), self._workers
        workers[0].task, workers[0].since = waiting.popleft(), time.monotonic()
        while waiting or workers:
            while waiting and len(workers) < min(jobs, _MAX_WORKERS):
                self._add_worker().task = waiting.popleft()
            soonest = min(1, *(worker.seconds_left() for worker in workers))
            wait([worker.connection for worker in workers], max(0, soonest))
            for worker in workers.copy():
                if (outcome := worker.poll()) is None:
                    continue
                finished = worker.task, replace(outcome, seconds=time.monotonic() - worker.since)
                if waiting and not worker.connection.closed:
                    worker.begin(waiting.popleft())
                else:
                    worker.stop()
                    workers.remove(worker)
                yield finished

    def _add_worker(self) -> _Worker:
        with interrupts_held():
            self._workers.append(self._start())
        return self._workers[-1]
