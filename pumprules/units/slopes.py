"""Slopes, read as the angle from the horizontal."""

import re
from math import atan, atan2

from pumprules.units.numerals import NUMERAL, value_of
from pumprules.units.refusals import UnitError, quoted

_RATIO = rf"({NUMERAL}) ?([hv])? ?(:|in|on|to) ?({NUMERAL}) ?([hv])?(?: \(?([hv]) ?: ?([hv])\)?)?"
_GRADE = rf"([+-]?)({NUMERAL}) ?(%|percent|ft/ft|m/m|in/ft)"
_RUN = {"%": 100, "percent": 100, "ft/ft": 1, "m/m": 1, "in/ft": 12}


def slope_angle(text: str, decimal_mark: str | None) -> float | None:
    """The angle in radians of a tidy text such as 3H:1V, 1 in 20 or 5 %; None if it is no slope."""
    if grade := re.fullmatch(_GRADE, text.lower()):
        angle = atan(value_of(grade[2], decimal_mark) / _RUN[grade[3]])
        return -angle if grade[1] == "-" else angle
    ratio = re.fullmatch(_RATIO, text.lower())
    if not ratio:
        return None
    first, second = value_of(ratio[1], decimal_mark), value_of(ratio[4], decimal_mark)
    labels = "".join(label or "" for label in ratio.group(2, 5, 6, 7))
    if labels in ("hv", "vh") and (first or second):
        return atan2(first, second) if labels == "vh" else atan2(second, first)
    if not labels and first and second:
        if ratio[3] in ("in", "on") and first == 1:
            return atan2(first, second)
        # Both 3:1 and 1:20 are gentle slopes. But a hopper's 2:1 is steep, and a bank's is not.
        rise, run = sorted((first, second))
        if run == rise or run > 2 * rise:
            return atan2(rise, run)
    raise UnitError(
        f"The slope {quoted(text)} does not say which number is horizontal.",
        f"Write {first:g}H:{second:g}V or {first:g}V:{second:g}H, or give the angle in degrees.",
    )
