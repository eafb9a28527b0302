"""Runs `select` as a user would."""

import json
from pathlib import Path

from click.testing import CliRunner

from pumprules.cli import main

SPECS = Path(__file__).parents[3] / "specs"
STATIONS, CANDIDATES = SPECS / "stations", SPECS / "candidates"
LIFT, LIFT_PUMPS = STATIONS / "lift-station.yaml", CANDIDATES / "lift-station"


def run(*arguments):
    return CliRunner().invoke(main, ["select", *map(str, arguments)])


def selected(*arguments):
    done = run(*arguments, "--format", "json")
    assert done.exit_code in (0, 1), done.output
    return {**json.loads(done.stdout), "exit": done.exit_code}


def by_label(found):
    return {each["label"]: each for each in found["candidates"]}


def finding(candidate, rule):
    return next(each for each in candidate["results"] if each["rule"] == rule)


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def ruleset(folder, rules):
    head = "format: 1\nid: own\ntitle: Own\nversion: '1'\n"
    source = "source: {publisher: District, title: Standards, edition: '1'}\nrules:\n"
    listed = (f"  - {{title: Rule, cite: '1', severity: error, {rule}}}\n" for rule in rules)
    return written(folder, "own.yaml", head + source + "".join(listed))
