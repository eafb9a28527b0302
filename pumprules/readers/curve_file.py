"""A pump curve kept in a file of its own."""

import csv
import hashlib
import io
from pathlib import Path
from typing import Any

from pumprules.errors import Location, refusal
from pumprules.readers.limits import MAX_DOCUMENT_BYTES
from pumprules.readers.text import decode, read_bytes
from pumprules.units.refusals import quoted


def read_curve(spec: Any, folder: Path) -> tuple[list[list[str]], dict[str, str]]:
    """The rows of a CSV curve, in the form of an inline table, and the file's SHA-256 by its name.

    `spec` is a path from `folder`, or a mapping whose `file` is one. Blank lines stay as empty
    rows, so that a row's position is its line.
    """
    path = folder / _file_name(spec)
    data = read_bytes(path, MAX_DOCUMENT_BYTES)
    text = decode(data, str(path))
    header = text.lstrip().partition("\n")[0]
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=header.count), strict=True)
    rows: list[list[str]] = []
    try:
        for row in reader:
            rows += [[] for _ in range(reader.line_num - 1 - len(rows))]
            rows.append([cell.strip() for cell in row])
    except csv.Error as error:
        raise refusal(
            Location(str(path), reader.line_num),
            f"This is not valid CSV: {error}.",
            "Check its quotation marks, or export it again.",
        ) from None
    return rows, {str(path): hashlib.sha256(data).hexdigest()}


def _file_name(spec: Any) -> str:
    remedy = "Write 'curve: pump.csv', or a table under a header such as [flow (gpm), head (ft)]."
    name = spec.get("file") if isinstance(spec, dict) else spec
    if not isinstance(name, str) or not name.strip():
        raise refusal(None, "The curve names no file.", remedy)
    if isinstance(spec, dict) and (others := [key for key in spec if key != "file"]):
        raise refusal(None, f"Unknown key {quoted(others[0])} in the curve.", remedy)
    name = name.strip().replace("\\", "/")
    if name.startswith("//") or "://" in name:
        raise refusal(
            None,
            f"The curve {quoted(name)} is a network address.",
            "Copy the file to the station's folder.",
        )
    return name
