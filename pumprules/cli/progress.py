"""A line of progress on standard error, for a terminal alone."""

import sys
import time

_PAUSE = 0.1
_BAR = 24


class Progress:
    """A run that is over within a moment shows nothing."""

    def __init__(self, total: int, wanted: bool) -> None:
        self._total, self._done, self._width = total, 0, 0
        self._wanted = wanted and total > 1 and sys.stderr.isatty()
        self._due = time.monotonic() + 2 * _PAUSE

    def step(self) -> None:
        self._done += 1

    def draw(self) -> None:
        if self._wanted and time.monotonic() >= self._due:
            bar = "#" * (_BAR * self._done // self._total)
            line = f"[{bar:-<{_BAR}}] {self._done:,} of {self._total:,} stations"
            self._width, self._due = len(line), time.monotonic() + _PAUSE
            self._write(f"\r{line}")

    def clear(self) -> None:
        """Spaces, since an older Windows console does not know the code to erase a line."""
        if self._width:
            self._write(f"\r{' ' * self._width}\r")
            self._width, self._due = 0, 0.0

    def _write(self, text: str) -> None:
        sys.stderr.write(text)
        sys.stderr.flush()
