"""Translation by lemma and cell, where the rules know only forms (Koehn and Hoang 2007)."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array
from mt.systems.loglinear.context.classifier import Classifier, SharedFeatures
from mt.systems.loglinear.context.fitting import Examples, Task, train_classifier
from mt.systems.loglinear.features.base import SAMPLE_WORDS, ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.forms._forms import list_forms
from mt.systems.loglinear.forms.lemma_rules import LemmaRules, linked_tokens
from mt.systems.loglinear.sentence import SourceSentence

#: `Form` of form.pxd as NumPy sees it.
FORM = np.dtype(
    [("word", "i4"), ("lexeme", "i4")]
    + [(name, "f4") for name in ("inflection", "target_given_source", "source_given_target")]
    + [(name, "i4") for name in ("count", "example", "is_offered")]
)


@dataclass(frozen=True)
class Inflection(ChartFeature):
    """Scores each form by the grammar around its source word, and offers the other likely ones."""

    rules: Annotated[LemmaRules, Stored("rules")]
    #: Its groups are parts of speech, and its labels cells.
    classifier: Annotated[Classifier, Stored("classifier")]

    columns = {
        "inflection": Untuned(3.0, 2.3, per_word=-0.6),
        # Words that no rule gives, but a lemma and a cell.
        "inflected": Untuned(-1.0, -1.0),
    }
    steps = {"inflected": "inflection"}

    @classmethod
    def train(cls, data: TrainingSet) -> "Inflection | None":
        annotation = data.annotation
        if not (annotation and data.settings.inflection.lemmas):
            return None
        sources, targets, _ = linked_tokens(data.corpus)
        block = data.sample()
        places = np.full(len(annotation.source_tags), -1)
        places[block.source_tokens] = np.arange(len(block.source_tokens))
        is_sampled = places[sources] >= 0
        cells = annotation.target.cells[annotation.target.tokens[targets[is_sampled]]]
        parts = annotation.target.parts_of_speech
        assert block.context.grammar is not None
        examples = Examples(block.context.grammar[places[sources[is_sampled]]], parts[cells], cells)
        sizes = annotation.source_grammar.sizes(data.corpus.source, data.source_features)
        task = Task(
            lambda _: examples, 1, sizes, int(parts.max()) + 1, examples_in_all=SAMPLE_WORDS
        )
        return cls(
            LemmaRules.of(data.corpus, annotation), train_classifier(task, data.settings.seed)
        )

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        forms, annotated = self._forms(sentences), []
        for sentence in sentences:
            own = forms.take(sentence.tokens)
            own.values["word"] = sentence.new_words.number_forms(own.values["word"])
            scores = partial(self._cell_scores, sentence)
            annotated.append(replace(sentence, forms=own, cell_scores=scores))
        return annotated

    def _forms(self, sentences: list[SourceSentence]) -> Ragged:
        """For each token, a `FORM` for each form of its lexeme's translations."""
        lexicon, lexemes = (
            sentences[0].known.target_lexicon,
            np.concatenate([s.lexemes for s in sentences]),
        )
        parts, tokens = lexicon.parts_of_speech, np.flatnonzero(lexemes >= 0)
        targets = self.rules.targets.take(lexemes[tokens])
        first_cells = lexicon.cells[lexicon.forms.offsets[targets.values]]
        is_needed = np.zeros((len(lexemes), parts.max() + 1), np.bool_)
        is_needed[tokens[targets.row_of_values()], parts[first_cells]] = True
        scores = self._predict(sentences[0], *is_needed.nonzero())
        rows = np.cumsum(is_needed, dtype=np.int32).reshape(is_needed.shape) - 1
        places = self.classifier.places(parts, np.arange(len(parts), dtype=np.int32))
        offsets, forms = list_forms(lexemes, self.rules, lexicon, scores, rows, places)
        return Ragged(offsets, forms.view(FORM))

    def _cell_scores(self, sentence: SourceSentence, position: int, cells: Array) -> Array:
        parts = sentence.known.target_lexicon.parts_of_speech[cells]
        scores = self._predict(sentence, np.full(len(cells), sentence.start + position), parts)
        return scores[np.arange(len(cells)), self.classifier.places(parts, cells.astype(np.int32))]

    def _predict(self, sentence: SourceSentence, tokens: Array, parts: Array) -> Array:
        """For each token of the context and the part of speech beside it, a score for each cell."""
        assert sentence.context.grammar is not None
        shared = SharedFeatures(sentence.context.grammar, tokens.astype(np.int32))
        no_others = np.zeros((len(tokens), 0), np.int32)
        return self.classifier.predict(no_others, parts.astype(np.int32), shared)
