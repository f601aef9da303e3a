"""Beyond the paper: which shapes have a perfect code that corrects two or three errors."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, product
from random import Random

import numpy as np

from spherepack import Shape, ball_size, construct, reference
from spherepack.atlas import delsarte, entries_of_radius, radii
from spherepack.atlas.certificates import find_certificate
from spherepack.audit import Assumption, Claim, Depth, Same
from spherepack.fast.bits import all_words
from spherepack.reference.definitions import Word, add

from . import proposition_3_2
from .assumptions import COUNTING, LINEAR_ALGEBRA

MAX_N = 120
# For each radius: the shapes with a code, and how many others pass the count.
WITH_A_CODE = {
    2: [(1, 4, 1), (1, 5, 0), (2, 5, 0), (5, 5, 0)],
    3: [
        *[(1, 5, 2), (1, 6, 1), (1, 7, 0), (2, 6, 1), (2, 7, 0), (3, 7, 0), (7, 7, 0)],
        *[(1, 21, 2), (1, 22, 1), (1, 23, 0), (2, 22, 1), (2, 23, 0), (3, 23, 0)],
        *[(7, 23, 0), (23, 23, 0)],
    ],
}
RULED_OUT = {2: 26, 3: 3}

DELSARTE = Assumption(
    "delsarte",
    "Delsarte's identities. Index words by their weights in A, B and C, and let K be the product "
    "of the three Krawtchouk polynomials. A perfect code of radius r has a dual distribution that "
    "is 1 at 0, is not negative, and vanishes elsewhere unless the ball's transform does. Its "
    "transform by K is the size of the ball at 0, and is 0 at every other weight up to 2r.",
)

larger_radii = Claim(
    "atlas-larger-radii",
    where="The atlas",
    says=f"Let 1 ≤ n_A ≤ n_B and n ≤ {MAX_N}. "
    + " ".join(
        f"At radius {r}, a perfect code with two words or more exists for just {len(shapes)} "
        f"shapes (n_A, n_B, n_C): {', '.join(map(str, shapes))}. Another {RULED_OUT[r]} have a "
        "ball whose size is a power of two below 2^n, but no perfect code, linear or not."
        for r, shapes in WITH_A_CODE.items()
    )
    + " Wherever there is a code, a product of two classical codes is one.",
    reading="extension",
)
larger_radii.rests_on(proposition_3_2.sphere_formula, DELSARTE, COUNTING, LINEAR_ALGEBRA)


@larger_radii.compares("exhaustive", "every shape, by a code or a certificate", whole=True)
def every_shape() -> Iterator[Same]:
    for r, with_a_code in WITH_A_CODE.items():
        # The size of a ball divides 2^n, so no shape that the atlas leaves out has a code.
        entries = {(e.n_a, e.n_b, e.n - e.n_a - e.n_b): e for e in entries_of_radius(r, MAX_N)}
        built = [sizes for sizes, entry in entries.items() if entry.method == "product"]
        yield Same(f"the codes of radius {r}", built, with_a_code)
        yield Same(f"the other shapes of radius {r}", len(entries) - len(built), RULED_OUT[r])
        for sizes, entry in entries.items():
            ruled_out = delsarte.rules_out(entry.certificate or (), Shape(*sizes), r)
            expected = ("exists", False) if sizes in built else ("impossible", True)
            yield Same(
                f"{sizes} at radius {r}, {entry.reason}", (entry.status, ruled_out), expected
            )


@larger_radii.compares(
    "z3",
    "no certificate for a shape with a code, up to length {length}",
    length=Depth(6, MAX_N, MAX_N),
)
def no_false_certificate(length: int) -> Iterator[Same]:
    for r, with_a_code in WITH_A_CODE.items():
        for sizes in with_a_code:
            if sum(sizes) <= length:
                yield Same((sizes, r), find_certificate(Shape(*sizes), r), None)


@larger_radii.compares("exhaustive", "a forged certificate for each repetition code of radius ≤ 3")
def no_certificate_may_use_weight_2r_plus_1() -> Iterator[Same]:
    """Codewords may be 2r + 1 apart, and that profile would pass every other test."""
    for r in (1, 2, 3):
        n = 2 * r + 1
        yield Same(f"radius {r}", delsarte.rules_out(((0, 0, n, 1),), Shape(0, 0, n), r), False)


@larger_radii.compares(
    "exhaustive",
    "the list of shapes up to length {length}, one by one",
    length=Depth(12, 36, MAX_N),
)
def no_shape_is_missed(length: int) -> Iterator[Same]:
    shapes = [shape for shape in _shapes(length) if 1 <= shape.n_a <= shape.n_b]
    for r in WITH_A_CODE:
        counted = {s for s in shapes if 2 ** (s.n - 1) % ball_size(s, r) == 0}
        yield Same(f"radius {r}", set(radii.shapes(r, length)), counted)


@larger_radii.compares(
    "reference", "Delsarte's identities, by counting up to length {length}", length=Depth(3, 5, 8)
)
def by_counting(length: int) -> Iterator[Same]:
    random = Random(0)
    for shape in _shapes(length):
        space = _Space(shape)
        yield from space.the_terms()
        for size in (1, 3, 2**shape.n // 2 + 1):  # no linear code has an odd size above 1
            yield from space.the_identity(random.sample(space.words, min(size, 2**shape.n)))


@larger_radii.compares("reference", "Delsarte's conditions, on perfect codes linear and not")
def on_perfect_codes() -> Iterator[Same]:
    codes = [(construct(n), 1) for n in (4, 5, 6)]
    codes += [
        (radii.construct_of_shape(Shape(*sizes), r), r)
        for sizes, r in [((1, 4, 1), 2), ((1, 5, 2), 3)]
    ]
    cases = [(code.cover.shape, list(code.codewords()), r) for code, r in codes]
    # Any bit may stand before each word of Hamming's code. A single 1 is not linear.
    hamming = reference.codewords(range(1, 8))
    cases.append((Shape(1, 7, 0), [(int(all(word)), *word) for word in hamming], 1))
    for shape, words, r in cases:
        what, dual = f"{shape} at radius {r}", _Space(shape).dual(words)
        yield Same(what, reference.is_perfect(words, shape.cover().subsets, r), True)
        allowed = {delsarte.ZERO, *delsarte.transform_zeros(shape, r)}
        yield Same(what, (dual[delsarte.ZERO], dual.keys() - allowed), (len(words) ** 2, set()))
        for p in delsarte.profiles_within(shape, 2 * r):
            total = sum(value * delsarte.kernel(shape, p, q) for q, value in dual.items())
            wanted = ball_size(shape, r) * len(words) ** 2 if p == delsarte.ZERO else 0
            yield Same((what, p), total, wanted)


def _shapes(length: int) -> Iterator[Shape]:
    for n in range(1, length + 1):
        yield from (Shape(a, b, n - a - b) for a in range(n + 1) for b in range(n - a + 1))


class _Space:
    """All words of a shape, for sums straight from the definitions."""

    def __init__(self, shape: Shape) -> None:
        self.shape, self.cover, self.words = shape, shape.cover(), list(all_words(shape.n))
        self.profile = {word: self._profile(word) for word in self.words}

    def transform(self, words: Sequence[Word]) -> dict[Word, int]:
        """For each u, the sum of (−1)^(x·u) over these words x."""
        signs = 1 - 2 * (np.array(self.words) @ np.array(words).T % 2)
        return dict(zip(self.words, signs.sum(axis=1).tolist(), strict=True))

    def dual(self, code: Sequence[Word]) -> Counter[delsarte.Profile]:
        """The dual distribution, times the square of the code's size. Zeros are left out."""
        dual: Counter[delsarte.Profile] = Counter()
        for u, value in self.transform(code).items():
            dual[self.profile[u]] += value**2
        return +dual

    def the_terms(self) -> Iterator[Same]:
        shape = self.shape
        for p in set(self.profile.values()):
            counted = self.transform([x for x in self.words if self.profile[x] == p])
            by_formula = {u: delsarte.kernel(shape, p, q) for u, q in self.profile.items()}
            yield Same(f"K at {p} for {shape}", by_formula, counted)
        for r in (1, 2, 3):
            ball = reference.ball(self.words[0], r, self.cover.subsets)
            zeros = {self.profile[u] for u, value in self.transform(ball).items() if value == 0}
            yield Same(f"the zeros for {shape}", set(delsarte.transform_zeros(shape, r)), zeros)
            # Two balls meet just when their centres differ by such a word.
            sums = {self.profile[add(x, y)] for x, y in combinations_with_replacement(ball, 2)}
            yield Same(f"the sums for {shape}", set(delsarte.profiles_within(shape, 2 * r)), sums)

    def the_identity(self, code: Sequence[Word]) -> Iterator[Same]:
        """The transform of the dual distribution counts the pairs of codewords by difference."""
        dual = self.dual(code)
        pairs = Counter(self.profile[add(x, y)] for x, y in product(code, repeat=2))
        for p in set(self.profile.values()):
            total = sum(value * delsarte.kernel(self.shape, p, q) for q, value in dual.items())
            yield Same((code, p), total, 2**self.shape.n * pairs[p])

    def _profile(self, word: Word) -> delsarte.Profile:
        in_a, in_b, in_c = reference.profile(word, self.cover.subsets)
        return in_a, in_b, in_c
