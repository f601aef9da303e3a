"""One round of the search. This is all that a worker needs to import."""

import numpy as np

from .cayley import differences, find_by_tabu_search
from .sets import SumSets
from .store import Round

_STEPS = 50_000


def run_round(task: Round) -> SumSets:
    """Draw a set A′ that spans as much as it can, and look for a large B′ to go with it."""
    random = np.random.default_rng(list(task))
    a = [0, *(1 << i for i in range(min(task.n_a, task.m)))]
    while len(a) <= task.n_a:
        # Short relations make differences coincide, which leaves B′ more room.
        terms = 3 if random.random() < 0.7 else int(random.integers(2, task.m + 1))
        if (extra := int(np.bitwise_xor.reduce(random.choice(a, terms, replace=False)))) not in a:
            a.append(extra)
    b = find_by_tabu_search(task.m, differences(a), _STEPS, random)
    origin = f"spherepack atlas --search, seed {task.seed}, round {task.number}"
    return SumSets(task.m, tuple(a), tuple(b), origin)
