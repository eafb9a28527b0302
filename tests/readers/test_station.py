import datetime
import hashlib
import pickle
from dataclasses import replace

import pytest
from pydantic import ValidationError
from pytest import approx

from pumprules.errors import InputError
from pumprules.readers.station import edited, station_from
from tests.model.stations import FOLDER, ORIGINALS, document, every_field, example, load, problems

GPM = 6.30901964e-5


def test_levee_vertical():
    station = example("levee-vertical")
    pump = station.pumps[0]
    assert station.discharge.siphon.crest_level == approx(104.8512)
    assert station.discharge.siphon.seal_level is None
    assert station.fluid.temperature == approx(299.81667)
    assert station.operation.annual_hours == 1_260_000
    assert pump.speed == approx(9.7)
    assert pump.impeller.diameter == approx(0.70358)
    assert pump.curve.head[0] == approx((7000 * GPM, 11.82624))
    assert pump.curve.power[3] == approx((10_000 * GPM, 44_741.99))
    assert pump.branch[0].roughness.aged == pump.branch[0].roughness.new == approx(1.524e-5)
    assert station.conditions[0].flow == approx(29_000 * GPM)


def test_levee_submersible():
    pump = example("levee-submersible").pumps[0]
    assert (pump.type, pump.duty, pump.standby) == ("submersible_propeller", 1, 0)
    assert (pump.mass, pump.height, pump.bay_width) == approx((5533.827, 3.429, 2.4384))
    assert (pump.motor.power, pump.branch[0].length) == (355_000, 0)


def test_irrigation():
    station = example("irrigation")
    assert station.pumps[0].variable_speed.minimum == approx(0.63)
    assert station.discharge.level.low == station.discharge.level.high == approx(7.62)
    assert [fitting.count for fitting in station.discharge.main[0].fittings] == [1, 1, 2, 2, 1]


def test_lift_station():
    station = example("lift-station")
    curve, main = station.pumps[0].curve, station.discharge.main[0]
    assert station.rulesets == ("jensen", "wwoa")
    assert station.sump.diameter == approx(1.8288)
    assert (len(curve.head), len(curve.npshr)) == (6, 5)
    assert curve.efficiency[3] == approx((120 * GPM, 0.53))
    assert (main.hazen_williams_c.aged, main.hazen_williams_c.new) == (135, 145)


def test_water_supply():
    station = example("water-supply")
    transformer = station.electrical.transformer
    assert station.demand.daily == approx(116_000 / 86_400)
    assert (transformer.rating, transformer.impedance) == approx((2e6, 0.0625))
    assert station.electrical.auxiliary_load == 0
    assert station.pumps[0].motor.voltage == approx(3300)
    assert station.discharge.main[1].minor_loss_allowance == approx(0.1)


def test_the_source_gives_lines_and_digests_and_survives_pickling():
    path = FOLDER / "levee-vertical.yaml"
    original = example("levee-vertical")
    station = pickle.loads(pickle.dumps(original))
    lines = path.read_text(encoding="utf-8").splitlines()
    siphon = ("discharge", "siphon")
    assert station == original
    assert "crest_level:" in lines[station.source.locate((*siphon, "crest_level")).line - 1]
    assert lines[station.source.locate((*siphon, "seal_level")).line - 1] == "  siphon:"
    assert station.source.digests == {str(path): hashlib.sha256(path.read_bytes()).hexdigest()}
    assert station.source.decimal_mark == "."


def test_a_station_is_frozen():
    with pytest.raises(ValidationError):
        example("irrigation").sump.levels.stop = 0.0


def test_what_is_not_given_is_unknown():
    station = load("name: Early design\nservice: wastewater\nsump:\npumps: []")
    assert (station.sump, station.pumps, station.electrical) == (None, None, None)
    assert (station.conditions, station.rulesets) == ((), ())
    nameless = load("format: 1", "jobs/Mill Road.yaml")
    assert (nameless.name, nameless.service, nameless.units) == ("Mill Road", None, "SI")


@pytest.mark.parametrize("name", ORIGINALS)
def test_display_units_follow_the_file_when_not_given(name):
    assert station_from(edited(document(name), {"units": None})).units == example(name).units


def test_words_are_read_leniently_and_names_stay_text():
    station = load("""
        service: Flood-Control
        units: us
        revision: 1.10
        pumps:
          - {id: 010, type: Dry Pit, grinder: Yes, formed_intake: yes, variable_speed: no}
          - {id: off, motor: {enclosure: IP 55}, branch: [{material: Ductile iron, schedule: 80}]}
        attestations: [{rule: a.b, by: Reviewer, date: 2026-06-30, reference: M-101}]
        declared: {fence_height: 6 ft}
    """)
    first, second = station.pumps
    assert (station.service, station.units, station.revision) == ("flood_control", "US", "1.10")
    assert (first.id, first.type, first.grinder, first.duty) == ("010", "dry_pit", True, None)
    assert first.formed_intake.throat_diameter is None
    assert first.variable_speed is None
    assert (second.id, second.motor.enclosure) == ("off", "ip55")
    assert (second.branch[0].material, second.branch[0].schedule) == ("ductile_iron", "80")
    assert station.attestations[0].date == datetime.date(2026, 6, 30)
    assert station.declared == {"fence_height": "6 ft"}


