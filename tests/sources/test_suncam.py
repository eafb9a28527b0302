"""The course's worked problems. Its system heads and half-speed point are in tests/calculations."""

import pytest

from pumprules import check
from tests.calculations.studies import study_of, value


def results(changes=None, station="irrigation-complete"):
    found = check(study_of(station, changes).station, "suncam").results
    own = (each for each in found if each.rule.startswith("suncam."))
    return {(each.rule.removeprefix("suncam."), each.subject): each for each in own}


def group(name, duty, standby, least):
    drive = {"min_flow": f"{least} gpm"}
    return {
        "id": name,
        "type": "vertical",
        "duty": duty,
        "standby": standby,
        "variable_speed": drive,
    }


@pytest.mark.parametrize(
    ("pumps", "status", "least"),
    [
        ([group("100 hp", 1, 1, 1100)], "fail", 1100),
        ([group("50 hp", 2, 1, 800)], "fail", 800),
        ([group("30 hp", 3, 1, 700)], "pass", 700),
        # The course gives no least flow for the larger pumps; any above 600 gpm will do.
        ([group("40 hp", 2, 1, 900), group("20 hp", 1, 0, 600)], "pass", 600),
    ],
)
def test_problem_2_two_alternatives_miss_the_minimum_flow(pumps, status, least):
    changes = {"pumps": pumps, "demand": {"minimum": "750 gpm", "peak": "1940 gpm"}}
    result = results(changes, "irrigation")["minimum-flow", "station"]
    assert (result.status, result.value.value) == (status, pytest.approx(least))


def test_table_6():
    # Two feet of minor loss: 1,000 gpm in a 6 in bore has a velocity head of 2.001 ft.
    suction = {"length": "0 ft", "diameter": "6 in", "fittings": [{"k": "1"}]}
    changes = {"service": "wastewater", "pumps.P.curve": None, "pumps.P.suction": [suction]}
    result = results({**changes, "pumps.P.rated.npshr": "20 ft"})["npsh-margin", "pumps.P"]
    assert (result.status, result.value.value) == ("pass", pytest.approx(26.0, abs=0.005))


@pytest.mark.parametrize(("level", "head"), [("25.0 ft", 56.6), ("12.0 ft", 56.6 - 13)])
def test_problem_3_is_solved_for_el_25_not_12(level, head):
    study = study_of("irrigation", {"discharge.level": level})
    assert value(study, "high_head.total_head", "ft") == pytest.approx(head, abs=0.05)


def test_problem_5_speed_range():
    # The illustrative curve was drawn to these figures, so this checks the example and the solver.
    study = study_of("irrigation-complete")
    assert value(study, "pumps.P.speed_for_minimum_flow") == pytest.approx(0.63, abs=0.001)
    assert 0.50 < value(study, "pumps.P.no_flow_speed") < 0.63


def test_problem_6_motor():
    curve = [["flow (gpm)", "head (ft)", "power (hp)"], [0, 70, 6], [500, 52, 9], [750, 30, 10.9]]
    changes = {
        "pumps.P.curve": curve,
        "pumps.P.allowable_range": None,
        "pumps.P.motor": {"power": "15 hp", "efficiency": "90 %", "sizing_factor": "1.15"},
    }
    result = results(changes)["motor-size", "pumps.P"]
    assert (result.status, result.limit.value) == ("pass", pytest.approx(13.93, abs=0.005))
    size = value(study_of("irrigation-complete", changes), "pumps.P.factored_motor_size", "hp")
    assert size == pytest.approx(15)


def test_completed_station_leaves_only_the_reviews():
    waiting = {rule: r.status for (rule, _), r in results().items() if r.status != "pass"}
    assert waiting == {"curve-steepness": "review", "levels-documented": "review"}


def test_mixed_station_gets_intake_rules_for_its_vertical_pumps_only():
    pumps = [{"id": "V", "type": "vertical"}, {"id": "S", "type": "submersible"}]
    found = results({"pumps": pumps}, "irrigation")
    assert found["submergence", "pumps.V"].status == "undetermined"
    assert found["submergence", "pumps.S"].status == "not_applicable"
    assert found["npsh-margin", "pumps.S"].status == "undetermined"
