import pytest

from tests.calculations.studies import assumed, missing, simple, table, value

GREATEST = "pumps.P.max_curve_power"


def with_powers(*powers, **more):
    rows = [(flow, 40 - 10 * flow, power) for flow, power in enumerate(powers)]
    changes = {f"pumps.P.{path}": raw for path, raw in more.items()}
    return simple({"pumps.P.curve": table("head (m), power (kW)", *rows), **changes})


def test_whole_curve_and_allowable_range():
    study = with_powers(900, 700, 600, 500, allowable_range={"min_flow": "1 m3/s"})
    assert value(study, GREATEST, "kW") == pytest.approx(900)
    assert value(study, "pumps.P.max_allowable_power", "kW") == pytest.approx(700)


def test_peak_between_tabulated_flows():
    # At a constant 50 %, ρ g Q (40 − 10 Q) / η peaks at Q = 2.
    curve = table("head (m), efficiency (%)", (1, 30, 50), (3, 10, 50))
    changes = {"pumps.P.curve": curve, "pumps.P.shutoff_power": "1 kW"}
    study = simple({**changes, "fluid.specific_gravity": "1.1"})
    assert value(study, GREATEST, "kW") == pytest.approx(1.1 * 9.80665 * 2 * 20 / 0.5)


def test_power_that_falls_towards_shutoff_is_assumed_to_go_on_falling():
    study = with_powers(None, 500, 600, 700)
    assert value(study, GREATEST, "kW") == pytest.approx(700)
    assert "not to rise" in assumed(study, GREATEST)


def test_gaps_that_could_hide_the_peak():
    assert missing(with_powers(None, 700, 600, 500), GREATEST) == {"pumps.P.shutoff_power"}
    short = with_powers(400, 500, 600, None)
    assert missing(short, GREATEST) == {"pumps.P.curve"}
    assert value(short, "pumps.P.max_known_curve_power", "kW") == pytest.approx(600)
    assert missing(simple(), GREATEST) == {"pumps.P.curve"}


def test_factored_motor_in_iec_sizes():
    motor = {"efficiency": "90 %", "sizing_factor": "1.25"}
    study = with_powers(400, 500, 540, motor=motor, speed_reducer={"efficiency": "96 %"})
    assert value(study, "pumps.P.factored_motor_power", "kW") == pytest.approx(781.25)
    assert value(study, "pumps.P.factored_motor_size", "kW") == pytest.approx(800)
