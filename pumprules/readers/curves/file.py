"""A pump curve kept in a file of its own, as its manufacturer exported it."""

import hashlib
from contextlib import suppress
from dataclasses import replace
from math import isclose
from pathlib import Path
from typing import Any

from pumprules.errors import Location, refusal
from pumprules.model.curve import Curve, Points
from pumprules.readers.curves.headings import QUANTITIES
from pumprules.readers.curves.points import PointReader
from pumprules.readers.curves.source import CurveSource, curve_source, settle
from pumprules.readers.curves.table import (
    Table,
    find_table,
    flow_column,
    is_number,
    listing,
    trim_names,
    value_column,
)
from pumprules.readers.limits import MAX_TRIMS
from pumprules.readers.tables.cells import Row
from pumprules.readers.tables.file import read_sheets
from pumprules.readers.text import read_bytes
from pumprules.units import UnitError, parse_any
from pumprules.units.refusals import quoted

Digests = dict[str, str]


def read_curve(spec: Any, folder: Path) -> tuple[Curve, Digests]:
    """The curve that a pump's `curve` names, and the SHA-256 of each file by its name.

    `spec` is a path from `folder`, or a mapping whose `file` is one.
    """
    files = _Files(curve_source(spec), folder)
    source = files.source
    # Whoever names the head's column has chosen among the trims already.
    named = "head" in source.columns and not source.trim and trim_names(files.main)
    if named and source.columns["head"].lower() != "none":
        trim = files.main.named("head", source.columns["head"]).heading.trim
    else:
        trim = _chosen(files.main, source.trim)
    return files.curve(trim), files.digests


def read_trims(spec: Any, folder: Path = Path()) -> dict[str, Curve]:
    """Every curve in the file, by the name that `trim` would choose it by, in the file's order.

    A file of one unnamed curve gives it under ''. The `trim` of `spec` is not used.
    """
    files = _Files(curve_source(spec), folder)
    return {trim: files.curve(trim) for trim in _trims(files.main) or [""]}


class _Files:
    """The table of a curve, and that of its NPSHR where it has one apart."""

    def __init__(self, source: CurveSource, folder: Path) -> None:
        self.source, self.folder = source, folder
        self.digests: Digests = {}
        self.main = self.table(source.file, "sheet", source.sheet, source.columns.get("flow", ""))
        self.apart = None
        if source.npshr_file or source.npshr_sheet:
            name, flow = source.npshr_file or source.file, source.columns.get("npshr_flow", "")
            self.apart = _as_npshr(self.table(name, "npshr_sheet", source.npshr_sheet, flow))

    def table(self, name: str, key: str, wanted: str, flow_name: str) -> Table:
        path = self.folder / name
        data, where = read_bytes(path), Location(str(path))
        self.digests[where.file] = hashlib.sha256(data).hexdigest()
        sheets = read_sheets(data, where.file)
        if wanted:
            names = ", ".join(quoted(sheet.name) for sheet in sheets if sheet.name)
            sheets = [s for s in sheets if (s.name or "").strip().lower() == wanted.lower()]
            if not sheets:
                remedy = f"Give `{key}` one of: {names}." if names else f"Remove `{key}`."
                raise refusal(where, f"There is no sheet {quoted(wanted)}.", remedy)
        tables = [table for sheet in sheets if (table := find_table(sheet, flow_name))]
        if not tables:
            raise refusal(
                where,
                "No table has a flow heading with numbers under it, in columns parted by "
                "commas, semicolons, tabs or cells.",
                "Head the columns like 'flow (gpm)' and 'head (ft)'. Or name them: "
                f"{settle('columns.flow', 'A')}, and likewise the head and each one's `units`.",
            )
        if len(tables) > 1:
            found = [table.sheet.name or "" for table in tables]
            message = f"Several sheets hold a curve: {', '.join(map(quoted, found))}."
            remedy = f"{settle(key, found[0])}. For NPSHR on another, add `npshr_sheet`."
            raise refusal(where, message, remedy)
        return tables[0]

    def curve(self, trim: str) -> Curve:
        names = [name for name in QUANTITIES[1:] if not (self.apart and name == "npshr")]
        columns = self.columns(self.main, trim, names)
        if self.apart:
            own = _chosen(self.apart, trim) if _trims(self.apart) else ""
            columns |= self.columns(self.apart, own, ["npshr"])
        return Curve.model_construct(None, **columns)

    def columns(self, table: Table, trim: str, names: list[str]) -> dict[str, Points]:
        chosen, units = self.source.columns, self.source.units
        stacked = _stacked(table)
        reader = PointReader(table, stacked.get(trim, table.body), self.source.decimal_mark)
        found: dict[str, Points] = {}
        taken: dict[int, str] = {}
        for name in names:
            column = value_column(table, name, "" if stacked else trim, chosen.get(name, ""))
            if column is None:
                continue
            key = "npshr_flow" if name == "npshr" and self.has_own_flows(table) else "flow"
            flow = flow_column(table, column, key, chosen.get(key, ""))
            key = "flow" if taken.get(flow.number) == "flow" else key
            taken[flow.number] = key
            if taken.setdefault(column.number, name) != name:
                message = f"{column} cannot be both the {taken[column.number]} and the {name}."
                raise refusal(column.where, message, "Check the curve's `columns` in the station.")
            stated = units.get(key) or ("" if flow.heading.unit else units.get("flow", ""))
            flow_unit = reader.unit(flow, key, stated)
            unit = reader.unit(column, name, units.get(name, ""))
            if flow_unit is not None and unit is not None:
                found[name] = reader.points(flow, flow_unit, column, name, unit)
        reader.raise_any()
        self.require(table, names[0], found)
        return found

    def has_own_flows(self, table: Table) -> bool:
        """Whether NPSHR may be on its own grid. Flow columns side by side are one in two units."""
        flows = [column.number for column in table.columns if column.heading.quantity == "flow"]
        spread = bool(flows) and flows[-1] - flows[0] >= len(flows)
        return spread or table is self.apart or "npshr_flow" in self.source.columns

    def require(self, table: Table, first: str, found: dict[str, Points]) -> None:
        """A table must give its first quantity, unless the station says that it has none."""
        waived = self.source.columns.get(first, "").lower() == "none"
        if not found.get(first) and not (waived and any(found.values())):
            raise refusal(
                table.where,
                f"No column gives the {first}. The table has: {listing(table.columns)}.",
                f"{settle(f'columns.{first}', 'B')}, with the heading or letter of its column.",
            )


