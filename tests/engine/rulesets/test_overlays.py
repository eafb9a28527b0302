"""Inheriting rules, and amending them."""

import pytest

from pumprules import InputError, check, load_ruleset, shipped
from tests.engine.agency import DEPTH, Agency, change, refused, run, run_json


@pytest.fixture
def agency(tmp_path):
    return Agency(tmp_path)


def limit(feet):
    return change(params={"min_depth": f"{feet} ft"})


def test_each_layer_keeps_the_changes_of_those_below(agency):
    base = agency.base()
    agency.ruleset("layer0", "base", overrides=limit(4))
    for n in range(1, 30):
        agency.ruleset(f"layer{n}", f"layer{n - 1}")
    top = agency.ruleset("top", "layer29", overrides=change(severity="warning"))
    result = agency.result(top)
    assert (result.status, result.severity) == ("pass", "warning")
    assert result.limit.value == pytest.approx(4)
    assert [each.ruleset for each in result.amendments] == ["layer0", "top"]
    assert agency.result(base).status == "fail"


def test_a_result_cites_the_base_clause_and_the_amendment(agency):
    agency.base()
    top = agency.ruleset("top", "base", overrides=limit(7))
    shown = " ".join(run("check", agency.station(), "-r", top).output.split())
    assert "base standard, 1.10" in shown
    assert "top standard, 9.1" in shown
    assert agency.result(top).amendments[0].reason == "Local practice."


def test_rules_shows_where_each_value_came_from(agency):
    agency.base(
        params={"min_depth": "6 ft", "max_depth": "9 ft"}, require="min_depth <= depth <= max_depth"
    )
    top = agency.ruleset("top", "base", overrides=limit(7))
    (rule,) = run_json("rules", "-r", top)["rules"]
    origins = {name: (each["value"], each["ruleset"]) for name, each in rule["params"].items()}
    assert origins == {"min_depth": ("7 ft", "top"), "max_depth": ("9 ft", "base")}
    assert "min_depth = 7 ft  (from top)" in run("rules", "-r", top).output


def test_a_new_scope_replaces_the_old(agency):
    agency.base(when='service == "irrigation"')
    assert agency.result(agency.ruleset("same", "base")).status == "not_applicable"
    top = agency.ruleset("top", "base", overrides=change(when='service == "wastewater"'))
    assert agency.result(top).status == "fail"


def test_a_disabled_rule_is_shown_with_its_reason_and_is_no_pass(agency):
    agency.base()
    top = agency.ruleset("top", "base", overrides=change(disabled=True))
    assert agency.result(top).message == "Disabled by top: Local practice."
    assert check(agency.station(), top, allow_incomplete=True).gate == "incomplete"
    assert (
        agency.result(agency.ruleset("on", "top", overrides=change(disabled=False))).status
        == "fail"
    )


def test_an_overlay_adds_rules_and_picks_among_the_inherited(agency):
    agency.ruleset("base", rules=[DEPTH, {**DEPTH, "id": "other"}])
    top = agency.ruleset("top", {"ruleset": "base.yaml", "rules": ["other"]}, rules=[DEPTH])
    assert load_ruleset(top).rule_ids == ("base.other", "top.depth")


def test_a_picked_name_must_mean_one_rule(agency):
    agency.base()
    agency.ruleset("both", "base", rules=[DEPTH])
    top = agency.ruleset("top", {"ruleset": "both.yaml", "rules": ["depth"]})
    assert "Write base.depth or both.depth." in refused(top)
    top = agency.ruleset("top", {"ruleset": "base.yaml", "rules": ["dept"]})
    assert "Did you mean 'depth'?" in refused(top)


@pytest.mark.parametrize(
    ("overrides", "said"),
    [
        ({"base.dept": {"reason": "x", "disabled": True}}, "Did you mean 'base.depth'?"),
        (change(params={"min_dept": "1 ft"}), "no parameter 'min_dept'"),
        (change(params={"min_depth": "1 gpm"}), "Parameter min_depth"),
        (change(params={"min_depth": "1"}), "Parameter min_depth"),
        (change(params={"min_depth": ["1 ft"]}), "of another kind"),
        (change(), "changes nothing"),
        (change(severity="info", cite=""), "cites no clause"),
        (change(disabled=True, reason=" "), "gives no reason"),
        ({"base.depth": {"disabled": True}}, "reason"),
        (change(when='service == "sewage"'), "sewage"),
    ],
)
def test_a_faulty_override_is_refused_at_load(agency, overrides, said):
    agency.base()
    assert said in refused(agency.ruleset("top", "base", overrides=overrides))


