"""From running text to the words and trees of the source treebank."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from threading import Lock
from typing import Annotated

from mt.arrays.stored import Stored
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import Parser, ParserModel
from mt.text.tokenise import Tokeniser, TokenRules
from mt.text.tokens import Token
from mt.trees.sentence import DependencyTree

#: Tokenisation and spacing are learned from a sample of this many words.
RULE_SAMPLE_WORDS = 150_000


@dataclass(frozen=True)
class SourceText:
    """What is learned about the running text of the source language."""

    tokens: Annotated[TokenRules, Stored("tokens")]
    parser: Annotated[ParserModel | None, Stored("parser")]
    #: The `parser.model` that the parser was copied from, or empty.
    parser_origin: Annotated[str, Stored("parser_origin")]


class TextReader:
    """A tokeniser and a parser, which is loaded when first needed. Threads may share one."""

    def __init__(self, text: SourceText, known: Container[str], spacy: str | None = None) -> None:
        """`known` holds the treebank's words in lower case. A `spacy` pipeline parses if named."""
        self.tokens: Callable[[Sequence[str]], list[Token]] = Tokeniser(text.tokens, known).tokens
        self.has_parser = bool(text.parser or spacy)
        self._model, self._spacy = text.parser, spacy
        self._loaded: Parser | SpacyParser | None = None
        self._lock = Lock()

    def parse(self, words: Sequence[str]) -> DependencyTree:
        """A tree over exactly these words."""
        return self.parser().parse(words)

    def parser(self) -> Parser | SpacyParser:
        """The parser, of which there must be one."""
        with self._lock:
            self._loaded = self._loaded or self._load()
            return self._loaded

    def _load(self) -> Parser | SpacyParser:
        if self._spacy:
            return SpacyParser(self._spacy)
        assert self._model
        return Parser(self._model)
