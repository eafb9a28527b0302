"""Results as CSV: a row for each result, and for each thing that a reader must not miss."""

import csv
import re
import sys
from collections.abc import Iterable
from typing import TextIO

from pumprules.engine.results import StationResult
from pumprules.reports.lines import plain
from pumprules.reports.results.gate_items import Item, items_of

COLUMNS = (
    *("station", "file", "gate", "rule", "subject", "status", "severity", "blocks", "condition"),
    *("value", "relation", "limit", "margin", "unit", "message", "citation", "location"),
    *("topic", "governs", "missing", "assumptions", "note", "waiver", "attestation"),
)

# A spreadsheet set to split on semicolons starts a cell after each one, quoted or not.
_FORMULA = re.compile(r"(^|;)(?=[\s\"]*[-+=@－＋＝＠])")


def write_csv(stations: Iterable[StationResult], stream: TextIO) -> None:
    if stream is not sys.stdout:
        # Excel reads a file as UTF-8 only if it starts with this mark. A pipe is better without.
        stream.write("\ufeff")
    stream.write(",".join(COLUMNS) + "\n")
    writer = csv.DictWriter(stream, COLUMNS, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for station in stations:
        for item in items_of(station):
            writer.writerow({name: _inert(cell) for name, cell in _row(item, station).items()})


def _inert(cell: object) -> object:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    if cell is None or isinstance(cell, float | int):
        return cell
    return _FORMULA.sub(r"\1'", plain(str(cell)))


def _row(item: Item, station: StationResult) -> dict[str, object]:
    row: dict[str, object] = {
        "station": station.name,
        "file": station.file,
        "gate": station.gate,
        "rule": item.rule,
        "subject": item.subject,
        "status": item.status,
        "blocks": "yes" if item.level == "error" else "no",
        "message": item.text,
        "location": item.location,
    }
    if (result := item.result) is None:
        return row
    word = result.attestation
    return row | {
        "severity": result.severity,
        "condition": result.condition,
        "value": result.value and result.value.value,
        "relation": "equals" if result.relation == "==" else result.relation,
        "limit": result.limit and result.limit.value,
        "margin": result.margin and result.margin.value,
        "unit": result.value and result.value.unit,
        "message": result.message,
        "citation": result.citations,
        "topic": result.topic,
        "governs": "yes" if result.governs else "",
        "missing": "; ".join(result.missing),
        "assumptions": " ".join(result.assumptions),
        "note": result.note,
        "waiver": result.waiver,
        "attestation": word and f"{word.by}, {word.date}: {word.reference}",
    }
