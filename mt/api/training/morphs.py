"""Gives a corpus morphs in place of the rare words of its source."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.config.schema import Config
from mt.corpus.parallel import ParallelCorpus
from mt.morphology.segmentation import Segmentation
from mt.text.case import lower_in_place
from mt.trees.vocabulary import Vocabulary


class Segmented(NamedTuple):
    """A corpus as the system is to learn from it."""

    corpus: ParallelCorpus
    #: None if the words stay whole.
    segmentation: Segmentation | None = None
    #: For each token of the source, the position of its word.
    owners: Array | None = None

    def links_of_words(self, links: Ragged) -> Ragged:
        """Links of this corpus, each from the whole word in place of its morph."""
        if self.owners is None:
            return links
        tokens, _ = self.corpus.bitext.linked_tokens(links)
        return links.with_values(np.column_stack([self.owners[tokens], links.values[:, 1]]))


def learn_segmentation(corpus: ParallelCorpus, config: Config) -> Segmentation | None:
    """None for a source whose words are counted by its trees or by links.

    None too unless it has more distinct words than the target. Otherwise its endings are better
    left on their stems, where they tell which ending the target wants.
    """
    source, has_links = corpus.source, corpus.word_links is not None or config.words.reads_links
    is_wanted = config.reads("unknown_words") and config.unknown_words.morphs
    if not is_wanted or has_links or len(source.dependencies.heads.values):
        return None
    if len(source.vocabulary) <= len(corpus.target.vocabulary):
        return None
    words: Counter[str] = Counter()
    counts = np.bincount(source.spelled_words.values, minlength=len(source.spellings))
    for spelling, count in zip(source.spellings.strings, counts.tolist(), strict=True):
        words[lower_in_place(spelling)] += count
    # A word that the target has too is a name.
    found = Segmentation.learn(words, set(map(lower_in_place, corpus.target.vocabulary.strings)))
    return found if len(found.cut) else None


def segmented(
    corpus: ParallelCorpus, segmentation: Segmentation | None, config: Config
) -> Segmented:
    """The corpus with its source words cut."""
    if segmentation is None:
        return Segmented(corpus)
    source, spellings, vocabulary = corpus.source, Vocabulary(), Vocabulary()
    of_spellings = (spellings.add(segmentation.morphs(word)) for word in source.spellings.strings)
    tokens = source.spelled_words
    morphs = Ragged.from_rows(of_spellings).take(tokens.values)
    spelled = Ragged(morphs.offsets[tokens.offsets], morphs.values)
    folded = map(str.lower, spellings.strings) if config.lowercase else spellings.strings
    words = spelled.with_values(np.array(vocabulary.add(folded), np.int32)[spelled.values])
    source = replace(
        source, vocabulary=vocabulary, words=words, spellings=spellings, spelled_words=spelled
    )
    owners = morphs.row_of_values() - tokens.offsets[spelled.row_of_values()]
    return Segmented(replace(corpus, source=source), segmentation, owners.astype(np.int32))
