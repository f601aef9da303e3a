"""The modules of a Coq development: which of them a goal needs, and their build."""

import re
from collections.abc import Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from ....system.processes import available_cores
from ...digests import digest
from ...results import CheckError
from . import cache
from .programs import ROOT, Coq

STATEMENTS = "Statements"
_REQUIRED = re.compile(rf"^From {ROOT} Require (?:Import |Export )?([\w\s]+)\.", re.MULTILINE)


class Library:
    def __init__(self, folder: Path, wanted: Iterable[str]) -> None:
        """The wanted modules and all that they need. `modules` has each after those it needs."""
        self.sources: dict[str, str] = {}
        self._needs: dict[str, list[str]] = {}
        unread = [STATEMENTS, *wanted]
        while unread:
            module = unread.pop()
            path = folder / f"{module}.v"
            if module not in self.sources and path.is_file():
                self.sources[module] = path.read_text("utf-8", "replace")
                self._needs[module] = " ".join(_REQUIRED.findall(self.sources[module])).split()
                unread += self._needs[module]
        try:
            order = list(TopologicalSorter(self._needs).static_order())
        except CycleError as error:
            raise CheckError(f"its modules need each other: {', '.join(error.args[1])}") from None
        # The statements go first, so they can use nothing but the standard library.
        self.modules = [x for x in dict.fromkeys([STATEMENTS, *order]) if x in self.sources]
        self.used_cache = False

    def build(self, coq: Coq, version: str, *, use_cache: bool) -> None:
        """The statements are always compiled from their source, since they are trusted."""
        keys: dict[str, str] = {}
        for module in self.modules:
            needed = [keys.get(other) for other in self._needs[module]]
            keys[module] = f"{module}-{digest([version, self.sources[module], needed])}"

        def provide(module: str) -> str:
            compiled = coq.folder / f"{module}.vo"
            if use_cache and (kept := cache.fetch(keys[module])):
                compiled.write_bytes(kept)
                self.used_cache = True
            else:
                coq.compile(module, self.sources[module])
                cache.store(keys[module], compiled.read_bytes())
            return module

        coq.compile(STATEMENTS, self.sources[STATEMENTS])
        proofs = {*self.modules} - {STATEMENTS}
        order = TopologicalSorter({module: proofs & {*self._needs[module]} for module in proofs})
        order.prepare()
        running: set[Future[str]] = set()
        with ThreadPoolExecutor(available_cores()) as threads:
            while order.is_active():
                running |= {threads.submit(provide, module) for module in order.get_ready()}
                finished, running = wait(running, return_when=FIRST_COMPLETED)
                order.done(*(future.result() for future in finished))
