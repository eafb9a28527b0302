"""Proportions from which sizes and weights are estimated before a manufacturer gives them."""

from pumprules.model.declare import efficiency, quantity
from pumprules.model.section import Section


class Estimating(Section):
    """The designer's factors. The examples are those of CPHEEO's Annexure 5.1."""

    speed_coefficient: float | None = quantity(
        "number",
        "speed coefficient",
        "φ, the impeller's tip speed over √(2·g·H), read from a chart by specific speed.",
        low=0.1,
        high=10,
    )
    impeller_to_eye_ratio: float | None = quantity(
        "number",
        "impeller to eye ratio",
        "Outside diameter over eye diameter, from the same chart.",
        low=0.5,
        high=20,
    )
    wear_ring_thickness: float | None = quantity(
        "diameter",
        "wear ring thickness",
        "Added on each side of the eye, such as 6 mm.",
        low=0,
        high=1,
    )
    thrust_factor: float | None = efficiency(
        "thrust factor",
        "Share of pressure times unbalanced area that acts as thrust, such as 80 %.",
    )
    impeller_width_ratio: float | None = quantity(
        "number", "impeller width ratio", "Impeller width over its diameter, such as 0.33."
    )
    impeller_solid_fraction: float | None = efficiency(
        "impeller solid fraction", "Share of the impeller's envelope that is metal, such as 50 %."
    )
    volute_diameter_ratio: float | None = quantity(
        "number",
        "volute diameter ratio",
        "Volute diameter over impeller diameter, such as 2.25.",
        low=1,
    )
    mounting_height: float | None = quantity(
        "diameter",
        "mounting height",
        "Feet, base plate and plinth under a volute, such as 500 mm.",
        low=0,
    )
    volute_margin: float | None = quantity(
        "diameter",
        "volute height margin",
        "Added for differences between makes, such as 200 mm.",
        low=0,
    )
    head_base_ratio: float | None = quantity(
        "number", "discharge head base ratio", "Base over column diameter, such as 3.5."
    )
    head_height_ratio: float | None = quantity(
        "number", "discharge head height ratio", "Height over base, such as 1.25."
    )
    head_solid_fraction: float | None = efficiency(
        "discharge head solid fraction", "Share of the head's envelope that is metal, such as 25 %."
    )
    column_allowance: float | None = quantity(
        "percent",
        "column mass allowance",
        "Added to the bare column for flanges and line shaft, such as 20 %.",
        high=10,
    )
    bowl_diameter_ratio: float | None = quantity(
        "number",
        "bowl diameter ratio",
        "Bowl diameter over impeller diameter, such as 1.15.",
        low=1,
    )
    bowl_height_ratio: float | None = quantity(
        "number", "bowl height ratio", "Height of the assembly over its diameter, such as 1.25."
    )
    bowl_solid_fraction: float | None = efficiency(
        "bowl solid fraction", "Share of the bowl's envelope that is metal, such as 50 %."
    )
    metal_density: float | None = quantity(
        "density", "metal density", "Density of the parts, such as 7850 kg/m³."
    )
