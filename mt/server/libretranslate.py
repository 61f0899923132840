"""The requests of LibreTranslate's interface, and their answers."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import Any, Literal

from pydantic import BaseModel, Field

from mt.api.translating.passages import translate_passages
from mt.api.translator import known_share
from mt.documents import DOCUMENTS
from mt.documents.base import Content, Document
from mt.errors import TreemtError
from mt.formats.language_names import base_of, name_of, standard_code
from mt.server.access import Access
from mt.server.bodies import MOST_BYTES
from mt.server.models import AUTO, Served, model_for

MOST_ALTERNATIVES = 20
_MILLISECONDS_AFTER_TYPING = 500

_LAYOUT = re.compile(r"[\n\r\t\v\f]")

# Weblate asks for this whenever its settings are saved, and takes any error for a broken server.
# Without such a model, it gets an empty translation.
_WEBLATE_CHECK = ["test"], "en", "de"


class Direction(BaseModel):
    """The codes by which a request chooses its model."""

    source: str = Field(min_length=1, max_length=50)
    target: str = Field(min_length=1, max_length=50)


class ToTranslate(Direction):
    """The fields of /translate."""

    q: str | list[str]
    format: Literal["text", "html", ""] = "text"
    alternatives: int = Field(default=0, ge=0, le=MOST_ALTERNATIVES)


class Suggestion(Direction):
    """The fields of /suggest: a text and its translation."""

    q: str
    s: str


class ToDetect(BaseModel):
    """The fields of /detect."""

    q: str


def translate(models: Sequence[Served], asked: ToTranslate) -> dict[str, Any]:
    """Each field of the answer is a list if `q` is one."""
    texts = [asked.q] if isinstance(asked.q, str) else asked.q
    is_check = (texts, asked.source, asked.target) == _WEBLATE_CHECK
    if is_check and not any(model.fit(asked.source, asked.target) for model in models):
        return {"translatedText": "" if isinstance(asked.q, str) else [""]}
    model = model_for(models, asked.source, asked.target, " ".join(texts))
    kind = DOCUMENTS[asked.format or "text"]
    documents = [kind(Content("q", text), model.languages) for text in texts]
    found = list(_versions(model, documents, 1 + asked.alternatives))
    answer: dict[str, list[Any]] = {"translatedText": [each[0] for each in found]}
    if asked.alternatives:
        answer["alternatives"] = [each[1:] for each in found]
    if asked.source == AUTO:
        answer["detectedLanguage"] = [_detection(model, text) for text in texts]
    return {name: own[0] for name, own in answer.items()} if isinstance(asked.q, str) else answer


def _versions(model: Served, documents: list[Document], count: int) -> Iterator[list[str]]:
    """Up to `count` translations of each."""
    passages = [passage for document in documents for passage in document.passages]
    results = iter(translate_passages(model.translator, passages, nbest=count, jobs=1))
    for document in documents:
        found = list(islice(results, len(document.passages)))
        ranks = range(max(map(len, found), default=1))
        versions = ([own[rank] if own[rank:] else own[0] for own in found] for rank in ranks)
        yield list(dict.fromkeys(document.filled(version).decode() for version in versions))


def lines_of(text: str) -> list[str]:
    """The parts of a text that are translated by themselves: its lines, or their cells."""
    return [part.strip() for part in _LAYOUT.split(text) if part.strip()]


def suggest(models: Sequence[Served], given: Suggestion) -> dict[str, Any]:
    """Learn a correction, line by line. It is on the disk before the answer goes out."""
    sources, targets = lines_of(given.q), lines_of(given.s)
    if len(sources) != len(targets) or not sources:
        cause = f"the lines of text number {len(sources)} in q and {len(targets)} in s"
        raise TreemtError(cause, "Give each line its translation.")
    model_for(models, given.source, given.target, given.q).translator.learn(sources, targets)
    return {"success": True}


def detect(models: Sequence[Served], asked: ToDetect) -> list[dict[str, Any]]:
    """The source languages, from that of which a model knows most of the words."""
    found = sorted((_detection(model, asked.q) for model in models), key=lambda d: d["confidence"])
    best = {each["language"]: each for each in found}
    return sorted(best.values(), key=lambda each: -each["confidence"])


def _detection(model: Served, text: str) -> dict[str, Any]:
    share = known_share(model.translator, text)
    return {"confidence": round(100 * share, 1), "language": model.codes[0]}


def languages(models: Sequence[Served]) -> list[dict[str, Any]]:
    """Every language of a model, with those that it can be translated into."""
    directions = [pair for model in models for pair in product(*map(_spellings, model.codes))]
    return [
        {
            "code": code,
            "name": name_of(code),
            "targets": [*dict.fromkeys(b for a, b in directions if a == code)],
        }
        for code in dict.fromkeys(code for direction in directions for code in direction)
    ]


def _spellings(code: str) -> list[str]:
    """Weblate looks for pt-BR and then pt, so it would find neither pt_br nor, for en, en-US."""
    usual = standard_code(code) or code
    return [*dict.fromkeys([usual, base_of(usual)])]


def settings(models: Sequence[Served], access: Access, endings: list[str]) -> dict[str, Any]:
    """The answer to /frontend/settings. A client starts with the first model's languages."""
    source, target = ({"code": code, "name": name_of(code)} for code in models[0].codes)
    return {
        "apiKeys": bool(access.key),
        "keyRequired": bool(access.key),
        "suggestions": access.learns,
        "charLimit": MOST_BYTES,
        "frontendTimeout": _MILLISECONDS_AFTER_TYPING,
        "filesTranslation": True,
        "supportedFilesFormat": endings,
        "language": {"source": source, "target": target},
    }
