import hashlib
import json
import random
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from pumprules.errors import InputError
from pumprules.readers import limits, tokens
from pumprules.readers.document import parse_document, read_document

STATIONS = sorted((Path(__file__).parents[2] / "specs" / "stations").glob("*.yaml"))


@pytest.fixture(params=["default", "pure Python"])
def either_parser(request, monkeypatch):
    if request.param != "default":
        monkeypatch.setattr(tokens, "_PARSER", yaml.BaseLoader)


def read(text):
    return parse_document(text, "s.yaml")


def faults(text, file="s.yaml"):
    try:
        return parse_document(text, file).problems
    except InputError as error:
        return error.problems


@pytest.mark.parametrize("path", STATIONS, ids=lambda path: path.stem)
def test_example_stations_read_as_pyyaml_reads_them(path):
    document = read_document(path)
    untyped = json.dumps(yaml.load(path.read_bytes(), yaml.BaseLoader))
    assert document.data == json.loads(untyped.replace('"~"', "null"))
    assert document.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    assert document.problems == ()


def test_scalars_stay_as_typed(either_parser):
    data = read("[42.10, off, 1:20, 010, .nan, 2027-06-30, ~, null, 'null', '', !!str 5]").data
    assert data == [
        "42.10",
        "off",
        "1:20",
        "010",
        ".nan",
        "2027-06-30",
        None,
        None,
        "null",
        "",
        "5",
    ]
    assert read("# nothing\n").data is None


def test_a_value_is_located_at_its_key_or_its_nearest_section():
    document = read("# note\npumps:\n  - id: A\n  - id: B\n    motor:\n      poles: 4\n")
    assert str(document.locate(("pumps", 1, "motor"))) == "s.yaml:5"
    assert document.locate(("pumps", 1, "inlet", "level")).line == 4
    assert document.locate(("sump",)).line == 1


def test_merges_and_aliases_are_copies_located_where_they_were_typed(either_parser):
    text = (
        "a: &a {x: p, y: [q]}\nb: &b {x: r, z: s}\nc:\n  z: t\n  <<: [*a, *b]\nd: *a\ne: {<<: *b}"
    )
    document = read(text)
    assert document.data == yaml.safe_load(text)
    assert document.data["d"] is not document.data["a"]
    places = [("c", "y", 0), ("c", "z"), ("d",), ("e", "x")]
    assert [document.locate(keys).line for keys in places] == [1, 4, 6, 2]


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("a: 1\nb: 2\na: 3", 3, "line 1 and again on line 3"),
        ("a:\n\tb: 1", 2, "tab"),
        ("a:\n\xa0\xa0b: 1", 2, "non-breaking"),
        ("a:\xa01 ft", 1, "non-breaking"),
        ("a: 1\nname: Phase 2: east", 2, "in quotes"),
        ("a:1\nb: 2", 1, "no space after the colon"),
        ("a: 1\nb 2\nc: 3", 2, "colon"),
        ("a:\n  b: 1\n   c: 2", 3, "indented too far"),
        ("a:\n    b: 1\n  c: 2", 3, "line up"),
        ("a: 'x\nb: 2\n", 1, "never closed"),
        ("a: [1, 2\nb: 2\n", 1, "not closed"),
        ('a: "C:\\pumps"', 1, "backslash"),
        ('a: "x" pump', 1, "whole value"),
        ("a: @x", 1, "reserves '@'"),
        ("a: 1\nb: \x7f", 2, "control character"),
        ("a: 1\n---\nb: 2", 2, "second document"),
        ("a: !!python/name:math.pi x", 1, "tag"),
        ("a: &a [*a]", 1, "alias"),
        ("a: {<<: 5}", 1, "only a mapping"),
        ("[a]: 1", 1, "key"),
        ("a: {flow: 29,000 gpm}", 1, "'29,000 gpm' in two"),
        ("a: {flow: 1,200,000 gpd, b: 2}", 1, "quotes"),
        ("a: {level: El. 1,5 m}", 1, "quotes"),
        ("a: [7,500, 38.8]", 1, "'7,500' in two"),
        ("a: [7,000]", 1, "quotes"),
        ("a: [1,5 m]", 1, "quotes"),
        ("a: 1\nname: Lift Station #4", 2, "cuts the name short"),
    ],
)
def test_a_fault_has_its_line_and_a_remedy(text, line, said, either_parser):
    problem = faults(text)[0]
    assert (problem.location.line, said in str(problem)) == (line, True), str(problem)
    assert problem.remedy


