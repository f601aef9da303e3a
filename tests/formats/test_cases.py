"""Small files that each stand for a kind of fault, as a user runs them."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from support import invoke

CASES = Path(__file__).parent / "cases"
HAMMING = [7, 4, 3, True]


@pytest.mark.parametrize(
    ("command", "expected", "note"),
    [
        ("remark_above.txt", HAMMING, "does not say"),
        ("remark_below.txt", HAMMING, "does not say"),
        ("remarks_between_rows.txt", HAMMING, "does not say"),
        ("generator_rows.json", HAMMING, "because of 'generatorRows'"),
        ("generator_rows.json --kind check", [7, 3, 4, False], "k = 4, but the code is [7, 3]"),
        ("unlabelled.txt", [7, 3, 4, False], "--kind generator gives a [7, 4] code"),
        ("words_in_braces.txt", [3, None, 3, True], "a list of codewords"),
        ("words_on_one_line.txt --kind codewords", [7, None, 3, True], "share a line"),
        ("magma_wrapped.txt", [42, 4, 18, False], "a generator matrix"),
        ("magma_sequence.txt", HAMMING, "because of 'LinearCode'"),
        ("magma_trailing_true.txt", HAMMING, "Skipped line 7"),
        ("sage_script.txt", HAMMING, "Skipped line 3"),
    ],
)
def test_read(command, expected, note):
    name, *options = command.split()
    found = json.loads(invoke("verify", CASES / name, *options, "--format", "json").stdout)
    assert [found[key] for key in ("length", "dimension", "min_distance", "perfect")] == expected
    assert note in " ".join(found["notes"])


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("negated.txt", "line 1, column 5: the matrix has text before it: '!'"),
        ("product.txt", "line 1, column 42: the matrix has text after it: '@'"),
        ("words_on_one_line.txt", "--kind codewords"),
        ("words_hex.txt", "words in hexadecimal; write each as a row of bits"),
        ("columns_decimal.txt", "columns or words as integers; write them in bits"),
    ],
)
def test_refused(name, message):
    done = invoke("verify", CASES / name)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize(("name", "loads"), [("unlabelled.txt", False), ("sage_script.txt", True)])
def test_only_a_literal_loads_lark(name, loads):
    command = [sys.executable, "-X", "importtime", "-m", "spherepack", "verify", CASES / name]
    loaded = subprocess.run(command, capture_output=True, text=True).stderr.split()
    assert ("lark" in loaded) == loads
