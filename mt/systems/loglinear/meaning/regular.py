"""Finds the links that the aligner misses time and again, by the company that words keep.

Each list has, for each side, a mask over its tokens.
"""

from collections import defaultdict
from collections.abc import Container, Iterator

import numpy as np

from mt.arrays.counting import best_first, take_or_zero
from mt.arrays.ragged import pack_pairs, unpack_pairs
from mt.arrays.types import Array, BoolArray
from mt.systems.loglinear.meaning.token_links import SIDES, TokenLinks
from mt.trees.vocabulary import Vocabulary

# Two words must meet so often for a link to be moved or added to a linked word.
_LEAST_MEETINGS = 3
# For a link to move: the meetings' share of the unlinked word's tokens, and Dice's coefficient.
_LEAST_SHARE_TO_MOVE, _LEAST_DICE = 0.4, 0.2
# The share of a word's tokens that another word must go with, to be part of its translation.
_LEAST_SHARE_AS_PART = 0.7
# A compound is searched for the first letters of a word's commonest partners.
_USUAL_PARTNERS, _SHORTEST_PART, _STEM_LETTERS = 3, 3, 5
# Each of the two known words that make a compound has so many letters.
_SHORTEST_WORD = 4
# The share of a compound's tokens that have several partners, or one with an orphan beside it.
_LEAST_SHARE_AS_COMPOUND = 0.5
# Two unlinked words are linked if one has this share of its tokens in the company of the other.
_LEAST_SHARE_AS_ORPHAN = 0.2


def move_shared_links(links: TokenLinks, words: list[BoolArray]) -> None:
    """Move a word that shares its partner to an unlinked word that it regularly meets.

    The aligner shuns long jumps. In "show me ..." and Turkish "bana ... göster" it gives "bana" to
    both words, and "göster" would pass for a word that a translation can do without.
    """
    for side in SIDES:
        other = 1 - side
        own, theirs = links.ends[side], links.ends[other]
        is_only_link = np.bincount(own)[own] == 1
        is_spare = words[other] & links.has_link(other) & ~links.has_link(other, is_only_link)
        tokens, partners = links.meetings(side, words[side] & ~links.has_link(side), is_spare)
        keys, places = np.unique(links.word_pairs(side, tokens, partners), return_inverse=True)
        counts, (first, second) = np.bincount(places), unpack_pairs(keys)
        totals = links.word_counts(side)[first]
        dice = 2 * counts / (totals + links.word_counts(other)[second])
        is_regular = counts >= np.maximum(_LEAST_MEETINGS, _LEAST_SHARE_TO_MOVE * totals)
        found = np.flatnonzero((is_regular & (dice >= _LEAST_DICE))[places])
        for each in tokens, partners:
            found = found[best_first(dice[places[found]], each[found], limit=1)]
        # If all that share a partner would leave it, they stay linked to it as well.
        is_left = np.isin(theirs, partners[found])
        links.keep(~(is_left & links.has_link(side, ~is_left)[own]))
        links.add(side, tokens[found], partners[found])


def join_parts(
    links: TokenLinks,
    parts: list[BoolArray],
    partners: list[BoolArray],
    least_meetings: int = _LEAST_MEETINGS,
) -> None:
    """Give an unlinked word its neighbour's partner, if that partner nearly always comes with it.

    So "tank" joins "top" as the source of "débardeur", which then translates neither word alone.
    """
    for side in SIDES:
        other = 1 - side
        tokens, theirs = _beside_links(links, side, parts[side] & ~links.has_link(side))
        keys, places = np.unique(links.word_pairs(side, tokens, theirs), return_inverse=True)
        counts = np.bincount(places) + links.times_of(side, keys)
        shares = counts / links.word_counts(other)[unpack_pairs(keys)[1]]
        is_part = (counts >= least_meetings) & (shares >= _LEAST_SHARE_AS_PART)
        found = np.flatnonzero(is_part[places] & partners[other][theirs])
        found = found[best_first(shares[places[found]], tokens[found], limit=1)]
        links.add(side, tokens[found], theirs[found])


