"""Reads further treebanks and UniMorph tables, for the forms that they list."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath
from mt.formats.resources import unimorph
from mt.morphology.analyses import Features, split
from mt.text.case import lower_in_place
from mt.trees.sentence import DependencyTree, Sentence

_REMEDY = "Give a CoNLL-U treebank with lemmas and features, or a UniMorph table."


class TableRow(NamedTuple):
    """A form of a lemma, both in lower case."""

    lemma: str
    form: str
    part_of_speech: str
    features: Features


def read_forms(path: FilePath) -> list[TableRow]:
    """The distinct rows of a dependency treebank or of a UniMorph table, from the commonest."""
    file = open_input(path)
    rows: Iterable[tuple[str, str, str, str]]
    if file.format.holds_trees:
        trees = _dependency_trees(file.sentences(), file.name)
        rows = (
            row for t in trees for row in zip(t.lemmas, t.words, t.tags, t.features, strict=True)
        )
    else:
        rows = unimorph.parse(file.lines, file.name)
    counts = Counter(
        TableRow(
            lower_in_place(lemma), lower_in_place(form), part_of_speech, split(features or "_")
        )
        for lemma, form, part_of_speech, features in rows
        if lemma != "_"
    )
    if not counts:
        raise TreemtError("the file has no word with a lemma", _REMEDY, file.name)
    return [row for row, _ in counts.most_common()]


def _dependency_trees(sentences: Iterable[Sentence], name: str) -> Iterator[DependencyTree]:
    for sentence in sentences:
        if not isinstance(sentence, DependencyTree):
            raise TreemtError("phrase trees give no lemmas or features", _REMEDY, name)
        yield sentence
