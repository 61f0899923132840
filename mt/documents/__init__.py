"""Documents that are translated in place: their passages go out, and translations come back.

A format is a subclass of `base.Document` with a line in `DOCUMENTS`, and one in `detect.ENDINGS`.
"""

from typing import TYPE_CHECKING

from mt.registry import Registry

if TYPE_CHECKING:
    from mt.documents.base import Document

#: By the name that `translate --format` takes.
DOCUMENTS: "Registry[Document]" = Registry(
    __name__,
    {
        "text": "text:PlainText",
        "markdown": "markdown:Markdown",
        "html": "html:Html",
        "docx": "docx:Docx",
        "srt": "subtitles:Srt",
        "vtt": "subtitles:WebVtt",
        "json": "catalogs.json_messages:JsonMessages",
        "android": "catalogs.android:AndroidStrings",
        "ts": "catalogs.qt:QtCatalog",
        "po": "catalogs.po:PoCatalog",
        "xliff": "catalogs.xliff:XliffDocument",
    },
)
