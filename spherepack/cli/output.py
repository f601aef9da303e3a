"""Options and printing that the commands share. Results go to stdout, all else to stderr."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Protocol, TypeVar

import click

from ..errors import InputError
from ..notation import printable
from ..system.files import check_writable, write_whole
from ..system.streams import is_broken_pipe

_Command = TypeVar("_Command", bound=Callable[..., Any])

_BY_SUFFIX = {".md": "markdown", ".xml": "junit", ".tex": "latex", ".htm": "html"}
_SECONDS_BETWEEN_LINES = 5.0

FILE = click.Path(path_type=Path)
# The largest count within the limits has more digits than Python prints by default.
MAX_DIGITS = 1_000_000


# Click's own ranges would show in --help as formulas, such as 1<=x<=256.
class FromOneTo(click.ParamType):  # type: ignore[type-arg]  # it is not generic in click 8.2
    name = "integer"

    def __init__(self, most: int) -> None:
        self._most = most

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        number: int = click.INT.convert(value, param, ctx)
        if not 1 <= number <= self._most:
            self.fail(f"it must be from 1 to {self._most}, not {number}.", param, ctx)
        return number


class _Seconds(click.ParamType):  # type: ignore[type-arg]  # it is not generic in click 8.2
    name = "seconds"

    def convert(
        self, value: Any, param: click.Parameter | None, ctx: click.Context | None
    ) -> float:
        seconds: float = click.FLOAT.convert(value, param, ctx)
        if not 0 < seconds <= 10**7:
            self.fail(f"it must be above 0 and at most 10,000,000, not {value}.", param, ctx)
        return seconds


JOBS = FromOneTo(256)
SECONDS = _Seconds()


class Progress(Protocol):
    def __call__(self, done: int, total: int, state: str = "") -> None: ...


def formats(*names: str) -> Callable[[_Command], _Command]:
    """Add --format and -o. Without --format, the ending of the output file decides."""

    def destination(ctx: click.Context, param: click.Parameter, path: Path | None) -> Path | None:
        if path is None or str(path) == "-":
            return None
        try:
            check_writable(path)
        except InputError as error:
            raise click.BadParameter(str(error)) from None
        return path

    def chosen(ctx: click.Context, param: click.Parameter, name: str | None) -> str:
        path = ctx.params.get("output")
        suffix = path.suffix.lower() if isinstance(path, Path) else ""
        name = name or next((x for x in names if x == _BY_SUFFIX.get(suffix, suffix[1:])), None)
        if not name and suffix not in ("", ".txt"):
            tell(f"The ending {suffix} names none of {', '.join(names)}, so the format is text.")
        return name or "text"

    format_option = click.option(
        "--format",
        "form",
        type=click.Choice(names),
        callback=chosen,
        help="Text, unless the name of the output file says otherwise.",
    )
    output_option = click.option(
        "-o", "--output", type=FILE, callback=destination, is_eager=True, help="Write to this file."
    )
    return lambda command: format_option(output_option(command))


def emit(result: str | bytes, form: str = "text", output: Path | None = None) -> None:
    # Plain text follows the encoding of its stream. Documents are UTF-8 wherever they go.
    encoding = sys.stdout.encoding if form == "text" and output is None else "utf-8"
    data = result if isinstance(result, bytes) else result.encode(encoding, "backslashreplace")
    if output is not None:
        write_whole(output, data)
        return
    try:
        view = memoryview(data)
        while view:  # an unbuffered stream may take only a part
            view = view[sys.stdout.buffer.write(view) :]
        sys.stdout.buffer.flush()
    except OSError as error:
        if is_broken_pipe(error):
            raise BrokenPipeError from None
        raise InputError(f"standard output: {error.strerror}") from None


def emit_lines(lines: Sequence[str]) -> None:
    emit("".join(printable(line) + "\n" for line in lines))


def tell(message: str) -> None:
    click.echo(printable(message), err=True)


@contextmanager
def progress(title: str) -> Iterator[Progress]:
    """A bar on a terminal, and a line every few seconds in a log."""
    if sys.stderr.isatty():
        from rich import console
        from rich import progress as bars

        stderr = console.Console(stderr=True)
        with bars.Progress(console=stderr, transient=True, redirect_stdout=False) as bar:
            task = bar.add_task(title, total=None)

            def draw(done: int, total: int, state: str = "") -> None:
                bar.update(task, completed=done, total=total, description=f"{title} {state}")

            yield draw
        return

    last = time.monotonic()

    def log(done: int, total: int, state: str = "") -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            tell(f"{title}: {done} of {total}{state and ', '}{state}")

    yield log
