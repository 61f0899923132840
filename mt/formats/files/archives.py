"""Opens the zip archives in which workbooks and Word documents are stored, within limits."""

import io
from typing import TYPE_CHECKING

from mt.errors import TreemtError

if TYPE_CHECKING:
    from zipfile import ZipFile

ZIP_START = b"PK\3\4"

# Real files unpack to about ten times their size. A small one may exceed this harmlessly.
_MOST_GROWTH, _HARMLESS_BYTES = 100, 10_000_000


def open_archive(data: bytes, name: str, most_bytes: int, remedy: str) -> "ZipFile":
    """An archive that is safe to unpack. A damaged one raises whatever zipfile does."""
    import zipfile

    archive = zipfile.ZipFile(io.BytesIO(data))
    # zipfile never unpacks more than the size that a part declares.
    size = sum(part.file_size for part in archive.infolist())
    if size > min(most_bytes, max(_HARMLESS_BYTES, _MOST_GROWTH * len(data))):
        raise TreemtError(
            f"the file would unpack to {size:,} bytes, which is too many", remedy, name
        )
    for part in archive.infolist():
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise TreemtError("the file is packed in an unusual way", remedy, name)
        with archive.open(part) as stream:
            start = stream.read(1 << 16).replace(b"\0", b"")
        if part.filename.endswith((".xml", ".rels")) and b"<!ENTITY" in start:
            cause = "the file has an XML entity of its own, and entities are never expanded"
            raise TreemtError(cause, remedy, name)
    return archive
