"""Standard output and standard error."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterable

import click

from pumprules.errors import Problem

_ASCII = str.maketrans(
    {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "–": "-", "─": "-", "×": "x", "÷": "/", "·": "*"}
    | {"√": "sqrt", "π": "pi", "ρ": "rho", "η": "eta", "Σ": "sum ", "°": "deg ", "→": "->"}
    | {"²": "^2", "³": "^3", "±": "+/-", "…": "...", "’": "'", "‘": "'", "“": '"', "”": '"'}
)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = error.object[error.start : error.end].translate(_ASCII)
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return bare.encode("ascii", "replace").decode(), error.end


def forgive_narrow_encodings() -> None:
    """A console that cannot show ≤ gets <= instead of an error."""
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def show(lines: Iterable[str]) -> None:
    sys.stdout.write("".join(f"{line}\n" for line in lines))


def show_problems(problems: Iterable[Problem]) -> None:
    from pumprules.reports.lines import plain, wrapped

    for problem in problems:
        place = f"{problem.location}: " if problem.location else ""
        remedy = wrapped(problem.remedy, "    ") if problem.remedy else []
        click.echo("\n".join([plain(f"{place}{problem.message}"), *remedy]), file=sys.stderr)
