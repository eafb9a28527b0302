import pytest

from tests.calculations.studies import missing, simple, table, value


@pytest.mark.parametrize(
    ("heads", "stable", "smooth"),
    [
        ((40, 35, 20), True, True),
        ((40, 40, 20), False, True),
        ((38, 40, 20), False, False),
        ((40, 20, 22), False, False),
    ],
)
def test_shape(heads, stable, smooth):
    study = simple({"pumps.P.curve": table("head (m)", *enumerate(heads))})
    assert value(study, "pumps.P.stable_curve") is stable
    assert value(study, "pumps.P.smooth_curve") is smooth


def test_a_curve_that_stops_short_of_shutoff_cannot_be_called_stable():
    short = {"pumps.P.curve": table("head (m)", (1, 30), (3, 10))}
    assert missing(simple(short), "pumps.P.stable_curve") == {"pumps.P.shutoff_head"}
    assert value(simple({**short, "pumps.P.shutoff_head": "31 m"}), "pumps.P.stable_curve")
    assert not value(simple({**short, "pumps.P.shutoff_head": "29 m"}), "pumps.P.stable_curve")


def test_rise_to_shutoff():
    study = simple({"pumps.P.best_efficiency_flow": "1 m3/s"})
    assert value(study, "pumps.P.rise_to_shutoff") == pytest.approx(40 / 30 - 1)
