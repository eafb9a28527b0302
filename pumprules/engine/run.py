"""The stations of one check, as they arrive, and what is known of the check as a whole."""

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from pumprules.engine.results import IdleWaiver, StationResult
from pumprules.errors import Problem
from pumprules.readers.folders import Skipped

T = TypeVar("T")


@dataclass
class Run(Iterator[T]):
    """An iterator over `total` stations. `skipped` lists the files that are not checked.

    `problems` are faults that belong to no one station, such as a worker killed from outside, and
    `idle_waivers` those that concern the whole run. Both are complete after the last station.
    """

    _stations: Generator[T, None, None]
    total: int
    skipped: Sequence[Skipped] = ()
    problems: list[Problem] = field(default_factory=list)
    idle_waivers: list[IdleWaiver] = field(default_factory=list)

    def __next__(self) -> T:
        return next(self._stations)

    def close(self) -> None:
        """Stop early, and call off the work in hand."""
        self._stations.close()


def without_workings(station: StationResult) -> StationResult:
    """To send a working to another process is to write it out, which costs more than the check."""
    bare = {id(result): replace(result, _working=None) for result in station.results}
    topics = tuple(
        replace(
            topic,
            results=tuple(bare.get(id(result), result) for result in topic.results),
            governing=bare.get(id(topic.governing), topic.governing),
        )
        for topic in station.topics
    )
    return replace(station, results=tuple(bare.values()), topics=topics)
