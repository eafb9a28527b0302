"""A pump selection as a table, as JSON and as a plot."""

from pathlib import Path

from pumprules.errors import Location, refusal


def plot_format(path: Path) -> str:
    """Raises InputError unless the name ends in a format's suffix."""
    if (suffix := path.suffix.lower()) not in (".png", ".svg", ".pdf"):
        message = "The name does not say which format to draw."
        raise refusal(Location(str(path)), message, "End it in .png, .svg or .pdf.")
    return suffix[1:]
