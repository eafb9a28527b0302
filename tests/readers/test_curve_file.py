import hashlib

import pytest

from tests.model.stations import load, problems

STATION = "site: {altitude: 12.5 m}\npumps:\n- id: P\n  curve: %s\n"


@pytest.mark.parametrize("spec", ["curves/p.csv", "{file: curves/p.csv}", r"curves\p.csv"])
def test_a_curve_is_found_from_the_station_and_its_digest_kept(tmp_path, spec):
    content = b"\xef\xbb\xbfflow (L/s),head (m)\r\n0,30\r\n\r\n20,10.5\r\n"
    (tmp_path / "curves").mkdir()
    (tmp_path / "curves" / "p.csv").write_bytes(content)
    station = load(STATION % spec, tmp_path / "s.yaml")
    assert station.pumps[0].curve.head == ((0, 30), (0.02, 10.5))
    digest = station.source.digests[str(tmp_path / "curves" / "p.csv")]
    assert digest == hashlib.sha256(content).hexdigest()
    assert station.source.data["pumps"][0]["curve"]


def test_a_curve_file_has_its_own_decimal_mark(tmp_path):
    (tmp_path / "p.csv").write_text("flow (m3/s);head (m)\n0;30,5\n1,200;10\n", encoding="utf-8")
    curve = load(STATION % "p.csv", tmp_path / "s.yaml").pumps[0].curve
    assert curve.head == ((0, 30.5), (1.2, 10))


def test_its_faults_come_with_the_stations_own(tmp_path):
    (tmp_path / "p.csv").write_text("flow (L/s),head (m)\n\n0,30\n5,high\n", encoding="utf-8")
    found = problems(STATION % "p.csv" + "  speed: 1750\n", tmp_path / "s.yaml")
    places = [(problem.location.file, problem.location.line) for problem in found]
    assert places == [(str(tmp_path / "s.yaml"), 5), (str(tmp_path / "p.csv"), 4)]


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ("gone.csv", "gone.csv"),
        ("{sheet: 1}", "no file"),
        ("{file: p.csv, colour: red}", "'colour'"),
    ],
)
def test_a_file_that_cannot_be_read_is_reported_where_it_is_named(tmp_path, spec, words):
    [problem] = problems(STATION % spec, tmp_path / "s.yaml")
    assert problem.location.line == 4
    assert words in problem.message
