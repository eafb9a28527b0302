"""Other ways people write each unit: lower case, without spaces, dots or hyphens."""

from collections.abc import Iterator

_WORDS = {
    "%": "percent pct",
    "m": "meter meters metre metres mtr mtrs",
    "km": "kilometer kilometers kilometre kilometres",
    "ft": "foot feet '",
    "yd": "yard yards yds",
    "mi": "mile miles",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "µm": "micron microns",
    "in": 'inches "',
    "m²": "sqm squaremeters squaremetres",
    "cm²": "sqcm",
    "mm²": "sqmm",
    "km²": "sqkm",
    "ha": "hectare hectares",
    "ft²": "sqft sf squarefeet",
    "in²": "sqin squareinches",
    "acre": "acres ac",
    "m³": "cum cbm cubicmeter cubicmeters cubicmetre cubicmetres",
    "L": "liter liters litre litres ltr lit",
    "kL": "kiloliters kilolitres",
    "ML": "megaliter megaliters megalitre megalitres millionliters millionlitres",
    "ft³": "cuft cf cubicfoot cubicfeet",
    "gal": "gals gallon gallons usgal usgallon usgallons gal(us)",
    "MG": "mgal milliongallons",
    "Igal": "impgal ukgal imperialgallon imperialgallons gal(uk) gal(imp)",
    "acre·ft": "acft af acrefoot acrefeet",
    "m/s": "mps ms-1",
    "m³/s": "cms cumec cumecs m3s-1",
    "m³/h": "cmh m3h m3h-1",
    "m³/day": "cmd kld",
    "L/s": "lps ls-1",
    "L/min": "lpm",
    "L/h": "lph",
    "L/day": "lpd",
    "gpm": "usgpm gpm(us)",
    "gph": "usgph",
    "gpd": "usgpd",
    "MGD": "usmgd",
    "cfs": "cusec cusecs",
    "Igpm": "impgpm ukgpm imperialgpm gpm(uk) gpm(imp)",
    "IMGD": "migd impmgd ukmgd",
    "s": "sec secs second seconds",
    "min": "mins minute minutes",
    "h": "hrs hour hours",
    "yr": "yrs",
    "rpm": "r/min rev/min 1/min /min min-1 u/min tr/min",
    "rev/s": "rps r/s",
    "Hz": "hertz",
    "°C": "c oc celsius degreec degreesc degreescelsius",
    "°F": "f fahrenheit degreef degreesf degreesfahrenheit",
    "K": "kelvin",
    "°": "degree degrees",
    "rad": "radian radians",
    "kg": "kgs kilogram kilograms",
    "t": "tonnes metricton metrictons",
    "lb": "lbs lbm pound pounds",
    "N": "newton newtons",
    "kip": "kips",
    "tonf": "shortton shorttons uston ustons",
    "kg/m³": "kg/cum",
    "g/cm³": "g/cc kg/l kg/dm3 t/m3",
    "lb/ft³": "pcf lbs/ft3 lb/cuft",
    "Pa": "n/m2",
    "kPa": "kn/m2",
    "bar": "bars",
    "kgf/cm²": "kg/cm2 kg/sqcm kgf/sqcm ksc",
    "kgf/m²": "kg/m2",
    "kgf/mm²": "kg/mm2",
    "psi": "lb/in2 lbf/in2",
    "psf": "lb/ft2 lbf/ft2",
    "mH2O": "mwc mwg mca mofwater mwater",
    "ftH2O": "ftwc ftwg ftofwater feetofwater ftwater",
    "W": "watt watts",
    "kW": "kilowatt kilowatts bkw",
    "hp": "bhp horsepower",
    "PS": "cv metrichp",
    "V": "volt volts vac",
    "A": "amp amps ampere amperes",
    "kA": "kaic",
    "cSt": "centistokes",
    "lbf·ft": "lbft ftlb ftlbf ftlbs",
    "lbf·in": "lbin inlb inlbf inlbs",
    "kgf·m": "kgm",
}

# A rate may be written as any spelling of its amount over any spelling of its time.
_RATES = {
    "m": {"s": "m/s", "min": "m/min"},
    "ft": {"s": "ft/s", "min": "ft/min"},
    "m³": {"s": "m³/s", "min": "m³/min", "h": "m³/h", "day": "m³/day"},
    "kL": {"s": "m³/s", "min": "m³/min", "h": "m³/h", "day": "m³/day"},
    "L": {"s": "L/s", "min": "L/min", "h": "L/h", "day": "L/day"},
    "ML": {"day": "ML/day"},
    "gal": {"min": "gpm", "h": "gph", "day": "gpd"},
    "MG": {"day": "MGD"},
    "ft³": {"s": "cfs", "min": "cfm"},
    "Igal": {"min": "Igpm"},
    "acre·ft": {"day": "acre·ft/day"},
}
_TIMES = {"s": "s sec second", "min": "min minute", "h": "h hr hour", "day": "d day"}


def synonyms() -> Iterator[tuple[str, str]]:
    """Each other spelling, with the symbol it stands for."""
    for symbol, words in _WORDS.items():
        for word in words.split():
            yield word, symbol
    for amount, rates in _RATES.items():
        plain = amount.lower().replace("³", "3").replace("·", "")
        for word in (plain, *_WORDS[amount].split()):
            for time, symbol in rates.items():
                for per in _TIMES[time].split():
                    yield f"{word}/{per}", symbol
