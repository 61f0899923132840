"""CoNLL-2009, in which each column of the tree has a predicted twin, and semantic roles follow."""

from collections.abc import Iterator

from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.head import Head
from mt.formats.sentences.conll_plus import RearrangedConll, cells_of

# ID FORM LEMMA PLEMMA POS PPOS FEAT PFEAT HEAD PHEAD DEPREL PDEPREL. Parsers often stop there.
_TREE_COLUMNS = 12
_HEADS = slice(8, 10)


class Conll2009(RearrangedConll):
    """Dependency trees from the gold columns, or from the predicted ones where those are empty."""

    not_read = "predicates and semantic roles, and predicted columns beside gold ones"

    def detect(self, head: Head) -> bool:
        cells = cells_of(head.first_line)
        if len(cells) < _TREE_COLUMNS or cells[0] != "1":
            return False
        # Mate's tools write -1 for a head that is not given.
        heads = [cell for cell in cells[_HEADS] if cell not in ("_", "-1")]
        if not (heads and all(map(str.isdecimal, heads))):
            return False
        # A line of text can hold numbers too, but it has no tabs or empty columns.
        return "\t" in head.first_line or "_" in cells

    def as_conllu(self, file: InputFile) -> Iterator[str]:
        for number, line in enumerate(file.lines, 1):
            if line.strip(" \t")[:1] in ("", "#"):
                yield line
                continue
            cells = cells_of(line)
            if len(cells) < _TREE_COLUMNS:
                raise TreemtError(
                    f"the line has {len(cells)} columns, and CoNLL-2009 has at least 12",
                    "Separate the columns with single tabs, and write _ in empty ones.",
                    file.name,
                    number,
                )
            cells[_HEADS] = ["_" if cell == "-1" else cell for cell in cells[_HEADS]]
            twins = zip(cells[2:_TREE_COLUMNS:2], cells[3:_TREE_COLUMNS:2], strict=True)
            lemma, tag, features, head, relation = (
                predicted if gold == "_" else gold for gold, predicted in twins
            )
            yield "\t".join([*cells[:2], lemma, "_", tag, features, head, relation, "_", "_"])
