"""Files as bytes and as text, in the encodings that editors and spreadsheets write."""

import codecs
import re
import stat
from pathlib import Path

from pumprules.errors import InputError, Location, refusal
from pumprules.readers.limits import MAX_FILE_BYTES, MEGABYTE
from pumprules.readers.stamps import note

# UTF-32 comes first because its mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_BINARY_STARTS = (b"PK\x03\x04", b"%PDF-", b"\xd0\xcf\x11\xe0", b"\x89PNG", b"\x1f\x8b")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_RESAVE = "Save it as plain text in UTF-8."


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    """The contents of an ordinary file of at most `limit` bytes."""
    where = Location(str(path))
    note(path)
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise refusal(where, "This is a folder, not a file.", "Name a file inside it.")
        if not stat.S_ISREG(status.st_mode):
            # Reading a pipe or a device could wait for ever.
            raise refusal(where, "This is not an ordinary file.", "Save the data to a file first.")
        if status.st_size > limit:
            raise too_large(where.file, limit)
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        raise refusal(where, "There is no such file.", "Check its name and its folder.") from None
    except PermissionError:
        remedy = "Check its permissions, and close any program that has it open."
        raise refusal(where, "The file cannot be opened.", remedy) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "its name is not valid"
        raise refusal(where, f"The file cannot be read: {reason}.", "Check its name.") from None


def too_large(file: str, limit: int) -> InputError:
    """The refusal of a file past a size limit."""
    return refusal(
        Location(file),
        f"The file is larger than the limit of {limit / MEGABYTE:g} MB.",
        "Check that it is the right file, or split it.",
    )


def decode(data: bytes, file: str) -> str:
    """Text from UTF-8, UTF-16 or Windows-1252, with every line ending made a line feed."""
    if data.startswith(_BINARY_STARTS):
        raise refusal(Location(file), "This is not a text file.", _RESAVE)
    declared = _declared_encoding(data)
    try:
        text = data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        # Sound UTF-8 elsewhere in the file would be garbled by reading it as Windows-1252.
        mixed = re.search(rb"[\xc2\xc3][\xa0-\xbf]|\xe2[\x80\x88\x89][\x80-\xbf]", data)
        # So would another code page: whole words of accented letters, or an East Asian sign.
        foreign = re.search(rb"[\xc0-\xff]{4}|\xa1[\xc0-\xff][CF]", data)
        text = "" if declared or mixed or foreign else data.decode("cp1252", "replace")
        if not text or "\ufffd" in text:
            raise refusal(
                Location(file, data.count(b"\n", 0, error.start) + 1),
                "The file is not text in one encoding (UTF-8, UTF-16 or Windows-1252).",
                _RESAVE,
            ) from None
    # Old Windows programs end a file with Ctrl-Z.
    text = text.removeprefix("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        where = Location(file, text.count("\n", 0, control.start()) + 1)
        raise refusal(where, "This is not a text file: it holds binary data.", _RESAVE)
    return text


def _declared_encoding(data: bytes) -> str | None:
    """The encoding shown by a byte order mark, or by the zero bytes of unmarked UTF-16."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:200:2], data[1:200:2]
    if 2 * odd.count(0) > len(odd) and 0 not in even:
        return "utf-16-le"
    if 2 * even.count(0) > len(even) and 0 not in odd:
        return "utf-16-be"
    return None
