"""Real processes that die or are interrupted."""

import json
import os
import signal
import sys
import time

import pytest

from tests.fleet.stations import fleet, started

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
QUICKEST = "fork" if sys.platform == "linux" else "spawn"


def finished(tmp_path, acts, *flags, **options):
    folder, rules = fleet(tmp_path, [7] * 20)
    for name, act in acts.items():
        (folder / f"{name}.act").write_text(act, "utf-8")
    process = started(tmp_path, "check", folder, "-r", rules, "--format", "json", *flags, **options)
    output, errors = process.communicate(timeout=120)
    assert "Traceback" not in errors
    assert not list((tmp_path / "scratch").iterdir())
    return process.returncode, json.loads(output), errors


@pytest.mark.parametrize(
    ("acts", "flags", "method"),
    [
        ({"s005": "exit"}, ["-j", 2], "spawn"),
        ({"a": "kill", "s009": "segfault", "z": "exit"}, ["-j", 3], QUICKEST),
        # Even a few files are kept out of the main process while a plugin's code runs on them.
        ({"s005": "exit"}, [], QUICKEST),
    ],
)
def test_a_dead_worker_costs_only_its_own_file(tmp_path, acts, flags, method):
    status, output, errors = finished(tmp_path, {**acts, "s002": "talk"}, *flags, method=method)
    files = [os.path.basename(each["file"]) for each in output["stations"]]
    blamed = [
        f for f, each in zip(files, output["stations"], strict=True) if each["gate"] != "pass"
    ]
    assert (status, len(files), files) == (2, 21 + len(acts), sorted(files))
    assert blamed == [f"{name}.act" for name in acts]
    assert all(f"{name}: The worker process died" in errors for name in blamed)


def test_a_death_that_does_not_recur_blames_no_file(tmp_path):
    status, output, _ = finished(tmp_path, {"s005": "once"}, "-j", 2, method=QUICKEST)
    assert (status, [each["gate"] for each in output["stations"]]) == (2, ["pass"] * 21)
    assert "A worker process died" in output["problems"][0]["message"]


def test_a_broken_executor_loses_nothing(tmp_path):
    folder, rules = fleet(tmp_path, [7] * 9)
    (folder / "a.act").write_text("exit", "utf-8")
    script = (
        "import sys, concurrent.futures as c, pumprules\n"
        "with c.ProcessPoolExecutor(1) as pool:\n"
        "    print(*(s.gate for s in pumprules.check_fleet(*sys.argv[1:], executor=pool, jobs=1)))"
    )
    output, _ = started(tmp_path, folder, rules, script=script).communicate(timeout=120)
    assert output.split() == ["error", *["pass"] * 9]


@posix
@pytest.mark.parametrize(("send", "name"), [("killpg", "SIGINT"), ("kill", "SIGTERM")])
def test_an_interrupt_leaves_no_worker_and_no_partial_file(tmp_path, send, name):
    folder, rules = fleet(tmp_path, [7] * 5)
    (folder / "z.act").write_text("hang", "utf-8")
    (reports := tmp_path / "reports").mkdir()
    (output := reports / "out.json").write_text('{"stations": []}', "utf-8")
    process = started(
        *(tmp_path, "check", folder, "-r", rules, "-o", output, "-j", 2),
        method=QUICKEST,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    mark = folder / "z.mark"
    while not (mark.exists() and mark.stat().st_size):
        assert process.poll() is None
        time.sleep(0.02)
    getattr(os, send)(process.pid, getattr(signal, name))
    assert (process.communicate(timeout=60)[1], process.returncode) == ("Stopped.\n", 130)
    with pytest.raises(ProcessLookupError):
        os.kill(int(mark.read_text("utf-8")), 0)
    assert [*reports.iterdir(), *(tmp_path / "scratch").iterdir()] == [output]
    assert output.read_text("utf-8") == '{"stations": []}'


def test_one_station_imports_no_multiprocessing(tmp_path):
    folder, rules = fleet(tmp_path, [7])
    script = (
        "import sys, pumprules.cli; pumprules.cli.main(standalone_mode=False);"
        "print('multiprocessing' in sys.modules, 'concurrent.futures' in sys.modules)"
    )
    process = started(tmp_path, "check", folder / "s000.yaml", "-r", rules, script=script)
    assert process.communicate(timeout=60)[0].split()[-2:] == ["False", "False"]
