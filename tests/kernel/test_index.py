"""The two lists of the Coq files are those of the folder."""

import re

from support import ROOT

KERNEL = ROOT / "proofs" / "kernel"
FILES = sorted(path.name for path in KERNEL.glob("*.v"))


def test_the_project_lists_every_file():
    load_path, *listed = (KERNEL / "_CoqProject").read_text("utf-8").splitlines()
    assert (load_path, sorted(listed)) == ("-Q . Spherepack", FILES)


def test_the_index_has_a_line_for_every_file():
    index = (KERNEL / "README.md").read_text("utf-8")
    assert sorted(re.findall(r"^\| \[(\w+\.v)\]\(\1\) \| \w", index, re.MULTILINE)) == FILES
