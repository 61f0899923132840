"""What stands between running text and the grammars: learned in training, used in translation."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from mt.api.parse import RULE_SAMPLE_WORDS, SourceText, TextReader, named_parser
from mt.config.schema import Config
from mt.corpus.reading import ParallelCorpus, SentencePair
from mt.text.casing import Casing, case_variants, learn_casing
from mt.text.characters import SENTENCE_ENDS
from mt.text.detokenise import Detokeniser, learn_detokeniser
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import ParserTraining
from mt.text.sample import Sample
from mt.text.tokenise import learn_token_rules
from mt.text.tokens import recorded_text, recorded_tokens, words_of
from mt.trees.sentence import PlainSentence, Sentence
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers


@dataclass(frozen=True)
class TextParts(SourceText):
    casing: Casing
    detokeniser: Detokeniser


@dataclass(frozen=True, slots=True)
class _TokenisedLine(PlainSentence):
    text: str


class TextLearner:
    """Watches the training pairs go by. The parser starts to train as soon as they end."""

    def __init__(self, config: Config) -> None:
        self._settings = settings = config.parser
        # A named parser is tried first, so that a wrong name is refused before any work is done.
        self._parser = named_parser(settings.model) if settings.model else None
        if settings.spacy:
            SpacyParser(settings.spacy).parse(["a"])
        self._trains = settings.train and not (settings.model or settings.spacy)
        self._training: ParserTraining | None = None
        self._trees = Sample(settings.max_words, config.seed)
        self._sources = Sample(RULE_SAMPLE_WORDS, config.seed)
        self._targets = Sample(RULE_SAMPLE_WORDS, config.seed)

    def observe(self, pairs: Iterable[SentencePair]) -> Iterator[SentencePair]:
        for pair in pairs:
            self._sources.add(pair.source)
            self._targets.add(pair.target)
            if self._trains and not isinstance(pair.source, PlainSentence):
                self._trees.add(pair.source)
            yield pair
        if trees := self._trees.drain():
            self._training = ParserTraining(trees, self._settings)

    def finish(self, corpus: ParallelCorpus, workers: Workers) -> TextParts:
        """Waits for the parser, so the later this is called, the more of its time is hidden."""
        sources, targets = self._sources.drain(), self._targets.drain()
        known = {word.lower() for word in corpus.source.vocabulary.strings}
        tokens = learn_token_rules([recorded_tokens(source) for source in sources], known)
        detokeniser = learn_detokeniser([recorded_tokens(target) for target in targets])
        casing = learn_casing(corpus.target, targets)
        if self._training:
            for training in workers.track([self._training], "Training the parser", 1):
                self._parser, self._training = training.result(), None
        return TextParts(tokens, self._parser, self._settings.model or "", casing, detokeniser)


class TextProcessor:
    """Safe to call from several threads."""

    def __init__(self, parts: TextParts, source_words: Vocabulary, config: Config) -> None:
        self._parts = parts
        self._source_words = source_words
        self._config = config
        self._reader = TextReader(parts, _LowerCased(source_words, config), config.parser)

    def fold(self, word: str) -> str:
        """The form under which the model knows a source word."""
        if not self._config.lowercase:
            return word
        if (folded := word.lower()) in self._source_words:
            return folded
        return next((form for form in case_variants(word) if form in self._source_words), folded)

    def read(self, sentence: Sentence, *, tokenized: bool, parse: bool) -> Sentence:
        """Trees pass through. Text becomes words, and with `parse` a tree if there is a parser."""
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
        if words and words[-1][-1:] not in SENTENCE_ENDS:
            words += _hidden_ending(source)
        return self._parts.detokeniser.text(words), tuple(words)


def _hidden_ending(source: Sentence) -> list[str]:
    """The line's final mark, if it was dropped because the source treebank has none."""
    text = source.text if isinstance(source, _TokenisedLine) else recorded_text(source)
    if text and source.words and text[-1] in SENTENCE_ENDS and source.words[-1][-1:].isalnum():
        return [text[-1]]
    return []


class _LowerCased(Container[str]):
    """The source vocabulary as the tokeniser wants it, made only if text is read."""

    def __init__(self, words: Vocabulary, config: Config) -> None:
        self._words, self._is_folded = words, config.lowercase

    @cached_property
    def _folded(self) -> Vocabulary | set[str]:
        return self._words if self._is_folded else {word.lower() for word in self._words.strings}

    def __contains__(self, word: object) -> bool:
        return str(word) in self._folded
