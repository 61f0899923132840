"""Reads a `Treebank` off the target side of a training corpus."""

import re
from collections.abc import Iterator

import numpy as np

from mt.align.projection.universal import RELATIONS, TAGS, UniversalTrees
from mt.arrays.packed import Packed
from mt.arrays.ragged import distinct_rows, group_offsets
from mt.arrays.types import Array
from mt.morphology.analyses import Analyses, attribute_of, split
from mt.morphology.lexicon import Lexicon
from mt.morphology.spelling import shared_length
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.target_syntax.heads import Words, count_heads
from mt.systems.loglinear.target_syntax.treebank import Label, Treebank
from mt.text.symbols import SYMBOLS
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

# Heads are counted among the first so many words.
_MOST_FOR_HEADS = 100_000

_FEATURE = re.compile(
    r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?=[A-Z0-9][A-Za-z0-9]*(,[A-Z0-9][A-Za-z0-9]*)*"
)
_RELATION = re.compile(r"([a-z]+)(:[a-z]+)?")


def count_treebank(
    target: Corpus,
    corpus: LinkedCorpus,
    analyses: Analyses,
    lexicon: Lexicon,
    source_labels: tuple[Vocabulary, Vocabulary],
) -> Treebank:
    """`corpus` has the links and the arcs of `target`. The labels are tags and relations."""
    assert corpus.target_arcs is not None
    trees, relations = target.dependencies, corpus.target_arcs[:, 1]
    tags = UniversalTrees.of(target).tags.values
    forms = _Forms(target, tags, analyses, lexicon)
    names = [""] * (relations.max() + 1)
    for number, token in zip(*np.unique(relations, return_index=True), strict=True):
        names[number] = _universal_relation(target.labels[trees.relations.values[token]])

    rows, tokens = target.words.row_of_values(), np.arange(len(tags))
    heads = _as_tokens(trees.heads.values, target.words.offsets[rows])
    arcs = np.stack([tags, tags[heads], heads < tokens, relations])[:, heads >= 0]
    source = corpus.source
    origins = _as_tokens(corpus.target_links[:, 1], source.words.offsets[rows])
    is_linked = origins >= 0
    linked_tags = source.tags[origins[is_linked]], tags[is_linked]
    linked_relations = source.relations[origins[is_linked]], relations[is_linked]
    source_heads = _as_tokens(source.heads, source.words.offsets[source.words.row_of_values()])
    sample = slice(_MOST_FOR_HEADS)
    words = Words(tags[sample], origins[sample], source_heads)
    analysis_counts, of_forms, ranks = map(Packed.of, forms.tables())
    return Treebank(
        [list(label) for label in forms.labels],
        forms.endings.strings,
        len(target.vocabulary),
        analysis_counts,
        of_forms,
        ranks,
        names,
        _counts(tuple(arcs), len(TAGS), len(TAGS), 2, len(names)),
        _counts((forms.token_labels, relations), len(forms.labels), len(names)),
        _counts(linked_tags, len(source_labels[0]) + 1, len(TAGS)),
        _counts(linked_relations, len(source_labels[1]) + 1, len(names)),
        Packed.of(count_heads(words, heads[sample], rows[sample])),
    )


class _Forms:
    """The analyses of the words of a corpus, and of the forms that were made for its lexemes."""

    def __init__(self, target: Corpus, tags: Array, analyses: Analyses, lexicon: Lexicon) -> None:
        self._analyses, self._lexicon, self._tags = analyses, lexicon, tags
        self._texts = target.vocabulary.strings + lexicon.generated.texts(target.vocabulary)
        self.labels: dict[Label, int] = {}
        self.endings = Vocabulary()
        # `Analyses` leaves out the features of a symbol.
        columns = analyses.tokens, tags, target.dependencies.features.values
        distinct, self._tokens = distinct_rows(np.stack(columns, axis=1))
        counts = np.bincount(self._tokens).tolist()
        seen = [
            (*self._row(number, tag, split(target.features[features])), count)
            for (number, tag, features), count in zip(distinct.tolist(), counts, strict=True)
        ]
        #: Shape (analyses, 5): the form, and then as in `Treebank.analyses`.
        self._rows = np.array([*seen, *self._made()])
        self.token_labels = self._rows[self._tokens, 1]

    def tables(self) -> tuple[Array, Array, Array]:
        """`analysis_counts`, `analyses` and `tokens` of a `Treebank`."""
        forms = self._rows[:, 0]
        order = np.lexsort((-self._rows[:, -1], forms))
        starts = group_offsets(forms, len(self._texts))
        ranks = np.argsort(order) - starts[forms]
        return np.diff(starts), self._rows[order, 1:].T, ranks[self._tokens]

    def _made(self) -> Iterator[tuple[int, ...]]:
        """The entries of the paradigms that the corpus lacks."""
        analyses, lexicon = self._analyses, self._lexicon
        seen = set(zip(analyses.lexemes.tolist(), analyses.cells.tolist(), strict=True))
        tags = np.zeros(len(analyses.distinct), np.int32)
        tags[analyses.tokens] = self._tags
        columns = lexicon.forms.row_of_values(), lexicon.forms.values, lexicon.cells
        for lexeme, word, cell in zip(*(column.tolist() for column in columns), strict=True):
            if (lexeme, cell) not in seen:
                usual = analyses.of_lexemes[lexeme]
                features = analyses.features_in(usual, cell)
                form = word if word >= 0 else len(lexicon.word_entries) + ~word
                yield *self._row(usual, int(tags[usual]), features, (form, cell)), 0

    def _row(
        self, number: int, tag: int, features: tuple[str, ...], made: tuple[int, int] | None = None
    ) -> tuple[int, int, int, int]:
        """An analysis of the corpus, or its lemma with a form and a cell that were `made`."""
        analysis = self._analyses.distinct[number]
        form, cell = made or (analysis.word, int(self._analyses.cells[number]))
        own_tag = "_" if analysis.part_of_speech in TAGS else analysis.part_of_speech
        label = Label(tag, own_tag, _universal_features(features), cell)
        text = self._texts[form]
        lemma = text if text in SYMBOLS else analysis.lemma
        kept = shared_length(text, lemma)
        (ending,) = self.endings.add([lemma[kept:]])
        return form, self.labels.setdefault(label, len(self.labels)), len(text) - kept, ending


def _universal_features(features: tuple[str, ...]) -> str:
    """Those that UD allows, once each and in its order."""
    by_name = {attribute_of(each): each for each in features if _FEATURE.fullmatch(each)}
    return "|".join(sorted(by_name.values(), key=str.lower)) or "_"


def _universal_relation(name: str) -> str:
    match = _RELATION.fullmatch(name)
    return name if match and match[1] in RELATIONS and match[1] != "root" else ""


def _as_tokens(positions: Array, starts: Array) -> Array:
    """Positions in sentences that start at these tokens, as tokens. -1 stays."""
    return np.where(positions < 0, -1, starts + positions)


def _counts(columns: tuple[Array, ...], *shape: int) -> Packed:
    cells = np.ravel_multi_index(columns, shape)
    return Packed.of(np.bincount(cells, minlength=np.prod(shape)).reshape(shape))
