"""Results as JSON, for scripts."""

import json
from collections.abc import Iterable
from typing import Any, TextIO

from pumprules.engine.results import (
    Amendment,
    Citation,
    Result,
    RulesetInfo,
    StationResult,
    Working,
)
from pumprules.errors import Location
from pumprules.units import Quantity

FORMAT = 1

Json = dict[str, Any]


def write_json(stations: Iterable[StationResult], stream: TextIO) -> None:
    """One station to a line, written as it arrives."""
    stream.write(f'{{"format": {FORMAT}, "stations": [')
    for index, station in enumerate(stations):
        stream.write(
            f"{',' if index else ''}\n{json.dumps(station_json(station), allow_nan=False)}"
        )
    stream.write("\n]}\n")


def document(**keys: Any) -> str:
    """The whole output of a command other than `check`."""
    return json.dumps({"format": FORMAT, **keys}, indent=2, allow_nan=False) + "\n"


def quantity_json(quantity: Quantity | None) -> Json | None:
    return None if quantity is None else {"value": quantity.value, "unit": quantity.unit}


def citation_json(citation: Citation) -> Json:
    return {"document": citation.document, "clause": citation.clause, "year": citation.year or None}


def location_json(location: Location | None) -> Json | None:
    if location is None:
        return None
    place: Json = {"file": location.file, "line": location.line}
    return {**place, "cell": location.cell} if location.cell else place


def amendment_json(amendment: Amendment) -> Json:
    return {
        "ruleset": amendment.ruleset,
        "citation": citation_json(amendment.citation),
        "reason": amendment.reason,
        "changes": amendment.changes,
    }


def ruleset_json(ruleset: RulesetInfo) -> Json:
    return {
        "id": ruleset.id,
        "title": ruleset.title,
        "version": ruleset.version,
        "edition": ruleset.edition,
        "partial": ruleset.partial,
        "coverage": ruleset.coverage,
    }


def station_json(station: StationResult) -> Json:
    return {
        "name": station.name,
        "file": station.file,
        "gate": station.gate,
        "verdict": station.verdict,
        "rulesets": [ruleset_json(ruleset) for ruleset in station.rulesets],
        "results": [result_json(result) for result in station.results],
        "notices": station.notices,
        "problems": [
            {"location": location_json(p.location), "message": p.message, "remedy": p.remedy}
            for p in station.problems
        ],
    }


def result_json(result: Result) -> Json:
    word = result.attestation
    return {
        "rule": result.rule,
        "subject": result.subject,
        "status": result.status,
        "severity": result.severity,
        "title": result.title,
        "condition": result.condition,
        "value": quantity_json(result.value),
        "relation": result.relation,
        "limit": quantity_json(result.limit),
        "margin": quantity_json(result.margin),
        "message": result.message,
        "citation": citation_json(result.citation),
        "amendments": [amendment_json(amendment) for amendment in result.amendments],
        "missing": result.missing,
        "assumptions": result.assumptions,
        "note": result.note or None,
        "location": location_json(result.location),
        "attestation": word
        and {"by": word.by, "date": word.date.isoformat(), "reference": word.reference},
    }


def working_json(working: Working) -> Json:
    return {
        "steps": [
            {
                "name": str(step.name),
                "path": step.path or None,
                "formula": step.formula and str(step.formula),
                "substituted": step.substituted and str(step.substituted),
                "value": str(step.value),
                "origin": step.origin,
                "method": step.method or None,
                "location": location_json(step.location),
            }
            for step in working.steps
        ],
        "test": working.test and str(working.test),
        "substituted": working.substituted and str(working.substituted),
    }
