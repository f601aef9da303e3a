import json
import re
import shlex
import subprocess
import sys
from importlib.resources import files

import jsonschema
import pytest
from support import ROOT, audit_claims, by_id, invoke, needs_coq, spherepack, write_claims
from warm_start import warm

from spherepack import InputError, audit


def example(pages, holding):
    text = "".join((ROOT / page).read_text("utf-8") for page in pages)
    (found,) = (x for x in re.findall(r"```\w+\n(.*?)```", text, re.DOTALL) if holding in x)
    return found


def own_claims(*holding):
    pages = [f"docs/{name}.md" for name in ("own-claims", "bounded-checks", "lemmas")]
    return "\n".join(example(pages, text) for text in holding)


def test_the_walk_through_in_the_docs(tmp_path):
    source = own_claims('"one-side"', 'Claim("short-a"', '"few-columns"', '"corollary"')
    (tmp_path / "my_claims.py").write_text(source, "utf-8")
    (tmp_path / "expected.toml").write_text(own_claims('["short-a"]'), "utf-8")

    def run(*arguments):
        return warm(*arguments, "--claims", "my_claims.py", cwd=tmp_path)

    assert run("audit", "--expected", "expected.toml", "-o", "report.json").returncode == 0
    claims = by_id(json.loads((tmp_path / "report.json").read_text("utf-8")))
    assert [(x["verdict"], x["evidence"], x["warnings"]) for x in claims.values()] == [
        ("proved", "decided", []),
        ("refuted", None, []),
        ("bounded", None, []),
        ("proved", "lemmas", []),
    ]
    assert claims["short-a"]["counterexample"]["columns"] == [1, 2, 4, 7]
    assert run("audit", "short-a").returncode == 1
    assert warm("replay", tmp_path / "report.json").returncode == 0
    script = run("explain", "short-a", "--script").stdout
    assert subprocess.run([sys.executable, "-I", "-S", "-c", script]).returncode == 0
    assert run("explain", "one-side", "--script").returncode == 2


def test_the_revised_theorem_in_the_readme(tmp_path):
    _, claims = audit_claims(tmp_path, example(["README.md"], ".decides"))
    assert [claim["evidence"] for claim in claims.values()] == ["decided"]


@pytest.mark.xdist_group("whole-audit")  # which leaves the compiled proofs in the cache
def test_the_readmes_five_lines_give_the_coq_statement_in_the_docs(tmp_path):
    needs_coq()
    source = example(["README.md"], ".decides")
    assert source == own_claims('"one-side"')
    path = write_claims(tmp_path, source)
    done = spherepack("audit", "--claims", path, "--require-kernel", "--format", "json", coq=True)
    (claim,) = json.loads(done.stdout)["claims"]
    assert (done.returncode, claim["evidence"]) == (0, "kernel")
    assert claim["kernel"]["statement"] == own_claims("Definition claim_one_side").strip()


def test_the_recipe_for_ci(tmp_path):
    (tmp_path / "test_claims.py").write_text(example(["docs/your-ci.md"], "def test_"), "utf-8")
    (claims := tmp_path / "my_claims.py").write_text(own_claims('"one-side"'), "utf-8")
    pin = shlex.split(example(["docs/your-ci.md"], "--pin"))[1:]
    assert spherepack(*pin, cwd=tmp_path).returncode == 0

    def run_pytest():
        command = [sys.executable, "-m", "pytest", "-q"]
        return subprocess.run(
            command, cwd=tmp_path, capture_output=True, encoding="utf-8", errors="replace"
        )

    assert run_pytest().returncode == 0
    claims.write_text(claims.read_text("utf-8").replace("h.n_a == 0", "h.n_a == 1"), "utf-8")
    assert "one-side: expected proved, found refuted" in run_pytest().stdout


def test_run_needs_no_main_guard_and_reads_the_files_anew(tmp_path):
    write_claims(tmp_path, "import helper, os; os.system('echo noise')")
    script = """
from pathlib import Path
from spherepack.audit import run
for d in (1, 2):
    Path("helper.py").write_text(
        "from spherepack.audit import *; Claim('x', says='').decides(lambda h: Implication("
        f"given=h.has_size(2), then=h.has_distance_at_least({d}))){' ' * d}")
    result = run(claims="claims.py")
    (claim,) = result.claims
    print(bool(result), claim.id, claim.verdict, claim.evidence, len(claim.warnings))
"""
    (tmp_path / "script.py").write_text(script, "utf-8")
    done = subprocess.run(
        [sys.executable, "script.py"], cwd=tmp_path, capture_output=True, encoding="utf-8"
    )
    assert done.stdout.splitlines() == ["True x proved decided 1", "False x refuted None 0"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"ids": "--pin"}, "there is no claim '--pin'"),
        ({"ids": [ROOT]}, "ids must be strings"),
        ({"claims": "missing.py"}, "missing.py"),
        ({"claims": []}, "claims must be a path"),
        ({"profile": "slow"}, "'slow' is not one of"),
    ],
)
def test_run_refuses_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        audit.run(**options)


