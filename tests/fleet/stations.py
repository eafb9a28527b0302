"""Small fleets whose results can be told at sight: the rule wants a depth of at least 6 ft."""

import os
import subprocess
import sys

from tests.engine.agency import Agency

# A reader of `.act` files, which does what the file says.
PLUGIN = """
import ctypes, os, signal, time
from pumprules import Reader, hookimpl

def read(path):
    act, mark = path.read_text("utf-8"), path.with_suffix(".mark")
    first = not mark.exists()
    mark.write_text(str(os.getpid()), "utf-8")
    if act == "exit" or (act == "once" and first):
        os._exit(0)
    if act == "kill":
        os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
    if act == "segfault":
        ctypes.string_at(0)
    if act == "hang":
        time.sleep(600)
    print("chatter")
    return {"sump": {"floor_level": "0 ft", "levels": {"stop": "9 ft"}}}

@hookimpl
def pumprules_readers():
    return [Reader((".act",), read)]
"""


def station(path, depth=7, name=None, more=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    sump = (
        f"{{floor_level: 0 ft, levels: {{stop: {depth} ft}}}}" if depth else "{floor_level: 0 ft}"
    )
    path.write_text(f"name: '{name or path.stem}'\nsump: {sump}\n{more}", "utf-8")
    return path


def fleet(folder, depths):
    """The folder of stations, and the ruleset."""
    for number, depth in enumerate(depths):
        station(folder / "fleet" / f"s{number:03}.yaml", depth)
    return folder / "fleet", Agency(folder).base()


def started(folder, *arguments, method="spawn", script=None, **options):
    """The command, or a script, in a process of its own that has the plugin installed."""
    about = folder / "site" / "acts-1.dist-info"
    about.mkdir(parents=True, exist_ok=True)
    (folder / "scratch").mkdir(exist_ok=True)
    (about / "METADATA").write_text("Name: acts\nVersion: 1\n", "utf-8")
    (about / "entry_points.txt").write_text("[pumprules]\nacts = acts\n", "utf-8")
    (about.parent / "acts.py").write_text(PLUGIN, "utf-8")
    script = script or (
        f"import multiprocessing, pumprules.cli; multiprocessing.set_start_method('{method}');"
        "pumprules.cli.main()"
    )
    return subprocess.Popen(
        [sys.executable, "-c", script, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(about.parent), "TMPDIR": str(folder / "scratch")},
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8", **options},
    )
