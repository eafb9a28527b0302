"""A comparison with a written number takes a short cut, which must never change its answer."""

import math

import pytest

from pumprules.language.compiler import compiled
from pumprules.language.values import Need, Unknown
from tests.language.expressions import checked

# What each relation says of a value below, at and above its limit.
ANSWERS = {
    "<": (True, False, False),
    "<=": (True, True, False),
    ">": (False, False, True),
    ">=": (False, True, True),
    "==": (False, True, False),
    "!=": (True, False, True),
}


def answer(source, level):
    return compiled(checked(source)[0])({"sump.floor_level": level})


@pytest.mark.parametrize("relation", ANSWERS)
@pytest.mark.parametrize("limit", [0.0, 2.5, -40.0, 1e7])
def test_the_tolerance_holds_at_every_distance(relation, limit):
    source, (below, at, above) = f"sump.floor_level {relation} {limit} m", ANSWERS[relation]
    for distance in (0, 5e-10, 2e-9, 0.99e-6, 1e-6, 1.01e-6, 1, 1e120):
        step = distance * (1 + abs(limit))
        found = answer(source, limit - step), answer(source, limit + step)
        assert found == ((at, at) if distance < 1e-9 else (below, above))


@pytest.mark.parametrize("relation", ANSWERS)
def test_an_unknown_or_endless_value_is_never_judged(relation):
    source = f"sump.floor_level {relation} 2 m"
    assert answer(source, Unknown([Need("floor")])).needs == (Need("floor"),)
    for level in (math.inf, -math.inf, math.nan):
        with pytest.raises(OverflowError):
            answer(source, level)
