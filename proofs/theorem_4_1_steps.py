"""Steps in the proof of Theorem 4.1, each read in its context, and the step that closes it."""

from spherepack.audit import Claim, Depth, Implication, SymbolicCode
from spherepack.audit.claims import Corrected

from .lemmas.theorem_4_1 import sizes_for_condition_2, two_forms_of_step_2
from .perfect_codes import theorem_b
from .theorem_4_1 import coset_counts, main_result

least_m = Claim(
    "thm-4.1-least-m",
    where="Theorem 4.1, Step 2",
    says="For n ≥ 3 that is not of the form 2^m − 1, the least m with 2^m − 1 > n is the one m "
    "with 2^(m−1) ≤ n < 2^m − 1.",
)
least_m.rests_on(two_forms_of_step_2)


cases_of_condition_2 = Claim(
    "thm-4.1-cond-2-cases",
    where="Theorem 4.1, proof",
    says="For n ≥ 3, Step 2 has m ≥ 3, and n_C = 2n − 2^m is even. If n_C = 0, then n = 2^(m−1) "
    "and n_B = 2^(m−1) − 1 ≥ 3.",
)
cases_of_condition_2.rests_on(sizes_for_condition_2)


condition_4_is_automatic = Claim(
    "thm-4.1-cond-4-automatic",
    where="Theorem 4.1, proof",
    says="If n_A = 1, then 4′ holds. This is under condition 1, which the proof has shown by then.",
)


@condition_4_is_automatic.decides
@condition_4_is_automatic.exhaustive(n=Depth(4, 5, 6))
def one_column_in_a(h: SymbolicCode) -> Implication:
    return Implication(given=h.condition_1() & (h.n_a == 1), then=h.condition_4_repaired())


Corrected(
    "Theorem C",
    about="the step that closes Theorem 4.1",
    claims=[main_result, coset_counts, cases_of_condition_2, *theorem_b.claims],
    statement=[
        "For every n ≥ 3, and whatever choices it makes, the algorithm of Theorem 4.1 returns the "
        "parity-check matrix of a perfect code of length n and radius 1. The subsets are "
        "I₁ = I₂ = N in Step 1, and otherwise I₁ = A ∪ C and I₂ = C ∪ B."
    ],
    proof=[
        "Let m be the number of rows of H. We show that H has n columns, and that the list (∗) in "
        "the proof of Theorem B holds each of the 2^m vectors of m bits exactly once. Then "
        "conditions 1, 3 and 4′ hold, and 1 + n + n_A·n_B = 2^m. As each member of the list is a "
        "product H·e, also rank(H) = m. So the code is perfect by Theorem B.",
        "In Step 1 the sets A and B are empty, and the columns are all the non-zero vectors, so "
        "this is clear. Otherwise the least m of Step 2 has n ≥ 2^(m−1) − 1, and Step 1 excludes "
        "equality. So n_B = 2^m − n − 1 is at most 2^(m−1) − 1, the number of cosets of {0, h_a} "
        "besides that subgroup itself, and Step 5 can choose n_B of them. If n_C = 0, then n_B "
        "equals that number, which is at least 3 because n ≥ 3 gives m ≥ 3. The sum of two "
        "vectors from different ones of these cosets lies in a third, so the special rule of Step "
        "5 also takes one vector from each of n_B cosets.",
        "Each vector now lies in exactly one of the following: the subgroup {0, h_a}; a chosen "
        "coset {h_b, h_a ⊕ h_b} with b ∈ B; and the set H_C of Step 6, which takes all that is "
        "left. These are the members of the list (∗), each once. Only 0 and the n_B sums are not "
        "columns, so H has 2^m − 1 − n_B = n columns.",
    ],
)
