"""Tags and parses words with UDPipe: `Parser(train_parser(trees)).parse(words)`."""

import json
import os
import re
import subprocess
import sys
import tempfile
import weakref
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import UInt8Array
from mt.errors import TreemtError
from mt.text.parsing.settings import ParserSettings
from mt.text.sample import Sample
from mt.text.tokens import Token
from mt.trees.sentence import DependencyTree, Sentence
from mt.trees.to_dependencies import to_dependencies
from mt.trees.to_phrases import lift_crossing_arcs

# The tagger's features. UDPipe's own list is made for rich morphology and ten times as slow.
_TAGGER_FEATURES = "".join(
    f"Tag 0{features}\n"
    for features in (
        *("", ",Tag -1", ",Tag -1,Tag -2", ",Form 0,Tag -1", ",Form 0,Form -1", ",Form 0,Form 1"),
        *(f",Form {offset}" for offset in range(-2, 3)),
        *(f",Suffix{length} 0" for length in range(1, 5)),
        *(f",{shape} 0" for shape in ("Prefix1", "Num", "Cap", "Dash", "Lemma")),
    )
)
_TAGGER = (
    f"templates=data:{len(_TAGGER_FEATURES)}:{_TAGGER_FEATURES};use_xpostag=0;use_feats=0;"
    "guesser_suffix_rules=5;guesser_enrich_dictionary=2;dictionary_max_form_analyses=6"
)
_PARSER = (
    "embedding_form=24;embedding_upostag=12;embedding_deprel=8;embedding_feats=0;"
    "hidden_layer=48;structured_interval=0"
)
_MOST_PASSES = 6
# A beam of 3 takes three times as long, and translations are no better for it.
_GREEDY = "beam_search=1"
# UDPipe's dictionary takes forms of up to 255 bytes, in lines of UTF-8 with tabs between fields.
_LONGEST_FORM = 50
_UNSAFE = re.compile(r"[\x00-\x1f\ud800-\udfff]")


@dataclass(frozen=True)
class ParserModel:
    """A trained tagger and parser, as a model stores it."""

    #: The bytes of a UDPipe model file.
    udpipe: Annotated[UInt8Array, Stored("udpipe")]
    #: Whether it has never seen a capital, so that words are shown to it in lower case.
    lowercase: Annotated[bool, Stored("lowercase")] = False


