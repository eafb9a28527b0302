"""A straight pump curve on a pipe with one fitting, so that each corner is a quadratic."""

from math import pi, sqrt

from pytest import approx

from pumprules import check
from tests.design.cases import results, ruleset, station

PUMPED = """\
format: 1
units: SI
sump: {levels: {stop: 0 m, start: 0 m}}
pumps:
  - id: P
    duty: 1
    curve: [[flow (L/s), head (m)], [0, 20], [%s]]
    curve_interpolation: linear
discharge:
  level: 10 m
  main: [{length: 0 m, diameter: 200 mm, fittings: [{k: 40}]}]
"""
WHOLE = PUMPED % "100, 0"


def flow(head, losses):
    """L/s at which head × (20 − 200 Q) = 10 + losses × K v² / 2g."""
    a = losses * 40 / (2 * 9.80665 * (pi * 0.1**2) ** 2)
    b, c = 200 * head, 10 - 20 * head
    return 1000 * (-b + sqrt(b * b - 4 * a * c)) / (2 * a)


def checked(folder, text, *rules):
    each = (f"for_each: pump, require: pump.max_flow {rule}" for rule in rules)
    return check(station(text), ruleset(folder, *each), tolerances=True)


def test_a_thin_pass_is_marked_with_its_worst_corner(tmp_path):
    nominal = flow(1, 1)
    limits = f">= {nominal - 0.1} L/s", f"<= {nominal + 0.1} L/s", f">= {flow(0.97, 1.2) - 0.1} L/s"
    found = checked(tmp_path, WHOLE, *limits)
    low, high, safe = (results(found, f"own.r{n}")[0].sensitivity for n in (1, 2, 3))
    assert (low.corner, low.status) == ("the curve 3 % low and losses 20 % high", "fail")
    assert low.value.value == approx(flow(0.97, 1.2), rel=1e-6)
    assert (high.corner, high.value.value) == (
        "the curve 3 % high",
        approx(flow(1.03, 1), rel=1e-6),
    )
    assert safe is None
    assert found.gate == "pass"
    assert "assumed, from Jensen" in found.notices[-1] and "2 passes do not" in found.notices[-1]


def test_the_station_s_own_tolerances_are_not_called_assumed(tmp_path):
    text = WHOLE + "tolerances: {curve: 10 %, losses: 0 %}\n"
    found = checked(tmp_path, text, f">= {flow(1, 1) - 0.1} L/s")
    lost = results(found, "own.r1")[0].sensitivity
    assert (lost.corner, lost.value.value) == ("the curve 10 % low", approx(flow(0.9, 1), rel=1e-6))
    assert "assumed" not in found.notices[-1]


def test_a_pass_that_runs_off_the_curve_is_marked(tmp_path):
    end = flow(1, 1) + 0.2
    found = checked(tmp_path, PUMPED % f"{end:.4f}, {20 - 0.2 * end:.4f}", "<= 90 L/s")
    lost = results(found, "own.r1")[0].sensitivity
    assert (lost.status, lost.corner) == ("undetermined", "the curve 3 % high")


def test_without_a_curve_it_says_what_was_not_varied():
    found = check(station("water-supply"), tolerances=True)
    assert "no head curve for VT" in found.notices[-1] and "±" not in found.notices[-1]
    assert results(found, "cpheeo.duty-head")[0].sensitivity.corner == "losses 20 % high"
