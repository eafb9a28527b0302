"""Quantities for display. Values are rounded here and nowhere else."""

from dataclasses import dataclass
from math import floor, isfinite, log10

from pumprules.units.measures import Measure
from pumprules.units.spelling import find_unit

# An elevation's leading digits are only its datum, so these units keep a drawing's decimals.
_LEAST_DECIMALS = {"ft": 2, "m": 3}


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number in a display unit. A pure number has the unit ''."""

    value: float
    unit: str

    def __str__(self) -> str:
        return _joined(str(self.value), self.unit)


def _joined(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number} {unit}"


def display(si_value: float, measure: Measure, system: str) -> Quantity:
    """An SI value in the display unit of the system "US" or "SI", free of float dust.

    >>> from pumprules.units import MEASURES
    >>> str(display(344 * 0.3048 - 314 * 0.3048, MEASURES["length"], "US"))
    '30.0 ft'
    """
    unit = find_unit(measure.us if system == "US" else measure.si, measure)
    value = (si_value - unit.offset) / unit.factor
    if unit.offset:
        # The offset leaves dust of its own size, which near zero is every digit.
        value = round(value, 10)
    return Quantity(float(f"{value:.13g}") + 0.0, unit.symbol)


def format_number(value: float, digits: int = 4) -> str:
    """A number to so many significant digits, but with all its integer digits.

    >>> format_number(29123.4), format_number(0.000123456), format_number(30.0)
    ('29,123', '0.0001235', '30')
    """
    if not isfinite(value):
        return "∞" if value > 0 else "-∞" if value < 0 else "undefined"
    if value == 0:
        return "0"
    if not 1e-5 <= abs(value) < 1e15:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - floor(log10(abs(value))))
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def _digits(quantity: Quantity, digits: int) -> int:
    decimals = _LEAST_DECIMALS.get(quantity.unit)
    if decimals is None or not 1 <= abs(quantity.value) < 1e9:
        return digits
    return max(digits, floor(log10(abs(quantity.value))) + 1 + decimals)


def format_quantity(quantity: Quantity, digits: int = 4) -> str:
    """A quantity as a report shows it.

    >>> format_quantity(Quantity(5280.25, "ft")), format_quantity(Quantity(5280.25, "gpm"))
    ('5,280.25 ft', '5,280 gpm')
    """
    return _joined(format_number(quantity.value, _digits(quantity, digits)), quantity.unit)


def format_pair(a: Quantity, b: Quantity) -> tuple[str, str]:
    """A value and its limit, with enough digits to tell them apart if they differ.

    >>> format_pair(Quantity(28.0004, "ft"), Quantity(28.0, "ft"))
    ('28.0004 ft', '28 ft')
    """
    for digits in range(4, 18):
        first = format_number(a.value, _digits(a, digits))
        second = format_number(b.value, _digits(b, digits))
        if first != second or a.value == b.value:
            break
    return _joined(first, a.unit), _joined(second, b.unit)
