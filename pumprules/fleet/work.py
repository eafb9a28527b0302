"""The check of a few files, as it is done in a worker or in this process."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from threading import Lock
from typing import Any

from pumprules import api
from pumprules.engine.checking import Policy
from pumprules.engine.library import Library
from pumprules.engine.results import StationResult
from pumprules.engine.review.waivers import stations_named
from pumprules.engine.rulesets.rule import Ruleset
from pumprules.errors import InputError, Location, Problem, refusal
from pumprules.readers.stamps import Stamp, recording

_STARTING = Lock()


@dataclass(frozen=True)
class Order:
    """What is to be done to every station. It can be pickled, which a loaded ruleset cannot.

    `rulesets` are ids or paths, each with the digests of its files. `prepare` is a format's.
    Orders are equal by `number`, under which a worker keeps the rulesets that it has loaded.
    """

    rulesets: tuple[tuple[str, frozenset[str]], ...] = field(compare=False)
    policy: Policy = field(compare=False)
    remedies: bool = field(compare=False)
    tolerances: bool = field(compare=False)
    prepare: Callable[[StationResult], Any] | None = field(compare=False)
    folder: str = field(default_factory=os.getcwd)
    number: bytes = field(default_factory=lambda: os.urandom(16))


@dataclass(frozen=True, slots=True)
class Outcome:
    """A station's findings, and the files read for them.

    Once `prepared` for a format, `station` keeps only the results that the run itself needs.
    """

    station: StationResult
    read: Mapping[str, Stamp] = field(default_factory=dict)
    prepared: tuple[Any] | None = None


def portable(ruleset: Ruleset) -> tuple[str, frozenset[str]]:
    """How a worker finds this ruleset, and tells that it has found the same one."""
    installed = ruleset.id in api.plugins().rulesets
    return ruleset.id if installed else next(iter(ruleset.sources[0].digests)), _digests(ruleset)


def _digests(ruleset: Ruleset) -> frozenset[str]:
    return frozenset(digest for source in ruleset.sources for digest in source.digests.values())


def unchecked(file: str, *problems: Problem) -> StationResult:
    return StationResult("", file, "error", "The file could not be checked.", problems=problems)


class Desk:
    """An order with its rulesets loaded."""

    def __init__(self, order: Order, library: Library, rulesets: Sequence[Ruleset]) -> None:
        self.order, self._library, self._rulesets = order, library, rulesets
        self._named = stations_named(order.policy.waiver_files)

    def check(self, file: str) -> Outcome:
        """Whatever goes wrong with a file is its result, so that the others still get theirs."""
        order = self.order
        with recording() as read:
            try:
                station = api.load_station(_reached(file, order))
                checker = self._library.checker_for(station, self._rulesets)
                found = api.examine(
                    station, checker, order.policy, order.remedies, order.tolerances
                )
            except InputError as error:
                found = unchecked(file, *error.problems)
            except (Exception, SystemExit) as error:
                if os.environ.get("PUMPRULES_DEBUG"):
                    raise
                found = unchecked(file, fault(file, error))
        return Outcome(found, read)

    def packed(self, outcome: Outcome) -> Outcome:
        """Ready to write, unless the run may yet add a notice about its waivers."""
        station, prepare = outcome.station, self.order.prepare
        if prepare is None or (station.id or station.name) in self._named:
            return outcome
        own = tuple(idle for idle in station.idle_waivers if not idle.of_run)
        prepared = prepare(replace(station, idle_waivers=own))
        needed = (r for r in station.results if r.waiver or r.status == "error")
        results = tuple(replace(result, _working=None) for result in needed)
        brief = replace(station, results=results, rulesets=(), topics=(), conflicts=())
        return Outcome(brief, outcome.read, (prepared,))


def fault(file: str, error: BaseException) -> Problem:
    message = f"The check stopped on a fault: {type(error).__name__}: {error}"
    return Problem(Location(file), message, "Check it alone with PUMPRULES_DEBUG=1 for details.")


def check_files(
    order: Order, files: Sequence[str], ends_run: bool, between: Callable[[], object] = lambda: None
) -> list[Outcome]:
    """A worker's task. The run's last station is left whole, to carry the unused waivers."""
    with _STARTING:
        desk = _desk_for(order)
    last = files[-1] if ends_run and order.policy.waiver_files else None
    outcomes = []
    for file in files:
        outcomes.append(desk.check(file) if file == last else desk.packed(desk.check(file)))
        between()
    return outcomes


@lru_cache(maxsize=4)
def _desk_for(order: Order) -> Desk:
    library, rulesets = api.library(), []
    for name, digests in order.rulesets:
        installed = name in library.plugins.rulesets
        rulesets.append(library.load(name if installed else _reached(name, order)))
        if _digests(rulesets[-1]) != digests:
            message = "The ruleset has changed since it was loaded for this run."
            raise refusal(Location(name), message, "Run the check again.")
    return Desk(order, library, rulesets)


def _reached(path: str, order: Order) -> str:
    """A worker that started in another folder must not read a namesake there."""
    return path if os.getcwd() == order.folder else os.path.join(order.folder, path)
