"""A small set of changes that clears a station's failures together.

Each failure takes the first input in its rule's `adjust` that cures it cleanly. A change that
breaks another rule is followed by a cure for that one. Changes that prove needless are dropped.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from pumprules.design.nearest import Cure, adjustable, cure_of
from pumprules.design.remedies import (
    MOST_FAILURES,
    MOST_INPUTS,
    describes_the_old_design,
    with_remedies,
)
from pumprules.design.rounding import buildable
from pumprules.design.trials import Outcome, Target, Trial, collecting_seldom
from pumprules.design.variable import Variable
from pumprules.engine.checking import Checker, Policy
from pumprules.engine.evaluation import evaluate
from pumprules.engine.gate import CONSISTENCY, blocks
from pumprules.engine.results import SEVERITIES, StationResult
from pumprules.model import Station

_DEEPEST = 6
# Searches for one failure and all that follows from it.
_MOST_SEARCHES = 60


@dataclass(frozen=True, slots=True)
class Change:
    """`variable.now` is the value as filed. `cures` are the rules that need this change."""

    variable: Variable
    value: float
    cures: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Proposal:
    """`before` and `after` are whole checks of the station as filed and as changed."""

    changes: tuple[Change, ...]
    before: StationResult
    after: StationResult


@dataclass(frozen=True, slots=True)
class _Plan:
    trial: Trial
    changes: tuple[Change, ...] = ()

    def then(self, variable: Variable, value: float, target: Target) -> "_Plan":
        change = Change(variable, value, (target.criterion.id,))
        trial = self.trial.changed(variable, value)
        return _Plan(trial, (*self.changes, change))


@collecting_seldom()
def propose(station: Station, checker: Checker, policy: Policy) -> Proposal:
    """Takes on the failures at the policy's `fail_on` or above, and whatever their cures break."""
    before = checker.check(station, policy)
    filed = Trial.of(station, checker)
    failed = [
        r for r in before.results if r.status == "fail" and blocks(r.severity, policy.fail_on)
    ]
    targets = [target for result in failed if (target := filed.criteria.target_of(result))]
    plan = _Plan(filed)
    # A cure that was blocked may be open once the others are made.
    for _ in range(2):
        start = plan
        for target in targets[:MOST_FAILURES]:
            if plan.trial.outcome(target).status == "fail" and not describes_the_old_design(target):
                plan = _Search(plan, target, policy).best() or plan
        if plan is start:
            break
    changes = _needed(filed, plan)
    revised = _applied(filed, changes).station
    after = with_remedies(checker.check(revised, policy), revised, checker)
    return Proposal(changes, before, after)


class _Search:
    """The cure for one failure, with its knock-on changes."""

    def __init__(self, start: _Plan, target: Target, policy: Policy) -> None:
        self.start, self.target, self.policy = start, target, policy
        self.searches = 0

    def best(self) -> _Plan | None:
        """The first plan that breaks nothing; else the one that breaks least, if that is a gain."""
        acceptable: list[tuple[int, int, int, _Plan]] = []
        for plan in self.plans(self.start, self.target, _DEEPEST):
            if not (broken := self.broken(plan)):
                return plan
            if not any(self.forbidden(*each) for each in broken.items()):
                acceptable.append((len(broken), len(plan.changes), len(acceptable), plan))
        return min(acceptable)[-1] if acceptable else None

    def broken(self, plan: _Plan) -> dict[Target, Outcome]:
        found = plan.trial.broken_since(self.start.trial)
        return {t: outcome for t, outcome in found.items() if not describes_the_old_design(t)}

    def forbidden(self, target: Target, outcome: Outcome) -> bool:
        """Only a lesser failure is a fair price, and never an impossible station."""
        inconsistent = target.criterion.id.startswith(f"{CONSISTENCY}.")
        return inconsistent or blocks(outcome.severity, self.policy.fail_on)

    def plans(
        self, plan: _Plan, target: Target, depth: int, given_up: tuple[Target, ...] = ()
    ) -> Iterator[_Plan]:
        for cured in self.cures(plan, target):
            if cured.trial.outcome(self.target).status == "pass":
                yield from self.followed(cured, depth - 1, given_up)

    def followed(self, plan: _Plan, depth: int, given_up: tuple[Target, ...]) -> Iterator[_Plan]:
        broken = self.broken(plan)
        failing = [t for t, each in broken.items() if each.status == "fail" and t not in given_up]
        if not failing or not depth:
            yield plan
            return
        gravest = min(failing, key=lambda target: SEVERITIES.index(broken[target].severity))
        # A warning's cure, such as a clearance, often cures an error as well and is the neater.
        lesser = [t for t in failing if t != gravest and not self.forbidden(t, broken[t])]
        for target in (*lesser[:1], gravest):
            yield from self.plans(plan, target, depth, given_up)
        if not self.forbidden(gravest, broken[gravest]):
            yield from self.followed(plan, depth, (*given_up, gravest))

    def cures(self, plan: _Plan, target: Target) -> Iterator[_Plan]:
        """By each input alone; and if none will do, by several together."""
        variables, found = _inputs(plan.trial, target), False
        for variable in variables:
            self.searches += 1
            if self.searches > _MOST_SEARCHES:
                return
            if (cure := cure_of(plan.trial, variable, target)) is not None:
                found = True
                yield plan.then(variable, _aim(cure, plan.trial, target), target)
        if not found and len(variables) > 1 and (joint := _jointly(plan, target, variables)):
            yield joint


