"""Sizes far above those of real data, beyond which a file is refused."""

from mt.errors import TreemtError

LINE_CHARACTERS = 1_000_000
#: Programs often write a whole XML document on one line.
XML_LINE_CHARACTERS = 200_000_000
#: A workbook or a compiled catalog is held in memory. This bounds it, packed and unpacked.
BINARY_BYTES = 500_000_000
#: A document to translate is held in memory too: so many characters, or unpacked bytes of its text.
DOCUMENT_SIZE = 50_000_000
#: How deep its elements, lists or objects may lie inside each other.
DOCUMENT_DEPTH = 250
SENTENCE_WORDS = 10_000
#: This bounds nesting too. A binarised tree can be as deep as its sentence is long.
TREE_NODES = 5 * SENTENCE_WORDS


def too_large(limit: int, things: str, name: str | None, line: int | None) -> TreemtError:
    """The error for a sentence that has more words or nodes than the limit."""
    return TreemtError(
        f"the sentence has more than {limit:,} {things}",
        "Check that each sentence ends where it should, and split this one.",
        name,
        line,
    )
