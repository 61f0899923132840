"""Data-Oriented Translation as a `System`."""

import logging
import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from mt.align.projection.direct import ensure_target_trees
from mt.align.trees.alignment import TreeAlignment
from mt.align.words.alignment import WordAlignment
from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Float64Array
from mt.errors import TreemtError
from mt.systems.base import Decoded, Drawing, Input, System, table_rows
from mt.systems.dot._fragments import FEATURES
from mt.systems.dot.decoder import DotDecoder
from mt.systems.dot.drawing import FragmentDrawer
from mt.systems.dot.grammar import DotGrammar, extract_grammar
from mt.systems.dot.listing import Fragment, FragmentLister
from mt.systems.dot.settings import DotSystemSettings

_MOST_FRAGMENTS_UNASKED = 1_000_000
# The largest power of e that a float holds.
_LARGEST_LOG = 700

log = logging.getLogger(__name__)


class DotSystem(System[DotGrammar, DotSystemSettings]):
    """Parses the input string with the source sides of linked subtree pairs."""

    title = "published DOT"
    grammar_type = DotGrammar
    settings_type = DotSystemSettings
    learns_from = "node links"
    learns_from_trees = True
    input_trees = "unused"

    @classmethod
    def train(
        cls, words: WordAlignment, links: Ragged | None, settings: DotSystemSettings
    ) -> DotGrammar:
        ensure_target_trees(words, settings.lowercase)
        corpus = words.corpus
        nodes = corpus.node_links
        if nodes is None or settings.trees.relink:
            nodes = TreeAlignment(words, settings.trees, settings).links()
        # Groves et al. 2004, section 4: trees without any link are linked at their roots.
        unlinked = (nodes.lengths == 0) & corpus.usable
        nodes = Ragged(
            offsets_of(nodes.lengths + unlinked),
            np.insert(nodes.values, nodes.offsets[:-1][unlinked], 0, axis=0),
        )
        translations = words.model1_table.likeliest_targets()
        return extract_grammar(corpus.source, corpus.target, nodes, translations, words.workers)

    def prepare(self) -> dict[str, float]:
        self._decoder = DotDecoder(self.grammar, len(self.target_words), self.settings.dot)
        return self._decoder.weights

    def decode(self, inputs: list[Input], count: int) -> Iterator[Decoded]:
        for each in inputs:
            forest, complete = self._decoder.forest(self.source_words.find(each.folded))
            chosen = self._decoder.choose(forest, self.settings.seed)
            yield self._with_alternatives(forest, chosen, count, complete)

    def step_kind(self, rule: int, features: Float64Array, covers_words: bool) -> str | None:
        if rule < 0 and covers_words:
            return "word"
        return "fragment" if features[FEATURES.index("fragments")] else None

    def drawing(self, decoded: Decoded, examples: int) -> Drawing:
        return self._drawer.drawing(decoded.forest, decoded.candidates.edges[0], examples)

    @cached_property
    def _drawer(self) -> FragmentDrawer:
        return FragmentDrawer(self.grammar, self.source_words, self.target_words)

    def statistics(self) -> dict[str, Any]:
        figures = {
            "links": len(self.grammar.parents),
            "label_pairs": len(self.grammar.category_labels),
            "distinct_fragments_of_depth_1": len(self.grammar.shapes),
            "fragments_up_to_depth": {
                str(depth): round(math.exp(min(total, _LARGEST_LOG)))
                for depth, total in enumerate(self._log_fragments_by_depth(), 1)
            },
        }
        return {"dot": figures}

    def export(self, min_count: int, link_depth: int | None) -> Iterator[list[str]]:
        model_depth = self.settings.dot.link_depth
        if link_depth and link_depth > model_depth:
            raise TreemtError(
                f"the model has fragments up to link depth {model_depth}", "Ask for no more."
            )
        depth = link_depth or self._manageable_depth()
        lister = FragmentLister(self.grammar, self.source_words, self.target_words)
        return table_rows(Fragment, lister.fragments(depth, model_depth, min_count))

    def _log_fragments_by_depth(self) -> Float64Array:
        return np.logaddexp.reduce(self.grammar.log_fragment_totals, axis=1)

    def _manageable_depth(self) -> int:
        totals = self._log_fragments_by_depth()[: self.settings.dot.link_depth]
        depth = max(1, int(np.count_nonzero(totals <= np.log(_MOST_FRAGMENTS_UNASKED))))
        if depth < len(totals):
            log.warning(
                "listing fragments up to link depth %d, as the next depth has over %s;"
                " use --link-depth and --min-count for more",
                depth,
                f"{_MOST_FRAGMENTS_UNASKED:,}",
            )
        return depth
