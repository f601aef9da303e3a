"""An audit for the terminal. Everything is passed to rich as Text, so none of it is markup."""

import io
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator

from rich import box
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Column, Table
from rich.text import Text

from ..audit.results import Audit, ClaimResult, Verdict
from ..notation import index_set, printable, subscript
from ..numbering import from_paper
from . import details, findings, summary, trust
from .answers import answers
from .layers import LEGEND
from .tokens import SHORT_TUPLE

_COLOURS = {
    Verdict.PROVED: "green",
    Verdict.BOUNDED: "cyan",
    Verdict.REFUTED: "red",
    Verdict.UNKNOWN: "yellow",
    Verdict.ERROR: "bold magenta",
}

# A refutation is called by its severity, so the word "error" is left for a check that went wrong.
_LABELS = {
    Verdict.PROVED: "Proved",
    Verdict.BOUNDED: "Bounded",
    Verdict.UNKNOWN: "Unknown",
    Verdict.ERROR: "Error in a check",
}

_MOST_WORKED, _MOST_LISTED, _MOST_ROWS, _MOST_CHARACTERS = 3, 12, 8, 800
_MOST_COLUMNS, _MOST_BESIDE_COVER = 63, 16
_CUT = " … (--verbose prints it whole)"
# Rich breaks lines at a no-break space too. This stands in for one, and `printable` never gives it.
_GLUE = "\uffff"

_Parts = Iterator[RenderableType]
_Rows = Iterator[tuple[str, str]]


def audit_text(audit: Audit, *, for_terminal: bool, verbose: bool) -> str:
    return _draw((_in_full if verbose else _in_brief)(audit), for_terminal)


def explain_claim(audit: Audit, claim: ClaimResult) -> str:
    return _draw(_explanation(audit, claim), for_terminal=True)


def _in_brief(audit: Audit) -> _Parts:
    """The conclusion comes last, where a terminal leaves it in sight."""
    refuted = findings.discrepancies(audit)
    grave = findings.faults(audit)[:_MOST_WORKED]
    for claim in grave:
        yield _text(_title(audit, claim), "bold")
        said = [("Says", claim.statement), *_witness(claim), ("Repair", claim.repair)]
        yield _pairs([*said, *_decided(audit, claim, in_brief=True)])
        yield ""
    # Of a long audit that passes, only what falls is news.
    few = audit.by_user or len(audit.claims) <= _MOST_LISTED
    others = [claim for claim in (audit.claims if few else refuted) if claim not in grave]
    for claim in others:
        if claim.counterexample:
            yield _text(_title(audit, claim))
            yield Padding(_text(findings.gist(claim)), (0, 0, 0, 2))
        else:
            yield _text(f"{_LABELS[claim.verdict]}, {claim.id}: {_scope(audit, claim)}")
        if formulas := list(_decided(audit, claim, in_brief=True)):
            shows_sentence = claim.counterexample and not claim.repair
            yield _pairs(formulas if shows_sentence else [("Says", claim.statement), *formulas])
    if others:
        yield _text("For details: `spherepack explain ID`, or --verbose.", "dim")
        yield ""
    if not audit.kernel_left_out and (left_out := trust.without_coq(audit)):
        yield from map(_text, left_out)
        yield ""
    for news in (_warnings(audit), _problems(audit)):
        for part in _pairs_if_any(news):
            yield part
            yield ""
    yield from _conclusion(audit)
    yield from _closing(audit)


def _conclusion(audit: Audit) -> _Parts:
    for answer in (answered := answers(audit)):
        yield _text(answer.verdict, "bold")
        yield Padding(_text(answer.remarks), (0, 0, 0, 2))
    if answered:
        yield _text(LEGEND, "dim")
    yield from (_text(x, "" if answered else "bold") for x in summary.conclusion(audit))
    if authorship := trust.authorship(audit):
        yield _text(authorship, "dim")


def _scope(audit: Audit, claim: ClaimResult) -> str:
    if claim.verdict in (Verdict.UNKNOWN, Verdict.ERROR) and _is_a_problem(audit, claim.scope):
        return "the gate's problems say why"
    return details.scope(claim)