@pytest.mark.parametrize(
    "text",
    ["a: [7000,38.8,75]", "a: [0,120]", "a: [P1,2A, P3]", "a: {k: 1,n: 2}", "name: A  # 4 pumps"],
)
def test_commas_and_comments_that_mean_what_they_say(text):
    assert faults(text) == ()


def test_json_with_tabs_escapes_and_duplicates():
    text = '{\n\t"a": [1.10,2, null, true],\n\t"b"\n:"\\ud83d\\udca7\\/",\n\t"a": 1\n}'
    document = parse_document(text, "s.json")
    assert document.data == {"a": ["1.10", "2", None, "true"], "b": "💧/"}
    assert [problem.location.line for problem in document.problems] == [5]
    assert str(faults('{\n"a": 29,000}', "s.json")[0]).startswith(
        "s.json:2: This is not valid JSON"
    )
    assert "half a character" in str(faults('["\\ud83d"]', "s.json")[0])


def test_limits():
    def nested(levels, inner=""):
        return "[" * levels + inner + "]" * levels

    assert faults(nested(limits.MAX_NESTING)) == ()
    laughs = "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(35))
    for text, file, said in [
        (nested(limits.MAX_NESTING + 1), "s.yaml", "nested deeper"),
        (nested(500_000), "s.yaml", "nested deeper"),
        (nested(500_000), "s.json", "nested deeper"),
        (f"a: &a {nested(30)}\nb: {nested(30, '*a')}", "s.yaml", "nested deeper"),
        ("{<<: " * 30 + f"{{a: [{'x, ' * 5000}]}}" + "}" * 30, "s.yaml", "merges expand"),
        ("%TAG !a! b\n" * 1000, "s.yaml", "Remove the %TAG"),
        (laughs, "s.yaml", "aliases expand"),
        (f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 100}]", "s.yaml", "aliases expand"),
        ("- 1\n" * limits.MAX_VALUES, "s.yaml", "values"),
        ("#" * (limits.MAX_DOCUMENT_BYTES + 1), "s.yaml", "larger than"),
    ]:
        assert said in str(faults(text, file)[0])


WORDS = st.text(st.characters(exclude_categories=["Cs"]), max_size=8)
TREES = st.recursive(
    st.none() | WORDS, lambda inner: st.lists(inner) | st.dictionaries(WORDS, inner), max_leaves=10
)


@settings(derandomize=True, deadline=None, max_examples=100, database=None)
@given(TREES)
def test_what_other_writers_write_reads_back(data):
    assert parse_document(json.dumps(data, indent="\t"), "s.json").data == data
    assert read(yaml.safe_dump(data)).data == data


def test_a_fuzzed_file_is_read_or_refused_at_a_line(either_parser):
    chance = random.Random(2)
    seeds = ["a: &a\n  - {k: 1,5 m, b: [1,2]}\nb:\n  <<: *a\n  c: 'x'\n", '{"a": [1, {"b": "c"}]}']
    pieces = [*"\n\t :,-[]{}&*!|>?#%'\"\\1\xa0\u2028\ud800", "", "<<: ", "*a", "---\n"]
    refused = 0
    for _ in range(2000):
        text = chance.choice(seeds)
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(text) + 1)
            text = text[:at] + chance.choice(pieces) + text[at + chance.randint(0, 2) :]
        found = faults(text, chance.choice(["s.yaml", "s.yaml", "s.json"]))
        assert all(problem.location.line and problem.remedy for problem in found)
        refused += bool(found)
    assert 500 < refused < 2000
