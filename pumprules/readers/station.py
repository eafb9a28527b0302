"""A station from a document, with every fault in it reported at once."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from pumprules.errors import InputError, Location, Problem
from pumprules.model import Curve, Source, Station
from pumprules.model.paths import with_value
from pumprules.model.scalars import system_of
from pumprules.readers.document import Document
from pumprules.readers.station_conflicts import conflicts, listed
from pumprules.readers.station_edits import edited
from pumprules.readers.validation import validate

__all__ = ["edited", "station_from"]


def station_from(document: Document) -> Station:
    """The station that a document describes. Curve files are found from the document's folder.

    A station without a `name` takes its file's, and one without `units` the system that its
    values mostly use.
    """
    problems = [*document.problems, *conflicts(document)]
    digests = {document.file: document.sha256}
    data = document.data
    curves: dict[int, Curve] = {}
    for index, pump in listed(data, "pumps"):
        spec = pump.get("curve")
        if isinstance(spec, dict) or (isinstance(spec, str) and spec.strip()):
            try:
                curves[index] = _curve_from_file(spec, Path(document.file).parent, digests)
            except InputError as error:
                where = document.locate(("pumps", index, "curve"))
                problems += [_with_line(problem, where) for problem in error.problems]
            pumps = list(data["pumps"])
            pumps[index] = {**pump, "curve": None}
            data = {**data, "pumps": pumps}

    context: dict[str, Any] = {}
    station = validate(Station, replace(document, data=data, problems=tuple(problems)), context)
    for index, curve in curves.items():
        station = with_value(station, ("pumps", index, "curve"), curve)
    if station.name is None:
        station = with_value(station, ("name",), Path(document.file).stem)
    if station.units is None:
        station = with_value(station, ("units",), system_of(_texts(data)))
    return station.with_source(
        Source(document.file, document.marks, digests, document.data, context["decimal_mark"])
    )


def _curve_from_file(spec: Any, folder: Path, digests: dict[str, str]) -> Curve:
    from pumprules.readers.curves.file import read_curve

    curve, files = read_curve(spec, folder)
    digests.update(files)
    return curve


def _with_line(problem: Problem, curve_key: Location) -> Problem:
    """A fault of a whole curve file belongs to the line that names the file."""
    where = problem.location
    if where and (where.line or where.cell):
        return problem
    message = f"{where.file}: {problem.message}" if where else problem.message
    return Problem(curve_key, message, problem.remedy)


def _texts(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict | list):
        for value in data.values() if isinstance(data, dict) else data:
            yield from _texts(value)
