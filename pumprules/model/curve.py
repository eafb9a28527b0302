"""A pump curve, and the reading of its table."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from pydantic import ValidationError

from pumprules.errors import suggestion
from pumprules.model.declare import custom, quantity_spec
from pumprules.model.scalars import BadValue, read_quantity, read_text
from pumprules.model.section import Section
from pumprules.units import UnitError, parse
from pumprules.units.refusals import quoted

Points = tuple[tuple[float, float], ...]
Faults = list[tuple[int, UnitError]]

MAX_ROWS = 5000
COLUMNS = {
    "flow": quantity_spec("flow", "flow", "Flow through one pump.", low=0),
    "head": quantity_spec("length", "head", "Total head.", low=0),
    "efficiency": quantity_spec("percent", "efficiency", "Pump efficiency."),
    "power": quantity_spec("power", "power", "Shaft power.", low=0),
    "npshr": quantity_spec("length", "NPSHR", "NPSH required.", low=0),
}
# The keys of a curve that is kept in a file, with the label and the help of each.
FILE_KEYS = {
    "file": ("curve file", "Path of a CSV file or workbook, from the station's folder."),
    "sheet": ("curve sheet", "The sheet of that workbook, where several hold a curve."),
    "trim": ("curve trim", "The curve to use, where the file has several, such as 6.5 in."),
    "decimal_mark": ("curve decimal mark", "Point or comma, where the file does not show it."),
    "npshr_file": ("NPSHR file", "Path of a second file that holds the NPSH required."),
    "npshr_sheet": ("NPSHR sheet", "The sheet that holds the NPSH required."),
} | {
    f"{group}.{name}": (f"{label} {thing}", description)
    for group, thing, description in (
        ("columns", "column", "Its heading or letter in the file; none to leave it out."),
        ("units", "unit", "Its unit, where the file gives none or a wrong one."),
    )
    for name, label in (
        *((name, spec.label) for name, spec in COLUMNS.items()),
        ("npshr_flow", "NPSHR's flow"),
    )
}
_EXAMPLE_UNITS = {"flow": "gpm", "head": "ft", "efficiency": "%", "power": "hp", "npshr": "ft"}
_HEADING = re.compile(r"([^(\[]*)(?:[(\[](.*)[)\]])?", re.DOTALL)
# Flows closer than this, in m³/s, would give an interpolant no finite slope.
SAME_FLOW = 1e-12


def _points(label: str, description: str) -> Any:
    return custom("other", label, description, lambda raw, _: tuple(map(tuple, raw)), ())


class Curve(Section):
    """(flow, value) pairs in SI, sorted by flow. A column is empty or has two points or more."""

    head: Points = _points("head curve", "Total head against flow.")
    efficiency: Points = _points("efficiency curve", "Pump efficiency against flow.")
    power: Points = _points("power curve", "Shaft power against flow.")
    npshr: Points = _points("NPSHR curve", "NPSH required against flow.")


def read_table(rows: Sequence[Any], decimal_mark: str | None) -> Curve | Faults:
    """The curve in a table under a header row, or every fault with the index of its row."""
    filled = [(index, row) for index, row in enumerate(rows) if not _blank(row)]
    if not filled or not isinstance(filled[0][1], list | tuple):
        remedy = "Start with a header row, such as [flow (gpm), head (ft)], then one row a point."
        return [(0, BadValue("The curve has no header row.", remedy))]
    if len(filled) > MAX_ROWS:
        return [(0, BadValue("The curve has too many rows.", f"Keep to {MAX_ROWS:,}."))]
    top, header = filled[0]
    units, bad_headings = _read_header(header)
    if bad_headings:
        return [(top, fault) for fault in bad_headings]

    faults: Faults = []
    points: list[tuple[float, int, dict[str, float]]] = []
    for index, row in filled[1:]:
        values, bad_cells = _read_row(row, units, decimal_mark)
        faults += [(index, fault) for fault in bad_cells]
        if "flow" in values:
            points.append((values.pop("flow"), index, values))
    points.sort(key=lambda point: point[:2])
    for before, after in pairwise(points):
        if after[0] - before[0] < SAME_FLOW:
            repeat = BadValue("The curve gives this flow twice.", "Keep one row for each flow.")
            faults.append((after[1], repeat))
    if faults:
        return faults

    columns = {
        name: tuple((flow, values[name]) for flow, _, values in points if name in values)
        for name in COLUMNS
        if name != "flow"
    }
    short = [f"The curve's {name} has one point." for name in columns if len(columns[name]) == 1]
    if not any(columns.values()):
        short = ["The curve has no points."]
    remedy = "Give at least two, or put a single point under `rated`."
    faults = [(top, BadValue(message, remedy)) for message in short]
    return faults or Curve.model_construct(None, **columns)


def read_inline(raw: Any, decimal_mark: str | None) -> Curve:
    """The reader of a pump's `curve` field. Each fault is reported at its own row."""
    if isinstance(raw, Curve):
        return raw
    if not isinstance(raw, list | tuple):
        raise BadValue(
            "The curve is neither a table nor a file.",
            "List rows under a header such as [flow (gpm), head (ft)], or give a file's path.",
        )
    curve = read_table(raw, decimal_mark)
    if isinstance(curve, Curve):
        return curve
    raise ValidationError.from_exception_data(
        "Curve",
        [
            {"type": "value_error", "loc": (row,), "input": None, "ctx": {"error": fault}}
            for row, fault in curve
        ],
    )


