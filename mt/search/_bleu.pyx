"""BLEU over word numbers, and batch MIRA (Cherry and Foster 2012), which tunes for it."""

from libc.math cimport INFINITY, exp, log
from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from mt.arrays.kernel cimport golden_gamma, mix

import numpy as np

cpdef enum:
    ORDER = 4
    STATISTIC_COUNT = 2 * ORDER + 1

# A row of STATISTIC_COUNT numbers, from which BLEU is computed.
cdef struct Statistics:
    # For each n-gram length less one: the n-grams that the reference has too, and all of them.
    double[<int>ORDER] matches
    double[<int>ORDER] totals
    double reference_length

# How much of the background corpus is left after each sentence.
cdef double DECAY = 0.999


cdef vector[vector[uint64_t]] ngrams_of(rows):
    """Each row's n-grams as sorted hashes, whose two lowest bits are the length less one."""
    cdef const int64_t[::1] offsets = rows.offsets
    cdef const int32_t[::1] words = rows.values
    cdef vector[vector[uint64_t]] ngrams = vector[vector[uint64_t]](offsets.shape[0] - 1)
    cdef int64_t row, start, n
    cdef uint64_t key
    with nogil:
        for row in range(offsets.shape[0] - 1):
            for start in range(offsets[row], offsets[row + 1]):
                key = 0
                for n in range(min(<int64_t>ORDER, offsets[row + 1] - start)):
                    key = mix(key + words[start + n] + golden_gamma())
                    ngrams[row].push_back(key << 2 | n)
            sort(ngrams[row].begin(), ngrams[row].end())
    return ngrams


def statistics(hypotheses, references):
    """The BLEU statistics of every hypothesis against every reference.

    hypotheses, references: in, ragged int32 words.
    Returns float64 (hypotheses, references, STATISTIC_COUNT).
    """
    cdef vector[vector[uint64_t]] ours = ngrams_of(hypotheses), theirs = ngrams_of(references)
    cdef const int64_t[::1] lengths = references.lengths
    table_array = np.zeros((ours.size(), theirs.size(), STATISTIC_COUNT))
    cdef double[:, :, ::1] table = table_array
    cdef Statistics* row
    cdef size_t h, r, k, n
    cdef uint64_t ngram
    with nogil:
        for h in range(ours.size()):
            for r in range(theirs.size()):
                row = <Statistics*>&table[h, r, 0]
                row.reference_length = lengths[r]
                k = 0
                for ngram in ours[h]:
                    n = ngram & 3  # the length less one
                    row.totals[n] += 1
                    while k < theirs[r].size() and theirs[r][k] < ngram:
                        k += 1
                    if k < theirs[r].size() and theirs[r][k] == ngram:
                        row.matches[n] += 1
                        k += 1
    return table_array


cdef double bleu_with(const Statistics* own, const Statistics* corpus) noexcept nogil:
    """The BLEU of a sentence added to a corpus, scaled by that corpus's length."""
    cdef double product = 1, reference = own.reference_length + corpus.reference_length
    cdef int n
    for n in range(ORDER):
        product *= (own.matches[n] + corpus.matches[n]) / (own.totals[n] + corpus.totals[n])
    cdef double log_brevity = min(0, 1 - reference / (own.totals[0] + corpus.totals[0]))
    return reference * exp(log(product) / ORDER + log_brevity)


def mira_epoch(
    const int64_t[::1] offsets, const double[:, ::1] features, const double[:, ::1] bleu_rows,
    const int64_t[::1] sentences, double step_limit,
    double[::1] weights, double[::1] weight_sums, double[::1] background,
):
    """Move the weights from each sentence's fear translation towards its hope translation.

    Hope has the highest model score plus BLEU, and fear the highest model score minus BLEU.

    offsets: in, (sentences + 1,), where each sentence's translations start.
    features: in, (translations, features).
    bleu_rows: in, (translations, STATISTIC_COUNT).
    sentences: in, the order in which to visit them.
    weights: in and out, (features,).
    weight_sums: in and out, (features,). The weights are added to it after each sentence.
    background: in and out, (STATISTIC_COUNT,), a decaying sum over the model's best translations.
    """
    cdef const Statistics* rows = <const Statistics*>&bleu_rows[0, 0]
    cdef const Statistics* corpus = <const Statistics*>&background[0]
    cdef int64_t index, h, k, hope, fear, best, width = weights.shape[0]
    cdef double score, gain, hoped, feared, highest, loss, norm, difference
    with nogil:
        for index in range(sentences.shape[0]):
            hoped = feared = highest = -INFINITY
            hope = fear = best = offsets[sentences[index]]
            for h in range(offsets[sentences[index]], offsets[sentences[index] + 1]):
                score, gain = 0, bleu_with(&rows[h], corpus)
                for k in range(width):
                    score += weights[k] * features[h, k]
                if score + gain > hoped:
                    hope, hoped = h, score + gain
                if score - gain > feared:
                    fear, feared = h, score - gain
                if score > highest:
                    best, highest = h, score
            loss = bleu_with(&rows[hope], corpus) - bleu_with(&rows[fear], corpus)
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
                background[k] = DECAY * background[k] + bleu_rows[best, k]
