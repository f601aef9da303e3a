"""The prose of the erratum and the reports, as the paper's claims supply it. No machine checks it.

Each text is printed only if the run gave the claims that it names the verdicts that it relies on.
Mathematics stands between dollar signs, as `notation.Marked` describes.
"""

from dataclasses import dataclass, field


@dataclass(frozen=True, kw_only=True)
class Passage:
    """A paragraph. If it tells of a refuted claim, fields such as {H} take its counterexample.

    `needs` has the passages and theorems that it refers to. It is not printed without them.
    """

    text: str
    heading: str = ""
    refuted: str | None = None
    proved: list[str] = field(default_factory=list)
    needs: list["Passage | Theorem"] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True)
class Theorem:
    name: str
    about: str
    statement: str
    conditions: dict[str, str] = field(default_factory=dict)  # by label, after the statement
    proof: list[str]
    proved: list[str]


@dataclass(frozen=True, kw_only=True)
class Erratum:
    """Its outline. The verdicts that open it, and the account of the checks, come from the run."""

    findings: list[Passage] = field(default_factory=list)  # sentences to follow those verdicts
    introduction: list[Passage] = field(default_factory=list)
    notation: str = ""  # always printed, so it defines whatever any passage uses
    parts: dict[str, list[Passage | Theorem]] = field(default_factory=dict)  # by title
    slips: list[Passage] = field(default_factory=list)


@dataclass(frozen=True)
class CentralStatement:
    """A statement on the first screen of a report. Its claims' ids have their names in a table.

    Its verdict is that of `claims`. Those in `beside` only have a row there.
    """

    name: str
    claims: dict[str, str]
    beside: dict[str, str] = field(default_factory=dict)

    @property
    def rows(self) -> dict[str, str]:
        return self.claims | self.beside
