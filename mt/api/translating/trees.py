"""The dependency tree of a translated line, as Universal Dependencies would have it written."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain

from mt.api.translating.sentences import Result, SentenceTranslator
from mt.api.translating.tokens import tokens_in
from mt.api.translating.translation import Translation
from mt.text.case import with_capitals_of
from mt.text.protected import kind_of
from mt.text.tokens import parse_tokens, text_of
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence

# Two spaces of any kind, or one that some readers take for the end of a line or of a column.
_UNWRITABLE_SPACE = re.compile(r"\s{2,}|[\t-\r\x1c-\x1f\x85\u2028\u2029]")


def tree_of(
    sentences: SentenceTranslator, results: Sequence[Result], best: Translation, tokenized: bool
) -> DependencyTree:
    """One tree for a line, from the results of its sentences and its `best` translation."""
    tree = _of_words(sentences, results, best, tokenized)
    words = tuple(_writable(word) or "_" for word in tree.words)
    tree = replace(tree, words=words, lemmas=tuple(_writable(x) or "_" for x in tree.lemmas))
    if not words:
        return replace(tree, comments=("# text =",))
    text = _writable(best.text)
    tokens = tokens_in(text, words, None if tokenized else sentences.text.writer.detokeniser)
    return parse_tokens(tokens, text_of(tokens), lambda _: tree)


def trees_to_draw(
    sentences: SentenceTranslator, results: Sequence[Result], best: Translation, tokenized: bool
) -> tuple[Sentence | None, DependencyTree | None]:
    """The trees of a line's two sides where there are any, each over just that side's words."""
    given = [result.given.sentence if result.given else None for result in results]
    parsed = [tree for tree in given if isinstance(tree, DependencyTree)]
    source = given[0] if len(given) == 1 else _joined(parsed) if parsed == given else None
    if isinstance(source, PlainSentence) or sentences.system.input_trees == "unused":
        source = None
    if not (sentences.system.gives_trees and best.words and all(given)):
        return source, None
    # The first has tags as words, and the second lacks a final mark that was put back.
    targets = (make(sentences, results, best, tokenized) for make in (tree_of, _of_words))
    return source, next((tree for tree in targets if len(tree.words) == len(best.words)), None)


def _of_words(
    sentences: SentenceTranslator, results: Sequence[Result], best: Translation, tokenized: bool
) -> DependencyTree:
    tree = _joined([_of_sentence(sentences, result, tokenized) for result in results])
    if len(results) > 1 and sentences.recall([result.source for result in results], tokenized):
        return _as_written(sentences.system.recalled_tree(best.words, tree), best.words)
    return tree


def with_number(translation: Translation, number: int) -> Translation:
    """A translation whose tree, if it has one, has this number as its id."""
    if not (tree := translation.tree):
        return translation
    comments = f"# sent_id = {number}", *tree.comments
    return replace(translation, tree=replace(tree, comments=comments))


def _of_sentence(sentences: SentenceTranslator, result: Result, tokenized: bool) -> DependencyTree:
    """Of the words that the system chose, and so without a final mark that was only put back."""
    long = (decoded for _, decoded in sentences.decode_parts(result.source))
    parts = [result.decoded] if result.decoded else long
    tree = _joined(decoded.tree() for decoded in parts if decoded.tree)
    if result.decoded and (match := sentences.recall([result.source], tokenized)):
        return _as_written(sentences.system.recalled_tree(match.words, tree), match.words)
    return _as_written(tree, result.ranked[0].words[: len(tree.words)])


def _joined(trees: Iterable[DependencyTree]) -> DependencyTree:
    """The root of each later tree hangs from that of the first."""
    parts = list(trees)
    heads: list[int] = []
    relations: list[str] = []
    for tree in parts:
        start, root = len(heads), heads.index(-1) if heads else -1
        for head, relation, tag in zip(tree.heads, tree.relations, tree.upos, strict=True):
            heads.append(head + start if head >= 0 else root)
            is_later_root = head < 0 <= root
            relations.append(
                ("punct" if tag == "PUNCT" else "parataxis") if is_later_root else relation
            )
    words, lemmas, upos, xpos, features = (
        tuple(chain.from_iterable(getattr(tree, column) for tree in parts))
        for column in ("words", "lemmas", "upos", "xpos", "features")
    )
    blank = ("_",) * len(words)
    return DependencyTree(
        words, lemmas, upos, xpos, features, tuple(heads), tuple(relations), blank, blank
    )


def _as_written(tree: DependencyTree, words: tuple[str, ...]) -> DependencyTree:
    """The tree with its words as they were cased and respelled."""
    lemmas = map(_lemma, tree.lemmas, tree.upos, tree.words, words)
    return replace(tree, words=words, lemmas=tuple(lemmas))


def _lemma(lemma: str, tag: str, folded: str, written: str) -> str:
    """A model has its lemmas in lower case. That of a name takes the capitals of its form."""
    if lemma == folded and kind_of(written):
        return written
    return with_capitals_of(written, lemma) if tag == "PROPN" else lemma


def _writable(text: str) -> str:
    return unicodedata.normalize("NFC", _UNWRITABLE_SPACE.sub(" ", text).strip())
