"""Each status, the margin, and the gate, on rules small enough to follow by hand."""

import pickle

import pytest

import pumprules
from pumprules import InputError, Quantity

STATION = """\
name: Small
service: wastewater
units: US
sump:
  floor_level: 100 ft
  levels:
    stop: 104 ft
pumps:
  - {id: A, stages: 1, motor: {power: 10 hp}}
  - {id: B, motor: {power: 25 hp}}
"""
DEPTH = "let: {depth: sump.levels.stop - sump.floor_level}, require: depth"
PASSES, FAILS = f"{DEPTH} >= 3 ft", f"{DEPTH} >= 6 ft"
LACKS, CRASHES = "require: sump.levels.alarm > 0", "require: 1 / (2 - 2) > 0"


@pytest.fixture
def run(tmp_path):
    def check(*rules, station=STATION, **options):
        lines = [f"  - {{id: r{i}, title: T, cite: 4.10, {rule}}}" for i, rule in enumerate(rules)]
        head = "id: own\ntitle: Own\nsource: {title: Standard, edition: 2026}\nrules:\n"
        (tmp_path / "rules.yaml").write_text(head + "\n".join(lines), encoding="utf-8")
        (tmp_path / "station.yaml").write_text(station, encoding="utf-8")
        found = pumprules.check(tmp_path / "station.yaml", tmp_path / "rules.yaml", **options)
        return found, [result for result in found.results if result.rule.startswith("own.")]

    return check


def test_a_failure_has_its_numbers_clause_line_and_working(run):
    _, (result,) = run(FAILS)
    assert (result.value, result.limit) == (Quantity(4, "ft"), Quantity(6, "ft"))
    assert result.margin == Quantity(-2, "ft")
    assert str(result.citation) == "Standard (2026), 4.10"
    assert result.location.line == 7
    steps = [(str(s.name), s.origin, s.location and s.location.line) for s in result.working.steps]
    assert [step[1:] for step in steps] == [("given", 7), ("given", 5), ("calculated", None)]
    assert str(result.working.steps[-1].substituted) == "104 ft − 100 ft"


@pytest.mark.parametrize(("relation", "status"), [(">=", "pass"), (">", "fail")])
def test_at_the_limit(run, relation, status):
    _, (result,) = run(f"{DEPTH} {relation} 1.2192 m")
    assert (result.status, result.margin.value) == (status, 0)


def test_a_near_miss_shows_enough_digits(run):
    _, (result,) = run(f"{DEPTH} >= 4.00002 ft")
    assert "4.00002 ft" in result.message


def test_one_result_for_each_subject(run):
    _, results = run("for_each: pump, require: pump.motor.power <= 20 hp")
    assert {r.subject: r.status for r in results} == {"pumps.A": "pass", "pumps.B": "fail"}


def test_a_default_is_listed_only_where_it_was_used(run):
    _, results = run("for_each: pump, require: pump.stages >= 1")
    assert {r.subject: bool(r.assumptions) for r in results} == {"pumps.A": False, "pumps.B": True}


def test_a_yes_or_no_rule_has_no_numbers(run):
    _, (result,) = run('require: service == "stormwater"')
    assert (result.status, result.value, result.limit, result.margin) == ("fail", None, None, None)


def test_data_missing_only_for_the_scope_is_undetermined(run):
    _, (result,) = run(f"when: operation.annual_hours > 100 h, {LACKS}")
    assert result.status == "undetermined"
    assert result.missing == ("operation.annual_hours", "sump.levels.alarm")


def test_a_rule_on_pumps_is_undetermined_without_any(run):
    rule = "for_each: pump, require: not has(pump.variable_speed)"
    _, (result,) = run(rule, station="name: Bare\nservice: wastewater")
    assert (result.status, result.missing) == ("undetermined", ("pumps",))


@pytest.mark.parametrize(
    "rule",
    [
        "require: all(p.diameter > 4 in for p in discharge.main)",
        "for_each: pipe in discharge.main, require: pipe.diameter > 4 in",
        f'when: service == "irrigation", {PASSES}',
    ],
)
def test_nothing_to_judge_is_not_a_pass(run, rule):
    found, (result,) = run(rule, allow_incomplete=True)
    assert (result.status, found.gate) == ("not_applicable", "incomplete")


def test_a_crash_blocks_the_gate_while_the_others_run(run):
    found, results = run(f"severity: info, {CRASHES}", PASSES, FAILS, allow_incomplete=True)
    assert [result.status for result in results] == ["error", "fail", "pass"]
    assert found.gate == "error"


@pytest.mark.parametrize(
    ("rules", "options", "gate"),
    [
        ([PASSES], {}, "pass"),
        ([PASSES, FAILS, LACKS], {}, "fail"),
        ([PASSES, LACKS], {}, "incomplete"),
        ([PASSES, "review: Look."], {}, "incomplete"),
        ([PASSES, LACKS, "review: Look."], {"allow_incomplete": True}, "pass"),
        ([FAILS], {"allow_incomplete": True}, "fail"),
        ([LACKS], {"allow_incomplete": True}, "incomplete"),
        ([f"severity: warning, {LACKS}"], {}, "incomplete"),
        ([PASSES, f"severity: warning, {FAILS}"], {}, "pass"),
        ([PASSES, f"severity: warning, {FAILS}"], {"fail_on": "warning"}, "fail"),
        ([PASSES, f"severity: info, {LACKS}"], {"fail_on": "warning"}, "pass"),
        ([PASSES, f"severity: info, {LACKS}"], {"fail_on": "info"}, "incomplete"),
    ],
)
def test_gate(run, rules, options, gate):
    assert run(*rules, **options)[0].gate == gate


def attesting(*entries):
    lines = [f"  - {{{e}, by: Design lead, date: 2026-03-01, reference: M-1}}" for e in entries]
    return STATION + "attestations:\n" + "\n".join(lines)


def test_an_attestation_settles_a_review_and_nothing_else(run):
    station = attesting("rule: own.r0", "rule: own.r1", "rule: own.r2")
    _, results = run("review: Look.", FAILS, LACKS, station=station)
    assert [result.status for result in results] == ["fail", "undetermined", "attested"]
    assert results[-1].attestation.reference == "M-1"


def test_each_item_needs_its_own_attestation(run):
    station = attesting("rule: own.r0", "rule: own.r0, item: b")
    _, results = run("review: Look., items: {a: One., b: Two.}", station=station)
    assert {r.subject: r.status for r in results} == {"items.a": "review", "items.b": "attested"}


def test_missing_fields_are_ranked_by_the_checks_that_wait(run):
    found, _ = run(LACKS, "require: site.altitude > 0", "require: site.altitude < 1 m")
    assert found.missing() == [("site.altitude", 2), ("sump.levels.alarm", 1)]


def test_every_fault_of_a_ruleset_is_reported_with_its_line(run):
    with pytest.raises(InputError) as caught:
        run("require: sump.flor_level > 0", PASSES, "require: sump.diameter > 1 gpm")
    assert [problem.location.line for problem in caught.value.problems] == [5, 7]


def test_results_cross_a_process_boundary_with_their_working(run):
    found, (result,) = run(FAILS)
    assert pickle.loads(pickle.dumps(found)).results[0].working == result.working
