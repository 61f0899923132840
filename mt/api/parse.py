"""From lines of text to trees, with a model's parser, a parser of one's own, or a new one."""

from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from threading import Lock

from mt.config.schema import Config
from mt.errors import TreemtError
from mt.formats.detect import is_folder, open_input
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.sentences import plain
from mt.store import folder as storage
from mt.store.destination import Destination
from mt.text.parsing.settings import ParserSettings
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import Parser, ParserModel, ParserTraining, read_parser
from mt.text.sample import Sample
from mt.text.tokenise import Tokeniser, TokenRules, learn_token_rules
from mt.text.tokens import Token, parse_tokens, recorded_tokens, spaced_as_in
from mt.trees.sentence import DependencyTree, require_tree
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

KIND = "treemt parser"
#: Tokenisation and spacing are learned from a sample of this many words.
RULE_SAMPLE_WORDS = 150_000


@dataclass(frozen=True)
class SourceText:
    tokens: TokenRules
    parser: ParserModel | None
    #: The `parser.model` that the parser was copied from, or empty.
    parser_origin: str


@dataclass(frozen=True)
class _StoredParser:
    """A saved parser is the part of a model folder that has these names."""

    source_words: Vocabulary
    text: SourceText


class TextReader:
    """A tokeniser and a parser, which is loaded when first needed. Threads may share one."""

    def __init__(self, text: SourceText, known: Container[str], settings: ParserSettings) -> None:
        self.tokens: Callable[[Sequence[str]], list[Token]] = Tokeniser(text.tokens, known).tokens
        self.has_parser = bool(text.parser or settings.model or settings.spacy)
        self._text, self._settings = text, settings
        self._loaded: Parser | SpacyParser | None = None
        self._lock = Lock()

    def parse(self, words: Sequence[str]) -> DependencyTree:
        return self.parser().parse(words)

    def parser(self) -> Parser | SpacyParser:
        with self._lock:
            self._loaded = self._loaded or self._load()
            return self._loaded

    def _load(self) -> Parser | SpacyParser:
        if self._settings.spacy:
            return SpacyParser(self._settings.spacy)
        if self._settings.model and self._settings.model != self._text.parser_origin:
            return Parser(named_parser(self._settings.model))
        assert self._text.parser
        return Parser(self._text.parser)


def named_parser(path: FilePath) -> ParserModel:
    """From a UDPipe file, a saved parser or a model folder."""
    if not is_folder(path):
        return read_parser(path)
    parser = _open_folder(path)[0].text.parser
    if parser is None:
        raise _no_parser(path)
    return parser


def _no_parser(path: FilePath) -> TreemtError:
    return TreemtError("this model has no parser", "Train it again without --no-parser.", path)


def _open_folder(path: FilePath) -> tuple[_StoredParser, Config]:
    folder = Path(path)
    try:
        manifest = storage.read_manifest(folder, KIND)
    except TreemtError:
        manifest = storage.read_manifest(folder, "treemt model")
    return storage.load(folder, manifest, _StoredParser), storage.stored_config(folder, manifest)


def _reader(stored: _StoredParser, settings: ParserSettings) -> TextReader:
    known = {word.lower() for word in stored.source_words.strings}
    return TextReader(stored.text, known, settings)


def stored_reader(folder: FilePath) -> TextReader:
    """The tokeniser and parser of a model, or of a folder written by `trained_reader`."""
    stored, config = _open_folder(folder)
    reader = _reader(stored, config.parser)
    if not reader.has_parser:
        raise _no_parser(folder)
    return reader


def foreign_reader(settings: ParserSettings) -> TextReader:
    """A UDPipe model or a spaCy pipeline, with its own tokeniser if it has one."""
    reader = TextReader(SourceText(TokenRules(), None, ""), (), settings)
    parser, usual = reader.parser(), reader.tokens

    def tokens(chunks: Sequence[str]) -> list[Token]:
        own = parser.tokenise(text := " ".join(chunks))
        return usual(chunks) if own is None else spaced_as_in(text, own)

    reader.tokens = tokens
    return reader


def trained_reader(
    treebank: FilePath, config: Config, save: FilePath | None = None, *, force: bool = False
) -> TextReader:
    """Learn a tokeniser and a parser from a treebank, and with `save` write them to a folder."""
    if config.parser.model or config.parser.spacy:
        raise TreemtError("a parser is both named and to be trained", "Leave one of them out.")
    destination = None if save is None else Destination(save, force=force)
    workers, file, words = Workers(), open_input(treebank), Vocabulary()
    trees = Sample(config.parser.max_words, config.seed)
    sentences = Sample(RULE_SAMPLE_WORDS, config.seed)
    for sentence in workers.track(file.sentences(), "Reading"):
        trees.add(require_tree(sentence, file.name))
        sentences.add(sentence)
        words.add(map(str.lower, sentence.words))
    if not words:
        raise TreemtError("the file holds no tree", "Give a treebank.", file.name)
    training = ParserTraining(trees.drain(), config.parser)
    rules = learn_token_rules(
        [recorded_tokens(tree) for tree in sentences.drain()], {*words.strings}
    )
    (parser,) = (job.result() for job in workers.track([training], "Training the parser", 1))
    stored = _StoredParser(words, SourceText(rules, parser, ""))
    if destination:
        with destination.draft() as folder:
            storage.save(folder, KIND, stored, config, {"source_vocabulary": len(words)})
    return _reader(stored, config.parser)


def parse_text(
    source: FilePath, reader: TextReader, *, tokenized: bool = False
) -> Iterator[DependencyTree]:
    """One tree for each line, whatever the line looks like."""
    for line in plain.parse(read_lines(source), display_name(source)):
        chunks = line.words
        tokens = [Token(word, (word,)) for word in chunks] if tokenized else reader.tokens(chunks)
        yield parse_tokens(tokens, " ".join(chunks), reader.parse)
