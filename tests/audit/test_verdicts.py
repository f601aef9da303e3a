"""How checks and lemmas combine into verdicts, through claims files."""

from support import audit_claims

CLAIMS = """
    import z3
    x = z3.Int("x")

    @lemma("True.", assumes=[Assumption("faith", "Taken on trust.")])
    def sound():
        yield Sequent(given=[x > 1], then=x > 0)

    @lemma("False.")
    def unsound():
        yield Sequent(given=[x > 0], then=x > 1)

    @lemma("True, but from a false lemma.", uses=[unsound])
    def tainted():
        yield Sequent(given=[x > 1], then=x > 0)

    @lemma("Nothing meets its premises.")
    def impossible():
        yield Sequent(given=[x > 0, x < 0], then=x > 5)

    def claim(name, *steps, statement=None):
        made = Claim(name, says=name)
        made.rests_on(*steps)
        if statement:
            made.z3(statement)
        return made

    def false(h):
        return Implication(given=True, then=h.condition_1())

    def true(given):
        return lambda h: Implication(given=given(h), then=h.has_distance_at_least(1))

    claim("proved", sound)
    claim("false-lemma", sound, unsound)
    claim("false-below", tainted)
    claim("vacuous-lemma", impossible)
    claim("proved-and-refuted", sound, statement=false)
    claim("on-refuted", claim("refuted", statement=false))
    claim("on-bounded", claim("bounded", statement=true(lambda h: True)))
    claim("vacuous", statement=true(lambda h: False))
    claim("partly-vacuous", statement=true(lambda h: h.n > 1))
    Claim("empty", says="").compares("reference", "nothing")(lambda: [])
    Claim("differs", says="").compares("reference", "one")(lambda: [Same("it", 1, 2)])
"""


def test_a_claim_is_no_stronger_than_its_evidence(tmp_path):
    status, claims = audit_claims(tmp_path, CLAIMS, "--max-n", 3)
    assert status == 1
    assert {name: claim["verdict"] for name, claim in claims.items()} == {
        "proved": "proved",
        "false-lemma": "error",
        "false-below": "error",
        "vacuous-lemma": "error",
        "proved-and-refuted": "error",
        "refuted": "refuted",
        "on-refuted": "error",
        "bounded": "bounded",
        "on-bounded": "unknown",
        "vacuous": "error",
        "partly-vacuous": "bounded",
        "empty": "unknown",
        "differs": "error",
    }
    assert claims["proved"]["assumptions"] == ["faith"]
    vacuous = claims["partly-vacuous"]["checks"][0]["vacuous_shapes"]
    assert sorted(vacuous) == [[0, 0, 1], [0, 1, 0], [1, 0, 0]]


def test_premises_need_to_be_met_in_one_layer_only(tmp_path):
    source = """
        def of_length_7(name, given, then):
            claim = Claim(name, says=name)
            statement = lambda h: Implication(given=given(h) & (h.n == 7), then=then(h))
            claim.z3(claim.exhaustive(statement))

        of_length_7("true", lambda h: h.is_perfect(), lambda h: h.condition_1())
        of_length_7("false", lambda h: h.is_perfect(), lambda h: h.n_a == 0)
        of_length_7("never", lambda h: h.has_distance(8), lambda h: False)
    """
    _, claims = audit_claims(tmp_path, source, "--max-n", 7)
    verdicts = {name: claim["verdict"] for name, claim in claims.items()}
    assert verdicts == {"true": "bounded", "false": "refuted", "never": "error"}


def test_large_distances_are_decided_at_the_default_bounds(tmp_path):
    source = """
        @Claim("seven", says="").z3
        def _(h):
            return Implication(given=h.has_distance(7), then=h.condition_1())
    """
    status, claims = audit_claims(tmp_path, source)
    assert (status, claims["seven"]["verdict"]) == (0, "bounded")


def test_no_proof_outranks_a_check_that_did_not_finish(tmp_path):
    source = """
        claim = Claim("x", says="")
        claim.compares("reference", "", whole=True)(lambda: [Same("it", 1, 1)])
        claim.compares("reference", "")(lambda: [])
    """
    assert audit_claims(tmp_path, source)[1]["x"]["verdict"] == "unknown"


def test_a_bounded_check_is_not_finite_evidence(tmp_path):
    source = """
        cited, citing = Claim("cited", says=""), Claim("citing", says="")
        cited.compares("reference", "all cases", whole=True)(lambda: [Same("it", 1, 1)])
        citing.compares("reference", "a few cases")(lambda: [Same("it", 1, 1)])
        citing.rests_on(cited)
    """
    found = [(x["evidence"], x["scope"]) for x in audit_claims(tmp_path, source)[1].values()]
    assert found == [("finite", "all cases"), ("lemmas", "all parameters")]
