"""A check's working, set out for someone with a calculator."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from pumprules.engine.results import Result, Step, Working
from pumprules.language.notation import Math, word
from pumprules.reports.compliance.blocks import Cell, Column, Line, Row, Sheet, Table, row_of
from pumprules.reports.compliance.calculator import as_it_comes_out
from pumprules.reports.compliance.findings import (
    Check,
    capital,
    place,
    remarks_on,
    scientific,
    stopped,
)
from pumprules.reports.compliance.symbols import distinct, symbol_for

# A numerical calculation with more inputs than this is left to the hydraulic basis.
_FEW_INPUTS = 7
_LONG_DERIVATION = 3  # lines
_LEGEND = (
    Column("Symbol", 11),
    Column("Quantity", 28),
    Column("Value", 18, "number"),
    Column("Source", 43, "quiet"),
)


def sheets_of(checks: Sequence[Check], station_file: str) -> list[Sheet]:
    """A sheet for each check with a working. A long derivation is given once, and then cited."""
    derived: dict[str, int] = {}
    sheets = []
    for check in checks:
        if check.has_working:
            algebra = _Algebra(check.result.working, station_file, derived)
            sheets.append(_sheet(check, algebra))
            derived = dict.fromkeys(algebra.derivations(), check.number) | derived
    return sheets


def _sheet(check: Check, algebra: "_Algebra") -> Sheet:
    result = check.result
    legend = tuple(dict.fromkeys(algebra.legend()))
    source = [result.citations, result.rule, check.subject, f"{result.severity} severity"]
    return Sheet(
        check.number,
        check.anchor,
        result.title,
        result.status,
        check.label,
        "  ·  ".join(filter(None, source)),
        result.why,
        Table(_LEGEND, legend) if legend else None,
        (*algebra.lines(), *algebra.test(result)),
        tuple(remarks_on(check)),
    )


def _names(math: Math | None) -> Iterator[Math]:
    if math is not None:
        if math.kind == "name":
            yield math
        for part in math.parts:
            yield from _names(part)


def _is_algebra(step: Step) -> bool:
    return step.formula is not None and step.formula.kind not in ("name", "value", "word")


class _Algebra:
    """The steps that the test rests on, each with a symbol of its own. Steps go by position."""

    def __init__(self, working: Working, station_file: str, derived: Mapping[str, int]) -> None:
        self.derived = derived
        self.working, self.steps, self.file = working, working.steps, station_file
        self.end = len(self.steps)
        own = [index for index, step in enumerate(self.steps) if step.depth == 0]
        used = {i for at in own for i in self.named(self.steps[at].formula, at)}
        roots = [i for i in own if i not in used and not self.is_branch(i)]
        self.kept: set[int] = set()
        for index in (*self.named(working.test, self.end), *roots):
            self.keep(index)
        order = sorted(self.kept)
        wanted = [self.wanted_symbol(index) for index in order]
        for at, index in enumerate(order):
            # The greatest velocity and the greatest allowed would both be V_max.
            limit = self.steps[self.origin_of(index)].origin == "parameter"
            if limit and wanted[at] and wanted.count(wanted[at]) > 1:
                wanted[at] = f"{wanted[at].partition('_')[0]}_lim"
        self.symbols = dict(zip(order, distinct(wanted), strict=True))
        self.converted: dict[int, Math] = {}
        for index in order:
            self.pair(self.steps[index].formula, self.steps[index].substituted, index)
        self.pair(working.test, working.substituted, self.end)

    def find(self, name: Math, before: int) -> int | None:
        """The step that a name stands for: the latest before the formula that holds it."""
        earlier = range(before - 1, -1, -1)
        found = next((i for i in earlier if self.steps[i].name.key == name.key), None)
        if found is not None:
            return found
        # A value handed on under the same name has no step of its own.
        alike = [i for i in earlier if self.steps[i].name.text == name.text]
        return alike[0] if len({self.steps[i].value for i in alike}) == 1 else None

    def named(self, formula: Math | None, before: int) -> list[int]:
        found = (self.find(name, before) for name in _names(formula))
        return [index for index in found if index is not None]

    def is_branch(self, index: int) -> bool:
        """A calculated yes or no that only chose a branch, which the step's remark gives."""
        step = self.steps[index]
        return step.origin == "calculated" and str(step.value) in ("yes", "no")

    def keep(self, index: int) -> None:
        if index not in self.kept:
            self.kept.add(index)
            step = self.steps[self.origin_of(index)]
            if self.is_worked(index):
                self.kept.add(self.origin_of(index))
                for other in self.named(step.formula, self.origin_of(index)):
                    self.keep(other)

    def is_worked(self, index: int) -> bool:
        """Whether the value gets a line of algebra here, rather than a row in the legend."""
        step = self.steps[self.origin_of(index)]
        return _is_algebra(step) and step.path not in self.derived

    def derivations(self) -> Iterator[str]:
        """The paths of the values that take several lines here."""

        def lines_to(index: int) -> set[int]:
            origin = self.origin_of(index)
            if not self.is_worked(origin):
                return set()
            return {origin}.union(*map(lines_to, self.named(self.steps[origin].formula, origin)))

        long = (index for index in self.kept if len(lines_to(index)) >= _LONG_DERIVATION)
        return filter(None, (self.steps[index].path for index in long))

    def origin_of(self, index: int) -> int:
        """Follows a value that is only handed on back to where it was given or found."""
        formula = self.steps[index].formula
        earlier = self.find(formula, index) if formula and formula.kind == "name" else None
        return index if earlier is None else self.origin_of(earlier)

    def wanted_symbol(self, index: int) -> str:
        step = self.steps[index]
        if step.value.kind != "value":
            return ""
        return step.name.symbol or symbol_for(step.name.text, step.value.unit)

    def pair(self, formula: Math | None, numbers: Math | None, before: int) -> None:
        """Notes each value that goes into a formula in another unit than its own."""
        if formula is None or numbers is None:
            return
        if formula.kind == "name":
            number = numbers.parts[0] if numbers.kind == "group" else numbers
            index = self.find(formula, before)
            if index is not None and number.unit not in ("", self.steps[index].value.unit):
                self.converted[index] = number
        elif formula.kind == numbers.kind and len(formula.parts) == len(numbers.parts):
            for part, number in zip(formula.parts, numbers.parts, strict=True):
                self.pair(part, number, before)

    def typeset(self, math: Math, before: int) -> Math:
        if math.kind == "value":
            return replace(math, text=scientific(math.text))
        if math.kind == "group" and math.parts[0].kind == "name":
            return self.typeset(math.parts[0], before)
        if math.kind == "root" and math.parts[0].kind == "group":
            math = replace(math, parts=math.parts[0].parts)
        if math.kind != "name":
            return replace(math, parts=tuple(self.typeset(part, before) for part in math.parts))
        index = self.find(math, before)
        symbol = "π" if math.text == "π" else "" if index is None else self.symbols.get(index, "")
        return replace(math, symbol=symbol) if symbol else word(math.text)

    def name_of(self, index: int) -> Math:
        return self.typeset(self.steps[index].name, index + 1)

    def legend(self) -> Iterator[Row]:
        for index in sorted(self.kept):
            if not self.is_worked(index):
                yield self.entry(index)
        deeper = {index for index, step in enumerate(self.steps) if step.depth > 0}
        inputs = sorted(deeper - self.kept - set(map(self.origin_of, self.kept)))
        cited = any(self.steps[index].path in self.derived for index in self.kept)
        if inputs and len(deeper) <= _FEW_INPUTS and not cited:
            yield Row(band="Inputs to the calculated values")
            yield from map(self.entry, inputs)

    def entry(self, index: int) -> Row:
        symbol = Cell(math=self.name_of(index)) if self.symbols.get(index) else Cell()
        value, source = scientific(str(self.steps[index].value)), self.source_of(index)
        if len(value) > 30:
            value, source = "", f"{source.rstrip('.')}: {value}"
        converted = self.converted.get(index)
        other = f"= {scientific(str(converted))}" if converted else ""
        return row_of(symbol, self.label_of(index), Cell(value, other), source)

    def label_of(self, index: int) -> str:
        """With the part that it belongs to, if another step shown has the same name."""
        step = self.steps[index]
        if step.name.text == "g":
            return "Acceleration of gravity"
        shown = self.kept if index in self.kept else range(self.end)
        twins = {self.steps[i].path for i in shown if self.steps[i].name.text == step.name.text}
        paths = [path.split(".") for path in twins]
        own = [word for word in step.path.split(".") if not all(word in path for path in paths)]
        return capital(step.name.text) + (f" ({', '.join(own)})" if own else "")

    def source_of(self, index: int) -> str:
        own, step = self.steps[index], self.steps[self.origin_of(index)]
        if step.origin == "given":
            source = f"Given, {place(step.location, self.file)}" if step.location else "Given"
        elif step.origin == "parameter":
            source = step.method.replace("Set by ", "Set by the ruleset ").rstrip(".") or "Constant"
        elif step.origin == "assumed":
            source = f"Assumed. {step.method}"
        elif step.origin == "missing":
            source = "Not known" if step.method else f"Not given: {step.path}"
        elif step.path in self.derived:
            return f"Worked out under no. {self.derived[step.path]}"
        elif _is_algebra(step):
            source = f"Calculated: {step.formula}"
        else:
            source = f"Calculated. {step.method}" if step.method else "Set by the rule"
        if step.name.text != own.name.text:
            # A value that was picked from several says how; one only handed on says what it is.
            picked = own.method if step.origin == "calculated" and own.reasons else ""
            source = picked or f"The {step.name.text}. {source}"
        said = dict.fromkeys((*own.reasons, *step.reasons))
        reasons = [f"{capital(t)}." for t in said if t.removeprefix("governed by ") not in source]
        return " ".join([stopped(source), *reasons]) if reasons else source

    def lines(self) -> Iterator[Line]:
        for index in sorted(self.kept):
            step, origin = self.steps[index], self.origin_of(index)
            if not self.is_worked(index):
                continue
            formula = self.name_of(origin)
            if origin == index and step.formula is not None:
                formula = self.typeset(step.formula, index)
            sides = [self.name_of(index), formula] if self.symbols[index] else [formula]
            first = as_it_comes_out(step.substituted, step.value) if step.substituted else None
            converted = self.converted.get(index)
            if first and converted and first.unit == converted.unit:
                first, converted = converted, None
            numbers = [step.substituted, first, step.value, converted]
            unlike = {str(side): self.typeset(side, index) for side in numbers if side is not None}
            remark = " ".join([*(f"{capital(text)}." for text in step.reasons), step.method])
            yield Line(self.label_of(index), (*sides, *unlike.values()), remark.strip())

    def test(self, result: Result) -> Iterator[Line]:
        test, numbers = self.working.test, self.working.substituted
        if test is not None:
            yield Line("Requirement", (self.typeset(test, self.end),))
        if numbers is not None and str(numbers) != str(test):
            held = {"pass": "satisfied", "fail": "not satisfied", "waived": "not satisfied"}
            outcome = held.get(result.status)
            label = f"Check: {outcome}" if outcome else "With the values"
            yield Line(label, (self.typeset(numbers, self.end),))
