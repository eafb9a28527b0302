"""Writes reports as a user does, and reads each format back as plain text."""

import html
import io
import re
import shutil
import subprocess
from datetime import date
from zipfile import ZipFile

import openpyxl
import pytest
from click.testing import CliRunner
from lxml import etree

from pumprules import api
from pumprules.cli import main
from pumprules.engine.checking import Policy
from pumprules.reports.compliance.blocks import Stationery
from pumprules.reports.compliance.view import View
from pumprules.shipped import STATIONS

SUFFIXES = ("pdf", "docx", "html", "xlsx", "md")
LEVEE, LIFT = STATIONS / "levee-vertical.yaml", STATIONS / "lift-station.yaml"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def run(*arguments):
    return CliRunner().invoke(main, ["report", *map(str, arguments)])


def written(station, path, *options):
    outcome = run(station, "-o", path, "--as-of", "2026-03-04", *options)
    assert outcome.exit_code == 0, outcome.output
    return path


def view_of(path, *rulesets):
    station, library = api.load_station(path), api.library()
    checker = library.checker_for(station, [library.load(each) for each in rulesets])
    found, study = checker.check(station, Policy()), checker.study(station)
    return View(found, study, checker.programs, [], date(2026, 3, 4), Stationery())


def blocks_of(view, kind):
    return [block for block in view.report().blocks if isinstance(block, kind)]


def tool(name, *arguments):
    if not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    done = subprocess.run([name, *map(str, arguments)], capture_output=True, check=True)
    return done.stdout.decode()


def word_xml(path):
    return etree.parse(io.BytesIO(ZipFile(path).read("word/document.xml")))


def squeezed(text):
    return " ".join(text.replace("\u200b", "").split())


def text_of(path):
    if path.suffix == ".pdf":
        return squeezed(tool("pdftotext", "-raw", path, "-"))
    if path.suffix == ".docx":
        return squeezed(" ".join("".join(p.itertext()) for p in word_xml(path).iter(f"{W}p")))
    if path.suffix == ".xlsx":
        rows = (row for sheet in openpyxl.load_workbook(path) for row in sheet.values)
        return squeezed(" ".join(str(value) for row in rows for value in row if value is not None))
    text = path.read_text("utf-8")
    if path.suffix == ".html":
        return squeezed(html.unescape(re.sub(r"<[^>]*>", " ", text)))
    return squeezed(html.unescape(re.sub(r"\\(.)", r"\1", text)))
