"""A check's working, set out for someone with a calculator."""

import re
from collections.abc import Iterator
from dataclasses import replace

from pumprules.engine.results import Result, Step, Working
from pumprules.language.notation import Math, word
from pumprules.reports.compliance.blocks import Cell, Column, Line, Row, Sheet, Table, row_of
from pumprules.reports.compliance.findings import Check, capital, place, remarks_on
from pumprules.reports.compliance.symbols import distinct, symbol_for

# A numerical calculation with more inputs than this is left to the hydraulic basis.
_FEW_INPUTS = 7
_LEGEND = (
    Column("Symbol", 11),
    Column("Quantity", 28),
    Column("Value", 18, "number"),
    Column("Source", 43, "quiet"),
)
_RAISED = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+")


def sheet_of(check: Check, station_file: str) -> Sheet | None:
    """None where nothing was worked out."""
    result = check.result
    if not check.has_working:
        return None
    algebra = _Algebra(result.working, station_file)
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


def _scientific(text: str) -> str:
    """1.5e−06 as 1.5 × 10⁻⁶."""
    return re.sub(
        r"(?<=\d)e([−+])0*(\d+)", lambda m: f" × 10{(m[1] + m[2]).translate(_RAISED)}", text
    )


class _Algebra:
    """The steps that the test rests on, each with a symbol of its own. Steps go by position."""

    def __init__(self, working: Working, station_file: str) -> None:
        self.working, self.steps, self.file = working, working.steps, station_file
        self.end = len(self.steps)
        own = [index for index, step in enumerate(self.steps) if step.depth == 0]
        used = {i for at in own for i in self.named(self.steps[at].formula, at)}
        roots = [i for i in own if i not in used and not self.is_branch(i)]
        self.kept: set[int] = set()
        for index in (*self.named(working.test, self.end), *roots):
            self.keep(index)
        order = sorted(self.kept)
        wanted = [self.wanted_symbol(self.steps[index]) for index in order]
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
            if _is_algebra(step):
                self.kept.add(self.origin_of(index))
                for other in self.named(step.formula, self.origin_of(index)):
                    self.keep(other)

    def origin_of(self, index: int) -> int:
        """Follows a value that is only handed on back to where it was given or found."""
        formula = self.steps[index].formula
        earlier = self.find(formula, index) if formula and formula.kind == "name" else None
        return index if earlier is None else self.origin_of(earlier)

    def wanted_symbol(self, step: Step) -> str:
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
            return replace(math, text=_scientific(math.text))
        if math.kind != "name":
            return replace(math, parts=tuple(self.typeset(part, before) for part in math.parts))
        index = self.find(math, before)
        symbol = "π" if math.text == "π" else "" if index is None else self.symbols.get(index, "")
        return replace(math, symbol=symbol) if symbol else word(math.text)

    def name_of(self, index: int) -> Math:
        return self.typeset(self.steps[index].name, index + 1)

    def legend(self) -> Iterator[Row]:
        deeper = [index for index, step in enumerate(self.steps) if step.depth > 0]
        inputs = deeper if len(deeper) <= _FEW_INPUTS else []
        for index in sorted({*self.kept, *inputs}):
            step = self.steps[index]
            if index in self.kept and _is_algebra(self.steps[self.origin_of(index)]):
                continue
            symbol = Cell(math=self.name_of(index)) if self.symbols.get(index) else Cell()
            value, source = _scientific(str(step.value)), self.source_of(index)
            if len(value) > 40:
                value, source = "", f"{source}: {value}"
            converted = self.converted.get(index)
            other = f"= {_scientific(str(converted))}" if converted else ""
            yield row_of(symbol, self.label_of(index), Cell(value, other), source)

    def label_of(self, index: int) -> str:
        """With the part that it belongs to, if another step has the same name."""
        step = self.steps[index]
        twins = {self.steps[i].path for i in self.kept if self.steps[i].name.text == step.name.text}
        if len(twins) > 1 and step.path:
            words = [path.split(".") for path in twins]
            own = [w for w in step.path.split(".") if not all(w in other for other in words)]
            return f"{capital(step.name.text)} ({', '.join(own)})"
        return capital(step.name.text)

    def source_of(self, index: int) -> str:
        own, step = self.steps[index], self.steps[self.origin_of(index)]
        found = {
            "given": f"Given, {place(step.location, self.file)}" if step.location else "Given",
            "parameter": step.method.replace("Set by", "Parameter of") or "Constant",
            "assumed": f"Assumed. {step.method}",
            "missing": f"Not given: {step.path}" if not step.method else "Not known",
        }.get(step.origin)
        if found is None:
            found = " ".join(filter(None, ("Calculated." if step.method else "", step.method)))
            if _is_algebra(step):
                found = f"{step.formula}. {step.method}"
        reasons = [f"{capital(text)}." for text in dict.fromkeys((*own.reasons, *step.reasons))]
        if step.name.text != own.name.text:
            found = f"{capital(step.name.text)}. {found}"
        found = found.strip() or ("Set by the rule" if step.formula else "Calculated")
        return " ".join([found.rstrip(".") + ".", *reasons]) if reasons else found

    def lines(self) -> Iterator[Line]:
        for index in sorted(self.kept):
            step, origin = self.steps[index], self.origin_of(index)
            if not _is_algebra(self.steps[origin]):
                continue
            formula = self.name_of(origin)
            if origin == index and step.formula is not None:
                formula = self.typeset(step.formula, index)
            sides = [self.name_of(index), formula] if self.symbols[index] else [formula]
            numbers = [step.substituted, step.value, self.converted.get(index)]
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
