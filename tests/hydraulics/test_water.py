import pytest
from chemicals.iapws import iapws95_Psat, iapws95_rho
from chemicals.viscosity import mu_IAPWS
from fluids.atmosphere import ATMOSPHERE_1976

from pumprules.hydraulics import water


@pytest.mark.parametrize("celsius", [0.02, 4, 10, 20, 30, 45, 60, 80, 99])
def test_properties_agree_with_iapws(celsius):
    kelvin = celsius + 273.15
    density = iapws95_rho(kelvin, 101325)
    assert water.density(kelvin) == pytest.approx(density, rel=2e-5)
    assert water.dynamic_viscosity(kelvin) == pytest.approx(mu_IAPWS(kelvin, density), rel=1e-3)
    assert water.vapor_pressure(kelvin) == pytest.approx(iapws95_Psat(kelvin), rel=1e-4)


@pytest.mark.parametrize("altitude", [-400, 0, 73, 1250, 3000, 5000])
def test_atmosphere_agrees_with_fluids(altitude):
    expected = ATMOSPHERE_1976(altitude).P
    assert water.atmospheric_pressure(altitude) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("kelvin", [260, 400])
def test_ice_and_steam_are_refused(kelvin):
    with pytest.raises(ValueError, match="outside"):
        water.vapor_pressure(kelvin)
