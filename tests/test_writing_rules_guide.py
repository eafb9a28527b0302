"""The guide's files and commands, taken from the page and run in order."""

import re
import shlex
from pathlib import Path

from tests.engine.agency import run

GUIDE = Path(__file__).parents[1] / "docs" / "writing-rules.md"


def test_every_command_gives_what_the_guide_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page, commands = GUIDE.read_text("utf-8"), 0
    for heading, body in re.findall(r"^```([^\n]+)\n(.*?)^```$", page, re.M | re.S):
        if file := re.fullmatch(r'yaml title="(.+)"( append)?', heading):
            with open(file[1], "a" if file[2] else "x", encoding="utf-8") as stream:
                stream.write(body)
        elif heading == "console":
            for step in body.split("$ pumprules ")[1:]:
                command, _, shown = step.partition("\n")
                output = run(*shlex.split(command)).output
                # A line with only "…" stands for lines left out.
                pieces = [re.escape(piece) for piece in shown.split("…\n")]
                pattern = "(?:.*\n)*" * bool(shown) + "(?:.*\n)*".join(pieces)
                assert re.fullmatch(pattern, output), f"pumprules {command}\n{output}"
                commands += 1
    assert commands == page.count("$ pumprules") > 10
