"""File formats, one module each.

A format of sentences or of sentence pairs is a subclass from `base` with a line in `FORMATS`.
Every command then reads it, and `treemt convert` writes it.
"""

from typing import TYPE_CHECKING

from mt.registry import Registry

if TYPE_CHECKING:
    from mt.formats.base import Format

#: By the name that `convert --to` takes. A file is in the first format that detects it, or is text.
FORMATS: "Registry[Format]" = Registry(
    __name__,
    {
        "conllup": "sentences.conll_plus:ConllUPlus",
        "conll2009": "sentences.conll2009:Conll2009",
        "conllu": "sentences.conll:ConllU",
        "conllx": "sentences.conll:ConllX",
        "brackets": "sentences.brackets:Brackets",
        "tiger": "sentences.tiger:Tiger",
        "text": "sentences.plain:Text",
        "dublin": "pairs.dublin:Dublin",
        "stockholm": "pairs.stockholm:Stockholm",
        "dtag": "pairs.dtag:Dtag",
        "tmx": "catalogs.tmx:Tmx",
        "xliff": "catalogs.xliff:Xliff",
        "po": "catalogs.po:Po",
        "mo": "catalogs.mo:Mo",
        "ts": "catalogs.qt:QtTs",
        "android": "catalogs.android:Android",
        "xlsx": "tables.xlsx:Xlsx",
        "csv": "tables.csv_file:Csv",
        "tsv": "pairs.bitext:TabSeparated",
        "bars": "pairs.bitext:BarSeparated",
        "pharaoh": "links.pharaoh:Pharaoh",
    },
)

#: Those without a writer, named here so that the command's help need not import them.
ONLY_READ = ("conllup", "conll2009", "dtag", "xliff", "po", "mo", "ts", "android", "xlsx", "csv")
