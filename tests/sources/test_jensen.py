"""The guide's method and its errata. Example 1's system curve is in tests/calculations."""

import pytest

from pumprules import check
from tests.calculations.studies import assumed, missing, study_of, value

# With no curve, the pump is taken at its rated flow, which makes the sums easy to follow.
RATED = {"pumps.P.curve": None, "pumps.P.rated.flow": "200 gpm"}
GALLONS_PER_FOOT = 211.507  # a 6 ft well: 28.274 ft² × 7.4805 gal/ft³


def test_example_station_passes_the_gate():
    checked = check(study_of("lift-station").station, "jensen")
    assert checked.gate == "pass"
    assert not [each.rule for each in checked.results if each.status == "fail"]


def test_worst_inflow_is_half_the_outflow_not_twice():
    volume = 2 * GALLONS_PER_FOOT
    cycles = {inflow: volume / inflow + volume / (200 - inflow) for inflow in range(1, 200)}
    assert min(cycles, key=cycles.get) == 100
    found = value(study_of("lift-station", RATED), "pumps.P.cycle_time", "min")
    assert found == pytest.approx(cycles[100], abs=1e-4)


def test_storage_depth_converts_the_gallons():
    study = study_of("lift-station", RATED)
    assert value(study, "pumps.P.least_active_volume", "gal") == pytest.approx(8 * 200 / 4)
    depth = value(study, "least_start_level", "ft") - 236
    assert depth == pytest.approx(400 / GALLONS_PER_FOOT, abs=1e-4)


def test_froude_number_has_gravity_under_the_root():
    # V = 5.106 ft/s in the 4 in inlet; Fr = 5.106 / √(32.174 / 3) = 1.559; S = (1 + 2.3 Fr) / 3.
    found = value(study_of("lift-station", RATED), "least_stop_level", "ft")
    assert found - 234 == pytest.approx(1.529, abs=0.0005)


def test_table_1_gives_wastewater_a_lower_c_than_example_1_takes():
    # 14 ft static, 4.15 ft in the fittings, and 7.47 ft of friction at C = 135 × (135 / 130)^1.852.
    changes = {"discharge.main.force main.hazen_williams_c": None, "demand.peak": "160 gpm"}
    study = study_of("lift-station", changes)
    assert value(study, "discharge.main.force main.c_aged") == 130
    assert value(study, "high_head.total_head", "ft") == pytest.approx(26.16, abs=0.01)


@pytest.mark.parametrize(
    ("material", "highest", "listed"),
    [("ductile iron", 130, True), ("DI", 130, True), ("ductile iron unlined", 110, False)],
)
def test_a_lining_left_open_is_listed_as_an_assumption(material, highest, listed):
    study = study_of("lift-station", {"discharge.main.force main.material": material})
    path = "discharge.main.force main.highest_tabulated_c"
    assert (value(study, path), "lining" in assumed(study, path)) == (highest, listed)


def test_twelve_inches_is_the_reserve_and_six_the_lag():
    study = study_of("lift-station")
    assert value(study, "least_lag_start_level", "ft") == pytest.approx(238.5)
    assert value(study, "least_alarm_level", "ft") == pytest.approx(239.5)


def test_four_by_five_foot_hatch_does_not_fit_a_six_foot_well():
    station = study_of("lift-station", {"sump.hatch": {"length": "4 ft", "width": "5 ft"}}).station
    (result,) = (r for r in check(station, "jensen").results if r.rule == "jensen.hatch-fits")
    assert (result.status, result.value.value) == ("fail", pytest.approx(41**0.5))


@pytest.mark.parametrize("name", ["bellmouth entrance", "rubber flapper check valve"])
def test_doubtful_coefficients_are_not_offered(name):
    study = study_of("lift-station", {"discharge.main.force main.fittings": [{"name": name}]})
    assert missing(study, "firm_capacity") == {f"discharge.main.force main.fittings.{name}.k"}
