"""Synchronous Dependency Insertion Grammar as a `System`."""

from collections.abc import Iterator
from typing import Any

from mt.align.projection.direct import ensure_target_trees
from mt.align.words.alignment import WordAlignment
from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array
from mt.errors import TreemtError
from mt.lm.dependency import train_dependency_model
from mt.systems.base import Decoded, Drawing, Input, System, table_rows
from mt.systems.sdig._partition import HEURISTICS
from mt.systems.sdig.decoder import SdigDecoder
from mt.systems.sdig.drawing import drawn_pair
from mt.systems.sdig.grammar import SdigGrammar, estimate_grammar
from mt.systems.sdig.listing import EtPair, et_pairs
from mt.systems.sdig.partition import fit_heuristics, gather_evidence, partition
from mt.systems.sdig.settings import SdigSystemSettings
from mt.trees.sentence import PlainSentence
from mt.trees.to_dependencies import to_dependencies
from mt.trees.vocabulary import UNKNOWN


class SdigSystem(System[SdigGrammar, SdigSystemSettings]):
    """Cuts the input tree into elementary trees (ETs), and translates each."""

    title = "published SDIG"
    grammar_type = SdigGrammar
    settings_type = SdigSystemSettings
    learns_from = "word probabilities"
    learns_from_trees = True
    input_trees = "required"

    @classmethod
    def train(
        cls, words: WordAlignment, links: Ragged | None, settings: SdigSystemSettings
    ) -> SdigGrammar:
        """Partition the trees and estimate the grammar.

        Word links serve only as examples to weigh the heuristics on.
        """
        ensure_target_trees(words, settings.lowercase)
        source, target, table = words.corpus.source, words.corpus.target, words.model1_table
        if links is None or not len(links.values):
            links = words.links("intersection")
        evidence = gather_evidence(source, target, table, links, settings.sdig)
        heuristics = fit_heuristics(evidence, links)
        pairs = partition(evidence, heuristics, settings.sdig, words.workers)
        return estimate_grammar(pairs, table, train_dependency_model(target), heuristics)

    def prepare(self) -> dict[str, float]:
        self._decoder = SdigDecoder(self.grammar, self.settings.sdig)
        return self._decoder.weights

    def decode(self, inputs: list[Input], count: int) -> Iterator[Decoded]:
        for each in inputs:
            sentence, words = each.sentence, self.source_words.find(each.folded)
            if isinstance(sentence, PlainSentence):
                raise TreemtError(
                    "the input is plain text, but this SDIG model has no parser",
                    "Give trees, train without --no-parser, or add --set parser.model=FILE.",
                )
            forest = self._decoder.forest(words, to_dependencies(sentence).heads)
            chosen = self._decoder.choose(forest)
            yield self._with_alternatives(forest, chosen, count, UNKNOWN not in words)

    def step_kind(self, rule: int, features: Float64Array, covers_words: bool) -> str | None:
        if rule < 0:
            return "copy" if covers_words else None
        return "ET pair" if rule < len(self.grammar.counts) else "word pair"

    def drawing(self, decoded: Decoded, examples: int) -> Drawing:
        rules = enumerate(decoded.forest.rules[decoded.candidates.edges[0]].tolist())
        words = self.source_words, self.target_words
        return Drawing(
            {n: drawn_pair(self.grammar, rule, *words) for n, rule in rules if rule >= 0}
        )

    def statistics(self) -> dict[str, Any]:
        weights = self.grammar.heuristics.weights.round(3).tolist()
        figures = {
            "et_pairs": len(self.grammar.counts),
            "model1_word_pairs": len(self.grammar.word_pairs.scores),
            "heuristic_weights": dict(zip(HEURISTICS, weights, strict=True)),
        }
        return {"sdig": figures}

    def export(self, min_count: int, link_depth: int | None) -> Iterator[list[str]]:
        pairs = et_pairs(self.grammar, self.source_words, self.target_words, min_count)
        return table_rows(EtPair, pairs)
