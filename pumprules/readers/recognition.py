"""Tells from its contents what a file is for, even when it is too broken to load."""

import re
from pathlib import Path
from typing import Literal

from pumprules.errors import InputError
from pumprules.readers.limits import MAX_DOCUMENT_BYTES
from pumprules.readers.text import decode, read_bytes

Purpose = Literal["station", "ruleset", "waivers", "other"]

TEXT_SUFFIXES = (".yaml", ".yml", ".json")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
# The sheet that makes a workbook a station.
GUIDE_SHEET = "pumprules guide"

_STATION = {"service", "pumps", "sump", "discharge", "demand", "rulesets", "electrical", "declared"}
_RULESET = {"extends", "overrides", "definitions", "source", "coverage"}
_OUTPUT = {"stations", "operating_points", "$schema", "vary", "findings", "runs"}
_TOP_KEY = re.compile(r"""^["']?([\w$]+)["']?\s*:""", re.MULTILINE)
_ANY_KEY = re.compile(r"""(?<![\w$])([\w$]+)["']?\s*:""")


def purpose_of(path: Path) -> Purpose:
    """A file that cannot be told from a station counts as one, so that it is never passed over."""
    if path.name.startswith(("~$", "._")):
        return "other"  # the lock file of an open workbook, or what macOS leaves beside a copy
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return _workbook_purpose(path)
    if path.suffix.lower() not in TEXT_SUFFIXES:
        return "other"
    try:
        text = decode(read_bytes(path, MAX_DOCUMENT_BYTES), str(path))
    except InputError:
        return "other" if _starts_as_output(path) else "station"
    keys = {key.lower() for key in _top_keys(text)}
    if keys & _OUTPUT and not keys & {"service", "pumps"}:
        return "station" if path.suffix.lower() != ".json" and _buried(text) else "other"
    if keys & _STATION:
        return "station"
    if "waivers" in keys or ("attestations" in keys and "name" not in keys):
        return "waivers"
    if keys & _RULESET or ({"rules", "id"} <= keys):
        return "ruleset"
    if keys & {"rules", "inputs", "params"}:
        return "other" if path.suffix.lower() == ".json" else "ruleset"
    return "station" if {"format", "name"} <= keys or not keys or _buried(text) else "other"


def _buried(text: str) -> bool:
    """Whether a station has been written under some other key, or in a list."""
    return len(_STATION.intersection(_ANY_KEY.findall(text.lower()))) >= 3


def _workbook_purpose(path: Path) -> Purpose:
    from pumprules.readers.tables.xlsx import sheet_names

    try:
        data = read_bytes(path)
        # A workbook with a password is wrapped in the container of the older format.
        if not data.startswith((b"PK", b"\xd0\xcf\x11\xe0")):
            return "other"
        names = {name.strip().lower() for name in sheet_names(data, str(path))}
    except InputError:
        return "station"
    lost_its_guide = len(names & {"station", "pumps", "curves", "pipes", "fittings"}) >= 4
    return "station" if GUIDE_SHEET in names or lost_its_guide else "other"


def _top_keys(text: str) -> set[str]:
    if text.lstrip().startswith(("{", "[")):
        import json

        try:
            data = json.loads(text)
        except (ValueError, RecursionError):
            return set(_ANY_KEY.findall(text))
        return set(data) if isinstance(data, dict) else {"[]"}
    return set(_TOP_KEY.findall(text) or _ANY_KEY.findall(text))


def _starts_as_output(path: Path) -> bool:
    """A fleet's results can be larger than any station."""
    try:
        with path.open("rb") as file:
            return b'"stations"' in file.read(200)
    except OSError:
        return False
