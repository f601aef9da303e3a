"""Reading matrices from text. With --release PYTHON, beside an earlier release in the same run."""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path

import lark
import numpy as np
from timing import heading, median_seconds, row

ROWS, COLUMNS = 20, 10**6
ROUNDS = 3

# The peak in /proc is that of this program alone; getrusage would count its parent's too.
READ = """
import json, re, sys, time, zlib
from spherepack import read_code
start = time.perf_counter()
code = read_code(sys.argv[1])
seconds = time.perf_counter() - start
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1024
print(json.dumps([seconds, peak, zlib.crc32(code.matrix.tobytes())]))
"""


def spell(matrix, separator):
    return [separator.join((bits + ord("0")).tobytes().decode()) for bits in matrix]


def as_table(matrix):
    return "\n".join(spell(matrix, " ")) + "\n"


def as_literal(matrix):
    return "H = np.array([[" + "],\n [".join(spell(matrix, ", ")) + "]])\n"


def read(python, path, matrix):
    """Seconds and peak MB, in a process that sees no checkout but its own."""
    done = subprocess.run([python, "-I", "-c", READ, path], capture_output=True, check=True)
    seconds, peak, checksum = json.loads(done.stdout)
    assert checksum == zlib.crc32(matrix.tobytes()), f"{python} read another matrix"
    return seconds, peak


def large(form, path, matrix, release):
    pythons = [sys.executable, release] if release else [sys.executable]
    rounds = [[read(python, path, matrix) for python in pythons] for _ in range(ROUNDS)]
    (seconds, peak), *earlier = (
        [statistics.median(values) for values in zip(*runs, strict=True)]
        for runs in zip(*rounds, strict=True)
    )
    work, measured = f"read 20 × 10^6 as a {form}", f"{seconds:.2f} s, {peak:.0f} MB"
    if not earlier:
        print(f"| {work} | {measured}; not compared without --release | at most 1 × | |")
        return
    [(old_seconds, old_peak)] = earlier
    time, memory = seconds / old_seconds, peak / old_peak
    measured += f", release {old_seconds:.2f} s, {old_peak:.0f} MB: {time:.2f} ×, {memory:.2f} ×"
    row(work, measured, "at most 1 × in time and memory", max(time, memory) <= 1)


def small(form, path):
    def run(*command):
        subprocess.run(command, capture_output=True, check=True)

    ours, numpy = median_seconds(
        lambda: run(Path(sys.executable).with_name("spherepack"), "verify", path),
        lambda: run(sys.executable, "-c", "import numpy"),
        rounds=15,
    )
    measured = f"{ours * 1000:.0f} ms, `import numpy` {numpy * 1000:.0f} ms: {ours / numpy:.1f} ×"
    row(f"`verify` on a small {form}", measured, "at most 3 ×", ours <= 3 * numpy)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--release", metavar="PYTHON", help="an interpreter with that release")
    release = parser.parse_args().release
    heading(np, lark)
    matrix = np.random.default_rng(0).integers(2, size=(ROWS, COLUMNS), dtype=np.uint8)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "matrix.txt")
        for form, write in (("table", as_table), ("literal", as_literal)):
            path.write_text(write(matrix))
            large(form, path, matrix, release)
            path.write_text(write(np.array([[1, 1, 0], [0, 1, 1]], np.uint8)))
            small(form, path)
