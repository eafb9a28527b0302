"""Reading one typed value of a station file: a quantity, a word or a flag."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Any, Literal

from pumprules.errors import suggestion
from pumprules.model.fields import FieldSpec
from pumprules.units import UnitError, display, format_quantity, parse
from pumprules.units.refusals import quoted

MAX_TEXT = 2000
FLAGS = {"true": True, "yes": True, "false": False, "no": False}

# A bound typed in other units, such as 32 °F, may land a rounding error outside it.
_SLACK = 1e-12
_SINGLE = str | int | float | date
_SEPARATORS = re.compile(r"[\s_-]+")
_UNIT = r"""(?ix)[\d(]\s*(?:
        (?P<US>(?:ft|feet|foot|in|inch|inches|gpm|gpd|mgd|cfs|gal|psi|ksi|lbs?|hp|°?F)(?![a-z])|['"])
      | (?P<SI>(?:mm|cm|m|km|L|ML|MLD|kPa|MPa|bar|kg|kgf|°?C)(?![a-z])))"""


class BadValue(UnitError):
    """A value that cannot be used. Like a bad unit, it carries a message and a remedy."""


def system_of(texts: Iterable[str]) -> Literal["US", "SI"]:
    """The system in which most of these values are written; SI when they are even."""
    found = [match.lastgroup for text in texts if (match := re.search(_UNIT, text))]
    return "US" if found.count("US") > found.count("SI") else "SI"


def snake_case(text: str) -> str:
    """`Ductile iron` and `ductile-iron` as `ductile_iron`."""
    return _SEPARATORS.sub("_", text.strip().lower())


def read_text(spec: FieldSpec, raw: Any) -> str:
    """The text of a single value, without the space around it."""
    if not isinstance(raw, _SINGLE):
        found = "a list" if isinstance(raw, list | tuple) else "a group of keys"
        example = f", such as {spec.measure.example}" if spec.measure and not spec.integer else ""
        raise BadValue(
            f"The {spec.label} is one value, not {found}.", f"Write a single value{example}."
        )
    text = str(raw).strip()
    if len(text) > MAX_TEXT:
        raise BadValue(f"The {spec.label} is too long.", f"Keep it to {MAX_TEXT:,} characters.")
    return text


def read_quantity(spec: FieldSpec, text: str, decimal_mark: str | None) -> float:
    """A quantity in SI, within the field's bounds. A count comes back as an int."""
    assert spec.measure and spec.minimum is not None and spec.maximum is not None
    low, high = spec.minimum, spec.maximum
    if spec.integer:
        if re.fullmatch(r"\+?[0-9]{1,9}(\.0*)?", text) and low <= float(text) <= high:
            return int(float(text))
        raise BadValue(
            f"The {spec.label} cannot be {quoted(text)}.",
            f"Write a whole number from {low:,.0f} to {high:,.0f}.",
        )
    value = parse(text, spec.measure, decimal_mark)
    if low <= value <= high:
        return value
    if low - abs(low) * _SLACK <= value <= high + abs(high) * _SLACK:
        return min(max(value, low), high)
    if value <= 0 <= low and spec.measure.name != "temperature":
        wanted = "above zero" if low else "of zero or more"
    else:
        bound = display(low if value < low else high, spec.measure, system_of([text]))
        wanted = f"of at {'least' if value < low else 'most'} {format_quantity(bound)}"
    raise BadValue(f"The {spec.label} cannot be {quoted(text)}.", f"Give a value {wanted}.")


def read_choice(spec: FieldSpec, text: str) -> str:
    """One of the field's choices, whatever its case, spaces and hyphens."""
    if text in spec.choices:
        return text
    letters = _SEPARATORS.sub("", text.lower())
    for choice in spec.choices:
        if choice.lower().replace("_", "") == letters:
            return choice
    # The nearest spelling may be a different thing (ip54, ip55), so every choice is shown.
    near = suggestion(snake_case(text), spec.choices)
    every = f"Choose from: {', '.join(spec.choices)}."
    raise BadValue(
        f"The {spec.label} cannot be {quoted(text)}.",
        f"{near} {every}" if near.endswith("?") else every,
    )


def read_flag(spec: FieldSpec, text: str) -> bool:
    """Yes or no."""
    if text.lower() not in FLAGS:
        raise BadValue(
            f"'{spec.label}' is yes or no, not {quoted(text)}.", "Write true, false, yes or no."
        )
    return FLAGS[text.lower()]
