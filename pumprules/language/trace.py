"""Follows an evaluated expression back to the facts that decided its value."""

from collections.abc import Iterator

from pumprules.language.frames import Frame
from pumprules.language.syntax import Node
from pumprules.language.values import Fact, Unknown


def deciding_rounds(node: Node, frame: Frame) -> list[Frame]:
    """The entries of an aggregate that its value rests on: of a least or greatest, just one."""
    rounds = frame.rounds.get(node, [])
    if node.text in ("min", "max") and rounds:
        if any(isinstance(value, Unknown) for _, value in rounds):
            return []
        pick = min if node.text == "min" else max
        return [pick(rounds, key=lambda entry: entry[1])[0]]
    return [own for own, _ in rounds]


def facts_in(node: Node, frame: Frame) -> Iterator[Fact]:
    """The facts that an expression read, in the order in which it names them."""
    if node.kind == "name":
        if (fact := frame.facts.get(node.text)) is not None:
            yield fact
    elif node.kind == "aggregate":
        for own in deciding_rounds(node, frame):
            yield from facts_in(node.children[0], own)
    else:
        for child in node.children:
            yield from facts_in(child, frame)


def inputs_of(fact: Fact) -> Iterator[Fact]:
    if fact.node is not None and fact.frame is not None:
        return facts_in(fact.node, fact.frame)
    return iter(fact.inputs)


def governing_condition(node: Node, frame: Frame) -> str:
    """The operating condition that an expression's value comes from, if there is one."""
    if not frame.rounds:
        for read in frame.facts.values():
            if read.condition:
                break
        else:
            return ""
    return _governing(node, frame)


def _governing(node: Node, frame: Frame) -> str:
    if node.kind == "name":
        fact = frame.facts.get(node.text)
        return fact.condition if fact else ""
    if node.kind == "aggregate":
        if node.text in ("min", "max"):
            for own in deciding_rounds(node, frame):
                entry = own.binding.subjects[node.variable]
                return entry.condition or governing_condition(node.children[0], own)
        return ""
    for child in node.children:
        if found := _governing(child, frame):
            return found
    return ""


def first_given(facts: Iterator[Fact], seen: set[Fact]) -> Fact | None:
    """The first value from the station file behind these facts."""
    for fact in facts:
        parts = fact.type.item is not None and fact.type.item.kind == "part"
        if fact.origin == "given" and fact.keys is not None and not parts:
            return fact
        if fact not in seen:
            seen.add(fact)
            if found := first_given(inputs_of(fact), seen):
                return found
    return None
