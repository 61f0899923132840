"""Tunes the weights on a dev set, building each sentence's forest once."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from mt.arrays.memory import release_freed
from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array
from mt.search import mira
from mt.search._mira import STATISTIC_COUNT, objective
from mt.search.bleu import STATISTIC_COUNT as BLEU_STATISTICS
from mt.search.bleu import bleu, bleu_statistics
from mt.search.chrf import chrf_statistics, sentence_chrf
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.loglinear.confidence.calibration import Calibration, Outcome, credits
from mt.systems.loglinear.confidence.evidence import Choice, with_sources
from mt.systems.loglinear.decoder import LogLinearDecoder
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import TuningSettings
from mt.systems.loglinear.weights import Weights
from mt.workers import Workers, batches

# Forests beyond this many bytes are built again in each round.
_MOST_BYTES_KEPT = 2**28
_BATCH_SIZE = 16

# A sentence's forest, and the features and the statistics of its n-best list.
_Scored = tuple[Forest, Float64Array, Float64Array]


@dataclass
class _DevSentence:
    source: SourceSentence
    reference: Sequence[str]
    forest: Forest | None = None


class Tuned(NamedTuple):
    """All that is fitted on a dev set."""

    weights: Weights
    calibration: Calibration | None


def tune(
    decoder: LogLinearDecoder,
    sources: Sequence[SourceSentence],
    references: Sequence[Sequence[str]],
    settings: TuningSettings,
    seed: int,
    workers: Workers,
) -> tuple[Tuned, list[float]]:
    """Tune by batch MIRA (Cherry and Foster 2012), translating the dev set anew in each round.

    Gives the weights of the best round, with confidence calibrated on the last; and dev BLEU before
    tuning and after each round. The sources must have been read together.
    """
    dev = list(map(_DevSentence, sources, references))
    pool, rounds, share = mira.Pool(len(dev)), settings.rounds, settings.chrf_share
    history: list[tuple[float, float, Weights]] = []
    search, final = decoder.search_weights, decoder.final_weights
    room = _MOST_BYTES_KEPT
    outcomes: list[Outcome] = []

    def translate(batch: list[_DevSentence]) -> tuple[list[_Scored], Outcome | None]:
        built = iter(decoder.forests([each.source for each in batch if not each.forest])[0])
        forests = [sentence.forest or next(built) for sentence in batch]
        lists = decoder.candidates([sentence.source for sentence in batch], forests, search)
        statistics = [
            _statistics(found.words, each, decoder)
            for each, found in zip(batch, lists, strict=True)
        ]
        scored = list(zip(forests, (found.features for found in lists), statistics, strict=True))
        is_last = len(history) == rounds
        return scored, _outcome(batch, lists, scored, final, decoder) if is_last else None

    for round_number in range(rounds + 1):
        totals = np.zeros(STATISTIC_COUNT)
        results = workers.map(
            translate,
            list(batches(dev, _BATCH_SIZE)),
            task=f"Tuning, round {round_number} of {rounds}",
        )
        for index, (forest, features, statistics) in enumerate(_setting_aside(results, outcomes)):
            if not dev[index].forest and (room := room - forest.features.nbytes) > 0:
                dev[index].forest = forest
            pool.add(index, features, statistics)
            totals += statistics[np.argmax(np.einsum("nk,k->n", features, final))]
        dev_bleu = 100 * float(bleu(totals[:BLEU_STATISTICS]))
        history.append((objective(totals, share), dev_bleu, Weights.of(search, final)))
        if round_number < rounds:
            fit = partial(mira.tune, pool.table(), chrf_share=share, seed=seed)
            search, final = workers.map(fit, [search, final])
            del fit
            release_freed()
    _, _, best = max(reversed(history), key=lambda entry: entry[0])
    scores = [round(score, 2) for _, score, _ in history]
    return Tuned(best, Calibration.fit(outcomes)), scores


def _setting_aside(
    results: Iterable[tuple[list[_Scored], Outcome | None]], outcomes: list[Outcome]
) -> Iterator[_Scored]:
    for scored, outcome in results:
        outcomes += [outcome] if outcome else []
        yield from scored


def _outcome(
    batch: list[_DevSentence],
    lists: list[Candidates],
    scored: list[_Scored],
    weights: Float64Array,
    decoder: LogLinearDecoder,
) -> Outcome:
    choices, chrf, of_words = [], [], list[float]()
    for sentence, found, (_, _, statistics) in zip(batch, lists, scored, strict=True):
        scores = np.einsum("nk,k->n", found.features, weights)
        best = int(np.where(found.words.lengths > 0, scores, -np.inf).argmax())
        choices.append(Choice(found.take(np.array([best])), found, scores))
        chrf.append(sentence_chrf(statistics[best, BLEU_STATISTICS:]))
        words = [text.lower() for text, _ in with_sources(sentence.source, choices[-1].chosen)]
        of_words += credits(words, [word.lower() for word in sentence.reference])
    sources, forests = [each.source for each in batch], [forest for forest, _, _ in scored]
    return Outcome(decoder.evidence(sources, forests, choices), of_words, chrf)


def _statistics(words: Ragged, sentence: _DevSentence, decoder: LogLinearDecoder) -> Float64Array:
    # Each round may make new forms, and so give more of the reference's words a number.
    numbers, spelled = decoder.reader.read_reference(sentence.source, sentence.reference)
    of_characters = chrf_statistics(words, partial(decoder.reader.spell, sentence.source), spelled)
    return np.hstack([bleu_statistics(words, numbers), of_characters])
