"""The options of `select` that say which speeds, stages, counts and diameters to try."""

import re
from collections.abc import Callable
from functools import partial, wraps
from typing import Any

import click

from pumprules.design.selection.variants import USUAL_MAX_TRIM, Size, Sweep
from pumprules.model.paths import spec_of
from pumprules.model.scalars import BadValue, read_quantity
from pumprules.units import MEASURES, UnitError, parse
from pumprules.units.refusals import quoted


def _value(path: str, text: str) -> float:
    return read_quantity(spec_of(("pumps", *path.split("."))), text.strip(), None)


def _counts(path: str, text: str) -> list[int]:
    """`1-3`, or `1,2,4`. Poles come in pairs."""
    step, found = 2 if path == "motor.poles" else 1, list[int]()
    for piece in text.split(","):
        ends = [int(_value(path, end)) for end in re.split("[-–]", piece, maxsplit=1)]
        if ends[0] < 1 or ends[0] > ends[-1] or any(end % step for end in ends):
            example = "even numbers, such as 4,6 or 8-16" if step == 2 else "it like 1-3 or 1,2,4"
            raise BadValue(f"{quoted(piece)} cannot be tried.", f"Write {example}.")
        found += range(ends[0], ends[-1] + 1, step)
    return found


def _share(text: str, most: float) -> float:
    if not text.strip().endswith("%"):
        raise BadValue(f"{quoted(text)} is not a percentage.", "Write it like 3%.")
    if not 0 <= (share := parse(text, MEASURES["percent"], None)) <= most:
        raise BadValue(f"It cannot be {quoted(text)}.", f"Give 0 to {most * 100:g} %.")
    return share


def _size(text: str) -> list[Size]:
    if text.strip().lower() == "least":
        return [Size("least")]
    if not text.strip().endswith("%"):
        return [Size("diameter", _value("impeller.diameter", text))]
    if (share := _share(text, 20)) < 0.01:
        raise BadValue(f"It cannot be {quoted(text)}.", "Give the share that is left, such as 95%.")
    return [Size("share", share)]


def _option(
    flag: str, name: str, metavar: str, read: Callable[[str], Any], words: str, many: bool = True
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    def convert(_context: click.Context, _parameter: click.Parameter, given: Any) -> Any:
        try:
            if many:
                return tuple(dict.fromkeys(value for text in given for value in read(text)))
            return None if given is None else read(given)
        except UnitError as error:
            raise click.BadParameter(f"{error.message} {error.remedy}") from None

    return click.option(flag, name, metavar=metavar, multiple=many, callback=convert, help=words)


def sweep(command: Callable[..., Any]) -> Callable[..., Any]:
    """Passed to the command as one `sweep`."""

    @_option(
        "--poles",
        "poles",
        "LIST",
        partial(_counts, "motor.poles"),
        "Try the speeds of these motors, such as 4,6 or 8-16.",
    )
    @_option(
        "--slip",
        "slip",
        "PERCENT",
        partial(_share, most=0.2),
        "Slip below synchronous speed; 3% if not given.",
        many=False,
    )
    @_option(
        "--speed",
        "speeds",
        "SPEED",
        lambda text: [_value("speed", text)],
        "Try this speed, such as 980rpm; repeat for several.",
    )
    @_option("--stages", "stages", "LIST", partial(_counts, "stages"), "Stage counts, such as 1-3.")
    @_option("--duty", "duty", "LIST", partial(_counts, "duty"), "Duty pump counts, such as 2,3.")
    @_option(
        "--trim",
        "trims",
        "SIZE",
        _size,
        "Cut the impeller to a diameter, a percentage, or the 'least' that passes; repeatable.",
    )
    @_option(
        "--max-trim",
        "max_trim",
        "PERCENT",
        partial(_share, most=0.5),
        "The deepest cut to try; 20% if not given.",
        many=False,
    )
    @_option(
        "--prototype",
        "prototypes",
        "SIZE",
        _size,
        "Scale a model to a diameter, a percentage, or the 'least' that passes; repeatable.",
    )
    @wraps(command)
    def with_sweep(max_trim: float | None, **others: Any) -> Any:
        names = ("speeds", "poles", "slip", "stages", "duty", "trims", "prototypes")
        deepest = USUAL_MAX_TRIM if max_trim is None else max_trim
        chosen = Sweep(**{name: others.pop(name) for name in names}, max_trim=deepest)
        if chosen.trims and chosen.prototypes:
            raise click.UsageError("Give --trim or --prototype, not both.")
        if chosen.slip is not None and not chosen.poles:
            raise click.UsageError("--slip applies to the speeds of --poles. Give those too.")
        if max_trim is not None and not chosen.trims:
            raise click.UsageError("--max-trim limits --trim. Give that too, such as --trim least.")
        return command(sweep=chosen, **others)

    return with_sweep
