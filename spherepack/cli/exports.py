"""Write an export in place of an earlier one, and spare all else that is in its folder."""

import os
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from ..audit.provers.coq.exporting import earlier_project
from ..audit.suite import kernel_folder
from ..errors import InputError
from ..system.files import naming, write_whole
from .output import tell

# The name of an exported query, and how its text begins.
_QUERIES = {
    r"([\w.+-]+)\.\d+(\.premises)?\.smt2": r"; Lemma \1, ",
    r"[\w.+-]+\.decision-\d+\.(premises|\d+)\.smt2": "; The statement ",
}


def export_project(files: Mapping[str, str], folder: Path) -> None:
    with naming(folder):
        earlier = earlier_project(kernel_folder(), folder)
    _replace(earlier, files, folder, "files for Coq")


def export_queries(files: Mapping[str, str], folder: Path) -> None:
    with naming(folder):
        earlier = [path for path in folder.iterdir() if _is_an_exported_query(path)]
    _replace(earlier, files, folder, "SMT-LIB files")


def _is_an_exported_query(path: Path) -> bool:
    openings = tuple(
        found.expand(opening).encode()
        for name, opening in _QUERIES.items()
        if (found := re.fullmatch(name, path.name))
    )
    return bool(openings) and path.is_file() and path.read_bytes().startswith(openings)


def _check_names(names: Iterable[str], folder: Path) -> None:
    """Files are named after ids, and some systems cannot hold a file of every name."""
    seen: dict[str, str] = {}
    for name in names:
        other = seen.setdefault(name.lower(), name)
        with naming(folder / name):
            if other != name and sys.platform in ("win32", "darwin"):
                raise InputError(f"this system takes it for {other}. Change one of the two ids")
            # Before Windows 11, aux.1.smt2 is the device AUX.
            if os.path.abspath(folder / name).startswith("\\\\.\\"):  # noqa: PTH100
                raise InputError("Windows keeps this name for a device. Change the id")


def _replace(earlier: Sequence[Path], files: Mapping[str, str], folder: Path, what: str) -> None:
    _check_names(files, folder)
    contents = {folder / name: text.encode() for name, text in files.items()}
    for path, content in contents.items():
        with naming(path):
            if path.exists() and path not in earlier and path.read_bytes() != content:
                raise InputError(
                    "the export would overwrite this file, which is not part of an earlier export. "
                    "Move it, or export to another folder"
                )
    for path in earlier:
        with naming(path):
            path.unlink()
    for path, content in contents.items():
        write_whole(path, content)
    removed = ", and removed those of an earlier export" if earlier else ""
    tell(f"Wrote {len(files)} {what} to {folder}{removed}.")
