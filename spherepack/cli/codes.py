"""The commands `construct` and `count`."""

import sys
from pathlib import Path

import click

from ..codes import construction, counting
from ..codes.cover import Shape
from ..errors import InputError
from ..formats.writing import WRITERS
from ..numbering import format_numbers, subsets_to_paper
from ..system.files import check_writable, dump_document
from .output import FILE, MAX_DIGITS, emit, formats, tell


@click.command()
@click.argument("n", type=int)
@click.option("--n-a", type=int, help="The size of A; goes with --n-b.")
@click.option("--n-b", type=int, help="The size of B; goes with --n-a.")
@click.option("--radius", type=click.IntRange(1), default=1, help="The errors to correct.")
@click.option("--seed", type=int, help="Make the free choices at random.")
@click.option("--results", type=FILE, help="Also use the sets that an atlas search saved here.")
@formats(*WRITERS)
def construct(
    n: int,
    n_a: int | None,
    n_b: int | None,
    radius: int,
    seed: int | None,
    results: Path | None,
    form: str,
    output: Path | None,
) -> None:
    """Build a perfect code of length N, and write its parity-check matrix."""
    if form == "npy" and output is None and sys.stdout.isatty():
        raise InputError("npy is binary: name a file with -o, or redirect the output")
    if output:
        check_writable(output, inputs=[results])
    if radius > 1 and (seed is not None or results):
        raise InputError("--seed and --results go with radius 1 only")
    if n_a is None and n_b is None:
        if results:
            raise InputError("--results goes with --n-a and --n-b")
        if radius == 1:
            code = construction.construct(n, seed=seed)
        else:
            from ..atlas.radii import construct_of_length

            code = construct_of_length(n, radius)
    elif n_a is None or n_b is None:
        raise InputError("--n-a and --n-b go together")
    else:
        from ..atlas import construct_with

        code = construct_with(n, n_a, n_b, radius=radius, seed=seed, results=results)

    emit(WRITERS[form](code), form, output)
    at_radius = f" --radius {radius}" if radius > 1 else ""
    if form != "json":
        subsets = (format_numbers(subset) or "''" for subset in subsets_to_paper(code.cover))
        options = " ".join(f"--subset {subset}" for subset in subsets)
        tell(f"This format cannot hold the subsets. Verify the matrix with: {options}{at_radius}")
    elif at_radius:
        tell(f"This format does not hold the radius. Verify the matrix with:{at_radius}")


@click.command()
@click.option("--n-a", type=int, required=True, help="Indices in the first subset only.")
@click.option("--n-b", type=int, required=True, help="Indices in the second subset only.")
@click.option("--n-c", type=int, required=True, help="Indices in both subsets.")
@click.option("--radius", type=int, default=1)
@formats("text", "json")
def count(n_a: int, n_b: int, n_c: int, radius: int, form: str, output: Path | None) -> None:
    """Count the words in a sphere and in a ball (Proposition 3.2)."""
    shape = Shape(n_a, n_b, n_c)
    sphere, ball = counting.sphere_size(shape, radius), counting.ball_size(shape, radius)
    terms = counting.sphere_terms(shape, radius)
    sys.set_int_max_str_digits(MAX_DIGITS)
    if form == "json":
        sizes = {"n_a": n_a, "n_b": n_b, "n_c": n_c, "radius": radius}
        text = dump_document({**sizes, "sphere": sphere, "ball": ball, **terms._asdict()})
    else:
        text = (
            f"n = {shape.n}, radius {radius}\n"
            f"sphere  {sphere}  (S₁ + S₂ − S₁₂ = {terms.s1} + {terms.s2} − {terms.s12})\n"
            f"ball    {ball}\n"
        )
    emit(text, form, output)
