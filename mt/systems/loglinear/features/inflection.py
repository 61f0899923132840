"""The probability of each word's form, given the grammar around its source word."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from mt.arrays.narrow import widen_reals
from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.systems.loglinear.context.classifier import Classifier
from mt.systems.loglinear.context.fitting import Examples, Task, train_classifier
from mt.systems.loglinear.features.base import SAMPLE_WORDS, ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.inflection._forms import MARGIN
from mt.systems.loglinear.inflection.forms import cell_scores, forms_of_lexemes, forms_of_name
from mt.systems.loglinear.inflection.lemma_rules import LemmaRules, linked_tokens
from mt.systems.loglinear.inflection.names import Names
from mt.systems.loglinear.inflection.paradigms import Paradigms
from mt.systems.loglinear.sentence import SourceSentence


@dataclass(frozen=True)
class Inflection(ChartFeature):
    """Scores the forms that rules write, and offers the other forms of their lexemes."""

    rules: Annotated[LemmaRules, Stored("rules")]
    paradigms: Annotated[Paradigms, Stored("paradigms")]
    names: Annotated[Names | None, Stored("names")]
    #: Its groups are parts of speech, and its labels cells.
    classifier: Annotated[Classifier, Stored("classifier")]

    columns = {
        "inflection": Untuned(3.0, 2.3, per_word=-0.6),
        # Words that no rule gives, but a lemma and a cell.
        "inflected": Untuned(-1.0, -1.0),
    }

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
        cells = annotation.cells.of_analyses[annotation.target.tokens[targets[is_sampled]]]
        parts = annotation.cells.parts_of_speech
        assert block.context.grammar is not None
        examples = Examples(block.context.grammar[places[sources[is_sampled]]], parts[cells], cells)
        sizes = annotation.source_lexicon.sizes(data.corpus.source, data.source_features)
        task = Task(
            lambda _: examples, 1, sizes, int(parts.max()) + 1, examples_in_all=SAMPLE_WORDS
        )
        rules = LemmaRules.of(data.corpus, annotation)
        classifier = train_classifier(task, data.settings.seed)
        return cls(rules, annotation.paradigms, annotation.names, classifier)

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        grammar = sentences[0].context.grammar
        assert grammar is not None
        lexemes = np.concatenate([sentence.lexemes for sentence in sentences])
        forms = forms_of_lexemes(lexemes, grammar, self.rules, self.paradigms, self.classifier)
        return [self._with_forms(sentence, forms.take(sentence.tokens)) for sentence in sentences]

    def _with_forms(self, sentence: SourceSentence, forms: Ragged) -> SourceSentence:
        """Number the new forms for this sentence, and add those of its names."""
        words = forms.values["word"]
        for place in (words < 0).nonzero()[0].tolist():
            words[place] = self.paradigms.number_in(words[place], sentence.new_words)
        if self.names and sentence.names:
            rows = list(forms)
            for position, name in sentence.names:
                scores = self._cell_scores(sentence, position, self.names.cells)
                copy = sentence.copies[position]
                rows[position] = forms_of_name(name, copy, self.names, scores, sentence.new_words)
            forms = Ragged(offsets_of(list(map(len, rows))), np.concatenate(rows))
        return replace(sentence, forms=forms)

    def other_forms(self, word: int, position: int, sentence: SourceSentence) -> dict[int, float]:
        """A target word and the likely forms of its lexeme at a position, with log probabilities.

        Empty if the word is of no lexeme, or that has no other form.
        """
        paradigms = self.paradigms
        holders = np.flatnonzero(paradigms.words.values == word)
        if not len(holders):
            return {}
        lexeme = np.searchsorted(paradigms.words.offsets, holders[:1], "right") - 1
        entries = paradigms.words.places(lexeme).values
        scores = self._cell_scores(sentence, position, paradigms.cells[entries].astype(np.int32))
        forms, places = np.unique(paradigms.words.values[entries], return_inverse=True)
        totals = np.log(
            np.bincount(places, np.exp(scores + widen_reals(paradigms.scores[entries])))
        )
        is_likely = (totals > totals.max() - MARGIN) | (forms == word)
        numbers = [paradigms.number_in(f, sentence.new_words) for f in forms[is_likely].tolist()]
        return dict(zip(numbers, totals[is_likely].tolist(), strict=True)) if forms[1:].size else {}

    def _cell_scores(self, sentence: SourceSentence, position: int, cells: Int32Array) -> Array:
        """The log probability of each of these cells, which are of one part of speech."""
        assert sentence.context.grammar is not None
        grammar = sentence.context.grammar[sentence.start + position][None]
        parts = self.paradigms.parts_of_speech[cells]
        (scores,) = cell_scores(self.classifier, grammar, np.zeros(1), parts[:1])
        return scores[self.classifier.places(parts, cells)]
