"""The reference pages and schemas in the checkout are those that the code gives today."""

import json

import pytest
from jsonschema import Draft202012Validator

from tools.generate import generated

FILES = generated()


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_is_current(path):
    current = path.read_text(encoding="utf-8") == FILES[path]
    assert current, "Run python tools/generate.py"


@pytest.mark.parametrize("path", [p for p in FILES if p.suffix == ".json"], ids=lambda p: p.name)
def test_a_schema_is_valid(path):
    meta = Draft202012Validator(Draft202012Validator.META_SCHEMA)
    assert not list(meta.iter_errors(json.loads(FILES[path])))
