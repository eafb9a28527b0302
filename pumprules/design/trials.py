"""Judges changed copies of a station cheaply: a status and a margin, with no wording."""

import gc
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from pumprules.calculations.study import NOMINAL, Corner, Study
from pumprules.design.variable import Variable
from pumprules.engine.cases import Case, worst_cases
from pumprules.engine.checking import Checker
from pumprules.engine.results import (
    SEVERITIES,
    STATUSES,
    WHOLE_STATION,
    Amendment,
    Result,
    Severity,
    Status,
)
from pumprules.engine.rulesets.program import Program
from pumprules.language.syntax import Node
from pumprules.language.values import Fact, Table
from pumprules.model import Station

# Rules share a study's duty points, but a search makes hundreds, and a large station's is large.
_STUDIES_KEPT = 48


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """At Python's usual rate, the cycle collector takes a third of a search's time."""
    usual = gc.get_threshold()
    gc.set_threshold(usual[0] and max(usual[0], 200_000))
    try:
        yield
    finally:
        gc.set_threshold(*usual)


class Outcome(NamedTuple):
    """A rule on one subject. `margin` is in SI, and comparable only for the same `comparison`.

    `blanks` are the fields that an undetermined rule waits on, if blanks are all that it lacks.
    """

    status: Status
    severity: Severity
    margin: float | None = None
    comparison: object = None
    blanks: tuple[str, ...] = ()


class Criterion:
    """A rule as one way of amending it leaves it, however many rulesets bring it in."""

    def __init__(self, programs: list[Program]) -> None:
        self.programs = programs
        self.id = programs[0].rule.id
        self.severity = programs[0].rule.severity

    def judge(self, study: Study) -> dict[str, Outcome]:
        """By subject. A crash counts as undetermined: far from the design, formulas break down."""
        found: dict[str, Outcome] = {}
        for program in self.programs:
            try:
                worst = [case for case, _ in worst_cases(program, study)]
            except Exception:
                return {WHOLE_STATION: Outcome("undetermined", self.severity)}
            for case in worst:
                subject = case.subject.path or WHOLE_STATION
                old = found.get(subject)
                if old is None or STATUSES.index(case.status) < STATUSES.index(old.status):
                    found[subject] = _outcome(case)
        return found

    def landmarks(self, variable: Variable) -> list[float]:
        """The rule's own figures of the variable's dimension, where a step limit may lie."""
        dimension, found = variable.measure.dimension, set()
        for program in self.programs:
            for name, parameter in program.rule.params.items():
                kind, value = parameter.fact.type, parameter.value
                if name not in program.used:
                    continue
                if (
                    isinstance(value, Table)
                    and kind.key
                    and kind.key.measure.dimension == dimension
                ):
                    found |= {band.start for band in value.bands}
                elif isinstance(value, float) and kind.measure.dimension == dimension:
                    found.add(value)
            for node in _nodes(program):
                if node.kind == "number" and node.type.measure.dimension == dimension:
                    found.add(node.value)
        shown = (variable.from_si(value) for value in found)
        return sorted({variable.snapped(x) for x in shown if variable.low < x < variable.high})


class Target(NamedTuple):
    criterion: Criterion
    subject: str


def _outcome(case: Case) -> Outcome:
    if case.unknown is not None and not any(need.reason for need in case.unknown.needs):
        blanks = tuple(dict.fromkeys(need.path for need in case.unknown.needs))
        return Outcome(case.status, case.severity, blanks=blanks)
    found = case.verdict.comparison if case.verdict else None
    if found is None or case.status not in ("pass", "fail"):
        return Outcome(case.status, case.severity)
    return Outcome(case.status, case.severity, found.margin, found.sides)


