"""Translates sentences with a trained model."""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator, Sequence, Sized
from dataclasses import replace
from functools import partial
from itertools import chain, islice, starmap
from threading import Lock

from mt.api.translating.layout import LaidOutLine
from mt.api.translating.sentences import Result, SentenceTranslator
from mt.api.translating.tokens import tokens_in
from mt.api.translating.translation import Translation, of_sentences, with_alternatives
from mt.api.translating.trees import tree_of, trees_to_draw, with_number
from mt.config.loading import Overrides, reconfigure_for_translation
from mt.corpus.glossary import Terms, checked_term, read_glossary
from mt.corpus.reading import Sentences, as_sentence, open_sentences
from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.files import limits
from mt.formats.files.in_use import tracking_files
from mt.formats.files.textfile import FilePath, is_folder, is_regular_file
from mt.store.lessons import Lesson, TaughtTerm, pairs_among, terms_among
from mt.store.model import Model, open_model, require_terms
from mt.store.parser import named_parser
from mt.text.characters import UNSPACED, classes, is_punctuation
from mt.text.segments import Segment
from mt.text.tokens import Token, text_of
from mt.trees.sentence import PlainSentence, Sentence
from mt.workers import Workers, batches, ready_batches

_ALTERNATIVES_EXPLAINED = 5
# Sentences that have already come go together, so that less time is spent in Python.
_BATCH, _CLUSTER_BATCH = 20, 48
_WORD = re.compile(r"[^\W\d_]+")


