"""Finds the best ways to choose an option at each place of a sequence, under an n-gram model.

The places are the words of a translation with their forms, or the letters of a word.
"""

from libc.stdint cimport int32_t, int64_t
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array
from mt.lm.query cimport SENTENCE_END, State, Table, advance, start_state, table_of

cdef struct Hypothesis:
    double score
    State state
    # The hypothesis that it goes on from, and the option that it adds.
    int32_t previous, option

# A negated score and a hypothesis, so that the best sorts first and the earlier wins a tie.
ctypedef pair[double, int32_t] Ranked


def best_choices(
    const int64_t[::1] word_offsets, const int64_t[::1] option_offsets,
    const double[::1] scores, const int32_t[::1] model_words, ngrams, double model_weight,
    size_t beam, size_t count,
):
    """Up to `count` choices of an option for every word of each sentence, from the best.

    word_offsets: in, (sentences + 1,), where each sentence's words start.
    option_offsets: in, (words + 1,), where each word's options start. It has at least one.
    scores, model_words: in, (options,): its own score, and its number in the n-gram model.
    Returns int32 (choices,), the sentence of each, and int32, all their options in a row.
    """
    cdef Table table = table_of(ngrams)
    cdef vector[Hypothesis] made
    cdef vector[Ranked] kept, following
    cdef vector[int32_t] sentences, options
    cdef Hypothesis longer
    cdef Ranked ranked
    cdef int64_t sentence, word, option, length, place
    cdef int32_t number
    cdef int matched
    with nogil:
        for sentence in range(word_offsets.shape[0] - 1):
            longer.score, longer.state = 0, start_state(&table)
            made.assign(1, longer)
            kept.assign(1, Ranked(0, 0))
            for word in range(word_offsets[sentence], word_offsets[sentence + 1]):
                following.clear()
                for ranked in kept:
                    for option in range(option_offsets[word], option_offsets[word + 1]):
                        longer = made[ranked.second]
                        longer.previous, longer.option = ranked.second, option
                        longer.score += scores[option] + model_weight * advance(
                            &table, &longer.state, model_words[option], &matched
                        )
                        if word + 1 == word_offsets[sentence + 1]:
                            longer.score += model_weight * advance(
                                &table, &longer.state, SENTENCE_END, &matched
                            )
                        following.push_back(Ranked(-longer.score, made.size()))
                        made.push_back(longer)
                sort(following.begin(), following.end())
                following.resize(min(beam, following.size()))
                kept.swap(following)
            kept.resize(min(count, kept.size()))
            length = word_offsets[sentence + 1] - word_offsets[sentence]
            for ranked in kept:
                sentences.push_back(sentence)
                options.resize(options.size() + length)
                number = ranked.second
                for place in range(length):
                    options[options.size() - 1 - place] = made[number].option
                    number = made[number].previous
    return int32_array(sentences), int32_array(options)
