"""The selections that the source documents work through."""

from math import ceil, log10, pi

import pytest
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from tests.design.selection.selecting import CANDIDATES, STATIONS, by_label, finding, run, selected

LEVEE = (STATIONS / "levee-vertical.yaml", CANDIDATES / "usace", "--fail-on", "warning")
CPHEEO = ("-r", CANDIDATES / "cpheeo" / "rules.yaml", "--fail-on", "warning")


def impeller_for_the_design_flood():
    """In feet, inches and gpm, with none of our own hydraulics."""
    bore = 35.25 / 12
    velocity = 29_000 / 448.831 / (pi * bore**2 / 4)
    reynolds = velocity * bore / 0.93e-5  # water at 80 °F
    root = brentq(lambda x: x + 2 * log10(0.00005 / bore / 3.7 + 2.51 * x / reynolds), 3, 30)
    head = 339 - 317 + (250 / bore / root**2 + 2.6) * velocity**2 / (2 * 32.174)
    model = PchipInterpolator([7000, 8000, 9000, 10000, 11000], [38.8, 33.2, 26.9, 19.0, 7.2])

    def surplus(diameter):
        size, speed = diameter / 15.33, 582 / 1090.4
        return model(29_000 / (size**3 * speed)) * (size * speed) ** 2 - head

    return brentq(surplus, 27, 30)


@pytest.fixture(scope="module")
def usace():
    return selected(*LEVEE, "--poles", "10-14")


def test_usace_582_rpm_is_the_fastest_speed_allowed(usace):
    speeds = {round(each["speed"]["value"]): each for each in usace["candidates"]}
    assert {speed: each["poles"] for speed, each in speeds.items()} == {698: 10, 582: 12, 499: 14}
    assert "usace.suction-specific-speed" in speeds[698]["rejected_by"]
    assert "usace.suction-specific-speed" not in speeds[499]["rejected_by"]
    assert (speeds[582]["rejected_by"], speeds[582]["rank"]) == ([], 1)


def test_usace_impeller_is_larger_than_printed(usace):
    best, exact = usace["candidates"][0], impeller_for_the_design_flood()
    assert exact == pytest.approx(28.10, abs=0.01)
    assert best["diameter"] == {"value": ceil(exact * 10) / 10, "unit": "in"}
    assert best["flow"]["value"] >= 29_000


def test_usace_smaller_impellers_fall_short():
    sizes = ("--prototype", "27.7 in", "--prototype", "28.1 in")
    found = selected(*LEVEE, "--poles", "12", *sizes)["candidates"]
    assert [each["rejected_by"] for each in found] == [["usace.capacity"]] * 2
    assert finding(found[0], "usace.capacity")["value"]["value"] == pytest.approx(27_600, rel=0.002)


def test_usace_model_lacks_npshr_and_the_siphon_is_the_stations(usace):
    best = usace["candidates"][0]
    assert (best["verdict"], best["gate"], usace["exit"]) == ("incomplete", "fail", 1)
    assert finding(best, "usace.npsh-margin")["missing"] == ["pumps.P1.curve"]
    own = {each["rule"] for each in usace["station"]["results"]}
    assert {"usace.siphon-recovery", "usace.station-layout"} <= own
    assert not own & {f["rule"] for each in usace["candidates"] for f in each["results"]}


def test_cpheeo_six_options_from_one_duty():
    sweep = ("--stages", "1-3", "--speed", "980 rpm", "--speed", "1480 rpm")
    duty = CANDIDATES / "cpheeo" / "duty.yaml"
    found = selected(STATIONS / "water-supply.yaml", duty, *CPHEEO, *sweep)["candidates"]
    options = sorted(found, key=lambda each: (each["stages"], each["speed"]["value"]))
    assert [each["verdict"] for each in options] == ["rejected", *["pass"] * 4, "rejected"]
    assert [each["poles"] for each in options] == [6, 4] * 3
    for option, printed in ((options[0], 28.9), (options[5], 99.49)):
        value = finding(option, "cpheeo.specific-speed")["value"]["value"]
        assert value == pytest.approx(printed, rel=0.001)


def test_cpheeo_options_2_and_3_lead_on_efficiency():
    table = CANDIDATES / "cpheeo" / "options.csv"
    found = selected(STATIONS / "water-supply.yaml", table, *CPHEEO)["candidates"]
    ranks = [(each["name"][-1], each["rank"]) for each in found]
    assert ranks == [("2", 1), ("3", 2), ("5", 3), ("4", 4), ("1", None), ("6", None)]
    assert found[0]["power"]["value"] == pytest.approx(4 * 9.80665 * 0.35 * 54.5 / 0.9)


@pytest.mark.parametrize("ranking", ["cost", "efficiency"])
def test_suncam_alternative_3(ranking):
    folder = CANDIDATES / "suncam"
    arguments = (folder / "station.yaml", folder, "--fail-on", "warning", "--rank", ranking)
    found = by_label(selected(*arguments))
    assert [found[f"Alternative {n}"]["rank"] for n in (1, 2, 3, 4)] == [None, None, 1, 2]
    for number, least in ((1, 1100), (2, 800)):
        failure = finding(found[f"Alternative {number}"], "suncam.minimum-flow")
        assert (failure["value"]["value"], failure["limit"]["value"]) == (least, 750)
    fourth = found["Alternative 4"]
    assert (fourth["duty"], fourth["standby"], fourth["flow"]["value"]) == (3, 1, 1980)
    assert run(*arguments).stdout.endswith(f"Best by {ranking}: Alternative 3\n")
