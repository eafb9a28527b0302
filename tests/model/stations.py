"""Stations for the tests of the model and its reader."""

from pathlib import Path
from textwrap import dedent

import pytest

from pumprules.errors import InputError
from pumprules.model.fields import fields_of
from pumprules.model.station import Station
from pumprules.readers.document import parse_document, read_document
from pumprules.readers.station import station_from

FOLDER = Path(__file__).parents[2] / "specs" / "stations"
ORIGINALS = ["irrigation", "levee-submersible", "levee-vertical", "lift-station", "water-supply"]


def document(name):
    return read_document(FOLDER / f"{name}.yaml")


def example(name):
    return station_from(document(name))


def load(text, file="station.yaml"):
    return station_from(parse_document(dedent(text).lstrip("\n"), str(file)))


def problems(text, file="station.yaml"):
    with pytest.raises(InputError) as caught:
        load(text, file)
    return caught.value.problems


def every_field(model=Station, keys=()):
    """(keys, spec) of every field, through the first entry of each list."""
    for name, spec in fields_of(model).items():
        yield (*keys, name), spec
        if spec.model:
            inner = (*keys, name, 0) if spec.kind == "list" else (*keys, name)
            yield from every_field(spec.model, inner)
