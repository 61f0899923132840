"""The kinds of file that treemt writes, and the endings by which a name promises a kind."""

from typing import NamedTuple


class FileKind(NamedTuple):
    """What messages call a kind of file, and the endings that suit it, the usual one first."""

    name: str
    endings: tuple[str, ...]


TEXT = FileKind("text", (".txt", ".arpa"))
TABLE = FileKind("a table", (".tsv", ".csv", ".tab", ".txt"))
#: A table that its writer cannot give commas.
TABBED = FileKind("a table", (".tsv", ".tab", ".txt"))
JSON = FileKind("JSON", (".json", ".jsonl", ".arb", ".txt"))
HTML = FileKind("HTML", (".html", ".htm", ".xhtml"))
CONLL = FileKind("a CoNLL treebank", (".conllu", ".conll", ".conllx", ".txt"))
BRACKETS = FileKind("a treebank in brackets", (".mrg", ".ptb", ".txt"))
DUBLIN = FileKind("a file of linked trees", (".txt", ".dublin"))
TIGER = FileKind("TIGER-XML", (".xml",))
STOCKHOLM = FileKind("Stockholm XML", (".xml",))
TMX = FileKind("TMX", (".tmx", ".xml"))
XLIFF = FileKind("XLIFF", (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".xml"))
PO = FileKind("a PO catalog", (".po", ".pot"))
QT = FileKind("a Qt catalog", (".ts", ".xml"))
ANDROID = FileKind("Android's strings", (".xml",))
MARKDOWN = FileKind("Markdown", (".md", ".markdown", ".txt"))
SRT = FileKind("SRT subtitles", (".srt", ".txt"))
WEBVTT = FileKind("WebVTT subtitles", (".vtt", ".txt"))
DOCX = FileKind("a Word document", (".docx",))
PICTURE = FileKind("a picture", (".png", ".svg", ".pdf"))
SVG = FileKind("a picture", (".svg",))
TIKZ = FileKind("a TikZ picture", (".tex", ".tikz"))
#: What treemt never writes.
OTHER = FileKind(
    "a file of another kind",
    tuple(
        """.doc .odt .rtf .epub .xls .xlsx .ods .pptx .jpg .jpeg .gif .zip .tar .tgz .zst .7z
        .mo .gmo .conllup .cupt .atag .udpipe .npy .py .ipynb .yaml .yml .toml""".split()  # noqa: SIM905
    ),
)
_ALL = TEXT, TABLE, JSON, HTML, CONLL, BRACKETS, DUBLIN, TIGER, STOCKHOLM, TMX, XLIFF, PO, PICTURE


def kinds_ending_in(ending: str) -> list[FileKind]:
    """Empty for an ending that promises nothing, such as .out or a language's code."""
    return [kind for kind in (*_ALL, DOCX, OTHER) if ending in kind.endings]
