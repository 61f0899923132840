"""Tells whether a source word is a form of a glossary's, by what the corpus shows of endings.

"files" is a form of "file" since words with and without an s mostly have translations that are
forms of one word too. With "er", as in "printer", they mostly do not.
"""

from functools import cached_property

from mt.arrays.stored import Deferred
from mt.morphology.affixes import JOINT
from mt.morphology.spelling import ending_change
from mt.systems.loglinear.known_words import KnownWords
from mt.systems.loglinear.meaning.usage import Usage
from mt.text.characters import strip_accents

# A change of ending inflects if so many pairs of words show it, and this share of those with it.
_LEAST_PAIRS, _LEAST_SHARE = 3, 0.4
_MOST_PAIRS_TRIED = 300
# A word that has so many links is known well enough to speak for itself.
_LEAST_LINKS = 3
_TRANSLATIONS_COMPARED = 2
# A corpus with fewer words than this may show no ending at all.
_FEW_WORDS = 1000


class TermMatcher:
    """Without `usage`, which has the links, it goes by spelling alone."""

    def __init__(self, known: KnownWords, usage: Deferred[Usage] | None) -> None:
        self._source_words, self._target_words, self._usage = known.source, known.target, usage
        self._target_lexicon = known.target_lexicon
        self._inflecting: dict[tuple[str, str], bool] = {}

    def is_form_of(self, term_word: str, word: str) -> bool:
        """Whether a word has another ending than the term's word, and no other meaning."""
        change = ending_change(term_word, word)
        # A term is in its plainest form, so the start of it is another word, as "print" is.
        if not change or not change[1]:
            return False
        term, own = (self._source_words.number(each) for each in (term_word, word))
        is_known = self._links_of(term) and self._links_of(own) >= _LEAST_LINKS
        if is_known and not self._agree(term, own):
            return False
        if change not in self._inflecting:
            self._inflecting[change] = self._inflects(*change)
        return self._inflecting[change]

    def _inflects(self, old: str, new: str) -> bool:
        if (suffix := self._source_words.number(JOINT + new)) >= 0:
            return self._adds_no_content(suffix)
        bare = self._by_bare_spelling
        others = ((word.removesuffix(new) + old, word) for word in bare if word.endswith(new))
        pairs = [
            (bare[other], bare[word])
            for other, word in others
            if other in bare and ending_change(other, word) == (old, new)
        ]
        if len(pairs) < _LEAST_PAIRS:
            return len(bare) < _FEW_WORDS and not old and len(new) <= 2
        pairs = pairs[:: 1 + len(pairs) // _MOST_PAIRS_TRIED]
        return sum(self._agree(*pair) for pair in pairs) >= _LEAST_SHARE * len(pairs)

    def _adds_no_content(self, suffix: int) -> bool:
        """Whether an ending that was cut off its words is seldom linked to a content word."""
        if not self._usage:
            return True
        counts, is_function = self._linked_counts(suffix), self._target_lexicon.function_words
        content = sum(count for target, count in counts.items() if not is_function[target])
        return bool(content < (1 - _LEAST_SHARE) * self._usage.get().links.source.totals[suffix])

    @cached_property
    def _by_bare_spelling(self) -> dict[str, int]:
        return {strip_accents(word): n for n, word in enumerate(self._source_words.strings)}

    def _links_of(self, word: int) -> int:
        return sum(self._linked_counts(word).values())

    def _agree(self, term: int, word: int) -> bool:
        """Whether a known word's usual translation is a form of one that the term has."""
        if not self._usage:
            return True
        usual, others = self._translations(word)[:1], self._translations(term)
        return any(ending_change(one, other) for one in usual for other in others)

    def _translations(self, word: int) -> list[str]:
        counts = self._linked_counts(word)
        commonest = sorted(counts, key=lambda target: -counts[target])[:_TRANSLATIONS_COMPARED]
        texts = [self._target_words[target] for target in commonest]
        # An article that is linked to both would say nothing.
        return [text for text in texts if len(text) > 2] or texts

    def _linked_counts(self, word: int) -> dict[int, int]:
        if not self._usage or not 0 <= word < len((links := self._usage.get().links).pairs):
            return {}
        counts = links.pairs.with_values(links.counts)[word]
        return dict(zip(links.pairs[word].tolist(), counts.tolist(), strict=True))
