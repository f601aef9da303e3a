import os
from math import inf

import pytest

from spherepack.system import processes
from spherepack.system.cgroups import cpu_limit

V1 = "cgroup cgroup rw,cpu,cpuacct"
V2 = "cgroup2 cgroup2 rw"


def v1(folder, quota):
    return {f"{folder}/cpu.cfs_quota_us": quota, f"{folder}/cpu.cfs_period_us": 100000}


@pytest.mark.parametrize(
    ("groups", "root", "kind", "files", "limit"),
    [
        ("0::/", "/", V2, {"cpu.max": "150000 100000"}, 1.5),
        ("0::/", "/", V2, {"cpu.max": "max 100000"}, inf),
        ("0::/a/b", "/", V2, {"a/cpu.max": "100000 50000", "a/b/cpu.max": "400000 100000"}, 2),
        ("0::/a", "/", V2, {"other/cpu.max": "100000 100000"}, inf),
        ("0::/", "/", V2, {"cpu.max": "nonsense"}, inf),
        ("3:cpuset:/x\n2:cpu,cpuacct:/a\n0::/", "/", V1, v1(".", -1) | v1("a", 50000), 0.5),
        ("2:cpu,cpuacct:/docker/id", "/docker/id", V1, v1(".", 300000), 3),
        ("2:cpu,cpuacct:/", "/", V1, v1(".", -1), inf),
    ],
)
def test_the_limit_is_the_least_of_the_groups_that_hold_the_process(
    tmp_path, groups, root, kind, files, limit
):
    mount = tmp_path / "groups"
    for name, content in files.items():
        (mount / name).parent.mkdir(parents=True, exist_ok=True)
        (mount / name).write_text(f"{content}\n", "utf-8")
    (tmp_path / "cgroup").write_text(f"{groups}\n", "utf-8")
    (tmp_path / "mountinfo").write_text(
        f"20 1 8:1 / / rw - ext4 /dev/sda1 rw\n30 20 0:30 {root} {mount} rw shared:9 - {kind}\n",
        "utf-8",
    )
    assert cpu_limit(tmp_path) == limit


def test_a_system_without_groups_has_no_limit(tmp_path):
    assert cpu_limit(tmp_path) == inf


@pytest.mark.parametrize(("limit", "cores"), [(0.1, 1), (1.5, 2), (3, 3), (64, 8), (inf, 8)])
def test_the_number_of_cores_respects_the_limit(monkeypatch, limit, cores):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(8)), raising=False)
    monkeypatch.setattr(processes, "cpu_limit", lambda: limit)
    assert processes.available_cores() == cores
