import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pumprules.language.values import Unknown
from pumprules.language.verdicts import judge_of
from tests.language.expressions import checked, value

FT, HP = 0.3048, 745.69987158227
UNKNOWN = "sump.levels.alarm > 0"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 + 2 * 3 ** 2", 19),
        ("-2 ** 2", -4),
        ("2 ** -1", 0.5),
        ("(-2) ** 2", 4),
        ("2 ** 3 ** 2", 512),
        ("8 / 4 / 2", 1),
        ("7 − 2 × 3", 1),
        ("29,000.5 ft", 29000.5 * FT),
        ("1 ft + 6 in", 1.5 * FT),
        ("3 ft/s * 2 min", 360 * FT),
        ("-10 °C", 263.15),
        ("50 % * 4", 2),
        ("sump.levels.stop - sump.floor_level", 4 * FT),
        ("circle_area(sump.diameter)", 28.274333882308138 * FT**2),
        ("sum(p.duty * p.motor.power for p in pumps)", 45 * HP),
        ("max(p.motor.power for p in pumps if p.duty > 1)", 10 * HP),
        ("count(p for p in pumps if p.motor.power > 20 hp) + count(pumps)", 3),
        ("max(count(q for q in pumps if q.duty <= p.duty) for p in pumps)", 2),
        ('number(demand.peak, "cfs")', 1),
        ('number(20 °C, "°F")', 68),
        ('quantity(2 + 1, "in")', 0.0762),
        ("ceil(0.1 * 3 * 10)", 3),
        ("tan(45 °)", 1),
        ('1 ft if service == "wastewater" else 2 ft', FT),
        ("1 if true else 1 / 0", 1),
    ],
)
def test_arithmetic(source, expected):
    assert value(source) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("344 ft - 316 ft <= 28 ft", True),
        ("344 ft - 316 ft < 28 ft", False),
        ("12 in >= 1 ft", True),
        ("12 in > 1 ft", False),
        ("0.1 + 0.2 == 0.3", True),
        ("28.000001 ft <= 28 ft", False),
        ("1 ft < 13 in < 2 ft", True),
        ("1 ft < 25 in < 2 ft", False),
        ('service in ["wastewater", "stormwater"]', True),
        ('service not in ["wastewater"]', False),
        ("has(discharge.siphon)", False),
        ("has(sump.levels.stop)", True),
        ("any(p.duty > 1 for p in pumps)", True),
        ("all(p.duty > 1 for p in pumps)", False),
        ("all(p.inlet.diameter > 8 in for p in pumps)", False),
        ("false and 1 / 0 > 1", False),
    ],
)
def test_truth_is_the_same_when_compiled_and_when_judged(source, expected):
    node, frame = checked(source)
    assert value(source) is expected
    assert judge_of(node)(frame).holds is expected


@pytest.mark.parametrize(("a", "b"), list(itertools.product([0, 0.5, 1], repeat=2)))
@pytest.mark.parametrize(("word", "kleene"), [("and", min), ("or", max)])
def test_unknown_follows_kleene_logic(a, b, word, kleene):
    text = {0: "1 > 2", 0.5: UNKNOWN, 1: "2 > 1"}
    source = f"{text[a]} {word} {text[b]}"
    node, frame = checked(source)
    for found in (value(source), judge_of(node)(frame).holds):
        assert (0.5 if isinstance(found, Unknown) else found) == kleene(a, b)


@pytest.mark.parametrize(
    ("source", "paths"),
    [
        ("sump.levels.alarm - site.ground_level > 0", {"sump.levels.alarm", "site.ground_level"}),
        (f"not {UNKNOWN}", {"sump.levels.alarm"}),
        (f"site.altitude if {UNKNOWN} else 1 ft", {"sump.levels.alarm", "site.altitude"}),
        ("min(p.inlet.diameter for p in pumps)", {"pumps.B.inlet.diameter"}),
        ("all(p.inlet.diameter > 1 in for p in pumps)", {"pumps.B.inlet.diameter"}),
        ("sum(p.duty for p in pumps if p.inlet.diameter > 1 in)", {"pumps.B.inlet.diameter"}),
        ("max(p.length for p in discharge.main)", {"discharge.main"}),
    ],
)
def test_an_unknown_names_every_field_it_needs(source, paths):
    assert {need.path for need in value(source).needs} == paths


@pytest.mark.parametrize(
    ("source", "relation", "found", "limit"),
    [
        ("1 ft <= depth <= 5 ft", "<=", 4, 5),
        ("3.5 ft <= depth <= 9 ft", ">=", 4, 3.5),
        ("6 ft <= depth", ">=", 4, 6),
        ("depth > 5 ft and depth > 7 ft and depth > 1 ft", ">", 4, 7),
        ("depth > 9 ft or depth > 5 ft", ">", 4, 5),
        ("deep", ">=", 4, 6),
    ],
)
def test_the_tightest_comparison_gives_value_and_limit(source, relation, found, limit):
    node, frame = checked(source, depth="sump.levels.stop - sump.floor_level", deep="depth >= 6 ft")
    comparison = judge_of(node)(frame).comparison
    assert comparison.relation == relation
    assert (comparison.value, comparison.limit) == pytest.approx((found * FT, limit * FT))


@pytest.mark.parametrize("source", ["1 / 0 > 1", "sqrt(-1) > 0", "(1e30 ** 10) * (1e30 ** 10) > 0"])
def test_a_value_that_does_not_exist_is_never_judged(source):
    with pytest.raises((ArithmeticError, ValueError)):
        value(source)


SUMS = st.recursive(
    st.integers(1, 9).map(str),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*"), inner).map(" ".join),
        inner.map("({})".format),
        inner.map("-{}".format),
    ),
    max_leaves=8,
)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(SUMS)
def test_precedence_agrees_with_python(source):
    assert value(source) == eval(source)
