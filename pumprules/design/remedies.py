"""For each failure, what would pass, and what that change would break."""

from collections.abc import Iterable
from dataclasses import replace

from pumprules.design.nearest import Cure, adjustable, nearest_cure
from pumprules.design.rounding import said, said_safely
from pumprules.design.search import Line
from pumprules.design.trials import Outcome, Target, Trial
from pumprules.engine.checking import Checker
from pumprules.engine.gate import CONSISTENCY
from pumprules.engine.results import Remedy, Result, StationResult
from pumprules.model import Station

# Each remedy runs every rule again, so a station with hundreds of failures needs a bound.
MOST_FAILURES = 40
MOST_INPUTS = 8


def with_remedies(
    found: StationResult, station: Station, checker: Checker, rule: str | None = None
) -> StationResult:
    """The same results, with remedies on the failures; with a `rule`, on its failures alone."""
    results, notices = list(found.results), found.notices
    failed = [
        index
        for index, result in enumerate(results)
        if result.status == "fail" and result.adjust and rule in (None, result.rule)
    ]
    if not failed:
        return found
    trial = Trial.of(station, checker)
    for index in failed[:MOST_FAILURES]:
        results[index] = replace(results[index], remedies=remedies_for(results[index], trial))
    if len(failed) > MOST_FAILURES:
        notices += (f"Remedies were sought for the first {MOST_FAILURES} failures only.",)
    return replace(found, results=tuple(results), notices=notices)


def remedies_for(result: Result, trial: Trial) -> tuple[Remedy, ...]:
    """In the order of the rule's `adjust`, those that pass before those that cannot."""
    if (target := trial.criteria.target_of(result)) is None:
        return ()
    cures, dead_ends = [], []
    for variable in adjustable(result.adjust, trial)[:MOST_INPUTS]:
        line = Line(trial, variable, target)
        if (cure := nearest_cure(line)) is not None:
            cures.append(_remedy(cure, trial))
        elif not any(outcome.status == "pass" for outcome in line.samples.values()):
            dead_ends.append((variable.now is None, _dead_end(line)))
    # That an input which the file does not have would not help is rarely worth saying.
    given = [remedy for unset, remedy in dead_ends if not unset]
    return tuple(cures + given or [remedy for _, remedy in dead_ends])


def _remedy(cure: Cure, trial: Trial) -> Remedy:
    variable = cure.variable
    broken = trial.changed(variable, cure.value).broken_since(trial)
    return Remedy(
        variable.path,
        " ".join([_passes(cure), *consequences(broken.items())]),
        variable.quantity(cure.value),
        variable.quantity(cure.limit),
        "higher" if cure.side > 0 else "lower",
        tuple(dict.fromkeys(target.criterion.id for target in broken)),
    )


def _passes(cure: Cure) -> str:
    variable, higher = cure.variable, cure.side > 0
    value = said(variable, cure.value)
    sentence = f"Passes with {variable.path} at {value}"
    if cure.open:
        sentence += " or higher" if higher else " or lower"
    elif cure.far is not None:
        far = said_safely(variable, cure.far, -cure.side)
        if far != value and abs(cure.far - cure.value) > (0.01 if variable.on_a_datum else 0):
            sentence += f", and {'up' if higher else 'down'} to {far}"
    if variable.sizes and not variable.discrete:
        limit = said_safely(variable, cure.limit, cure.side)
        if cure.value not in variable.sizes:
            sentence += " (not a standard size)"
        elif limit != value:
            sentence += f" (a standard size; the {'least' if higher else 'most'} is {limit})"
    return f"{sentence}."


def consequences(broken: Iterable[tuple[Target, Outcome]]) -> list[str]:
    """Sentences on what a change would break."""
    impossible, failing, unjudged = {}, {}, {}
    for target, outcome in broken:
        rule = target.criterion.id
        if outcome.status != "fail":
            unjudged[rule] = rule
        elif rule.startswith(f"{CONSISTENCY}.") and not describes_the_old_design(target):
            impossible[rule] = rule
        else:
            failing[rule] = rule if outcome.severity == "error" else f"{rule} ({outcome.severity})"
    wording = (
        ("On its own, that makes the station inconsistent: {}.", impossible),
        ("That would break {}.", failing),
        ("That would leave {} undetermined.", unjudged),
    )
    return [form.format(listed(list(rules.values()))) for form, rules in wording if rules]


def describes_the_old_design(target: Target) -> bool:
    """Stated figures go out of date with any change: they are restated, not designed around."""
    return target.subject.startswith("stated.")


def listed(names: list[str], last: str = "and") -> str:
    return f" {last} ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _dead_end(line: Line) -> Remedy:
    path, seen = line.variable.path, {outcome.status for outcome in line.samples.values()}
    sentence = f"No value of {path} alone passes"
    if "undetermined" in seen:
        sentence += ": where the rule does not fail, it cannot be judged"
    elif "not_applicable" in seen:
        sentence += ", though some put the station outside the rule's scope"
    elif "review" in seen:
        sentence += ", though some leave it to review"
    return Remedy(path, f"{sentence}.")