def _is_a_problem(audit: Audit, reason: str) -> bool:
    """The list of problems then gives the reason, and nothing else need."""
    return any(reason in problem.message for problem in audit.problems)


def _title(audit: Audit, claim: ClaimResult) -> str:
    label = findings.KINDS[claim.severity].title
    if audit.by_user and claim.severity is None:
        label = "Refuted"
    return f"{label}, {claim.where}: {claim.id}" if claim.where else f"{label}: {claim.id}"


def _matrix_lines(rows: list[list[int]]) -> list[str]:
    """A row that wrapped would pass for two."""
    columns = max(map(len, rows), default=0)
    if columns > _MOST_COLUMNS:
        return [f"the {len(rows)} × {columns} matrix in the JSON report and in the script"]
    separator = " " if 2 * columns <= _MOST_COLUMNS else ""
    return [separator.join(map(str, row)) for row in rows]


def _witness(claim: ClaimResult) -> _Rows:
    found = claim.counterexample
    assert found
    if not (rows := found.data.get("matrix")):
        yield "But", found.steps[0]
        return
    subsets = enumerate(map(from_paper, found.data["subsets"]), 1)
    cover = ", ".join(f"I{subscript(j)} = {index_set(subset)}" for j, subset in subsets)
    if len(rows) > _MOST_ROWS and (words := found.data["codewords"]):
        yield "But take", f"the code {{{', '.join(words)}}} of length {len(rows[0])}, with {cover}"
        return
    first, *rest = _matrix_lines(rows)
    is_narrow = len(rows[0]) <= _MOST_BESIDE_COVER
    yield "But H =", f"{first}   with {cover}" if is_narrow else first
    yield from (("", row) for row in rest)
    if not is_narrow:
        yield "With", cover


def _decided(audit: Audit, claim: ClaimResult, *, in_brief: bool = False) -> _Rows:
    """The formula, and what Coq made of it, for its author to compare with the sentence."""
    if in_brief and not audit.by_user:
        return
    rows = list(_formulas(claim))
    if claim.kernel and claim.evidence == "kernel":
        rows.append(("In Coq", claim.kernel.statement))
    for check in claim.checks:
        rows += [("Trusts", f"{x}: {says}") for x, says in check.outcome.assumptions.items()]
    for label, formula in rows:
        if in_brief and len(formula) > _MOST_CHARACTERS:
            formula = textwrap.shorten(formula, _MOST_CHARACTERS, placeholder=_CUT)
        yield label, formula


def _formulas(claim: ClaimResult) -> _Rows:
    for given, then in details.decided(claim):
        yield "Given", given
        yield "Then", then


def _warnings(audit: Audit) -> _Rows:
    for warning, names in summary.warnings(audit).items():
        if not _is_a_problem(audit, warning):
            yield "Warning", f"{', '.join(names)}: {warning}"


def _problems(audit: Audit) -> _Rows:
    claims: dict[str, list[str]] = {}
    for problem in audit.problems:  # one broken proof can fail many claims alike
        claims.setdefault(problem.message, []).append(problem.claim)
    return (("-", f"{', '.join(names)}: {message}") for message, names in claims.items())


def _closing(audit: Audit) -> _Parts:
    kernel = "" if _is_a_problem(audit, audit.kernel_left_out) else trust.kernel(audit)
    yield from map(_text, filter(None, [trust.solvers(audit), kernel]))
    yield _text(summary.gate(audit), "bold red" if audit.problems else "bold green")


def _in_full(audit: Audit) -> _Parts:
    yield from _conclusion(audit)
    if audit.problems:
        yield _heading("The gate's problems", "bold red")
        yield _pairs(_problems(audit))

    for number, claim in enumerate(findings.discrepancies(audit), 1):
        yield _heading(f"{number}. {claim.where or claim.id} ({findings.severity(claim)})")
        yield _pairs([("Claim", claim.id), *_discrepancy(audit, claim)])

    yield _heading("Claims")
    columns = Column("claim", overflow="fold"), Column("verdict", no_wrap=True), "scope"
    table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=0)
    for claim in audit.claims:
        table.add_row(_text(claim.id), _verdict(claim.verdict), _text(_scope(audit, claim)))
    yield table
    yield from _pairs_if_any(_warnings(audit))
    if decided := [claim for claim in audit.claims if claim.decisions]:
        yield _heading("The formulas that were decided")
    for claim in decided:
        yield _text(f"{claim.id}: {claim.statement}")
        yield _pairs(_decided(audit, claim))

    yield _heading("Trusted steps (`spherepack explain ID` shows which a claim uses)")
    yield from map(_text, trust.sentences(audit))
    yield _pairs(audit.assumptions.items())
    if audit.notes:
        yield _heading("Editorial notes (not machine-checked)")
        yield _pairs(("-", f"{where}: {note}") for where, note in audit.notes)
    yield ""
    yield from _closing(audit)