def _inputs(trial: Trial, target: Target) -> list[Variable]:
    results = (r for program in target.criterion.programs for r in evaluate(program, trial.study))
    paths = next((r.adjust for r in results if r.subject == target.subject and r.adjust), ())
    # A new speed with the old speed's curve would be a station that cannot exist.
    return [each for each in adjustable(paths, trial)[:MOST_INPUTS] if not each.caveat]


def _aim(cure: Cure, trial: Trial, target: Target) -> float:
    """The nearest passing value; but the middle of a narrow range, which is a target."""
    variable = cure.variable
    if cure.far_limit is None or variable.discrete or cure.value in variable.sizes:
        return cure.value
    middle, width = (cure.limit + cure.far_limit) / 2, abs(cure.far_limit - cure.limit)
    narrow = width * variable.unit.factor <= 0.5 if variable.on_a_datum else width <= 0.3 * middle
    if narrow:
        value = next(buildable(replace(variable, sizes=()), variable.snapped(middle), cure.side))
        if trial.changed(variable, value).outcome(target).status == "pass":
            return value
    return cure.value


def _jointly(plan: _Plan, target: Target, variables: list[Variable]) -> _Plan | None:
    """Push whichever input helps until the rule passes, then draw each back as far as it can go."""
    given = [variable for variable in variables if variable.now is not None]
    values = {variable: variable.now or 0.0 for variable in given}
    trial = plan.trial
    for _ in range(12 * len(given)):
        if (now := trial.outcome(target)).status == "pass":
            break
        moves = [(v, x) for v in given for x in _pushes(v, values[v]) if x != values[v]]
        helps = [(_gain(now, trial.changed(*move).outcome(target)), move) for move in moves]
        gain, (variable, value) = max(helps, key=lambda each: each[0], default=(0.0, (given[0], 0)))
        if gain <= 0:
            return None
        values[variable], trial = value, trial.changed(variable, value)
    if trial.outcome(target).status != "pass":
        return None
    for variable in (each for each in given if values[each] != each.now):
        trial = trial.changed(variable, variable.now or 0.0)
        if trial.outcome(target).status != "pass":
            cure = cure_of(trial, variable, target)
            value = cure.value if cure else values[variable]
            trial, plan = trial.changed(variable, value), plan.then(variable, value, target)
    return plan


def _pushes(variable: Variable, value: float) -> list[float]:
    if variable.discrete:
        return [variable.beside(value, side) for side in (1, -1)]
    moved = (value + 1, value - 1) if variable.on_a_datum else (value * 1.25, value / 1.25)
    return [variable.snapped(x) for x in moved]


def _gain(before: Outcome, after: Outcome) -> float:
    """The share of the shortfall that is made up; a little if another comparison takes over."""
    if after.status != "fail" or after.margin is None or not before.margin:
        return float(after.status == "pass")
    if after.comparison is before.comparison:
        return 1 - after.margin / before.margin
    return 1e-3 if after.margin >= before.margin else 1e-6


def _applied(filed: Trial, changes: tuple[Change, ...]) -> Trial:
    for change in changes:
        filed = filed.changed(change.variable, change.value)
    return filed


def _needed(filed: Trial, plan: _Plan) -> tuple[Change, ...]:
    """One change for each input, without those that can be left out; each with what it cures."""
    merged: dict[str, Change] = {}
    for change in plan.changes:
        first = merged.setdefault(change.variable.path, change)
        merged[change.variable.path] = replace(
            first, value=change.value, cures=first.cures + change.cures
        )
    kept = tuple(change for change in merged.values() if change.value != change.variable.now)

    def missed(change: Change) -> list[Target]:
        rest = tuple(other for other in kept if other is not change)
        lost = _applied(filed, rest).broken_since(_applied(filed, kept))
        return [target for target in lost if not describes_the_old_design(target)]

    def reasons(change: Change) -> tuple[str, ...]:
        lost = missed(change)
        own = [
            t for t in lost if t.criterion.id in change.cures or filed.outcome(t).status == "fail"
        ]
        return tuple(dict.fromkeys(target.criterion.id for target in own or lost))

    for change in kept:
        if not missed(change):
            kept = tuple(other for other in kept if other is not change)
    return tuple(replace(each, cures=reasons(each)) for each in kept)
