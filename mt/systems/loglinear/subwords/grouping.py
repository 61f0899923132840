"""Groups the words of the target language that are forms of one another."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mt.arrays.counting import best_first
from mt.morphology.segmentation import SHORTEST_STEM, stem_lengths
from mt.morphology.spelling import shared_length
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.text.writing.case_learning import Capitals
from mt.trees.corpus import Corpus

# Words count as having one meaning if their usual translations start with so many same letters.
_MEANING_LETTERS = 4
# Two stems with one translation are one if their commonest words differ in no more last letters.
_MOST_DIFFERENT = 4
_MOST_IN_GROUP = 32


class TargetWord(NamedTuple):
    """What is known about a word before it is cut."""

    text: str
    frequency: int
    #: The source word that it is most often linked to, or "".
    translation: str
    #: Not 0 if it can stand for a negation. Only words of one polarity share a stem.
    polarity: int
    #: A name shares none with a common word, or another ending would turn it into that word.
    is_name: bool


class Group(NamedTuple):
    """The words that start with one stem, from the commonest, and their endings."""

    stem: str
    words: list[int]
    endings: list[str]
    #: Whether further forms may be made for it.
    may_grow: bool


def group_by_stem(words: Sequence[TargetWord]) -> list[Group]:
    """From the group with the commonest word. A word that cannot be cut is a group by itself."""
    cut = [n for n, word in enumerate(words) if _has_stem(word)]
    meanings = [words[n].translation[:_MEANING_LETTERS] or n for n in cut]
    lengths = dict(zip(cut, stem_lengths([words[n].text for n in cut], meanings), strict=True))
    members: defaultdict[tuple[str, int, bool], list[int]] = defaultdict(list)
    for n in sorted(range(len(words)), key=lambda n: -words[n].frequency):
        key = words[n].text[: lengths.get(n)], words[n].polarity, words[n].is_name
        if n not in lengths or len(members[key]) == _MOST_IN_GROUP:
            key = words[n].text, ~n, False
        members[key].append(n)
    return [
        Group(stem, own, [words[n].text[len(stem) :] for n in own], polarity == 0)
        for (stem, polarity, _), own in members.items()
    ]


def join_groups(
    groups: Sequence[Group], words: Sequence[TargetWord], most: int
) -> list[list[Group]]:
    """Join the groups that are alike and translate the same word, as "ruka" and "ruce" may.

    Gives the families from the commonest. None has more than `most` words.
    """
    families: list[list[Group]] = []
    by_meaning: defaultdict[tuple[str, str, int], list[list[Group]]] = defaultdict(list)
    for group in groups:
        first = words[group.words[0]]
        keys = dict.fromkeys(
            (words[n].translation, group.stem[:SHORTEST_STEM], first.polarity)
            for n in group.words
            if words[n].translation and _has_stem(first)
        )
        fitting = (
            family
            for key in keys
            for family in by_meaning[key]
            if _are_alike(first.text, words[family[0].words[0]].text)
            and sum(len(each.words) for each in (*family, group)) <= most
        )
        if (family := next(fitting, None)) is None:
            families.append(family := [])
        family.append(group)
        for key in keys:
            by_meaning[key].append(family)
    return sorted(
        families,
        key=lambda family: -sum(words[n].frequency for group in family for n in group.words),
    )


def _has_stem(word: TargetWord) -> bool:
    return word.frequency > 0 and len(word.text) >= SHORTEST_STEM and word.text[0].isalpha()


def _are_alike(one: str, other: str) -> bool:
    return max(len(one), len(other)) - shared_length(one, other) <= _MOST_DIFFERENT


def target_words(
    sides: tuple[Corpus, Corpus], links: LinkCounts, meaning: Meaning, capitals: Capitals
) -> list[TargetWord]:
    """All the words of the target vocabulary, whose `capitals` these are."""
    source, target = sides
    usual = best_first(links.counts, links.pairs.values, limit=1)
    sources = (source.vocabulary[word] for word in links.pairs.row_of_values()[usual].tolist())
    translations = dict(zip(links.pairs.values[usual].tolist(), sources, strict=True))
    polarities = np.zeros(len(target.vocabulary), np.int64)
    for negation in meaning.negations:
        polarities = 3 * polarities + negation.carriers + negation.target
    names = capitals.words if capitals.are_names else set()
    columns = target.vocabulary.strings, target.word_counts().tolist(), polarities.tolist()
    return [
        TargetWord(text, count, translations.get(number, ""), polarity, text.lower() in names)
        for number, (text, count, polarity) in enumerate(zip(*columns, strict=True))
    ]
