"""Stated figures: how they are found, compared and refused."""

import pytest
from click.testing import CliRunner
from pytest import approx

from pumprules import check
from pumprules.cli import main
from tests.calculations.studies import SIMPLE, study_of

# Static head is 16 m and the main loses Q² m, so 2 m³/s needs 20 m.
STATION = (
    SIMPLE
    + """demand: {peak: 2 m3/s}
conditions:
  - {name: dry season, sump_level: -1 m, flow: 1 m3/s}
stated:
"""
)
FIRST_LINE = STATION.count("\n") + 1


def judged(*entries, changes=None):
    text = STATION + "".join(f"  - {entry}\n" for entry in entries)
    results = check(study_of(text, changes).station, "consistency").results
    return [each for each in results if each.rule == "consistency.stated-values"]


@pytest.mark.parametrize(
    ("entry", "status"),
    [
        ("quantity: operating_conditions.high head.total_head, value: 20 m", "pass"),
        ("quantity: conditions.high head.total_head, value: 65.6 ft", "pass"),
        ("quantity: conditions.dry season.total_head, value: 18 m", "pass"),
        ("quantity: conditions.dry season.flow, value: 1000 L/s", "pass"),
        ("quantity: conditions.dry season.discharge_level, value: 16 m", "pass"),
        ("quantity: high_head.total_head, value: 20.2 m", "pass"),
        ("quantity: high_head.total_head, value: 20.21 m", "fail"),
        ("quantity: high_head.total_head, value: 19.79 m", "fail"),
        ("quantity: high_head.total_head, value: -20 m", "fail"),
        ("quantity: high_head.total_head, value: 21 m, tolerance: ±5 %", "pass"),
        ("quantity: high_head.total_head, value: 21 m, tolerance: 3 ft", "fail"),
        ("quantity: high_head.total_head, value: 20.1 m, tolerance: 0 %", "fail"),
        ("quantity: high_head.total_head, value: 0 m", "fail"),
        ("quantity: pumps.P.duty, value: 1", "pass"),
        ("quantity: discharge.main.main.length, value: 0 m", "pass"),
        ("quantity: discharge.main.main.length, value: 1 mm", "fail"),
        ("quantity: discharge.main.main.length, value: 1 mm, tolerance: 2 mm", "pass"),
        ("quantity: sump.levels.stop, value: EL 0.01 m", "pass"),
        ("quantity: lowest_tailwater, value: 16.1 m", "fail"),
        ("quantity: water_temperature, value: 22 °C", "fail"),
        ("quantity: water_temperature, value: 70 °F, tolerance: 2 °F", "pass"),
        ("quantity: water_temperature, value: 71 °F, tolerance: 2 °F", "fail"),
        ("quantity: starting_overload, value: 47 %", "undetermined"),
    ],
)
def test_comparison(entry, status):
    (result,) = judged(f"{{{entry}}}")
    assert result.status == status, result.message


def test_each_entry_has_its_own_result_with_both_figures():
    wrong, right = judged(
        "{quantity: high_head.total_head, value: 70 ft, reference: sheet 3}",
        "{quantity: high_head.total_head, value: 20 m}",
    )
    assert (wrong.status, right.status) == ("fail", "pass")
    assert "stated as 70 ft in sheet 3, recomputed as 65.62 ft" in wrong.message
    assert wrong.value.value == approx(100 * (70 * 0.3048 / 20 - 1))
    assert wrong.location.line == FIRST_LINE


def test_only_the_default_tolerance_is_an_assumption():
    default, own = judged(
        "{quantity: vapor_head, value: 0.25 m}",
        "{quantity: atmospheric_head, value: 10 m, tolerance: 2 %}",
    )
    assert "1 %" in " ".join(default.assumptions)
    assert not own.assumptions


def test_a_station_with_no_pumps_yet_is_undetermined():
    (result,) = judged("{quantity: pumps.P.max_flow, value: 1 L/s}", changes={"pumps": None})
    assert (result.status, result.missing) == ("undetermined", ("pumps",))


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("quantity: atmosferic_head, value: 10 m", "Did you mean 'atmospheric_head'?"),
        ("quantity: pumps.Q.max_flow, value: 1 L/s", "has no entry 'Q'"),
        ("quantity: conditions.hihg head.total_head, value: 1 m", "Did you mean 'high head'?"),
        ("quantity: conditions.high head.totl_head, value: 1 m", "Did you mean 'total_head'?"),
        ("quantity: service, value: 1 m", "not a figure"),
        ("quantity: pumps, value: 1", "not a figure"),
        ("quantity: pumps.P, value: 1", "has no entry"),
        ("quantity: stated.1.difference, value: 1 %", "cannot check another"),
        ("quantity: declared.depth, value: 1 m", "no ruleset in use declares"),
        ("quantity: atmospheric_head, value: 10 gpm", "Stated value of atmospheric_head"),
        ("quantity: atmospheric_head, value: 10", "has no unit"),
        ("quantity: starting_overload, value: 47 m", "Stated value of starting_overload"),
        ("quantity: vapor_head, value: 1 m, tolerance: 1 kg", "Stated tolerance of vapor_head"),
        ("quantity: vapor_head, value: 1 m, tolerance: -1 %", "negative"),
        ("quantity: lowest_tailwater, value: 16 m, tolerance: 1 %", "depends on its datum"),
    ],
)
def test_bad_entry_is_an_input_error_at_its_line(tmp_path, entry, words):
    file = tmp_path / "station.yaml"
    file.write_text(f"{STATION}  - {{{entry}}}\n", encoding="utf-8")
    run = CliRunner().invoke(main, ["check", str(file), "-r", "consistency"])
    assert run.exit_code == 2
    assert f"station.yaml:{FIRST_LINE}:" in run.stderr
    assert words in " ".join(run.stderr.split())