class Translator:
    """Translates with one model. `mt.load` and `mt.train` make one, which threads can share."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._sentences = SentenceTranslator(model)
        self._learning = Lock()

    def __reduce__(self) -> tuple[type, tuple[Model]]:
        return Translator, (self._model,)

    @property
    def weights(self) -> dict[str, float]:
        """The weight of each feature, by name."""
        return dict(self._sentences.system.weights)

    @property
    def languages(self) -> tuple[str | None, str | None]:
        """The codes of the source and of the target language, or None where training had none."""
        return self._model.languages

    @property
    def learned_pairs(self) -> list[tuple[str, str]]:
        """The source and the translation of each learned pair that counts, from the oldest."""
        pairs = pairs_among(self._model.lessons())
        return [(pair.text.source, pair.detokenised or pair.target) for pair in pairs]

    @property
    def terms(self) -> dict[str, str]:
        """The translation of each term that counts, from the oldest."""
        return terms_among(self._model.lessons())

    def translate(
        self,
        sentence: Sentence | str,
        *,
        tokenized: bool = False,
        nbest: int = 1,
        explain: bool = False,
        tree: bool = False,
    ) -> Translation:
        """Translate a tree, or a line of text sentence by sentence.

        With `tokenized`, text is only split on spaces, and the output is not detokenised. `tree`
        needs a model that was trained on a target treebank.
        """
        self._check_trees(tree)
        if isinstance(sentence, list | tuple):
            raise TreemtError("translate takes one sentence", "Give several to translate_all.")
        return with_number(self._translate_batch([sentence], tokenized, nbest, explain, tree)[0], 1)

    def translate_all(
        self,
        sentences: Sentences | InputFile,
        *,
        tokenized: bool = False,
        nbest: int = 1,
        explain: bool = False,
        jobs: int | None = None,
        tree: bool = False,
    ) -> Iterator[Translation]:
        """Translate a file, or an iterable of trees or lines, in order and on all cores."""
        self._check_trees(tree)
        is_at_hand = _is_at_hand(sentences)
        name, stream = open_sentences(sentences, "input")
        stream = stream if tokenized else self._within_limits(stream, name)
        workers = Workers(jobs)
        sent = Translator(self._model.for_translating(explain, tree)) if workers.is_remote else self
        translate = partial(
            sent._translate_batch, tokenized=tokenized, nbest=nbest, explain=explain, tree=tree
        )
        if workers.is_remote:
            groups = batches(stream, _CLUSTER_BATCH)
        elif is_at_hand:
            groups = batches(stream, _BATCH)
        elif workers.jobs > 1:
            groups = ready_batches(stream, _BATCH, 2 * _BATCH)
        else:
            groups = batches(stream, 1)
        # Copies of the process are for input that is at hand, since they are given it in advance.
        results = workers.map(translate, groups, portable=True, holds_gil=is_at_hand)
        translations = chain.from_iterable(results)
        numbered = (with_number(each, line) for line, each in enumerate(translations, 1))
        return iter(workers.track(numbered, "Translating"))

    @tracking_files(is_command=True)
    def translate_file(
        self,
        source: FilePath,
        output: FilePath,
        *,
        format: str | None = None,
        jobs: int | None = None,
    ) -> None:
        """Translate a document into a file of its own format, or a folder into a folder.

        `format` is a name such as ``markdown``, for a file whose name and content do not tell.
        """
        from mt.api.translating import documents
        from mt.documents.detect import open_document

        if is_folder(source):
            documents.translate_folder(self, source, output, format, jobs)
        else:
            document = open_document(source, self.languages, format)
            documents.translate_document(self, document, output, jobs)

    @tracking_files()
    def learn(
        self,
        source: Sentence | Sentences,
        target: Sentence | Sentences | None = None,
        *,
        tokenized: bool = False,
        source_language: str | None = None,
        target_language: str | None = None,
    ) -> int:
        """Add sentence pairs to the model and to its folder, and give their number.

        The two sides are a sentence each, or iterables of lines or trees, or files given as
        `pathlib.Path`. A file with both sides is given as `source` alone. Folders and documents
        are read as by `train`. The pairs are on the disk, and count in every translation, by the
        time that this returns.
        """
        from mt.api import learn
        from mt.api.training.folders import open_corpus_for

        linker = learn.PairLinker(self._model, *self._sentences.trained)
        asked = source_language, target_language
        source, target = learn.as_corpus(source, target)
        stream = open_corpus_for(self.languages, source, target, asked, Workers(), translator=self)
        pairs = linker.link(stream, tokenized)
        self._teach(lambda _: pairs)
        return len(pairs)

    def add_term(self, source: str, target: str) -> None:
        """Add a term to the model's glossary and to its folder. It counts at once."""
        self.add_terms([(checked_term(source), checked_term(target))])

    @tracking_files()
    def add_terms(self, glossary: Terms) -> int:
        """As `add_term` for each term of a file, a dict or some pairs, and give their number."""
        terms = _terms_for(self._model, glossary)
        self._teach(lambda _: terms)
        return len(terms)

    def forget(self, *, pairs: Sequence[str] | str = (), terms: Sequence[str] | str = ()) -> None:
        """Take back learned pairs and terms, each named by its source, in the folder too.

        If one of them is not there, nothing is taken back.
        """
        from mt.api import forgetting

        reader = self._sentences.trained[0].reader
        self._teach(partial(forgetting.removals, reader=reader, pairs=pairs, terms=terms))

    def _teach(self, lessons_for: Callable[[Model], Sequence[Lesson]]) -> None:
        """Save some lessons, which may depend on what others have taught the model by now."""
        assert self._model.journal
        with self._learning, self._model.journal.held() as journal:
            if not (lessons := lessons_for(replace(self._model, journal=journal))):
                return
            # They are followed before they are saved, so that none can keep the model from opening.
            with journal.adding(lessons) as longer:
                model = replace(self._model, journal=longer)
                sentences = self._sentences.with_lessons(model.lessons())
            self._model, self._sentences = model, sentences

    def _check_trees(self, are_wanted: bool) -> None:
        system = self._sentences.system
        if not are_wanted or system.gives_trees:
            return
        raise TreemtError(
            f"this model of {system.title} holds no target treebank, and so gives no trees",
            "Train the default system on target trees, or give its text to treemt parse.",
            self._model.journal.model_folder if self._model.journal else None,
        )

    def _within_limits(self, sentences: Iterator[Sentence], name: str) -> Iterator[Sentence]:
        for line, sentence in enumerate(sentences, 1):
            if isinstance(sentence, PlainSentence):
                self._sentences.text.reader.check_length(sentence, name, line)
            yield sentence

    def _translate_batch(
        self,
        batch: Sequence[Sentence | str],
        tokenized: bool,
        nbest: int,
        explain: bool,
        tree: bool,
    ) -> list[Translation]:
        if nbest < 1:
            raise TreemtError(f"cannot give the {nbest} best translations", "Ask for 1 or more.")
        sentences = self._sentences  # another thread may learn in the meantime
        given = list(map(as_sentence, batch))
        layouts = [
            None
            if tokenized or tree
            else LaidOutLine.of(s, self.languages[1], sentences.text.knows)
            for s in given
        ]
        lines = [
            [sentences.read(part, tokenized) for part in (layout.parts if layout else [line])]
            for line, layout in zip(given, layouts, strict=True)
        ]
        count = max(nbest, 1 + _ALTERNATIVES_EXPLAINED) if explain else nbest
        segments = [segment for line in lines for part in line for segment in part]
        results = sentences.translate(segments, count, tokenized)
        translations = []
        for line, layout in zip(lines, layouts, strict=True):
            of_parts = [[*islice(results, len(part))] for part in line]
            found = [_of_line(sentences, each, count, tokenized) for each in of_parts]
            own, parts = [*chain(*of_parts)], [result for each, _ in found for result in each]
            ranked = (
                layout.translations([each for _, each in found], count) if layout else found[0][1]
            )
            best = with_alternatives(ranked, nbest)
            if tree:
                best = replace(best, tree=tree_of(sentences, own, best, tokenized))
            if explain:
                from mt.api.translating.steps import explanation_of

                others = ranked[1 : 1 + _ALTERNATIVES_EXPLAINED]
                trees = trees_to_draw(sentences, own, best, tokenized)
                explanation = explanation_of(sentences, parts, best, others, trees)
                best = replace(best, explanation=explanation)
            translations.append(best)
        return translations


def known_share(translator: Translator, text: str) -> float:
    """How many of a text's words the model knows, from 0 to 1."""
    words = _WORD.findall(text)
    return sum(map(translator._sentences.text.knows, words)) / max(1, len(words))


