"""Depths of water with a free surface: over an intake, and in a part-full pipe."""

from math import acos, sin, sqrt

from pumprules.hydraulics.losses import circle_area
from pumprules.hydraulics.roots import find_root
from pumprules.units import GRAVITY


def minimum_submergence(flow: float, bell_diameter: float) -> float:
    """Depth of water over a suction bell that keeps air-drawing vortices away.

    S = D (1 + 2.3 Fr), with Fr = V / √(g D). Flow in m³/s, lengths in m.
    Hecker (1987), as reported in Jensen, "Minimum Submergence".

    >>> round(minimum_submergence(0.35, 0.6), 3)
    1.304
    """
    froude = flow / circle_area(bell_diameter) / sqrt(GRAVITY * bell_diameter)
    return bell_diameter * (1 + 2.3 * froude)


def critical_depth(flow: float, diameter: float) -> float:
    """Depth of critical flow in a round pipe. Flow in m³/s, lengths in m.

    Solves Q² T = g A³, where A = D² (θ − sin θ) / 8 is the wetted area, T = D sin(θ / 2) the
    width of the surface, and θ the angle that the surface subtends at the centre.

    >>> round(critical_depth(0.7708, 1.0), 3)
    0.5
    """
    if flow <= 0:
        return 0.0

    def excess(depth: float) -> float:
        angle = 2 * acos(1 - 2 * depth / diameter)
        area = diameter**2 * (angle - sin(angle)) / 8
        return GRAVITY * area**3 - flow**2 * 2 * sqrt(depth * (diameter - depth))

    shallow = diameter * 1e-9  # both sides vanish in an empty pipe
    return find_root(excess, shallow, diameter) if excess(shallow) < 0 else 0.0
