import pytest

from tests.calculations.studies import assumed, missing, simple, value

BARE = {"site": None, "fluid": None}


def test_defaults_are_listed_on_results_that_use_them():
    study = simple(BARE)
    expected = (101_325 - 2339.2) / (998.2 * 9.80665) + 1
    assert value(study, "pumps.P.points.low suction.npsha") == pytest.approx(expected, abs=1e-3)
    assert "sea level" in assumed(study, "pumps.P.points.low suction.npsha")
    assert "20 °C" in assumed(study, "pumps.P.points.low suction.npsha")
    assert not assumed(study, "pumps.P.max_flow")


def test_stated_heads_need_no_assumption():
    assert not assumed(simple(), "pumps.P.points.low suction.npsha")


def test_a_heavier_liquid_stands_lower():
    study = simple({"site": None, "fluid.specific_gravity": "1.25"})
    assert value(study, "atmospheric_head") == pytest.approx(101_325 / 1250 / 9.80665)
    assert "°C" not in assumed(study, "atmospheric_head")


def test_heads_for_comparison_never_use_a_default():
    assert missing(simple(), "atmospheric_head_at_altitude") == {"site.altitude"}
    assert missing(simple(), "vapor_head_at_temperature") == {"fluid.temperature"}
