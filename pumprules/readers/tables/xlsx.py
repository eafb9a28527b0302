"""The cells of an .xlsx workbook, streamed within the limits.

The libraries each hide something that we must see. Calamine gives an error, or a formula never
calculated, as a blank, drops a percent format, and allocates the whole used range. Openpyxl gives
either formulas or values, and takes longer to import than a whole check takes.
"""

import io
import math
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from xml.parsers import expat

from pumprules.errors import InputError, Location, refusal
from pumprules.readers.limits import (
    MAX_SHEETS,
    MAX_WORKBOOK_BYTES,
    MAX_WORKBOOK_MARKUP,
    MAX_WORKBOOK_PARTS,
    MEGABYTE,
)
from pumprules.readers.tables.cells import (
    Allowance,
    Cell,
    Sheet,
    column_number,
    date_cell,
    number_text,
)

Attributes = dict[str, str]

# The format's own number formats, by id, as far as they change what a number means.
_BUILT_IN_FORMATS = {"2": "0.00", "9": "0%", "10": "0.00%"} | {
    str(number): "d" for number in (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General')
_ADDRESS = re.compile(r"([A-Za-z]{1,3})([0-9]{1,7})")
_ESCAPED = re.compile(r"_x(00[0-7][0-9A-Fa-f]|FFF[EF])_")
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError),
    *(LookupError, ValueError, OverflowError, RuntimeError),
)


def read_xlsx(data: bytes, file: str) -> list[Sheet]:
    """Every worksheet, in the workbook's order."""
    with _refusing_damage(file):
        return _Book(data, file).sheets()


def sheet_names(data: bytes, file: str) -> list[str]:
    with _refusing_damage(file):
        return list(_Book(data, file).parts)


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise refusal(
            Location(file),
            "This is not an Excel workbook, or it is damaged.",
            "Open it in Excel or LibreOffice, and save it as .xlsx with no password.",
        ) from None


