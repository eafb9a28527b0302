"""Steady flows from the EPANET and SWMM engines."""

import warnings
from contextlib import contextmanager

import pytest
from swmm.toolkit import shared_enum, solver

GALLON, FOOT, DAY = 0.003785411784, 0.3048, 86400
# In m³/s. EPANET numbers its flow units in this order.
FLOW_UNITS = {
    "CFS": FOOT**3,
    "GPM": GALLON / 60,
    "MGD": 1e6 * GALLON / DAY,
    "IMGD": 4546.09 / DAY,
    "AFD": 43560 * FOOT**3 / DAY,
    "LPS": 1e-3,
    "LPM": 1e-3 / 60,
    "MLD": 1e3 / DAY,
    "CMH": 1 / 3600,
    "CMD": 1 / DAY,
    "CMS": 1.0,
}
US_UNITS = tuple(FLOW_UNITS)[:5]


def _toolkit():
    return pytest.importorskip("epanet.toolkit", reason="the EPANET engine is not installed")


@contextmanager
def epanet(path, folder):
    toolkit = _toolkit()
    project = toolkit.createproject()
    try:
        toolkit.open(project, str(path), str(folder / "epanet.rpt"), "")
        toolkit.setoption(project, toolkit.ACCURACY, 1e-5)
        yield project
    finally:
        toolkit.close(project)
        toolkit.deleteproject(project)


def epanet_flow(project, pumps):
    """The pumps' total at the start of the run, in m³/s."""
    toolkit = _toolkit()
    toolkit.openH(project)
    toolkit.initH(project, 0)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of low pressures elsewhere in the network
        toolkit.runH(project)
    links = [toolkit.getlinkindex(project, pump) for pump in pumps]
    total = sum(toolkit.getlinkvalue(project, link, toolkit.FLOW) for link in links)
    toolkit.closeH(project)
    return total * list(FLOW_UNITS.values())[toolkit.getflowunits(project)]


def swmm_flow(text, pumps, unit, folder, minutes=60):
    """The pumps' total over the last tenth of a run, in m³/s, and its spread as a share."""
    run = (
        "[OPTIONS]\nFLOW_ROUTING DYNWAVE\nSTART_DATE 01/01/2020\nEND_DATE 01/01/2020\n"
        f"START_TIME 0:00\nEND_TIME {minutes // 60}:{minutes % 60:02}\nROUTING_STEP 0.5\n"
        "VARIABLE_STEP 0\nMAX_TRIALS 50\nHEAD_TOLERANCE 0.00001\nMIN_SURFAREA 0.1\n"
    )
    (folder / "swmm.inp").write_text(text + run, encoding="utf-8")
    solver.swmm_open(*(str(folder / f"swmm.{suffix}") for suffix in ("inp", "rpt", "out")))
    try:
        links = [solver.project_get_index(shared_enum.ObjectType.LINK, pump) for pump in pumps]
        solver.swmm_start(False)
        flows = []
        while days := solver.swmm_step():
            if days * 1440 > 0.9 * minutes:
                flows.append(
                    sum(solver.link_get_result(k, shared_enum.LinkResult.FLOW) for k in links)
                )
        solver.swmm_end()
    finally:
        solver.swmm_close()
    mean = sum(flows) / len(flows)
    return mean * FLOW_UNITS[unit], (max(flows) - min(flows)) / mean if mean else 0
