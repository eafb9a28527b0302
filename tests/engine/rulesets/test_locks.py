"""A locked rule can be tightened, and nothing else."""

import pytest

from tests.engine.agency import DEPTH, Agency, change, refused


@pytest.fixture
def agency(tmp_path):
    return Agency(tmp_path)


def overlay(agency, value, name="top", base="base"):
    return agency.ruleset(name, base, overrides=change(params={"min_depth": value}))


@pytest.mark.parametrize(
    ("require", "tighter", "laxer"),
    [
        ("depth >= min_depth", "7 ft", "5 ft"),
        ("min_depth < depth", "2 m", "1.8 m"),
        ("depth <= min_depth", "4 ft", "7 ft"),
        ("not depth < min_depth", "7 ft", "5 ft"),
        ("depth - min_depth >= 0 ft", "7 ft", "5 ft"),
        ("depth + min_depth >= 20 ft", "5 ft", "7 ft"),
        ("-min_depth >= -depth", "7 ft", "5 ft"),
        ("min_depth <= depth <= 30 ft", "7 ft", "5 ft"),
        ("depth >= max(min_depth, 1 ft) or depth < 0 ft", "7 ft", "5 ft"),
        ("depth >= (min_depth if depth > 1 ft else 2 ft)", "7 ft", "5 ft"),
    ],
)
def test_the_stricter_way_is_read_from_the_rule(agency, require, tighter, laxer):
    agency.base(locked=True, require=require)
    assert agency.result(overlay(agency, tighter)).status == "fail"
    assert f"may not relax min_depth from 6 ft to {laxer}" in refused(overlay(agency, laxer))


def test_the_same_limit_in_other_units_is_allowed(agency):
    agency.base(locked=True)
    assert agency.result(overlay(agency, "72 in")).status == "fail"


@pytest.mark.parametrize(
    "keys",
    [
        {"require": "depth == min_depth"},
        {"require": "min_depth <= depth <= min_depth + 1 ft"},
        {"require": "depth >= 1 * min_depth"},
        {"require": "depth >= 9 ft if depth > min_depth else true"},
        {"when": "min_depth < 7 ft"},
        {"let": {**DEPTH["let"], "small": "min_depth < 7 ft"}, "when": "small"},
        {"severity_when": {"info": "min_depth > 6 ft"}},
        {"review": "Look.", "review_when": "min_depth > 6 ft"},
    ],
)
@pytest.mark.parametrize("value", ["5 ft", "7 ft"])
def test_a_limit_that_could_cut_both_ways_cannot_change(agency, keys, value):
    agency.base(locked=True, **keys)
    assert "does not say which way is stricter" in refused(overlay(agency, value))


def test_only_the_base_says_which_way_is_stricter(agency):
    params = {"min_depth": {"value": "6 ft", "stricter": "higher"}}
    agency.base(locked=True, params=params, require="depth >= 1 * min_depth")
    agency.ruleset(
        "mid",
        "base",
        overrides=change(params={"min_depth": {"value": "8 ft", "stricter": "lower"}}),
    )
    assert agency.result(agency.folder / "mid.yaml").limit.value == pytest.approx(8)
    assert "may not relax" in refused(overlay(agency, "7 ft", base="mid"))


@pytest.mark.parametrize(
    ("overrides", "said"),
    [
        (change(disabled=True), "disable it"),
        (change(severity="warning"), "lower its severity"),
        (change(when="false"), "change its scope"),
        (change(params={"min_depth": {"dimension": "length"}}), "relax min_depth"),
    ],
)
@pytest.mark.parametrize("through", ["base", "mid"])
def test_every_other_way_out_is_shut_at_any_depth(agency, overrides, said, through):
    agency.base(locked=True)
    agency.ruleset("mid", "base")
    top = agency.ruleset("top", through, overrides=overrides)
    assert f"base.depth is locked: an overlay may not {said}" in refused(top)


