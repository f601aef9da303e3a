"""The minimum distance: its limits, nine known codes, a race with GUAVA, and long searches."""

import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path
from unittest.mock import patch

import numba
import numpy as np
from families import bch, quadratic_residue, random_code, reed_muller
from llvmlite.binding import get_host_cpu_features
from searches import AVX2_ONLY, NUMPY, THIS_PROCESSOR, in_new_process
from timing import heading, median_seconds, row

from spherepack import LinearCode
from spherepack.fast.distance import compiled
from spherepack.fast.threads import thread_count

# Each with its family, generator matrix and minimum distance.
NINE = [
    ("QR", quadratic_residue(47), 12),
    ("QR", quadratic_residue(71), 12),
    ("QR", quadratic_residue(79), 16),
    ("BCH", bch(6, 13), 13),
    ("BCH", bch(6, 11), 11),
    ("BCH", bch(7, 9), 9),
    ("RM", reed_muller(2, 7), 32),
    ("random", random_code(100, 50, seed=1), 12),
    ("random", random_code(120, 60), 15),
]
RACE = [
    *(("QR", quadratic_residue(p)) for p in (89, 97, 103)),
    *(("BCH", bch(m, designed)) for m, designed in [(6, 9), (6, 11), (7, 43)]),
    ("RM", reed_muller(2, 7)),
    *(("random", random_code(n, k)) for n, k in [(80, 50), (100, 50), (120, 60), (200, 32)]),
    ("random", random_code(400, 28)),
]
PEER_SECONDS = 0.1, 30
LONG = ["random [148, 74]", "random [260, 38]", "random [144, 58], two subsets"]
LONG_SECONDS = 5  # a search counts as long if NumPy needs this much
HAS_AVX512 = get_host_cpu_features().get("avx512vpopcntdq", False)
NO_AVX512 = "not measured: this processor lacks `avx512_vpopcntdq`"


def out_of_reach(limit=10):
    """The first code goes to the information sets, the second to the longest lists of halves."""
    for name in "random [256, 128]", "random [5700, 5630]":
        found = in_new_process(THIS_PROCESSOR, name, limit)
        row(
            f"{name}, out of reach in {limit} s",
            f"{found.lower} to {found.upper} after {found.seconds:.1f} s, {found.peak:.0f} MB",
            f"{limit + 1} s, 1024 MB",
            found.lower < found.upper and found.seconds <= limit + 1 and found.peak <= 1024,
        )


def known_code(family, generator, distance):
    code, found = LinearCode.from_generator(generator), set()
    [seconds] = median_seconds(
        lambda: found.add(LinearCode(code.matrix).distance_bounds()), rounds=3
    )
    assert all(bounds.lower <= distance <= bounds.upper for bounds in found)
    work = f"{family} [{code.length}, {code.dimension}, {distance}]"
    row(work, f"{seconds:.2f} s", "exact within 10 s", all(bounds.exact for bounds in found))


def find_peer():
    installed = Path("/usr/libexec").glob("*/gap/pkg/guava/bin/minimum-weight")
    return shutil.which("minimum-weight") or next(installed, None)


def peer_divisibility(generator):
    """The peer's option for weights that are 0 mod 4 or 0 mod 2. It has none for 0 mod 8."""
    shared = generator.astype(int) @ generator.T
    if (shared.diagonal() % 2).any():
        return []
    return ["--mod", "1" if (shared % 2).any() or (shared.diagonal() % 4).any() else "4"]


def race(program, path, family, spanning_rows):
    """Our speed over the peer's, compiled and on NumPy. None if its time is outside the range."""
    generator = LinearCode.from_generator(spanning_rows).generator_matrix()
    k, n = generator.shape
    np.savetxt(path, generator, "%d", header=f"{k} {n} 2", comments="")
    command, answers = [program, *peer_divisibility(generator), path], set()

    def peer():
        done = subprocess.run(command, capture_output=True, check=True, text=True)
        answers.add(int(done.stdout.rpartition("Minimum weight:")[2]))

    def ours():
        answers.add(LinearCode.from_generator(generator).min_distance(time_limit=120))

    def by_numpy():
        with patch.object(compiled, "loop", None):
            ours()

    we, plain, they = median_seconds(ours, by_numpy, peer, rounds=1)
    if they < 2:  # short times are the noisy ones
        we, plain, they = median_seconds(ours, by_numpy, peer, rounds=5)
    [distance] = answers
    work = f"{family} [{n}, {k}, {distance}] against GUAVA"
    measured = f"{we:.3f} s, NumPy {plain:.3f} s, GUAVA {they:.2f} s: {they / we:.1f} ×"
    if not PEER_SECONDS[0] <= they <= PEER_SECONDS[1]:
        row(work, measured, "none: GUAVA is outside {} to {} s".format(*PEER_SECONDS), None)
        return None
    row(work, measured, "0.5 × GUAVA, and no slower than NumPy", we <= min(2 * they, plain))
    return they / we, they / plain


