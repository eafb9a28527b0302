"""Tells a SWMM model's pressure pipes from its gravity sewers, and finds where they meet."""

from collections import defaultdict
from dataclasses import dataclass

from pumprules.errors import InputError, Location, Problem
from pumprules.readers.limits import MAX_PROBLEMS
from pumprules.readers.networks.network import Link, Node, Pump, Units


@dataclass(slots=True)
class Conduit:
    """Any link but a pump. `shape` is that of its cross-section, or REGULATOR."""

    link: Link
    where: Location
    shape: str = ""


def pressure_pipes(
    conduits: list[Conduit], pumps: list[Pump], sealed: set[Node], units: Units
) -> list[Link]:
    """The links that run full. Junctions that are open to the air become manholes or storage.

    `sealed` holds the junctions with a surcharge depth.
    """
    if bare := [conduit.where for conduit in conduits if not conduit.shape][:MAX_PROBLEMS]:
        message, remedy = "The conduit has no cross-section.", "Add it under [XSECTIONS]."
        raise InputError(Problem(where, message, remedy) for where in bare)
    outlets = {pump.outlet for pump in pumps}
    full: list[Link] = []
    gravity: list[Link] = []
    for conduit in conduits:
        start = conduit.link.start
        pressed = _runs_full(conduit, start in sealed, start in outlets, units)
        (full if pressed else gravity).append(conduit.link)
        if conduit.link.inverts:
            end, invert = conduit.link.end, conduit.link.inverts[1]
            end.inlet_invert = invert if end.inlet_invert is None else min(invert, end.inlet_invert)

    leaving = {link.start for link in full}
    for link in gravity:
        if link.start.kind == "junction" and link.start not in leaving and link.inverts:
            link.start.kind = "manhole"
    for link in gravity:
        if link.start.kind == "junction":
            link.start.unsettled = f"water leaves by link {link.id}"
        if link.end.kind == "junction" and link.end in leaving:
            link.end.unsettled = link.end.unsettled or f"gravity link {link.id} joins"
    _find_wells(pumps, full, outlets)
    return full


def _runs_full(conduit: Conduit, from_sealed: bool, from_pump: bool, units: Units) -> bool:
    """A force main; or a conduit that leaves a sealed junction, or that climbs."""
    link = conduit.link
    if conduit.shape == "FORCE_MAIN" or from_sealed:
        return True
    rise = link.inverts[1] - link.inverts[0] if link.inverts else 0
    # A sewer may be laid slightly uphill, but not by more than its own depth.
    return rise > (0 if from_pump else link.diameter / units.bores_per_length)


def _find_wells(pumps: list[Pump], full: list[Link], outlets: set[Node]) -> None:
    """A junction that pumps draw from is their well, unless it is on a pressure pipe."""
    piped = outlets | {node for link in full for node in (link.start, link.end)}
    drawing: dict[Node, list[Pump]] = defaultdict(list)
    for pump in pumps:
        drawing[pump.inlet].append(pump)
    for node, own in drawing.items():
        controlled = any(trigger.node is node for pump in own for trigger in pump.triggers)
        if node.kind == "manhole" or (
            node.kind == "junction" and (controlled or node not in piped)
        ):
            node.kind, node.unsettled = "storage", ""
