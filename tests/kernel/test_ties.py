"""The Coq statements speak of the same things as the program."""

import random
from itertools import compress, product

import pytest

from spherepack import Cover, Shape, construct, reference, sphere_terms
from spherepack.fast import gf2
from spherepack.fast.bits import all_words
from spherepack.reference import conditions


def listed(items):
    return f"[{'; '.join(map(str, items))}]"


def word(bits):
    return listed("true" if bit else "false" for bit in bits)


def subset(indices):
    return f"(subset_of {listed(indices)})"


def metric(cover):
    return f"{cover.n} {listed(map(subset, cover.subsets))}"


def two_subsets(cover):
    return " ".join(map(subset, cover.subsets))


def matrix(columns):
    return f"(matrix_of {listed(columns)}%N)"


def holds(properties):
    return listed(f"holds ({text})" for text in properties)


def assert_agree(evaluate, expected):
    assert dict(zip(expected, evaluate(list(expected)), strict=True)) == expected


def assert_each_goes_both_ways(expected):
    assert all(set(answers) == {False, True} for answers in zip(*expected.values(), strict=True))


@pytest.fixture
def draw():
    return random.Random(1)


def some_cover(draw, n, count):
    homes = [draw.randrange(1, 2**count) for _ in range(n)]
    return Cover(n, [[i for i in range(n) if homes[i] >> j & 1] for j in range(count)])


def some_word(draw, n):
    return tuple(draw.choices((0, 1), k=n))


def some_codes(draw, subsets):
    """Random matrices, and perfect codes as well, which chance seldom gives."""
    for _ in range(40):
        n, rows = draw.randint(1, 6), draw.randint(2, 4)
        yield draw.choices(range(2**rows), k=n), some_cover(draw, n, draw.choice(subsets))
    for n in range(3, 8):
        code = construct(n, seed=n)
        yield code.columns, code.cover


def test_distances_and_balls(evaluate, draw):
    expected = {}
    for _ in range(40):
        n, r = draw.randint(1, 7), draw.randint(0, 3)
        cover, x, y = (
            some_cover(draw, n, draw.randint(1, 4)),
            some_word(draw, n),
            some_word(draw, n),
        )
        values = {
            f"D {metric(cover)} {word(x)} {word(y)}": cover.distance(x, y),
            f"w_D {metric(cover)} {word(x)}": cover.weight(x),
            f"D {n} hamming {word(x)} {word(y)}": Cover.hamming(n).distance(x, y),
            f"sphere_size {metric(cover)} {r} {word(x)}": len(cover.sphere(x, r)),
            f"ball_size {metric(cover)} {r} {word(x)}": len(cover.ball(x, r)),
        }
        expected[listed(values)] = list(values.values())
    assert_agree(evaluate, expected)


def test_covers(evaluate, draw):
    expected = {}
    for _ in range(20):
        subsets = [draw.sample(range(4), draw.randint(1, 4)) for _ in range(2)]
        question = holds([f"covers 4 {listed(map(subset, subsets))}"])
        expected[question] = [set().union(*subsets) == set(range(4))]
    assert_each_goes_both_ways(expected)
    assert_agree(evaluate, expected)


def test_sums_of_proposition_3_2(evaluate, draw):
    expected = {}
    for _ in range(30):
        cover, r = some_cover(draw, draw.randint(1, 11), 2), draw.randint(0, 5)
        first, second = map(subset, cover.subsets)
        a, b = f"(n_A {cover.n} {second})", f"(n_B {cover.n} {first})"
        c = f"(n_C {cover.n} {first} {second})"
        sums = [f"S1 {a} {b} {c} {r}", f"S1 {b} {a} {c} {r}", f"S12 {a} {b} {c} {r}"]
        sizes = map(len, cover.split)
        expected[listed([a, b, c, *sums])] = [*sizes, *sphere_terms(cover.shape, r)]
    assert_agree(evaluate, expected)


def test_codewords_and_rank(evaluate, draw):
    expected = {}
    for columns, cover in some_codes(draw, [1]):
        h, words = f"{cover.n} {matrix(columns)}", list(all_words(cover.n))
        chosen = [list(compress(columns, x)) for x in words]
        expected[f"[rank {h}]"] = [gf2.rank(columns)]
        expected[f"filter (kernel {h}) (words {cover.n})"] = [
            list(x) for x in reference.codewords(columns)
        ]
        expected[f"map (independent {h}) (words {cover.n})"] = [
            gf2.rank(some) == len(some) for some in chosen
        ]
    assert_agree(evaluate, expected)


def test_perfectness_and_minimum_distance(evaluate, draw):
    codes = [
        (f"(kernel {cover.n} {matrix(columns)})", reference.codewords(columns), cover)
        for columns, cover in some_codes(draw, [1, 2, 3])
    ]
    for _ in range(20):  # and codes that need not be linear
        n = draw.randint(2, 5)
        words = draw.sample(list(all_words(n)), draw.randint(1, 3))
        cover = some_cover(draw, n, draw.randint(1, 3))
        codes.append((f"(code_of {listed(map(word, words))})", words, cover))
    expected = {}
    for code, words, cover in codes:
        least, values = reference.min_distance(words, cover.subsets), {}
        for r in (0, 1, 2):
            values[f"perfect n cover {r} L"] = reference.is_perfect(words, cover.subsets, r)
        for d in (2, 3):
            values[f"has_distance n cover L {d}"] = least == d
            values[f"distance_at_least n cover L {d}"] = least is None or least >= d
        names = f"let n := {cover.n} in let cover := {listed(map(subset, cover.subsets))} in"
        expected[f"{names} let L := {code} in {holds(values)}"] = list(values.values())
    assert_each_goes_both_ways(expected)
    assert_agree(evaluate, expected)