def test_run_tells_bad_input_from_what_the_file_prints(tmp_path):
    path = write_claims(tmp_path, "print('Error: noise'); raise ValueError('one\\nError: two')")
    with pytest.raises(InputError, match=r"^claims.py, line 2: ValueError: one\s+Error: two$"):
        audit.run(claims=path)


def test_the_two_conjectures_in_the_docs(tmp_path):
    path = write_claims(tmp_path, own_claims('Claim("three"'))
    done = warm("audit", "--claims", path, "--reports", tmp_path, "--verbose")
    report = json.loads((tmp_path / "audit.json").read_text("utf-8"))
    schema = json.loads((files("spherepack.report") / "audit.schema.json").read_text("utf-8"))
    jsonschema.validate(report, schema)

    three, linear = (claim["counterexample"] for claim in report["claims"])
    assert (three["codewords"], three["subsets"]) == (["000", "111"], [[1, 2], [1, 3], [2, 3]])
    assert linear["subsets"] == [[1], [2, 3, 4, 5, 6, 7, 8]]
    # The first Hamming code, with a 1 before its last word only.
    hamming = [0, 7, 25, 30, 42, 45, 51, 52, 75, 76, 82, 85, 97, 102, 120, 127]
    assert [int(word, 2) for word in linear["codewords"]] == [*hamming[:-1], 128 + 127]
    assert "none with n < 8" in linear["smallest"]

    for text in (
        done.stdout,
        *((tmp_path / f"audit.{x}").read_text("utf-8") for x in ("md", "html")),
    ):
        assert all(word in text for word in [*linear["codewords"], "01111111"])
    assert "The codewords, one to a row." in (tmp_path / "audit.html").read_text("utf-8")
    assert "2 of 2 counterexamples" in warm("replay", tmp_path / "audit.json").stdout
    script = warm("explain", "linear", "--script", "--claims", path).stdout
    assert subprocess.run([sys.executable, "-I", "-S", "-c", script]).returncode == 0


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("x = (", "line 2: SyntaxError"),
        ("\nClam('x')", "line 3: NameError"),
        ("Claim('a b', says='')", "line 2: an id has"),
        ("Claim('x', says='', severity='grave')", "line 2: severity must be one of"),
        ("Claim('x', says='')", "line 2: the claim x has no check"),
        ("Claim('x', says='').z3(lambda h: 0)\nClaim('x', says='')", "line 3: a second claim"),
        ("c = Claim('x', says='')\nc.rests_on(c)", "circular"),
        ("Claim('x', says='').z3(subsets=0)", "line 2: subsets must be"),
        ("Claim('x', says='').z3(3)", "line 2: a check must be a function"),
        (
            "import spherepack_proofs; spherepack_proofs.claim('x')",
            "line 2: the paper has no claim",
        ),
        ("raise SystemExit(0)", "line 2: SystemExit"),
        ("", "defines no Claim"),
    ],
)
def test_a_file_that_does_not_load_is_reported_with_its_line(tmp_path, source, message):
    done = invoke("audit", "--claims", write_claims(tmp_path, source))
    assert done.exit_code == 2
    assert message in done.stderr


def test_a_mistake_in_a_check_is_reported_with_its_line(tmp_path):
    mistakes = {
        "Implication(given=h.condition_1() and h.condition_2(), then=True)": "no truth value",
        "Implication(given=True, then=h.condition_1() == h.condition_2())": "iff",
        "Implication(given=h.condition_1, then=True)": "brackets missing",
        "Implication(given=True, then=h.sums_to_zero(h.n))": "column index",
        "Implication(given=h.is_perfect and h.condition_1(), then=True)": "lacks its brackets",
        "h.condition_1()": "must return an Implication",
    }
    source = "\n".join(f"Claim('c{i}', says='').z3(lambda h: {x})" for i, x in enumerate(mistakes))
    status, claims = audit_claims(tmp_path, source)
    assert status == 1
    for line, (claim, message) in enumerate(
        zip(claims.values(), mistakes.values(), strict=True), 2
    ):
        assert claim["verdict"] == "error"
        assert re.search(rf"claims\.py, line {line}: .*{message}", claim["scope"])
