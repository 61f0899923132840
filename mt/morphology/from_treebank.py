"""Fills a lexicon from the lemmas and features of a treebank, and generates likely forms."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from mt.arrays.counting import normalise
from mt.arrays.types import BoolArray, Int32Array
from mt.morphology.analyses import NEGATIVE, Analyses, Features, attribute_of, cell_of, lexeme_of
from mt.morphology.generate import Inflector, Paradigm
from mt.morphology.label_classes import read_label_classes
from mt.morphology.lexicon import Entry, Lexicon, frequent_words
from mt.morphology.tables import TableRow
from mt.text.case import with_case_of
from mt.text.symbols import SYMBOLS
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

# An empty cell is filled if it is expected to have this share of all words. So a large corpus,
# which lacks only rare forms, costs no more than a small one.
_LEAST_SHARE = 2e-6
# A cell that fewer tokens have is taken for a slip of annotation.
_LEAST_TOKENS = 3
#: How many attributes a tag shows, beyond its cell. They are those that most tokens inflect for.
AGREEING = 4


class TagSet:
    """Numbers tags: a cell with the features that words agree in, or a frequent word by itself."""

    def __init__(self, analyses: Analyses) -> None:
        self._analyses, self._values = analyses, Vocabulary([""])
        tokens: Counter[str] = Counter()
        for cell, count in enumerate(np.bincount(analyses.cells, analyses.counts).tolist()):
            tokens.update(dict.fromkeys(map(attribute_of, analyses.cell_features(cell)), count))
        self._attributes = ([name for name, _ in tokens.most_common()] + [""] * AGREEING)[:AGREEING]
        self._numbers = {(-1, *[0] * (2 + AGREEING)): 0}

    def number(self, cell: int, features: Features, own_word: int = -1) -> int:
        """The tag of a form in this cell and with these features."""
        by_attribute = {attribute_of(feature): feature for feature in features}
        values = self._values.add(by_attribute.get(name, "") for name in self._attributes)
        row = (1 + int(n) for n in (self._analyses.parts_of_speech[cell], cell, *values))
        return self._numbers.setdefault((own_word, *row), len(self._numbers))

    def properties(self) -> Int32Array:
        """Each tag's part of speech, cell and agreeing values, from 1. Tag 0 stands for no word."""
        return np.array([key[1:] for key in self._numbers], np.int32)


def content_lexemes(analyses: Analyses) -> BoolArray:
    """For each lexeme, whether it is a content word, and so may be used in any form."""
    classes = read_label_classes()
    closed = classes.function_words | classes.punctuation
    is_open = cache(lambda part_of_speech: classes.of_tag(part_of_speech) not in closed)
    usual = (analyses.distinct[number] for number in analyses.of_lexemes.tolist())
    return np.array([is_open(each.part_of_speech) and each.lemma not in SYMBOLS for each in usual])


def lexicon_from_treebank(
    side: Corpus, analyses: Analyses, tags: TagSet, tables: Sequence[TableRow] | None
) -> Lexicon:
    """With `tables` None, no form is generated. Otherwise generation learns from them too."""
    words, is_frequent = side.vocabulary, frequent_words(side).tolist()
    totals: Counter[tuple[int, int]] = Counter()
    seen: list[Counter[tuple[int, int]]] = [Counter() for _ in analyses.lexeme_names.strings]
    first_tags: dict[tuple[int, int], int] = {}
    columns = analyses.lexemes.tolist(), analyses.cells.tolist(), analyses.counts.tolist()
    for (word, *_, features, _), lexeme, cell, count in zip(
        analyses.distinct, *columns, strict=True
    ):
        seen[lexeme][word, cell] += count
        totals[lexeme, cell] += count
        if (word, cell) not in first_tags:
            first_tags[word, cell] = tags.number(cell, features, word if is_frequent[word] else -1)

    def entry(lexeme: int, word: int, cell: int) -> Entry:
        share = seen[lexeme][word, cell] / totals[lexeme, cell]
        return Entry(words[word], cell, first_tags[word, cell], math.log(share))

    rows = [[entry(lexeme, *key) for key in own] for lexeme, own in enumerate(seen)]
    for lexeme, new in () if tables is None else _generated(words, analyses, tags, tables):
        rows[lexeme].append(new)
    for row in rows:
        texts = Vocabulary(each.text for each in row)
        row.sort(key=lambda each: texts.number(each.text))
    usual = (
        None if n < 0 else (columns[0][n], entry(columns[0][n], word, columns[1][n]))
        for word, n in enumerate(analyses.of_words(len(words)).tolist())
    )
    return Lexicon.of(side, rows, analyses.parts_of_speech, usual)


