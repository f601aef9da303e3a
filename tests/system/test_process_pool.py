import errno
import multiprocessing
import os
import time
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from unittest.mock import patch

import pytest

from spherepack.atlas.executors import open_pool
from spherepack.system.process_pool import ProcessPool


def test_a_search_gets_its_workers_where_there_is_no_shared_memory():
    import multiprocessing.synchronize  # it reads the real class when it is imported

    missing = OSError(errno.ENOSYS, "no /dev/shm")
    with patch("_multiprocessing.SemLock", side_effect=missing):
        with pytest.raises(OSError, match="shm"):
            ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
        with open_pool(None, 2) as pool:
            assert list(pool.executor.map(abs, range(0, -5, -1))) == [0, 1, 2, 3, 4]


def test_an_error_and_a_death_reach_the_caller():
    with ProcessPool(1) as pool:
        assert isinstance(pool.submit(int, "x").exception(), ValueError)
        assert pool.submit(os.getpid).result() != os.getpid()
        assert isinstance(pool.submit(os._exit, 1).exception(), BrokenExecutor)


def test_leaving_the_pool_ends_its_workers():
    before = set(multiprocessing.active_children())
    with ProcessPool(1) as pool:
        pool.submit(time.sleep, 3600)
    assert set(multiprocessing.active_children()) <= before
