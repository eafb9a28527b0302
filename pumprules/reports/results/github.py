"""Results as GitHub Actions annotations."""

from collections.abc import Iterable
from typing import TextIO

from pumprules.engine.results import StationResult
from pumprules.reports.lines import plain
from pumprules.reports.results.gate_items import GATE, from_here, items_of

_COMMANDS = {"error": "error", "warning": "warning", "note": "notice", "none": "notice"}
_IN_PROPERTY = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A", ":": "%3A", ",": "%2C"})


def write_github(stations: Iterable[StationResult], stream: TextIO) -> None:
    for station in stations:
        for item in items_of(station):
            if item.level == "none" and item.rule != GATE:
                continue
            where = item.location
            properties = {
                "file": from_here(where.file).as_posix(),
                "line": str(where.line or ""),
                "title": plain(f"{item.name} at {where.cell}" if where.cell else item.name),
            }
            listed = ",".join(
                f"{k}={v.translate(_IN_PROPERTY)}" for k, v in properties.items() if v
            )
            text = f"{item.text}\n{station.file}" if item.rule == GATE else item.text
            message = "%0A".join(map(plain, text.replace("%", "%25").splitlines()))
            stream.write(f"::{_COMMANDS[item.level]} {listed}::{message}\n")
