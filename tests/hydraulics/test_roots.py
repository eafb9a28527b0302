import math

import pytest
from scipy.optimize import brentq

from pumprules.hydraulics.roots import find_root


@pytest.mark.parametrize(
    ("function", "low", "high"),
    [
        (lambda x: x**3 - 2 * x - 5, 2, 3),
        (lambda x: math.cos(x) - x, 1, 0),
        (lambda x: 30 - 4e5 * x**1.852, 0, 0.05),
        (lambda x: math.exp(x) - 1e-6, -50, 50),
        (lambda x: (x - 1) ** 3, 0, 3.3),
    ],
)
def test_agrees_with_scipy(function, low, high):
    expected = brentq(function, low, high, xtol=1e-15, maxiter=1000)
    assert find_root(function, low, high) == pytest.approx(expected, rel=1e-11)


def test_closes_in_on_a_jump():
    assert find_root(lambda x: -1.0 if x < 0.3 else 2.0, 0, 1) == pytest.approx(0.3, abs=1e-12)


def test_a_root_at_an_end():
    assert find_root(lambda x: x - 1, 1, 2) == 1
    assert find_root(lambda x: x - 2, 1, 2) == 2


def test_refuses_a_bracket_without_a_root():
    with pytest.raises(ValueError, match="does not change sign"):
        find_root(lambda x: x * x + 1, -1, 1)
