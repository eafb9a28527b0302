"""A pump selection as JSON."""

import json

from pumprules.design.selection.comparison import Option, Selection
from pumprules.reports.results.json_form import (
    FORMAT,
    Json,
    location_json,
    quantity_json,
    result_json,
    ruleset_json,
)
from pumprules.reports.selection.words import MEASURE_OF, labels, quantity_of


def selection_json(selection: Selection) -> str:
    """One candidate to a line."""
    station = selection.place.station
    head = {
        "format": FORMAT,
        "station": {
            "name": station.name,
            "file": station.source.file,
            "group": selection.place.old.id,
            "rulesets": [ruleset_json(ruleset) for ruleset in selection.rulesets],
            "results": [result_json(result) for result in selection.findings],
        },
        "rank_by": selection.ranking,
        "condition": selection.condition,
        "notices": selection.notices,
    }
    named = zip(selection.options, labels(selection), strict=True)
    rows = (json.dumps(_option(selection, *each), allow_nan=False) for each in named)
    start = json.dumps(head, allow_nan=False).removesuffix("}")
    return start + ', "candidates": [\n' + ",\n".join(rows) + "\n]}\n"


def _option(selection: Selection, option: Option, label: str) -> Json:
    figures = option.figures
    waiting = selection.blocking([*option.findings, *selection.findings], "undetermined")
    return {
        "name": option.name,
        "label": label,
        "location": location_json(option.location),
        "verdict": option.verdict,
        "gate": option.gate,
        "rank": option.rank,
        **{name: getattr(figures, name) for name in ("duty", "standby", "stages", "poles")},
        **{n: quantity_json(quantity_of(selection, option, n)) for n in (*MEASURE_OF, "cost")},
        "least_diameter": option.least,
        "at_rated_point": figures.rated,
        "rejected_by": list(
            dict.fromkeys(r.rule for r in selection.blocking(option.findings, "fail"))
        ),
        "missing": list(dict.fromkeys(path for result in waiting for path in result.missing)),
        "results": [result_json(result) for result in option.findings],
        "assumptions": option.assumptions,
    }
