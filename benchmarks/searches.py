"""One search for the distance in a process of its own, and the bare loop that limits its rate."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
from families import bch, random_code

from spherepack import LinearCode, Shape
from spherepack.fast.distance import compiled


def random_checks(rows, n):
    return LinearCode(np.random.default_rng(0).integers(2, size=(rows, n)))


CODES = {
    "random [256, 128]": lambda: random_checks(128, 256),
    "random [5700, 5630]": lambda: random_checks(70, 5700),
    "random [148, 74]": lambda: LinearCode.from_generator(random_code(148, 74)),
    "random [260, 38]": lambda: LinearCode.from_generator(random_code(260, 38)),
    "random [144, 58], two subsets": lambda: LinearCode.from_generator(
        random_code(144, 58), Shape(48, 48, 48).cover()
    ),
    "BCH [127, 64]": lambda: LinearCode.from_generator(bch(7, 21)),
}

# A path is the settings of its process.
NUMPY = {"WITHOUT_NUMBA": "1"}
THIS_PROCESSOR = {}
AVX2_ONLY = {"NUMBA_CPU_NAME": "haswell", "NUMBA_CPU_FEATURES": "+avx2,+popcnt"}


def in_new_process(path, *arguments):
    command = [sys.executable, __file__, *map(str, arguments)]
    done = subprocess.run(command, env=os.environ | path, stdout=subprocess.PIPE, check=True)
    return SimpleNamespace(**json.loads(done.stdout))


class CountingLoop:
    """Loads the compiled loop when the search asks for it, and counts what it is given."""

    def __init__(self):
        self._load, self._blocks, self._start = compiled.load, [], None

    def load(self):
        self._load()
        if compiled.loop and self._start is None:
            self._loop, compiled.loop, self._start = compiled.loop, self, time.perf_counter()

    def __call__(self, short, long, subsets, screen, most, upper):
        self._blocks.append((short.shape[1] * long.shape[1], len(screen)))
        return self._loop(short, long, subsets, screen, most, upper)

    def rates(self):
        """Words and machine words a second since the loop was loaded, or None if it never was."""
        if self._start is None:
            return None
        seconds = time.perf_counter() - self._start
        words = sum(count for count, _ in self._blocks)
        machine_words = sum(count * lanes for count, lanes in self._blocks)
        return words / seconds, machine_words / seconds


def search(name, time_limit):
    """The time includes loading Numba."""
    code = CODES[name]()
    counting, start = CountingLoop(), time.perf_counter()
    with patch.object(compiled, "load", counting.load):
        bounds = code.distance_bounds(time_limit=time_limit)
    seconds = time.perf_counter() - start
    # Unlike the peak from getrusage, this one does not start at that of the parent process.
    peak = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    return {"seconds": seconds, "peak": peak, "rates": counting.rates(), **vars(bounds)}


def bare_loop():
    """Machine words a second on one core, for exclusive or, count and compare, all in the cache."""
    from numba import njit

    from spherepack.fast.distance.numba_loop import bit_count

    @njit
    def any_equal(short, long):
        signs = 0
        for word in short:
            for j in range(len(long)):
                signs |= bit_count(word ^ long[j]) - 1
        return signs < 0

    random = np.random.default_rng(0)
    short, long = (random.integers(2**64, size=size, dtype=np.uint64) for size in (2**17, 2**11))
    seconds = []
    for _ in range(6):  # the first call compiles
        start = time.thread_time()
        assert not any_equal(short, long)
        seconds.append(time.thread_time() - start)
    return {"rate": len(short) * len(long) / min(seconds)}


if __name__ == "__main__":
    if "WITHOUT_NUMBA" in os.environ:
        sys.modules["numba"] = None
    match sys.argv[1:]:
        case ["bare"]:
            print(json.dumps(bare_loop()))
        case [name, time_limit]:
            print(json.dumps(search(name, float(time_limit))))
