"""Properties of liquid water, and of the air above it."""

from math import exp

FREEZING = 273.15
HOTTEST = 383.15  # the upper end of the viscosity correlation
LOWEST_ALTITUDE, HIGHEST_ALTITUDE = -5000.0, 11000.0

_CRITICAL_TEMPERATURE, _CRITICAL_PRESSURE = 647.096, 22.064e6
_SATURATION_TERMS = (
    (-7.85951783, 1.0),
    (1.84408259, 1.5),
    (-11.7866497, 3.0),
    (22.6807411, 3.5),
    (-15.9618719, 4.0),
    (1.80122502, 7.5),
)
_VISCOSITY_TERMS = ((280.68, -1.9), (511.45, -7.7), (61.131, -19.6), (0.45903, -40.0))


def density(temperature: float) -> float:
    """Density of water at one atmosphere, in kg/m³, from a temperature in K.

    Kell (1975), Journal of Chemical and Engineering Data 20(1).

    >>> round(density(293.15), 1)
    998.2
    """
    t = _checked(temperature) - FREEZING
    series = -7.9870401e-3 + t * (-46.170461e-6 + t * (105.56302e-9 - t * 280.54253e-12))
    return (999.83952 + t * (16.945176 + t * series)) / (1 + 16.879850e-3 * t)


def dynamic_viscosity(temperature: float) -> float:
    """Viscosity of water at 0.1 MPa, in Pa·s, from a temperature in K.

    Pátek and others (2009), Journal of Physical and Chemical Reference Data 38(1).

    >>> round(dynamic_viscosity(293.15) * 1000, 3)
    1.002
    """
    reduced = _checked(temperature) / 300
    return 1e-6 * float(sum(a * reduced**b for a, b in _VISCOSITY_TERMS))


def vapor_pressure(temperature: float) -> float:
    """Saturation pressure of water, in Pa, from a temperature in K.

    ln(p / pc) = (Tc / T) Σ a τ^b, with τ = 1 − T / Tc. Wagner and Pruss (1993), adopted by IAPWS.

    >>> round(vapor_pressure(293.15))
    2339
    """
    reduced = _checked(temperature) / _CRITICAL_TEMPERATURE
    series = sum(a * (1 - reduced) ** b for a, b in _SATURATION_TERMS)
    return _CRITICAL_PRESSURE * exp(series / reduced)


def atmospheric_pressure(altitude: float) -> float:
    """Air pressure, in Pa, at an altitude in m above sea level.

    p = 101,325 (1 − 0.0065 H / 288.15)^5.25588, with H the geopotential height: the troposphere
    of the U.S. Standard Atmosphere, 1976. Written out to spare the import of fluids, against
    which it is tested.

    >>> round(atmospheric_pressure(1250))
    87185
    """
    if not LOWEST_ALTITUDE <= altitude <= HIGHEST_ALTITUDE:
        raise ValueError(f"An altitude of {altitude} m is outside the troposphere.")
    height = 6356766.0 * altitude / (6356766.0 + altitude)
    return 101325.0 * float((1 - 0.0065 * height / 288.15) ** 5.255876)


def _checked(temperature: float) -> float:
    if not FREEZING - 1e-6 <= temperature <= HOTTEST:
        raise ValueError(f"Water at {temperature} K is outside 0 to 110 °C.")
    return temperature