def _generated(
    words: Vocabulary, analyses: Analyses, tags: TagSet, tables: Sequence[TableRow]
) -> Iterator[tuple[int, Entry]]:
    paradigms = paradigms_of(words, analyses, tables)
    inflector = Inflector(paradigms.values())
    marked_words = {(each.marks, words[each.word]) for each in analyses.distinct}
    for lexeme, cell in _empty_cells(analyses):
        number = analyses.of_lexemes[lexeme]
        usual = analyses.distinct[number]
        # Nothing shows which part of a word negates it, unless a feature marks it.
        if usual.marks == (NEGATIVE,):
            continue
        wanted = marked_cell(analyses.cell_names[cell], usual.lexeme)
        if guess := inflector.inflect(paradigms[usual.lexeme], wanted):
            text = with_case_of(words[usual.word], guess[0])
            if text not in words or (usual.marks, text) in marked_words:
                tag = tags.number(cell, analyses.features_in(number, cell))
                yield lexeme, Entry(text, cell, tag, math.log(guess[1]))


def marked_cell(cell: str, lexeme: str) -> str:
    """A cell with its lexeme's polarity and degree, so that no form of another is borrowed."""
    return "|".join([cell, *lexeme.split("\t")[2:]])


def paradigms_of(
    words: Vocabulary, analyses: Analyses, tables: Sequence[TableRow]
) -> dict[str, Paradigm]:
    """What the corpus and the tables have of each lexeme, by its name."""
    forms: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for each, cell in zip(analyses.distinct, analyses.cells.tolist(), strict=True):
        name = marked_cell(analyses.cell_names[cell], each.lexeme)
        forms[each.lexeme].setdefault(name, words[each.word].lower())
    cells = [set(name.split("|")) for name in analyses.cell_names.strings]

    @cache
    def nearest_cell(part_of_speech: str, features: Features) -> str:
        """A table may leave unmarked values unsaid, such as the active voice."""
        own = cell_of(part_of_speech, features, analyses.inflectional)
        wider = [n for n, cell in enumerate(cells) if cell.issuperset(own.split("|"))]
        return analyses.cell_names[min(wider, key=lambda n: len(cells[n]))] if wider else own

    for lemma, form, part_of_speech, features in tables:
        lexeme = lexeme_of(lemma, part_of_speech, features, is_negative=False)
        forms[lexeme].setdefault(marked_cell(nearest_cell(part_of_speech, features), lexeme), form)
    inherent = {}
    for number in analyses.of_lexemes.tolist():
        each, own = analyses.distinct[number], analyses.cell_features(analyses.cells[number])
        inherent[each.lexeme] = "|".join(f for f in each.features if f not in own)
    return {
        name: Paradigm(name.partition("\t")[0], inherent.get(name, ""), own)
        for name, own in forms.items()
    }


def _empty_cells(analyses: Analyses) -> Iterator[tuple[int, int]]:
    """The lexemes and cells that are most likely to be wanted."""
    tokens, parts = np.bincount(analyses.cells, analyses.counts), analyses.parts_of_speech
    shares = normalise(tokens, parts) * (tokens >= _LEAST_TOKENS)
    counts, least = np.bincount(analyses.lexemes, analyses.counts), _LEAST_SHARE * tokens.sum()
    seen = set(zip(analyses.lexemes.tolist(), analyses.cells.tolist(), strict=True))
    for lexeme in np.flatnonzero(content_lexemes(analyses)).tolist():
        is_own = parts == parts[analyses.cells[analyses.of_lexemes[lexeme]]]
        for cell in np.flatnonzero(is_own & (counts[lexeme] * shares >= least)).tolist():
            if (lexeme, cell) not in seen:
                yield lexeme, cell
