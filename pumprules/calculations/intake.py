"""The way into a pump: its bell, its cover against vortices, and its bay."""

from pumprules.calculations.definition import formula

_HAS_INLET = "has(pump.inlet.diameter)"
_HAS_CANDIDATES = "has(pump.candidates)"

FORMULAS = (
    formula(
        "pump.bell_velocity",
        "velocity",
        "inlet velocity",
        "pump.max_flow / circle_area(pump.inlet.diameter)",
        "The greatest flow over the area of the bell, inlet or tube.",
        symbol="V",
        when=_HAS_INLET,
    ),
    formula(
        "pump.inlet_froude",
        "number",
        "inlet Froude number",
        "pump.bell_velocity / sqrt(g * pump.inlet.diameter)",
        symbol="Fr",
        when=_HAS_INLET,
    ),
    formula(
        "pump.vortex_submergence",
        "length",
        "submergence against vortices",
        "pump.inlet.diameter * (1 + 2.3 * pump.inlet_froude)",
        'Hecker (1987), as reported in Jensen, "Minimum Submergence"; at the greatest flow.',
        symbol="S_min",
        when=_HAS_INLET,
    ),
)
