"""Word and Excel files are ZIP archives, which would otherwise hold the time of writing."""

import io
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


def undated(archive: io.BytesIO) -> bytes:
    """The same archive without its members' times, so that equal reports are equal files."""
    stream = io.BytesIO()
    with ZipFile(archive) as old, ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(ZipInfo(name), old.read(name), ZIP_DEFLATED)
    return stream.getvalue()
