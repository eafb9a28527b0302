"""The report's figures. One that lacks data is left out, with a line on what it needs."""

from collections.abc import Iterator, Sequence
from itertools import chain

from pumprules.calculations.study import Study
from pumprules.engine.program import Program
from pumprules.reports.compliance.blocks import Block, Figure, Text
from pumprules.reports.compliance.figures.canvas import Drawing, house_style
from pumprules.reports.compliance.figures.elevation import elevation
from pumprules.reports.compliance.figures.margins import margins
from pumprules.reports.compliance.figures.npsh import npsh
from pumprules.reports.compliance.figures.pump_curves import pump_curves
from pumprules.reports.compliance.findings import Check


def figures(study: Study, programs: Sequence[Program], checks: Sequence[Check]) -> Iterator[Block]:
    with house_style():
        found = list(
            chain(
                pump_curves(study, programs),
                npsh(study),
                elevation(study, checks),
                margins(checks),
            )
        )
    drawings = (each for each in found if isinstance(each, Drawing))
    yield from (Figure(n, drawing.caption, drawing) for n, drawing in enumerate(drawings, 1))
    yield from (Text(each, "note") for each in found if isinstance(each, str))
