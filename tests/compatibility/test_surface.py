"""What has been released stays: a name may be added, but never changed or removed."""

from tests.compatibility.surface import DOCS, FROZEN, json_keys, surface


def test_todays_surface_holds_all_that_was_released():
    released = set((FROZEN / "surface.txt").read_text("utf-8").splitlines())
    assert len(released) > 1000
    assert sorted(released - surface()) == []


def test_the_manual_names_every_json_key():
    page = (DOCS / "output-formats.md").read_text("utf-8")
    keys = {(command, path.rpartition(".")[2]) for command, path in json_keys()}
    named = {(command, key) for command, key in keys if key not in ("*", "{value,unit}")}
    assert sorted(each for each in named if f"`{each[1]}`" not in page) == []
