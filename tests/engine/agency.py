"""Small rulesets and stations written to a folder, as an agency's engineer would write them."""

import json
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from pumprules import InputError, check, load_ruleset
from pumprules.cli import main

# The depth at the stop level is 5 ft.
STATION = """
name: Test
service: wastewater
operation: {annual_hours: 200 h}
sump: {floor_level: 100 ft, levels: {stop: 105 ft}}
"""
DEPTH = {
    "id": "depth",
    "title": "Depth",
    "cite": "1.10",
    "params": {"min_depth": "6 ft"},
    "let": {"depth": "sump.levels.stop - sump.floor_level"},
    "require": "depth >= min_depth",
}


def run(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments])


def run_json(*arguments):
    return json.loads(run(*arguments, "--format", "json").stdout)


def change(**keys):
    """An override of `base.depth`."""
    return {"base.depth": {"cite": "9.1", "reason": "Local practice.", **keys}}


class Agency:
    def __init__(self, folder: Path):
        self.folder = folder

    def ruleset(self, name, *extends, **keys):
        """Writes `NAME.yaml`. A base given as a bare word is another file in the folder."""
        bases = [f"{each}.yaml" if isinstance(each, str) else each for each in extends]
        head = {"id": name, "title": name, "source": {"title": f"{name} standard"}}
        path = self.folder / f"{name}.yaml"
        path.write_text(
            yaml.safe_dump({**head, "extends": bases, **keys}, sort_keys=False), "utf-8"
        )
        return path

    def base(self, **keys):
        return self.ruleset("base", rules=[{**DEPTH, **keys}])

    def station(self, more=""):
        path = self.folder / "station.yaml"
        path.write_text(STATION + more, "utf-8")
        return path

    def result(self, ruleset, more="", rule="base.depth"):
        (found,) = [r for r in check(self.station(more), ruleset).results if r.rule == rule]
        return found


def refused(path):
    """What is said of a ruleset that must not load; every problem has a line and a remedy."""
    with pytest.raises(InputError) as caught:
        load_ruleset(path)
    assert all(each.location.line and each.remedy for each in caught.value.problems)
    return str(caught.value)
