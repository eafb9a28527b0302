import io
import random
import re
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from python_calamine import CalamineWorkbook

from pumprules import load_station
from pumprules.errors import InputError
from pumprules.readers import limits
from pumprules.readers.curves.file import read_curve, read_trims
from pumprules.readers.tables.file import read_sheets
from tests.readers.workbooks import example_bytes, rezipped

SHEET = "xl/worksheets/sheet2.xml"
SEEDED = settings(derandomize=True, max_examples=100, deadline=None, database=None)


def with_rows(xml):
    return rezipped(
        example_bytes(), SHEET, lambda x: x.replace(b"</sheetData>", xml + b"</sheetData>")
    )


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (lambda: b" " * limits.MAX_WORKBOOK_BYTES, "limit of 20 MB"),
        (lambda: b"<c/>" * limits.MAX_WORKBOOK_MARKUP, "tags and attributes"),
        (lambda: b'<row><c r="XFD1048576"><v>1</v></c></row>', "Station!XFD1048576: .*limit"),
        (lambda: (b"<row>" + b"<c><v>1</v></c>" * 1000 + b"</row>") * 101, "filled cells"),
        (lambda: b"<row><c><v>1</c></row>", "damaged"),
    ],
)
def test_a_workbook_past_a_limit_is_refused(rows, words):
    with pytest.raises(InputError, match=words):
        read_sheets(with_rows(rows()), "s.xlsx")


def test_entities_are_never_expanded():
    data = rezipped(example_bytes(), SHEET, lambda x: b'<!DOCTYPE a [<!ENTITY b "c">]>' + x)
    with pytest.raises(InputError, match="damaged"):
        read_sheets(data, "s.xlsx")


def test_a_damaged_legacy_workbook_is_refused():
    with pytest.raises(InputError, match="damaged"):
        read_sheets(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + b"\xff" * 2000, "p.xls")


def test_a_curve_may_reach_the_limit_but_not_pass_it(tmp_path):
    rows = ["flow (L/s),head (m)", *(f"{n},9" for n in range(limits.MAX_CURVE_POINTS))]
    (tmp_path / "p.csv").write_text("\n".join(rows), encoding="utf-8")
    assert len(read_curve("p.csv", tmp_path)[0].head) == limits.MAX_CURVE_POINTS
    (tmp_path / "p.csv").write_text("\n".join([*rows, "9999,1"]), encoding="utf-8")
    with pytest.raises(InputError, match="limit of 5,000 points"):
        read_curve("p.csv", tmp_path)


def test_the_manual_gives_every_limit_as_it_is():
    page = (Path(__file__).parents[2] / "docs" / "limits.md").read_text(encoding="utf-8")
    listed = re.findall(r"\| ([\d,]+)( MB)? \| `([\w.]+)\.(MAX_\w+)` \|", page)
    for figure, megabytes, module, name in listed:
        stated = int(figure.replace(",", "")) * (limits.MEGABYTE if megabytes else 1)
        assert getattr(import_module(f"pumprules.{module}"), name) == stated, name
    assert {name for name in vars(limits) if name.startswith("MAX_")} <= {r[3] for r in listed}


@settings(SEEDED, max_examples=25)
@given(
    st.lists(
        st.floats(-1e12, 1e12) | st.text("aé <&=1\n", min_size=1).map("x{}x".format), max_size=6
    )
)
def test_cells_agree_with_calamine(values):
    book = Workbook()
    book.active.append(["first", *values])
    book.save(saved := io.BytesIO())
    [theirs] = (
        CalamineWorkbook.from_filelike(io.BytesIO(saved.getvalue()))
        .get_sheet_by_index(0)
        .to_python()
    )
    ours = read_sheets(saved.getvalue(), "b.xlsx")[0].rows[1].values()
    assert [float(c.text) if c.kind == "number" else c.text for c in ours] == pytest.approx(theirs)


