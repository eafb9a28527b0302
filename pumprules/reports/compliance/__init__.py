"""The compliance report: one view of a checked station, written in any of five formats."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from pumprules.errors import Location, refusal

if TYPE_CHECKING:
    from pumprules.reports.compliance.view import View

# Suffix: the module whose `render` gives the file's bytes. Each is imported only when used.
_FORMATS = {
    ".pdf": "pdf",
    ".docx": "word",
    ".html": "web_page",
    ".xlsx": "excel",
    ".md": "markdown",
}


def renderer_for(path: Path) -> "Callable[[View], bytes]":
    """Raises InputError unless the name ends in a format's suffix."""
    if (module := _FORMATS.get(path.suffix.lower())) is None:
        message = "The name does not say which format to write."
        raise refusal(Location(str(path)), message, f"End it in one of {', '.join(_FORMATS)}.")
    render: Callable[[View], bytes] = import_module(f"{__name__}.{module}").render
    return render
