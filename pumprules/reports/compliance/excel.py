"""The report as a review comment log in Excel, with real numbers and columns to answer in."""

import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, time
from math import ceil, floor, log10
from typing import Any
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from pumprules.engine.results import Result
from pumprules.reports.compliance import blocks, record
from pumprules.reports.compliance.blocks import STATUS_COLOURS, STATUS_LABELS, printable
from pumprules.reports.compliance.findings import RELATIONS, Check, place, remarks_on
from pumprules.reports.compliance.inputs import assumption_table, given_values
from pumprules.reports.compliance.office_file import undated
from pumprules.reports.compliance.open_items import numbers_of
from pumprules.reports.compliance.summary import cover
from pumprules.reports.compliance.view import View
from pumprules.reports.lines import equation

_LOG = {
    "No.": 6,
    "Status": 11,
    "Criterion": 30,
    "Severity": 10,
    "Subject": 16,
    "Citation": 28,
    "Value": 11,
    "Relation": 10,
    "Limit": 11,
    "Margin": 11,
    "Unit": 7,
    "Margin (%)": 11,
    "Comment": 60,
    "Response": 40,
    "Disposition": 18,
    "Condition": 20,
    "Rule": 28,
    "Input at": 12,
}
_DISPOSITIONS = '"Open,Will comply,Revised,Waiver requested,Disagree,Closed"'
_STATUS_OF = {label: status for status, label in STATUS_LABELS.items()}
_WRAPPED = Alignment(vertical="top", wrap_text=True)
_RULED = Border(bottom=Side("thin", blocks.RULE))


def render(view: View) -> bytes:
    book, found, checks = Workbook(), view.found, view.checks
    book.remove(book.worksheets[0])
    _sheet(book, "Summary", {blocks.TITLE: 24, " ": 110}, _summary(view)).auto_filter.ref = None

    log = _sheet(book, "Comment log", _LOG, (_logged(check, found.file) for check in checks))
    log.freeze_panes = "D2"
    choices = DataValidation("list", formula1=_DISPOSITIONS, allow_blank=True)
    log.add_data_validation(choices)
    answer = list(_LOG).index("Response")
    for row in log.iter_rows(min_row=2):
        front, back = STATUS_COLOURS[_STATUS_OF[str(row[1].value)]]
        row[1].font, row[1].fill = (
            Font(name="Calibri", size=11, bold=True, color=front),
            PatternFill("solid", back),
        )
        row[list(_LOG).index("Margin (%)")].number_format = "0.0%"
        row[answer].fill = row[answer + 1].fill = PatternFill("solid", "fffbea")
        choices.add(row[answer + 1].coordinate)

    steps = ((check.number, *line) for check in checks for line in _working(check))
    _sheet(book, "Working", {"No.": 6, "Step": 12, "Working": 130}, steps)
    waiting = (
        (path, count, numbers_of(check for check in checks if path in check.result.missing))
        for path, count in found.missing()
    )
    _sheet(book, "Missing data", {"Field": 56, "Checks": 10, "No.": 40}, waiting)
    left_out = (
        (r.rule, r.title, r.subject, r.citations, r.message)
        for r in found.results
        if r.status == "not_applicable"
    )
    columns = {"Rule": 32, "Criterion": 34, "Subject": 16, "Citation": 30, "Why not": 70}
    _sheet(book, "Not applicable", columns, left_out)
    inputs = (
        (
            g.group,
            g.label,
            *((g.value, "") if isinstance(g.value, str) else (g.value.value, g.value.unit)),
            int(g.place) if g.place.isdigit() else g.place,
        )
        for g in given_values(view.study)
    )
    _sheet(
        book, "Inputs", {"Part": 40, "Input": 40, "Value": 22, "Unit": 9, "Given at": 12}, inputs
    )
    assumed = _texts(assumption_table(checks, view.hydraulics.assumptions))
    _sheet(book, "Assumptions", {"Assumption": 110, "Checks that rest on it": 30}, assumed)
    traced = [
        *_texts(record.versions(found, view.plugins)),
        *_texts(record.digests(view.study.station, found)),
    ]
    _sheet(book, "Record", {"For": 16, "Name": 34, "Version or SHA-256": 72}, traced)

    book.properties.creator = printable(view.stationery.firm)
    book.properties.created = book.properties.modified = datetime.combine(view.day, time())
    for sheet in book:
        sheet.page_setup.paperSize = 9 if view.stationery.paper == "a4" else 1
    # Workbook.save would stamp the file with the time of writing.
    stream = io.BytesIO()
    ExcelWriter(book, ZipFile(stream, "w")).save()
    return undated(stream)


