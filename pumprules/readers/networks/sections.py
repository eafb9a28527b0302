"""The layout that EPANET and SWMM input files share: rows of words under [HEADINGS]."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import TypeVar

from pumprules.errors import InputError, Location, Problem, refusal
from pumprules.readers.limits import (
    MAX_MODEL_ITEMS,
    MAX_MODEL_LINE_LENGTH,
    MAX_MODEL_LINES,
    MAX_MODEL_PUMPS,
    MAX_MODEL_ROWS,
    MAX_PROBLEMS,
)
from pumprules.units.refusals import quoted

T = TypeVar("T")

_EPANET = "PIPES RESERVOIRS TANKS VALVES DEMANDS EMITTERS LEAKAGE STATUS RULES ENERGY"
_SWMM = "CONDUITS XSECTIONS LOSSES STORAGE OUTFALLS DIVIDERS ORIFICES WEIRS OUTLETS DWF INFLOWS"
_BOTH = "OPTIONS JUNCTIONS PUMPS CURVES CONTROLS PATTERNS TIMESERIES"
_READ = f"{_EPANET} {_SWMM} {_BOTH}".split()
_WORD = re.compile(r'"([^"]*)"?|(\S+)')
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
# Far beyond any real figure, and small enough that products and powers stay finite.
_HUGE = 1e30


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None and abs(float(word)) < _HUGE


@dataclass(frozen=True, slots=True)
class Row:
    """One line of data. Each reader names what it wants, for the message if that is wrong."""

    where: Location
    words: list[str]

    def word(self, index: int, what: str) -> str:
        if index >= len(self.words) or not self.words[index].strip():
            raise refusal(self.where, f"The {what} is missing.", f"Give it as item {index + 1}.")
        return self.words[index]

    def upper(self, index: int) -> str:
        """A word in capitals; empty past the end of the row."""
        return self.words[index].upper() if index < len(self.words) else ""

    def number(self, index: int, what: str, default: float | None = None) -> float:
        if default is not None and index >= len(self.words):
            return default
        if not is_number(word := self.word(index, what)):
            remedy = "Write a plain number, with a decimal point and no unit or separator."
            raise refusal(self.where, f"The {what} is {quoted(word)}, not a number.", remedy)
        return float(word)

    def size(self, index: int, what: str, default: float | None = None) -> float:
        """A number of zero or more."""
        if (value := self.number(index, what, default)) < 0:
            raise refusal(self.where, f"The {what} is negative.", "Give zero or more.")
        return value

    def choice(self, index: int, what: str, choices: Collection[str]) -> str:
        """A keyword. Like both programs, it takes any word that begins with one."""
        word = self.word(index, what)
        if found := [choice for choice in choices if word.upper().startswith(choice)]:
            return max(found, key=len)
        remedy = f"Choose from: {', '.join(choices)}."
        raise refusal(self.where, f"{quoted(word)} is not a known {what}.", remedy)

    def find(self, index: int, what: str, among: Mapping[str, T], any_case: bool = False) -> T:
        """The object that a word names."""
        word = self.word(index, what)
        if (key := word.upper() if any_case else word) not in among:
            remedy = "Correct the id, or add what it names to the model."
            raise refusal(self.where, f"The model has no {what} {quoted(word)}.", remedy)
        return among[key]

    def add(self, item: T, what: str, to: dict[str, T], any_case: bool = False) -> None:
        """Files an object under the id that begins the row."""
        word = self.word(0, f"{what} id")
        if (key := word.upper() if any_case else word) in to:
            message = f"The {what} id {quoted(word)} is used twice."
            raise refusal(self.where, message, "Rename or remove one of them.")
        to[key] = item


class Sections:
    """The rows of the sections that bear on a station."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self._lines: dict[str, list[tuple[int, str]]] = {}
        if text.count("\n") > MAX_MODEL_LINES:
            message = f"The model has more than the limit of {MAX_MODEL_LINES:,} lines."
            raise refusal(Location(file), message, "Export the part around the stations.")
        kept, rows, items = None, 0, 0
        for number, line in enumerate(text.split("\n"), 1):
            if not (line := line.partition(";")[0].strip()):
                continue
            # A second mark is left where two files were joined.
            if (heading := line.lstrip("\ufeff")[:40].upper()).startswith("["):
                if heading.startswith("[END]"):
                    break
                name = self._section(heading, number)
                kept = self._lines.setdefault(name, []) if name else None
            elif kept is not None:
                if len(line) > MAX_MODEL_LINE_LENGTH:
                    message = f"The line is longer than {MAX_MODEL_LINE_LENGTH:,} characters."
                    raise refusal(Location(file, number), message, "Put each item on its own line.")
                rows, items = rows + 1, items + len(line.split()) + line.count('"') // 2
                if rows > MAX_MODEL_ROWS or items > MAX_MODEL_ITEMS:
                    raise refusal(
                        Location(file, number),
                        f"The model has more than the limit of {MAX_MODEL_ROWS:,} rows or "
                        f"{MAX_MODEL_ITEMS:,} items of network data.",
                        "Export the part around the stations, without long time series.",
                    )
                kept.append((number, line))
        if len(self._lines.get("PUMPS", ())) > MAX_MODEL_PUMPS:
            message = f"The model has more than the limit of {MAX_MODEL_PUMPS:,} pumps."
            where = Location(file, self._lines["PUMPS"][MAX_MODEL_PUMPS][0])
            raise refusal(where, message, "Import it in parts.")

    def _section(self, heading: str, line: int) -> str | None:
        name = heading[1:].partition("]")[0].strip()
        if name in ("TIMES", "TITLE"):
            return None
        # SWMM accepts short headings, such as [JUNC] and [XSECT].
        if len(name) > 2 and (full := [each for each in _READ if each.startswith(name)]):
            return full[0]
        if near := _nearest(name):
            # Passing over a misspelt [LOSSES] would drop its losses without a word.
            message = f"{quoted(f'[{name}]')} is not a section of an EPANET or SWMM model."
            raise refusal(Location(self.file, line), message, f"Did you mean [{near}]?")
        return None

    def program(self) -> str:
        """EPANET or SWMM, by the sections that only one of them has."""
        epanet, swmm = (
            [name for name in names.split() if self._lines.get(name)] for names in (_EPANET, _SWMM)
        )
        if epanet and swmm:
            where = Location(self.file, max(self._lines[n[0]][0][0] for n in (epanet, swmm)))
            message = f"The file has both EPANET's [{epanet[0]}] and SWMM's [{swmm[0]}]."
            raise refusal(where, message, "Export the model again from its own program.")
        if not epanet and not swmm:
            raise refusal(
                Location(self.file),
                "This is not an EPANET or SWMM model: it has no pipes, conduits or storage.",
                "Give the .inp file. In EPANET, write it with File > Export > Network.",
            )
        return "SWMM" if swmm else "EPANET"

    def rows(self, name: str) -> Iterator[Row]:
        for number, line in self._lines.get(name, ()):
            words = [a or b for a, b in _WORD.findall(line)] if '"' in line else line.split()
            yield Row(Location(self.file, number), words)

    def each(self, name: str, read: Callable[[Row], object]) -> None:
        """Reads a section row by row, then raises all its faults together."""
        problems: list[Problem] = []
        for row in self.rows(name):
            try:
                read(row)
            except InputError as error:
                problems += error.problems
                if len(problems) >= MAX_PROBLEMS:
                    break
        if problems:
            raise InputError(problems)


@cache
def _nearest(name: str) -> str | None:
    near = get_close_matches(name, _READ, n=1, cutoff=0.85)
    return near[0] if near else None
