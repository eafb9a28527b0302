"""A candidate at another speed, stage count or diameter.

Its curve follows through `curve_basis`. Its other figures are scaled by the same laws, or dropped
where no law gives them, so that none goes on describing the pump as it was offered.
"""

from math import floor, isclose
from typing import Any

from pumprules.design.selection.installation import field_keys
from pumprules.model import Keys, Station
from pumprules.model.paths import value_at, with_value

_FLOWS = field_keys(
    "rated.flow best_efficiency_flow allowable_range.min_flow allowable_range.max_flow"
)
_HEADS = field_keys("rated.head rated.bowl_head shutoff_head")
_POWERS = field_keys("rated.power shutoff_power")
_OF_THE_DUTY = field_keys(
    "variable_speed.min_flow inlet.min_submergence column.loss discharge_head.loss shaft.thrust "
    "shaft.bearing_loss shaft.thrust_bearing_loss estimating.speed_coefficient "
    "estimating.impeller_to_eye_ratio"
)
_OF_THE_MOTOR = field_keys("motor.efficiency motor.power_factor motor.mass mass height")
_OF_THE_STAGES = field_keys(
    "mass height bell_to_discharge bowl.height bowl.mass impeller.mass shaft.impeller_shaft_mass"
)
_OF_THE_SIZE = field_keys(
    "solids_passage suction_opening discharge_opening width length base_mass wall_clearance volute "
    "bowl shaft discharge_head inlet.diameter inlet.mass impeller.eye_diameter npsh3_margin "
    "limits.min_clearance"
)


class Machine:
    """The pump at `keys` of a station. Each change gives a new one."""

    def __init__(self, station: Station, keys: Keys) -> None:
        self.station, self.keys = station, keys

    def __getitem__(self, path: str) -> Any:
        return value_at(self.station, (*self.keys, *path.split(".")))

    def having(self, path: str, value: Any) -> "Machine":
        keys = (*self.keys, *path.split("."))
        return Machine(with_value(self.station, keys, value), self.keys)

    @property
    def speed(self) -> float | None:
        """The speed for which the candidate's figures are given."""
        found: float | None = self["speed"] or self["curve_basis.speed"]
        return found

    @property
    def diameter(self) -> float | None:
        found: float | None = self["impeller.diameter"] or self["curve_basis.impeller_diameter"]
        return found

    @property
    def is_model(self) -> bool:
        return bool(self["curve_basis.scaling"] == "model")

    def at_speed(self, speed: float) -> "Machine":
        """Q ∝ N, H and NPSHR ∝ N². With no speed of its own, its rated point is a duty to meet."""
        was, new = self.speed, self.having("speed", speed)
        if was is None:
            return new._without((("rated", "npshr"),))
        if isclose(speed, was):
            return new
        ratio = speed / was
        new = new._based("speed", was)._scaled(ratio, ratio**2, ratio**2)
        frequency = value_at(self.station, ("electrical", "frequency"))
        same_motor = frequency and poles_for(was, frequency) == poles_for(speed, frequency)
        return new if same_motor else new._without((*_OF_THE_MOTOR, ("motor", "poles")))

    def with_stages(self, stages: int) -> "Machine":
        """Head and power ∝ stages. A curve that gives no count is that of one stage."""
        was = self["stages"] or self["curve_basis.stages"] or (1 if self["curve"] else None)
        # A maker's rated point comes with its speed; without one it is a duty for any count.
        was = was or (1 if self.speed else None)
        new = self.having("stages", stages)
        if was in (None, stages):
            return new
        return new._based("stages", was)._scaled(1, stages / was, 1)._without(_OF_THE_STAGES)

    def trimmed(self, diameter: float) -> "Machine":
        """Q ∝ D and H ∝ D². NPSHR does not improve."""
        was = self.diameter
        assert was
        new = self.having("impeller.diameter", diameter)
        if isclose(diameter, was):
            return new
        if self["curve"]:
            new = new._based("impeller_diameter", was).having("curve_basis.scaling", "trim")
        full = self["impeller.full_diameter"] or max(was, new["curve_basis.impeller_diameter"] or 0)
        ratio = diameter / was
        return new.having("impeller.full_diameter", full)._scaled(ratio, ratio**2, 1)

    def enlarged(self, diameter: float) -> "Machine":
        """A geometrically similar pump: Q ∝ D³, H and NPSHR ∝ D²."""
        was = self.diameter
        assert was
        ratio, full = diameter / was, self["impeller.full_diameter"]
        new = self.having("impeller.diameter", diameter)
        new = new.having("impeller.full_diameter", full * ratio if full else diameter)
        if isclose(diameter, was):
            return new
        if self["curve"]:
            new = new._based("impeller_diameter", was).having("curve_basis.scaling", "model")
            new = new._based("speed", self.speed)
        return new._scaled(ratio**3, ratio**2, ratio**2)._without(_OF_THE_STAGES + _OF_THE_SIZE)

    def with_poles(self) -> "Machine":
        """The poles that its speed implies, unless the candidate gives them."""
        frequency = value_at(self.station, ("electrical", "frequency"))
        ratio = self["speed_reducer.ratio"] if self["speed_reducer"] else 1.0
        if self["motor.poles"] or not (frequency and ratio and self["speed"]):
            return self
        return self.having("motor.poles", poles_for(self["speed"] * ratio, frequency))

    def _based(self, name: str, value: float | None) -> "Machine":
        path = f"curve_basis.{name}"
        return self.having(path, value) if self["curve"] and not self[path] else self

    def _scaled(self, flow: float, head: float, npshr: float) -> "Machine":
        station = self._without(_OF_THE_DUTY).station
        laws = (_FLOWS, flow), (_HEADS, head), (_POWERS, flow * head)
        # A margin over NPSH3 is never scaled down.
        suction = ((("rated", "npshr"),), npshr), ((("npsh3_margin",),), max(npshr, 1))
        for fields, factor in (*laws, *suction):
            for keys in fields:
                if value := value_at(station, (*self.keys, *keys)):
                    station = with_value(station, (*self.keys, *keys), value * factor)
        return Machine(station, self.keys)

    def _without(self, fields: tuple[Keys, ...]) -> "Machine":
        station = self.station
        for keys in fields:
            if value_at(station, (*self.keys, *keys)) is not None:
                station = with_value(station, (*self.keys, *keys), None)
        return Machine(station, self.keys)


def poles_for(speed: float, frequency: float) -> int:
    """The poles of the slowest motor whose synchronous speed is not below a speed, in rev/s.

    >>> poles_for(582 / 60, 60), poles_for(600 / 60, 60), poles_for(1480 / 60, 50)
    (12, 12, 4)
    """
    return 2 * max(1, floor(frequency / speed + 1e-9))
