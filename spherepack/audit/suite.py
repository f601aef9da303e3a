"""Load claims: the installed ones through an entry point, or a user's from a file."""

import difflib
import inspect
import sys
import traceback
from collections.abc import Iterable, Sequence
from contextlib import nullcontext, redirect_stdout
from dataclasses import dataclass, field, replace
from importlib.metadata import EntryPoint, entry_points
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from ..errors import InputError
from ..system.files import decode, naming, read_bytes
from .claims import DEFINED, Claim, Definition, Note
from .guards import dropped_results, late_binding
from .guards.doubts import Doubt
from .guards.z3_operators import strict_z3
from .prose import CentralStatement, Erratum
from .provers.coq.development import Development
from .provers.lemmas import Assumption, Lemma

Step = Claim | Lemma | Assumption

_HOW_TO_LIST = "`spherepack audit --verbose` prints every claim with its id."
_USER_MODULE = "spherepack_user_claims"
_HELPER_MODULES: set[str] = set()  # those that the last file imported from its own folder


@dataclass(frozen=True)
class Suite:
    title: str
    claims: list[Claim]
    notes: list[Note]
    expected: Path | None  # the installed claims bring their own expectations
    kernel: Development | None = None  # and their own Coq proofs
    erratum: Erratum = field(default_factory=Erratum)
    paper: str = ""  # how to cite what the installed claims are about
    places: Sequence[str] = ()  # in its order
    central_statements: Sequence[CentralStatement] = ()
    without_coq: dict[str, str] = field(default_factory=dict)  # why, by the claim's id
    warnings: dict[str, list[str]] = field(default_factory=dict)  # from a user's file, by claim

    def select(self, ids: Sequence[str]) -> list[Claim]:
        known = [claim.id for claim in self.claims]
        for wanted in ids:
            if wanted not in known:
                close = [name for name in known if name.startswith(wanted)]
                close = close or difflib.get_close_matches(wanted, known)
                hint = f"Did you mean {' or '.join(close)}?" if close else _HOW_TO_LIST
                raise InputError(f"there is no claim {wanted!r}. {hint}")
        return [claim for claim in self.claims if not ids or claim.id in ids]


def load(path: Path | None, *, watched: bool = True) -> Suite:
    """A worker need not watch a file for slips, since the audit has loaded it already."""
    # A stray print must not spoil a report, and formulas are also built as a file loads.
    with redirect_stdout(sys.stderr), strict_z3():
        return _load_installed() if path is None else _load_file(path, watched)


def cited_by(step: Step) -> Sequence[Step]:
    if isinstance(step, Assumption):
        return ()
    return step._proof if isinstance(step, Claim) else (*step.uses, *step.assumes)


def with_foundations(steps: Iterable[Step]) -> list[Step]:
    """The steps and all that they rest on, each after what it cites."""
    ordered: dict[Step, None] = {}

    def visit(step: Step, path: tuple[Step, ...]) -> None:
        if step in path:
            raise InputError(f"the proof of {step.id} is circular")
        if step not in ordered:
            for cited in cited_by(step):
                visit(cited, (*path, step))
            ordered[step] = None

    for step in steps:
        visit(step, ())
    return list(ordered)


def describe_failure(error: BaseException, filename: str) -> str:
    """Name the error, and the last line of `filename` that it passed through."""
    lines = [f.lineno for f in traceback.extract_tb(error.__traceback__) if f.filename == filename]
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename == filename:
        lines, message = [error.lineno], error.msg
    kind = "" if isinstance(error, InputError) else f"{type(error).__name__}: "
    return f"{Path(filename).name}{f', line {lines[-1]}' if lines else ''}: {kind}{message}"


def kernel_folder() -> Path:
    """That of the Coq development. This does not load the paper's claims, which is slow."""
    package = find_spec(_entry_point().module)
    assert package
    return Path(package.origin or "").with_name("kernel")


def _entry_point() -> EntryPoint:
    points = entry_points(group="spherepack.claims", name="paper")
    if not points:
        raise InputError("the paper's claims are not installed; install spherepack with pip")
    return next(iter(points))


