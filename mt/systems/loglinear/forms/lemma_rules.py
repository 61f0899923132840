"""Which target lexemes translate each source lexeme, by the links of all their forms."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.narrow import narrow_integers, narrow_reals, narrow_rows
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray
from mt.systems.loglinear.rules._pair import EXCLUDED
from mt.systems.loglinear.rules.linked import LinkedCorpus

if TYPE_CHECKING:  # translation need not import it
    from mt.systems.loglinear.forms.lexicons import Annotation

# As for the rules with forms.
_DISCOUNT = 0.6
_MOST_TRANSLATIONS, _LEAST_SHARE = 12, 0.02


@dataclass(frozen=True)
class LemmaRules:
    """The commonest translations of each source lexeme. Arrays of no given type are narrow."""

    #: Row s holds the target lexemes of source lexeme s.
    targets: Annotated[Ragged, Stored("targets")]
    #: For each of those: log probabilities, and how often the two were linked, up to 127.
    target_given_source: Annotated[Array, Stored("target_given_source")]
    source_given_target: Annotated[Array, Stored("source_given_target")]
    counts: Annotated[Array, Stored("counts")]
    #: Whether it may translate a word alone, and a training pair in which it does.
    stands_alone: Annotated[BoolArray, Stored("stands_alone")]
    examples: Annotated[Array, Stored("examples")]

    @classmethod
    def of(cls, corpus: LinkedCorpus, annotation: "Annotation") -> "LemmaRules":
        """Count each target token with the source token that a rule would say it comes from."""
        sources, targets, is_main = linked_tokens(corpus)
        target, source_count = annotation.target, annotation.source_lexemes.max() + 1
        own = target.lexemes[target.tokens[targets]]
        target_counts = np.bincount(target.lexemes, target.counts)
        pairs, places = distinct_pairs(annotation.source_lexemes[sources], own, source_count)
        counts, rows = np.bincount(places), pairs.row_of_values()
        totals = np.maximum(
            np.bincount(annotation.source_lexemes), np.bincount(rows, counts, source_count)
        )
        examples = np.full(len(counts), -1)
        examples[places[is_main]] = corpus.target.row_of_values()[targets[is_main]]
        keep = np.zeros(len(counts), np.bool_)
        keep[best_first(counts, rows, _MOST_TRANSLATIONS)] = True
        keep &= counts >= _LEAST_SHARE * totals[rows]
        shares = counts - _DISCOUNT

        return cls(
            narrow_rows(pairs.where(keep)),
            narrow_reals(np.log(shares / totals[rows]))[keep],
            narrow_reals(np.log(shares / np.maximum(counts, target_counts[pairs.values])))[keep],
            narrow_integers(np.minimum(counts[keep], np.iinfo(np.int8).max)),
            ((examples >= 0) & annotation.is_content[pairs.values])[keep],
            narrow_integers(examples[keep]),
        )


def linked_tokens(corpus: LinkedCorpus) -> tuple[Array, Array, BoolArray]:
    """Source tokens and the target tokens that come from them, and which of those are main links.

    A main link is one by which the word may be translated alone.
    """
    source, target, permissions = corpus.source.words, corpus.target, corpus.permissions
    origins = corpus.target_links[:, 1]
    of_targets = np.where(origins >= 0, source.offsets[target.row_of_values()] + origins, -1)
    is_sound = (permissions.source_standing != EXCLUDED) & ~permissions.last_resorts
    sources = np.flatnonzero((permissions.main_links >= 0) & is_sound)
    targets = target.offsets[source.row_of_values()[sources]] + permissions.main_links[sources]
    others = np.setdiff1d(np.flatnonzero(of_targets >= 0), targets)
    is_main = np.append(
        permissions.target_standing[targets] != EXCLUDED, np.zeros(len(others), bool)
    )
    return np.append(sources, of_targets[others]), np.append(targets, others), is_main
