"""A check skips the examples in the built-in files. It must skip nothing else."""

import pytest

from pumprules import shipped
from pumprules.engine.rulesets.reading import without_examples
from pumprules.readers.document import read_document

FILES = sorted(shipped.RULESETS.rglob("*.yaml"))


def abridged(data):
    if isinstance(data, dict):
        return {k: "unread" if k == "examples" else abridged(v) for k, v in data.items()}
    return [abridged(item) for item in data] if isinstance(data, list) else data


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_all_else_keeps_its_value_and_its_line(path):
    whole, short = read_document(path), without_examples(path)
    assert short.data == abridged(whole.data)
    assert short.marks == {k: at for k, at in whole.marks.items() if "examples" not in k[:-1]}
    assert (short.sha256, short.problems) == (whole.sha256, whole.problems)


def test_anyone_elses_file_is_read_whole(tmp_path):
    copy = tmp_path / "siphon.yaml"
    copy.write_bytes((shipped.RULESETS / "usace" / "siphon.yaml").read_bytes())
    assert without_examples(copy).data["rules"][0]["examples"][0]["expect"] == "fail"