def _load_installed() -> Suite:
    package = _entry_point().load()
    order = [module.__name__ for module in package.MODULES]
    found = sorted((d for d in DEFINED if d.module in order), key=lambda d: order.index(d.module))
    folder = Path(package.__file__).parent
    suite = _suite(package.TITLE, found, folder / "expected.toml", "proofs")
    return replace(
        suite,
        erratum=package.ERRATUM,
        kernel=Development.read(kernel_folder()),
        paper=package.PAPER,
        places=package.PLACES,
        central_statements=package.CENTRAL_STATEMENTS,
        without_coq=package.WITHOUT_COQ,
    )


def _load_file(path: Path, watched: bool) -> Suite:
    with naming(path):
        source = decode(read_bytes(path.absolute()))
    module = sys.modules[_USER_MODULE] = ModuleType(_USER_MODULE)
    module.__file__ = str(path)
    if (folder := str(path.resolve().parent)) not in sys.path:
        sys.path.append(folder)  # for its own helper modules
    while _HELPER_MODULES:  # they are run again too, so that a second load starts afresh
        sys.modules.pop(_HELPER_MODULES.pop(), None)
    before, imported = len(DEFINED), set(sys.modules)
    installed = {point.module for point in entry_points(group="spherepack.claims")}
    doubts: list[Doubt] = []
    try:
        with late_binding.watching(doubts, exempt=installed) if watched else nullcontext():
            exec(compile(source, str(path), "exec"), vars(module))
    except late_binding.ChangedStatementError as error:
        raise InputError(str(error)) from None
    except (Exception, SystemExit) as error:
        raise InputError(describe_failure(error, str(path))) from None
    new = (
        x
        for x in sys.modules.keys() - imported
        if x.partition(".")[0] not in {*installed, "spherepack"}
    )
    _HELPER_MODULES.update(name for name in new if _is_from(Path(folder), name))
    # Importing a lemma of the paper must not add the paper's claims.
    found = [d for d in DEFINED[before:] if d.module.partition(".")[0] not in installed]
    suite = _suite(f"Audit of {path.name}", found, None, path.name)
    warnings: dict[str, list[str]] = {}
    for doubt in dict.fromkeys([*doubts, *dropped_results.doubts_about(source, str(path))]):
        # A line outside every check and lemma might have been meant for any claim.
        for claim in [x for x in suite.claims if _runs(x, doubt)] or suite.claims:
            warnings.setdefault(claim.id, []).append(str(doubt))
    return replace(suite, warnings=warnings)


def _is_from(folder: Path, module: str) -> bool:
    top = folder / module.partition(".")[0]
    file = Path(getattr(sys.modules[module], "__file__", None) or "")
    return file == top.with_suffix(".py") or file.is_relative_to(top)


def _runs(claim: Claim, doubt: Doubt) -> bool:
    functions = [check.function for check in claim._checks]
    functions += [step.sequents for step in with_foundations([claim]) if isinstance(step, Lemma)]
    codes = (function.__code__ for function in functions if inspect.isfunction(function))
    return any(
        code.co_filename == doubt.file
        and doubt.line in (number for _, _, number in code.co_lines())
        for code in codes
    )


def _suite(title: str, found: list[Definition], expected: Path | None, source: str) -> Suite:
    claims: dict[str, Claim] = {}
    for item, _, line in found:
        if isinstance(item, Claim):
            if claims.setdefault(item.id, item) is not item:
                raise InputError(f"{source}, line {line}: a second claim has the id {item.id}")
            if not item._checks and all(isinstance(step, Assumption) for step in item._proof):
                raise InputError(f"{source}, line {line}: the claim {item.id} has no check")
    if not claims:
        raise InputError(f"{source} defines no Claim")
    named: dict[str, Step] = {}
    for step in with_foundations(claims.values()):
        if named.setdefault(step.id, step) is not step:
            raise InputError(f"{source}: two steps of a proof are named {step.id}")
    notes = [d.item for d in found if isinstance(d.item, Note)]
    places = [d.item.where for d in found if isinstance(d.item, Claim | Note)]
    return Suite(title, list(claims.values()), notes, expected, places=places)
