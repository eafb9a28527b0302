"""Which files a piece of work has read, and what state each was in at the time."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

# Times of change, size and file number; None for a file that is not there.
Stamp = tuple[int, int, int, int] | None

_read: ContextVar[dict[str, Stamp] | None] = ContextVar("read", default=None)


def stamp_of(path: str | os.PathLike[str] | int) -> Stamp:
    """The file number tells a save by renaming that keeps the size and the time."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


@contextmanager
def recording() -> Iterator[dict[str, Stamp]]:
    """Gathers every file that is read or looked for within, be it broken or missing."""
    token = _read.set(read := dict[str, Stamp]())
    try:
        yield read
    finally:
        _read.reset(token)


def note(path: str | os.PathLike[str]) -> None:
    """Call this before reading, so that a save during the reading shows as a change."""
    if (read := _read.get()) is not None and (name := os.fspath(path)) not in read:
        read[name] = stamp_of(name)


def note_all(stamps: Mapping[str, Stamp]) -> None:
    """Add what was read elsewhere, such as in another process."""
    if (read := _read.get()) is not None:
        for name, stamp in stamps.items():
            read.setdefault(name, stamp)
