"""A user's claims of every kind. The release saved their pins in claims.toml."""

import z3
from spherepack_proofs.theorem_3_2 import condition_1_is_necessary

from spherepack.audit import Claim, Depth, Implication, Sequent, ValuesCase, lemma

distinct = Claim("distinct", says="If d_D = 4, the columns are non-zero and distinct.")


@distinct.z3
def columns_differ(h):
    return Implication(given=h.has_distance(4), then=h.condition_1())


triple = Claim("triple", says="If d_D = 3, condition 2 holds.")


@triple.exhaustive
def has_a_triple(h):
    return Implication(given=h.has_distance(3), then=h.condition_2())


@Claim("odd", says="Every n is odd.").searches("reference", "n ≤ {n}", order="", n=Depth(3, 3, 3))
def each_n(n):
    for value in range(1, n + 1):
        yield ValuesCase({"n": value}, given="True", then="n % 2 == 1")


@lemma("Large is positive.")
def step():
    yield Sequent(given=[z3.Int("x") > 1], then=z3.Int("x") > 0)


Claim("citing", says="It follows from the paper.").rests_on(step, condition_1_is_necessary)
