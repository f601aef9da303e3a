"""What each step of the search is expected to take, in rough seconds on one core.

The estimates come from counts and are never measured, so a call that finishes gives the same
codeword on every run. They only order the work, and no bound rests on them. They are NumPy's even
when the compiled loop runs, so that the codeword does not depend on that either.
"""

BRIEF = 1e-3  # less than it takes to prepare any method
# A profile that is too large to settle may still show a codeword. This is how long another method
# must need before that is worth a try.
LONG_SHOT = 30.0
WORTH_LOADING = 3.0  # on this much of NumPy's work, the compiled loop saves the time to load it
COMPILING = 5.0  # on its first use; a deadline cannot stop that


def listing_all(dimension: int, n: int, subsets: int) -> float:
    return 2e-9 * (1 << dimension) * (n // 64 + 1) * subsets


def listing_level(level: int, dimension: int, lanes: int, words: int) -> float:
    return 1e-4 + 2e-6 * level * dimension + 1e-9 * lanes * words


def row_reduction(rows: int, columns: int, pivots: int) -> float:
    return 3e-4 + 5e-9 * rows * columns + 1e-10 * pivots**2 * (1500 + columns)


def profile_setup(regions: int) -> float:
    return 3e-5 * (4 + regions)


def sorting(keys: int) -> float:
    return 3e-8 * keys


def looking_up(keys: int, other_keys: int) -> float:
    return 1.5e-8 * keys * other_keys


def convolution(lists: int, rank: int) -> float:
    return 1e-7 * lists * (1 << rank)
