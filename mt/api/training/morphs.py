"""Gives a corpus morphs in place of its rare words: on the side that has more distinct words."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.align.words.settings import HmmSettings, WordAlignmentSettings
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.config.schema import Config
from mt.corpus.parallel import ParallelCorpus
from mt.morphology.affixes import is_affix, is_letters
from mt.morphology.loose_affixes import LooseAffixes
from mt.morphology.segmentation import Segmentation
from mt.store.model import SharedParts
from mt.text.case import lower_in_place
from mt.text.processing import TextParts
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

# Loose affixes gain only where the target has so many distinct words for each of the source's, and
# this share of its tokens are words that occur once.
_LEAST_FORMS_PER_WORD, _LEAST_SHARE_SEEN_ONCE = 1.5, 0.1
# Affixes are judged by the links of about so many source words, from all over the corpus.
_SAMPLE_WORDS = 50_000
_QUICK_ALIGNER = WordAlignmentSettings(hmm=HmmSettings(iterations=2))
# An affix is loose if so many of its tokens, and this share, have a source word to themselves.
_LEAST_LINKS, _LEAST_LINKED_SHARE = 3, 0.4
# Fewer loose affixes than this for each source word do no good.
_LEAST_AFFIXES_PER_WORD = 0.04


class Segmented(NamedTuple):
    """A corpus as the system is to learn from it."""

    corpus: ParallelCorpus
    #: Of the source and of the target. None if the words stay whole.
    segmentation: Segmentation | None
    loose_affixes: LooseAffixes | None
    #: For each side and token, the position of its word. None too if the words stay whole.
    owners: tuple[Array | None, Array | None]

    def links_of_words(self, links: Ragged) -> Ragged:
        """Links of this corpus, each between the whole words in place of their morphs."""
        if not (self.segmentation or self.loose_affixes):
            return links
        tokens = self.corpus.bitext.linked_tokens(links)
        positions = [
            links.values[:, side] if owners is None else owners[tokens[side]]
            for side, owners in enumerate(self.owners)
        ]
        return links.with_values(np.column_stack(positions))

    def shared_parts(self, text: TextParts) -> SharedParts:
        """Of a model of this corpus. `text` was learned from the whole words."""
        source, target = self.corpus.source.vocabulary, self.corpus.target.vocabulary
        if morphs := target.strings[len(text.casing.spellings) :]:
            text = replace(text, casing=text.casing.with_words(morphs, ()))
        return SharedParts(
            source, target, text, segmentation=self.segmentation, loose_affixes=self.loose_affixes
        )


def learn_segmentation(corpus: ParallelCorpus, config: Config) -> Segmentation | None:
    """The source's morphs, or None if its words are to stay whole."""
    is_wanted = config.reads("unknown_words") and config.unknown_words.morphs
    if not is_wanted or _counts_on_words(corpus, config):
        return None
    return _segmentation_of(corpus.source, corpus.target)


def learn_loose_affixes(
    corpus: ParallelCorpus, config: Config, workers: Workers
) -> LooseAffixes | None:
    """None if too few of the target's affixes translate a word, or its words must stay whole."""
    is_wanted = config.reads("inflection") and config.inflection.loose_affixes
    if not is_wanted or config.lm.arpa or _counts_on_words(corpus, config):
        return None
    source, target = corpus.source, corpus.target
    has_many_forms = len(target.vocabulary) >= _LEAST_FORMS_PER_WORD * len(source.vocabulary)
    is_sparse = np.sum(target.word_counts() == 1) >= _LEAST_SHARE_SEEN_ONCE * len(
        target.words.values
    )
    if not (has_many_forms and is_sparse and (segmentation := _segmentation_of(target, source))):
        return None
    step = 1 + len(source.words.values) // _SAMPLE_WORDS
    sample = corpus.only(np.arange(len(source)) % step == 0)
    morphs, _ = _cut(
        sample.target,
        lambda w: segmentation.morphs(w) if is_letters(w) else [w],
        Vocabulary(),
        True,
    )
    sample = replace(sample, target=morphs)
    links = WordAlignment(sample, _QUICK_ALIGNER, workers).links()
    sources, targets = sample.bitext.linked_tokens(links)
    is_of_stem = ~morphs.tokens_that(is_affix)[targets]
    linked = morphs.word_counts(np.unique(targets[~np.isin(sources, sources[is_of_stem])]))
    counts = morphs.word_counts()
    loose = np.flatnonzero(linked >= np.maximum(_LEAST_LINKS, _LEAST_LINKED_SHARE * counts))
    if counts[loose].sum() < _LEAST_AFFIXES_PER_WORD * len(sample.source.words.values):
        return None
    return LooseAffixes(segmentation, Vocabulary(morphs.vocabulary[n] for n in loose.tolist()))


def _counts_on_words(corpus: ParallelCorpus, config: Config) -> bool:
    """Whether the user has given links, whose positions are those of whole words."""
    words = config.words
    return bool(
        corpus.word_links is not None or words.reads_links or words.gold or words.multi.gold
    )


def _segmentation_of(side: Corpus, other: Corpus) -> Segmentation | None:
    """None for a side with trees, and for one with no more distinct words than the other.

    The endings of such a source are better left on their stems, where they tell which ending the
    target wants.
    """
    if len(side.dependencies.heads.values) or len(side.vocabulary) <= len(other.vocabulary):
        return None
    words: Counter[str] = Counter()
    counts = np.bincount(side.spelled_words.values, minlength=len(side.spellings))
    for spelling, count in zip(side.spellings.strings, counts.tolist(), strict=True):
        words[lower_in_place(spelling)] += count
    # A word that the other side has too is a name.
    found = Segmentation.learn(words, set(map(lower_in_place, other.vocabulary.strings)))
    return found if len(found.cut) else None


def segmented(
    corpus: ParallelCorpus,
    segmentation: Segmentation | None,
    loose_affixes: LooseAffixes | None,
    config: Config,
) -> Segmented:
    """The corpus with its words cut.

    The target's vocabulary keeps its whole words too, since a translation's morphs may spell one.
    """
    sources = targets = None
    if segmentation:
        source, sources = _cut(corpus.source, segmentation.morphs, Vocabulary(), config.lowercase)
        corpus = replace(corpus, source=source)
    if loose_affixes:
        (target, targets), *texts = (
            _cut(side, loose_affixes.morphs, side.vocabulary, config.lowercase)
            for side in (corpus.target, *corpus.target_texts)
        )
        corpus = replace(corpus, target=target, target_texts=tuple(text for text, _ in texts))
    return Segmented(corpus, segmentation, loose_affixes, (sources, targets))


def _cut(
    side: Corpus,
    morphs_of: Callable[[str], Sequence[str]],
    first_words: Vocabulary,
    lowercase: bool,
) -> tuple[Corpus, Array]:
    """A side in morphs, numbered after the `first_words`; and the position of each one's word."""
    spellings, vocabulary, tokens = Vocabulary(), first_words.extended(()), side.spelled_words
    of_spellings = (spellings.add(morphs_of(word)) for word in side.spellings.strings)
    morphs = Ragged.from_rows(of_spellings).take(tokens.values)
    spelled = Ragged(morphs.offsets[tokens.offsets], morphs.values)
    folded = map(str.lower, spellings.strings) if lowercase else spellings.strings
    words = spelled.with_values(np.array(vocabulary.add(folded), np.int32)[spelled.values])
    owners = morphs.row_of_values() - tokens.offsets[spelled.row_of_values()]
    cut = replace(
        side, vocabulary=vocabulary, words=words, spellings=spellings, spelled_words=spelled
    )
    return cut, owners.astype(np.int32)
