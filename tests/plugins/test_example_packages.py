"""The packages under plugins/, installed with pip beside a built pumprules, then used."""

import ast
import json
import os
import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest

import pumprules
from pumprules import shipped

ROOT = Path(__file__).parents[2]
PACKAGES = [ROOT / "plugins" / name for name in ("example-utility", "surge")]
STATION = shipped.STATIONS / "municipal-lift-station.yaml"


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """Runs pumprules in a new environment, which borrows only third-party libraries from this."""
    home = tmp_path_factory.mktemp("environment")
    venv.create(home, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": str(home), "platbase": str(home)})
    borrowed = {sysconfig.get_path("purelib"), sysconfig.get_path("platlib")}
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(borrowed), "utf-8")

    def python(*arguments):
        command = [Path(paths["scripts"], "python"), "-I", "-X", "utf8", "-m", *arguments]
        return subprocess.run(command, cwd=home, capture_output=True, encoding="utf-8", check=False)

    # With no index and no pumprules yet, a plugin that asked for one could not be installed.
    pip = [
        "pip",
        "install",
        "--no-index",
        "--no-build-isolation",
        "--no-compile",
        "--ignore-installed",
    ]
    for wanted in (PACKAGES, ["--no-deps", ROOT]):
        done = python(*pip, *wanted)
        assert done.returncode == 0, done.stderr
    return lambda *arguments: python("pumprules", *arguments)


def test_both_are_discovered(installed):
    done = installed("plugins", "--format", "json")
    assert done.returncode == 0, done.stdout
    found = {each["name"]: each for each in json.loads(done.stdout)["plugins"]}
    assert found["pumprules-example-utility"]["provides"] == {"rulesets": ["example-utility"]}
    assert found["pumprules-surge"]["version"] == "1.0.0"
    assert "pipe.wave_speed" in found["pumprules-surge"]["provides"]["calculations"]


@pytest.mark.parametrize("ruleset", ["example-utility", "surge"])
def test_their_examples_hold(installed, ruleset):
    done = installed("test", ruleset)
    assert done.returncode == 0, done.stdout + done.stderr
    assert " 0 failed" in done.stdout


def test_both_judge_a_station(installed, tmp_path):
    station = tmp_path / "station.yaml"
    text = STATION.read_text("utf-8")
    station.write_text(
        text.replace("\ndeclared:", "\ndeclared:\n  lowest_main_level: 98 ft"), "utf-8"
    )
    done = installed("check", station, "-r", "example-utility", "-r", "surge", "--format", "json")
    assert done.returncode == 0, done.stderr
    results = {each["rule"]: each for each in json.loads(done.stdout)["stations"][0]["results"]}
    assert results["texas.duplex-velocity"]["limit"]["value"] == pytest.approx(3.5)
    # By hand, both pumps give 221.04 gpm (5.643 ft/s) at a grade of 150.95 ft, and a = 390.5 m/s.
    # The rise is then 97.26 psi or 224.7 ft, and the working pressure at 98 ft is 22.91 psi.
    pressure, drop = results["surge.pressure"], results["surge.column-separation"]
    assert pressure["value"] == {"value": pytest.approx(120.17, abs=0.02), "unit": "psi"}
    assert any("E = 2.8 GPa" in text for text in pressure["assumptions"])
    assert (drop["status"], drop["value"]["value"]) == ("fail", pytest.approx(224.7, abs=0.1))


def test_they_use_only_the_public_names():
    used = set()
    for path in (path for package in PACKAGES for path in package.glob("*/*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                assert not any(alias.name.split(".")[0] == "pumprules" for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "pumprules":
                assert node.module == "pumprules"
                used |= {alias.name for alias in node.names}
    assert {"hookimpl"} <= used <= set(pumprules.__all__)
