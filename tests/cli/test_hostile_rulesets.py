"""A ruleset file from a stranger is refused as it loads, and none of its text is run."""

import pytest

from tests.engine.agency import Agency, run

DOUBLING = {"a0": "sump.floor_level", **{f"a{i + 1}": f"a{i} + a{i}" for i in range(60)}}


@pytest.mark.parametrize(
    ("require", "let", "words"),
    [
        pytest.param("sump.__class__.__mro__ > 1", {}, "Cannot read", id="dunder"),
        pytest.param("open('ran', 'w') > 0", {}, "open", id="call"),
        pytest.param("9 ** 9 ** 9 > 1", {}, "exponent is too large", id="power"),
        pytest.param("a > 1", {"a": "b", "b": "a"}, "defined by itself", id="recursion"),
        pytest.param("a60 > 1 ft", DOUBLING, "too large", id="doubling"),
        pytest.param(" + ".join(["1"] * 100_000) + " > 1", {}, "longer than", id="terms"),
    ],
)
def test_a_hostile_expression_is_refused(tmp_path, monkeypatch, require, let, words):
    monkeypatch.chdir(tmp_path)
    agency = Agency(tmp_path)
    done = run("check", agency.station(), "-r", agency.base(require=require, let=let))
    assert (done.exit_code, done.stdout) == (2, "")
    assert "base.yaml:" in done.stderr
    assert words in done.stderr
    assert not (tmp_path / "ran").exists()


def test_a_python_tag_builds_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "base.yaml").write_text("id: !!python/object/apply:os.mkdir [ran]\n", "utf-8")
    done = run("check", Agency(tmp_path).station(), "-r", "base.yaml")
    assert done.exit_code == 2
    assert "base.yaml:1: The YAML tag" in done.stderr
    assert not (tmp_path / "ran").exists()
