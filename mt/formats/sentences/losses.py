"""What several formats cannot hold of a sentence, in words for `treemt convert` to report."""

from collections.abc import Iterator

from mt.trees.sentence import DependencyTree, PhraseTree, Sentence
from mt.trees.to_phrases import lift_crossing_arcs


def only_in_conllu(tree: DependencyTree) -> Iterator[str]:
    """What the tree has that no format but CoNLL-U has a place for."""
    if tree.comments:
        yield "comments and sentence ids"
    for _, row in tree.extra_rows:
        yield "multiword tokens" if "-" in row[0] else "empty nodes"
    yield from _filled({"enhanced dependencies": tree.enhanced, "the MISC column": tree.misc})


def lost_in_phrase_format(sentence: Sentence) -> Iterator[str]:
    """What a tree loses in any format of phrase trees."""
    if isinstance(sentence, PhraseTree) and sentence.sentence_id:
        yield "sentence ids"
    if isinstance(sentence, DependencyTree):
        yield from only_in_conllu(sentence)
        if tuple(lift_crossing_arcs(sentence.heads)) != sentence.heads:
            yield "crossing arcs and further roots (they are reattached)"
        yield from _filled({"lemmas": sentence.lemmas, "features": sentence.features})
        if sentence.tags != sentence.xpos:
            yield from _filled({"treebank tags (XPOS)": sentence.xpos})


def _filled(columns: dict[str, tuple[str, ...]]) -> Iterator[str]:
    return (name for name, column in columns.items() if column.count("_") < len(column))
