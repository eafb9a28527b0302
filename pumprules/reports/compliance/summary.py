"""The first page: all that a manager needs, to be read alone."""

from collections.abc import Iterator, Sequence
from datetime import date

from pumprules.engine.gate import counted
from pumprules.engine.results import STATUSES, Gate, StationResult
from pumprules.model import Station
from pumprules.reports.compliance.blocks import (
    STATUS_LABELS,
    Block,
    Cell,
    Column,
    Cover,
    Heading,
    Table,
    Text,
    row_of,
)
from pumprules.reports.compliance.findings import NUMBER, STATUS, Check, capital, stopped

_HEADLINES: dict[Gate, str] = {
    "pass": "Passes",
    "fail": "Does not pass",
    "incomplete": "Incomplete",
    "error": "Not judged",
}
# Shown even when there are none, since a zero is news.
_ALWAYS = ("fail", "undetermined", "review", "pass")


def cover(station: Station, found: StationResult, day: date) -> Cover:
    facts = (
        ("Project", station.project or "Not stated"),
        ("Revision", station.revision or "Not stated"),
        ("Service", capital((station.service or "not stated").replace("_", " "))),
        ("Date", day.isoformat()),
    )
    counts = found.counts()
    shown = [status for status in STATUSES if status in counts or status in _ALWAYS]
    tally = tuple((status, STATUS_LABELS[status], counts.get(status, 0)) for status in shown)
    return Cover(facts, found.gate, _HEADLINES[found.gate], found.verdict, tally)


def summary(checks: Sequence[Check], found: StationResult) -> Iterator[Block]:
    yield Heading("Checked against")
    rows = (
        row_of(each.id, each.title, each.edition, each.coverage if not each.partial else "Partial")
        for each in found.rulesets
    )
    columns = (Column("Ruleset", 13), Column("Title", 34), Column("Edition", 16))
    yield Table((*columns, Column("Coverage", 37, "quiet")), tuple(rows))
    yield from (Text(each.caveat, "caveat") for each in found.rulesets if each.partial)

    yield Heading("Violations")
    broken = [c for c in checks if c.result.status in ("error", "fail", "waived")]
    if broken:
        columns = (NUMBER, Column("Finding", 62), Column("Clause", 23, "quiet"))
        rows = (
            row_of(c.number_cell, _finding(c), c.result.citations, c.status_cell) for c in broken
        )
        yield Table((*columns, STATUS), tuple(rows))
    else:
        judged = sum(check.result.status == "pass" for check in checks)
        yield Text(f"None among the {counted(judged, 'check')} that could be judged.")
    yield from (Text(conflict.message, "caveat") for conflict in found.conflicts)
    if outstanding := " ".join(_outstanding(checks, found)):
        yield Heading("Outstanding")
        yield Text(outstanding)


def _finding(check: Check) -> Cell:
    result = check.result
    where = "; ".join(filter(None, (check.subject, result.condition)))
    message = stopped(result.message)
    if not message.lower().startswith(result.title.lower()):
        message = f"{result.title}: {message}"
    remedy = [str(result.waiver)] if result.waiver else [r.sentence for r in result.remedies[:1]]
    return Cell(message, " ".join(map(stopped, filter(None, (where, *remedy)))))


def _outstanding(checks: Sequence[Check], found: StationResult) -> Iterator[str]:
    counts = found.counts()
    if waiting := counts.get("undetermined"):
        yield f"{counted(waiting, 'check lacks', 'checks lack')} data, and may yet fail."
    if reviews := counts.get("review"):
        yield f"{counted(reviews, 'item awaits', 'items await')} an engineer's review."
    if waiting or reviews:
        yield "Section 5 lists them." if (waiting or 0) + (reviews or 0) > 1 else "See section 5."
    if frail := [str(check.number) for check in checks if check.result.sensitivity]:
        yield f"Passes that do not survive the stated tolerances: no. {', '.join(frail)}."
    if assumed := {text for check in checks for text in check.result.assumptions}:
        yield f"The results rest on {counted(len(assumed), 'assumption')}, listed in section 1."
