"""Theorem 3.2 in a form to print: condition 2 with the nine patterns that it misses."""

from collections.abc import Iterator

from spherepack import Shape
from spherepack.audit import Claim, Depth, Formula, Implication, Same, SymbolicCode
from spherepack.audit.claims import Corrected
from spherepack.audit.language.facts import CodeFacts
from spherepack.audit.language.listing import all_codes

from .lemmas.theorem_3_2 import distance_is_least_weight, room_for_a_missed_word
from .models import small
from .section_2_steps import has_a_matrix
from .theorem_3_2 import PATTERNS, PATTERNS_IN_WORDS, conditions_1_3_4, has_one_of, repaired

corrected = Claim(
    "thm-3.2-corrected",
    where="Theorem 3.2",
    says="d_D = 3 just when conditions 1, 3 and 4′ hold, and either condition 2 holds or some "
    f"codeword has (w_A, w_B, w_C) = {PATTERNS_IN_WORDS}.",
    reading="repaired",
)


def corrected_conditions(h: SymbolicCode) -> Formula:
    return conditions_1_3_4(h) & (h.condition_2() | has_one_of(h, PATTERNS))


@corrected.decides
@corrected.exhaustive(n=Depth(4, 5, 7))
def just_when_the_distance_is_3(h: SymbolicCode) -> Implication:
    return Implication(given=True, then=h.has_distance(3).iff(corrected_conditions(h)))


each_is_needed = Claim(
    "cond-2-patterns-needed",
    where="Theorem 3.2",
    says="For each of the nine patterns of thm-3.2-corrected, some linear code has d_D = 3, breaks "
    "condition 2, and has no codeword with any of the other eight.",
    reading="extension",
)


@each_is_needed.compares("reference", "one code for each pattern", whole=True)
def the_code_of_one_word() -> Iterator[Same]:
    for pattern in PATTERNS:
        shape = Shape(*pattern)
        units = [1 << i for i in range(shape.n - 1)]
        code = CodeFacts((*units, sum(units)), shape.cover())  # only all columns sum to zero
        met = [other for other in PATTERNS if code.has_codeword(*other)]
        found = code.has_distance(3), bool(code.condition_2()), met
        yield Same(pattern, found, (True, False, [pattern]))


fails_on_every_shape = Claim(
    "cond-2-fails-on-every-shape",
    where="Theorem 3.2",
    says="Two subsets have a linear code with d_D = 3 that breaks condition 2 just when n_A ≥ 1, "
    "n_B ≥ 1 and n_C + max(n_A, n_B) ≥ 3.",
    reading="extension",
)
# Such a code has a word of weight 3 that meets A and B. That word and 0 are such a code.
fails_on_every_shape.rests_on(room_for_a_missed_word, distance_is_least_weight, has_a_matrix)


@fails_on_every_shape.compares("exhaustive", "every linear code with n ≤ {n}", n=Depth(4, 5, 6))
def shape_by_shape(n: int) -> Iterator[Same]:
    for shape in small.shapes(n):
        cover = shape.cover()
        codes = (CodeFacts(h, cover) for h in all_codes(shape.n))
        found = any(code.has_distance(3) and not code.condition_2() for code in codes)
        sides = shape.n_a, shape.n_b
        yield Same(shape, found, min(sides) >= 1 and shape.n_c + max(sides) >= 3)


theorem_a = Corrected(
    "Theorem A",
    about="Theorem 3.2, corrected",
    claims=[corrected, repaired, each_is_needed],
    statement=[
        "Let L be the linear code with the parity-check matrix H, and let I₁ ∪ I₂ = N. Then L has "
        "a non-zero word and d_D = 3 if and only if the following four conditions hold.",
        "(1) The columns of H are non-zero and pairwise distinct.",
        "(2′) Three columns inside I₁ or inside I₂ sum to zero; or some p columns in A, q in B "
        f"and s in C together sum to zero, where (p, q, s) is {PATTERNS_IN_WORDS}. In each case "
        "the columns have distinct indices.",
        "(3) h_a ⊕ h_b ≠ h_i for all a ∈ A, b ∈ B and i ∈ N.",
        "(4′) h_a₁ ⊕ h_b₁ ≠ h_a₂ ⊕ h_b₂ for all a₁, a₂ ∈ A and b₁, b₂ ∈ B with (a₁, b₁) ≠ (a₂, "
        "b₂).",
        "Conditions 1, 3 and 4′ alone hold if and only if every non-zero codeword has w_D ≥ 3. "
        "None of the nine triples in condition 2′ can be left out.",
    ],
    proof=[
        "A word is a codeword when the columns at its ones sum to zero. Call (w_A, w_B, w_C) its "
        "type. We have w_D = w_C + max(w_A, w_B), and since L is linear, d_D is the least w_D of "
        "a non-zero codeword. Going through the values 2, 1 and 0 of w_C shows that a non-zero "
        "word has w_D ≤ 2 exactly when it has one or two ones, or has the type (1, 1, 1), (2, 1, "
        "0), (1, 2, 0) or (2, 2, 0).",
        "Condition 1 says that no codeword has one or two ones. Assume it. Then h_a ⊕ h_b = h_i "
        "forces i ≠ a and i ≠ b, so condition 3 fails exactly when a codeword has the type (2, 1, "
        "0), (1, 2, 0) or (1, 1, 1), according as i lies in A, B or C. If h_a₁ ⊕ h_b₁ = h_a₂ ⊕ "
        "h_b₂ for different pairs, then a₁ ≠ a₂ and b₁ ≠ b₂, as otherwise two columns would be "
        "equal. So condition 4′ fails exactly when a codeword has the type (2, 2, 0). Hence "
        "conditions 1, 3 and 4′ hold exactly when no non-zero codeword has w_D ≤ 2.",
        "It remains to see that condition 2′ says that some codeword has w_D = 3. Among the words "
        "with w_D = 3, those with w_A = 0 or w_B = 0 are just the words with exactly three ones, "
        "all inside I₁ or all inside I₂. For the others, w_A ≥ 1, w_B ≥ 1 and max(w_A, w_B) = 3 − "
        "w_C. This leaves one type with w_C = 2, three with w_C = 1 and five with w_C = 0: the "
        "nine triples.",
        "Finally, let (n_A, n_B, n_C) be one of the nine, and let L consist of the zero word and "
        "the word of all ones. Then d_D = 3. The only non-zero codeword has that type and more "
        "than three ones, so L meets condition 2′ through that triple alone.",
    ],
)
