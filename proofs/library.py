"""Claims about this library: its decoder and fast paths do what the definitions say."""

from collections.abc import Iterator

import numpy as np

from spherepack import DecodingError, LinearCode, construct, reference, subspace_code
from spherepack.audit import Claim, Depth, Same
from spherepack.audit.language.facts import CodeFacts
from spherepack.fast.bits import all_words, word_with_ones

from .models import small

decoding = Claim(
    "decoding",
    where="The library",
    says="On a constructed code, decode corrects every error with w_D ≤ 1, including one "
    "error in A together with one in B.",
    reading="extension",
)


@decoding.compares("exhaustive", "every message and error, for n ≤ {n}", n=Depth(13, 16, 19))
def every_message_and_error(n: int) -> Iterator[Same]:
    codes = [construct(length, seed=length) for length in range(3, n + 1)]
    codes += [code for code in (subspace_code(3, 3, 4), subspace_code(3, 6, 5)) if code.length <= n]
    for code in codes:
        messages = np.array(list(all_words(code.dimension)), np.uint8)
        sent = code.encode(messages)
        yield Same(code, np.count_nonzero(sent @ code.matrix.T % 2), 0)
        for error in code.cover.ball((0,) * code.length, 1):
            decoded = code.decode(sent ^ np.array(error, np.uint8))
            yield Same((code, error), np.count_nonzero(decoded != messages), 0)


fast_paths = Claim(
    "fast-paths",
    where="The library",
    says="The methods behind verify and decode agree with the plain definitions.",
    reading="extension",
)


@fast_paths.compares("exhaustive", "every cover and linear code with n ≤ {n}", n=Depth(3, 3, 4))
def on_every_cover(n: int) -> Iterator[Same]:
    for length in range(1, n + 1):
        for cover in small.covers(length):
            for code in small.codes(cover):
                yield from against_definitions(code)


@fast_paths.compares("exhaustive", "every shape and linear code with n ≤ {n}", n=Depth(4, 4, 5))
def on_every_shape(n: int) -> Iterator[Same]:
    for shape in small.shapes(n):
        for code in small.codes(shape.cover()):
            plain = CodeFacts(code.columns, code.cover)
            expected = [
                plain.condition_1(),
                plain.condition_2(),
                plain.condition_3(),
                plain.condition_4_repaired(),
                plain.condition_4_as_printed(),
            ]
            where = code.columns, shape
            yield Same(where, [c.holds for c in code.conditions()], [c.holds for c in expected])
            yield Same(where, code.is_perfect(), plain.is_perfect(1))


def against_definitions(code: LinearCode) -> Iterator[Same]:
    where, words = (code.columns, code.cover), reference.codewords(code.columns)
    near = {x: reference.centers_near(x, words, code.cover.subsets) for x in all_words(code.length)}
    yield Same(where, sorted(code.codewords()), words)
    yield Same(where, code.min_distance(), reference.min_distance(words, code.cover.subsets))
    yield Same(where, code.is_perfect(), all(len(centers) == 1 for centers in near.values()))
    if witness := code.packing().witness:
        balls = len(near[word_with_ones(witness.point, code.length)])
        yield Same(where, witness.kind, ("uncovered", "none", "overlap")[min(balls, 2)])
    try:
        code.decode(list(near))
        failed = [False] * len(near)
    except DecodingError as error:
        failed = error.failed.tolist()
    yield Same(where, failed, [len(centers) != 1 for centers in near.values()])