def _as_npshr(table: Table) -> Table:
    """In a table named as the NPSHR's, a column headed by a trim alone is that trim's NPSHR."""
    columns = [
        replace(column, heading=replace(column.heading, quantity="npshr"))
        if column.heading.trim and not column.heading.quantity
        else column
        for column in table.columns
    ]
    return replace(table, columns=columns)


def _trims(table: Table) -> list[str]:
    trims = list(_stacked(table)) or trim_names(table)
    if len(trims) > MAX_TRIMS:
        message = f"The table has more than the limit of {MAX_TRIMS} trims."
        raise refusal(table.where, message, "Copy those that are needed to a file of their own.")
    return trims


def _stacked(table: Table) -> dict[str, dict[int, Row]]:
    """The rows of each trim, where columns of diameters or speeds tell several curves apart."""
    labels = [column for column in table.columns if column.heading.quantity == "trim"]
    flows = [column.number for column in table.columns if column.heading.quantity == "flow"]
    rows = {n: row for n, row in table.body.items() if any(is_number(row.get(f)) for f in flows)}
    texts = {c: {row[c.number].text for row in rows.values() if c.number in row} for c in labels}
    # A test's measured speed differs from point to point, and names no curve.
    labels = [column for column in labels if 1 < len(texts[column]) <= len(rows) // 2]
    groups: dict[str, dict[int, Row]] = {}
    current: dict[int, str] = {}
    for number, row in table.body.items() if labels else ():
        if number in rows:
            for column in labels:
                if cell := row.get(column.number):
                    current[column.number] = f"{cell.text} {column.heading.unit}".strip()
        groups.setdefault(", ".join(current.values()), {})[number] = row
    return groups


def _chosen(table: Table, wanted: str) -> str:
    trims = _trims(table)
    if not wanted and len(trims) <= 1:
        return trims[0] if trims else ""
    matches = [trim for trim in trims if trim == wanted] or [t for t in trims if _same(t, wanted)]
    if len(matches) == 1:
        return matches[0]
    if not trims:
        message = f"The table names no trims, so {quoted(wanted)} cannot be chosen."
        raise refusal(table.where, message, "Remove `trim`, or choose with `columns`.")
    doubt = f"{quoted(wanted)} is not one of the trims" if wanted else "There are several trims"
    message = f"{doubt}: {', '.join(map(quoted, trims))}."
    raise refusal(table.where, message, f"{settle('trim', trims[0])}, with the trim installed.")


def _same(trim: str, wanted: str) -> bool:
    """Whether two names are one size, as 6.5-inch and 6 1/2 in are."""
    with suppress(UnitError):
        (size, unit), (other, other_unit) = (parse_any(t.lstrip("Øø⌀ ")) for t in (trim, wanted))
        return unit.dimension == other_unit.dimension and isclose(size, other)
    return trim.lower().split() == wanted.lower().split()