def knows_word(translator: Translator, word: str) -> bool:
    """Whether the model has seen a source word."""
    return translator._sentences.text.knows(word)


def sources_seen(translator: Translator) -> Iterator[str]:
    """The source of each pair that the model holds, from training or learned."""
    memory = translator._model.parts.text.memory
    yield from memory.sources() if memory else ()
    yield from (source for source, _ in translator.learned_pairs)


def words_in(translator: Translator, line: str) -> int:
    """As a translator is paid for them: between spaces, unless the script has none."""
    if UNSPACED not in classes(line):
        return len(line.split())
    tokens = translator._sentences.text.reader.tokens(line.split())
    return sum(not is_punctuation(token.form) for token in tokens)


def recall_in_context(translator: Translator, line: str, context: str) -> Translation | None:
    """The translation that a message has in training, or was taught."""
    sentences = translator._sentences
    return sentences.recall(sentences.read(as_sentence(line), False), False, context)


def check_length(translator: Translator, text: str, name: str, line: int | None) -> None:
    """Refuse a text of a file that is too long to be translated as one line."""
    if len(text) > limits.SENTENCE_WORDS:
        translator._sentences.text.reader.check_length(as_sentence(text), name, line)


def tokens_of(translator: Translator, translation: Translation) -> list[Token]:
    """The text of a translation in pieces, each with the words that it stands for."""
    text, words = translation.text, translation.words
    tokens = tokens_in(text, words, translator._sentences.text.writer.detokeniser)
    return tokens if text_of(tokens) == text else [Token(text, words, False)]


def overruled_by(translator: Translator, source: str, target: str) -> list[tuple[str, str]]:
    """The learned pairs that would no longer be recalled if this term were added."""
    before = translator._sentences
    after = before.with_lessons([*translator._model.lessons(), TaughtTerm(source, target)])

    def is_recalled(sentences: SentenceTranslator, line: str) -> bool:
        return bool(sentences.recall(sentences.read(as_sentence(line), False), False))

    pairs = translator.learned_pairs
    return [p for p in pairs if not is_recalled(after, p[0]) and is_recalled(before, p[0])]


def replace_term(translator: Translator, old: Sequence[str], source: str, target: str) -> None:
    """Add a term, and in the same step take back those with the `old` sources."""
    removals = [TaughtTerm(term, None) for term in old if term and term != source]
    translator._teach(lambda model: [*removals, *_terms_for(model, [(source, target)])])


def are_right_to_left(translator: Translator) -> list[bool]:
    """For the source and the target, whether its words are mostly written from right to left."""
    parts = translator._model.parts
    sides = (words.strings for words in (parts.source_words, parts.target_words))
    kinds = [Counter(unicodedata.bidirectional(word[:1] or " ") for word in own) for own in sides]
    return [own["R"] + own["AL"] >= max(1, own["L"] / 2) for own in kinds]


def require_learning(translator: Translator) -> None:
    """Refuse a model that cannot learn."""
    from mt.api.learn import teaching_of

    teaching_of(translator._model)


def _is_at_hand(sentences: Sentences | InputFile) -> bool:
    """Whether no sentence has to be waited for, as it may in a pipe or from a generator."""
    path = sentences.path if isinstance(sentences, InputFile) else sentences
    return is_regular_file(path) if isinstance(path, str | os.PathLike) else isinstance(path, Sized)


def _of_line(
    sentences: SentenceTranslator, results: list[Result], count: int, tokenized: bool
) -> tuple[list[Result], list[Translation]]:
    """The parts that a line is translated in, and its translations from the best."""
    ranked = of_sentences([result.ranked for result in results], sentences.text.writer.join, count)
    if len(results) > 1:
        # The training data may have the whole line, though it has none of its sentences.
        segments = [result.source for result in results]
        whole = sentences.recall(segments, tokenized)
        if whole and whole.text != ranked[0].text:
            words = tuple(word for result in results for word in result.source.sentence.words)
            ranked = [whole, *ranked]
            example = sentences.recalled_example(segments)
            results = [Result(Segment(PlainSentence(words)), ranked, None, example)]
    return results, ranked


def load(
    model: FilePath, *, settings: Overrides | None = None, glossary: Terms | None = None
) -> Translator:
    """Open a model folder. `settings` change keys that apply when translating.

    `glossary` is a file of both sides, a dict, or pairs of a source and a target term. Its terms
    overrule the model's own, and are not stored.
    """
    opened = open_model(model)
    if glossary is not None:
        assert opened.journal
        opened = replace(opened, journal=opened.journal.with_unsaved(_terms_for(opened, glossary)))
    config = reconfigure_for_translation(opened.config, settings or {})
    parts, parser = opened.parts, config.parser.model
    if parser and parser != parts.text.parser_origin:
        # Read here, since the workers of a cluster need not see this machine's files.
        parts = replace(parts, text=replace(parts.text, parser=named_parser(parser)))
    return Translator(replace(opened, config=config, parts=parts))


def _terms_for(model: Model, glossary: Terms) -> list[TaughtTerm]:
    require_terms(model.config)
    return list(starmap(TaughtTerm, read_glossary(glossary, model.languages).items()))
