"""Timing and table printing for the benchmarks."""

import platform
import statistics
import time

from spherepack.system.processes import available_cores


def median_seconds(*actions, rounds):
    """Time the actions in turn, so that a busy moment slows them all."""
    samples = [[] for _ in actions]
    for _ in range(rounds):
        for action, seconds in zip(actions, samples, strict=True):
            start = time.perf_counter()
            action()
            seconds.append(time.perf_counter() - start)
    return [statistics.median(seconds) for seconds in samples]


def heading(*packages):
    versions = ", ".join(f"{package.__name__} {package.__version__}" for package in packages)
    print(f"\n{available_cores()} cores, Python {platform.python_version()}, {versions}\n")
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")


def row(work, measured, target, met):
    """`met` is None if there is no target, or nothing was measured."""
    verdict = "–" if met is None else "yes" if met else "NO"
    print(f"| {work} | {measured} | {target} | {verdict} |", flush=True)
