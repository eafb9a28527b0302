"""The table's factors against Pint, and its spellings against each other and the manual."""

from pathlib import Path

import pint
import pytest

from pumprules.units import MEASURES, SPELLINGS, Dimension, find_unit, measure_for, parse, to_si
from pumprules.units.spelling import _folded
from pumprules.units.synonyms import synonyms
from pumprules.units.table import UNITS

# Symbols that Pint spells otherwise. Its own acre is the survey acre; ours is international.
PINT = {
    "": "dimensionless",
    "acre": "43560 * ft**2",
    "acre·ft": "43560 * ft**3",
    "acre·ft/day": "43560 * ft**3 / day",
    "MG": "megagallon",
    "Igal": "imperial_gallon",
    "gpm": "gallon / minute",
    "gph": "gallon / hour",
    "gpd": "gallon / day",
    "MGD": "megagallon / day",
    "cfs": "ft**3 / s",
    "cfm": "ft**3 / minute",
    "Igpm": "imperial_gallon / minute",
    "IMGD": "1e6 * imperial_gallon / day",
    "yr": "common_year",
    "rpm": "rpm / turn",
    "rev/s": "rps / turn",
    "°": "degree",
    "tonf": "short_ton_force",
    "psf": "lbf / ft**2",
    "mH2O": "meter_H2O",
    "PS": "metric_horsepower",
    "kWh/MG": "kWh / megagallon",
}
BASES = ("[length]", "[mass]", "[time]", "[temperature]", "[current]")


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("symbol", UNITS)
def test_factor_and_dimension_agree_with_pint(symbol, registry):
    if symbol in ("°C", "°F"):
        theirs = registry.Quantity(7, symbol).to_base_units()
    else:
        theirs = registry.Quantity(7 * registry(PINT.get(symbol, symbol))).to_base_units()
    assert to_si(7, symbol) == pytest.approx(theirs.magnitude, rel=1e-13, abs=0)
    assert UNITS[symbol].dimension[:5] == tuple(theirs.dimensionality[base] for base in BASES)


def test_no_spelling_has_two_meanings_in_any_case():
    meanings = {}
    for word, symbol in [*((w, u.symbol) for w, u in SPELLINGS.items()), *synonyms()]:
        assert meanings.setdefault(_folded(word), symbol) == symbol, word


def test_every_synonym_is_found():
    for word, symbol in synonyms():
        assert find_unit(word.upper()).symbol == symbol


@pytest.mark.parametrize("measure", MEASURES.values(), ids=MEASURES)
def test_a_measure_shows_canonical_units_and_reads_its_example(measure):
    assert find_unit(measure.us, measure).symbol == measure.us
    assert find_unit(measure.si, measure).symbol == measure.si
    assert parse(measure.example, measure) > 0


def test_fractional_powers_come_back_to_the_same_dimension():
    length = Dimension(length=1)
    assert length.power(1 / 3).power(3) == length
    assert length.power(0.1).times(length.power(0.2)) == length.power(0.3)
    assert measure_for(length.power(3).over(Dimension(time=1))).name == "flow"
    assert measure_for(length).name == "length"


def test_the_manual_lists_every_unit_and_measure():
    page = (Path(__file__).parents[2] / "docs" / "units.md").read_text(encoding="utf-8")
    assert [symbol for symbol in SPELLINGS if f"`{symbol}`" not in page] == []
    for measure in MEASURES.values():
        if measure.us:
            assert f"| {measure.name} | `{measure.us}` | `{measure.si}` |" in page
