"""The limit on processor time that Linux's control groups set, as `docker run --cpus` does."""

from collections.abc import Iterator
from math import inf
from pathlib import Path


def cpu_limit(process: Path = Path("/proc/self")) -> float:
    """How many cores' worth of time the process may use. Infinite if no limit can be read."""
    try:
        return min(map(_limit_of, _groups(process)), default=inf)
    except (OSError, ValueError):
        return inf


def _groups(process: Path) -> Iterator[Path]:
    """The folder of the process's own group, and of each above it, whose limits bind it too."""
    own = {}
    for line in _lines(process / "cgroup"):
        _, controllers, path = line.split(":", 2)
        if not controllers:
            own["cgroup2"] = Path(path)
        elif "cpu" in controllers.split(","):
            own["cgroup"] = Path(path)
    for line in _lines(process / "mountinfo"):
        _, _, _, root, mount_point, *_, kind, _, _ = line.split(" ")
        # In a container, the mount shows only the groups from `root` down.
        if kind in own and own[kind].is_relative_to(root):
            group = own[kind].relative_to(root)
            yield from (mount_point / folder for folder in (group, *group.parents))


def _lines(path: Path) -> list[str]:
    return path.read_text("utf-8", "replace").splitlines()


def _limit_of(group: Path) -> float:
    if (group / "cpu.max").exists():  # version 2
        quota, period = (group / "cpu.max").read_text("utf-8").split()
    elif (group / "cpu.cfs_quota_us").exists():  # version 1
        quota = (group / "cpu.cfs_quota_us").read_text("utf-8").strip()
        period = (group / "cpu.cfs_period_us").read_text("utf-8")
    else:
        return inf
    return inf if quota in ("max", "-1") else int(quota) / int(period)
