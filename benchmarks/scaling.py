"""Ten times the input, timed inside one process so that start-up cannot hide the growth."""

import gc
from collections.abc import Callable, Iterator
from pathlib import Path

import pumprules
from benchmarks.stations import ruleset, station
from benchmarks.timing import Ratio, in_turn
from pumprules.api import plugins
from pumprules.reports.results.json_form import station_line

# The larger of each pair is the most that a station file may hold, or near it.
_SIZES = {"pipes": 100, "points": 490, "conditions": 100}
_RULES = 300
_DARCY = 1  # a seed whose friction has to be solved for in every pipe


def scaling(folder: Path, rounds: int) -> Iterator[Ratio]:
    def checking(name: str, text: str, rules: str = "") -> Callable[[], object]:
        file, own = folder / f"{name}.yaml", folder / f"{name}-rules.yaml"
        file.write_text(text, encoding="utf-8")
        own.write_text(rules, encoding="utf-8")

        # With several rulesets, the search for conflicts between them has to scale too.
        chosen: list[str | Path] = [own, "recommended"] if rules else [*plugins().rulesets]

        def task() -> None:
            found = pumprules.check(file, chosen, remedies=False)
            if found.gate == "error":
                raise SystemExit(f"{name}: {found.verdict}")
            station_line(found)
            del found
            gc.collect()  # each size clears up after itself

        return task

    # The collector is set as the command line sets it, and what is loaded stays out of its way.
    checking("first", station(_DARCY))()
    gc.freeze()
    gc.set_threshold(200_000)
    for what, size in _SIZES.items():
        tasks = (checking(f"{n}-{what}", station(_DARCY, **{what: n})) for n in (10 * size, size))
        many, few = in_turn(rounds, *tasks)
        name = what.replace("points", "curve points")
        yield Ratio(f"{10 * size:,} {name} / {size}", many, few, "s", 12)
    tasks = (checking(f"{n}", station(_DARCY), ruleset(n)) for n in (10 * _RULES, _RULES))
    many, few = in_turn(rounds, *tasks)
    yield Ratio(f"{10 * _RULES:,} rules / {_RULES}", many, few, "s", 12)
