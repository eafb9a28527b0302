"""Results as Markdown, for a review comment or a job summary."""

from collections.abc import Iterable, Iterator
from typing import TextIO

from pumprules.engine.results import Result, StationResult
from pumprules.reports.lines import STATUS_WORDS
from pumprules.reports.markdown_text import escaped, table
from pumprules.units import format_pair, format_quantity

_COLUMNS = ("Status", "Rule", "Subject", "Value", "Limit", "Margin", "Finding", "Citation", "Where")


def write_markdown(stations: Iterable[StationResult], stream: TextIO) -> None:
    for index, station in enumerate(stations):
        stream.write("\n" * bool(index) + "\n".join(_blocks(station)))


def _blocks(station: StationResult) -> Iterator[str]:
    yield f"# {escaped(station.name or station.file)}\n"
    yield f"**{station.gate.upper()}.** {escaped(station.verdict)}\n"
    if tally := [f"{count} {STATUS_WORDS[status]}" for status, count in station.counts().items()]:
        rulesets = ", ".join(f"{each.id} {each.version}".strip() for each in station.rulesets)
        yield escaped(f"{station.file}, under {rulesets}: {', '.join(tally)}.") + "\n"
    caveats = [each.caveat for each in station.rulesets if each.partial]
    for remark in (*station.problems, *caveats, *station.notices):
        yield f"> {escaped(remark)}\n"
    if shown := [result for result in station.results if result.status != "not_applicable"]:
        yield table(_COLUMNS, map(_row, shown))
    if assumptions := dict.fromkeys(text for result in shown for text in result.assumptions):
        yield "## Assumptions\n"
        yield "".join(f"- {escaped(text)}\n" for text in assumptions)
    if missing := station.missing():
        yield "## Missing data\n"
        yield table(("Field", "Checks that wait on it"), missing)


def _row(result: Result) -> list[object]:
    numbers: list[object] = [None] * 3
    if result.value and result.limit and result.margin:
        numbers = [*format_pair(result.value, result.limit), format_quantity(result.margin)]
    return [
        f"{result.status} ({result.severity})" if result.status != "pass" else "pass",
        result.rule,
        ", ".join(filter(None, (result.subject, result.condition))),
        *numbers,
        f"{result.message} {result.note}".strip(),
        result.citations,
        result.location,
    ]
