"""Where a station came from, so that a finding can point at a line."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from pumprules.errors import Location

Keys = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Source:
    """The file behind a station. It takes no part in comparing two stations."""

    file: str = field(default="<station>", compare=False)
    marks: Mapping[Keys, Location] = field(default_factory=dict, compare=False, repr=False)
    digests: dict[str, str] = field(default_factory=dict, compare=False)
    data: Any = field(default=None, compare=False, repr=False)
    decimal_mark: str | None = field(default=None, compare=False)

    def locate(self, keys: Keys) -> Location:
        """The place of a value, or of its nearest ancestor that the file holds."""
        for depth in range(len(keys), -1, -1):
            if location := self.marks.get(keys[:depth]):
                return location
        return _first_line(self.file)


@lru_cache(maxsize=1)  # where most of a station's results point
def _first_line(file: str) -> Location:
    return Location(file, 1)
