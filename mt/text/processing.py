"""What stands between running text and the grammars: learned in training, used in translation."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated

from mt.arrays.stored import Stored
from mt.text.case import case_variants
from mt.text.characters import ends_sentence
from mt.text.parsing.settings import ParserSettings
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import ParserModel, ParserTraining
from mt.text.reading.reader import RULE_SAMPLE_WORDS, SourceText, TextReader
from mt.text.reading.tokenise import learn_token_rules
from mt.text.sample import Sample
from mt.text.tokens import recorded_text, recorded_tokens, words_of
from mt.text.writing.case_learning import learn_casing
from mt.text.writing.casing import Casing
from mt.text.writing.detokenise import Detokeniser, learn_detokeniser
from mt.trees.corpus import Corpus
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, Sentence
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers


@dataclass(frozen=True)
class TextParts(SourceText):
    """What is learned about the running text of both languages."""

    casing: Annotated[Casing, Stored("casing")]
    detokeniser: Annotated[Detokeniser, Stored("detokeniser")]


@dataclass(frozen=True, slots=True)
class _TokenisedLine(PlainSentence):
    text: str


class TextLearner:
    """Learns tokenisation, a parser, case and spacing from the training pairs as they go by."""

    def __init__(self, settings: ParserSettings, seed: int, parser: ParserModel | None) -> None:
        """`parser` is the one that `settings.model` names."""
        self._settings, self._parser = settings, parser
        # A named pipeline is tried first, so that a wrong name is refused before any work is done.
        if settings.spacy:
            SpacyParser(settings.spacy).parse(["a"])
        self._trains = settings.train and not (settings.model or settings.spacy)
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

    def finish(self, source: Corpus, target: Corpus, workers: Workers) -> TextParts:
        """What was learned. This waits for the parser, so call it as late as possible."""
        sources, targets = self._sources.drain(), self._targets.drain()
        known = {word.lower() for word in source.vocabulary.strings}
        tokens = learn_token_rules(list(map(recorded_tokens, sources)), known)
        detokeniser = learn_detokeniser(list(map(recorded_tokens, targets)))
        casing = learn_casing(target, targets)
        if self._training:
            for training in workers.track([self._training], "Training the parser", 1):
                self._parser, self._training = training.result(), None
        return TextParts(
            tokens, self._parser, self._settings.model or "", None, casing, detokeniser
        )


class TextProcessor:
    """Prepares input for a system and writes its output as text. Threads may share one."""

    def __init__(
        self, parts: TextParts, source_words: Vocabulary, lowercase: bool, spacy: str | None
    ) -> None:
        self._parts = parts
        self._source_words = source_words
        self._lowercase = lowercase
        self._reader = TextReader(parts, _LowerCased(source_words, lowercase), spacy)

    def fold(self, word: str) -> str:
        """The form under which the model knows a source word."""
        if not self._lowercase:
            return word
        if (folded := word.lower()) in self._source_words:
            return folded
        return next((form for form in case_variants(word) if form in self._source_words), folded)

    def read(self, sentence: Sentence, *, tokenized: bool, parse: bool) -> Sentence:
        """Text as words, and with `parse` as a tree if there is a parser. Trees pass through."""
        if not isinstance(sentence, PlainSentence) or not sentence.words:
            return sentence
        words, text = sentence.words, " ".join(sentence.words)
        if not tokenized:
            words = words_of(self._reader.tokens(words))
        if parse and words and self._reader.has_parser:
            return replace(self._reader.parse(words), comments=(f"# text = {text}",))
        return sentence if tokenized else _TokenisedLine(words, text)

    def write(
        self, output: Sequence[int | str], source: Sentence, *, tokenized: bool
    ) -> tuple[str, tuple[str, ...]]:
        """The text and the words for target word numbers and strings that were passed through."""
        casing = self._parts.casing
        words = [word if isinstance(word, str) else casing.spellings[word] for word in output]
        if tokenized:
            words = casing.tokenized(words)
            return " ".join(words), tuple(words)
        words = casing.running(words, source.words)
        if words and not ends_sentence(words[-1][-1]):
            words += _hidden_ending(source)
        return self._parts.detokeniser.text(words), tuple(words)


def _hidden_ending(source: Sentence) -> list[str]:
    """The line's final mark, if it was dropped because the source treebank has none."""
    text = source.text if isinstance(source, _TokenisedLine) else recorded_text(source)
    if text and source.words and ends_sentence(text[-1]) and source.words[-1][-1:].isalnum():
        return [text[-1]]
    return []


class _LowerCased(Container[str]):
    """The source vocabulary as the tokeniser wants it, made only if text is read."""

    def __init__(self, words: Vocabulary, is_folded: bool) -> None:
        self._words, self._is_folded = words, is_folded

    @cached_property
    def _folded(self) -> Vocabulary | set[str]:
        return self._words if self._is_folded else {word.lower() for word in self._words.strings}

    def __contains__(self, word: object) -> bool:
        return str(word) in self._folded
