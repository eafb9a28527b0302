"""Rule-based controls, which the two programs write alike."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from pumprules.errors import refusal
from pumprules.readers.networks.network import Node, Trigger
from pumprules.readers.networks.sections import Row, Sections, is_number

_ABOVE, _BELOW = (">", ">=", "ABOVE"), ("<", "<=", "BELOW")
_CLAUSES = ("RULE", "IF", "AND", "OR", "THEN", "ELSE", "PRIORITY", "DISABLED")
_DECLARATIONS = ("VARIABLE", "EXPRESSION")
# Levels are read from the first few premises only, so that the work stays in step with the file.
_MAX_PREMISES = 20


@dataclass(slots=True)
class Rule:
    """Each clause is a row such as `IF NODE 7 DEPTH > 6` or `THEN PUMP P1 STATUS = ON`."""

    premises: list[Row] = field(default_factory=list)
    actions: list[tuple[Row, bool]] = field(default_factory=list)  # true under THEN

    def triggers(
        self, nodes: Mapping[str, Node], starts: bool, when_true: bool, any_case: bool = False
    ) -> Iterator[Trigger]:
        """The levels that alone set off an action. One that also needs a time of day does not."""
        tests = [row for row in self.premises[:_MAX_PREMISES] if row.upper(1) != "PUMP"]
        alone = "OR" if when_true else "AND"
        if len(self.premises) > _MAX_PREMISES or any(row.upper(0) != alone for row in tests[1:]):
            return
        for row in tests:
            if row.upper(1) not in ("NODE", "TANK") or not is_number(row.upper(5)):
                continue
            node, value = row.find(2, "node", nodes, any_case), float(row.words[5])
            datums = {"LEVEL": node.elevation, "DEPTH": node.elevation, "HEAD": 0, "GRADE": 0}
            if row.upper(3) in datums and row.upper(4) in _ABOVE + _BELOW:
                above = (row.upper(4) in _ABOVE) == when_true
                yield Trigger(node, starts, above, datums[row.upper(3)] + value)


def read_rules(sections: Sections, name: str) -> list[Rule]:
    rules: list[Rule] = []
    part = "IF"
    for row in sections.rows(name):
        clause = row.choice(0, "clause of a rule", _CLAUSES + _DECLARATIONS)
        if clause == "RULE":
            rules.append(Rule())
            part = "IF"
        elif clause in ("PRIORITY", *_DECLARATIONS):
            continue
        elif not rules:
            raise refusal(row.where, "This clause belongs to no rule.", "Put 'RULE id' above it.")
        elif clause == "DISABLED":
            rules[-1] = Rule()
        elif (part := clause if clause in ("THEN", "ELSE") else part) == "IF":
            rules[-1].premises.append(row)
        else:
            rules[-1].actions.append((row, part == "THEN"))
    return rules
