"""Tunes the weights on a dev set, building each sentence's forest once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array
from mt.search._mira import STATISTIC_COUNT, objective
from mt.search.bleu import STATISTIC_COUNT as BLEU_STATISTICS
from mt.search.bleu import bleu, bleu_statistics
from mt.search.chrf import chrf_statistics
from mt.search.forest import Forest
from mt.search.mira import Pool
from mt.systems.loglinear.decoder import LogLinearDecoder
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import TuningSettings
from mt.systems.loglinear.weights import Weights
from mt.workers import Workers, batches

# Forests beyond this many bytes are built again in each round.
_MOST_BYTES_KEPT = 2**29
_BATCH_SIZE = 16


@dataclass
class _DevSentence:
    source: SourceSentence
    reference: Sequence[str]
    forest: Forest | None = None


def tune(
    decoder: LogLinearDecoder,
    sources: Sequence[SourceSentence],
    references: Sequence[Sequence[str]],
    settings: TuningSettings,
    seed: int,
    workers: Workers,
) -> tuple[Weights, list[float]]:
    """Tune by batch MIRA (Cherry and Foster 2012), translating the dev set anew in each round.

    Gives the weights of the best round, and dev BLEU before tuning and after each round. The
    sources must have been read together.
    """
    dev = list(map(_DevSentence, sources, references))
    pool, rounds, share = Pool(len(dev)), settings.rounds, settings.chrf_share
    history: list[tuple[float, float, Weights]] = []
    search, final = decoder.search_weights, decoder.final_weights
    room = _MOST_BYTES_KEPT

    def translate(batch: list[_DevSentence]) -> list[tuple[Forest, Float64Array, Float64Array]]:
        built = iter(decoder.forests([each.source for each in batch if not each.forest])[0])
        forests = [sentence.forest or next(built) for sentence in batch]
        lists = decoder.candidates([sentence.source for sentence in batch], forests, search)
        return [
            (forest, found.features, _statistics(found.words, sentence, decoder))
            for sentence, forest, found in zip(batch, forests, lists, strict=True)
        ]

    for round_number in range(rounds + 1):
        totals = np.zeros(STATISTIC_COUNT)
        results = workers.map(
            translate, list(batches(dev, _BATCH_SIZE)), f"Tuning, round {round_number} of {rounds}"
        )
        for index, (forest, features, statistics) in enumerate(chain.from_iterable(results)):
            if not dev[index].forest and (room := room - forest.features.nbytes) > 0:
                dev[index].forest = forest
            pool.add(index, features, statistics)
            totals += statistics[np.argmax(np.einsum("nk,k->n", features, final))]
        dev_bleu = 100 * float(bleu(totals[:BLEU_STATISTICS]))
        history.append((objective(totals, share), dev_bleu, Weights.of(search, final)))
        if round_number < rounds:
            search, final = workers.map(
                lambda weights: pool.tune(weights, share, seed), [search, final]
            )
    _, _, best = max(reversed(history), key=lambda entry: entry[0])
    return best, [round(score, 2) for _, score, _ in history]


def _statistics(words: Ragged, sentence: _DevSentence, decoder: LogLinearDecoder) -> Float64Array:
    # Each round may make new forms, and so give more of the reference's words a number.
    numbers, spelled = decoder.reader.read_reference(sentence.source, sentence.reference)
    of_characters = chrf_statistics(words, partial(decoder.reader.spell, sentence.source), spelled)
    return np.hstack([bleu_statistics(words, numbers), of_characters])
