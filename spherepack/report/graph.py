"""The graph of claims and lemmas. Graphviz places it, and a template draws it."""

import json
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from ..audit.results import Audit, Verdict

_POINTS_PER_INCH = 72
_CHARACTER_WIDTH, _NODE_HEIGHT = 7.2, 38
_LAYOUT_PROGRAM = Path(__file__).with_name("graphviz_process.py")
_LAYOUT_SECONDS = 120


class Node(NamedTuple):
    id: str
    kind: str  # "claim" or "lemma"
    verdict: Verdict
    main: bool
    is_gap: bool = False
    x: float = 0
    y: float = 0
    width: float = 0
    height: float = _NODE_HEIGHT


class Edge(NamedTuple):
    path: str
    is_repair: bool


class Drawing(NamedTuple):
    nodes: list[Node]
    edges: list[Edge]
    width: float
    height: float


class Drawings(NamedTuple):
    """Each is None if it would have no arrow, or if Graphviz failed."""

    whole: Drawing | None = None
    main: Drawing | None = None  # the main result, and the errors and gaps with their repairs
    failure: str = ""


class _Graph(NamedTuple):
    nodes: list[Node]
    arrows: dict[tuple[int, int], bool]  # by the nodes' places: whether it leads to a repair


class _LayoutError(Exception):
    pass


def drawings(audit: Audit) -> Drawings:
    ids = [claim.id for claim in audit.claims] + [lemma.id for lemma in audit.lemmas]
    graphs = {"whole": _graph(audit, ids)}
    if any(claim.main for claim in audit.claims):
        roots = (c.id for c in audit.claims if c.main or c.severity in ("error", "gap"))
        graphs["main"] = _graph(audit, roots)
    graphs = {name: graph for name, graph in graphs.items() if graph.arrows}
    if not graphs:
        return Drawings()
    try:
        layouts = _lay_out(list(map(_as_dot, graphs.values())))
    except _LayoutError as error:
        return Drawings(failure=str(error))
    placed = dict(zip(graphs, map(_placed, graphs.values(), layouts), strict=True))
    return Drawings(placed.get("whole"), placed.get("main"))


def _graph(audit: Audit, roots: Iterable[str]) -> _Graph:
    known = {
        c.id: Node(c.id, "claim", c.verdict, c.main, c.severity == "gap") for c in audit.claims
    }
    known |= {x.id: Node(x.id, "lemma", x.outcome.verdict, False) for x in audit.lemmas}
    links = {c.id: dict.fromkeys(c.rests_on, False) for c in audit.claims}
    links |= {x.id: dict.fromkeys(x.uses, False) for x in audit.lemmas}
    for claim in audit.claims:
        if claim.counterexample and claim.repaired_by:
            links[claim.id][claim.repaired_by] = True

    shown = list(roots)
    for name in shown:  # the list grows as it is read
        shown += [cited for cited in links[name] if cited in known and cited not in shown]

    nodes = [known[x]._replace(width=max(len(x), 16) * _CHARACTER_WIDTH + 16) for x in shown]
    arrows = {
        (tail, shown.index(cited)): is_repair
        for tail, name in enumerate(shown)
        for cited, is_repair in links[name].items()
        if cited in known
    }
    return _Graph(nodes, arrows)


def _as_dot(graph: _Graph) -> str:
    """The boxes go by number, so no id needs quoting."""
    lines = [
        "digraph {",
        "graph [rankdir=LR, nodesep=0.14, ranksep=0.4]",
        f'node [shape=box, fixedsize=true, label="", height={_NODE_HEIGHT / _POINTS_PER_INCH}]',
        "edge [arrowhead=none]",
        *(f"{box} [width={x.width / _POINTS_PER_INCH}]" for box, x in enumerate(graph.nodes)),
        *(f"{tail} -> {head}" for tail, head in graph.arrows),
        "}",
    ]
    return "\n".join(lines)


def _lay_out(sources: list[str]) -> Any:
    try:
        done = subprocess.run(
            [sys.executable, "-P", _LAYOUT_PROGRAM],
            input=json.dumps(sources),
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=_LAYOUT_SECONDS,
        )
    except subprocess.TimeoutExpired:
        raise _LayoutError(f"Graphviz took over {_LAYOUT_SECONDS} s") from None
    except OSError as error:
        raise _LayoutError(f"Graphviz could not be started: {error.strerror}") from None
    if done.returncode:
        last_words = "".join(f": {line}" for line in done.stderr.strip().splitlines()[-1:])
        raise _LayoutError(f"Graphviz ended with status {done.returncode}{last_words}")
    return json.loads(done.stdout)


def _placed(graph: _Graph, layout: Any) -> Drawing:
    nodes = []
    for node, placed in zip(graph.nodes, layout["objects"], strict=True):
        x, y = map(float, placed["pos"].split(","))
        nodes.append(node._replace(x=x, y=y))
    edges = []
    for placed in layout["edges"]:
        start, *curve = placed["pos"].split()
        is_repair = graph.arrows[placed["tail"], placed["head"]]
        edges.append(Edge(f"M{start} C{' '.join(curve)}", is_repair))
    *_, width, height = map(float, layout["bb"].split(","))
    return Drawing(nodes, edges, width, height)
