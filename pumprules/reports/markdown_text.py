"""Markdown in which users' text stays text."""

import re
from collections.abc import Iterable, Sequence

from pumprules.reports.lines import plain

# An underscore inside a word is never emphasis, and paths are full of them.
_MARKUP = re.compile(r"[\\`*\[\]|#~$]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=:)/(?=/)")
_HTML = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


def escaped(text: object) -> str:
    line = _MARKUP.sub(lambda found: f"\\{found[0]}", plain(str(text)))
    return re.sub("[&<>]", lambda found: _HTML[found[0]], line)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header)]
    lines += [["" if cell is None else escaped(cell) for cell in row] for row in rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)
