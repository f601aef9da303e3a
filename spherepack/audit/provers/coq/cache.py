"""Compiled proofs, kept between runs. Nothing here is trusted: `coqchk` checks all that is used."""

import gzip
import os
import zlib
from contextlib import suppress
from pathlib import Path

from ....errors import InputError
from ....system.files import write_whole

MAX_FILES = 100  # about four builds of everything


def _folder() -> Path:
    root = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (root if root.is_absolute() else Path.home() / ".cache") / "spherepack" / "coq"


def fetch(key: str) -> bytes | None:
    """None if the file is missing or damaged."""
    with suppress(OSError, EOFError, RuntimeError, zlib.error):
        path = _folder() / f"{key}.vo.gz"
        compiled = gzip.decompress(path.read_bytes())
        with suppress(OSError):
            path.touch()  # so that it is among the last to go
        return compiled
    return None


def store(key: str, compiled: bytes) -> None:
    """A file appears whole or not at all, so two runs may store at once."""
    with suppress(OSError, RuntimeError, InputError):
        folder = _folder()
        folder.mkdir(parents=True, exist_ok=True)
        write_whole(folder / f"{key}.vo.gz", gzip.compress(compiled, compresslevel=1))
        newest_first = sorted(folder.iterdir(), key=os.path.getmtime, reverse=True)
        for path in newest_first[MAX_FILES:]:
            path.unlink()