class ParserTraining:
    """Trains a parser in another process, which starts at once and ends if this object does."""

    def __init__(self, sample: Iterable[Sentence], settings: ParserSettings) -> None:
        trees = [to_dependencies(tree) for tree in sample]
        words = [word for tree in trees for word in tree.words]
        if not words:
            raise TreemtError("there is no tree to train a parser on", "Give a treebank.")
        self._lowercase = all(word == word.lower() for word in words)
        passes = settings.passes or min(_MOST_PASSES, max(1, 2 * settings.max_words // len(words)))
        sentences = [_training_rows(tree) for tree in trees]
        if len(words) == len(trees):  # a parser that has seen no arc can attach nothing
            sentences.append([sentences[0][0], (*sentences[0][0][:3], 0, "dep")])
        job = {
            "sentences": sentences,
            "tagger": f"{_TAGGER};iterations={passes}",
            "parser": f"{_PARSER};iterations={passes}",
        }
        resources = ExitStack()
        self._close = weakref.finalize(self, resources.close)
        try:
            self._model = resources.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            self._log = resources.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            self._process = subprocess.Popen(
                [sys.executable, "-P", Path(__file__).with_name("udpipe_process.py")],
                stdin=subprocess.PIPE,
                stdout=self._model,
                stderr=self._log,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
            )
        except OSError as error:
            raise _not_trained(error.strerror or str(error)) from None
        resources.callback(_stop, self._process)
        assert self._process.stdin
        with suppress(OSError):  # the process has ended, and `result` reports why
            self._process.stdin.write(json.dumps(job).encode() + b"\n")
            self._process.stdin.flush()

    def result(self) -> ParserModel:
        """Wait for the parser."""
        try:
            if status := self._process.wait():
                self._log.seek(0)
                last_line = self._log.read().decode(errors="replace").strip().rpartition("\n")[2]
                raise _not_trained(last_line if status > 0 else f"stopped by signal {-status}")
            self._model.seek(0)
            return ParserModel(np.frombuffer(self._model.read(), np.uint8), self._lowercase)
        finally:
            self._close()


def _stop(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError), process:
        process.kill()


def _not_trained(reason: str) -> TreemtError:
    return TreemtError(
        f"the parser could not be trained ({reason})",
        "Check that there is free memory and room for temporary files, or add --no-parser.",
    )


def _training_rows(tree: DependencyTree) -> list[tuple[str, str, str, int, str]]:
    """UDPipe wants projective trees in which one word, the root, has the relation ``root``."""
    columns = tree.words, tree.lemmas, tree.tags, lift_crossing_arcs(tree.heads), tree.relations
    return [
        (_safe(word), _safe(lemma), _safe(tag), head, _relation(head, _safe(relation)))
        for word, lemma, tag, head, relation in zip(*columns, strict=True)
    ]


def _relation(head: int, relation: str) -> str:
    return "root" if head < 0 else "dep" if relation == "root" else relation


def _safe(text: str) -> str:
    return _UNSAFE.sub("_", text[:_LONGEST_FORM]) or "_"


def train_parser(
    trees: Iterable[Sentence], settings: ParserSettings | None = None, seed: int = 1
) -> ParserModel:
    """Train a tagger and a parser. The same trees, settings and seed give the same bytes."""
    settings = settings or ParserSettings()
    sample = Sample(settings.max_words, seed)
    for tree in trees:
        sample.add(tree)
    return ParserTraining(sample.drain(), settings).result()


def read_parser(path: str | os.PathLike[str]) -> ParserModel:
    """A UDPipe model file, checked to tag and parse."""
    try:
        model = ParserModel(np.frombuffer(Path(path).read_bytes(), np.uint8))
        Parser(model).parse(["a"])
    except OSError as error:
        raise TreemtError(
            f"the UDPipe model cannot be read ({error.strerror})", "Check the path.", path
        ) from None
    except TreemtError as error:
        raise TreemtError(error.cause, error.remedy, path) from None
    return model


class Parser:
    """Tags and parses with a UDPipe model. Threads may share one, though UDPipe holds the GIL."""

    def __init__(self, model: ParserModel) -> None:
        from ufal import udpipe

        self._udpipe = udpipe
        self._writer = udpipe.OutputFormat.newConlluOutputFormat()
        self._lowercase = model.lowercase
        try:
            with tempfile.TemporaryDirectory() as folder:  # the binding loads only from a file
                path = Path(folder, "model")
                path.write_bytes(model.udpipe.tobytes())
                self._model = udpipe.Model.load(str(path))
        except OSError as error:
            raise TreemtError(
                f"the parser cannot be unpacked ({error.strerror})",
                "Set TMPDIR to a folder that is writable and has room.",
            ) from None
        if self._model is None:
            raise TreemtError("this is not a UDPipe 1 model", "Give a whole .udpipe file.")

    def parse(self, words: Sequence[str]) -> DependencyTree:
        """A tree over exactly these words."""
        sentence, error = self._udpipe.Sentence(), self._udpipe.ProcessingError()
        for word in words:
            sentence.addWord(_safe(word.lower() if self._lowercase else word))
        if words and not (
            self._model.tag(sentence, "", error) and self._model.parse(sentence, _GREEDY, error)
        ):
            raise TreemtError(
                f"UDPipe cannot parse ({error.message})", "Give a model with a tagger and a parser."
            )
        # One string is much quicker to fetch than a wrapped object for each word.
        lines = self._writer.writeSentence(sentence).split("\n")[: len(words)]
        cells = [line.split("\t") for line in lines]
        return tree_of(words, [(*row[2:6], int(row[6]) - 1, row[7]) for row in cells])

    def tokenise(self, text: str) -> list[Token] | None:
        """The tokens, or None if the model has no tokeniser."""
        tokeniser = self._model.newTokenizer("presegmented")
        if tokeniser is None:
            return None
        tokeniser.setText(_UNSAFE.sub("_", text))
        sentence, tokens = self._udpipe.Sentence(), []
        while tokeniser.nextSentence(sentence):
            forms = [word.form for word in sentence.words]
            ranges = {t.idFirst: (t.form, t.idLast) for t in sentence.multiwordTokens}
            first = 1
            while first < len(forms):
                form, last = ranges.get(first, (forms[first], first))
                tokens.append(Token(form, tuple(forms[first : last + 1])))
                first = last + 1
        return tokens


def tree_of(words: Sequence[str], rows: Sequence[tuple[Any, ...]]) -> DependencyTree:
    """A row for each word: lemma, universal tag, treebank tag, features, head and relation."""
    lemmas, upos, xpos, features, relations = (
        tuple(row[column] or "_" for row in rows) for column in (0, 1, 2, 3, 5)
    )
    heads = tuple(row[4] for row in rows)
    blank = ("_",) * len(words)
    return DependencyTree(
        tuple(words), lemmas, upos, xpos, features, heads, relations, blank, blank
    )
