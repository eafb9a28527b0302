"""The pump gives 40 s² − 10 s Q at a share s of full speed; the system needs 16 + Q²."""

from math import sqrt

import pytest

from tests.calculations.studies import missing, simple, table, value

TURNDOWN = "high_head.turndown_flow"


def driven(slowest="50 %", least=1.0, most=3.0, minimum=1.0, **more):
    allowable = {"min_flow": f"{least} m3/s", "max_flow": f"{most} m3/s"}
    pump = {"variable_speed.minimum": slowest, "allowable_range": allowable, **more}
    changes = {f"pumps.P.{path}": raw for path, raw in pump.items()}
    return simple({**changes, "demand": {"minimum": f"{minimum} m3/s", "peak": "3 m3/s"}})


def test_speed_for_a_flow():
    study = driven(duty="2")
    # 40 s² − 10 s = 17, and with two pumps 40 s² − 15 s = 25.
    assert value(study, "pumps.P.speed_for_minimum_flow") == pytest.approx((10 + sqrt(2820)) / 80)
    assert value(study, "pumps.P.speed_for_peak_flow") == pytest.approx(1)
    assert value(study, "pumps.P.no_flow_speed") == pytest.approx(sqrt(16 / 40))
    assert value(driven(minimum=0), "pumps.P.speed_for_minimum_flow") == pytest.approx(sqrt(0.4))


def test_speed_is_not_read_off_the_curve():
    study = driven(curve=table("head (m)", (1.5, 25), (4, 0)))
    assert missing(study, "pumps.P.speed_for_minimum_flow") == {"pumps.P.curve"}


def test_turndown_stops_at_the_range_or_at_the_lowest_speed():
    # On the edge of the range Q = s, so 30 s² = 16 + s². At 90 %, Q² + 9 Q = 16.4.
    assert value(driven(), TURNDOWN) == pytest.approx(sqrt(16 / 29))
    assert value(driven("90 %"), TURNDOWN) == pytest.approx((sqrt(146.6) - 9) / 2)


@pytest.mark.parametrize(
    "changes",
    [
        {"least": 2.5},  # left of the range even at full speed, where Q = 2
        {"slowest": "90 %", "most": 1.5},  # right of it even at the lowest speed
        {"most": 1.2, "minimum": 1.5},  # within it only at flows below the minimum
    ],
)
def test_no_turndown_outside_the_range(changes):
    assert value(driven(**changes), "high_head.turns_down") is False


@pytest.mark.parametrize("slowest", ["30 %", "50 %", "75 %", "90 %", "100 %"])
def test_figure_without_a_curve_is_never_below_the_true_one(slowest):
    assert value(driven(slowest, curve=None), TURNDOWN) >= value(driven(slowest), TURNDOWN)
