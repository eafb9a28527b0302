"""How a ruleset inherits and amends rules. A base is never changed: each step makes a new rule."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pumprules.engine.results import Amendment
from pumprules.engine.rulesets.format import ExtendsEntry, OverrideEntry
from pumprules.engine.rulesets.parameters import read_parameter
from pumprules.engine.rulesets.reading import Written
from pumprules.engine.rulesets.rule import Change, Place, Rule, Scope, Shared
from pumprules.errors import InputError, Problem, refusal, suggestion


def chosen(
    base: Mapping[str, Rule], entry: ExtendsEntry, place: Place, overlay: str, shared: Shared
) -> list[Rule]:
    """The rules that one entry of `extends` takes, with any new scope."""
    short = {rule_id.partition(".")[2]: rule_id for rule_id in base}
    for index, name in enumerate(entry.rules):
        if len(meant := [each for each in base if each.partition(".")[2] == name]) > 1:
            message = f"{entry.ruleset} has several rules called '{name}'."
            raise refusal(place.locate("rules", index), message, f"Write {' or '.join(meant)}.")
    problems = [
        Problem(
            place.locate("rules", index),
            f"{entry.ruleset} has no rule '{name}'.",
            suggestion(name, base if "." in name else short),
        )
        for index, name in enumerate(entry.rules)
        if name not in base and name not in short
    ]
    if problems:
        raise InputError(problems)
    rules = [base[short.get(name, name)] for name in entry.rules] or list(base.values())
    if not entry.when:
        return rules
    scope = Scope(entry.when, entry.scope, place, shared)
    return [rule.changed({"stations": _change(rule, "stations", scope, overlay)}) for rule in rules]


def _change(
    rule: Rule, aspect: str, value: Any, overlay: str, amendment: Amendment | None = None
) -> Change:
    earlier = rule.changes[aspect].lineage if aspect in rule.changes else ()
    return Change(value, (*earlier, overlay), amendment)


def merged(first: Rule, second: Rule, settled: set[str], place: Place) -> Rule:
    """One rule reached by two paths. They may differ only in aspects that the heir itself sets."""
    if first is second:
        return first
    if "disabled" not in settled:
        _refuse_lost_amendment(first, second, place)
        _refuse_lost_amendment(second, first, place)
    changes = dict(first.changes)
    for aspect, theirs in second.changes.items():
        ours = changes.get(aspect)
        if ours is None or (ours.lineage[-1] in theirs.lineage[:-1]):
            changes[aspect] = theirs
        elif theirs.lineage[-1] not in ours.lineage[:-1] and ours.value != theirs.value:
            if aspect not in settled:
                raise refusal(
                    place.locate(),
                    f"{ours.lineage[-1]} and {theirs.lineage[-1]} disagree on {aspect} "
                    f"of {first.id}.",
                    "Settle it with an override in this ruleset.",
                )
            changes[aspect] = theirs._replace(lineage=ours.lineage + theirs.lineage)
    examples = first.examples + tuple(p for p in second.examples if p not in first.examples)
    return replace(first.changed(changes, *second.amendments), examples=examples)


def _refuse_lost_amendment(one: Rule, other: Rule, place: Place) -> None:
    """One base may not quietly switch off a rule that another relies on and has amended."""
    unseen = [each for each in other.amendments if each not in one.amendments]
    if one.disabled and unseen and "disabled" not in other.changes:
        raise refusal(
            place.locate(),
            f"{one.disabled.ruleset} disables {one.id}, but {unseen[-1].ruleset} amends it.",
            "Settle it with an override in this ruleset: 'disabled: true' or 'disabled: false'.",
        )


def aspects_of(entry: OverrideEntry) -> set[str]:
    aspects = {f"params.{name}" for name in entry.params}
    aspects |= {"severity"} if entry.severity else set()
    aspects |= {"when", "stations"} if entry.when else set()
    return aspects | ({"disabled"} if entry.disabled is not None else set())


def amended(
    rule: Rule, entry: OverrideEntry, place: Place, overlay: Written, shared: Shared
) -> Rule:
    """The rule as an override leaves it."""
    who, params = overlay.head.id, rule.params
    values: dict[str, Any] = {}
    told = []
    for name, parameter in entry.params.items():
        where = place.locate("params", name)
        if name not in params:
            remedy = suggestion(name, params) or "It has none: disable it and add your own rule."
            raise refusal(where, f"{rule.id} has no parameter '{name}'.", remedy)
        new = values[f"params.{name}"] = read_parameter(name, parameter, who, where, params[name])
        told.append(f"{name}: {new.text} (was {params[name].text})")
    if entry.severity:
        values["severity"] = entry.severity
        told.append(f"severity: {entry.severity} (was {rule.severity})")
    if entry.when:
        values["when"] = Scope(entry.when, entry.scope, place, shared)
        told.append(f"applies to: {entry.scope or entry.when}")
    if entry.disabled is not None:
        values["disabled"] = entry.disabled
        told.append("disabled" if entry.disabled else "enabled")
    if not values:
        remedy = "Give it 'params', 'severity', 'when' or 'disabled: true'."
        raise refusal(place.locate(), f"The override of {rule.id} changes nothing.", remedy)
    if not entry.reason.strip():
        remedy = "Say under 'reason:' why your standard differs."
        raise refusal(place.locate(), f"The override of {rule.id} gives no reason.", remedy)
    if not entry.cite and values != {"disabled": True}:
        remedy = "Add 'cite:' with the clause of your own standard."
        raise refusal(place.locate(), f"The override of {rule.id} cites no clause.", remedy)
    amendment = Amendment(who, overlay.citation(entry.cite), entry.reason, tuple(told))
    changes = {key: _change(rule, key, value, who, amendment) for key, value in values.items()}
    # The base's examples show the base's limits, so only the override's own still hold.
    return replace(rule.changed(changes, amendment), examples=(place,) if entry.examples else ())
