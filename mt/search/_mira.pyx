"""Batch MIRA (Cherry and Foster 2012), and the mixture of BLEU and chrF that it tunes for."""

from libc.math cimport INFINITY, exp, log
from libc.stdint cimport int64_t

from mt.search.statistics cimport CHARACTER_ORDER, WORD_ORDER, BleuCounts, ChrfCounts

cdef struct Statistics:
    BleuCounts words
    ChrfCounts characters

cpdef enum:
    STATISTIC_COUNT = 2 * WORD_ORDER + 1 + 3 * CHARACTER_ORDER

# How much of the background corpus is left after each sentence.
cdef double DECAY = 0.999
# Recall counts twice as much as precision in chrF.
cdef double BETA_SQUARED = 4
cdef double TINY = 1e-9


cdef inline double bleu(const BleuCounts* counts) noexcept nogil:
    cdef double product = 1
    cdef int n
    for n in range(WORD_ORDER):
        product *= (counts.matches[n] + TINY) / (counts.totals[n] + TINY)
    cdef double log_brevity = min(0, 1 - counts.reference_length / (counts.totals[0] + TINY))
    return exp(log(product) / <int>WORD_ORDER + log_brevity)


cdef inline double chrf(const ChrfCounts* counts) noexcept nogil:
    """chrF rises with mere length, so output longer than the reference is penalised."""
    cdef double precision = TINY, recall = TINY
    cdef int n
    for n in range(CHARACTER_ORDER):
        precision += counts.matches[n] / (counts.totals[n] + TINY) / <int>CHARACTER_ORDER
        recall += counts.matches[n] / (counts.reference_totals[n] + TINY) / <int>CHARACTER_ORDER
    cdef double penalty = min(1, counts.reference_totals[0] / (counts.totals[0] + TINY))
    return penalty * (1 + BETA_SQUARED) * precision * recall / (BETA_SQUARED * precision + recall)


cdef inline double mixture(const Statistics* counts, double chrf_share) noexcept nogil:
    return (1 - chrf_share) * bleu(&counts.words) + chrf_share * chrf(&counts.characters)


cdef inline double gain(const float* own, const double* corpus, double chrf_share) noexcept nogil:
    """The objective for a sentence added to a corpus, scaled by that corpus's length."""
    cdef Statistics both
    cdef int k
    for k in range(STATISTIC_COUNT):
        (<double*>&both)[k] = own[k] + corpus[k]
    return both.words.reference_length * mixture(&both, chrf_share)


def objective(const double[::1] statistics, double chrf_share):
    """The objective from 0 to 1. statistics: in, (STATISTIC_COUNT,)."""
    return mixture(<const Statistics*>&statistics[0], chrf_share)


def mira_epoch(
    const int64_t[::1] offsets, const float[:, ::1] rows,
    const int64_t[::1] sentences, double step_limit, double chrf_share,
    double[::1] weights, double[::1] weight_sums, double[::1] background,
):
    """Move the weights from each sentence's fear translation towards its hope translation.

    Hope has the highest model score plus gain, and fear the highest model score minus gain.

    offsets: in, (sentences + 1,), where each sentence's translations start.
    rows: in, for each translation STATISTIC_COUNT statistics, and then its features.
    sentences: in, the order in which to visit them.
    weights: in and out, (features,).
    weight_sums: in and out, (features,). The weights are added to it after each sentence.
    background: in and out, (STATISTIC_COUNT,), a decaying sum over the model's best translations.
    """
    cdef const float[:, ::1] statistics = rows, features = rows[:, <int>STATISTIC_COUNT:]
    cdef int64_t index, h, k, hope, fear, best, width = weights.shape[0]
    cdef double score, quality, hoped, feared, highest, loss, norm, difference
    with nogil:
        for index in range(sentences.shape[0]):
            hoped = feared = highest = -INFINITY
            hope = fear = best = offsets[sentences[index]]
            for h in range(offsets[sentences[index]], offsets[sentences[index] + 1]):
                score, quality = 0, gain(&statistics[h, 0], &background[0], chrf_share)
                for k in range(width):
                    score += weights[k] * features[h, k]
                if score + quality > hoped:
                    hope, hoped = h, score + quality
                if score - quality > feared:
                    fear, feared = h, score - quality
                if score > highest:
                    best, highest = h, score
            loss = gain(&statistics[hope, 0], &background[0], chrf_share)
            loss -= gain(&statistics[fear, 0], &background[0], chrf_share)
            norm = 0
            for k in range(width):
                difference = features[hope, k] - features[fear, k]
                loss -= weights[k] * difference
                norm += difference * difference
            for k in range(width):
                if loss > 0 and norm > 0:
                    weights[k] += min(step_limit, loss / norm) * (
                        features[hope, k] - features[fear, k]
                    )
                weight_sums[k] += weights[k]
            for k in range(STATISTIC_COUNT):
                background[k] = DECAY * background[k] + statistics[best, k]
