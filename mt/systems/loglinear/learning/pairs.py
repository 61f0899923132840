"""Takes new sentence pairs into a trained model, where they count at once."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.arrays.counting import take_or_zero
from mt.arrays.ragged import Ragged, offsets_of, pack_pairs
from mt.arrays.types import Array, Int32Array
from mt.lm.adaptation import adapt
from mt.systems.base import LinkedPair
from mt.systems.loglinear.features import FEATURES
from mt.systems.loglinear.meaning.link_repair import Repaired, count_links, repair_new_pairs
from mt.systems.loglinear.meaning.token_links import SOURCE, TARGET, punctuation
from mt.systems.loglinear.meaning.usage import Experience
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.rules.corpus import RuleCorpus, token_tables
from mt.systems.loglinear.rules.linked import link_corpus
from mt.systems.loglinear.source import source_trees, without_trees
from mt.text.symbols import SYMBOLS, with_symbols
from mt.trees.vocabulary import Vocabulary

Vocabularies = tuple[Vocabulary, Vocabulary]

# A link corrects the model if training gave it to no more than this share of the word's tokens.
_MOST_FOR_CORRECTION = 0.1
# And if this share of the word's tokens in the pairs that are learned together have it.
_LEAST_AGREEMENT = 0.5


def link_pairs(
    model: LogLinearModel, known: Vocabularies, words: WordAlignment
) -> list[LinkedPair]:
    """Align and repair new pairs as training would have, by what it found out about the words."""
    assert model.usage
    assert model.meaning
    source, target = words.corpus.source, words.corpus.target
    numbers = (
        known[0].find(with_symbols(source.vocabulary).strings),
        known[1].find(with_symbols(target.vocabulary).strings),
    )
    usage = model.usage.get()
    words.adapt()
    experience = Experience(
        usage, model.meaning, (model.source_lexicon, model.target_lexicon), numbers
    )
    repaired = repair_new_pairs(source, target, *words.links_and_chances(), experience)

    trees, tags, _ = source_trees(repaired.source)
    known_words = trees.words.with_values(numbers[0][trees.words.values])
    own_tags = np.append(np.int32(0), model.tags.find(tags.strings) + 1)
    trees = replace(trees, tags=own_tags[trees.tags])
    if model.source_classes is not None:
        trees = replace(model.source_classes.trees(known_words), words=trees.words)
    elif not len(model.tags):
        trees = without_trees(trees.words)
    counts = count_links(repaired).plus(usage.links, *numbers)
    linked = link_corpus(trees, repaired.target.words, repaired.links, counts, repaired.permissions)
    # The features know words by the model's numbers. New target words share the next free one.
    targets = np.where(numbers[1] < 0, np.int32(len(known[1])), numbers[1])
    annotated = replace(
        linked,
        source=replace(trees, words=known_words),
        linked_words=linked.linked_words.with_values(targets[linked.linked_words.values]),
    )
    for feature in model.features.values():
        annotated = feature.annotate_corpus(annotated)
    # The word-choice classifier has not seen these pairs, and is no judge of what it does not list.
    choices = np.where(annotated.choices > 0, annotated.choices, np.int8(-1))
    source_table, target_table = token_tables(replace(linked, choices=choices))
    taught = (_taught_positions(repaired, experience) + 1).astype(source_table.dtype)
    tables = np.column_stack([source_table, taught]), target_table

    sides = repaired.source, repaired.target
    spelled = [[[side.vocabulary[word] for word in row] for row in side.words] for side in sides]
    rows = [side.words.with_values(table) for side, table in zip(sides, tables, strict=True)]
    return list(map(LinkedPair, *spelled, *rows))


def _taught_positions(repaired: Repaired, experience: Experience) -> Int32Array:
    """For each source token, the position of a translation that training seldom gave it, or -1."""
    source, target, main = repaired.source.words, repaired.target, repaired.permissions.main_links
    words = _words_at(target.words, source, main)
    is_symbol = np.array([word in SYMBOLS for word in target.vocabulary.strings], np.bool_)
    is_content = ~(experience.kinds(TARGET).optional | punctuation(target) | is_symbol)
    times = experience.times_linked(source.values, np.maximum(words, 0))
    totals = take_or_zero(experience.usage.links.source.totals, experience.numbers[SOURCE])
    # A word that translates several together must not be asked of each.
    _, places, counts = np.unique(
        pack_pairs(source.row_of_values(), main + 1), return_inverse=True, return_counts=True
    )
    is_taught = take_or_zero(is_content, words) & (counts[places] == 1)
    is_taught &= times <= _MOST_FOR_CORRECTION * totals[source.values]
    is_taught &= _shares(source.values, words) >= _LEAST_AGREEMENT
    return np.where(is_taught, main, -1)


def _shares(words: Int32Array, translations: Int32Array) -> Array:
    """For each token, the share of its word's tokens that have the same translation."""
    _, places, counts = np.unique(
        pack_pairs(words, translations + 1), return_inverse=True, return_counts=True
    )
    return counts[places] / np.bincount(words)[words]


def _words_at(target: Ragged, source: Ragged, positions: Array) -> Int32Array:
    """The word at a target position, or -1, for each source token."""
    tokens = target.offsets[source.row_of_values()] + positions
    return np.append(target.values, np.int32(-1))[np.where(positions >= 0, tokens, -1)]


def with_pairs(
    model: LogLinearModel, known: Vocabularies, pairs: Sequence[LinkedPair]
) -> tuple[LogLinearModel, Vocabularies]:
    """A model as it was trained and its vocabularies, with the pairs in them."""
    learned, (source_words, target_words) = indexed(pairs, known)
    source, target = learned.source.sentences(), learned.target.sentences()
    positions = np.concatenate([pair.source_table[:, -1] for pair in pairs]).astype(np.int32) - 1
    taught, rules = _words_at(target, source, positions), replace(model.rules, learned=learned)
    made = {name: kind.of_corrections(source, taught) for name, kind in FEATURES.items()}
    features = model.features | {name: feature for name, feature in made.items() if feature}
    language_model = adapt(model.language_model, [pair.target_words for pair in pairs])
    wider = replace(model, rules=rules, language_model=language_model, features=features)
    return wider, (source_words, target_words)


def indexed(pairs: Sequence[LinkedPair], known: Vocabularies) -> tuple[RuleCorpus, Vocabularies]:
    """Learned pairs as a corpus, and the vocabularies with their new words."""
    sources, targets, source_tables, target_tables = zip(*pairs, strict=True)
    source_words, source = _numbered(sources, known[0])
    target_words, target = _numbered(targets, known[1])
    # The last column is that of `_taught_positions`, raised by one like the others.
    source_table = np.ascontiguousarray(np.concatenate(source_tables)[:, :-1])
    corpus = RuleCorpus.of(source, target, (source_table, np.concatenate(target_tables)))
    return corpus, (source_words, target_words)


def _numbered(sentences: Sequence[Sequence[str]], known: Vocabulary) -> tuple[Vocabulary, Ragged]:
    words = known.extended(())
    numbers = np.array(words.add(chain.from_iterable(sentences)), np.int32)
    return words, Ragged(offsets_of(list(map(len, sentences))), numbers)
