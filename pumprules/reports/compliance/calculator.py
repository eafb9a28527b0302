"""What a calculator gives for a formula's bare numbers, to name the unit that it comes out in."""

import math
import operator
from collections.abc import Callable, Sequence

from pumprules.language.notation import Math
from pumprules.units import SPELLINGS, format_number

_SIGNS = {"+": operator.add, "−": operator.sub}
_FUNCTIONS: dict[str, Callable[..., float]] = {"abs": abs, "min": min, "max": max}
_ROUNDING = 5e-4


def as_it_comes_out(numbers: Math, result: Math) -> Math | None:
    """The result in the unit that the numbers give, if that is not the one shown.

    28.274 ft² × 2 ft comes out in ft³, though the volume is shown in gallons.
    """
    unit = SPELLINGS.get(result.unit)
    if unit is None or unit.offset or result.unit in ("", "%"):
        return None
    try:
        bare, shown = _bare(numbers), _bare(result)
    except (ArithmeticError, LookupError, TypeError, ValueError):
        return None  # Words, or a function that is not on a calculator.
    if math.isclose(bare, shown, rel_tol=_ROUNDING):
        return None
    for other in SPELLINGS.values():
        value = shown * unit.factor / other.factor
        if other.dimension == unit.dimension and math.isclose(bare, value, rel_tol=_ROUNDING):
            return Math("value", format_number(value, 5).replace("-", "−"), unit=other.symbol)
    return None


def _bare(formula: Math) -> float:
    if formula.kind == "row":
        return _sum(formula.parts)
    parts = [_bare(part) for part in formula.parts]
    match formula.kind:
        case "value":
            number = float(formula.text.replace(",", "").replace("−", "-"))
            return number / 100 if formula.unit == "%" else number
        case "name" if formula.text == "π":
            return math.pi
        case "fraction":
            return parts[0] / parts[1]
        case "power":
            return math.pow(*parts)
        case "root":
            return math.sqrt(parts[0])
        case "group":
            return parts[0]
    return _FUNCTIONS[formula.text](*parts)


def _sum(parts: Sequence[Math]) -> float:
    for at in range(len(parts) - 1, -1, -1):
        if parts[at].kind == "operator" and parts[at].text in _SIGNS:
            before = _sum(parts[:at]) if at else 0.0
            return float(_SIGNS[parts[at].text](before, _sum(parts[at + 1 :])))
    # An empirical formula ends with its unit in square brackets.
    return math.prod(_bare(part) for part in parts if not part.text.startswith(("×", "[")))
