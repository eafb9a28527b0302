"""How fast a pump turns, and how far from its best efficiency it runs."""

from pumprules.calculations.definition import formula

FORMULAS = (
    formula(
        "pump.synchronous_speed",
        "speed",
        "synchronous speed",
        'quantity(120 * number(electrical.frequency, "Hz") / pump.motor.poles, "rpm")',
        "120 f / poles, in rpm.",
        symbol="N_s",
        when="has(pump.motor.poles)",
    ),
    formula(
        "point.bep_share",
        "percent",
        "share of best-efficiency flow",
        "point.design_flow / point.pump.bep_flow",
        "The pump's flow over its best-efficiency flow, both at full speed.",
        when="has(point.pump.bep_flow)",
    ),
)
