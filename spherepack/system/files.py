"""Reading and writing files: within the size limit, in any usual encoding, whole or not at all."""

import codecs
import io
import json
import os
import re
import shutil
import sys
import threading
import time
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from ..errors import InputError
from .limits import MAX_FILE_BYTES

FORMAT = 1  # the version of every JSON document
ZIP_MAGIC = b"PK\x03\x04"

_PAUSES = (0.01, 0.03, 0.1, 0.3, 0.6)  # seconds between tries to replace a file that is open

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@contextmanager
def naming(path: str | os.PathLike[str]) -> Iterator[None]:
    """Put the file's name in front of any complaint about it."""
    name = "standard input" if path == "-" else path
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    except OSError as error:
        raise InputError(f"{name}: {_cause(error)}") from None


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """Read a file, or standard input for `-`."""
    if path == "-":
        if sys.stdin is None:
            raise InputError("it is closed")
        return _read_within_limit(sys.stdin.buffer, 0)
    with Path(path).open("rb") as file:
        return _read_within_limit(file, os.fstat(file.fileno()).st_size)


def gunzip(data: bytes) -> bytes:
    """Unpack gzipped data, and pass any other through."""
    if not data.startswith(b"\x1f\x8b"):
        return data
    import gzip

    with unpacking("the gzip file"):
        data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_FILE_BYTES + 1)
    check_unpacked(len(data))
    return data


def unzip(data: bytes) -> dict[str, bytes]:
    import zipfile

    with unpacking("the archive"), zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        check_unpacked(sum(member.file_size for member in members))
        # A member may understate its size. Only deflate stops at the size that is asked for.
        if any(member.compress_type > zipfile.ZIP_DEFLATED for member in members):
            raise InputError("the archive is compressed by a method other than deflate")
        return {m.filename: archive.open(m).read(m.file_size + 1) for m in members}


def check_unpacked(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(f"what it unpacks to is past the limit of {MAX_FILE_BYTES // 2**20} MiB")


@contextmanager
def unpacking(what: str) -> Iterator[None]:
    """Libraries raise every kind of exception on a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InputError, MemoryError):
        raise
    except Exception as error:
        raise InputError(f"{what} is damaged or cut short: {str(error)[:200]}") from None


def decode(data: bytes) -> str:
    """Decode text, and make every line end in a line feed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            raise InputError(f"this is not text, or it is damaged {encoding.upper()}") from None
        # Data is ASCII in every code page, so a wrong guess can only garble a title or a comment.
        text = data.removeprefix(codecs.BOM_UTF8).decode("latin-1")
    if "\0" in text:
        raise InputError("this is not a text file (save a spreadsheet as CSV, and unpack archives)")
    return text.removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def parse_document(text: str) -> dict[str, Any]:
    """Parse a JSON object of a format version that this release knows."""
    try:
        document = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"the JSON is damaged or cut short at line {error.lineno}, column {error.colno}: "
            f"{re.sub(r' (starting )?at$', '', error.msg)}"
        ) from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except ValueError as error:
        raise InputError(str(error).partition(";")[0]) from None
    if not isinstance(document, dict):
        raise InputError("the JSON must be an object")
    check_format(document.get("format", FORMAT))
    return document


def check_format(version: object) -> None:
    if version != FORMAT:
        raise InputError(f"it has format {version!r}, and this release reads format {FORMAT}")


def dump_document(fields: dict[str, Any]) -> str:
    """Indented JSON in which a list of numbers stays on one line."""
    return _dump({"format": FORMAT, **fields}, "") + "\n"


def check_writable(path: Path, inputs: Iterable[Path | None] = ()) -> None:
    """Fail before the work is done, not after it."""
    with naming(path):
        if path.is_dir():
            raise InputError("this is a folder, not a file")
        if not path.exists() and not _target(path).parent.is_dir():  # NUL is in no folder
            raise InputError(f"the folder {path.parent} does not exist")
        if any(_is_same_file(source, path) for source in inputs if source):
            raise InputError("the output would overwrite an input")


def write_whole(path: Path, data: bytes) -> None:
    with naming(path):
        if path.exists() and not path.is_file():  # a device or a pipe must not be replaced
            path.write_bytes(data)
            return
        target = _target(path)
        draft = target.with_name(f".spherepack-{os.getpid()}-{threading.get_ident()}.tmp")
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            _replace(target, draft)
        finally:
            draft.unlink(missing_ok=True)


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """Windows cannot remove a file that some program has open, and that must not cost a verdict."""
    import tempfile

    with tempfile.TemporaryDirectory(prefix="spherepack-", ignore_cleanup_errors=True) as folder:
        yield Path(folder)


def _replace(target: Path, draft: Path) -> None:
    if sys.platform == "win32":
        # An open file cannot be replaced, and a virus scanner opens each new one for a moment.
        for seconds in _PAUSES:
            with suppress(PermissionError):
                draft.replace(target)
                return
            time.sleep(seconds)
    elif target.exists():
        shutil.copymode(target, draft)
    draft.replace(target)


def _cause(error: OSError) -> str:
    cause = error.strerror or str(error)
    if sys.platform == "win32" and isinstance(error, PermissionError):
        # Windows has this one error for a folder, an open file and a protected one.
        if error.filename and os.path.isdir(error.filename):  # noqa: PTH112  # this never raises
            return "this is a folder, not a file"
        return f"{cause.rstrip('.')}. If it is open in another program, close it and try again"
    return cause


def _is_same_file(source: Path, output: Path) -> bool:
    with suppress(OSError):
        return source.samefile(output)  # on macOS, names that differ in case resolve apart
    return Path(os.path.realpath(source)) == _target(output)


def _target(path: Path) -> Path:
    with suppress(FileNotFoundError, NotADirectoryError):
        path.stat()  # reports a loop of links as an OSError, which `resolve` does not
    return path.resolve()


def _read_within_limit(stream: BinaryIO, known_size: int) -> bytes:
    _check_size(known_size)
    # `read` sets aside all that it is asked for, and Wine is slow at that. So start with the size.
    data = stream.read(known_size + 1) if known_size else b""
    if not known_size or len(data) > known_size:  # a pipe, or a file that has grown
        data += stream.read(MAX_FILE_BYTES + 1 - len(data))
    _check_size(len(data))
    return data


def _check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(f"it is past the limit of {MAX_FILE_BYTES // 2**20} MiB")


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise InputError(f"the JSON key {key!r} occurs twice")
        fields[key] = value
    return fields


def _dump(value: Any, indent: str) -> str:
    inner = indent + "  "
    if isinstance(value, dict) and value:
        items = (f"{inner}{json.dumps(key)}: {_dump(item, inner)}" for key, item in value.items())
        return "{\n" + ",\n".join(items) + f"\n{indent}}}"
    if isinstance(value, list | tuple) and value and not isinstance(value[0], int):
        return "[\n" + ",\n".join(inner + _dump(item, inner) for item in value) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False)
