"""The shipped rules as test cases. PUMPRULES_ONLY=usace,wwoa narrows them to some rulesets."""

import os

import pytest

from pumprules import api, load_ruleset, shipped

_ONLY = os.environ.get("PUMPRULES_ONLY")
RULESETS = (
    _ONLY.split(",")
    if _ONLY
    else sorted(p.parent.name for p in shipped.RULESETS.glob("*/ruleset.yaml"))
)
CATALOGUE = api.plugins().catalogue
PROGRAMS = [
    program
    for name in RULESETS
    for program in load_ruleset(name).programs
    if program.rule.ruleset == name
]

each_rule = pytest.mark.parametrize("program", PROGRAMS, ids=lambda program: program.rule.id)
