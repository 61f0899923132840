# The forms that the words of a sentence may take, as the chart reads them.

from libc.stdint cimport int32_t, int64_t

from mt.systems.loglinear.rules.rule cimport Scores

# A target word as the translation of a source word. inflection.py has it as `FORM`.
cdef struct Form:
    int32_t word, lexeme
    # Log probabilities: of the form given its lexeme, and of each lexeme given the other.
    float inflection, target_given_source, source_given_target
    # How often the lexemes were linked, and a training pair in which they were, or -1.
    int32_t count, example
    # Whether it gets an edge of its own.
    int32_t is_offered

# `SourceSentence.forms`. Those of a word stand from the best. NULL values if there are none.
cdef struct Forms:
    const int64_t* offsets
    const Form* values


cdef inline const Form* form_of(Forms forms, int position, int32_t word) noexcept nogil:
    """A target word among the forms of a source word, or NULL."""
    cdef int64_t k
    for k in range(forms.offsets[position], forms.offsets[position + 1]):
        if forms.values[k].word == word:
            return &forms.values[k]
    return NULL


cdef inline double inflection_of(Forms forms, int position, int32_t word) noexcept nogil:
    """The feature `inflection` for a target word that comes from this position."""
    cdef double of_unlisted = -1.3  # about that of an average form
    if forms.values == NULL or forms.offsets[position] == forms.offsets[position + 1]:
        return 0
    cdef const Form* form = form_of(forms, position, word)
    return of_unlisted if form == NULL else form.inflection


cdef inline const Form* rival_of(Forms forms, int position, const Form* own) noexcept nogil:
    """The best other form of the same lexeme, if it is offered and not much worse. Or NULL."""
    cdef double margin = 0.5
    cdef const Form* other
    cdef int64_t k
    for k in range(forms.offsets[position], forms.offsets[position + 1]):
        other = &forms.values[k]
        if other.lexeme == own.lexeme and other.is_offered and other.word != own.word:
            return other if other.inflection > own.inflection - margin else NULL
    return NULL


cdef inline Scores scores_of(const Form* form) noexcept nogil:
    """Scores like those of a rule of one word, from the links of the two lexemes."""
    # The log of a form's share of its lexeme's links, and the `dot` of a rare rule.
    cdef float share = -1, dot = -8
    cdef float forward = form.target_given_source + share, backward = form.source_given_target
    return Scores(forward, backward, forward, backward, dot, 2 * backward, 0)
