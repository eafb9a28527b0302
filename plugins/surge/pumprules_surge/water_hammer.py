"""Wave speed and the Joukowsky rise. Every value is in SI."""

import math

from pumprules import Missing, Part, calculation

GRAVITY = 9.80665
BULK_MODULUS = 2.19e9

# Young's modulus and Poisson's ratio: typical figures, listed as assumptions on each result.
MATERIALS = {
    "pvc": (2.8e9, 0.38),
    "hdpe": (1.0e9, 0.45),
    "ductile_iron": (165e9, 0.28),
    "steel": (207e9, 0.30),
}


@calculation(
    "pipe.wave_speed",
    "velocity",
    "wave speed",
    "Korteweg's formula for a thin, anchored pipe: √((K / ρ) / (1 + (1 − ν²) K D / (E e))).",
    symbol="a",
    when="has(pipe.wall)",
)
def wave_speed(pipe: Part) -> float:
    bore, wall, material = pipe.need("bore", "wall", "material")
    name = material.removesuffix("_unlined").removesuffix("_cement_lined")
    if name not in MATERIALS:
        reason = f"No modulus is known for '{material}'. Known: {', '.join(MATERIALS)}."
        raise Missing(pipe.path_to("material"), reason=reason)
    modulus, poisson = MATERIALS[name]
    pipe.assume(
        f"E = {modulus / 1e9:g} GPa and ν = {poisson:g} are assumed for "
        f"{name.replace('_', ' ')}, and K = {BULK_MODULUS / 1e9:g} GPa for the water."
    )
    stretch = (1 - poisson**2) * BULK_MODULUS * bore / (modulus * wall)
    return math.sqrt(BULK_MODULUS / pipe.station.need("water_density") / (1 + stretch))


@calculation(
    "pipe.joukowsky_rise",
    "pressure",
    "Joukowsky rise",
    "ρ a V, for a sudden stop from the greatest velocity.",
    symbol="Δp",
    when="has(pipe.wall)",
)
def rise(pipe: Part) -> float:
    speed, velocity = pipe.need("wave_speed", "max_velocity")
    return float(pipe.station.need("water_density") * speed * velocity)


@calculation(
    "highest_grade_level",
    "level",
    "highest hydraulic grade",
    "The greatest sump level plus pump head at any duty point, standby pumps included.",
    symbol="z_HGL",
    listed=False,
)
def grade_level(station: Part) -> float:
    points = [point for pump in station.need("pumps") for point in pump.need("all_points")]
    return float(max(sum(point.need("sump_level", "head")) for point in points))


def column_separation(station: Part) -> tuple[float, float]:
    """The drop a V / g, against the least static head plus atmospheric less vapor head."""
    pipes, static, air, vapor = station.need(
        "force_main", "low_head.static_head", "atmospheric_head", "vapor_head"
    )
    drop = max(math.prod(pipe.need("wave_speed", "max_velocity")) for pipe in pipes) / GRAVITY
    return drop, static + air - vapor
