"""The records on one sheet of a station workbook. Every filled cell is read or reported."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from pumprules.errors import InputError, Location, Problem, refusal, suggestion
from pumprules.readers.limits import MAX_PROBLEMS
from pumprules.readers.tables.cells import Cell, Row, Sheet
from pumprules.readers.workbook.layout import HELP, ITEM, KEY, NOTES, SECTION, UNIT, VALUE
from pumprules.units.refusals import quoted

_BRACKETED_KEY = re.compile(r"\[([\w.]{1,80})\]$")
_FIGURE = re.compile(r"[-+]?[.,]?[0-9][^ ]*(?: [^ ]+)?")
_UNREAD = "Move it to its place, or to the Notes column, or to a sheet named Notes."


@dataclass(frozen=True, slots=True)
class Entered:
    """What stands in one value's place; `cell` is None where that is blank."""

    cell: Cell | None
    unit: str
    where: Location


# A station, a pump or an entry of a list, by key.
Record = dict[str, Entered]


class Problems(list[Problem]):
    """Faults so far. Past the limit the reading stops, since the workbook is hardly a station."""

    def append(self, problem: Problem) -> None:
        if len(self) == MAX_PROBLEMS:
            raise InputError([*self, Problem(None, "There are more faults.", "Mend these first.")])
        super().append(problem)


class SheetReader:
    def __init__(self, sheet: Sheet, problems: list[Problem]) -> None:
        self.sheet, self.problems = sheet, problems

    def report(self, row: int, column: int, message: str, remedy: str) -> None:
        self.problems.append(Problem(self.sheet.locate(row, column), message, remedy))

    def unread(self, row: int, column: int, remedy: str = _UNREAD) -> None:
        text = quoted(self.sheet.rows[row][column].text)
        self.report(row, column, f"Nothing reads {text} here.", remedy)

    def columns_of_records(self, keys: Collection[str] | None, word: str = VALUE) -> list[Record]:
        """A record for each column headed by `word`, with its keys down the Key column."""
        top = self.heading_row(KEY, [n for n, row in self.sheet.rows.items() if _is_form(row)])
        headings = {column: cell.text.lower() for column, cell in self.sheet.rows[top].items()}
        key_column = next(column for column, text in headings.items() if text == KEY.lower())
        values = [column for column, text in headings.items() if text.startswith(word.lower())]
        units = self.unit_columns(top, values)
        records: dict[int, Record] = {column: {} for column in values}
        for number, row in self.body(top, {*values, *units.values(), key_column}):
            key = row[key_column].text if key_column in row else ""
            filled = [column for column in row if column in records]
            if not key:
                for column in filled:
                    self.unread(number, column, "Give its row a key, or clear it.")
            elif keys is not None and key not in keys:
                if filled:
                    remedy = suggestion(key, keys)
                    self.report(number, key_column, f"Unknown key {quoted(key)}.", remedy)
            else:
                first_time = keys is not None and values and key not in records[values[0]]
                for column in values if first_time else filled or values[:1]:
                    self.add(records[column], key, self.entered(number, column, units.get(column)))
        return list(records.values())

    def rows_of_records(self, keys: Collection[str], curves: bool = False) -> list[Record]:
        """A record for each filled row, with its keys in brackets in the headings.

        On the sheet of `curves`, a heading such as 'Flow (gpm)' is a key in itself.
        """

        def key_of(heading: str) -> str:
            found = _BRACKETED_KEY.search(heading)
            if found and (found[1] in keys or not curves):
                return found[1]
            named = curves and re.match(r"(?i)(?:flow|head|efficiency|power|npshr)\b", heading)
            return heading if named else ""

        rows = self.sheet.rows
        headed = {n: sum(bool(key_of(c.text)) for c in row.values()) for n, row in rows.items()}
        top = self.heading_row(
            "[key]", sorted(filter(headed.get, headed), key=lambda n: -headed[n])
        )
        columns = {}
        for column, cell in rows[top].items():
            if (key := key_of(cell.text)) in keys or (key and curves):
                columns[column] = key
            elif key:
                self.report(top, column, f"Unknown key {quoted(key)}.", suggestion(key, keys))
        units = self.unit_columns(top, [] if curves else columns)
        records = []
        for number, row in self.body(top, {*columns, *units.values()}):
            record: Record = {}
            for column in columns if len(columns) < 50 else row.keys() & columns.keys():
                self.add(record, columns[column], self.entered(number, column, units.get(column)))
            if any(entered.cell for entered in record.values()):
                records.append(record)
        return records

    def heading_row(self, mark: str, candidates: list[int]) -> int:
        if not candidates:
            raise refusal(
                self.sheet.locate(1, 1),
                f"This sheet has lost its row of headings, with {mark} in it.",
                "Copy that row from a new workbook: pumprules init -o new.xlsx.",
            )
        return candidates[0]

    def unit_columns(self, top: int, values: Collection[int]) -> dict[int, int]:
        """The Unit column of each value column that has one: the next headed column."""
        headings = self.sheet.rows[top]
        return {
            column: following
            for column, following in zip(headings, list(headings)[1:], strict=False)
            if column in values and headings[following].text.lower() == UNIT.lower()
        }

    def body(self, top: int, read: set[int]) -> Iterator[tuple[int, Row]]:
        """Each row but the headings, once its cells outside the `read` columns are reported."""
        headings = {column: cell.text.title() for column, cell in self.sheet.rows[top].items()}
        for number, row in self.sheet.rows.items():
            if number == top:
                continue
            for column, cell in row.items():
                heading = headings.get(column)
                prose = heading in (SECTION, ITEM, HELP) and not is_figure(cell)
                if column not in read and heading != NOTES and not prose:
                    self.unread(number, column)
            yield number, row

    def entered(self, row: int, column: int, unit_column: int | None) -> Entered:
        cells = self.sheet.rows[row]
        cell, unit = cells.get(column), cells.get(unit_column or 0)
        if unit and unit_column and is_figure(unit):
            faulty = unit.fault or (f"{quoted(unit.text)} is not a unit.", "Choose from the list.")
            self.report(row, unit_column, *faulty)
            cell = unit = None
        if cell and (row, column) in self.sheet.merged:
            message = "This value is in merged cells, of which only the first holds it."
            self.report(row, column, message, "Unmerge them, and fill in each one.")
        return Entered(cell, unit.text if unit else "", self.sheet.locate(row, column))

    def add(self, record: Record, key: str, entered: Entered) -> None:
        earlier = record.get(key)
        if earlier is None or (entered.cell and not earlier.cell):
            record[key] = entered
        elif entered.cell:
            message = f"{quoted(key)} is given twice: here and in {earlier.where.cell}."
            self.problems.append(Problem(entered.where, message, "Keep one of them."))


def is_figure(cell: Cell) -> bool:
    """Whether a cell holds a number, with or without a unit, and not a remark."""
    return cell.kind != "text" or bool(_FIGURE.fullmatch(cell.text[:200]))


def is_prose(sheet: Sheet) -> bool:
    """Whether a sheet is words alone, such as a cover: no figures, and none of our headings."""
    return not any(
        _is_form(row) or any(is_figure(c) or _BRACKETED_KEY.search(c.text) for c in row.values())
        for row in sheet.rows.values()
    )


def _is_form(row: Row) -> bool:
    texts = [cell.text.lower() for cell in row.values()]
    return KEY.lower() in texts and any(text in (ITEM.lower(), UNIT.lower()) for text in texts)
