"""What a format cannot hold of a sentence."""

from collections.abc import Iterator

from mt.formats.sentences.plain import split_words
from mt.formats.sentences.tiger import is_terminal
from mt.trees.sentence import DependencyTree, PhraseTree, PlainSentence, Sentence
from mt.trees.to_phrases import lift_crossing_arcs


def losses(sentence: Sentence, format: str) -> Iterator[str]:
    """`format` is one that `write_trees` takes."""
    if isinstance(sentence, PlainSentence) or not sentence.words:
        return
    if format == "text":
        yield "the tree and its tags"
        if len(split_words(" ".join(sentence.words))) != len(sentence.words):
            yield "the bounds of words that contain spaces"
    elif isinstance(sentence, PhraseTree):
        yield from _of_phrases(sentence, format)
    elif format != "conllu":
        yield from _of_dependencies(sentence, format)


def _of_phrases(tree: PhraseTree, format: str) -> Iterator[str]:
    if format in ("conllu", "conllx"):
        yield "phrases" if format == "conllx" else "phrases, but for the largest that a word heads"
    if tree.sentence_id and format != "conllu":
        yield "sentence ids"
    if format == "tiger":
        if tree.functions[0]:
            yield "the root's function tag"
        if sum(is_terminal(tree, node) for node in range(len(tree.labels))) < len(tree.words):
            yield "the absence of a tag (the word is tagged --)"


def _of_dependencies(tree: DependencyTree, format: str) -> Iterator[str]:
    columns = {"enhanced dependencies": tree.enhanced, "the MISC column": tree.misc}
    if tree.comments:
        yield "comments and sentence ids"
    for _, row in tree.extra_rows:
        yield "multiword tokens" if "-" in row[0] else "empty nodes"
    if format != "conllx":
        columns |= {"lemmas": tree.lemmas, "features": tree.features}
        if tree.tags != tree.xpos:
            columns["treebank tags (XPOS)"] = tree.xpos
        if tuple(lift_crossing_arcs(tree.heads)) != tree.heads:
            yield "crossing arcs and further roots (they are reattached)"
    yield from (name for name, column in columns.items() if column.count("_") < len(column))
