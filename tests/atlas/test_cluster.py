"""Searches on Dask clusters of our own, on 127.0.0.1."""

import json
import subprocess
import sys
import time
from importlib.util import find_spec

import pytest
from support import COMMAND, needs

from spherepack.atlas.store import read_results

ONE_OPEN_ENTRY = ["atlas", "--max-m", "9", "--length", str(511 - 19 * 23)]
LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
WITHOUT_SPHEREPACK = ["--preload", "import sys; sys.modules['spherepack'] = None"]


class Cluster:
    def __init__(self, folder):
        self.folder, self.results, self.processes = folder, folder / "results.json", []

    def start(self, *command, **options):
        streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **options}
        self.processes.append(subprocess.Popen(list(map(str, command)), cwd=self.folder, **streams))
        return self.processes[-1]

    def scheduler(self, *options):
        file = self.folder / "scheduler.json"
        options = [*LOCAL, "--port", 0, "--scheduler-file", file, *options]
        process = self.start(sys.executable, "-m", "distributed.cli.dask_scheduler", *options)
        wait_until(lambda: file.exists() and file.read_text("utf-8").endswith("}"), process)
        self.address = json.loads(file.read_text("utf-8"))["address"]
        return process

    def worker(self, *options):
        options = [*LOCAL, "--no-nanny", "--nthreads", 1, "--local-directory", ".", *options]
        return self.start(
            sys.executable, "-m", "distributed.cli.dask_worker", self.address, *options
        )

    def search(self, seconds):
        options = ["--results", self.results, "--scheduler", self.address, "--search", seconds]
        return self.start(
            *COMMAND, *ONE_OPEN_ENTRY, *options, stderr=subprocess.PIPE, encoding="utf-8"
        )

    def rounds(self):
        return read_results(self.results).rounds if self.results.exists() else set()


@pytest.fixture
def cluster(tmp_path):
    needs(find_spec("distributed"), "Dask")
    yield (cluster := Cluster(tmp_path))
    for process in cluster.processes:
        process.kill()
        process.communicate()


def wait_until(condition, process):
    give_up = time.monotonic() + 120  # a cluster that hangs must fail the test
    while not condition():
        assert time.monotonic() < give_up
        assert process.poll() is None
        time.sleep(0.05)


def ending(search):
    errors = search.communicate(timeout=100)[1]
    assert "Traceback" not in errors, errors
    return search.returncode, errors


def test_a_cluster_lost_in_mid_search_keeps_its_rounds(cluster):
    scheduler, worker, search = cluster.scheduler(), cluster.worker(), cluster.search(300)
    wait_until(cluster.rounds, search)
    before = cluster.rounds()
    scheduler.kill()
    worker.kill()
    status, errors = ending(search)
    assert status == 3
    assert "was lost" in errors
    assert f"finished rounds are in {cluster.results}" in errors
    assert before <= cluster.rounds()


def test_a_scheduler_without_spherepack(cluster):
    cluster.scheduler(*WITHOUT_SPHEREPACK)
    status, errors = ending(cluster.search(300))
    assert status == 2
    assert "the scheduler cannot import spherepack" in errors


def test_a_cluster_with_no_workers_and_then_one_without_spherepack(cluster):
    cluster.scheduler()
    status, errors = ending(cluster.search(0.5))
    assert status == 3
    assert "the cluster has no workers" in errors

    cluster.results.unlink()
    search = cluster.search(300)
    wait_until(cluster.results.exists, search)
    cluster.worker(*WITHOUT_SPHEREPACK)  # it joins a search that is under way
    status, errors = ending(search)
    assert status == 2
    assert "a worker cannot import spherepack" in errors