def _explanation(audit: Audit, claim: ClaimResult) -> _Parts:
    yield Text.assemble(_text(f"{claim.id}: ", "bold"), _verdict(claim.verdict))
    about = [("Where", claim.where), ("Reading", claim.reading), ("Scope", details.scope(claim))]
    if claim.counterexample:
        yield _pairs([*about, ("Severity", findings.severity(claim)), *_discrepancy(audit, claim)])
    else:
        yield _pairs([*about, ("Says", claim.statement)])
    yield from _pairs_if_any(_formulas(claim))
    yield from _pairs_if_any(("Warning", warning) for warning in claim.warnings)
    if claim.kernel:
        yield _heading("In Coq")
        yield from (Padding(_text(x), (0, 0, 0, 2)) for x in claim.kernel.statement.splitlines())
        yield _text(
            claim.kernel.outcome.scope + "." if claim.kernel.outcome else trust.kernel(audit)
        )
    yield _heading("Checks, each after its method")
    yield _pairs(
        (check.layer, f"{check.name}: {details.check_verdict(check)}, {details.evidence(check)}")
        for check in claim.checks
    )
    if claim.rests_on:
        yield _heading("The proof")
        yield _pairs([("Cites", ", ".join(claim.rests_on))])
        for lemma in audit.lemmas:
            about_lemma = f"{lemma.outcome.verdict}: {lemma.outcome.scope}"
            yield _pairs([("-", f"{lemma.id}: {lemma.statement} ({about_lemma})")])
    if claim.assumptions or claim.evidence:
        yield _heading("Trusted steps")
        yield from map(_text, trust.sentences(audit))
        yield _pairs((name, audit.assumptions[name]) for name in claim.assumptions)


def _discrepancy(audit: Audit, claim: ClaimResult) -> _Rows:
    assert claim.counterexample
    yield "Says", claim.statement
    for number, row in enumerate(_matrix_lines(claim.counterexample.data.get("matrix", []))):
        yield "" if number else "H", row
    for number, step in enumerate(claim.counterexample.steps):
        yield "" if number else "Working", step
    yield from details.consequences(audit, claim)


def _text(text: str, style: str = "") -> Text:
    glued = SHORT_TUPLE.sub(lambda found: found[0].replace(" ", _GLUE), printable(text))
    return Text(glued, style, overflow="fold")


def _verdict(verdict: Verdict) -> Text:
    return Text(verdict, _COLOURS[verdict])


def _heading(text: str, style: str = "bold") -> RenderableType:
    return Padding(_text(text, style), (1, 0, 0, 0), expand=False)


def _pairs(rows: Iterable[tuple[str, str]]) -> RenderableType:
    grid = Table.grid(Column(style="dim", no_wrap=True), Column(), padding=(0, 1))
    for label, text in rows:
        if text:
            grid.add_row(_text(label), _text(text))
    return Padding(grid, (0, 0, 0, 2), expand=False)


def _pairs_if_any(rows: Iterable[tuple[str, str]]) -> _Parts:
    if listed := list(rows):
        yield _pairs(listed)


def _draw(parts: _Parts, for_terminal: bool) -> str:
    on_screen = for_terminal and sys.stdout.isatty()
    width = min(shutil.get_terminal_size().columns, 110) if on_screen else 80
    page = io.StringIO()
    console = Console(file=page, width=width, force_terminal=on_screen)
    for part in parts:
        console.print(part)
    lines = page.getvalue().replace(_GLUE, " ").splitlines()
    return "".join(line.rstrip() + "\n" for line in lines)