def _nodes(program: Program) -> Iterator[Node]:
    tests = [program.require, program.review_when, *(test for _, test in program.severities)]
    tests += [test for level in program.levels for test in level.tests]
    waiting = [test.node for test in tests if test]
    waiting += [node for level in program.levels for node in level.names.definitions.values()]
    while waiting:
        yield (node := waiting.pop())
        waiting += node.children


class Criteria:
    """The rules of a checker that can run."""

    def __init__(self, checker: Checker) -> None:
        grouped: dict[tuple[str, tuple[Amendment, ...]], list[Program]] = {}
        for program in checker.programs:
            if program.rule.disabled is None:
                grouped.setdefault((program.rule.id, program.rule.amendments), []).append(program)
        self.checker = checker
        self.recent: deque[Trial] = deque()
        self.each = {key: Criterion(programs) for key, programs in grouped.items()}

    def target_of(self, result: Result) -> Target | None:
        criterion = self.each.get((result.rule, result.amendments))
        return None if criterion is None else Target(criterion, result.subject)


class Trial:
    """One version of the station. Each rule runs on it only when asked, and once."""

    def __init__(
        self,
        criteria: Criteria,
        station: Station,
        declared: dict[str, Fact],
        corner: Corner = NOMINAL,
    ) -> None:
        self.criteria, self.station, self.declared, self.corner = (
            criteria,
            station,
            declared,
            corner,
        )
        self._study: Study | None = None
        self._judged: dict[Criterion, dict[str, Outcome]] = {}
        self._changed: dict[tuple[str, float], Trial] = {}

    @classmethod
    def of(cls, station: Station, checker: Checker) -> "Trial":
        return cls(Criteria(checker), station, checker.study(station).declared)

    @property
    def study(self) -> Study:
        if self._study is None:
            self._study = Study(self.station, self.criteria.checker.catalogue, self.corner)
            self._study.declared = self.declared
            recent = self.criteria.recent
            recent.append(self)
            if len(recent) > _STUDIES_KEPT:
                recent.popleft()._study = None
        return self._study

    def changed(self, variable: Variable, value: float) -> "Trial":
        if (found := self._changed.get((variable.path, value))) is None:
            declared = self.declared
            if variable.keys[0] == "declared":
                name, number = str(variable.keys[1]), float(variable.si(value))
                declared = {**declared, name: replace(declared[name], value=number, origin="given")}
            found = Trial(self.criteria, variable.applied(self.station, value), declared)
            self._changed[variable.path, value] = found
        return found

    def outcomes(self, criterion: Criterion) -> dict[str, Outcome]:
        if (found := self._judged.get(criterion)) is None:
            found = self._judged[criterion] = criterion.judge(self.study)
        return found

    def outcome(self, target: Target) -> Outcome:
        """Where the rule stops short of the subject, that of the pump or station above it."""
        outcomes = self.outcomes(target.criterion)
        if (found := outcomes.get(target.subject)) is not None:
            return found
        for subject, outcome in outcomes.items():
            if holds_within(subject, target.subject) and outcome.status == "undetermined":
                return outcome
        return Outcome("not_applicable", target.criterion.severity)

    def everything(self) -> Iterator[tuple[Target, Outcome]]:
        for criterion in self.criteria.each.values():
            for subject, outcome in self.outcomes(criterion).items():
                yield Target(criterion, subject), outcome

    def broken_since(self, before: "Trial") -> dict[Target, Outcome]:
        """What fails, or cannot be judged, that did not before; and failures that grew graver."""
        broken = {}
        for target, outcome in self.everything():
            if outcome.status not in ("fail", "undetermined"):
                continue
            was = before.outcome(target)
            graver = SEVERITIES.index(outcome.severity) < SEVERITIES.index(was.severity)
            if was.status != outcome.status or (graver and outcome.status == "fail"):
                broken[target] = outcome
        return broken


def holds_within(outer: str, subject: str) -> bool:
    """Whether a subject is a part of another."""
    return outer != subject and (outer == WHOLE_STATION or subject.startswith(f"{outer}."))
