"""Fills a lexicon from plain text, with no annotation but what each word is translated by.

A word is cut into a stem and an ending. The words of one stem are a lexeme, and the endings are
its cells. Lexemes are numbered from the commonest.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from mt.morphology.affixes import is_affix
from mt.morphology.cuts import LONGEST_ENDING, Cuts
from mt.morphology.lexicon import Entry, Lexicon
from mt.morphology.spelling import SHORTEST_STEM, ending_change
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

# The most words of a lexeme, and the most forms that are generated for it.
_MOST_WORDS, _MOST_GENERATED = 32, 8
# An ending is likely beside another if so many stems have both, and this share of the other's.
_LEAST_STEMS, _LEAST_SHARE = 3, 0.03
# So many of the commonest words have a tag to themselves. Others go by their last two letters.
_OWN_TAGS = 200


class WordFacts(NamedTuple):
    """What the links of a corpus say about a word."""

    #: The word that it is most often linked to, or "".
    translation: str
    #: Only words that are equal in these share a lexeme. Otherwise another ending could negate a
    #: word, or turn a name into a common word.
    polarity: int = 0
    is_name: bool = False


def lexicon_from_text(
    side: Corpus, facts: Sequence[WordFacts], attested: Container[str] | None
) -> Lexicon:
    """With `attested` None, no form is generated. Otherwise those that it has are preferred."""
    words, counts = side.vocabulary, side.word_counts()
    by_count = np.argsort(-counts, kind="stable").tolist()
    cut = [n for n in by_count if counts[n] and words[n][0].isalpha() and not is_affix(words[n])]
    cut = [n for n in cut if len(words[n]) >= SHORTEST_STEM]
    meanings = [facts[n].translation[: SHORTEST_STEM + 1] or n for n in cut]
    lengths = dict(
        zip(cut, Cuts.fit([words[n] for n in cut], meanings).stem_lengths(), strict=True)
    )
    stems = [text[: lengths.get(n)] for n, text in enumerate(words.strings)]
    endings = [text[len(stem) :] for text, stem in zip(words.strings, stems, strict=True)]
    lexemes = [
        sorted(own, key=lambda n: -counts[n]) for own in _lexemes(by_count, words, stems, facts)
    ]
    lexemes.sort(key=lambda own: -counts[own].sum())
    likely = likely_endings(
        [endings[n] for n in own if stems[n] == stems[own[0]]] for own in lexemes
    )
    cells, tags, own_tags = Vocabulary(), Vocabulary(), {words[n] for n in by_count[:_OWN_TAGS]}

    def entry(stem: str, ending: str) -> Entry:
        text = stem + ending
        return Entry(
            text, *cells.add([ending]), *tags.add([f" {text}" if text in own_tags else text[-2:]])
        )

    rows = [[entry(stems[n], endings[n]) for n in own] for own in lexemes]
    usual = {
        n: (lexeme, each)
        for lexeme, own in enumerate(lexemes)
        for n, each in zip(own, rows[lexeme], strict=True)
    }
    for row, (first, *_) in zip(rows, lexemes, strict=True):
        if attested is not None and first in lengths and not facts[first].polarity:
            stem = stems[first]
            new = [ending for ending in likely[endings[first]] if stem + ending not in words]
            new.sort(key=lambda ending: stem + ending not in attested)
            row += [entry(stem, ending) for ending in new[:_MOST_GENERATED]]
    return Lexicon.of(side, rows, np.zeros(len(cells), np.int32), map(usual.get, range(len(words))))


def _lexemes(
    by_count: list[int], words: Vocabulary, stems: list[str], facts: Sequence[WordFacts]
) -> list[list[int]]:
    """The words of each stem. A stem that alternates, as in "ruka" and "ruče", counts as one."""
    of_stems: dict[Hashable, list[int]] = {}
    for n in by_count:
        own = of_stems.setdefault((stems[n], facts[n].polarity, facts[n].is_name), [])
        (own if len(own) < _MOST_WORDS else of_stems.setdefault(n, [])).append(n)
    lexemes: list[list[int]] = []
    of_meanings: defaultdict[Hashable, list[list[int]]] = defaultdict(list)
    for own in of_stems.values():
        first = words[own[0]]
        keys = dict.fromkeys((facts[n], first[:SHORTEST_STEM]) for n in own if facts[n].translation)
        alike = (
            lexeme
            for key in keys
            for lexeme in of_meanings[key]
            if ending_change(first, words[lexeme[0]], LONGEST_ENDING - 1)
            and len(lexeme) + len(own) <= _MOST_WORDS
        )
        if (lexeme := next(alike, None)) is None:
            lexemes.append(lexeme := [])
        lexeme += own
        for key in keys:
            of_meanings[key].append(lexeme)
    return lexemes


def likely_endings(lexemes: Iterable[Sequence[str]]) -> defaultdict[str, list[str]]:
    """For each ending, those that a lexeme is likeliest to have if it often has that one.

    Each lexeme is given as its endings, from the commonest. Only its first few vouch for the rest.
    """
    together: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for endings in lexemes:
        for ending in endings[:3]:
            together[ending].update(endings)
    likely = defaultdict(list)
    for ending, others in together.items():
        least = max(_LEAST_STEMS, _LEAST_SHARE * others[ending])
        likely[ending] = [other for other, count in others.most_common() if count >= least]
    return likely
