"""Learns tokenisation, a parser, case and spacing from samples of the training pairs."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mt.formats.sentences.plain import split_words
from mt.text.characters import visible
from mt.text.parsing.settings import ParserSettings
from mt.text.parsing.udpipe import ParserModel, ParserTraining
from mt.text.preparation import Preparation, Side
from mt.text.processing import TextParts
from mt.text.reading.raw import is_running_text
from mt.text.reading.reader import RULE_SAMPLE_WORDS, SourceText, TextReader
from mt.text.reading.sentences import has_ordinal_stops
from mt.text.reading.tokenise import TokenRules, learn_token_rules
from mt.text.sample import Sample, sample_of
from mt.text.tokens import Token, recorded_tokens
from mt.text.writing.case_learning import learn_casing
from mt.text.writing.detokenise import learn_detokeniser
from mt.trees.corpus import Corpus
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, Sentence
from mt.workers import Workers


class TextSamples(NamedTuple):
    """Sentences from all over a corpus, as they were before their words were numbered."""

    sources: list[Sentence]
    targets: list[Sentence]
    #: Source trees for the parser to learn from.
    trees: list[Sentence]


class TextSampler:
    """Draws `TextSamples` from pairs that can be read only once."""

    def __init__(self, settings: ParserSettings, seed: int) -> None:
        self._wants_trees = settings.learns_from_corpus
        self._samples = [Sample(RULE_SAMPLE_WORDS, seed), Sample(RULE_SAMPLE_WORDS, seed)]
        self._samples.append(Sample(settings.max_words, seed))

    def offer(self, pair: SentencePair) -> SentencePair:
        """Consider a pair for the samples, and pass it on."""
        sources, targets, trees = self._samples
        sources.add(pair.source)
        targets.add(pair.target)
        if self._wants_trees and not isinstance(pair.source, PlainSentence):
            trees.add(pair.source)
        return pair

    def samples(self) -> TextSamples:
        """Those of all the pairs that were offered."""
        return TextSamples(*(sample.drain() for sample in self._samples))


class TextLearner:
    """It starts to train the parser at once, in another process."""

    def __init__(
        self,
        settings: ParserSettings,
        parser: ParserModel | None,
        preparation: Preparation,
        samples: TextSamples,
    ) -> None:
        """`parser` is the one that `settings.model` names."""
        self._settings, self._parser, self._preparation = settings, parser, preparation
        self._source_sample, self._target_sample = samples.sources, samples.targets
        self._training = ParserTraining(samples.trees, settings) if samples.trees else None

    @property
    def lacks_trees(self) -> bool:
        """Whether a parser is to be trained, but the source had no tree to train it on."""
        return self._settings.learns_from_corpus and not (self._training or self._parser)

    def train_parser(self, trees: Iterable[Sentence], seed: int) -> None:
        """Start to train the parser on a sample of these trees."""
        self._training = ParserTraining(
            sample_of(trees, self._settings.max_words, seed), self._settings
        )

    def target_side(self, sample: Sequence[Sentence], target: Corpus) -> Side:
        """How to read further target text that starts like `sample`, so that its words are ours."""
        side = self._preparation.target
        lines = [each.words for each in sample if isinstance(each, PlainSentence)]
        if side.rules or not is_running_text(lines):
            return side
        known = {word.lower() for word in target.vocabulary.strings}
        rules = self.target_rules(target)
        return Side(rules, TextReader(SourceText(rules, None, "", None), known))

    def target_rules(self, target: Corpus, most_sentences: int | None = None) -> TokenRules:
        """How to split running text in the target language into the words of this corpus."""
        if rules := self._preparation.target.rules:
            return rules
        known = {word.lower() for word in target.vocabulary.strings}
        sample = self._target_sample[:most_sentences]
        return learn_token_rules(list(map(recorded_tokens, sample)), known)

    def finish(self, source: Corpus, target: Corpus) -> TextParts:
        """What was learned, but for a parser that is still being trained."""
        source_side, target_side = self._preparation.source, self._preparation.target
        sources = _tokens(self._source_sample, source_side)
        known = {word.lower() for word in source.vocabulary.strings}
        rules = source_side.rules or learn_token_rules(sources, known)
        targets = _tokens(self._target_sample, target_side)
        detokeniser = learn_detokeniser(targets, raw=bool(target_side.rules))
        casing = learn_casing(target, self._target_sample, source)
        return TextParts(
            rules,
            self._parser,
            self._settings.model or "",
            has_ordinal_stops(sources),
            casing,
            detokeniser,
            target_side.rules,
            number_marks=None,
            memory=None,
        )

    def parser(self, workers: Workers) -> ParserModel | None:
        """Wait for the parser. Call this as late as possible."""
        if self._training:
            for training in workers.track([self._training], "Training the parser", 1):
                self._parser, self._training = training.result(), None
        return self._parser


def _tokens(sentences: Sequence[Sentence], side: Side) -> list[list[Token]]:
    if not side.rules:
        return list(map(recorded_tokens, sentences))
    return [side.reader.tokens(split_words(visible(" ".join(s.words)))) for s in sentences]
