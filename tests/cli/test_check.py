import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from pumprules.cli import main
from pumprules.shipped import STATIONS

LEVEE = STATIONS / "levee-vertical.yaml"
EVERY = sorted(STATIONS.glob("*.yaml"))


def run(*arguments):
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


def written(tmp_path, text, name="station.yaml"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


def test_the_levee_fails_on_siphon_recovery(monkeypatch):
    monkeypatch.chdir(STATIONS)
    done = run("check", LEVEE.name)
    assert done.exit_code == 1
    assert "usace.siphon-recovery  Siphon recovery is 30.0 ft; the limit is 28 ft" in done.stdout
    assert "levee-vertical.yaml:63  EM 1110-2-3105 (1994), B-2.a(5)" in done.stdout


def test_json_has_the_promised_keys():
    output = json.loads(run("check", LEVEE, "--format", "json").stdout)
    (station,) = output["stations"]
    (result,) = [each for each in station["results"] if each["rule"] == "usace.siphon-recovery"]
    assert (output["format"], station["gate"], station["file"]) == (1, "fail", str(LEVEE))
    assert [result[key] for key in ("value", "limit", "margin")] == [
        {"value": number, "unit": "ft"} for number in (30, 28, -2)
    ]
    assert result["location"] == {"file": str(LEVEE), "line": 63}
    assert result["citation"].items() >= {("document", "EM 1110-2-3105"), ("clause", "B-2.a(5)")}
    assert {"subject", "severity", "condition", "message", "missing", "assumptions"} <= set(result)


@pytest.mark.parametrize("station", EVERY, ids=lambda path: path.stem)
def test_terminal_output_fits_100_columns(station):
    for arguments in (("check", station, "--all"), ("calc", station, "--all")):
        done = run(*arguments)
        assert done.exit_code in (0, 1), done.stderr
        assert max(map(len, done.stdout.splitlines())) <= 100
        assert "could not" not in done.stdout


@pytest.mark.parametrize("service", ["wastewater", "flood_control", "potable_water", "industrial"])
@pytest.mark.parametrize("flags", [[], ["--allow-incomplete"]])
def test_a_name_and_a_service_do_not_pass(tmp_path, service, flags):
    done = run("check", written(tmp_path, f"name: Bare\nservice: {service}\n"), *flags)
    assert done.exit_code == 1
    assert "INCOMPLETE" in done.stdout


def test_all_errors_of_a_file_come_at_once(tmp_path):
    text = (
        "name: Bad\nsump:\n  flor_level: 1 ft\n  diameter: -6 ft\n  levels:\n    stop: 236\n"
        "    start: 5 gpm\n    alarm: NaN ft\nname: Again\n"
    )
    done = run("check", written(tmp_path, text), "--format", "json")
    assert (done.exit_code, done.stdout) == (2, "")
    for line in (3, 4, 6, 7, 8, 9):
        assert f"station.yaml:{line}: " in done.stderr
    assert "Did you mean 'floor_level'?" in done.stderr


def test_a_crash_is_told_on_standard_error(tmp_path):
    rules = "id: own\ntitle: T\nsource: {title: S}\nrules: "
    rules += "[{id: a, title: A, cite: 1, require: 1/0 > 1}]"
    done = run("check", LEVEE, "-r", written(tmp_path, rules, "rules.yaml"), "--format", "json")
    assert done.exit_code == 2
    assert "own.a" in done.stderr
    assert json.loads(done.stdout)["stations"][0]["gate"] == "error"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", "nowhere.yaml"], "nowhere.yaml"),
        (["check", LEVEE, "-r", "usase"], "Did you mean 'usace'?"),
        (["check", LEVEE, "--format", "jsn"], "Did you mean 'json'?"),
        (["explain", "siphon-recovery"], "usace.siphon-recovery"),
        (["calc", LEVEE, "pumps.P9.max_flow"], "P9"),
    ],
)
def test_a_bad_argument_exits_2_with_a_remedy(arguments, words):
    done = run(*arguments)
    assert done.exit_code == 2
    assert words in done.stderr


def test_output_replaces_a_result_but_never_a_station(tmp_path):
    text = LEVEE.read_text(encoding="utf-8")
    other = written(tmp_path, text)
    assert run("check", LEVEE, "-o", other).exit_code == 2
    assert other.read_text(encoding="utf-8") == text
    for _ in range(2):
        assert run("check", LEVEE, "-o", tmp_path / "out.json").exit_code == 1
    assert json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))["format"] == 1


def test_markdown_keeps_text_as_text(tmp_path):
    done = run("check", written(tmp_path, 'name: "a|b <b> *x*"'), "--format", "markdown")
    assert r"# a\|b &lt;b&gt; \*x\*" in done.stdout


def test_explain_shows_where_each_value_came_from():
    output = run("explain", "usace.siphon-recovery", LEVEE).stdout
    assert "recovery = crest level − lowest tailwater = 344 ft − 314 ft = 30 ft" in output
    assert "crest level = 344 ft  [given," in output


def test_calc_reports_npsha_as_the_source_has_it():
    points = json.loads(run("calc", LEVEE, "--format", "json").stdout)["operating_points"]
    npsha = {point["condition"]: point["pumps"][0]["npsha"]["value"] for point in points}
    found = [npsha[name] for name in ("low river", "design flood", "priming")]
    assert found == pytest.approx([35.7, 38.7, 35.7])
    assert points[0]["running"] == {"P1": 1}


def test_rules_lists_citations():
    rules = json.loads(run("rules", "-r", "usace", "--format", "json").stdout)["rules"]
    (rule,) = [each for each in rules if each["rule"] == "usace.siphon-recovery"]
    assert (rule["severity"], rule["citation"]["clause"]) == ("error", "B-2.a(5)")


def test_a_narrow_console_gets_plain_signs_and_check_stays_light():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "pumprules", "check", LEVEE],
        capture_output=True,
        env={**os.environ, "PYTHONIOENCODING": "cp437"},
    )
    assert done.returncode == 1
    assert b"crest level - lowest tailwater" in done.stdout
    imported = {line.rpartition(b"|")[2].strip().decode() for line in done.stderr.splitlines()}
    assert "pydantic" in imported
    heavy = {"scipy", "matplotlib", "typst", "docx", "openpyxl", "jinja2", "jsonschema", "pint"}
    assert not imported & heavy
