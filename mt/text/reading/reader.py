"""From a line of text or a tree to segments: the one way that training and translation share."""

import re
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, replace
from threading import Lock
from typing import Annotated

from mt.arrays.stored import Stored
from mt.formats.files import limits
from mt.formats.sentences.plain import split_words
from mt.text.accelerators import remove_accelerator
from mt.text.characters import ends_sentence, visible
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import Parser, ParserModel
from mt.text.protected import Kind, kind_of
from mt.text.reading.regrouping import attach_marks_inside, regroup, whole_tokens
from mt.text.reading.sentences import split_sentences
from mt.text.reading.tokenise import Tokeniser, TokenRules
from mt.text.segments import (
    Segment,
    hidden_tokens,
    key_of,
    segment_of,
    with_accelerator,
    with_optional_endings,
)
from mt.text.tokens import Token, gaps_of, recorded_text
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies

#: Tokenisation and spacing are learned from a sample of this many words.
RULE_SAMPLE_WORDS = 150_000

# Words with none of these hold no tag, accelerator or piece of a protected span.
_MARKUP = re.compile(r"[<%{&_\\/$]")
_ROUGH_TOKEN = re.compile(r"[^\W_]+|[^\w\s]+")


@dataclass(frozen=True)
class SourceText:
    """What is learned about the running text of the source language."""

    tokens: Annotated[TokenRules, Stored("tokens")]
    parser: Annotated[ParserModel | None, Stored("parser")]
    #: The `parser.model` that the parser was copied from, or empty.
    parser_origin: Annotated[str, Stored("parser_origin")]
    #: Whether ordinal numbers are written with a full stop; None if that was not looked at.
    ordinal_stops: Annotated[bool | None, Stored("ordinal_stops")]


class TextReader:
    """A tokeniser and a parser, which is loaded when first needed. Threads may share one."""

    def __init__(
        self,
        text: SourceText,
        known: Container[str],
        spacy: str | None = None,
        respells: bool = True,
    ) -> None:
        """`known` holds the corpus's words in lower case. A `spacy` pipeline parses if named."""
        tokeniser = Tokeniser(text.tokens, known, respells=respells)
        self.tokens: Callable[[Sequence[str]], list[Token]] = tokeniser.tokens
        self.has_parser = bool(text.parser or spacy)
        self._text, self._known, self._spacy, self._respells = text, known, spacy, respells
        self._loaded: Parser | SpacyParser | None = None
        self._lock = Lock()

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return TextReader, (self._text, self._known, self._spacy, self._respells)

    def read(
        self,
        sentence: Sentence,
        *,
        tokenized: bool,
        hide_tags: bool,
        split: bool = False,
        expected_accelerator: str = "",
    ) -> list[Segment]:
        """A line or a tree as segments, not yet parsed. With `split`, text gives one a sentence."""
        if not isinstance(sentence, PlainSentence) or tokenized:
            segment = read_words(sentence, self._known) if hide_tags else Segment(sentence)
            ending = _hidden_ending(sentence)
            return [replace(segment, ending=ending) if ending else segment]
        self.check_length(sentence)
        raw = self._text.tokens.raw
        text, accelerator = remove_accelerator(
            visible(" ".join(sentence.words)),
            self._known,
            expected=expected_accelerator,
            may_be_appended=bool(raw and raw.accelerator_gap is not None),
        )
        tokens = self.tokens(split_words(text))
        ordinals = bool(self._text.ordinal_stops)
        parts = split_sentences(tokens, ordinals=ordinals) if split else [tokens]
        segments = [segment_of(part, hide_tags=hide_tags) for part in parts]
        segments = list(map(with_optional_endings, segments)) if hide_tags else segments
        return with_accelerator(segments, accelerator)

    def key_of_text(self, line: str) -> int:
        """The key under which a learned pair is found when its source comes as running text."""
        return key_of(self.read(PlainSentence(split_words(line)), tokenized=False, hide_tags=True))

    def check_length(
        self, sentence: Sentence, name: str | None = None, line: int | None = None
    ) -> None:
        """Refuse running text with too many tokens. If it is far off, a rough count will do."""
        limit = limits.SENTENCE_WORDS
        if len("".join(sentence.words)) > limit:
            rough = len(_ROUGH_TOKEN.findall(" ".join(sentence.words)))
            if rough > 5 * limit or len(self.tokens(sentence.words)) > limit:
                raise limits.too_large(limit, "words", name, line)

    def all_parsed(self, segments: Sequence[Segment], *, attach_marks: bool) -> list[Segment]:
        """The segments, each with a tree if it is text and there is a parser.

        Given together, they can be parsed while other threads run.
        """
        result = list(segments)
        texts = {
            place: segment.sentence.words
            for place, segment in enumerate(segments)
            if isinstance(segment.sentence, PlainSentence) and segment.sentence.words
        }
        if self.has_parser and texts:
            shown = [_placeholders_alike(w) if attach_marks else w for w in texts.values()]
            for place, tree in zip(texts, self.parser().parse_all(shown), strict=True):
                attached = (
                    attach_marks_inside(_with_words(tree, texts[place])) if attach_marks else tree
                )
                result[place] = replace(result[place], sentence=attached)
        return result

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
        assert self._text.parser
        return Parser(self._text.parser)


def _placeholders_alike(words: tuple[str, ...]) -> tuple[str, ...]:
    """A tagger would guess by the spelling of each, which says nothing."""
    return tuple("%s" if kind_of(word) is Kind.PLACEHOLDER else word for word in words)


def _with_words(tree: DependencyTree, words: tuple[str, ...]) -> DependencyTree:
    if tree.words == words:
        return tree
    columns = zip(words, tree.words, tree.lemmas, strict=True)
    lemmas = tuple(lemma if word == shown else word for word, shown, lemma in columns)
    return replace(tree, words=words, lemmas=lemmas)


def read_words(sentence: Sentence, known: Container[str]) -> Segment:
    """A tree or a tokenised line as a segment. Only its markup is looked at."""
    text = " ".join(sentence.words)
    if not _MARKUP.search(text):
        return Segment(sentence)
    tree = None if isinstance(sentence, PlainSentence) else to_dependencies(sentence)
    groups, tokens = map(list, zip(*whole_tokens(sentence.words, gaps_of(sentence)), strict=True))
    joined, accelerator = remove_accelerator("\t".join(token.form for token in tokens), known)
    if accelerator:
        forms = joined.split("\t")
        tokens = [
            t._replace(form=form, words=(form,)) for t, form in zip(tokens, forms, strict=True)
        ]
    segment = replace(segment_of(tokens, hide_tags=True), accelerator=accelerator)
    if tree is None or segment.sentence.words == sentence.words:
        return segment if tree is None else replace(segment, sentence=sentence)
    skipped = {place for pair in hidden_tokens(tokens) for place in pair}
    kept = [group for place, group in enumerate(groups) if place not in skipped]
    return replace(segment, sentence=regroup(tree, kept, segment.sentence.words))


def _hidden_ending(sentence: Sentence) -> str:
    """The final mark of a tree's recorded text, if the tree has no word for it."""
    ends_in_a_word = sentence.words and sentence.words[-1][-1:].isalnum()
    text = recorded_text(sentence) if ends_in_a_word else None
    return text[-1] if text and ends_sentence(text[-1]) else ""
