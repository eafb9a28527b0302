import pytest

from tests.calculations.studies import assumed, missing, names, simple, study_of, value

RANGE = {"discharge.level": {"low": "10 m", "high": "16 m"}, "sump.levels.start": "1 m"}


@pytest.mark.parametrize(
    ("changes", "heads"),
    [
        ({}, [16, 9, 10]),
        ({"sump.levels.maximum": "3 m"}, [16, 7, 10]),
        ({"sump.levels.start": None}, [16, 10, 10]),
        ({"discharge.outlet_level": "12 m"}, [16, 11, 12]),
        ({"discharge.siphon.seal_level": "13 m"}, [16, 12, 13]),
        ({"discharge.pressure": "49.03325 kPa", "fluid.specific_gravity": "1"}, [21, 14, 15]),
        ({"conditions": [{"name": "x", "discharge_level": "20 m"}]}, [20, 9, 10, 20]),
    ],
)
def test_static_heads(changes, heads):
    conditions = value(simple(RANGE | changes), "operating_conditions")
    assert [condition.need("static_head") for condition in conditions] == pytest.approx(heads)


def test_a_condition_without_a_discharge_level_is_never_dropped():
    study = simple(RANGE | {"conditions": [{"name": "x"}], "discharge.outlet_level": "5 m"})
    for path in ("lowest_tailwater", "highest_discharge_level", "pumps.P.max_flow"):
        assert missing(study, path) == {"conditions.x.discharge_level"}


def test_a_bare_condition_takes_the_only_discharge_level_and_the_stop_level():
    study = simple({"conditions": [{"name": "x"}]})
    assert value(study, "operating_conditions.x.static_head") == 16
    assert "stop level" in assumed(study, "operating_conditions.x.static_head")
    assert value(study, "operating_conditions.x.pipe_age") == "aged"


def test_an_outlet_alone_is_a_free_outlet():
    study = simple({"discharge.level": None, "discharge.outlet_level": "7 m"})
    assert value(study, "high_head.static_head") == 7
    assert "free" in assumed(study, "high_head.static_head")


@pytest.mark.parametrize(("brief", "sustained"), [("yes", 2), ("no", -1)])
def test_lowest_levels(brief, sustained):
    low = {"name": "x", "sump_level": "-1 m", "brief": brief}
    study = simple({"sump.levels.lowest_sustained": "2 m", "conditions": [low]})
    assert [value(study, "lowest_sustained_level"), value(study, "lowest_level")] == [sustained, -1]


def test_a_brief_stop_level_still_leaves_a_sustained_suction_condition():
    conditions = value(simple({"sump.levels.lowest_sustained": "2 m"}), "operating_conditions")
    lasting = {c.name: c.need("sump_level") for c in conditions if c.need("sustained")}
    assert lasting == {"high sustained head": 2, "low sustained suction": 2}


def test_only_a_siphon_is_primed_and_only_briefly():
    assert names(simple(), "priming_conditions") == names(simple(), "pumps.P.priming_points") == []
    assert not value(study_of("levee-vertical"), "pumps.P1.priming_points.priming.sustained")
