"""Read the statements of a Coq development from their file. This needs no Coq.

Every part of the file, comments apart, is in a digest. A statement's own digest has the statement
and the modules that it mentions. All the rest is in the digest of the definitions, which every
statement shares. So a new module leaves the digests of the other statements as they are.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ....system.files import decode, naming, read_bytes
from ...digests import digest

_BLOCK = re.compile(
    r"^Module (?P<module>\w+)\.(?P<body>\s.*?)^End (?P=module)\.(?=\s|\Z)"
    r"|^Definition (?P<statement>\w+) : Prop :=.*?\.(?=\s|\Z)",
    re.MULTILINE | re.DOTALL,
)
_END_OF_SENTENCE = re.compile(r"\.\s")
_DEFINING = ("Definition", "Fixpoint", "Inductive")


@dataclass(frozen=True)
class Development:
    folder: Path
    statements: dict[str, str]  # by its name in Coq, the source of each after that of its modules
    definitions: str  # all else in the file of statements

    @classmethod
    def read(cls, folder: Path) -> "Development":
        with naming(path := folder / "Statements.v"):
            text = _without_comments(decode(read_bytes(path)))
        names, blocks = _names_in(text), list(_BLOCK.finditer(text))
        # What another sentence mentions is one of its definitions.
        statements = {x["statement"]: x[0] for x in blocks if names.count(x["statement"]) == 1}
        modules = {x["module"]: x[0] for x in blocks if x["module"] and _stands_apart(x)}

        # The definitions keep each module that they mention, or that no statement needs.
        needed = _mentioned(" ".join(statements.values()), modules)
        shared = _mentioned(_without(text, [*statements.values(), *needed.values()]), modules)
        own = {name: source for name, source in needed.items() if name not in shared}
        sources = {
            name: "\n".join([*map(_tidied, _mentioned(source, own).values()), source])
            for name, source in statements.items()
        }
        return cls(folder, sources, _without(text, [*statements.values(), *own.values()]))

    def name_for(self, claim_id: str) -> str | None:
        """A statement is named after its claim: thm_4_1 for thm-4.1."""
        name = re.sub(r"\W", "_", claim_id)
        return name if name in self.statements else None

    def digests(self, name: str) -> dict[str, str]:
        parts = {"Coq statement": self.statements[name], "Coq definitions": self.definitions}
        return {label: digest(text.split()) for label, text in parts.items()}


def _names_in(source: str) -> list[str]:
    return re.findall(r"\w+", source)


def _stands_apart(module: re.Match[str]) -> bool:
    """Whether the module can matter only through its name, which means nothing else."""
    if module["module"] in _names_in(module.string[: module.start()]):
        return False
    # Other commands, such as Global ones, can reach a statement that never names the module.
    sentences = [sentence.split() for sentence in _END_OF_SENTENCE.split(module["body"])]
    return all(words[0] in _DEFINING for words in sentences if words)


def _mentioned(source: str, modules: Mapping[str, str]) -> dict[str, str]:
    """The modules that `source` names, directly or through others, in the file's order."""
    found: set[str] = set()
    unread = [source]
    while unread:
        new = (modules.keys() & _names_in(unread.pop())) - found
        found |= new
        unread += [modules[name] for name in new]
    return {name: text for name, text in modules.items() if name in found}


def _without(text: str, blocks: list[str]) -> str:
    return _BLOCK.sub(lambda found: "" if found[0] in blocks else found[0], text)


def _tidied(module: str) -> str:
    """Drop the empty lines, which comments leave behind."""
    return "\n".join(line.rstrip() for line in module.splitlines() if line.strip())


def _without_comments(source: str) -> str:
    """Comments nest, and Coq sees strings inside them."""
    kept, depth = [], 0
    for token in re.findall(r'"[^"]*"|\(\*|\*\)|.', source, re.DOTALL):
        if token == "(*":
            depth += 1
        elif token == "*)" and depth:
            depth -= 1
            if not depth:
                kept.append(" ")
        elif not depth:
            kept.append(token)
    return "".join(kept)
