import json
import re
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import patch

import pytest
from support import COMMAND, invoke

from spherepack.atlas.entries import Atlas, Entry
from spherepack.atlas.rounds import run_round
from spherepack.atlas.search import search
from spherepack.atlas.store import SHIPPED, Round, read_results
from spherepack.system.limits import Deadline

ONE_OPEN_ENTRY = ["atlas", "--max-m", "9", "--length", str(511 - 19 * 23)]


def test_a_search_finds_the_code_that_subspaces_miss(tmp_path):
    atlas, path = Atlas([]), tmp_path / "results.json"
    wanted = [Entry(7, 63, 8, 8, "open", "", "none")]
    with ThreadPoolExecutor(1) as pool:
        search(atlas, wanted, path, pool, width=1, seconds=300, seed=0, progress=lambda *_: None)
    (found,) = read_results(path).sets
    assert (len(found.a), len(found.b), atlas.known) == (9, 9, [found])


def test_shipped_sets_come_from_their_stated_seeds():
    for found in read_results(SHIPPED).sets:
        if numbers := re.search(r"seed (\d+), round (\d+)", found.origin):
            assert run_round(Round(found.m, len(found.a) - 1, *map(int, numbers.groups()))) == found
        else:
            assert found.origin == "exhaustive search"


def test_a_killed_search_resumes(tmp_path):
    path = tmp_path / "results.json"
    options = ["--results", str(path), "--jobs", "1", "--search"]
    with subprocess.Popen([*COMMAND, *ONE_OPEN_ENTRY, *options, "300"]) as running:
        while not (path.exists() and read_results(path).rounds):
            assert running.poll() is None
            time.sleep(0.05)
        running.kill()
    before = read_results(path).rounds

    class AfterOneMoreRound(Deadline):
        @property
        def passed(self):
            return read_results(path).rounds != before

    with patch("spherepack.atlas.search.Deadline", AfterOneMoreRound):
        assert invoke(*ONE_OPEN_ENTRY, *options, 300).exit_code == 0
    after = read_results(path).rounds
    assert before < after
    assert sorted(task.number for task in after) == list(range(len(after)))


def test_a_search_can_skip_the_entries_that_would_be_records(tmp_path):
    path = tmp_path / "results.json"
    options = ["--results", path, "--search", 300, "--skip-records"]
    done = invoke(*ONE_OPEN_ENTRY, *options)
    assert "Open: 1 (1 would break a record)" in done.stdout
    assert read_results(path).rounds == set()


@pytest.mark.parametrize(
    ("sets", "message"),
    [
        ([{"m": 3, "a": [0, 1, 2], "b": [0, 3], "origin": ""}], "repeated sum"),
        ([{"m": 3, "a": [0, 8], "b": [0, 1], "origin": ""}], "stay below"),
        ([{"m": 3}], "not a results file"),
        (None, "not a results file"),
    ],
)
def test_stored_sets_are_verified_and_a_bad_file_is_left_alone(tmp_path, sets, message):
    text = json.dumps({"format": 1, "sets": sets, "rounds": []})
    (path := tmp_path / "results.json").write_text(text, "utf-8")
    done = invoke("atlas", "--results", path, "--search", 1)
    assert (done.exit_code, path.read_text("utf-8")) == (2, text)
    assert message in done.stderr
