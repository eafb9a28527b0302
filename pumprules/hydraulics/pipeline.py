"""Pipes in series, and the grade line that a flow needs along them."""

from collections.abc import Iterable
from typing import NamedTuple

from pumprules.hydraulics.losses import NO_RESISTANCE, Resistance


class Reach(NamedTuple):
    """A run of pipe. `vent` is the level of a high point at its far end that admits air."""

    resistance: Resistance
    vent: float | None = None


class Pipeline:
    """Reaches in the direction of flow. Those with no vent between them are merged for speed."""

    __slots__ = ("_upstream",)

    def __init__(self, reaches: Iterable[Reach] = ()) -> None:
        merged: list[tuple[Resistance, float | None]] = []
        run = NO_RESISTANCE
        for reach in reaches:
            run += reach.resistance
            if reach.vent is not None:
                merged.append((run, reach.vent))
                run = NO_RESISTANCE
        if run:
            merged.append((run, None))
        self._upstream = tuple(reversed(merged))

    def grade(self, flow: float, end_level: float) -> float:
        """The energy level needed at the inlet to pass a flow to a level at the far end.

        The grade line cannot fall below a vented high point: beyond it the pipe runs part full.

        >>> hill = Pipeline([Reach(Resistance(square=1), vent=10), Reach(Resistance(square=2))])
        >>> hill.grade(1.0, 5.0), hill.grade(2.0, 5.0)
        (11.0, 17.0)
        """
        level = end_level
        for resistance, vent in self._upstream:
            if vent is not None and vent > level:
                level = vent
            level += resistance.loss(flow)
        return level

    @property
    def has_losses(self) -> bool:
        """Whether the level at the inlet depends on the flow."""
        return any(resistance for resistance, _ in self._upstream)
