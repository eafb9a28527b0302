"""Slips that a first-time user makes, and what the commands say to them."""

import json
import re

import openpyxl
import pytest

from pumprules import check, shipped
from tests.engine.agency import run

LEVEE = shipped.STATIONS / "levee-vertical.yaml"
RULESET = """
id: town
title: Town
source: {title: Town standards}
rules: [{id: r, title: R, cite: "1", %s}]
"""


def written(path, text):
    path.write_text(text, "utf-8")
    return path


def workbook(folder, key, value):
    run("init", "-o", path := folder / "station.xlsx")
    book = openpyxl.load_workbook(path)
    cell = next(row[2] for row in book["Station"].iter_rows() if row[-1].value == key)
    cell.value = value
    book.save(path)
    return path, f"Station!{cell.coordinate}"


@pytest.mark.parametrize(("typed", "said"), [("TBD", "Leave it blank"), ("6 LF", "'LF' is not")])
def test_words_in_a_number_cell_are_quoted_as_typed(tmp_path, typed, said):
    path, cell = workbook(tmp_path, "sump.diameter", typed)
    found = run("check", path)
    assert found.exit_code == 2 and said in found.output and cell in found.output


def test_solve_names_the_cell_to_change(tmp_path):
    path, cell = workbook(tmp_path, "sump.diameter", 6)
    rule = "require: sump.diameter >= 8 ft, adjust: [sump.diameter]"
    assert (
        f"({cell})" in run("solve", path, "-r", written(tmp_path / "r.yaml", RULESET % rule)).output
    )


@pytest.mark.parametrize(("text", "said"), [(RULESET % "", "-r"), ("waivers: []", "--waivers")])
def test_a_file_of_another_kind_is_not_taken_apart_as_a_station(tmp_path, text, said):
    found = run("check", written(tmp_path / "file.yaml", text))
    assert found.exit_code == 2 and said in found.output and "Unknown key" not in found.output


@pytest.mark.parametrize("command", ["check", "calc"])
def test_text_is_never_written_over_a_document(tmp_path, command):
    report = written(tmp_path / "report.pdf", "%PDF")
    found = run(command, LEVEE, "-o", report)
    assert found.exit_code == 2 and "pumprules report" in found.output
    assert report.read_text("utf-8") == "%PDF"


@pytest.mark.parametrize(
    "arguments",
    [
        ("calc", LEVEE),
        ("rules", "-r", "usace"),
        ("explain", "usace.siphon-recovery"),
        ("solve", LEVEE, "--vary", "discharge.siphon.seal_level"),
    ],
)
def test_the_suffix_chooses_json_in_every_command(tmp_path, arguments):
    run(*arguments, "-o", tmp_path / "out.json")
    assert json.loads((tmp_path / "out.json").read_text("utf-8"))["format"] == 1


def test_init_explains_its_ruleset_flag():
    found = run("init", "--ruleset", "texas")
    assert found.exit_code == 2 and "-r texas" in found.output


def test_both_of_a_pair_of_names_are_offered(tmp_path):
    rule = "for_each: pipe, require: pipe.velocity <= 8 ft/s"
    said = run("test", written(tmp_path / "r.yaml", RULESET % rule)).output
    assert "'max_velocity'" in said and "'min_velocity'" in said


def test_explain_asks_for_the_file_of_a_rule_that_is_not_installed():
    assert "with -r" in run("explain", "town.v").output


@pytest.mark.parametrize(
    ("require", "size", "copied", "covering"),
    [(">= 9 ft", "6.12361", "6.124", "6.12361"), ("<= 5 ft", "6.123412", "6.123", "6.12342")],
)
def test_a_waiver_of_a_rounded_figure_is_told_what_to_accept(
    tmp_path, require, size, copied, covering
):
    station = written(tmp_path / "s.yaml", f"name: S\nsump: {{diameter: {size} ft}}")
    rules = written(tmp_path / "r.yaml", RULESET % f"require: sump.diameter {require}")

    def under(accepted):
        waiver = f"{{rule: town.r, station: S, accepted: {accepted}, reason: R, approved_by: A}}"
        return check(station, rules, waivers=written(tmp_path / "w.yaml", f"waivers: [{waiver}]"))

    first = under(f"{copied} ft")
    offered = re.search("'accepted: (.+)'", first.idle_waivers[0].message)[1]
    assert (first.gate, offered) == ("fail", f"{covering} ft")
    assert under(offered).gate == "pass"


def test_diff_shows_inputs_as_they_were_given(tmp_path):
    old, new = (
        written(tmp_path / f"{level}.yaml", f"name: S\nsump: {{floor_level: {level} ft}}")
        for level in ("413.5", "415.42")
    )
    assert "413.5 ft → 415.42 ft" in run("diff", old, new).output
