import random

import pytest

from pumprules.language.compiler import compiled
from pumprules.language.render import in_words
from pumprules.language.values import ExpressionError
from tests.language.expressions import checked


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("sump.flor_level > 0", "Did you mean 'floor_level'"),
        ("smup.floor_level > 0", "Did you mean 'sump'"),
        ("pump.duty > 0", "for_each: pump"),
        ("sump.diameter > 100 gpm", "Cannot compare a length and a flow"),
        ("sump.diameter > 6", "Give the number its unit"),
        ("sump.diameter + 1 s", "Cannot add"),
        ("fluid.temperature > 0", "Give the number its unit"),
        ("fluid.temperature - site.ambient_temperature < 5 °C", "difference"),
        ('service == "sewage"', "not a value that this field takes"),
        ('service in ["wastwater"]', "Did you mean 'wastewater'"),
        ("service == wastewater", "quotes"),
        ("sump.diameter = 6 ft", "Write =="),
        ("sump.diameter > 1,200 m", "thousands comma"),
        ("sump.diameter > 0,350 m", "decimal point"),
        ("max(1,200) > 3", "space between"),
        ("demand.peak > max(0,200 gpm)", "space between"),
        ("sump_area <= 50 ft^2", "ft²"),
        ("demand.peak <= 2 m**3 / 1 s", "ft²"),
        ("sump.diameter > 6 foots", "not a unit"),
        ("sump.diameter and true", "yes or no"),
        ("pumps.duty > 0", "for_each"),
        ("max(pumps)", "needs a list"),
        ("sump.diameter ** demand.peak", "exponent"),
        ("(1 + 2", "Expected ')'"),
        ("", "Expected a value"),
    ],
)
def test_a_slip_is_explained(source, words):
    with pytest.raises(ExpressionError) as caught:
        checked(source)
    assert words in f"{caught.value.message} {caught.value.remedy}"


@pytest.mark.parametrize(
    "source",
    [
        "().__class__",
        "sump.__class__",
        "__import__('os').system('x')",
        "open('x')",
        "sump.model_dump",
        "lambda: 1",
        "9 ** 9 ** 9",
        "2 ** 1000000",
        "1e999",
        pytest.param(" + ".join(["1"] * 100_000), id="100,000 terms"),
        pytest.param("+".join(["1"] * 1500), id="1,500 terms"),
        pytest.param("(" * 1500 + "1" + ")" * 1500, id="brackets"),
        pytest.param("-" * 3000 + "1", id="signs"),
        pytest.param("not " * 900 + "true", id="negations"),
        pytest.param("sum(" * 9 + "1" + " for p in pumps)" * 9, id="loops"),
    ],
)
def test_hostile_text_is_refused(source):
    with pytest.raises(ExpressionError):
        checked(source)


@pytest.mark.parametrize(
    "definitions",
    [
        {"a": "a + 1"},
        {"a": "b", "b": "sum(a for p in pumps)"},
        {"a": "x0", **{f"x{i}": f"x{i + 1} + 1" for i in range(3000)}, "x3000": "1"},
    ],
    ids=["itself", "through a loop", "a long chain"],
)
def test_recursive_or_endless_definitions_are_refused(definitions):
    with pytest.raises(ExpressionError):
        checked("a", **definitions)


def test_definitions_that_double_are_worked_out_once_each():
    doubling = {f"x{i}": f"x{i + 1} + x{i + 1}" for i in range(40)}
    node, frame = checked("x0", **doubling, x40="1")
    assert compiled(node)(frame) == 2**40


def test_quoted_text_never_becomes_code():
    node, frame = checked("""name == '"]+exit()+v["' """)
    assert compiled(node)(frame) is False


def test_random_text_is_refused_or_runs():
    pieces = (
        *("1", "0", "2.5", "ft", "gpm", "%", "in", "+", "-", "*", "/", "**", "(", ")", "[", "]"),
        *(",", "<", ">=", "==", "and", "or", "not", "if", "else", "for", "p", "p.duty", "pumps"),
        *("sump.diameter", "service", '"a"', "max(", "has(", "sum(", "lookup(", "true", "é", "."),
    )
    dice, ran = random.Random(1), 0
    for _ in range(6000):
        source = " ".join(dice.choices(pieces, k=dice.randint(1, 7)))
        try:
            node, frame = checked(source)
            assert str(in_words(node))
            compiled(node)(frame)
            ran += 1
        except (ExpressionError, ZeroDivisionError):
            pass
    assert ran > 100
