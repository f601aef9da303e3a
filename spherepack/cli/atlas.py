"""The command `atlas`."""

from collections.abc import Sequence
from pathlib import Path

import click
from click.core import ParameterSource

from ..errors import InputError
from ..system.files import check_writable
from ..system.limits import MAX_ATLAS_BITS, MAX_CHECK_BITS, whole_number
from .output import FILE, JOBS, SECONDS, emit, formats, progress

_RADIUS_1_ONLY = ("max_m", "results", "seconds", "skip_records", "seed", "jobs", "scheduler")

_EXAMPLES = """\b
Examples:
  spherepack atlas --length 13
  spherepack atlas --radius 2 -o radius-2.html
  spherepack atlas --max-m 9 --search 600 --results found.json
"""


@click.command(short_help="List which shapes have a perfect code.", epilog=_EXAMPLES)
@click.option(
    "--max-m",
    type=int,
    metavar="M",
    help=f"At radius 1, list codes with up to M check bits. M is from 2 to {MAX_ATLAS_BITS}, and 7 "
    f"by default. With --length it may be up to {MAX_CHECK_BITS}, which is then the default.",
)
@click.option(
    "--radius", type=int, default=1, metavar="R", help="The radius of the balls, from 1 to 16."
)
@click.option(
    "--max-n",
    type=int,
    default=120,
    metavar="N",
    help="At radius 2 or more, list codes of length up to N. N is from 2 to 500. "
    "--length takes its place.",
)
@click.option("--length", type=int, metavar="N", help="List the shapes of length N.")
@click.option(
    "--results",
    type=FILE,
    help="Also use the codes that a search saved in this file. --search adds to it.",
)
@click.option(
    "--search",
    "seconds",
    type=SECONDS,
    metavar="SECONDS",
    help="Look for codes at the open entries for this long. Needs --results.",
)
@click.option(
    "--skip-records",
    is_flag=True,
    help="Do not search the entries whose code would give a larger one than any published.",
)
@click.option(
    "--seed", type=int, default=0, metavar="S", help="The seed of the search's random choices."
)
@click.option(
    "--jobs",
    type=JOBS,
    metavar="J",
    help="Run J rounds of the search at once. By default, one for each core.",
)
@click.option(
    "--scheduler",
    metavar="ADDRESS",
    help="Run the search on the Dask cluster whose scheduler is at this address.",
)
@formats("text", "json", "csv", "html")
def atlas(
    max_m: int | None,
    radius: int,
    max_n: int,
    length: int | None,
    results: Path | None,
    seconds: float | None,
    skip_records: bool,
    seed: int,
    jobs: int | None,
    scheduler: str | None,
    form: str,
    output: Path | None,
) -> None:
    """List which shapes have a perfect code.

    A shape is the sizes n_A, n_B and n_C of the three parts of a cover by two subsets. Each entry
    says that a code exists, is impossible, or is open, and why.
    """
    from ..atlas import radii
    from ..atlas.entries import Atlas
    from ..atlas.executors import open_pool
    from ..atlas.scope import most_check_bits, scope_of
    from ..atlas.search import search
    from ..report.atlas import left_out, render, render_radius

    if max_m is not None:
        whole_number("--max-m", max_m, least=2, most=most_check_bits(length))
    whole_number("--seed", seed, most=2**63)
    if whole_number("--radius", radius, least=1) > 1:
        _refuse(_RADIUS_1_ONLY, "goes with radius 1 only")
        shapes, entries = radii.shapes(radius, max_n, length), []
        with progress("Shapes") as advance:
            for done, shape in enumerate(shapes):
                advance(done, len(shapes), f"now {shape}")
                entries.append(radii.decide(shape, radius))
        emit(render_radius(entries, form, radius, max_n, length), form, output)
        return

    _refuse(["max_n"], "goes with --radius 2 or more; at radius 1 use --max-m")
    if seconds and not results:
        raise InputError("--search needs --results FILE, where it saves its work")
    if scheduler and not seconds:
        raise InputError("--scheduler goes with --search SECONDS")
    if skip_records and not seconds:
        raise InputError("--skip-records goes with --search SECONDS")
    if output:
        check_writable(output, inputs=[results])
    if seconds and results:
        check_writable(results)
    table = Atlas.using(None if seconds and results and not results.exists() else results)
    scope = scope_of(max_m, length)

    with progress("Entries") as advance:
        entries = table.verified(scope.sizes, advance)
    if seconds and results:
        searched = [entry for entry in entries if entry.m <= MAX_ATLAS_BITS]
        if skipped := sum(entry.status == "open" for entry in entries[len(searched) :]):
            note = f"The search stops at m = {MAX_ATLAS_BITS}. Open entries past that: {skipped}."
            click.echo(note, err=True)
        with open_pool(scheduler, jobs) as pool, progress("Seconds") as advance:
            search(
                table,
                [entry for entry in searched if not (skip_records and entry.record)],
                results,
                pool.executor,
                width=pool.width,
                seconds=seconds,
                seed=seed,
                progress=advance,
                watch=pool.watch,
            )
        entries = table.verified(scope.sizes)
    if form == "csv":  # which has no place for it
        click.echo(" ".join(left_out(scope)), err=True)
    emit(render(entries, form, scope), form, output)


def _refuse(names: Sequence[str], why: str) -> None:
    context = click.get_current_context()
    for option in context.command.params:
        name = option.name or ""
        if name in names and context.get_parameter_source(name) is not ParameterSource.DEFAULT:
            raise InputError(f"{option.opts[0]} {why}")
