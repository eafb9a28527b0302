"""The values that one evaluation of an expression reads, kept as its trace."""

from collections.abc import Callable, Mapping
from typing import Any

from pumprules.language.values import Fact, Subject

STATION = ""


class Binding:
    """What each variable stands for, and the named values already worked out for them."""

    __slots__ = ("memo", "outer", "subjects")

    def __init__(self, subjects: dict[str, Subject], outer: "Binding | None" = None) -> None:
        self.subjects = subjects
        self.outer = outer
        self.memo: dict[str, Fact] = {}

    def with_variable(self, variable: str, subject: Subject) -> "Binding":
        return Binding({**self.subjects, variable: subject}, self)


Reader = Callable[[Binding], Fact]


class Frame(dict[str, Any]):
    """Name to value, filled on first use, so that it holds exactly what was read.

    `rounds` keeps, for each aggregate, the frame and the value of every entry that counted.
    """

    __slots__ = ("assumptions", "binding", "facts", "readers", "rounds")

    def __init__(
        self, readers: Mapping[str, Reader], binding: Binding, assumptions: list[str]
    ) -> None:
        self.readers = readers
        self.binding = binding
        self.assumptions = assumptions
        self.facts: dict[str, Fact] = {}
        self.rounds: dict[object, list[tuple[Frame, Any]]] = {}

    def __missing__(self, name: str) -> Any:
        fact = self.facts[name] = self.readers[name](self.binding)
        if fact.assumptions:
            self.assumptions.extend(fact.assumptions)
        value = self[name] = fact.value
        return value
