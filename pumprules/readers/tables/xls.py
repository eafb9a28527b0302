"""The cells of a legacy .xls workbook, read by calamine in a process of its own.

Calamine allocates whatever range a file claims, and aborts the process when it cannot. Kept apart,
a damaged file costs one message.
"""

import json
import sys
from contextlib import suppress
from datetime import date, time, timedelta

from pumprules.errors import Location, refusal
from pumprules.readers.limits import MAX_TABLE_CELLS, MEGABYTE
from pumprules.readers.tables.cells import (
    Allowance,
    Cell,
    Sheet,
    date_cell,
    number_text,
    too_many_cells,
)

_MEMORY = 250 * MEGABYTE
_PROCESSOR_SECONDS = 2
_PATIENCE_SECONDS = 30
_TOO_MANY_CELLS = 3


def read_xls(data: bytes, file: str) -> list[Sheet]:
    """Every worksheet. The format keeps no percent sign for us, and an error reads as a blank."""
    import subprocess

    # The same modules as here, and none from the working folder, which may be a submittal.
    program = (
        f"import sys; sys.path[:] = {[entry for entry in sys.path if entry]!r}; "
        f"import {__name__} as reader; reader._serve()"
    )
    found = None
    with suppress(subprocess.TimeoutExpired):
        command = [sys.executable, "-P", "-c", program]
        found = subprocess.run(command, input=data, capture_output=True, timeout=_PATIENCE_SECONDS)
    if found and found.returncode == _TOO_MANY_CELLS:
        raise too_many_cells(file)
    if found is None or found.returncode:
        raise refusal(
            Location(file),
            "This workbook is damaged, has a password, or is too large to read.",
            "Open it in Excel or LibreOffice, and save the table as .xlsx with no password.",
        )
    sheets, allowance = [], Allowance()
    for name, cells in json.loads(found.stdout):
        sheets.append(sheet := Sheet(file, name))
        for row, column, text, kind in cells:
            allowance.store(sheet, row, column, Cell(text, kind))
    return sheets


def _serve() -> None:
    """Writes the workbook on standard input to standard output, as JSON."""
    import io

    from python_calamine import CalamineWorkbook

    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_CPU, (_PROCESSOR_SECONDS, _PROCESSOR_SECONDS))
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets, count = [], 0
    for name in book.sheet_names:
        sheet, cells = book.get_sheet_by_name(name), []
        top, left = sheet.start or (0, 0)
        for row, values in enumerate(sheet.to_python(), top + 1):
            for column, value in enumerate(values, left + 1):
                if value != "" and (cell := _cell(value)).text:
                    cells.append((row, column, cell.text, cell.kind))
            if count + len(cells) > MAX_TABLE_CELLS:
                sys.exit(_TOO_MANY_CELLS)
        count += len(cells)
        sheets.append((name, cells))
    sys.stdout.write(json.dumps(sheets))


def _cell(value: object) -> Cell:
    if isinstance(value, date | time | timedelta):
        return date_cell(value)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(number_text(value), "number")
    return Cell(str(value).strip()[:1000])
