"""From lines of text to trees, with a model's parser, a parser of one's own, or a new one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from mt.config.schema import Config
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.in_use import tracking_files
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.sentences import plain
from mt.store.destination import Destination
from mt.store.parser import KIND, SavedParser, named_parser, no_parser, open_parser, save_parser
from mt.text.parsing.settings import ParserSettings
from mt.text.parsing.udpipe import ParserTraining
from mt.text.reading.reader import RULE_SAMPLE_WORDS, SourceText, TextReader
from mt.text.reading.tokenise import TokenRules, learn_token_rules
from mt.text.sample import Sample
from mt.text.tokens import Token, parse_tokens, recorded_tokens, spaced_as_in
from mt.trees.sentence import DependencyTree, PlainSentence, require_tree
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

# Two spaces of any kind, or one that some readers take for the end of a line.
_UNWRITABLE_SPACE = re.compile(r"\s{2,}|[\r\v\f\x1c-\x1f\x85\u2028\u2029]")


def _reader(stored: SavedParser, settings: ParserSettings) -> TextReader:
    known = {word.lower() for word in stored.source_words.strings}
    return TextReader(stored.text, known, settings.spacy)


def stored_reader(folder: FilePath) -> TextReader:
    """The tokeniser and parser of a model, or of a folder written by `trained_reader`."""
    stored, config = open_parser(folder)
    reader = _reader(stored, config.parser)
    if not reader.has_parser:
        raise no_parser(folder)
    return reader


def foreign_reader(settings: ParserSettings) -> TextReader:
    """A UDPipe model or a spaCy pipeline, with its own tokeniser if it has one."""
    model = named_parser(settings.model) if settings.model else None
    reader = TextReader(SourceText(TokenRules(), model, "", None), (), settings.spacy)
    parser, usual = reader.parser(), reader.tokens

    def tokens(chunks: Sequence[str]) -> list[Token]:
        own = parser.tokenise(text := " ".join(chunks))
        return usual(chunks) if own is None else spaced_as_in(text, own)

    reader.tokens = tokens
    return reader


@tracking_files()
def trained_reader(
    treebank: FilePath, config: Config, save: FilePath | None = None, *, force: bool = False
) -> TextReader:
    """Learn a tokeniser and a parser from a treebank, and with `save` write them to a folder."""
    if config.parser.model or config.parser.spacy:
        raise TreemtError("a parser is both named and to be trained", "Leave one of them out.")
    destination = None if save is None else Destination(save, KIND, force=force)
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
    stored = SavedParser(words, SourceText(rules, parser, "", None))
    if destination:
        save_parser(stored, config, destination)
    return _reader(stored, config.parser)


def parse_text(
    source: FilePath, reader: TextReader, *, tokenized: bool = False
) -> Iterator[DependencyTree]:
    """One tree for each line, whatever the line looks like, with the line's number as its id."""
    for number, line in enumerate(plain.parse(read_lines(source), display_name(source)), 1):
        tree = parse_tokens(*tokens_of_line(line, reader, tokenized=tokenized), reader.parse)
        yield replace(_as_ud_asks(tree), comments=(f"# sent_id = {number}", *tree.comments))


def tokens_of_line(
    line: PlainSentence, reader: TextReader, *, tokenized: bool
) -> tuple[list[Token], str]:
    """The tokens and the text of a line, as CoNLL-U can hold them."""
    chunks = [chunk for word in line.words for chunk in _writable_parts(word)]
    tokens = [Token(word, (word,)) for word in chunks] if tokenized else reader.tokens(chunks)
    return _without_outer_spaces(tokens), " ".join(chunks)


def _writable_parts(word: str) -> list[str]:
    """A CoNLL-U column may hold a no-break space, but only singly and not at either end."""
    return [part for part in _UNWRITABLE_SPACE.split(word.strip()) if part]


def _without_outer_spaces(tokens: list[Token]) -> list[Token]:
    """A no-break space at the edge of a token, as before a French "!", is only spacing."""
    kept: list[Token] = []
    for form, words, space_after, _ in tokens:
        if kept and form[:1].isspace():
            kept[-1] = kept[-1]._replace(space_after=True)
        if form.strip():
            words = tuple(word.strip() for word in words if word.strip())
            kept.append(Token(form.strip(), words, space_after or form[-1].isspace()))
    return kept


def _as_ud_asks(tree: DependencyTree) -> DependencyTree:
    """The tree with one root, and with features in Universal Dependencies' order.

    spaCy gives a root to each sentence that it finds in a line, and sorts capitals first.
    """
    heads, relations = list(tree.heads), list(tree.relations)
    roots = [word for word, head in enumerate(heads) if head < 0]
    # The first root that is no mark stays, and the others hang from it.
    roots.sort(key=lambda word: tree.upos[word] == "PUNCT")
    for word in roots[1:]:
        heads[word] = roots[0]
        relations[word] = "punct" if tree.upos[word] == "PUNCT" else "parataxis"
    return replace(
        tree,
        heads=tuple(heads),
        relations=tuple(relations),
        upos=tuple("X" if tag == "SPACE" else tag for tag in tree.upos),  # spaCy's own tag
        features=tuple("|".join(sorted(cell.split("|"), key=str.lower)) for cell in tree.features),
    )
