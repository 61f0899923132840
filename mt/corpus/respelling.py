"""Brings the target side of a corpus into the spelling that the dev set has."""

import logging
from collections.abc import Container, Iterable, Sequence
from dataclasses import replace

import numpy as np

from mt.corpus.orthography import Replacement, learn_replacements, respelled
from mt.corpus.parallel import ParallelCorpus
from mt.text.case import with_case_of
from mt.text.protected import kind_of
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

log = logging.getLogger(__name__)


def with_spelling_of(
    dev_source: Iterable[str], dev_target: Iterable[str], corpus: ParallelCorpus
) -> ParallelCorpus:
    """Given the words of a dev set. Names and loans, which the source has too, stay as they are."""
    shared = {word.lower() for word in (*corpus.source.vocabulary.strings, *dev_source)}

    def native(words: Iterable[str]) -> set[str]:
        return {word.lower() for word in words if _is_native(word, shared)}

    replacements = learn_replacements(native(corpus.target.vocabulary.strings), native(dev_target))
    if not replacements:
        return corpus
    log.info(
        "The target is respelled as the dev set is: %s. dev_spelling=false would leave it alone.",
        ", ".join(f"{old} → {new or 'nothing'}" for old, new in replacements),
    )
    target, *texts = (
        _respelled_side(side, replacements, shared)
        for side in (corpus.target, *corpus.target_texts)
    )
    return replace(corpus, target=target, target_texts=tuple(texts))


def _is_native(word: str, shared: Container[str]) -> bool:
    return word.lower() not in shared and any(map(str.isalpha, word)) and not kind_of(word)


def _respelled_side(
    side: Corpus, replacements: Sequence[Replacement], shared: Container[str]
) -> Corpus:
    def respell(word: str) -> str:
        new = respelled(word.lower(), replacements)
        if new == word.lower() or not _is_native(word, shared):
            return word
        return new.upper() if word[1:].isupper() else with_case_of(word, new)

    def merged(words: Vocabulary) -> tuple[Vocabulary, np.ndarray]:
        new = Vocabulary()
        return new, np.array(new.add(map(respell, words.strings)), np.int32)

    (vocabulary, words), (spellings, spelled) = merged(side.vocabulary), merged(side.spellings)
    return replace(
        side,
        vocabulary=vocabulary,
        words=side.words.with_values(words[side.words.values]),
        spellings=spellings,
        spelled_words=side.words.with_values(spelled[side.spelled_words.values]),
    )
