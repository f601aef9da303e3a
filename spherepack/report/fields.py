"""The values of a counterexample that the erratum's prose can name, in the paper's notation."""

from collections.abc import Iterable
from typing import Any

from .. import reference
from ..audit.language.counterexamples import stored_code
from ..audit.results import Counterexample
from ..codes.linear_code import LinearCode
from ..fast.bits import as_text
from ..notation import subscript


def fields_of(found: Counterexample) -> dict[str, Any]:
    if found.kind == "values":
        return {**found.data["values"], "facts": found.facts}
    code = stored_code(found.kind, found.data)
    subsets, ball = code.cover.subsets, code.packing(1).ball_size
    fields = {
        **{f"I{subscript(j)}": _as_set(x) for j, x in enumerate(found.data["subsets"], 1)},
        "L": _as_set(map(as_text, code.codewords())),
        "distance": code.min_distance(),
        "weight": reference.min_weight(list(code.codewords()), subsets),
        "size": code.size,
        "ball": ball,
        "in_all_balls": code.size * ball,
        "space": 2**code.length,
    }
    if isinstance(code, LinearCode):
        fields["H"] = f"[{'; '.join(map(as_text, code.matrix))}]"
    if isinstance(code, LinearCode) and len(subsets) == 2:
        for name, indices in zip("ABC", code.cover.split, strict=True):
            fields[f"H_{name}"] = _as_set(as_text(code.matrix[:, i]) for i in indices)
            fields[f"rank_{name}"] = reference.rank(code.columns[i] for i in indices)
    return fields


def _as_set(members: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, members)) + "}"
