"""A pump's curves, and the laws that carry them to another speed or size."""

from dataclasses import dataclass, replace

from pumprules.hydraulics.curve import Curve
from pumprules.units import GRAVITY

TEST_DENSITY = 1000.0  # kg/m³: a power curve is taken to be for water of specific gravity 1


@dataclass(frozen=True, slots=True)
class Performance:
    """Head (m), efficiency (a fraction), shaft power (W) and NPSHR (m) against flow (m³/s).

    Any curve may be absent, and each covers only the flows at which it was tabulated.
    Scaling leaves the efficiency of corresponding points unchanged.
    """

    head: Curve | None = None
    efficiency: Curve | None = None
    power: Curve | None = None
    npshr: Curve | None = None

    def at_speed(self, ratio: float) -> "Performance":
        """The affinity laws: Q ∝ N, H ∝ N², NPSHR ∝ N², P ∝ N³.

        >>> half = Performance(Curve([0, 1000], [60, 45])).at_speed(0.5)
        >>> half.head(500)
        11.25
        """
        return self._scaled(ratio, ratio**2, ratio**2)

    def trimmed(self, ratio: float) -> "Performance":
        """An impeller cut down in the same casing: Q ∝ D, H ∝ D², P ∝ D³.

        The eye is untouched, so NPSHR does not improve: it stays as it was at each flow.
        """
        return replace(self._scaled(ratio, ratio**2, 1.0), npshr=self.npshr)

    def enlarged(self, ratio: float) -> "Performance":
        """A geometrically similar pump at the same speed: Q ∝ D³, H ∝ D², NPSHR ∝ D², P ∝ D⁵.

        With `at_speed`, the model-to-prototype laws of EM 1110-2-3105 (1994), B-2.b(1).
        """
        return self._scaled(ratio**3, ratio**2, ratio**2)

    def with_head(self, factor: float) -> "Performance":
        """Head and power multiplied at every flow, as by more stages; NPSHR is unchanged."""
        return self._scaled(1.0, factor, 1.0)

    def efficiency_at(self, flow: float) -> float | None:
        """From the efficiency curve, else η = ρ g Q H / P. None where the data does not reach."""
        if self.efficiency and self.efficiency.covers(flow):
            return self.efficiency(flow)
        if self.head and self.power and self.head.covers(flow) and self.power.covers(flow):
            power = self.power(flow)
            if power > 0:
                return water_power(flow, self.head(flow), TEST_DENSITY) / power
        return None

    def best_efficiency_flow(self) -> float | None:
        """The tabulated flow of greatest efficiency. None unless it falls away either side."""
        if self.efficiency:
            return self.efficiency.peak()
        points = [(q, self.efficiency_at(q)) for q in (self.power.flows if self.power else ())]
        known = {flow: efficiency for flow, efficiency in points if efficiency is not None}
        return Curve(list(known), list(known.values())).peak() if known else None

    def _scaled(self, flow: float, head: float, npshr: float) -> "Performance":
        if flow == head == npshr == 1:
            return self
        return Performance(
            self.head and self.head.scaled(flow, head),
            self.efficiency and self.efficiency.scaled(flow, 1.0),
            self.power and self.power.scaled(flow, flow * head),
            self.npshr and self.npshr.scaled(flow, npshr),
        )


def water_power(flow: float, head: float, density: float) -> float:
    """Power given to the water, in W: P = ρ g Q H.

    >>> round(water_power(0.35, 54.0, 1000.0))
    185346
    """
    return density * GRAVITY * flow * head
