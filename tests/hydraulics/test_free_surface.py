import pytest
from fluids.geometry import A_partial_circle

from pumprules.hydraulics.free_surface import critical_depth


@pytest.mark.parametrize("depth", [0.05, 0.4, 0.75, 1.2, 1.45])
def test_critical_depth_has_a_froude_number_of_one(depth):
    area, width = A_partial_circle(1.5, depth), 2 * (depth * (1.5 - depth)) ** 0.5
    flow = area * (9.80665 * area / width) ** 0.5
    assert critical_depth(flow, 1.5) == pytest.approx(depth)


def test_critical_depth_stays_within_the_pipe():
    assert critical_depth(0, 1.0) == 0
    assert 0.999 < critical_depth(100, 1.0) <= 1
