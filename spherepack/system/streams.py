"""Standard output and standard error, made to behave alike on every system."""

import errno
import io
import os
import sys

_ENABLE_VIRTUAL_TERMINAL_PROCESSING = 4


def prepare_streams() -> None:
    """A pipe or a file gets UTF-8, unless PYTHONIOENCODING names an encoding."""
    if sys.stderr is None:  # it is closed, or this is pythonw
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
        os.set_inheritable(2, True)
        sys.stderr = os.fdopen(2, "w", encoding="utf-8")
    is_chosen = os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        if stream.isatty():
            _allow_colours(stream)
        elif not is_chosen:
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def divert_output() -> None:
    """Send all that this process prints, from Python or not, to standard error."""
    os.dup2(sys.stderr.fileno(), 1)
    sys.stdout = sys.stderr  # on Windows, a console's stream can write to nothing else


def is_broken_pipe(error: OSError) -> bool:
    """Whether a write failed because the reader has gone. Windows calls that a bad argument."""
    is_from_windows = sys.platform == "win32" and error.errno == errno.EINVAL
    return isinstance(error, BrokenPipeError) or is_from_windows


def _allow_colours(terminal: io.TextIOWrapper) -> None:
    """The classic console of Windows prints escape sequences until it is told to obey them."""
    if sys.platform == "win32":
        import msvcrt
        from ctypes import byref, windll, wintypes

        console = wintypes.HANDLE(msvcrt.get_osfhandle(terminal.fileno()))
        mode = wintypes.DWORD()
        if windll.kernel32.GetConsoleMode(console, byref(mode)):
            wanted = mode.value | _ENABLE_VIRTUAL_TERMINAL_PROCESSING
            windll.kernel32.SetConsoleMode(console, wanted)
