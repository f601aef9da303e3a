"""Look for codes at open entries, in short independent rounds on an executor."""

import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from ..errors import InputError, UndecidedError
from ..system.limits import Deadline
from ..system.processes import interrupts_held
from .entries import Atlas
from .entry import Entry
from .executors import Watch, describe
from .rounds import run_round
from .sets import SumSets
from .store import Results, Round, read_results, write_results


def search(
    atlas: Atlas,
    entries: Sequence[Entry],
    path: Path,
    executor: Executor,
    *,
    width: int,
    seconds: float,
    seed: int,
    progress: Callable[[int, int, str], None],
    watch: Watch | None = None,
) -> None:
    """Add what is found to `atlas` and to the file at `path`, which is saved after every round."""
    results = read_results(path) if path.exists() else Results()
    for known in atlas.known:
        results.add(known)  # so the file stands on its own
    still_open = [entry for entry in entries if entry.status == "open"]
    start, deadline = time.monotonic(), Deadline(seconds)
    running: dict[Future[SumSets], Round] = {}

    def rounds() -> Iterator[Round]:
        for number in count():
            if not (rows := sorted({(entry.m, entry.n_a) for entry in still_open})):
                return
            yield from (Round(m, n_a, seed, number) for m, n_a in rows)

    to_do = (task for task in rounds() if task not in results.rounds)
    write_results(path, results)
    try:
        while still_open and not deadline.passed:
            while len(running) < width:
                task = next(to_do)
                with _as_broken(), interrupts_held():
                    running[executor.submit(run_round, task)] = task
            done = wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done
            # Failures come last, so that no finished round is lost to one.
            for future in sorted(done, key=lambda f: f.cancelled() or f.exception() is not None):
                with _as_broken():
                    found = future.result()
                results.rounds.add(running.pop(future))
                if settled := [e for e in still_open if found.columns(e.n_a, e.n_b, e.m)]:
                    still_open[:] = [entry for entry in still_open if entry not in settled]
                    results.add(found)
                    atlas.known.append(found)
                write_results(path, results)
            state = f"{len(results.rounds)} rounds done, {len(still_open)} entries open"
            progress(int(time.monotonic() - start), int(seconds), state)
            if watch:
                watch(False)
        if watch and still_open:
            watch(True)
    except BrokenExecutor as error:
        raise UndecidedError(f"{error}; finished rounds are in {path}") from None
    finally:
        for future in running:
            future.cancel()


@contextmanager
def _as_broken() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise BrokenExecutor("a search process died") from None
    except ImportError as error:
        raise InputError(str(error)) from None
    except Exception as error:
        raise BrokenExecutor(f"a round was lost ({describe(error)})") from None
