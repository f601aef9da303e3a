"""Steps in the proof of Theorem 4.1, each read in its context, and the step that closes it."""

from spherepack.audit import Claim, Depth, Implication, SymbolicCode
from spherepack.audit.prose import Theorem

from .lemmas.theorem_4_1 import sizes_for_condition_2, two_forms_of_step_2
from .perfect_codes import criterion
from .theorem_4_1 import main_result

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


closing_step_in_print = Theorem(
    name="Theorem 3",
    about="Theorem 4.1, completed",
    proved=[main_result.id, criterion.id],
    statement="For every $n ≥ 3$, and whatever choices it makes, the algorithm of Theorem 4.1 "
    "gives a perfect code. In Step 1 take $I₁ = I₂ = N$. Otherwise $I₁$ holds the positions of the "
    "columns of $H_A$ and $H_C$, and $I₂$ those of $H_B$ and $H_C$.",
    proof=[
        "The paper shows that $H$ has $m$ rows and $n$ columns, and meets conditions 1, 3 and "
        "$4′$. Moreover $1 + n + n_A n_B = 2^m$: in Step 1 because $n = 2^m − 1$ and $A$ and $B$ "
        "are empty, and otherwise by Step 2. So the list in the proof of Theorem 2 has $2^m$ "
        "distinct syndromes of $m$ "
        "bits. Hence $rank(H) = m$, and Theorem 2 applies."
    ],
)
