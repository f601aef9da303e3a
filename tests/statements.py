"""Hypothesis strategies for the parts of a statement. Each part is a function of `h`."""

import operator

from hypothesis import strategies as st

from spherepack.audit import all_of
from spherepack.audit.language.properties import PROPERTIES

small = st.integers(0, 3)


def call(name, *numbers, **counts):
    return lambda h: getattr(h, name)(*numbers, **counts)


def joined(sign, *parts):
    return lambda h: sign(*(all_of([part(h)]) for part in parts))


SIZES = ["h.n", "h.n_a", "h.n_c + h.n_b", "h.n_a * h.n_b", "2 * h.n_b - (h.n_a - 1)", "-h.n_a + 3"]
atoms = st.one_of(
    st.sampled_from([name for name in PROPERTIES if name.startswith("condition")]).map(call),
    st.builds(
        call,
        st.sampled_from(["has_distance", "has_distance_at_least", "has_min_weight"]),
        st.integers(1, 4),
    ),
    st.builds(call, st.sampled_from(["has_size", "has_size_at_least"]), st.integers(1, 4)),
    st.builds(call, st.just("has_codeword"), w_a=small, w_b=small, w_c=st.integers(0, 1)),
    st.builds(
        lambda size, sign, number: eval(f"lambda h: {size} {sign} {number}"),
        st.sampled_from(SIZES),
        st.sampled_from(["==", "!=", "<", "<=", ">", ">="]),
        st.integers(-1, 4),
    ),
)


def formulas_of(leaves):
    return st.recursive(
        leaves,
        lambda parts: (
            st.builds(joined, st.just(operator.invert), parts)
            | st.builds(joined, st.sampled_from([operator.and_, operator.or_]), parts, parts)
        ),
        max_leaves=3,
    )
