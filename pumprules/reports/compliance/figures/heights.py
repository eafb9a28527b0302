"""The levels of a station, and the vertical dimensions that its checks measure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pumprules.calculations.study import Part, Study
from pumprules.engine.results import Step
from pumprules.errors import InputError
from pumprules.language.notation import Math
from pumprules.reports.compliance.figures.canvas import scale_of
from pumprules.reports.compliance.findings import Check

_MOST_DIMENSIONS = 6


@dataclass(frozen=True, slots=True)
class Dimension:
    """From `base` to `top`, in m. `limit` is the level at which the top would just comply."""

    check: Check
    base: float
    top: float
    limit: float | None

    @property
    def fails(self) -> bool:
        return self.check.result.status != "pass"

    @property
    def is_submergence(self) -> bool:
        result = self.check.result
        return "submergence" in result.topic + result.rule and self.limit is not None


def dimensions(study: Study, pump: Part | None, checks: Sequence[Check]) -> list[Dimension]:
    """Those that fail, then the others, tightest first; one for each pair of levels."""
    own = [
        check
        for check in checks
        if check.result.status in ("fail", "waived", "pass")
        and (not check.subject.startswith("pumps.") or (pump and _of_pump(check, pump)))
    ]
    found = [each for check in own for each in _measured(check, study)]
    found.sort(
        key=lambda d: (not d.fails, not d.is_submergence, d.check.result.relative_margin or 0)
    )
    tightest: dict[tuple[float, float], Dimension] = {}
    for each in found:
        tightest.setdefault((each.base, each.top), each)
    return list(tightest.values())[:_MOST_DIMENSIONS]


def _of_pump(check: Check, pump: Part) -> bool:
    return f"{check.subject}.".startswith(f"{pump.path}.")


def _measured(check: Check, study: Study) -> Iterator[Dimension]:
    """A check's value where it is one level less another, or a level that fails against one."""
    result, (factor, unit) = check.result, scale_of(study, "level")
    to_metres = {unit: 1 / factor, "in": 0.0254, "mm": 0.001}
    if not (result.value and result.limit and (scale := to_metres.get(result.value.unit))):
        return
    value, limit = result.value.value * scale, result.limit.value * scale
    working = result.working
    levels = {s.name.key: z for s in working.steps if (z := _level(s, study)) is not None}
    for formula in (working.test, *(step.formula for step in reversed(working.steps))):
        for top, base in _differences(formula, levels):
            if abs(top - base - value) < 1e-6:
                yield Dimension(check, base, top, base + limit)
                return
    if result.status != "pass" and any(abs(z - value) < 1e-6 for z in levels.values()):
        yield Dimension(check, limit, value, None)


def _level(step: Step, study: Study) -> float | None:
    if not step.path or step.value.unit not in ("ft", "m") or step.depth:
        return None
    try:
        fact = study.declared.get(step.path.removeprefix("declared.")) or study.resolve(step.path)
    except InputError:
        return None
    is_level = isinstance(fact.value, float) and fact.type.measure.name == "level"
    return fact.value if is_level else None


def _differences(math: Math | None, levels: dict[str, float]) -> Iterator[tuple[float, float]]:
    if math is None:
        return
    if len(math.parts) == 3 and math.parts[1].text == "−":
        top, _, base = (part.key for part in math.parts)
        if top in levels and base in levels:
            yield levels[top], levels[base]
    for part in math.parts:
        yield from _differences(part, levels)
