"""Ranges whose ends follow from the rule's own text."""

import pytest

from pumprules import InputError
from tests.design.cases import WELL, ruleset, station, varied, written

HOURS = "params: {least: {bands: [{from: 0 h, value: 1 ft}, {from: 4100 h, value: 9 ft}, {above: 4110 h, value: 2 ft}]}}"  # noqa: E501


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("sump.diameter >= 8 ft", "[8, +)"),
        ("sump.diameter > 8 ft", "(8, +)"),
        ("circle_area(sump.diameter) < pi * 1 ft * 2 ft", "(-, 2.828427)"),
        ("7 ft < sump.diameter <= 7.001 ft", "(7, 7.001]"),
        ("sump.diameter == 2 m", "[6.56168, 6.56168]"),
        ("sump.diameter <= 2 ft or sump.diameter >= 40 ft", "(-, 2] [40, +)"),
        ("not (sump.diameter > 20 ft and sump.diameter < 20.01 ft)", "(-, 20] [20.01, +)"),
        # None of the following has its limit among the rule's figures.
        ("abs(sump.diameter / 1 ft - 77.7) <= 0.001", "[77.699, 77.701]"),
        ("abs(1000 ft / sump.diameter - 4) <= 0.0004", "[249.975, 250.025]"),
        ("abs(sump.diameter / 1 ft - 13.3) >= 0.01", "(-, 13.29] [13.31, +)"),
        (
            "sump.diameter / 1 ft >= 41.3 and (sump.diameter / 1 ft) ** 2 <= 41.31 ** 2",
            "[41.3, 41.31]",
        ),
        ("sump.diameter / 1 ft <= 14.1 or sump.diameter / 1 ft >= 14.11", "(-, 14.1] [14.11, +)"),
        ("abs(abs(sump.diameter / 1 ft - 20) - 11) <= 0.01", "[8.99, 9.01] [30.99, 31.01]"),
        ("floor(sump.diameter / 4 ft) == 3", "[12, 16)"),
    ],
)
def test_ranges_of_one_rule(tmp_path, require, expected):
    found = varied(station(), "sump.diameter", ruleset(tmp_path, f"require: '{require}'"))
    assert written(found.feasible) == expected


def test_a_narrow_band_of_a_table_on_an_input_that_is_not_set(tmp_path):
    rule = "require: 'sump.diameter >= lookup(least, operation.annual_hours)'"
    found = varied(station(), "operation.annual_hours", ruleset(tmp_path, rule, more=HOURS))
    assert written(found.feasible) == "(-, 4100) (4110, +)"


def test_a_narrow_target_for_a_level_far_from_the_present_one(tmp_path):
    rule = "require: 'abs(sump.levels.stop - sump.floor_level - 61.3 ft) <= 0.1 in'"
    found = varied(station(), "sump.floor_level", ruleset(tmp_path, rule))
    assert written(found.feasible) == "[42.69167, 42.70833]"


def test_rules_that_conflict_leave_nothing(tmp_path):
    rules = ruleset(tmp_path, "require: sump.diameter > 8 ft", "require: sump.diameter <= 8 ft")
    found = varied(station(), "sump.diameter", rules)
    assert [written(rule.ranges) for rule in found.rules] == ["(8, +)", "(-, 8]"]
    assert found.feasible == ()


def test_a_warning_binds_only_with_fail_on_warning(tmp_path):
    wide = "severity: warning, require: sump.diameter <= 12 ft"
    rules = ruleset(tmp_path, "require: sump.diameter >= 8 ft", wide)
    found = varied(station(), "sump.diameter", rules)
    assert (written(found.feasible), written(found.clear)) == ("[8, +)", "[8, 12]")
    (strict,) = varied(station(), "sump.diameter", rules, "warning").feasible
    assert (strict.high, strict.low_rules, strict.high_rules) == (12, ("own.r1",), ("own.r2",))


def test_an_undetermined_stretch_does_not_pass(tmp_path):
    rule = "require: 'sump.diameter <= 10 ft or sump.hatch.width > 1 ft'"
    found = varied(station(), "sump.diameter", ruleset(tmp_path, rule))
    assert written(found.feasible) == "(-, 10]"
    assert written(found.rules[0].having("undetermined")) == "(10, +)"


def test_a_rule_that_crashes_somewhere_does_not_pass_there(tmp_path):
    rule = "require: 'sqrt((10 ft - sump.diameter) / 1 ft) >= 0'"
    assert (
        written(varied(station(), "sump.diameter", ruleset(tmp_path, rule)).feasible) == "(-, 10]"
    )


def test_a_rule_does_not_bind_outside_its_scope(tmp_path):
    rule = "when: sump.diameter < 9 ft, require: sump.diameter <= 3 ft"
    found = varied(station(), "sump.diameter", ruleset(tmp_path, rule))
    assert written(found.rules[0].having("pass")) == "(-, 3]"
    assert written(found.feasible) == "(-, 3] [9, +)"


def test_a_failure_that_the_input_cannot_touch_is_set_apart(tmp_path):
    rules = ruleset(tmp_path, "require: sump.diameter >= 8 ft", "require: sump.floor_level < 0 ft")
    found = varied(station(), "sump.diameter", rules)
    assert written(found.feasible) == "[8, +)"
    assert [each.rule for each in found.unaffected if each.now == "fail"] == ["own.r2"]


def test_a_failure_that_the_input_eases_but_never_cures_leaves_nothing(tmp_path):
    rules = ruleset(tmp_path, "require: sump.diameter <= -1 ft", "require: sump.diameter <= 5 ft")
    found = varied(station(), "sump.diameter", rules)
    assert (found.feasible, written(found.otherwise)) == ((), "(-, 5]")


def test_counts_have_whole_ends(tmp_path):
    rules = ruleset(tmp_path, "require: '2.5 < installed_count < 23.5'")
    pumps = station(f"{WELL}pumps: [{{id: P, standby: 1}}]\n")
    assert written(varied(pumps, "pumps.P.duty", rules).feasible) == "[2, 22]"


@pytest.mark.parametrize("given", ["", "declared: {reach: 3 m}\n"])
def test_a_declared_input(tmp_path, given):
    inputs = "inputs: {reach: {type: quantity, dimension: length, description: Reach.}}"
    rules = ruleset(tmp_path, "require: declared.reach >= 2.5 * sump.diameter", more=inputs)
    assert written(varied(station(WELL + given), "declared.reach", rules).feasible) == "[15, +)"


def test_one_end_of_a_pair_stops_at_the_other(tmp_path):
    river = station(f"{WELL}discharge: {{level: {{low: 110 ft, high: 120 ft}}}}\n")
    rules = ruleset(tmp_path, "require: discharge.level.low >= 121 ft")
    found = varied(river, "discharge.level.low", rules)
    assert (found.variable.high, found.feasible) == (120, ())


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("sump.flor_level", "floor_level"),
        ("sump.levels", "not a number"),
        ("service", "not a number"),
        ("sump.length", "has a diameter"),
        ("declared.reach", "declares"),
        ("pumps.P9.speed", "P9"),
        ("", "names no field"),
    ],
)
def test_a_path_that_cannot_be_varied(path, words):
    with pytest.raises(InputError, match=words):
        varied(station(), path)


def test_an_input_that_would_add_a_feature_says_so():
    assert "has no siphon" in varied(station(), "discharge.siphon.crest_level").notices[0]
