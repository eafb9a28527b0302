"""Named pipe materials and fittings.

From Jensen Engineered Systems, Pump Station Design Guidelines, 2nd edition, Tables 1 and 2.
"""

import re

Range = tuple[float, float]

# Hazen-Williams C: the range for water, then for wastewater. A name that leaves the lining open
# spans both of its rows.
_MATERIALS: dict[str, tuple[Range, Range]] = {
    "ductile_iron": ((80, 140), (80, 130)),
    "ductile_iron_unlined": ((80, 120), (80, 110)),
    "ductile_iron_cement_lined": ((100, 140), (100, 130)),
    "steel": ((110, 145), (110, 140)),
    "steel_unlined": ((110, 130), (110, 130)),
    "steel_cement_lined": ((120, 145), (120, 140)),
    "pvc": ((135, 150), (130, 145)),
    "concrete_pressure_pipe": ((130, 140), (120, 130)),
}
MATERIALS = tuple(_MATERIALS)

# K; the high end where the table gives a range. A name that leaves the style open takes the
# greatest K of its styles. The bellmouth and rubber flapper rows are doubtful, so are left out.
FITTINGS: dict[str, float] = {
    "entrance": 0.8,
    "rounded entrance": 0.25,
    "sharp-edged entrance": 0.5,
    "projecting entrance": 0.8,
    "exit": 1.0,
    "90° bend": 0.25,
    "45° bend": 0.18,
    "tee, line flow": 0.3,
    "tee, branch flow": 0.75,
    "cross, line flow": 0.5,
    "cross, branch flow": 0.75,
    "45° wye": 0.5,
    "ball valve": 0.04,
    "check valve": 2.2,
    "ball check valve": 1.7,
    "swing check valve": 2.2,
    "gate valve": 0.3,
    "double disc gate valve": 0.2,
    "resilient seat gate valve": 0.3,
    "knife gate valve": 0.3,
    "metal seat knife gate valve": 0.2,
    "resilient seat knife gate valve": 0.3,
    "plug valve": 1.0,
    "rectangular plug valve": 1.0,
    "full bore plug valve": 0.5,
}

_SAME_WORD = {
    "elbow": "bend",
    "outlet": "exit",
    "di": "ductile iron",
    "cpp": "concrete pressure pipe",
}
_IDLE_WORDS = {"deg", "degree", "eccentric"}


def _words(name: str) -> frozenset[str]:
    words = re.findall(r"[^\W\d_]+|\d+", name.lower())
    return frozenset(" ".join(_SAME_WORD.get(word, word) for word in words).split()) - _IDLE_WORDS


_K_BY_WORDS = {_words(name): k for name, k in FITTINGS.items()}
_C_BY_WORDS = {_words(name): ranges for name, ranges in _MATERIALS.items()}


def c_range(material: str, wastewater: bool) -> Range | None:
    """The lowest and highest Hazen-Williams C for a material; None if it is not in the table.

    >>> c_range("PVC", wastewater=True)
    (130, 145)
    """
    ranges = _C_BY_WORDS.get(_words(material))
    return ranges[wastewater] if ranges else None


def fitting_k(name: str) -> float | None:
    """The K of a named fitting, whatever the case, punctuation and order of the words.

    >>> fitting_k("Check valve, swing"), fitting_k("90 deg elbow"), fitting_k("bellmouth entrance")
    (2.2, 0.25, None)
    """
    return _K_BY_WORDS.get(_words(name))