def join_compounds(links: TokenLinks, spellings: list[list[str]], content: list[BoolArray]) -> None:
    """Give an unlinked word its neighbour's partner, if its own usual partner is part of that one.

    So "school" joins "primary" as a translation of "Grundschule", though that was seen only once.
    """
    for side in SIDES:
        other = 1 - side
        linked = links.word_pairs(side, links.ends[side], links.ends[other])
        linked, counts = np.unique(linked, return_counts=True)
        best = best_first(counts, unpack_pairs(linked)[0], _USUAL_PARTNERS)
        stems = defaultdict(list)
        for word, partner in _listed(linked[best[counts[best] > 1]]):
            if len(text := spellings[other][partner]) >= _SHORTEST_PART:
                stems[word].append(text[:_STEM_LETTERS])
        tokens, theirs = _beside_links(links, side, content[side] & ~links.has_link(side))
        keys, places = np.unique(links.word_pairs(side, tokens, theirs), return_inverse=True)
        is_part = [
            any(_is_part(stem, spellings[other][partner]) for stem in stems.get(word, ()))
            for word, partner in _listed(keys)
        ]
        found = np.flatnonzero(np.array(is_part, np.bool_)[places] & content[other][theirs])
        found = found[np.unique(tokens[found], return_index=True)[1]]
        links.add(side, tokens[found], theirs[found])


def complete_compounds(
    links: TokenLinks, vocabularies: list[Vocabulary], orphans: list[BoolArray]
) -> None:
    """Give an orphan its neighbour's partner, if that is two known words and has only one link.

    "Staatssicherheit" would otherwise be learned as "state", with "security" left unlinked. One
    that mostly has a single word for its translation, as "Deutschland" does, is left alone.
    """
    for side in SIDES:
        other = 1 - side
        words, vocabulary = links.sides[other].values, vocabularies[other]
        tokens, theirs = _beside_links(links, side, orphans[side] & ~links.has_link(side))
        partners = np.bincount(links.ends[other], minlength=len(words))
        is_wide = partners > 1
        is_wide[theirs] = True
        wide, counts = np.bincount(words[is_wide]), links.word_counts(other)
        shares = wide[words[theirs]] / counts[words[theirs]]
        found = np.flatnonzero((partners[theirs] == 1) & (shares >= _LEAST_SHARE_AS_COMPOUND))
        spelled = (vocabulary[word] for word in words[theirs[found]].tolist())
        found = found[np.array([_is_compound(word, vocabulary) for word in spelled], np.bool_)]
        for each in tokens, theirs:
            found = found[np.unique(each[found], return_index=True)[1]]
        links.add(side, tokens[found], theirs[found])


def _is_compound(word: str, known: Container[str]) -> bool:
    """Whether it is two known words, perhaps with a hyphen or a linking letter between them."""
    return any(
        word[start:] in known and word[:end] in known
        for start in range(_SHORTEST_WORD, len(word) - _SHORTEST_WORD + 1)
        for end in range(max(_SHORTEST_WORD, start - 1), start + 1)
    )


def _listed(keys: Array) -> Iterator[tuple[int, int]]:
    firsts, seconds = unpack_pairs(keys)
    return zip(firsts.tolist(), seconds.tolist(), strict=True)


def _is_part(stem: str, word: str) -> bool:
    return stem in word and len(word) >= len(stem) + _SHORTEST_PART


def _beside_links(links: TokenLinks, side: int, wanted: BoolArray) -> tuple[Array, Array]:
    """Each marked token with each partner of its two neighbours."""
    own, theirs, pairs = links.ends[side], links.ends[1 - side], links.pairs[side]
    found = []
    for step in -1, 1:
        near = np.flatnonzero(take_or_zero(wanted, own + step))
        near = near[pairs[own[near] + step] == pairs[own[near]]]
        found.append(pack_pairs(own[near] + step, theirs[near]))
    return unpack_pairs(np.union1d(*found))


def link_orphans(links: TokenLinks, content: list[BoolArray], unlinked: list[BoolArray]) -> None:
    """Link the content words that are often linked or unlinked together.

    Each of "print" and "impression" would otherwise pass for a word that needs no translation.
    """
    unlinked = [content[side] & unlinked[side] for side in SIDES]
    for side in SIDES:
        tokens, partners = links.meetings(side, unlinked[side], unlinked[1 - side])
        keys = links.word_pairs(side, tokens, partners)
        distinct, counts = np.unique(keys, return_counts=True)
        counts += links.times_of(side, distinct)
        shares = counts / links.word_counts(1 - side)[unpack_pairs(distinct)[1]]
        is_regular = (counts > 1) & (shares >= _LEAST_SHARE_AS_ORPHAN)
        regular, shares = distinct[is_regular], shares[is_regular]
        places = np.searchsorted(regular, keys)
        found = np.flatnonzero(np.append(regular, -1)[places] == keys)
        found = found[best_first(shares[places[found]], tokens[found], limit=1)]
        links.add(side, tokens[found], partners[found])
