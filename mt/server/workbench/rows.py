"""Turns a document into rows to translate, drafts them, and puts them into the document again."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, Literal

from pydantic import BaseModel, TypeAdapter, ValidationError

from mt.api.translating.passages import translate_passages
from mt.api.translating.stand_ins import StandIns
from mt.api.translating.translation import Translation
from mt.api.translator import Translator, knows_word, recall_in_context, tokens_of
from mt.documents.base import Document
from mt.documents.passage import Translated
from mt.errors import TreemtError
from mt.formats.files.textfile import compose
from mt.report.derivations import DOUBTFUL
from mt.server.access import RefusalError
from mt.server.bodies import Upload
from mt.server.files import opened
from mt.server.libretranslate import Direction
from mt.server.models import Served, model_for
from mt.text.protected import Kind, kind_of
from mt.text.reading.plural_hints import hint_for, is_hint, with_hint, without_hints

_LONGEST_LEGEND = 200


class Row(BaseModel):
    """A line or a passage. Short tags and placeholders stand in for the markup of a document."""

    source: str
    #: As in `Passage`.
    context: str = ""
    number: int | None = None

    def hinted(self, text: str, translator: Translator) -> str:
        """Either side as the model is to see it, which for a plural form has that form's hint."""
        text = " ".join(filter(None, re.split(r"[ \t\r\n\v\f]", compose(text))))
        if self.number is not None and knows_word(translator, hint_for(self.number)):
            return with_hint(text, self.number)
        return text


class ToDraft(Direction):
    """Some rows."""

    rows: list[Row]


class ToOpen(Direction):
    """A document."""

    file: Upload


class ToFill(ToOpen):
    """A document, and as JSON a `_Text` for each of its rows."""

    texts: str


class _Text(BaseModel):
    text: str
    state: Literal["draft", "edited", "confirmed"]
    confidence: float
    flags: list[tuple[str, str]]


def open_rows(models: Sequence[Served], asked: ToOpen) -> dict[str, Any]:
    """The rows of a document, each with what its stand-ins stand for."""
    _, document = opened(models, asked, asked.file)
    rows = []
    for own in _stand_ins(document):
        legend = {} if document.content.data else own.legend  # Word's markup tells nobody anything
        row = Row(source=own.line, context=own.passage.context, number=own.passage.number)
        shown = {k: v[:_LONGEST_LEGEND] for k, v in legend.items() if v and v != k}
        rows.append(row.model_dump() | {"key": own.passage.key, "legend": shown})
    return {"rows": rows}


def draft(models: Sequence[Served], asked: ToDraft) -> dict[str, Any]:
    """The model's translation of each row."""
    translator = model_for(models, asked.source, asked.target, "").translator
    lines = [row.hinted(row.source, translator) for row in asked.rows]
    drafts = []
    for row, line, found in zip(
        asked.rows, lines, translator.translate_all(lines, jobs=1), strict=True
    ):
        recalled = recall_in_context(translator, line, row.context) if row.context else None
        drafts.append(draft_of(translator, recalled or found))
    return {"drafts": drafts}


def draft_of(translator: Translator, found: Translation) -> dict[str, Any]:
    """A translation as the page takes it."""
    return {
        "text": without_hints(found.text),
        "confidence": found.confidence,
        "flags": found.flags,
        "tokens": list(_tokens(translator, found)),
    }


def fill(models: Sequence[Served], asked: ToFill) -> bytes:
    """The document with its rows' texts. The model gives those that are missing."""
    model, document = opened(models, asked, asked.file)
    try:
        texts = TypeAdapter(list[_Text]).validate_json(asked.texts)
    except ValidationError:
        raise RefusalError(400, "Invalid request: texts") from None
    if len(texts) != len(document.passages):
        raise TreemtError("these are not the rows of this document", "Open it again.")
    found: list[Translated | None] = []
    for number, (own, row) in enumerate(zip(_stand_ins(document), texts, strict=True), 1):
        restored = own.restored(row.text) if row.text.strip() else None
        if row.text.strip() and row.state != "draft" and not restored:
            raise TreemtError(
                f"Row {number} would damage the document",
                "Give it each tag and placeholder of its source once, with the tags in pairs.",
            )
        facts = row.confidence, row.flags
        found.append(
            restored
            and Translated(restored.text, *facts, restored.retyped, row.state == "confirmed")
        )
    missing = [passage for passage, own in zip(document.passages, found, strict=True) if not own]
    others = iter(translate_passages(model.translator, missing, jobs=1))
    return document.filled([own or next(others)[0] for own in found])


def _stand_ins(document: Document) -> Iterator[StandIns]:
    """A translator is not shown the hints for plural forms."""
    return (StandIns(passage, lambda _: False) for passage in document.passages)


def _tokens(translator: Translator, found: Translation) -> Iterator[dict[str, Any]]:
    """A token of several words stands for the most doubtful of them, and a tag for none."""
    copied = {word.casefold() for word in (*found.unknown_words, *(f.word for f in found.flags))}
    start = 0
    for token in tokens_of(translator, found):
        places = range(start, start := start + len(token.words))
        if is_hint(token.form):
            continue
        word = min(places, key=found.word_confidences.__getitem__, default=None)
        confidence = 1.0 if word is None else found.word_confidences[word]
        is_copy = not copied.isdisjoint(map(str.casefold, token.words))
        is_word = any(map(str.isalnum, token.form)) and kind_of(token.form) is not Kind.PLACEHOLDER
        is_doubtful = is_word and (is_copy or confidence < DOUBTFUL)
        yield {"text": token.form, "word": word, "confidence": confidence, "doubtful": is_doubtful}
