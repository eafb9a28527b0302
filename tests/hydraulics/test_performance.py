import pytest

from pumprules.hydraulics.curve import Curve
from pumprules.hydraulics.performance import Performance

FLOWS = [0.1, 0.2, 0.3]
PUMP = Performance(
    head=Curve(FLOWS, [30, 25, 15]),
    power=Curve(FLOWS, [50e3, 60e3, 65e3]),
    npshr=Curve(FLOWS, [2, 3, 6]),
)


@pytest.mark.parametrize(
    ("scaled", "flow", "head", "power", "npshr"),
    [
        (PUMP.at_speed(0.5), 0.1, 6.25, 7.5e3, 0.75),
        (PUMP.enlarged(2), 1.6, 100, 1920e3, 12),
        (PUMP.trimmed(0.5), 0.1, 6.25, 7.5e3, 2),
        (PUMP.with_head(3), 0.2, 75, 180e3, 3),
    ],
)
def test_scaling_moves_the_middle_point(scaled, flow, head, power, npshr):
    found = [scaled.head(flow), scaled.power(flow), scaled.npshr(flow)]
    assert found == pytest.approx([head, power, npshr])
    assert scaled.efficiency_at(flow) == pytest.approx(9806.65 * 0.2 * 25 / 60e3)


def test_a_trim_does_not_improve_npshr():
    assert PUMP.trimmed(0.9).npshr(0.25) == PUMP.npshr(0.25)


def test_best_efficiency_from_power():
    assert PUMP.best_efficiency_flow() == 0.2
    assert Performance(PUMP.head).best_efficiency_flow() is None
