"""Learns tokenisation, a parser, case and spacing from the training pairs as they go by."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from mt.formats.sentences.plain import split_words
from mt.text.characters import visible
from mt.text.parsing.settings import ParserSettings
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import ParserModel, ParserTraining
from mt.text.preparation import Preparation, Side
from mt.text.processing import TextParts
from mt.text.reading.raw import is_running_text
from mt.text.reading.reader import RULE_SAMPLE_WORDS, SourceText, TextReader
from mt.text.reading.sentences import has_ordinal_stops
from mt.text.reading.tokenise import TokenRules, learn_token_rules
from mt.text.sample import Sample
from mt.text.tokens import Token, recorded_tokens
from mt.text.writing.case_learning import learn_casing
from mt.text.writing.detokenise import learn_detokeniser
from mt.trees.corpus import Corpus
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, Sentence
from mt.workers import Workers


class TextLearner:
    """Call `observe` on the pairs, and the other methods once they have all been read."""

    def __init__(
        self,
        settings: ParserSettings,
        seed: int,
        parser: ParserModel | None,
        preparation: Preparation,
    ) -> None:
        """`parser` is the one that `settings.model` names."""
        self._settings, self._parser, self._preparation = settings, parser, preparation
        # A named pipeline is tried first, so that a wrong name is refused before any work is done.
        if settings.spacy:
            SpacyParser(settings.spacy).parse(["a"])
        self._trains = settings.train and not (
            settings.model or settings.spacy or settings.treebank
        )
        self._training: ParserTraining | None = None
        self._trees = Sample(settings.max_words, seed)
        self._sources = Sample(RULE_SAMPLE_WORDS, seed)
        self._targets = Sample(RULE_SAMPLE_WORDS, seed)

    def observe(self, pairs: Iterable[SentencePair]) -> Iterator[SentencePair]:
        """Pass the pairs on. The parser starts to train as soon as they end."""
        for pair in pairs:
            self._sources.add(pair.source)
            self._targets.add(pair.target)
            if self._trains and not isinstance(pair.source, PlainSentence):
                self._trees.add(pair.source)
            yield pair
        if trees := self._trees.drain():
            self._training = ParserTraining(trees, self._settings)

    @property
    def lacks_trees(self) -> bool:
        """Whether a parser is to be trained, but the source had no tree to train it on."""
        return self._trains and not (self._training or self._parser)

    def train_parser(self, trees: Iterable[Sentence]) -> None:
        """Start to train the parser on these trees instead."""
        for tree in trees:
            self._trees.add(tree)
        self._training = ParserTraining(self._trees.drain(), self._settings)

    @cached_property
    def _target_sample(self) -> list[Sentence]:
        return self._targets.drain()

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
        sources = _tokens(self._sources.drain(), source_side)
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
