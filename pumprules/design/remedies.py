"""For each failure, what would pass, and what that change would break."""

from collections.abc import Iterable
from dataclasses import replace

from pumprules.design.nearest import Cure, adjustable, nearest_cure
from pumprules.design.rounding import said, said_safely
from pumprules.design.search import Line
from pumprules.design.trials import Outcome, Target, Trial, collecting_seldom
from pumprules.engine.checking import Checker
from pumprules.engine.gate import CONSISTENCY
from pumprules.engine.results import Remedy, Result, StationResult
from pumprules.model import Station

# Each remedy runs every rule again, so a station with hundreds of failures needs a bound.
MOST_FAILURES = 40
MOST_INPUTS = 8


@collecting_seldom()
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
    """One for each input that can cure the failure; if none can, one for each that was tried."""
    if (target := trial.criteria.target_of(result)) is None:
        return ()
    lines = [Line(trial, each, target) for each in adjustable(result.adjust, trial)[:MOST_INPUTS]]
    if cures := list(filter(None, map(nearest_cure, lines))):
        return tuple(_remedy(cure, trial) for cure in cures)
    tried = [line for line in lines if not any(map(line.passes, line.samples))]
    # That an input which the file does not have would not help is rarely worth saying.
    given = [line for line in tried if line.variable.now is not None]
    return tuple(map(_dead_end, given or tried))


def _remedy(cure: Cure, trial: Trial) -> Remedy:
    variable = cure.variable
    broken = trial.changed(variable, cure.value).broken_since(trial)
    sentences = [f"Passes with {_setting(cure)}.", *consequences(broken.items()), variable.caveat]
    return Remedy(
        variable.path,
        " ".join(filter(None, sentences)),
        variable.quantity(cure.value),
        variable.quantity(cure.limit),
        "higher" if cure.side > 0 else "lower",
        tuple(dict.fromkeys(target.criterion.id for target in broken)),
    )


def _setting(cure: Cure) -> str:
    variable, higher = cure.variable, cure.side > 0
    value = said(variable, cure.value)
    words = f"{variable.path} at {value}"
    if cure.open:
        words += " or higher" if higher else " or lower"
    if variable.sizes and not variable.discrete:
        limit = said_safely(variable, cure.limit, cure.side)
        if cure.value not in variable.sizes:
            words += " (not a standard size)"
        elif limit != value:
            words += f" (a standard size; the {'least' if higher else 'most'} is {limit})"
    if cure.far is not None and cure.far != cure.value:
        words += f", or as {'high' if higher else 'low'} as {said(variable, cure.far)}"
    return words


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


class _ShortOfJudging(Line):
    """Takes for a pass a value at which the rule waits only on blanks in the file."""

    def at(self, value: float) -> Outcome:
        if (found := super().at(value)).blanks:
            found = self.samples[value] = found._replace(status="pass")
        return found


def _dead_end(line: Line) -> Remedy:
    variable, seen = line.variable, {outcome.status for outcome in line.samples.values()}
    sentence = f"No value of {variable.path} alone passes"
    if any(outcome.blanks for outcome in line.samples.values()):
        lenient = _ShortOfJudging(line.trial, variable, line.target)
        if (cure := nearest_cure(lenient)) is not None:
            blanks = listed(list(lenient.at(cure.value).blanks))
            return Remedy(
                variable.path, f"Stops failing with {_setting(cure)}, but needs {blanks} to pass."
            )
    if "undetermined" in seen:
        sentence += ": where the rule does not fail, it cannot be judged"
    elif "not_applicable" in seen:
        sentence += ", though some put the station outside the rule's scope"
    elif "review" in seen:
        sentence += ", though some leave it to review"
    return Remedy(variable.path, f"{sentence}. {variable.caveat}".strip())
