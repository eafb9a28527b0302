from typing import Annotated, Literal

import pytest
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator

from pumprules.errors import InputError
from pumprules.readers.document import parse_document
from pumprules.readers.limits import MAX_PROBLEMS
from pumprules.readers.validation import validate
from pumprules.units import MEASURES, parse

Length = Annotated[
    float,
    BeforeValidator(
        lambda text, info: parse(text, MEASURES["length"], info.context["decimal_mark"])
    ),
]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Levels(Strict):
    low: Length
    high: Length


class Pump(Strict):
    id: str
    kind: Literal["vertical", "submersible"] | None = Field(None, alias="type")
    duty: int = 1
    diameter: Annotated[Length, Field(gt=0, le=3.048)] | None = None


class Plant(Strict):
    name: str | None = None
    pumps: Annotated[tuple[Pump, ...], Field(min_length=1)] | None = None
    spares: dict[str, list[Pump]] | None = None
    either: str | Pump | None = None
    level: Levels | None = None

    @field_validator("level", mode="before")
    @classmethod
    def _one_for_both(cls, raw):
        return {"low": raw, "high": raw} if isinstance(raw, str) else raw


def faults(text):
    with pytest.raises(InputError) as caught:
        validate(Plant, parse_document(text, "s"))
    return [str(problem) for problem in caught.value.problems]


def test_every_fault_comes_at_once_in_line_order():
    text = """\
level: 12
pumps:
  - id: P1
    typ: vertical
    diameter: -1 in
  - type: vertcal
    duty: two
    duty: 2
"""
    assert faults(text) == [
        "s:1: level: '12' has no unit. Write it with its unit, like 12 ft or 12 m.",
        "s:4: Unknown key 'typ' in pumps.P1. Did you mean 'type'?",
        "s:5: pumps.P1.diameter: It must be greater than 0, not '-1 in'. "
        "Check the value, its sign and its unit.",
        "s:6: pumps.2.id is required. Add 'id:' with its value.",
        "s:6: pumps.2.type: 'vertcal' is not one of the choices. Did you mean 'vertical'? "
        "Choose from: vertical, submersible.",
        "s:7: pumps.2.duty: This should be a whole number, not 'two'. Write it in digits, like 2.",
        "s:8: Duplicate key 'duty': it is on line 7 and again on line 8. "
        "Keep one of them. If a new list entry was meant, start it with '- '.",
    ]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "The file is empty"),
        ("- a", "should be a section of keys and values, not a list"),
        ("pumps: {id: A}", "pumps: This should be a list, not a section"),
        ("pumps: []", "pumps: This is empty"),
        ("pumps: [{id: A, diameter: 11 ft}]", "at most 10 ft"),
        ("pumps: [{id: A, duty: }]", "Nothing is given where a whole number is wanted"),
        ("pumps: [{id: tee, through run}]", "put that in quotes"),
        ("pumps: [{id: A, duty:2}]", "space after the colon"),
        ("spares: {north: [{id: A, Duty: 1}]}", "in spares.north.A. Did you mean 'duty'?"),
        ("either: {id: A, dutty: 1}", "in either. Did you mean 'duty'?"),
        ("either: [a]", "should be text, not a list"),
        ("level: {low: 1 m, high: 2 m, hihg: 2 m}", "Did you mean 'high'?"),
        ("name: A\nname: B", "Duplicate key"),
        ("name: '1.5'\nlevel: 1,200 m", "ambiguous"),
    ],
)
def test_one_fault_is_one_problem(text, said):
    (problem,) = faults(text)
    assert said in problem


@pytest.mark.parametrize(("low", "high"), [("0.5 m", 1200), ("0,5 m", 1.2)])
def test_the_decimal_mark_comes_from_the_document(low, high):
    document = parse_document(f"level:\n  low: {low}\n  high: 1,200 m", "s")
    assert validate(Plant, document).level.high == high


def test_a_flood_of_faults_is_counted():
    found = faults("".join(f"key{n}: 1\n" for n in range(MAX_PROBLEMS + 50)))
    assert len(found) == MAX_PROBLEMS + 1
    assert "50 more faults" in found[-1]
