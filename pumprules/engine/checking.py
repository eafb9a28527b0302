"""A whole check: every rule of the chosen rulesets on one station, and the gate."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

from pumprules.calculations.catalogue import Catalogue
from pumprules.calculations.study import NOMINAL, Corner, Study
from pumprules.engine.attestations import attested
from pumprules.engine.evaluation import evaluate
from pumprules.engine.gate import decide
from pumprules.engine.inputs import declared_facts, merged_inputs, stray_inputs
from pumprules.engine.program import Program
from pumprules.engine.results import (
    SEVERITIES,
    STATUSES,
    Result,
    RulesetInfo,
    Severity,
    StationResult,
)
from pumprules.engine.rule import Ruleset
from pumprules.engine.waiver_file import WaiverFile
from pumprules.errors import refusal
from pumprules.model import Station

_URGENCY = {
    (status, severity): (first, second)
    for first, status in enumerate(STATUSES)
    for second, severity in enumerate(SEVERITIES)
}


@dataclass(frozen=True, slots=True)
class Policy:
    """How the owner of the gate wants results to count."""

    fail_on: Severity = "error"
    allow_incomplete: bool = False
    waiver_files: tuple[WaiverFile, ...] = ()
    as_of: date = field(default_factory=date.today)
    reviewer_attestations_only: bool = False


class Checker:
    """Rulesets joined once, to check any number of stations.

    `faults` are results that every check carries, such as a plugin that did not load.
    """

    def __init__(
        self, rulesets: Sequence[Ruleset], catalogue: Catalogue, faults: Sequence[Result] = ()
    ) -> None:
        self.catalogue = catalogue
        self.faults = tuple(faults)
        self.inputs = merged_inputs(ruleset.inputs for ruleset in rulesets)
        self.sources = _sources(rulesets)
        self.programs: list[Program] = list(
            {id(p.rule): p for ruleset in rulesets for p in ruleset.programs}.values()
        )
        self.rule_ids = frozenset(program.rule.id for program in self.programs)

    def distinct_programs(self) -> list[Program]:
        """Each rule once, or once for each way in which it is amended."""
        found: dict[object, Program] = {}
        for program in self.programs:
            key = program.rule.id, program.rule.amendments
            if key not in found or not program.rule.changes:
                found[key] = program
        return list(found.values())

    def study(self, station: Station, corner: Corner = NOMINAL) -> Study:
        """Raises InputError if a value under `declared` does not fit its ruleset."""
        study = Study(station, self.catalogue, corner)
        study.declared = declared_facts(station, self.inputs)
        return study

    def results(self, study: Study) -> list[Result]:
        """Every rule's results, before attestations and waivers."""
        results = [result for program in self.programs for result in evaluate(program, study)]
        return results if len(self.rule_ids) == len(self.programs) else _once_each(results)

    def check(self, station: Station, policy: Policy) -> StationResult:
        results = [*self.faults, *self.results(self.study(station))]
        notices = stray_inputs(station, self.inputs)
        if station.attestations:
            results, remarks = attested(results, station.attestations, self.rule_ids)
            notices += remarks
        results.sort(key=lambda result: _URGENCY[result.status, result.severity])
        gate, verdict = decide(results, policy.fail_on, policy.allow_incomplete)
        return StationResult(
            station.name or "",
            station.source.file,
            gate,
            verdict,
            tuple(results),
            self.sources,
            tuple(notices),
            fail_on=policy.fail_on,
        )


def _sources(rulesets: Sequence[Ruleset]) -> tuple[RulesetInfo, ...]:
    found: dict[str, RulesetInfo] = {}
    for source in (source for ruleset in rulesets for source in ruleset.sources):
        other = found.setdefault(source.id, source)
        if sorted(other.digests.values()) != sorted(source.digests.values()):
            files = f"{next(iter(other.digests))} and {next(iter(source.digests))}"
            message = f"Two different rulesets have the id '{source.id}': {files}."
            raise refusal(None, message, "Give each its own id.")
    return tuple(found.values())


def _once_each(results: list[Result]) -> list[Result]:
    """A rule that comes through two rulesets counts once, unless they amend it differently."""
    applied = {(r.rule, r.amendments) for r in results if r.status != "not_applicable"}
    kept: dict[object, Result] = {}
    for result in results:
        left_out = result.status == "not_applicable"
        if left_out and result.subject == "station" and (result.rule, result.amendments) in applied:
            continue
        key = result.rule, result.subject, result.amendments
        if key not in kept or STATUSES.index(result.status) < STATUSES.index(kept[key].status):
            kept[key] = result
    return list(kept.values())
