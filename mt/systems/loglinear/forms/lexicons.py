"""Fills the lexicons of both languages, each from its treebank or from its text."""

from collections.abc import Container
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from mt.arrays.types import Array, BoolArray, Int32Array
from mt.morphology.analyses import Analyses
from mt.morphology.from_text import WordFacts, lexicon_from_text
from mt.morphology.from_treebank import TagSet, content_lexemes, lexicon_from_treebank
from mt.morphology.lexicon import Lexicon
from mt.morphology.tables import read_forms
from mt.systems.loglinear.forms.source_grammar import SourceGrammar
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.systems.loglinear.settings import InflectionSettings
from mt.text.writing.case_learning import Capitals
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True, kw_only=True)
class Annotation:
    """What features can learn from, beside the lexicons, if the target is a treebank."""

    source_grammar: SourceGrammar
    #: For each source token: its lexeme, and its tag in `source_grammar`.
    source_lexemes: Int32Array
    source_tags: Int32Array
    target: Analyses
    #: For each target lexeme.
    is_content: BoolArray
    tags: TagSet


class Lexicons(NamedTuple):
    """Of a training corpus."""

    source: Lexicon
    target: Lexicon
    annotation: Annotation | None


def fill_lexicons(
    sides: tuple[Corpus, Corpus],
    *,
    relations: Vocabulary,
    links: LinkCounts,
    meaning: Meaning,
    capitals: Capitals,
    attested: Container[str],
    settings: InflectionSettings,
) -> Lexicons:
    """`relations` names those of the source's trees, and `capitals` are the target's.

    Further target text has the `attested` words.
    """
    source, target = sides
    # Each negation gives a digit: 0 for a plain word, 1 if it can negate, and 2 if it does.
    polarities = [np.zeros(len(side.vocabulary), np.int64) for side in sides]
    for negation in meaning.negations:
        polarities[0] = 3 * polarities[0] + 2 * negation.source
        polarities[1] = 3 * polarities[1] + negation.markers + negation.target
    # In a source text each word is a lexeme by itself, as nothing would gain from its stems.
    sources = Analyses.of(source, polarities[0] > 0)
    of_source = lexicon_from_treebank(source, sources, TagSet(sources), None)
    if source.has_dependencies or target.has_dependencies:
        of_source = replace(of_source, names=sources.lexeme_names)
    if not target.has_dependencies:
        facts = _facts(sides, links, polarities[1], capitals)
        generates = settings.new_forms and settings.endings
        of_target = lexicon_from_text(target, facts, attested if generates else None)
        return Lexicons(of_source, of_target, None)
    targets = Analyses.of(target, polarities[1] > 0)
    tags, tables = TagSet(targets), [row for path in settings.tables for row in read_forms(path)]
    generates = settings.new_forms and settings.lemmas
    grammar, source_tags = SourceGrammar.of(
        sources, source.vocabulary, relations, polarities[0] > 0
    )
    annotation = Annotation(
        source_grammar=grammar,
        source_lexemes=sources.lexemes[sources.tokens],
        source_tags=source_tags,
        target=targets,
        is_content=content_lexemes(targets),
        tags=tags,
    )
    of_target = lexicon_from_treebank(target, targets, tags, tables if generates else None)
    return Lexicons(of_source, of_target, annotation)


def _facts(
    sides: tuple[Corpus, Corpus], links: LinkCounts, polarities: Array, capitals: Capitals
) -> list[WordFacts]:
    """For each target word."""
    source, target = sides
    translations, names = links.usual_sources(), capitals.words if capitals.are_names else set()
    return [
        WordFacts(
            source.vocabulary[translations[n]] if n in translations else "",
            polarity,
            text.lower() in names,
        )
        for n, (text, polarity) in enumerate(
            zip(target.vocabulary.strings, polarities.tolist(), strict=True)
        )
    ]
