import copy

import pytest
from pytest import approx

from pumprules.errors import InputError
from pumprules.readers.station import edited, station_from
from tests.model.stations import document


def changed(changes, name="levee-vertical"):
    return station_from(edited(document(name), changes))


def test_values_are_set_and_the_original_is_untouched():
    original = document("levee-vertical")
    data, marks = copy.deepcopy(original.data), dict(original.marks)
    after = edited(original, {"discharge.siphon.seal_level": "316 ft", "pumps.P1.branch": None})
    assert after.data["discharge"]["siphon"]["seal_level"] == "316 ft"
    assert "branch" not in after.data["pumps"][0]
    assert (original.data, original.marks) == (data, marks)
    assert after.sha256 != original.sha256


def test_sections_are_created_and_values_become_text():
    pump = changed({"pumps.P1.inlet.level": "100 ft", "pumps.P1.grinder": True}).pumps[0]
    assert (pump.inlet.level, pump.grinder) == (approx(30.48), True)
    assert changed({"declared.fence.strands": 3}).declared == {"fence": {"strands": "3"}}


def test_removing_what_is_absent_creates_nothing():
    assert changed({"pumps.P1.variable_speed.minimum": None}).pumps[0].variable_speed is None


def test_a_new_name_appends_an_entry():
    station = changed(
        {
            "pumps.No. 2.motor.power": "5 kW",
            "conditions.storm": {"sump_level": "96 m"},
            "stated.pumps.P1.rated.head.value": "20 ft",
            "discharge.main.1.length": "3 m",
        }
    )
    assert (station.pumps[1].id, station.pumps[1].motor.power) == ("No. 2", 5000)
    assert (station.conditions[2].name, station.conditions[2].sump_level) == ("storm", 96)
    assert station.stated[0].quantity == "pumps.P1.rated.head"
    assert (station.discharge.main[0].name, station.discharge.main[0].length) == (None, 3)


def test_a_replaced_entry_keeps_its_name():
    [pump] = changed({"pumps.P": {"type": "dry_pit"}}, "lift-station").pumps
    assert (pump.id, pump.type, pump.curve) == ("P", "dry_pit", None)


def test_later_entries_keep_their_lines_when_one_is_removed():
    station = changed({"conditions.design flood": None})
    assert [condition.name for condition in station.conditions] == ["low river"]
    was = document("levee-vertical").locate(("conditions", 1, "flow"))
    assert station.source.locate(("conditions", 0, "flow")) == was


def test_one_end_of_a_single_level_can_be_moved():
    level = changed({"discharge.level.high": "61 m"}, "water-supply").discharge.level
    assert (level.low, level.high) == (59, 61)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"sump.levels.stpo": None}, "'stop'"),
        ({"pumps.P1.sped": "1 rpm"}, "'speed'"),
        ({"pumps.P2.sped": "1 rpm"}, "'speed'"),
        ({"conditions.design flod": None}, "'design flood'"),
        ({"sump.levels.stop": "314"}, "no unit"),
    ],
)
def test_a_wrong_path_or_value_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        changed(changes)
