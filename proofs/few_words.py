"""Why statements such as Theorem 3.2 can be decided for every length and every number of rows."""

from spherepack.audit import Claim

from .lemmas.few_words import witnesses_carry_a_formula

few_words_suffice = Claim(
    "few-words-suffice",
    where="The decision procedure",
    says="Join by “and” and “or” any conditions on n_A, n_B and n_C, bounds on a code's dimension, "
    "and statements that some, or no, non-zero codeword has (w_A, w_B, w_C) in a given set. If a "
    "linear code meets such a formula, so does a subcode that k words span. Here k counts 1 for "
    "“some” and j for dimension at least j, adds over “and”, and takes the larger over “or”.",
    reading="extension",
)
few_words_suffice.rests_on(witnesses_carry_a_formula)