def _blank(value: Any) -> bool:
    if isinstance(value, str):
        return not value.strip()
    return value is None or (isinstance(value, list | tuple) and all(map(_blank, value)))


def _read_header(header: Sequence[Any]) -> tuple[dict[str, str], list[UnitError]]:
    """Each column's unit, in the order of the table."""
    units: dict[str, str] = {}
    faults: list[UnitError] = []
    for cell in header:
        heading = cell.strip() if isinstance(cell, str) else ""
        match = _HEADING.fullmatch(heading)
        name = (match[1] if match else heading).strip().lower()
        if name not in COLUMNS:
            message = f"{quoted(heading)} is not a column of a curve."
            remedy = "The first row names each column and its unit, such as 'flow (gpm)'."
            faults.append(BadValue(message, f"{remedy} {suggestion(name, COLUMNS)}"))
            continue
        if name in units:
            faults.append(BadValue(f"The curve has two {name} columns.", "Keep one."))
        units[name] = (match[2] or "").strip() if match else ""
        measure = COLUMNS[name].measure
        assert measure
        remedy = f"Write the heading as '{name} ({_EXAMPLE_UNITS[name]})', with your own unit."
        if not units[name]:
            faults.append(BadValue(f"The curve's {name} column has no unit.", remedy))
            continue
        try:
            if units[name][0] in "0123456789.,/":
                raise UnitError("", "")  # "1000 gpm" would run into the figures below it
            parse(f"1 {units[name]}", measure, ".")
        except UnitError:
            faults.append(BadValue(f"{quoted(units[name])} is not a unit of {name}.", remedy))
    if not faults and "flow" not in units:
        faults.append(BadValue("The curve has no flow column.", "Add one, such as 'flow (gpm)'."))
    return units, faults


def _read_row(
    row: Any, units: dict[str, str], decimal_mark: str | None
) -> tuple[dict[str, float], list[UnitError]]:
    if not isinstance(row, list | tuple) or len(row) != len(units):
        message = f"This row of the curve does not have the header's {len(units)} cells."
        remedy = "Write ~ for a blank cell, and quote a number that holds a comma."
        return {}, [BadValue(message, remedy)]
    values: dict[str, float] = {}
    faults: list[UnitError] = []
    for (name, unit), cell in zip(units.items(), row, strict=True):
        if _blank(cell):
            if name == "flow":
                faults.append(BadValue("This row of the curve has no flow.", "Give its flow."))
            continue
        spec = COLUMNS[name]
        try:
            values[name] = read_quantity(spec, f"{read_text(spec, cell)} {unit}", decimal_mark)
        except UnitError as fault:
            faults.append(fault)
    return values, faults
