"""Says which sentences to have translated next."""

import logging
import os
from collections.abc import Iterable, Iterator
from itertools import chain, compress

from mt.api.translator import Translator, knows_word, load, sources_seen, words_in
from mt.corpus.documents.selection import choose, ngrams_of, worths_of
from mt.corpus.documents.sentences import passages_of, sentences_of
from mt.documents.detect import ENDINGS, ending_of, open_document, open_to_translate
from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.files.textfile import FilePath, is_folder
from mt.formats.folders import files_in
from mt.formats.sentences.plain import Text
from mt.text.tokens import recorded_text

log = logging.getLogger(__name__)


def select(
    model: FilePath | Translator,
    pool: FilePath | Iterable[str],
    *,
    words: int,
    for_text: FilePath | Iterable[str] | None = None,
) -> list[str]:
    """The lines of `pool` whose translation would teach a model most, as typed and the best first.

    They have no more than so many `words` in all. They are chosen for text like the pool's, or for
    `for_text`. Each is a file, a folder or some lines. A document gives its sentences.
    """
    if words < 1:
        raise TreemtError(f"cannot choose {words} words", "Ask for 1 or more.")
    translator = model if isinstance(model, Translator) else load(model)
    seen = list(sources_seen(translator))
    known = set(seen)
    given = list(_lines_of(pool, translator))
    wanted = [] if for_text is None else list(_lines_of(for_text, translator))
    is_new = (" ".join(line.split()) not in known for line in given)
    lines = list(dict.fromkeys(compress(given, is_new)))
    lengths = [words_in(translator, line) for line in lines]
    ngrams = list(map(ngrams_of, lines))
    worths = worths_of(ngrams, list(map(ngrams_of, wanted)))
    # A model that does not hold its corpus still has its words.
    familiar = map(ngrams_of, seen) if seen else [{w for w in worths if knows_word(translator, w)}]
    chosen = list(choose(ngrams, lengths, worths, familiar, words))
    total = sum(lengths[number] for number in chosen)
    log.info(
        "Chosen: %s of %s lines, with %s words.",
        *map("{:,}".format, (len(chosen), len(given), total)),
    )
    return [lines[number] for number in chosen]


def _lines_of(text: FilePath | Iterable[str], translator: Translator) -> Iterator[str]:
    if not isinstance(text, str | os.PathLike):
        return (line.rstrip("\r\n") for line in text)
    if is_folder(text):
        paths = [path for path in files_in(text) if ending_of(path) in (*ENDINGS, ".txt")]
        if not paths:
            raise TreemtError("the folder has no document", "Check the path.", text)
        documents = [open_document(path, translator.languages) for path in paths]
    elif isinstance(opened := open_to_translate(text, translator.languages), InputFile):
        if isinstance(opened.format, Text):
            return opened.lines
        return (recorded_text(tree) or " ".join(tree.words) for tree in opened.sentences())
    else:
        documents = [opened]
    return (line.text for line in chain(*sentences_of(list(map(passages_of, documents)))))