def _texts(block: blocks.Block) -> list[list[str]]:
    rows = block.rows if isinstance(block, blocks.Table) else ()
    return [[cell.text for cell in row.cells] for row in rows]


def _summary(view: View) -> Iterator[tuple[Any, Any]]:
    found = view.found
    top = cover(view.study.station, found, view.day)
    yield "Station", found.name
    if view.stationery.firm:
        yield "Firm", view.stationery.firm
    yield from top.facts
    yield "Verdict", f"{top.headline}. {top.verdict}"
    yield from ((label, count) for _, label, count in top.counts)
    for each in found.rulesets:
        yield (
            f"Ruleset {each.id}",
            f"{each.reference or each.title} {each.caveat or each.coverage}".strip(),
        )
    yield from (("Conflict", conflict.message) for conflict in found.conflicts)
    yield from (("Idle waiver", idle.message) for idle in found.idle_waivers)
    yield from (("Notice", notice) for notice in found.notices)
    yield from (("Prepared by", None), ("Checked by", None), ("Note", record.DISCLAIMER))


def _logged(check: Check, station_file: str) -> list[Any]:
    result: Result = check.result
    value, limit, margin = (
        q.value if q else None for q in (result.value, result.limit, result.margin)
    )
    comment = [
        text if name in ("Finding", "Waiver") else f"{name}: {text}"
        for name, text in remarks_on(check)
        if name not in ("Margin", "Governing condition")
    ]
    if result.governs:
        comment.append("This is the strictest of the rules on its topic.")
    return [
        *(
            check.number,
            check.label,
            result.title,
            result.severity,
            result.subject,
            result.citations,
        ),
        *(value, RELATIONS.get(result.relation or "", result.relation), limit, margin),
        *(result.value.unit if result.value else None, result.relative_margin),
        *(" ".join(comment), None, None, result.condition, result.rule),
        place(result.location, station_file) if result.location else None,
    ]


def _working(check: Check) -> Iterator[tuple[str, str]]:
    if check.has_working:
        working = check.result.working
        yield from ((step.origin, equation(step)) for step in working.steps if step.depth == 0)
        tests = (("requirement", working.test), ("check", working.substituted))
        yield from ((name, str(math)) for name, math in tests if math is not None)


def _sheet(
    book: Workbook, title: str, columns: dict[str, int], rows: Iterable[Sequence[Any]]
) -> Worksheet:
    sheet: Worksheet = book.create_sheet(title)
    for number, values in enumerate([list(columns), *rows], 1):
        for index, value in enumerate(values, 1):
            _fill(sheet.cell(number, index), value)
        # Excel does not fit the rows of a file that it did not write.
        lines = (
            ceil(len(v) / w)
            for v, w in zip(values, columns.values(), strict=True)
            if isinstance(v, str)
        )
        sheet.row_dimensions[number].height = min(409, 15 * max(1, *lines, 1) + 3)
    for heading, width in zip(sheet[1], columns.values(), strict=True):
        heading.font = Font(name="Calibri", size=11, bold=True, color="ffffff")
        heading.fill = PatternFill("solid", blocks.ACCENT)
        sheet.column_dimensions[get_column_letter(heading.column or 1)].width = width + 2
    sheet.auto_filter.ref, sheet.freeze_panes = sheet.dimensions, "A2"
    sheet.print_title_rows, sheet.sheet_view.showGridLines = "1:1", False
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    return sheet


def _fill(cell: Any, value: Any) -> None:
    cell.alignment, cell.border = _WRAPPED, _RULED
    if isinstance(value, str) and value:
        cell.value = printable(value)
        # Never a formula or an error code, now or once someone edits the cell.
        cell.data_type, cell.quotePrefix = "s", value.startswith(tuple("=+-@#"))
    elif isinstance(value, float):
        cell.value = value
        places = max(2, 3 - floor(log10(abs(value)))) if value else 0
        cell.number_format = (
            "General" if value == round(value, 4) else f"#,##0.{'0' * min(places, 12)}"
        )
    elif isinstance(value, int):
        cell.value, cell.alignment = value, Alignment("left", "top")
