"""Finds criteria that cannot both hold, or that leave a single value between them."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from pumprules.engine.gate import CONSISTENCY
from pumprules.engine.requirements import Evidence, Identities
from pumprules.engine.results import WHOLE_STATION, Conflict, Result
from pumprules.engine.thresholds import quantities_in, threshold
from pumprules.engine.topics import author
from pumprules.language.render import in_words, shown
from pumprules.language.runtime import slack
from pumprules.language.verdicts import Comparison
from pumprules.units import Measure, format_pair

_WORDS = {">=": "at least", ">": "above", "<=": "at most", "<": "below", "==": "exactly"}


class _Bound(NamedTuple):
    relation: str
    limit: float


class _Clash(NamedTuple):
    label: str
    measure: Measure
    bounds: tuple[_Bound, _Bound]
    single_value: bool


def conflicts(
    results: Sequence[Result], evidence: Sequence[Evidence | None], system: str
) -> tuple[Conflict, ...]:
    """Of two such criteria, one fails or sits at its limit, so the search starts from those."""
    judged = [
        (result, behind)
        for result, behind in zip(results, evidence, strict=True)
        if behind is not None
        and (result.margin is not None or (result.topic and result.status == "undetermined"))
        and result.status != "review"
        and not result.rule.startswith(f"{CONSISTENCY}.")
    ]
    identities = Identities()

    @cache
    def limits(index: int) -> list[tuple[Comparison, set[int]]]:
        return [
            (verdict.comparison, identities.limited_by(verdict.comparison))
            for node, verdict in judged[index][1].requirements("pass", "fail", "undetermined")
            if node.kind == "compare" and verdict.comparison is not None
        ]

    found: dict[object, Conflict] = {}
    for i, (one, behind) in enumerate(judged):
        if one.margin is None or one.margin.value > 0:
            continue
        for j, (other, rival) in enumerate(judged):
            pair = frozenset((i, j))
            if pair in found or not _may_clash(one, behind, other, rival):
                continue
            same_topic = bool(one.topic) and one.topic == other.topic
            clashes = list(_on_one_quantity(limits(i), limits(j), behind, same_topic, system))
            if same_topic and not clashes:
                clashes = list(_in_other_forms(limits(i), limits(j)))
            if clashes:
                clash = min(clashes, key=lambda each: each.single_value)
                found[pair] = _conflict(one, other, clash, system)
    return tuple(dict.fromkeys(found.values()))


def _may_clash(one: Result, behind: Evidence, other: Result, rival: Evidence) -> bool:
    """A quick sieve, which spares most pairs from being taken apart."""
    if one.subject != other.subject and WHOLE_STATION not in (one.subject, other.subject):
        return False
    if not (one.topic and one.topic == other.topic):
        a, b = behind.comparison, rival.comparison
        if a is None or b is None or a.measure.dimension != b.measure.dimension:
            return False
        test = rival.program.require
        simple = test is not None and test.node.kind == "compare" and len(test.node.operators) == 1
        if simple and _between(_Bound(a.relation, a.limit), _Bound(b.relation, b.limit)) > 1:
            return False
    return author(one.rule, one.amendments) != author(other.rule, other.amendments)


def _between(a: _Bound, b: _Bound) -> int:
    """How many values meet both: 0, 1, or 2 for more."""
    left = 2
    for floor, ceiling in ((a, b), (b, a)):
        if floor.relation[0] in ">=" and ceiling.relation[0] in "<=":
            room = slack(ceiling.limit, floor.limit)
            if room < 0 or (room == 0 and len(floor.relation + ceiling.relation) < 4):
                return 0
            if room == 0 and "==" not in (a.relation, b.relation):
                left = 1
    return left


_Limits = list[tuple[Comparison, set[int]]]


def _on_one_quantity(
    mine: _Limits, theirs: _Limits, behind: Evidence, same_topic: bool, system: str
) -> Iterator[_Clash]:
    for (a, of_a), (b, of_b) in product(mine, theirs):
        bounds = _Bound(a.relation, a.limit), _Bound(b.relation, b.limit)
        if of_a.isdisjoint(of_b) or (left := _between(*bounds)) > 1:
            continue
        # Limits that follow different parts of the design can be moved apart by the designer.
        follows = [set(quantities_in(each.sides[1], each.frame)) for each in (a, b)]
        if same_topic or follows[0] == follows[1]:
            label = str(in_words(a.sides[0], a.frame, system))
            yield _Clash(label, behind.measure_of(a), bounds, left == 1)


def _in_other_forms(mine: _Limits, theirs: _Limits) -> Iterator[_Clash]:
    """Such as a distance held to 0.75 D by one rule, and its ratio to D by another."""
    for (a, of_a), (b, of_b) in product(mine, theirs):
        fact = next(quantities_in(a.sides[0], a.frame), None)
        if fact is None or a.margin > 0 or not of_a.isdisjoint(of_b):
            continue
        if fact not in quantities_in(b.sides[0], b.frame):
            continue
        first, second = threshold(a, fact), threshold(b, fact)
        if first and second:
            bounds = _Bound(first.relation, first.limit), _Bound(second.relation, second.limit)
            if (left := _between(*bounds)) < 2:
                yield _Clash(fact.label, fact.type.measure, bounds, left == 1)


def _conflict(one: Result, other: Result, clash: _Clash, system: str) -> Conflict:
    limits = [shown(bound.limit, clash.measure, system) for bound in clash.bounds]
    if slack(clash.bounds[0].limit, clash.bounds[1].limit) == 0:
        limits[1] = limits[0]
    first, second = (
        f"{_WORDS[bound.relation]} {limit} by {_named(result)}"
        for bound, limit, result in zip(
            clash.bounds, format_pair(*limits), (one, other), strict=True
        )
    )
    outcome = "Only that one value meets both." if clash.single_value else "They cannot both hold."
    return Conflict(
        "single_value" if clash.single_value else "contradiction",
        (one.rule, other.rule),
        other.subject if one.subject == WHOLE_STATION else one.subject,
        f"Here {clash.label} must be {first}, and {second}. {outcome}",
    )


def _named(result: Result) -> str:
    amenders = ", ".join(amendment.ruleset for amendment in result.amendments)
    return f"{result.rule} as amended in {amenders}" if amenders else result.rule
