"""An executor of worker processes that needs only pipes.

The standard library's needs semaphores, which Linux keeps in /dev/shm. Some containers have none.
"""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from functools import partial
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Any, TypeVar, cast

from .processes import SPAWN, follow_parent, interrupts_held

_T = TypeVar("_T")


class ProcessPool(Executor):
    """For each task, a thread takes the pipe of an idle worker and waits for the answer."""

    def __init__(self, workers: int) -> None:
        self._most = workers
        self._threads = ThreadPoolExecutor(workers)
        self._processes: list[BaseProcess] = []
        self._idle: SimpleQueue[tuple[Connection, BaseProcess]] = SimpleQueue()

    def submit(self, function: Callable[..., _T], /, *args: Any, **kwargs: Any) -> Future[_T]:
        if len(self._processes) < self._most:
            self._add_worker()
        return self._threads.submit(self._call, partial(function, *args, **kwargs))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Stop at once. Tasks that are not finished are lost."""
        for process in self._processes:
            process.kill()
            process.join()
        self._threads.shutdown(wait, cancel_futures=True)

    def _add_worker(self) -> None:
        connection, far_end = SPAWN.Pipe()
        process = SPAWN.Process(target=_serve, args=(far_end,), daemon=True)
        with far_end, interrupts_held():
            process.start()
            self._processes.append(process)
        self._idle.put((connection, process))

    def _call(self, task: Callable[[], _T]) -> _T:
        connection, process = self._idle.get()
        try:
            connection.send(task)
            # On Windows, a worker that dies as it starts leaves its end of the pipe open.
            if connection not in wait([connection, process.sentinel]):
                raise EOFError
            result, error = connection.recv()
        except (EOFError, OSError):
            raise BrokenExecutor("a worker process died") from None
        finally:
            self._idle.put((connection, process))
        if error:
            raise error
        return cast(_T, result)


def _serve(connection: Connection) -> None:
    follow_parent()
    while True:
        try:
            connection.send(_outcome(connection.recv()))
        except (EOFError, OSError):  # the parent is gone
            return


def _outcome(task: Callable[[], object]) -> tuple[object, Exception | None]:
    try:
        return task(), None
    except Exception as error:
        return None, error
