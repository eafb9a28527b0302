"""The WWOA slides: their field checks and tables.

The friction and affinity examples are in tests/calculations/test_hydraulic_examples.py.
"""

import pytest

from pumprules import check
from tests.calculations.studies import assumed, missing, study_of, value

DRAWDOWN = {
    "rise_pump_off": "8 ft",
    "time_pump_off": "10 min",
    "rise_pump_on": "5 ft",
    "time_pump_on": "10 min",
}
GAUGE = {
    "pressure": "10 psi",
    "level": "242 ft",
    "sump_level": "237 ft",
    "diameter": "3 in",
    "flow": "100 gpm",
    "friction_loss": "0.5 ft",
}


def lift_station(**pump):
    changes = {f"pumps.P.{name}": raw for name, raw in pump.items()}
    return study_of("lift-station", {"sump.diameter": "10 ft", **changes})


def test_drawdown_example():
    study = lift_station(drawdown_test=DRAWDOWN, rated={"flow": "250 gpm"})
    # The slides round π/4 to 0.785, and print 469.74 and 176.24 gpm.
    assert value(study, "pumps.P.drawdown_inflow", "gpm") == pytest.approx(470.01, abs=0.005)
    assert value(study, "pumps.P.drawdown_flow", "gpm") == pytest.approx(176.26, abs=0.005)
    checked = check(study.station)
    (result,) = (each for each in checked.results if each.rule == "wwoa.drawdown-test")
    assert result.status == "review"
    assert "70.5 %" in result.message


def test_drawdown_with_a_falling_level_in_a_rectangular_well():
    test = DRAWDOWN | {"rise_pump_on": "-1 ft", "time_pump_on": "2 min"}
    well = {"sump.diameter": None, "sump.length": "10 ft", "sump.width": "6 ft"}
    study = study_of("lift-station", {**well, "pumps.P.drawdown_test": test})
    assert value(study, "pumps.P.drawdown_flow", "cfs") == pytest.approx(60 * (0.8 + 0.5) / 60)


def test_total_head_from_a_gauge():
    # The slides' 2.31 ft per psi, and their 4.54 ft/s for 100 gpm in a 3 in pipe.
    by_hand = 10 * 2.31 + 5 + 0.5 + 4.54**2 / 64.35
    found = value(lift_station(gauge_test=GAUGE), "pumps.P.gauge_head", "ft")
    assert found == pytest.approx(by_hand, abs=0.02)


def test_a_gauge_reading_does_not_take_a_blank_loss_as_nil():
    reading = {name: raw for name, raw in GAUGE.items() if name != "friction_loss"}
    found = missing(lift_station(gauge_test=reading), "pumps.P.gauge_head")
    assert found == {"pumps.P.gauge_test.friction_loss"}


# The bores are those of Schedule 40, except the 12 in. The table's 2,200 gpm for 12 in at 11 in
# repeats the row below: its neighbours, 1,850 and 2,200, put it near 2,030.
@pytest.mark.parametrize(
    ("bore", "throw", "flow"),
    [(2.067, 8, 44.0), (4.026, 12, 250), (6.065, 10, 476), (12, 10, 1850), (12, 11, 2030)],
)
def test_throw_table(bore, throw, flow):
    study = lift_station(throw_test={"diameter": f"{bore} in", "throw": f"{throw} in"})
    assert value(study, "pumps.P.throw_flow", "gpm") == pytest.approx(flow, rel=0.01)
    assert "drop is not given" in assumed(study, "pumps.P.throw_flow")


def test_throw_with_a_measured_drop():
    # A fall of g / 32 m takes a quarter of a second, so a 0.5 m throw is 2 m/s.
    jet = {"diameter": "100 mm", "throw": "500 mm", "drop": f"{9.80665 / 32} m"}
    study = lift_station(throw_test=jet)
    assert value(study, "pumps.P.throw_flow", "L/s") == pytest.approx(15.708, abs=0.0005)
    assert not assumed(study, "pumps.P.throw_flow")


@pytest.mark.parametrize(
    ("frequency", "poles", "speed"),
    [(60, 12, 600), (60, 10, 720), (60, 8, 900), (60, 6, 1200), (60, 4, 1800), (50, 4, 1500)],
)
def test_synchronous_speeds(frequency, poles, speed):
    changes = {"electrical.frequency": f"{frequency} Hz", "pumps.P.motor.poles": str(poles)}
    found = value(study_of("lift-station", changes), "pumps.P.synchronous_speed", "rpm")
    assert found == pytest.approx(speed)
