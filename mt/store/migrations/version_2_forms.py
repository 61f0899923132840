"""Turns the stems, paradigms and lemmas of a log-linear model of format 2 into its two lexicons."""

import unicodedata
from os.path import commonprefix
from typing import Any

import numpy as np

from mt.arrays.types import Array
from mt.store.contents import Contents

_RENAMED = {
    "features.endings.ngrams": "features.ending_model.ngrams",
    "features.endings.stems.counts": "features.endings.traits.counts",
    "features.endings.stems.last_letters": "features.endings.traits.last_letters",
    "features.endings.stems.tails": "features.endings.traits.tails",
    "features.endings.stems.totals": "features.endings.traits.totals",
    "features.guesses.parts": "features.parts",
    "features.guesses.loans": "features.respelling.loans",
    "features.guesses.names": "features.respelling.names",
    "features.inflection.names": "features.names",
}
_REMOVED = (
    "concord", "features.elision", "features.endings.stems", "features.guesses",
    "lemmas", "sandhi", "target_tags",
)  # fmt: skip
_NEW_FEATURES = "names", "next_sound", "parts", "respelling", "ending_model"


class _Model:
    """The contents below ``loglinear``."""

    def __init__(self, contents: Contents) -> None:
        self.contents = contents

    def has(self, name: str) -> bool:
        return self.contents.has(f"loglinear.{name}")

    def take(self, name: str) -> Any:
        if path := self.contents.files.get(f"loglinear.{name}"):
            self.contents.check_files([path])
        return self.contents.take(f"loglinear.{name}")

    def get(self, name: str) -> Any:
        self.put(name, value := self.take(name))
        return value

    def put(self, name: str, value: Any) -> None:
        self.contents.values[f"loglinear.{name}"] = value


def upgrade_forms(contents: Contents) -> None:
    """The rules of concord are dropped. All else is converted."""
    model, words = _Model(contents), contents.take("target_words")
    contents.values["target_words"] = words
    weights = model.get("weights.final")
    weights["next_sound"] = weights.pop("wrong_elisions", 0.0)
    _put_lexicon(model, "source", 0, _source_lexicon(model))
    if model.has("target_tags"):
        _put_lexicon(model, "target", 1, _of_paradigms(model, words))
    else:
        _put_lexicon(model, "target", 1, _of_stems(model) if model.has("features.endings") else {})
    _upgrade_next_sound(model, words)
    for old, new in _RENAMED.items():
        contents.rename(f"loglinear.{old}", f"loglinear.{new}")
    for name in "parts", "respelling":
        if model.has(f"features.{name}"):
            model.put(
                f"features.{name}.capitals_are_names",
                model.get("features.guesses.capitals_are_names"),
            )
    for name in _REMOVED:
        contents.remove(f"loglinear.{name}")
    kept = (name for name in model.take("features") if f"features.{name}" not in _REMOVED)
    model.put(
        "features", sorted({*kept, *(n for n in _NEW_FEATURES if model.has(f"features.{n}"))})
    )


def _put_lexicon(model: _Model, side: str, number: int, parts: dict[str, Any]) -> None:
    """What the parts do not say is as if each word were a lexeme by itself."""
    size, none = len(model.get(f"{side}_features.numbers")) - 1, np.zeros(0, np.int32)
    entries = len(parts["forms.values"]) if "forms.values" in parts else size
    function_words = f"usage.kinds.{number}.function"
    plain: dict[str, Any] = {
        "forms.offsets": np.arange(size + 1),
        "forms.values": np.arange(size),
        "cells": np.zeros(entries, np.int8),
        "scores": np.zeros(entries, np.int16),
        "parts_of_speech": np.zeros(1, np.int32),
        "word_entries": np.arange(size),
        "function_words": model.take(function_words)
        if model.has(function_words)
        else np.zeros(size, bool),
        "generated.bases": none,
        "generated.cuts": none,
        "generated.suffixes": none,
        "generated.suffix_texts": [],
        "tags": np.full(size, -1, np.int8),
    }
    for name, value in (plain | parts).items():
        model.put(f"{side}_lexicon.{name}", value)


