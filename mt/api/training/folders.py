"""Opens a corpus of any kind: also a folder of catalogs, or documents and their translations."""

from dataclasses import replace
from typing import Any

from mt.api.align_sentences import align_collection, sure_pairs
from mt.api.translator import Translator
from mt.corpus.documents.folders import codes_of, collect, is_collection, read_catalogs
from mt.corpus.languages import check_direction, open_pairs_for
from mt.corpus.reading import PairStream
from mt.formats.files.textfile import FilePath
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.workers import Workers


def open_collection(
    source: FilePath,
    target: Any,
    model: Languages,
    asked: Languages,
    workers: Workers,
    translator: Translator | None = None,
) -> PairStream:
    """The pairs of folders or documents, each with its file and with the languages of all."""
    codes = codes_of(asked)
    collection = collect(source, target, (model[0] or codes[0], model[1] or codes[1]))
    check_direction(codes, model, str(source))
    columns = ANY_LANGUAGES if codes.count(None) == asked.count(None) else asked
    pairs, languages = read_catalogs(collection, columns)
    pairs += sure_pairs(align_collection(collection, workers, translator))
    named = (replace(pair, languages=languages) for pair in pairs)
    return PairStream(str(source), str(target or source), named)


def open_corpus_for(
    model: Languages,
    source: Any,
    target: Any,
    asked: Languages,
    workers: Workers,
    *,
    by_id: bool = False,
    translator: Translator | None = None,
) -> PairStream:
    """Any corpus, in the direction of a model. A `translator` helps to align documents."""
    if is_collection(source, target):
        return open_collection(source, target, model, asked, workers, translator)
    return open_pairs_for(model, source, target, asked, by_id=by_id)
