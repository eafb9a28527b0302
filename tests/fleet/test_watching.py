import os
import re

import pytest

from pumprules.fleet.watching import Watch
from tests.engine.agency import Agency, run
from tests.fleet.stations import fleet, station

CURVE = "flow (gpm),head (ft)\n0,30\n100,25\n200,10\n"


@pytest.fixture
def watched(monkeypatch):
    """Runs `check --watch`, making each save in turn while it waits, and then presses Ctrl-C."""

    def watch(saves, *arguments):
        waiting = list(saves)

        def wait(self):
            assert not self.changed()
            if not waiting:
                raise KeyboardInterrupt
            waiting.pop(0)()
            assert self.changed()
            return real(self, lambda _: None)

        real = Watch.wait
        monkeypatch.setattr(Watch, "wait", wait)
        done = run("check", *arguments, "--watch")
        assert done.exit_code == 130, done.stderr
        return done

    return watch


def tallies(done):
    return re.findall(r"^\d+ stations?: ([^;\n]*)", done.stdout, re.MULTILINE)


def writing(path, text):
    return lambda: path.write_text(text, "utf-8")


@pytest.mark.parametrize("jobs", [1, 2])
def test_stations_and_their_curves(tmp_path, watched, jobs):
    folder, rules = fleet(tmp_path, [7, 7])
    first, curve = folder / "s000.yaml", tmp_path / "pump.csv"

    def by_renaming():
        before, new = first.stat(), station(folder / ".s000.swp", 5, "s000")
        os.utime(new, ns=(before.st_atime_ns, before.st_mtime_ns))
        new.replace(first)

    saves = {
        by_renaming: "1 fail, 1 pass",
        writing(first, "pumps: ["): "1 error, 1 pass",
        lambda: station(first, more="pumps: [{id: P, curve: ../pump.csv}]"): "1 error, 1 pass",
        writing(curve, CURVE): "2 pass",
        lambda: station(folder / "new" / "n.yaml", 1): "1 fail, 2 pass",
        first.unlink: "1 fail, 1 pass",
    }
    assert tallies(watched(saves, folder, "-r", rules, "-j", jobs)) == ["2 pass", *saves.values()]


def test_rulesets_and_waivers_even_while_broken(tmp_path, watched):
    folder, base = fleet(tmp_path, [5])
    agency, waivers = Agency(tmp_path), tmp_path / "waivers.yaml"
    overlay = agency.ruleset("overlay", "base")
    base.unlink()
    waiver = "waivers: [{rule: base.depth, station: s000, reason: R, approved_by: A}]"
    saves = [
        writing(waivers, "waivers: []"),
        writing(base, "rules: ["),
        agency.base,
        lambda: agency.base(params={"min_depth": "4.5 ft"}),
        agency.base,
        writing(waivers, waiver),
    ]
    done = watched(saves, folder, "-r", overlay, "--waivers", waivers)
    assert tallies(done) == ["1 fail", "1 pass", "1 fail", "1 pass"]
    for said in ("waivers.yaml: There is no such file", "no ruleset 'base.yaml'", "base.yaml:1: "):
        assert said in done.stderr


def test_a_new_topic_is_seen_and_the_output_is_not(tmp_path, watched):
    folder, base = fleet(tmp_path, [7])
    (rules := tmp_path / "rules").mkdir()
    base.rename(rules / "ruleset.yaml")
    topic = writing(rules / "more.yaml", "rules: [{id: b, title: B, cite: 2, require: 1 > 2}]")
    watched([topic], folder, "-r", rules, "-o", folder / "out.json")
    assert '"gate":"fail"' in (folder / "out.json").read_text("utf-8")
