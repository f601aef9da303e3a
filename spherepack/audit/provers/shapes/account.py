"""What a search of the shapes says of itself: what settled them, or what is left."""

from collections import Counter
from itertools import islice

from ....notation import counted
from .search import Searched
from .settling import OUT_OF_TIME
from .trusted import BY_ARITHMETIC, LISTING, Ground

_MAX_NAMED = 3


def how_they_fell(searched: Searched) -> str:
    if not searched.fallen:
        return "arithmetic leaves no shape in doubt"
    counts = Counter(map(_named, searched.fallen.values()))
    by_ground = ", ".join(f"{counts[name]} by {name}" for name in sorted(counts))
    return f"{counted(len(searched.fallen), 'shape')} in doubt, and ruled out: {by_ground}"


def _named(grounds: set[Ground]) -> str:
    """Arithmetic has a part in every shape, so it is named only where it does all."""
    return " and ".join(sorted({x.name for x in grounds - {BY_ARITHMETIC} or grounds}))


def trusted_steps(searched: Searched) -> dict[str, str]:
    steps = (step for grounds in searched.fallen.values() for x in grounds for step in x.trusts)
    return dict(sorted((step.id, step.says) for step in (LISTING, *steps)))


def what_is_left(searched: Searched) -> str:
    """The shapes in doubt, the shortest first."""
    sentences = [
        f"In doubt is (n_A, n_B, n_C) = {shape}, of length {shape.n}: {why}."
        for shape, why in islice(searched.doubts.items(), _MAX_NAMED)
    ]
    if more := len(searched.doubts) - len(sentences):
        sentences.append(f"So {'is' if more == 1 else 'are'} {counted(more, 'more shape')}.")
    if searched.stop:
        sentences.append(f"The search stopped at n = {searched.stop}, with shapes left to try.")
    return " ".join(sentences)


def remedy(searched: Searched) -> str:
    """What to add to the premises."""
    assert searched.first_in_doubt
    bound = f"(h.n <= {searched.first_in_doubt - 1})"
    has_short_shapes = any(shape.n < searched.first_in_doubt for shape in searched.fallen)
    if not searched.is_finite:
        lead = "The shapes in doubt may be infinitely many. To make the question finite,"
        if has_short_shapes:
            return f"{lead} add a bound to the premises: with {bound} every shape is ruled out."
        return f"{lead} add a bound on h.n to the premises."
    was_short_of_time = OUT_OF_TIME in searched.doubts.values()
    more_time = " A larger --timeout may help too." if was_short_of_time else ""
    if has_short_shapes:
        return f"With {bound} among the premises, every shape is ruled out.{more_time}"
    return f"To get a proof, leave these shapes out in the premises.{more_time}"
