"""Where the rounds of a search run: in local processes, or on a Dask cluster."""

import logging
import pickle
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple, TypeVar, cast

from ..errors import InputError
from ..system.process_pool import ProcessPool
from ..system.processes import available_cores

_T = TypeVar("_T")

_CONNECT_SECONDS = 10
_SECONDS_WITHOUT_WORKERS = 30  # long enough for a worker to be restarted


# Raises if the work cannot go on. Its argument says whether the search is over.
Watch = Callable[[bool], None]


class Pool(NamedTuple):
    executor: Executor
    width: int  # how many rounds to keep under way
    watch: Watch | None = None


@contextmanager
def open_pool(scheduler: str | None, jobs: int | None) -> Iterator[Pool]:
    if scheduler is None:
        workers = jobs or available_cores()
        with ProcessPool(workers) as processes:
            yield Pool(processes, workers)
        return
    with _connected(scheduler) as client:
        try:
            cluster = _Cluster(client)
        except OSError as error:
            raise InputError(f"cannot use the scheduler {scheduler}: {error}") from None
        yield Pool(cluster, jobs or max(1, cluster.threads), cluster.watch)


@contextmanager
def _connected(scheduler: str) -> Iterator[Any]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            "--scheduler needs Dask: install spherepack with the extra [dask]"
        ) from None
    # Dask logs a traceback for each failure that we go on to report in a sentence.
    logging.disable(logging.CRITICAL)
    try:
        try:
            client = Client(scheduler, timeout=_CONNECT_SECONDS)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot use the scheduler {scheduler}: {error}") from None
        with client:
            yield client
    finally:
        logging.disable(logging.NOTSET)


class _Cluster(Executor):
    """Dask reports neither a worker that cannot load a task nor a cluster that has no workers."""

    def __init__(self, client: Any) -> None:
        self._client, self._executor = client, client.get_executor()
        self._last_staffed = float("inf")  # a new cluster may still be waiting for its workers
        try:
            client.run_on_scheduler(_parcel("the scheduler", int))  # only the import matters
        except ImportError as error:
            raise InputError(str(error)) from None
        self.threads = sum(client.nthreads().values())

    def submit(self, function: Callable[..., _T], /, *args: Any, **kwargs: Any) -> Future[_T]:
        parcel = _parcel("a worker", partial(function, *args, **kwargs))
        return cast(Future[_T], self._executor.submit(parcel))

    def watch(self, finished: bool) -> None:
        try:
            workers = self._client.nthreads()
        except Exception as error:  # a closed client fails in many ways
            raise BrokenExecutor(f"the cluster was lost ({describe(error)})") from None
        if workers:
            self._last_staffed = time.monotonic()
        elif finished or time.monotonic() - self._last_staffed > _SECONDS_WITHOUT_WORKERS:
            raise BrokenExecutor("the cluster has no workers")


def describe(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".splitlines()[0].removesuffix(": ")


def _parcel(where: str, action: Callable[[], _T]) -> Callable[[], _T]:
    """A worker dies of a task that it cannot unpickle. A nested function travels as plain code."""
    packed = pickle.dumps(action)

    def unpack_and_run() -> Any:
        try:
            __import__("spherepack.atlas.rounds")
        except ImportError as error:
            raise ImportError(
                f"{where} cannot import spherepack ({error}); install it on the scheduler and on "
                "every worker"
            ) from None
        return pickle.loads(packed)()

    return unpack_and_run