@SEEDED
@given(
    st.dictionaries(st.integers(0, 99_999), st.integers(1, 9_999), min_size=2, max_size=8),
    st.sampled_from([",.", ";,", ";.", "\t,", "\t."]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.booleans(),
)
def test_any_dialect_gives_the_same_points(tmp_path_factory, points, marks, encoding, end, falling):
    rows = ["Pompe à eau", f"Flow (m³/h){marks[0]}Head (m)"]
    for flow in sorted(points, reverse=falling):
        rows.append(
            marks[0].join(f"{n / 100:.2f}".replace(".", marks[1]) for n in (flow, points[flow]))
        )
    folder = tmp_path_factory.getbasetemp()
    (folder / "p.csv").write_bytes(end.join(rows).encode(encoding))
    head = read_curve("p.csv", folder)[0].head
    assert {round(flow * 360_000): round(value * 100) for flow, value in head} == points


WORDS = [
    *("", "", "Flow (gpm)", "Q", "Head (ft)", "NPSHr [m]", "Eff %", "BHP", "gpm", "m", "7 in"),
    *("Trim", "0", "1", "2", "30", "1,200", "1.200", "-", "5 %", "1e400", '"', "(", "ft", "A"),
]


def fuzz_tables(folder, seed, count):
    """How many of `count` scrambled tables were read; the others must be refused."""
    chance, read = random.Random(seed), 0
    for _ in range(count):
        rows = [["Flow (gpm)", "Head (ft)", "Eff %"], *([str(n), "9", "50"] for n in range(4))]
        for _ in range(chance.randrange(6)):
            row = chance.choice(rows)
            row.insert(chance.randrange(4), chance.choice(WORDS))
            del row[chance.randrange(5) : chance.randrange(5)]
        (folder / "p.csv").write_text("\n".join(map(chance.choice(",;\t").join, rows)), "utf-8")
        spec = {"file": "p.csv"}
        if chance.random() < 0.4:
            key = chance.choice(["flow", "head", "npshr", "npshr_flow", "efficiency"])
            spec[chance.choice(["columns", "units"])] = {key: chance.choice(WORDS)}
        if chance.random() < 0.2:
            spec[chance.choice(["trim", "npshr_file"])] = chance.choice(["7 in", "p.csv"])
        with suppress(InputError):
            read += bool(chance.choice([read_curve, read_trims])(spec, folder))
    return read


def fuzz_workbooks(folder, seed, count):
    """The same for workbooks, with cells overwritten or bytes of a sheet damaged."""
    chance, read, path = random.Random(seed), 0, folder / "s.xlsx"
    cells = [
        *WORDS,
        "Key",
        "Unit",
        "Pump",
        "[name]",
        "main",
        "no",
        "P",
        "id",
        "curve.file",
        "[",
        "#1",
    ]
    for _ in range(count):

        def scramble(xml):
            for _ in range(chance.randrange(1, 4)):
                found = list(re.finditer(rb'<c (r="\w+")[^>]*?(?:/>|>.*?</c>)', xml[:9000], re.S))
                cell, word = chance.choice(found), chance.choice(cells).encode()
                body = chance.choice([b't="str"'] * 8 + [b't="s"', b't="d"', b's="99"', b't="e"'])
                new = b"<c %s %s><v>%s</v></c>" % (cell[1], body, word)
                xml = xml[: cell.start()] + new + xml[cell.end() :]
            return xml

        data = rezipped(
            example_bytes(), f"xl/worksheets/sheet{chance.randrange(1, 13)}.xml", scramble
        )
        if chance.random() < 0.2:
            at = chance.randrange(len(data))
            data = data[:at] + chance.randbytes(4) + data[at + 4 :]
        path.write_bytes(data)
        try:
            read += bool(load_station(path))
        except InputError as error:
            assert "The reader failed" not in str(error)
    return read


def test_scrambled_tables_are_read_or_refused(tmp_path):
    assert 0 < fuzz_tables(tmp_path, 1, 600) < 600


def test_scrambled_workbooks_are_read_or_refused(tmp_path):
    assert 0 < fuzz_workbooks(tmp_path, 1, 40) < 40
