"""Finds the languages of a corpus, and reads further files in the languages of a model."""

import os
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice, tee

from mt.corpus.reading import PairStream, Sentences, open_pairs, pairs_in
from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.detect import open_input
from mt.formats.file_names import languages_of_one_file, languages_of_two_files
from mt.formats.language_names import are_varieties, base_of, code_of, standard_code
from mt.formats.languages import (
    ANY_LANGUAGES,
    Languages,
    UnclearSidesError,
    as_code,
    closeness,
    described,
)
from mt.trees.pair import SentencePair


class OtherLanguagesError(TreemtError):
    """A file is not in the languages of a model."""


def find_languages(
    stream: PairStream, asked: Languages, source: object, target: object
) -> tuple[PairStream, Languages]:
    """The code of each side: as the user gives it, or else the file, or else the files' names.

    `source` and `target` are what the stream was opened from. The new stream has all its pairs.
    """
    pairs = iter(stream.pairs)
    first = list(islice(pairs, 1))
    in_file = first[0].languages if first else ANY_LANGUAGES
    in_names = _in_names(source, target, asked, in_file)
    source_code, target_code = (
        as_code(given or "") or standard_code(named or "") or guessed
        for given, named, guessed in zip(asked, in_file, in_names, strict=True)
    )
    return replace(stream, pairs=chain(first, pairs)), (source_code, target_code)


def open_pairs_for(
    model: Languages,
    source: Sentences,
    target: Sentences | None,
    asked: Languages = ANY_LANGUAGES,
    *,
    by_id: bool = False,
) -> PairStream:
    """As `open_pairs`, but in the direction of a model. Other languages are refused."""
    if isinstance(source, str | os.PathLike) and target in (None, source):
        file = open_input(source)
        if target is None or isinstance(file.format, PairFormat):
            return PairStream(file.name, file.name, pairs_for(model, file, asked))
    stream = open_pairs(source, target, by_id=by_id)
    given, in_names = [as_code(name or "") for name in asked], _in_names(source, target)
    check_direction((given[0] or in_names[0], given[1] or in_names[1]), model, stream.source_name)
    return stream


def check_direction(named: Languages, model: Languages, name: str) -> None:
    """Refuse two sides whose names show other languages than a model's."""
    if not are_compatible(named, model):
        remedy = "Give files in its languages, or rename these if their names mislead."
        if are_compatible((named[1], named[0]), model):
            remedy = "Swap the source and the target."
        raise _other_languages(named, model, remedy, name)


def pairs_for(
    model: Languages, file: InputFile, asked: Languages = ANY_LANGUAGES
) -> Iterator[SentencePair]:
    """The pairs of a file of both sides. Unless sides are `asked` for, the model's choose them."""
    source, target = (code and base_of(code) for code in model)
    # The file may have other varieties of the languages, or call its columns anything.
    choices = [asked] if any(asked) else [*dict.fromkeys([model, (source, target), ANY_LANGUAGES])]
    try:
        first, pairs = _read_by_first_of(choices, file)
    except UnclearSidesError as error:
        if any(asked) or not any(model):
            raise
        cause = f"{error.cause}, and the model translates from {described(model)}"
        raise UnclearSidesError(cause, error.remedy, error.file, error.line) from None
    in_file = first[0].languages if first else ANY_LANGUAGES
    codes = as_code(asked[0] or ""), as_code(asked[1] or "")
    named = next(filter(any, [in_file, codes]), None) or _in_names(file.path, None, asked)
    if are_compatible(named, model):
        return chain(first, pairs)
    if all(named) and not any(asked) and are_compatible((named[1], named[0]), model):
        return (SentencePair(p.target, p.source, line=p.line) for p in chain(first, pairs))
    remedy = "Give a file in its languages."
    if not (any(in_file) or any(asked)):
        remedy = "Give a file in its languages, or rename this one if its name misleads."
    raise _other_languages(named, model, remedy, file.name)


def are_compatible(first: Languages, second: Languages) -> bool:
    """False if the two directions are known to differ in a language.

    Two rare codes prove nothing, since they may be the endings of data.org and data.tra.
    """
    are_doubtful = (all(codes) and not any(map(_is_well_known, codes)) for codes in (first, second))
    return any(are_doubtful) or all(
        closeness(one, other) or are_varieties(one, other)
        for one, other in zip(first, second, strict=True)
        if one and other and one != other and as_code(one) and as_code(other)
    )


def _is_well_known(code: str | None) -> bool:
    return bool(code_of(code or ""))


def _read_by_first_of(
    choices: list[Languages], file: InputFile
) -> tuple[list[SentencePair], Iterator[SentencePair]]:
    """The first pair in a list, and the others, by the first choice that the file answers."""
    lines, spare = tee(file.lines)
    try:
        pairs = pairs_in(replace(file, lines=lines), choices[0])
        return list(islice(pairs, 1)), pairs
    except UnclearSidesError:
        if not choices[1:]:
            raise
    return _read_by_first_of(choices[1:], replace(file, lines=spare))


def _in_names(
    source: object,
    target: object,
    asked: Languages = ANY_LANGUAGES,
    in_file: Languages = ANY_LANGUAGES,
) -> Languages:
    if not isinstance(source, str | os.PathLike):
        return ANY_LANGUAGES
    if isinstance(target, str | os.PathLike) and target != source:
        return languages_of_two_files(source, target)
    # The name of one file tells its own order, which need not be the order that is read.
    return ANY_LANGUAGES if any(asked) or any(in_file) else languages_of_one_file(source)


def _other_languages(named: Languages, model: Languages, remedy: str, name: str) -> TreemtError:
    cause = f"this is from {described(named)}, but the model translates from {described(model)}"
    return OtherLanguagesError(cause, remedy, name)
