"""How one thing is timed against another."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple


class Ratio(NamedTuple):
    """Two measurements taken in turn, round after round. Without a `target` it is only shown."""

    name: str
    ours: Sequence[float]
    against: Sequence[float]
    unit: str
    target: float | None

    @property
    def rounds(self) -> list[float]:
        return [a / b for a, b in zip(self.ours, self.against, strict=True)]

    @property
    def missed(self) -> bool:
        return self.target is not None and median(self.rounds) > self.target

    def __str__(self) -> str:
        cells = (
            self.name,
            f"{median(self.ours):#.3g} {self.unit}",
            f"{median(self.against):#.3g} {self.unit}",
            f"{median(self.rounds):#.3g} ({min(self.rounds):#.3g} to {max(self.rounds):#.3g})",
            f"≤ {self.target:g}{', **missed**' if self.missed else ''}" if self.target else "",
        )
        return f"| {' | '.join(cells).replace('. ', ' ')} |"


class Cost(NamedTuple):
    """A whole process's wall time, and the peak memory of the largest process in its tree."""

    seconds: float
    mebibytes: float


def run(command: Sequence[str | Path], *statuses: int) -> Cost:
    """Stops the benchmark on any other exit status: a command that fails early is not fast."""
    # Either setting would time something that a user does not run.
    unset = ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    start, peak = time.perf_counter(), 0.0
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    if sys.platform == "win32":
        process.wait()
    else:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    cost = Cost(time.perf_counter() - start, peak)
    if process.returncode not in (statuses or (0,)):
        raise SystemExit(f"Exit status {process.returncode}: {' '.join(map(str, command))}")
    return cost


def in_turn(rounds: int, *tasks: Callable[[], object]) -> list[list[float]]:
    """Each task's seconds in every round, after one round that is not counted."""
    seconds: list[list[float]] = [[] for _ in tasks]
    for _ in range(rounds + 1):
        for task, taken in zip(tasks, seconds, strict=True):
            start = time.perf_counter()
            task()
            taken.append(time.perf_counter() - start)
    return [taken[1:] for taken in seconds]
