"""Gives lower-cased output the capitals that the training text uses."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.stored import Stored
from mt.text.characters import SENTENCE_ENDS, is_punctuation
from mt.trees.corpus import Corpus
from mt.trees.sentence import DependencyTree, Sentence

_TURKISH_LOWER = str.maketrans("İI", "iı")


def lower_in_place(text: str) -> str:
    """Lower case of the same length: `str.lower` makes two characters of İ."""
    return text.replace("İ", "i").lower()


def with_case_of(model: str, word: str) -> str:
    """The word, with a capital if `model` starts with one."""
    return word[:1].title() + word[1:] if model[:1].isupper() else word


def case_variants(word: str) -> Iterator[str]:
    """What `str.lower` may have made of this word in other cases, given Turkish İ/i and I/ı."""
    yield word.lower()
    turkish = word.translate(_TURKISH_LOWER).lower()
    yield turkish
    yield lower_in_place(word)
    if turkish[:1] in ("i", "ı"):
        yield ("İ" if turkish[0] == "i" else "I").lower() + turkish[1:]


@dataclass(frozen=True)
class Casing:
    """A truecaser: the usual spelling of each target word, and the capitals of a sentence."""

    #: For each word of the vocabulary, its commonest spelling away from the start of a sentence.
    spellings: Annotated[list[str], Stored("spellings")]
    capitalise_sentences: Annotated[bool, Stored("capitalise_sentences")]
    #: Whether the capital of i is İ, as in Turkish.
    dotted_i: Annotated[bool, Stored("dotted_i")] = False
    #: Whether the training text is all in lower case, so that capitals must come from elsewhere.
    uncased: Annotated[bool, Stored("uncased")] = False
    #: Better spellings for running text, which need not lower-case back to the vocabulary's.
    readable: Annotated[dict[str, str], Stored("readable")] = field(default_factory=dict)

    def tokenized(self, words: Sequence[str]) -> list[str]:
        """Case for tokenised output: a capital only where `str.lower` undoes it, for scorers."""
        cased = list(words)
        if self.capitalise_sentences and cased:
            capital = self._capitalised(cased[0])
            if capital.lower() == cased[0].lower():
                cased[0] = capital
        return cased

    def running(self, words: Sequence[str], source: Sequence[str]) -> list[str]:
        """Case for running text. After a lower-cased treebank, it has capitals if `source` does."""
        if self.uncased and all(word == word.lower() for word in source):
            return list(words)
        names = {w.lower(): w for w in source[1:] if self.uncased and w[1:] and w != w.lower()}
        cased = [names.get(word) or self.readable.get(word, word) for word in words]
        starts = capitalise = self.capitalise_sentences or self.uncased
        for place, word in enumerate(cased):
            if not is_punctuation(word):
                cased[place] = self._capitalised(word) if starts else word
                starts = False
            elif word in SENTENCE_ENDS and word != "…":
                starts = capitalise
        return cased

    def _capitalised(self, word: str) -> str:
        if word[1:2].isupper():  # iPhone
            return word
        return ("İ" if self.dotted_i and word[:1] == "i" else word[:1].title()) + word[1:]


def learn_casing(corpus: Corpus, sample: Iterable[Sentence] = ()) -> Casing:
    """Learn case from a corpus. The lemmas in `sample` give a lower-cased one's names capitals."""
    tokens = corpus.spelled_words
    firsts = tokens.offsets[:-1][tokens.lengths > 0]
    weights = np.ones(len(tokens.values))
    weights[firsts] = 1 / (1 + len(firsts))  # these decide only for words seen nowhere else
    word_of_spelling = np.zeros(len(corpus.spellings), np.int32)
    word_of_spelling[tokens.values] = corpus.words.values
    counts = np.bincount(tokens.values, weights)
    commonest = best_first(counts, word_of_spelling, limit=1)
    spellings = [corpus.spellings[spelling] for spelling in commonest]
    capitals = sum(corpus.spellings[spelling][:1].isupper() for spelling in tokens.values[firsts])
    dotted_i = 50 * sum("ı" in word or "İ" in word for word in spellings) > len(spellings)
    uncased = all(word == word.lower() for word in corpus.spellings.strings)
    readable = _names_from_lemmas(sample) if uncased else {}
    if dotted_i:
        # "İlk" and "ilk" are two words of the vocabulary, and the first is seen only at the start.
        for word, spelling in zip(spellings, commonest, strict=True):
            lowered = word.translate(_TURKISH_LOWER).lower()
            if word[0] in "İI" and counts[spelling] < 1 and lowered in corpus.spellings:
                readable[word] = lowered
    return Casing(spellings, 2 * capitals > len(firsts), dotted_i, uncased, readable)


def _names_from_lemmas(sample: Iterable[Sentence]) -> dict[str, str]:
    trees = (tree for tree in sample if isinstance(tree, DependencyTree))
    pairs = Counter(pair for tree in trees for pair in zip(tree.words, tree.lemmas, strict=True))
    return {
        word: lemma
        for (word, lemma), count in pairs.items()
        if lemma.lower() == word and count > pairs[word, word]
    }
