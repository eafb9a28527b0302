from itertools import pairwise

import pytest
from fluids.friction import Colebrook, one_phase_dP

from pumprules.hydraulics.losses import darcy_weisbach, fitting, friction_factor, hazen_williams


@pytest.mark.parametrize("reynolds", [4000, 1e5, 1e8])
@pytest.mark.parametrize("roughness", [0, 1e-4, 0.02])
def test_turbulent_friction_solves_colebrook(reynolds, roughness):
    assert friction_factor(reynolds, roughness) == pytest.approx(Colebrook(reynolds, roughness))


@pytest.mark.parametrize("limit", [2000, 4000])
def test_friction_has_no_step(limit):
    below, above = (friction_factor(limit + step, 1e-3) for step in (-1e-6, 1e-6))
    assert below == pytest.approx(above)


@pytest.mark.parametrize("flow", [1e-5, 0.002, 0.05])
def test_darcy_weisbach_agrees_with_fluids(flow):
    drop = one_phase_dP(flow * 1000, 1000, 1e-3, D=0.1, roughness=1e-4, L=250)
    assert darcy_weisbach(250, 0.1, 1e-4, 1e-6).loss(flow) == pytest.approx(drop / 9806.65)


def test_loss_grows_from_zero_through_the_transition():
    pipe = darcy_weisbach(100, 0.05, 0, 1e-6)
    losses = [pipe.loss(step * 2e-6) for step in range(200)]
    assert losses[0] == 0
    assert all(a < b for a, b in pairwise(losses))


def test_resistances_add_and_scale():
    parts = [hazen_williams(50, 0.2, 120), darcy_weisbach(80, 0.15, 1e-4, 1e-6), fitting(2, 0.1)]
    whole = (parts[0] + parts[1] + parts[2]) * 1.2
    assert whole.loss(0.03) == pytest.approx(1.2 * sum(part.loss(0.03) for part in parts))
