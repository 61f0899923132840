# The guesses at the unknown words of a sentence, as the chart reads them.

from libc.stdint cimport int32_t

# `GUESS` of features/guesses.py is the same for NumPy.
cdef struct Guess:
    int32_t position
    # The source word whose translations it uses, or -1 for a respelling, which is one added word.
    int32_t core
    # The words that it adds, of which the first `before` go before the core's translation.
    int32_t[2] words
    int32_t count, before
    float log_chance
