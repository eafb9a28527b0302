import random

import numpy as np
import pytest
from scipy.interpolate import PchipInterpolator

from pumprules.hydraulics.curve import Curve, OffCurveError


@pytest.mark.parametrize("seed", range(30))
def test_agrees_with_scipy_and_numpy(seed):
    rng = random.Random(seed)
    flows = sorted(rng.sample(range(100), rng.randint(2, 9)))
    values = [float(rng.randint(0, 8)) for _ in flows]
    samples = np.linspace(flows[0], flows[-1], 60)
    smooth, straight = Curve(flows, values), Curve(flows, values, smooth=False)
    assert [smooth(q) for q in samples] == pytest.approx(PchipInterpolator(flows, values)(samples))
    assert [straight(q) for q in samples] == pytest.approx(np.interp(samples, flows, values))


@pytest.mark.parametrize("flow", [0.999, 3.001, float("nan")])
def test_is_never_read_beyond_its_data(flow):
    with pytest.raises(OffCurveError):
        Curve([1, 2, 3], [9, 8, 5])(flow)


def test_rounding_does_not_put_an_end_point_off_the_curve():
    assert Curve([0.1, 0.3], [9, 8])(0.1 + 0.2) == 8


@pytest.mark.parametrize(
    ("values", "peak"),
    [([1, 3, 2, 1], 1), ([1, 3, 3, 1], 1.5), ([1, 2, 3, 4], None), ([1, 2, 3, 3], None)],
)
def test_peak(values, peak):
    assert Curve([0, 1, 2, 3], values).peak() == peak


def test_greatest_looks_at_the_points_within_and_both_ends():
    curve = Curve([0, 1, 2, 3], [1, 5, 2, 4], smooth=False)
    assert [curve.greatest(0.5, 2.5), curve.greatest(1.5, 2.5)] == [5, 3.5]


def test_flows_must_increase():
    with pytest.raises(ValueError, match="increase"):
        Curve([0, 1, 1], [3, 2, 1])


@pytest.mark.parametrize("flows", [[1.1, 1.5, 1.9], [0.5, 1.0, 2.5], [0, 0.5], [2.5, 3], [3]])
def test_along_reads_what_each_flow_reads_alone(flows):
    curve = Curve([0, 1, 2, 3], [30, 28, 20, 7])
    assert curve.along(flows) == [curve(flow) for flow in flows]