def test_conditions_of_theorem_3_2(evaluate, draw):
    expected = {}
    for columns, cover in some_codes(draw, [2]):
        split, code = cover.split, f"{cover.n} {two_subsets(cover)} {matrix(columns)}"
        values = {
            f"condition_1 {cover.n} {matrix(columns)}": conditions.condition_1(columns),
            f"condition_2 {code}": conditions.condition_2(columns, split),
            f"condition_3 {code}": conditions.condition_3(columns, split),
            f"condition_4_repaired {code}": conditions.condition_4_repaired(columns, split),
            f"condition_4_as_printed {code}": conditions.condition_4_as_printed(columns, split),
        }
        expected[holds(values)] = list(map(bool, values.values()))
    assert_each_goes_both_ways(expected)
    assert_agree(evaluate, expected)


def test_the_papers_notation_and_spans(evaluate, draw):
    expected = {}
    for _ in range(15):
        n, m = draw.randint(1, 5), draw.randint(1, 4)
        rows = [some_word(draw, n) for _ in range(m)]
        columns = [int("".join(map(str, column)), 2) for column in zip(*rows, strict=True)]
        numbers = draw.sample(range(1, n + 1), draw.randint(0, n))
        spanned = sorted(set(gf2.span(columns)))
        vectors = f"{listed(columns)}%N"
        expected |= {
            f"map N.to_nat (Printed.by_rows {listed(map(listed, rows))})": columns,
            f"Printed.bits {listed(rows[0])}": list(rows[0]),
            f"members {n} (Printed.indices {listed(numbers)})": sorted(i - 1 for i in numbers),
            f"[length (Subspace.span {vectors}); Subspace.dimension {vectors}]": [
                len(spanned),
                gf2.rank(columns),
            ],
            holds(f"In {v}%N (Subspace.span {vectors})" for v in range(2**m)): [
                v in spanned for v in range(2**m)
            ],
        }
        sums = {(0,) * n}
        for row in rows:
            sums |= {reference.add(row, x) for x in sums}
        span = f"(code_of (Linear.span {n} {listed(map(word, rows))}))"
        expected[f"filter {span} (words {n})"] = [list(x) for x in sorted(sums)]
    assert_agree(evaluate, expected)


def test_linear_sets_of_words(evaluate):
    expected = {}
    for chosen in product((False, True), repeat=4):
        words = list(compress(all_words(2), chosen))
        is_linear = bool(words) and reference.stray_sum(words) is None
        expected[holds([f"Linear.closed 2 (code_of {listed(map(word, words))})"])] = [is_linear]
    assert_each_goes_both_ways(expected)
    assert_agree(evaluate, expected)


def test_profiles(evaluate, draw):
    as_list = "(fun '(a, b, c) => [a; b; c])"
    expected = {}
    for _ in range(20):
        n = draw.randint(1, 9)
        cover, x = some_cover(draw, n, 2), some_word(draw, n)
        question = f"{as_list} (Profile.of_word {n} {two_subsets(cover)} {word(x)})"
        expected[question] = [sum(x[i] for i in region) for region in cover.split]
    *answers, missed = evaluate([*expected, f"map {as_list} Missed.profiles"])
    assert answers == list(expected.values())

    weight_3 = [[a, b, c] for a, b, c in product(range(4), repeat=3) if c + max(a, b) == 3]
    assert sorted(missed) == [profile for profile in weight_3 if sum(profile) > 3]


def is_run(columns, cover):
    return holds([f"is_run {cover.n} {listed(columns)}%N {two_subsets(cover)}"])


def test_construct_gives_runs(evaluate):
    codes = [construct(n, seed=seed) for n in (*range(3, 18), 31, 32, 45) for seed in (None, 1, 2)]
    cases = {(code.cover.shape.n_a, code.cover.shape.n_c > 0) for code in codes}
    assert cases == {(0, True), (1, False), (1, True)}  # Step 1, n_C = 0 and n_C > 0
    assert_agree(evaluate, {is_run(code.columns, code.cover): [True] for code in codes})


# For each fault: a shape, a run, and that run spoiled.
SPOILED = {
    "a column twice": ((0, 0, 3), (1, 2, 3), (1, 2, 2)),
    "a column too long": ((0, 0, 3), (1, 2, 3), (1, 2, 4)),
    "a forbidden sum": ((1, 1, 4), (1, 4, 5, 6, 7, 2), (1, 4, 5, 6, 3, 2)),
    "a column missing": ((1, 1, 4), (1, 4, 5, 6, 7, 2), (1, 4, 5, 6, 2)),
    "a coset chosen twice": ((1, 2, 2), (1, 6, 7, 2, 4), (1, 6, 7, 2, 3)),
    "the special rule ignored": ((1, 3, 0), (1, 2, 4, 6), (1, 2, 4, 7)),
}


def test_a_spoiled_matrix_is_no_run(evaluate):
    expected = {}
    for shape, run, spoiled in SPOILED.values():
        cover = Shape(*shape).cover()
        expected |= {is_run(run, cover): [True], is_run(spoiled, cover): [False]}
    assert_agree(evaluate, expected)


def test_other_subsets_give_no_run(evaluate):
    questions = [is_run(construct(n).columns, Shape(2, 1, n - 3).cover()) for n in (6, 7, 8)]
    assert evaluate(questions) == [[False]] * 3
