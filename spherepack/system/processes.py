"""Worker processes that never outlive their parent."""

import math
import multiprocessing
import os
import shlex
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from multiprocessing import resource_tracker

from .cgroups import cpu_limit

# A forked solver inherits locks and state that it cannot use.
SPAWN = multiprocessing.get_context("spawn")


def available_cores() -> int:
    """The cores that this process may run on, or fewer if a container limits its time."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return math.ceil(min(cores or 1, cpu_limit()))


def as_typed(command: Sequence[str]) -> str:
    """The command, quoted for this system's shell. That of Windows knows only double quotes."""
    return subprocess.list2cmdline(command) if sys.platform == "win32" else shlex.join(command)


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Start workers in here. They inherit the setting, so Ctrl-C reaches the parent alone.

    Windows can only drop a Ctrl-C that comes meanwhile, so keep the block short.
    """
    if sys.platform == "win32":
        from ctypes import windll

        windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        resource_tracker.ensure_running()  # its first start would lift the mask
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def follow_parent() -> None:
    """Call this in a worker. It then exits when its parent does, even if that one is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
