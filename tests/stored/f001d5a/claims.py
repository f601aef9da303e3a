from spherepack.audit import Claim, Implication


def premises(h):
    return h.is_perfect() & (h.n >= 9) & (h.n_a == 1) & (h.n_b >= 3) & (h.n_c >= 3)


@Claim("three-in-c", says="No such code has a word with three ones, all in C.").decides
def three_in_c(h):
    return Implication(given=premises(h), then=~h.has_codeword(w_a=0, w_b=0, w_c=3))


@Claim("three-in-b", says="No such code has a word with three ones, all in B.").decides
def three_in_b(h):
    return Implication(given=premises(h), then=~h.has_codeword(w_a=0, w_b=3, w_c=0))


@Claim("distance", says="Such a code has d_D = 3.").decides
def distance(h):
    return Implication(given=premises(h), then=h.has_distance(3))


@Claim("sixteen", says="A code of 16 words has length 4 or more.").decides
def sixteen(h):
    return Implication(given=h.has_size(16), then=h.n >= 4)
