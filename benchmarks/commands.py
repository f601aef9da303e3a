"""Whole commands, as a user runs them."""

import argparse
import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import cvc5
import psutil
import sympy
from timing import heading, median_seconds, row

from spherepack.audit.provers import coq

SPHEREPACK = Path(sys.executable).with_name("spherepack")
DECIDED = Path(__file__).parent.parent / "tests" / "audit" / "cases" / "decided.py"
AUDIT = "audit --jobs 2"
KERNEL = f"{AUDIT} --require-cvc5 --require-kernel"
DECIDED_BY_KERNEL = f"{AUDIT} --require-kernel --claims {shlex.quote(str(DECIDED))}"
PERFECT = DECIDED.with_name("perfect_codes.py")
PERFECT_BY_KERNEL = f"{AUDIT} --require-kernel --claims {shlex.quote(str(PERFECT))}"
FINITE = f"{AUDIT} --claims {shlex.quote(str(DECIDED.with_name('finite_questions.py')))}"
AGAINST_THE_DEFAULT = {
    "finite": (f"`{AUDIT} --claims finite_questions.py`", 1),
    "quick": (f"`{AUDIT} --profile quick`", 0.5),
    "cold": (f"`{KERNEL}`, with an empty cache", 2.5),
    "warm": ("the same, with a full cache", 1.4),
    "decided": (f"`{AUDIT} --require-kernel --claims decided.py`, with a full cache", 0.5),
    "perfect": ("the same, for `perfect_codes.py`", 1),
}
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


def watch(command, program, cache=None):
    """The wall time, and the peak of the resident memory of all its processes, in MB.

    Coq is hidden from a command that does not require it. `cache` is where Coq's proofs are kept.
    """
    environment = dict(os.environ)
    if "--require-kernel" in command:
        environment["XDG_CACHE_HOME"] = str(cache)
    else:
        environment["PATH"] = os.devnull
    start, peak = time.perf_counter(), 0
    process = psutil.Popen([program, *shlex.split(command)], env=environment, **QUIET)
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(0.1)
    has_false_claims = command in (DECIDED_BY_KERNEL, PERFECT_BY_KERNEL, FINITE)
    assert process.returncode == int(has_false_claims), command
    return time.perf_counter() - start, peak / 2**20


def summed_up(runs):
    times, peaks = zip(*runs, strict=True)
    return statistics.median(times), max(peaks)


def whole_command(command, seconds=None, rounds=3):
    taken, peak = summed_up(watch(command, SPHEREPACK) for _ in range(rounds))
    target = f"{seconds} s" if seconds else "finishes"
    row(f"`{command}`", f"{taken:.1f} s, {peak:.0f} MB", target, taken <= (seconds or taken))


def one_round(release):
    """The audits run in turn, so that a busy moment slows them all."""
    found = {"default": watch(AUDIT, SPHEREPACK)}
    if release:
        found["release"] = watch(AUDIT, release.with_name("spherepack"))
    found["quick"] = watch(f"{AUDIT} --profile quick", SPHEREPACK)
    found["finite"] = watch(FINITE, SPHEREPACK)
    if coq.is_installed():
        with tempfile.TemporaryDirectory() as cache:
            found["cold"] = watch(KERNEL, SPHEREPACK, cache)
            found["warm"] = watch(KERNEL, SPHEREPACK, cache)
            watch(DECIDED_BY_KERNEL, SPHEREPACK, cache)  # it needs more files in the cache
            found["decided"] = watch(DECIDED_BY_KERNEL, SPHEREPACK, cache)
            found["perfect"] = watch(PERFECT_BY_KERNEL, SPHEREPACK, cache)
    return found


def audits(release):
    rounds = [one_round(release) for _ in range(3)]
    found = {name: summed_up(each[name] for each in rounds) for name in rounds[0]}

    default, peak = found["default"]
    met = default <= 30 and peak <= 1024
    row(f"`{AUDIT}`", f"{default:.1f} s, {peak:.0f} MB", "30 s, 1024 MB", met)
    if release:
        earlier, _ = found["release"]
        measured = f"release {earlier:.1f} s: {default / earlier:.2f} ×"
        row("the same, against the release", measured, "at most 1.05 ×", default <= 1.05 * earlier)
    for name, (work, most) in AGAINST_THE_DEFAULT.items():
        if name in found:
            taken, peak = found[name]
            measured = f"{taken:.1f} s, {peak:.0f} MB: {taken / default:.2f} ×"
            row(work, measured, f"at most {most} × the default", taken <= most * default)


def deciding():
    run = partial(subprocess.run, **QUIET)
    command = [SPHEREPACK, "audit", "--claims", DECIDED]
    assert run(command).returncode == 1  # two of its four statements are false
    ours, imports = median_seconds(
        lambda: run(command), lambda: run([sys.executable, "-c", "import z3, numpy"]), rounds=15
    )
    measured = f"{ours:.2f} s, `import z3, numpy` {imports:.2f} s: {ours / imports:.1f} ×"
    row("`audit --claims decided.py`", measured, "at most 8 ×", ours <= 8 * imports)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--deep", action="store_true", help="also run the deep audit")
    parser.add_argument("--release", type=Path, help="the Python of an earlier release")
    options = parser.parse_args()
    heading(sympy, cvc5)
    deciding()
    audits(options.release)
    whole_command("atlas", 10)
    whole_command("atlas --length 1000")
    whole_command("atlas --max-m 10")
    whole_command("atlas --radius 2", 10)
    whole_command("atlas --radius 3", 10)
    whole_command("atlas --radius 2 --max-n 200")
    whole_command("atlas --radius 4 --max-n 200")
    if options.deep:
        whole_command("audit --jobs 2 --profile deep", rounds=1)