class _Book:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        self.bytes = self.markup = 0
        if data.count(b"PK\x01\x02") > MAX_WORKBOOK_PARTS:
            raise self.too_large(f"{MAX_WORKBOOK_PARTS:,} parts")
        self.zip = zipfile.ZipFile(io.BytesIO(data))
        self.members = {m.filename.replace("\\", "/").lower(): m for m in self.zip.infolist()}
        index = dict(self.links("").values())["officeDocument"]
        links = self.links(index)
        self.shared_parts = dict(links.values())
        self.parts: dict[str, str] = {}
        self.epoch, self.uncalculated = datetime(1899, 12, 30), False
        for tag, attributes in self.elements(index, "sheet", "workbookPr", "calcPr"):
            if tag == "sheet":
                kind, part = links[next(v for k, v in attributes.items() if k.endswith(":id"))]
                if kind == "worksheet":
                    self.parts[attributes["name"]] = part
            elif attributes.get("date1904") in ("1", "true"):
                self.epoch = datetime(1904, 1, 1)
            elif attributes.get("fullCalcOnLoad") in ("1", "true"):
                self.uncalculated = True
        if len(self.parts) > MAX_SHEETS:
            raise self.too_large(f"{MAX_SHEETS} sheets")

    def sheets(self) -> list[Sheet]:
        reader = _SheetReader(self)
        # Everything is unzipped and counted first, so that a refusal comes at once.
        contents = {name: self.unzipped(part) for name, part in self.parts.items()}
        return [reader.read(Sheet(self.file, name), xml) for name, xml in contents.items()]

    def too_large(self, limit: str) -> InputError:
        return refusal(
            Location(self.file),
            f"The workbook expands past the limit of {limit}.",
            "Copy the cells that are needed to a new workbook.",
        )

    def spend(self, size: int) -> None:
        self.bytes += size
        if self.bytes > MAX_WORKBOOK_BYTES:
            raise self.too_large(f"{MAX_WORKBOOK_BYTES // MEGABYTE} MB")

    def unzipped(self, part: str) -> bytes:
        member = self.members[part.lower()]
        self.spend(member.file_size)
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("other methods cannot be unzipped a piece at a time")
        with self.zip.open(member) as stream:
            xml = stream.read(member.file_size)  # no further, should the size be untrue
        self.markup += xml.count(b"<") + xml.count(b"=")
        if self.markup > MAX_WORKBOOK_MARKUP:
            raise self.too_large(f"{MAX_WORKBOOK_MARKUP:,} tags and attributes")
        return xml

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        found = []

        def start(name: str, attributes: Attributes) -> None:
            if (tag := name.rpartition(":")[2]) in tags:
                found.append((tag, attributes))

        _parse(self.unzipped(part), start)
        return found

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        listing = self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            link["Id"]: (
                link["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for _, link in listing
        }

    def number_formats(self) -> list[str]:
        """The number format of each cell style, for a number above zero."""
        if "styles" not in self.shared_parts:
            return []
        codes, formats, inside = dict(_BUILT_IN_FORMATS), [], False
        tags = ("numFmt", "cellXfs", "cellStyleXfs", "xf")
        for tag, attributes in self.elements(self.shared_parts["styles"], *tags):
            if tag == "numFmt":
                code = attributes["formatCode"][:255]
                codes[attributes["numFmtId"]] = _LITERAL.sub("", code).partition(";")[0]
            elif tag != "xf":
                inside = tag == "cellXfs"
            elif inside:
                formats.append(codes.get(attributes.get("numFmtId", ""), ""))
        return formats


class _SheetReader:
    """Turns the events of a sheet, or of the shared strings, into cells."""

    def __init__(self, book: _Book) -> None:
        self.book, self.allowance = book, Allowance()
        self.formats = book.number_formats()
        self.strings: list[str] = []
        self.pieces: list[str] = []
        self.attributes: Attributes = {}
        self.listening = self.phonetic = self.formula = self.saved = False
        part = book.shared_parts.get("sharedStrings", "")
        if part.lower() in book.members:
            self.read(Sheet(book.file), book.unzipped(part))

    def read(self, sheet: Sheet, xml: bytes) -> Sheet:
        self.sheet, self.row, self.column = sheet, 0, 0
        _parse(xml, self.start, self.end, self.characters)
        sheet.rows = {n: dict(sorted(row.items())) for n, row in sorted(sheet.rows.items())}
        return sheet

    def start(self, name: str, attributes: Attributes) -> None:
        tag = name.rpartition(":")[2]
        if tag in ("c", "si"):
            self.attributes, self.pieces, self.formula, self.saved = attributes, [], False, False
            self.column += 1
        elif tag in ("v", "t"):
            self.listening, self.saved = not self.phonetic, True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif tag == "f":
            self.formula = True
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell":
            self.sheet.merged.add(_position(attributes["ref"]))

    def characters(self, text: str) -> None:
        if self.listening:
            self.pieces.append(text)

    def end(self, name: str) -> None:
        tag, self.listening = name.rpartition(":")[2], False
        if tag == "si":
            self.strings.append(_unescaped("".join(self.pieces)))
        elif tag == "rPh":
            self.phonetic = False
        elif tag == "c":
            if "r" in self.attributes:
                self.row, self.column = _position(self.attributes["r"])
            if (self.pieces or self.formula) and (cell := self.cell("".join(self.pieces))):
                self.allowance.store(self.sheet, self.row, self.column, cell)

    def cell(self, saved: str) -> Cell | None:
        kind = self.attributes.get("t", "n")
        # Programs that cannot calculate leave the value out, or save a zero in its place.
        placeholder = self.book.uncalculated and saved == "0" and kind == "n"
        if self.formula and (placeholder or not (saved or (kind == "str" and self.saved))):
            return Cell("=", "unsaved")
        if kind in ("s", "str", "inlineStr"):
            text = self.strings[int(saved)] if kind == "s" else _unescaped(saved)
            if len(text) > 100:
                self.book.spend(len(text))  # one long shared string can fill any number of cells
            return Cell(text) if text else None
        if kind == "b":
            return Cell("true" if saved in ("1", "true") else "false")
        if kind == "d":
            return date_cell(datetime.fromisoformat(saved))
        if kind == "e":
            return Cell(saved, "error")
        return self.number(float(saved))

    def number(self, number: float) -> Cell:
        style = int(self.attributes.get("s", 0))
        code = self.formats[style] if style < len(self.formats) else ""
        if not math.isfinite(number):
            return Cell("#NUM!", "error")
        if "%" in code:
            return Cell(f"{number_text(number * 100)} %", "percent")
        if re.search("[dmyhs]", code, re.IGNORECASE):
            if not 0 <= number < 2_900_000:
                return Cell("####", "error")
            return date_cell(self.book.epoch + timedelta(seconds=round(number * 86400)))
        shown = ""
        if padded := re.fullmatch(r"0+(?:\.(0+))?", code):
            shown = f"{number:0{len(code)}.{len(padded[1] or '')}f}"
        return Cell(number_text(number), "number", shown)


def _position(address: str) -> tuple[int, int]:
    match = _ADDRESS.match(address)
    if not match:
        raise ValueError(address)
    return int(match[2]), column_number(match[1])


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text).strip()


def _parse(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    characters: Callable[[str], None] | None = None,
) -> None:
    def refuse_entities(*_: object) -> None:
        raise ValueError("a workbook has no document type, whose entities could expand for ever")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse_entities
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = characters
    parser.Parse(xml, True)