def against_guava():
    if (program := find_peer()) is None:
        advice = "not run: `apt install gap-guava`, or put GUAVA's `minimum-weight` on the PATH"
        row("against GUAVA", advice, "2 × GUAVA", False)
        return
    with tempfile.TemporaryDirectory() as folder:
        ratios = [race(program, Path(folder, "generator.txt"), *code) for code in RACE]
    counted = list(filter(None, ratios))
    mean, plain = map(statistics.geometric_mean, zip(*counted, strict=True))
    work = f"geometric mean of {len(counted)} codes"
    row(work, f"{mean:.1f} × GUAVA, NumPy {plain:.1f} ×", "2 × GUAVA", min(mean, plain) >= 2)
    measured, met = (f"{mean:.1f} × GUAVA", mean >= 20) if HAS_AVX512 else (NO_AVX512, None)
    row("the same, with AVX-512", measured, "20 × GUAVA", met)


def long_searches(limit=100):
    plain = {name: in_new_process(NUMPY, name, limit) for name in LONG}
    if HAS_AVX512:
        against_numpy(plain, "AVX-512", THIS_PROCESSOR, 4, limit)
        against_numpy(plain, "AVX2", AVX2_ONLY, 1.5, limit)
    else:
        label = "AVX2" if get_host_cpu_features().get("avx2") else "no AVX2"
        against_numpy(plain, label, THIS_PROCESSOR, 1.5, limit)
        row("geometric mean of long searches, AVX-512", NO_AVX512, "4 × NumPy", None)


def against_numpy(plain, label, path, target, limit):
    bare = in_new_process(path, "bare").rate  # this also compiles the loop for the runs below
    row(f"the bare loop, {label}", f"{bare / 1e9:.2f} G machine words/s on one core", "none", None)
    ratios = []
    for name, before in plain.items():
        found = in_new_process(path, name, limit)
        measured = f"{outcome(found)}, NumPy {before.seconds:.1f} s"
        if found.lower == found.upper and before.lower == before.upper:
            assert found.codeword == before.codeword
            measured += f": {before.seconds / found.seconds:.1f} ×"
            if before.seconds >= LONG_SECONDS:
                ratios.append(before.seconds / found.seconds)
        row(f"{name}, {label}", measured, "1024 MB", found.peak <= 1024)
        if found.rates:
            words, machine_words = found.rates
            share = machine_words / (bare * thread_count())
            measured = (
                f"{words / 1e9:.2f} G words/s, {machine_words / 1e9:.2f} G machine words/s: "
                f"{share:.0%} of the bare loop on {thread_count()} cores"
            )
            row("its rate", measured, "none", None)
    work, goal = f"geometric mean of {len(ratios)} long searches, {label}", f"{target} × NumPy"
    if ratios:
        mean = statistics.geometric_mean(ratios)
        row(work, f"{mean:.1f} × NumPy", goal, mean >= target)
    else:
        row(work, f"not measured: none took NumPy {LONG_SECONDS} to {limit} s", goal, None)


def hard_code(limit=120):
    found = in_new_process(THIS_PROCESSOR, "BCH [127, 64]", limit)
    assert found.lower <= 21 <= found.upper
    row(f"BCH [127, 64, 21], within {limit} s", outcome(found), "1024 MB", found.peak <= 1024)


def outcome(found):
    exact = found.lower == found.upper
    distance = f"d = {found.upper} in" if exact else f"{found.lower} to {found.upper} after"
    return f"{distance} {found.seconds:.1f} s, {found.peak:.0f} MB"


if __name__ == "__main__":
    heading(np, numba)
    compiled.load()  # this process now uses the loop throughout, and the others find it compiled
    assert compiled.loop, "Numba failed to load"
    out_of_reach()
    for known in NINE:
        known_code(*known)
    against_guava()
    long_searches()
    hard_code()
