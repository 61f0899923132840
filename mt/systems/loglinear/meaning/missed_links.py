"""Links the words that the aligner leaves out time and again, by what the whole corpus shows.

Each list has, for each side, a mask over its tokens.
"""

from collections.abc import Container

import numpy as np

from mt.arrays.counting import best_first, take_or_zero
from mt.arrays.ragged import Ragged, group_offsets, pack_pairs, unpack_pairs
from mt.arrays.types import Array, BoolArray
from mt.morphology.affixes import JOINT, are_affixes
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET, TokenLinks
from mt.trees.vocabulary import Vocabulary

# Each of the two known words that make a compound has so many letters.
_SHORTEST_WORD = 4
# The share of a compound's tokens that have several partners, or one beside an unaligned word.
_LEAST_SHARE_AS_COMPOUND = 0.5
# The share of a word's tokens that another must go with: to translate it where both are unaligned,
# and to be a further part of its translation.
_LEAST_SHARE_AS_PAIR, _LEAST_SHARE_AS_PART = 0.2, 0.7


def link_usual_pairs(links: TokenLinks, unaligned: list[BoolArray]) -> None:
    """Link two marked tokens whose words often go together.

    Each of "print" and "impression" would otherwise pass for a word that needs no translation.
    """
    for side in SIDES:
        cells = map(np.stack, links.cells(side, unaligned[side], unaligned[1 - side]))
        _link_regular(
            links,
            side,
            *np.hstack([np.zeros((2, 0), int), *cells]),
            least_share=_LEAST_SHARE_AS_PAIR,
        )


def complete_phrases(
    links: TokenLinks, unaligned: list[BoolArray], content: list[BoolArray]
) -> None:
    """Give each marked token its neighbour's partner, if that nearly always comes with it.

    So "on" joins "turn" as the source of "allumez". Left alone, it would be translated once more.
    """
    for side in SIDES:
        tokens, theirs = _beside_links(links, side, unaligned[side] & ~links.has_link(side))
        wanted = content[1 - side][theirs]
        _link_regular(links, side, tokens[wanted], theirs[wanted], least_share=_LEAST_SHARE_AS_PART)


def _link_regular(
    links: TokenLinks, side: int, tokens: Array, partners: Array, *, least_share: float
) -> None:
    """Link each token to the proposed partner whose word is most often with its own."""
    words, others = links.sides[side].values, links.sides[1 - side].values
    keys = pack_pairs(words[tokens], others[partners])
    _, places, proposed = np.unique(keys, return_inverse=True, return_counts=True)
    counts = proposed[places] + links.times_between(side, tokens, partners)
    shares = counts / np.bincount(others)[others[partners]]
    found = np.flatnonzero((counts > 1) & (shares >= least_share))
    found = found[best_first(shares[found], tokens[found], limit=1)]
    links.add(side, tokens[found], partners[found])


def complete_compounds(
    links: TokenLinks, vocabularies: list[Vocabulary], unaligned: list[BoolArray]
) -> None:
    """Give each marked token its neighbour's partner, if that is two known words with one link.

    "Staatssicherheit" would otherwise be learned as "state", with "security" left unlinked. One
    that mostly has a single word for its translation, as "Deutschland" does, is left alone.
    """
    for side in SIDES:
        other = 1 - side
        words, vocabulary = links.sides[other].values, vocabularies[other]
        tokens, theirs = _beside_links(links, side, unaligned[side] & ~links.has_link(side))
        partners = np.bincount(links.ends[other], minlength=len(words))
        is_wide = partners > 1
        is_wide[theirs] = True
        wide, counts = np.bincount(words[is_wide]), np.bincount(words)
        shares = wide[words[theirs]] / counts[words[theirs]]
        found = np.flatnonzero((partners[theirs] == 1) & (shares >= _LEAST_SHARE_AS_COMPOUND))
        spelled = (vocabulary[word] for word in words[theirs[found]].tolist())
        found = found[np.array([_is_compound(word, vocabulary) for word in spelled], np.bool_)]
        for each in tokens, theirs:
            found = found[np.unique(each[found], return_index=True)[1]]
        links.add(side, tokens[found], theirs[found])


def bind_to_stems(links: TokenLinks, vocabulary: Vocabulary, wanted: BoolArray) -> None:
    """Give each affix among some marked source tokens the partners of its stem.

    Polish "nie+ standardowy" is "custom", and no rule may learn that of the stem alone.
    """
    words, texts = links.sides[SOURCE].values, vocabulary.strings
    is_stem = ~are_affixes(texts)[words]
    affixes, stems = np.flatnonzero(wanted & ~is_stem), np.flatnonzero(is_stem)
    is_suffix = np.array([texts[word].startswith(JOINT) for word in words[affixes]], np.bool_)
    own = stems[(stems.searchsorted(affixes) - is_suffix).clip(0, len(stems) - 1)]
    partners = Ragged(group_offsets(links.ends[SOURCE], len(words)), links.ends[TARGET]).take(own)
    partners = partners.where(
        np.repeat(links.pairs[SOURCE][own] == links.pairs[SOURCE][affixes], partners.lengths)
    )
    links.add(SOURCE, affixes[partners.row_of_values()], partners.values)


def _is_compound(word: str, known: Container[str]) -> bool:
    """Whether it is two known words, perhaps with a hyphen or a linking letter between them."""
    return any(
        word[start:] in known and word[:end] in known
        for start in range(_SHORTEST_WORD, len(word) - _SHORTEST_WORD + 1)
        for end in range(max(_SHORTEST_WORD, start - 1), start + 1)
    )


def _beside_links(links: TokenLinks, side: int, wanted: BoolArray) -> tuple[Array, Array]:
    """Each marked token with each partner of its two neighbours."""
    own, theirs, pairs = links.ends[side], links.ends[1 - side], links.pairs[side]
    found = []
    for step in -1, 1:
        near = np.flatnonzero(take_or_zero(wanted, own + step))
        near = near[pairs[own[near] + step] == pairs[own[near]]]
        found.append(pack_pairs(own[near] + step, theirs[near]))
    return unpack_pairs(np.union1d(*found))