def _source_lexicon(model: _Model) -> dict[str, Any]:
    ranks = model.get("source_features.numbers")[:-1]
    if model.has("source_lexicon"):
        model.contents.rename("loglinear.source_lexicon", "loglinear.source_grammar")
        names, lexemes = (
            model.take("source_grammar.lexemes"),
            model.take("source_grammar.word_lexemes"),
        )
        # Lexemes count from 1 here, and words from the commonest, but for rare ones, which have 1.
        words = np.lexsort((ranks, ranks == 1, lexemes))[np.count_nonzero(lexemes == 0) :]
        lengths = np.bincount(lexemes, minlength=len(names) + 1)[1:]
    elif names := model.take("lemmas.lemmas"):
        words, lengths = model.take("lemmas.forms"), np.ones(len(names), np.int64)
    else:
        return {}
    return {
        "forms.offsets": np.append(0, np.cumsum(lengths)),
        "forms.values": words,
        "word_entries": _first_entries(words, len(ranks)),
        "names": names,
    }


def _of_paradigms(model: _Model, words: list[str]) -> dict[str, Any]:
    tags = model.take("target_tags.of_words").astype(np.int32)
    tags[tags == 0] = -1
    if not model.has("features.inflection"):
        return {
            "tags": tags,
            "cells": np.maximum(0, model.take("target_tags.properties")[tags, 1] - 1),
        }

    def take(name: str) -> Any:
        return model.take(f"features.inflection.paradigms.{name}")

    forms, bases, texts = take("words.values"), take("kin"), take("new_forms")
    known = [words[base] for base in bases.tolist()]
    kept = [len(commonprefix(pair)) for pair in zip(known, texts, strict=True)]  # noqa: RUF071 (letters)
    return {
        "forms.offsets": take("words.offsets"),
        "forms.values": forms,
        "cells": take("cells"),
        "scores": take("scores"),
        "parts_of_speech": take("parts_of_speech"),
        "word_entries": _first_entries(forms, len(tags)),
        "generated.bases": bases,
        "generated.cuts": np.array(list(map(len, known)), int) - np.array(kept, int),
        "generated.suffixes": np.arange(len(texts)),
        "generated.suffix_texts": [text[n:] for text, n in zip(texts, kept, strict=True)],
        "tags": np.append(tags, take("new_tags")),
    }


def _of_stems(model: _Model) -> dict[str, Any]:
    """Here ~w stood for a form that is made by giving the word w the ending of its entry."""

    def take(name: str) -> Any:
        return model.take(f"features.endings.stems.{name}")

    forms, entries, tags = take("words.values").astype(np.int32), take("entries"), take("tags")
    endings, texts, made = take("endings"), take("ending_texts"), np.flatnonzero(forms < 0)
    bases = ~forms[made]
    forms[made] = ~np.arange(len(made))
    return {
        "forms.offsets": take("words.offsets"),
        "forms.values": forms,
        "cells": endings,
        "parts_of_speech": np.zeros(len(texts), np.int32),
        "word_entries": entries,
        "generated.bases": bases,
        "generated.cuts": np.array(list(map(len, texts)))[endings[entries[bases]]],
        "generated.suffixes": endings[made],
        "generated.suffix_texts": texts,
        "tags": np.append(tags[entries], tags[made]),
    }


def _first_entries(forms: Array, word_count: int) -> Array:
    entries, (distinct, first) = np.full(word_count, -1), np.unique(forms, return_index=True)
    entries[distinct[distinct >= 0]] = first[distinct >= 0]
    return entries


def _upgrade_next_sound(model: _Model, words: list[str]) -> None:
    variants: dict[str, dict[str, list[str]]] = {}
    if model.has("features.elision"):
        initials = model.take("features.elision.initials")
        for word in np.flatnonzero(model.take("features.elision.is_elided")).tolist():
            variants[words[word]] = {"": []} | {initial: [words[word]] for initial in initials}
    for text, table in (model.take("sandhi.variants") if model.has("sandhi") else {}).items():
        plain = (item for item in table.items() if unicodedata.is_normalized("NFD", item[0]))
        variants.setdefault(text, {}).update((start, [right]) for start, right in plain)
    if variants:
        model.put("features.next_sound.variants", variants)