def test_a_comma_follows_the_files_other_numbers():
    text = "site: {altitude: '1,200 m', ground_level: '%s m'}"
    assert load(text % "8.5").site.altitude == 1200
    assert load(text % "8,5").site.altitude == 1.2
    assert len(problems(text % "8")) == 1


def test_every_fault_is_reported_at_once_with_line_and_remedy():
    found = problems("""
        sump:
          flor_level: 3 ft
          diameter: 6
          inlet_invert_level: 40 gpm
          levels:
            stop: 1 ft
            stop: 2 ft
            start: NaN ft
        pumps:
          - id: P
            inlet: {diameter: -4 in}
          - id: P
        discharge:
          level: 25
    """)
    expected = {2: "'floor_level'", 3: "6 ft", 4: "gpm", 7: "Duplicate", 8: "NaN"}
    expected |= {11: "above zero", 12: "twice", 14: "25 ft"}
    assert [problem.location.line for problem in found] == list(expected)
    for problem in found:
        assert problem.location.file == "station.yaml"
        assert problem.remedy
        assert expected[problem.location.line] in str(problem)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("format: 2", "reads format 1"),
        ("service: sewage", "wastewater"),
        ("operation: {annual_hours: 9000 h}", "8,784 h"),
        ("operation: {cycles_on_storage: maybe}", "yes or no"),
        ("fluid: {temperature: 20 °F}", "at least 32 °F"),
        ("sump: {diameter: 6 ft, length: 8 ft}", "rectangular"),
        ("discharge: {level: {low: 5 m, high: 4 m}}", "above the high"),
        ("discharge: {level: {low: 5 m}}", "high is required"),
        ("discharge: {siphon: ~}", "nothing under it"),
        ("discharge: {main: [{length: -1 m}]}", "zero or more"),
        ("discharge: {main: [{diameter: 1e-300 m}]}", "1e-300"),
        ("discharge: {main: [{name: a}, {name: a}]}", "twice"),
        ("discharge: {main: [{hazen_williams_c: 140, roughness: 1 mm}]}", "both"),
        ("discharge: {main: [{hazen_williams_c: {aged: 140, new: 120}}]}", "aged C"),
        ("discharge: {main: [{roughness: {aged: 1 mm, new: 2 mm}}]}", "aged roughness"),
        ("discharge: {main: [{name: riser}], siphon: {crest_after: risr}}", "'riser'"),
        ("discharge: {high_points: [{after: riser}]}", "not a pipe"),
        ("{pumps: [{id: P, branch: [{name: a}]}], discharge: {main: [{name: a}]}}", "twice"),
        ("conditions: [{name: a}, {name: a}]", "twice"),
        ("conditions: [{name: Low-Suction}]", "built-in"),
        ("pumps: {id: P}", "must be a list"),
        ("pumps: [{id: ''}]", "blank"),
        ("pumps: [{id: P, duty: 0}]", "no standby"),
        ("pumps: [{id: P, duty: 0, standby: 1}]", "no duty pump"),
        ("pumps: [{id: P, duty: 1.5}]", "whole number"),
        ("pumps: [{id: P, motor: {efficiency: 120 %}}]", "100 %"),
        ("pumps: [{id: P, allowable_range: {min_flow: 2 L/s, max_flow: 1 L/s}}]", "Swap"),
        ("pumps: [{id: A, duty: 50, standby: 50}, {id: B}]", "101 pumps"),
        ("attestations: [{rule: a, by: b, date: 2026-01-02}]", "reference"),
    ],
)
def test_a_fault_is_one_problem_at_its_line(text, words):
    [problem] = problems(f"# A station\n{text}")
    assert problem.location.line == 2
    assert words in str(problem)
    assert problem.remedy


def test_pump_groups_may_share_the_pipe_before_the_crest():
    station = load("""
        pumps: [{id: A, branch: [{name: riser}]}, {id: B, branch: [{name: riser}]}]
        discharge: {siphon: {crest_after: riser}}
    """)
    assert station.discharge.siphon.crest_after == "riser"


def test_combinations_of_running_pumps_are_limited():
    def groups(number):
        return "pumps:\n" + "".join(f"- id: P{n}\n" for n in range(number))

    assert len(load(groups(12)).pumps) == 12
    assert "8,192 combinations" in problems(groups(13))[0].message


@pytest.mark.parametrize("junk", [None, "", "x", "1e999 m", [], [None], [["x"]], {}, {"x": []}])
def test_no_shape_of_value_in_any_field_gets_a_traceback(junk):
    blank = document("irrigation")
    outcomes = []
    for keys, _ in every_field():
        data = junk
        for key in reversed(keys):
            data = [data] if key == 0 else {key: data}
        try:
            outcomes.append(station_from(replace(blank, data=data)).units in ("US", "SI"))
        except InputError as error:
            outcomes.append(all(problem.location.line for problem in error.problems))
    assert len(outcomes) > 300
    assert all(outcomes)