@pytest.mark.parametrize(
    ("taken", "said"), [({"rules": ["other"]}, "leave it out"), ({"when": "false"}, "its scope")]
)
def test_extends_cannot_drop_or_narrow_it(agency, taken, said):
    agency.ruleset("base", rules=[{**DEPTH, "locked": True}, {**DEPTH, "id": "other"}])
    assert said in refused(agency.ruleset("top", {"ruleset": "base.yaml", **taken}))


def test_restating_its_scope_does_not_let_an_overlay_redefine_a_calculation(agency):
    agency.base(locked=True, when="true", let={"depth": "lowest_level - sump.floor_level"})
    names = {"lowest_level": "999 ft"}
    top = agency.ruleset("top", "base", definitions=names, overrides=change(when="true"))
    assert "'lowest_level' already means something" in refused(top)


def test_a_severity_can_rise_but_not_replace_a_graver_conditional_one(agency):
    agency.base(locked=True, severity="warning", severity_when={"error": "depth < 1 ft"})
    top = agency.ruleset("top", "base", overrides=change(severity="error"))
    assert agency.result(top).severity == "error"
    assert "lower" in refused(agency.ruleset("top", "base", overrides=change(severity="warning")))


def test_a_diamond_is_settled_no_laxer_than_its_stricter_side(agency):
    agency.base(locked=True)
    overlay(agency, "7 ft", "left")
    overlay(agency, "9 ft", "right")
    top = agency.ruleset("top", "left", "right", overrides=change(params={"min_depth": "8 ft"}))
    assert "from 9 ft to 8 ft" in refused(top)


def test_a_limit_left_unset_can_be_set_once_and_then_only_tightened(agency):
    agency.base(locked=True, params={"min_depth": {"dimension": "length"}})
    assert agency.result(overlay(agency, "4 ft", "mid")).status == "pass"
    assert "may not relax" in refused(overlay(agency, "3 ft", base="mid"))


def bands(*rows):
    return {"bands": [{edge: f"{hours} h", "value": f"{feet} ft"} for edge, hours, feet in rows]}


@pytest.mark.parametrize(
    "laxer",
    [
        bands(("from", 10, 4), ("from", 100, 5)),
        bands(("from", 10, 4), ("from", 101, 6)),
        bands(("from", 10, 4), ("above", 100, 6)),
        bands(("from", 10, 4), ("from", 100, 6), ("above", 5000, 1)),
        bands(("from", 10, 4), ("from", 100, 6), ("above", 200, 1), ("from", 200.0001, 6)),
        bands(("from", 0, 0), ("from", 10, 4), ("from", 100, 6)),
        bands(("from", 100, 6)),
    ],
)
def test_bands_must_be_no_laxer_anywhere(agency, laxer):
    agency.base(
        locked=True,
        params={"min_depth": bands(("from", 10, 4), ("from", 100, 6))},
        require="depth >= lookup(min_depth, operation.annual_hours)",
    )
    tighter = overlay(agency, bands(("from", 10, 4), ("from", 50, 7)))
    assert agency.result(tighter).limit.value == pytest.approx(7)
    assert "may not relax" in refused(overlay(agency, laxer))


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ({"wastewater": "5 ft"}, "may not relax"),
        ({"stormwater": "9 ft"}, "may not relax"),
        ({"wastewater": "6 ft", "stormwater": "0 ft"}, "may not relax"),
        ({"WASTEWATER": "0 ft", "wastewater": "6 ft"}, "differ only in case"),
    ],
)
def test_a_table_must_be_no_laxer_in_any_row(agency, table, said):
    params = {"min_depth": {"table": {"wastewater": "6 ft"}}}
    agency.base(locked=True, params=params, require="depth >= lookup(min_depth, service)")
    tighter = overlay(agency, {"table": {"wastewater": "7 ft"}})
    assert agency.result(tighter).limit.value == pytest.approx(7)
    assert said in refused(overlay(agency, {"table": table}))