def test_a_shared_parameter_that_the_rule_ignores_cannot_be_overridden(agency):
    agency.ruleset("base", params={"spare": "1 ft"}, rules=[DEPTH])
    top = agency.ruleset("top", "base", overrides=change(params={"spare": "2 ft"}))
    assert "does not use the parameter 'spare'" in refused(top)


def test_a_misspelt_word_in_a_parameter_cannot_switch_a_rule_off(agency):
    agency.base(params={"min_depth": "6 ft", "covered": ["wastewater"]}, when="service in covered")
    top = agency.ruleset("top", "base", overrides=change(params={"covered": ["wastwater"]}))
    assert "wastwater" in refused(top)


def test_a_circle_is_refused(agency):
    agency.ruleset("b", "a")
    assert "a.yaml → b.yaml → a.yaml" in refused(agency.ruleset("a", "b"))
    assert "circle" in refused(agency.ruleset("c", "c"))


def diamond(agency, left, right, **keys):
    agency.base()
    agency.ruleset("left", "base", overrides=left)
    agency.ruleset("right", "base", overrides=right)
    return [
        agency.ruleset("top", "left", "right", **keys),
        agency.ruleset("mirror", "right", "left", **keys),
    ]


@pytest.mark.parametrize("right", [{}, limit(7), change(severity="error")])
def test_a_diamond_that_agrees_gives_one_rule(agency, right):
    for top in diamond(agency, limit(7), right):
        assert agency.result(top).limit.value == pytest.approx(7)


def test_a_diamond_that_disagrees_must_be_settled(agency):
    for top in diamond(agency, limit(7), limit(4)):
        assert "disagree on params.min_depth of base.depth" in refused(top)
    for top in diamond(agency, limit(7), limit(4), overrides=limit(8)):
        assert agency.result(top).limit.value == pytest.approx(8)


def test_one_side_of_a_diamond_cannot_disable_what_the_other_tightens(agency):
    sides = limit(7), change(disabled=True)
    for top in diamond(agency, *sides):
        assert "right disables base.depth, but left amends it" in refused(top)
    for top in diamond(agency, *sides, overrides=change(disabled=False)):
        assert agency.result(top).limit.value == pytest.approx(7)


def test_a_later_layer_wins_over_its_own_base_in_either_order(agency):
    agency.base()
    agency.ruleset("early", "base", overrides=limit(7))
    agency.ruleset("late", "early", overrides=limit(8))
    for order in (("early", "late"), ("late", "early")):
        assert agency.result(agency.ruleset("top", *order)).limit.value == pytest.approx(8)


def test_a_lax_overlay_does_not_hide_its_base_when_both_run(agency):
    base = agency.base()
    lax = agency.ruleset("lax", "base", overrides=limit(4))
    assert check(agency.station(), lax).gate == "pass"
    assert {check(agency.station(), pair).gate for pair in ([base, lax], [lax, base])} == {"fail"}


@pytest.mark.parametrize("name", ["depth", "min_depth", "lowest_level"])
def test_an_overlays_names_cannot_change_an_inherited_formula(agency, name):
    agency.base(let={"depth": "lowest_level - sump.floor_level"})
    names = {"params": {name: "999 ft"}}
    assert agency.result(agency.ruleset("top", "base", **names)).status == "fail"
    top = agency.ruleset("top", "base", overrides=change(when="true"), **names)
    assert f"'{name}' already means something to base.depth" in refused(top)


def test_an_overlay_may_include_the_same_definitions_as_its_base(agency):
    (agency.folder / "common.yaml").write_text("definitions: {always: 'true'}", "utf-8")
    agency.ruleset("base", include=["common.yaml"], rules=[DEPTH])
    top = agency.ruleset("top", "base", include=["common.yaml"], overrides=change(when="always"))
    assert agency.result(top).status == "fail"


def test_a_file_cannot_pose_as_another_ruleset(agency):
    copy = agency.ruleset("texas", rules=[DEPTH])
    assert load_ruleset(copy).rule_ids == (f"texas.{DEPTH['id']}",)
    station = agency.folder / "submittal.yaml"
    station.write_text(f"name: Submittal\nrulesets: [{copy.name}]\n", encoding="utf-8")
    with pytest.raises(InputError, match="belongs to an installed ruleset"):
        check(station)
    with pytest.raises(InputError, match="Two different rulesets"):
        check(station, agency.ruleset("consistency", rules=[DEPTH]))
    agency.base()
    assert "Two different rulesets" in refused(agency.ruleset("twin", "base", id="base"))


def test_an_overlay_of_a_partial_ruleset_still_says_so(agency):
    top = agency.ruleset("top", {"ruleset": "texas"})
    shown = run("check", shipped.STATIONS / "municipal-lift-station.yaml", "-r", top)
    assert shown.exit_code == 0
    assert "a pass is not full compliance" in " ".join(shown.output.split())
