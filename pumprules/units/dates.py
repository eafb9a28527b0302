"""Dates in their usual spellings. One that could be read two ways is refused."""

import re
from datetime import date

from pumprules.units.refusals import UnitError, quoted
from pumprules.units.spelling import tidy

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_REMEDY = "Write it as year-month-day, like 2027-06-30."
# Spreadsheets and JSON writers add a time of day.
_TIME = r"[t ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?(z|[+-]\d\d:?\d\d)?$"


def parse_date(text: str) -> date:
    """The date a text names.

    >>> parse_date("June 30th, 2027") == parse_date("30/06/2027") == date(2027, 6, 30)
    True
    """
    plain = re.sub(_TIME, "", tidy(text).lower()) if len(text) <= 100 else ""
    plain = re.sub(r"(?<=\d)(st|nd|rd|th)\b( of\b)?", "", plain)
    if compact := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", plain):
        plain = "-".join(compact.groups())
    readings = sorted(
        {day for order in _orders(re.split(r"[ ,./-]+", plain)) for day in _day(*order)}
    )
    if not readings:
        raise UnitError(
            f"{quoted(text)} is not a date with a day, a month and a full year.", _REMEDY
        )
    if len(readings) > 1:
        raise UnitError(
            f"{quoted(text)} is ambiguous: the day or the month could come first.",
            f"Write {readings[0]} or {readings[1]} (year-month-day).",
        )
    return readings[0]


def _orders(parts: list[str]) -> list[tuple[str, str, str]]:
    """Each way to take the parts as year, month and day."""
    if len(parts) != 3:
        return []
    a, b, c = parts
    return [(a, b, c), (c, b, a), (c, a, b)]


def _day(year: str, month: str, day: str) -> list[date]:
    """The date these parts make, if they make one."""
    for number, name in enumerate(_MONTHS, 1):
        if len(month) >= 3 and name.startswith(month):
            month = str(number)
    if not re.fullmatch(r"[12][0-9]{3} [0-9]{1,2} [0-9]{1,2}", f"{year} {month} {day}"):
        return []
    try:
        return [date(int(year), int(month), int(day))]
    except ValueError:
        return []
