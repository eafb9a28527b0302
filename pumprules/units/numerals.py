"""The number in a typed value: grouped thousands, decimal commas and common fractions."""

import re
from math import gcd

from pumprules.units.refusals import UnitError, quoted

# An unsigned number in tidy text. It matches generously; `value_of` judges.
NUMERAL = (
    r"(?:(?:[0-9]+(?: ?- ?| ))?[0-9]+/[0-9]+"
    r"|[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]+)?(?![0-9])"
    r"|[.,]?[0-9][0-9.,]*(?:[eE][+-]?[0-9]+)?)"
)

LARGEST = 1e15
_SMALLEST = 1e-30
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
_THREE_AFTER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_ONE_MARK = re.compile(r"[0-9]*\.[0-9]*|[0-9]*,[0-9]+")
# The second form is the Indian one: 1,20,000.
_COMMA_GROUPS = re.compile(
    r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})(?:\.[0-9]*)?"
)
_POINT_GROUPS = re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?")
_SLIPPED_GROUP = re.compile(r"[1-9][0-9]*,(?:[0-9]{2}|[0-9]{3,})")


def value_of(numeral: str, decimal_mark: str | None, us_unit: bool = False) -> float:
    """The value of a match of NUMERAL, given the file's decimal mark and the kind of unit."""
    if "/" in numeral:
        value = _fraction(numeral)
    else:
        digits, _, exponent = numeral.lower().partition("e")
        plain = _plain(digits, decimal_mark, us_unit)
        value = float(f"{plain}e{exponent or 0}")
        if value < _SMALLEST and float(plain):
            raise UnitError(f"{quoted(numeral)} is too small.", "Check the exponent, or write 0.")
    if value > LARGEST:
        raise UnitError(f"{quoted(numeral)} is too large.", "Check the digits and the exponent.")
    return value


def _fraction(numeral: str) -> float:
    *whole, top, bottom = map(int, re.findall("[0-9]+", numeral))
    # Anything else is more likely a pair (230/460 V) or a lost space (11/2 in).
    if bottom not in _DENOMINATORS or top >= bottom or gcd(top, bottom) != 1:
        raise UnitError(
            f"{quoted(numeral)} is not a common fraction.",
            "Write one number, as a decimal or like 1 1/2.",
        )
    return sum(whole) + top / bottom


def _plain(digits: str, decimal_mark: str | None, us_unit: bool) -> str:
    """Digits with no grouping, and a point for the decimal mark."""
    if digits.isdigit():
        return digits
    if " " in digits:
        return digits.replace(" ", "").replace(",", ".")
    if _THREE_AFTER.fullmatch(digits):
        return _settle(digits, "." if us_unit else decimal_mark)
    if us_unit and decimal_mark != "," and _SLIPPED_GROUP.fullmatch(digits):
        raise UnitError(
            f"The comma in {quoted(digits)} does not group thousands, as it should with this unit.",
            f"Write {digits.replace(',', '.')} if it is a decimal mark; else check the digits.",
        )
    if _ONE_MARK.fullmatch(digits):
        return digits.replace(",", ".")
    if _COMMA_GROUPS.fullmatch(digits):
        return digits.replace(",", "")
    if _POINT_GROUPS.fullmatch(digits):
        return digits.replace(".", "").replace(",", ".")
    raise UnitError(f"{quoted(digits)} is not a number.", "Check its commas and points.")


def _settle(digits: str, decimal_mark: str | None) -> str:
    """Read 1,200 or 1.200, whose one mark could be either kind."""
    whole, rest = digits[:-4], digits[-3:]
    short = rest.rstrip("0") or "0"
    decimals = short if len(short) < 3 else f"{rest}0"
    if "." in digits:
        if decimal_mark != ",":
            return digits
        raise UnitError(
            f"{quoted(digits)} is ambiguous in a file whose other numbers have decimal commas.",
            f"Write {whole}{rest} or {whole},{decimals}.",
        )
    if decimal_mark is None:
        raise UnitError(
            f"{quoted(digits)} is ambiguous: the comma could group thousands or mark decimals.",
            f"Write {whole}{rest} or {whole}.{rest}.",
        )
    return f"{whole}.{rest}" if decimal_mark == "," else whole + rest


def mark_shown(numeral: str, us_unit: bool) -> str | None:
    """The decimal mark a numeral proves: '.', ',', None, or '?' for the point in 1.200."""
    digits = numeral.lower().partition("e")[0]
    if _THREE_AFTER.fullmatch(digits):
        return None if "," in digits else "." if us_unit else "?"
    if us_unit and _SLIPPED_GROUP.fullmatch(digits):
        return None
    last = max(".,", key=digits.rfind)
    well_formed = (
        _ONE_MARK.fullmatch(digits.replace(" ", ""))
        or _COMMA_GROUPS.fullmatch(digits)
        or _POINT_GROUPS.fullmatch(digits)
    )
    return last if well_formed and digits.count(last) == 1 else None
