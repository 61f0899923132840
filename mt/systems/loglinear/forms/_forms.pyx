"""Lists the forms of the translations of each source word, and marks the best of them."""

from libc.math cimport INFINITY, expf, log1pf
from libc.stdint cimport int32_t, int64_t, uint8_t
from libcpp.algorithm cimport stable_sort
from libcpp.vector cimport vector

from mt.arrays.kernel cimport copy_to_array, int64_array
from mt.arrays.narrow cimport Numbers, integer_at, numbers_of, real_at
from mt.systems.loglinear.forms.form cimport Form

# So many forms are offered for a word, if their rank is no further below that of the best.
cpdef enum:
    MOST_OFFERED = 6
    MARGIN = 5


def list_forms(
    const int32_t[::1] lexemes, rules, lexicon, const float[:, ::1] cell_scores,
    const int32_t[:, ::1] score_rows, const int32_t[::1] cell_places,
):
    """Where each token's forms start, int64 (tokens + 1,), and the bytes of all those `Form`s.

    lexemes: in, (tokens,), or -1.
    cell_scores: in, a row of log probabilities for each token and part of speech that needs one.
    score_rows: in, (tokens, parts of speech), which row that is.
    cell_places: in, (cells,), the column of each cell.
    """
    cdef Numbers starts = numbers_of(rules.targets.offsets), counts = numbers_of(rules.counts)
    cdef Numbers targets = numbers_of(rules.targets.values), examples = numbers_of(rules.examples)
    cdef Numbers forward = numbers_of(rules.target_given_source)
    cdef Numbers backward = numbers_of(rules.source_given_target)
    cdef const uint8_t[::1] stands_alone = rules.stands_alone
    cdef Numbers entries = numbers_of(lexicon.forms.offsets), cells = numbers_of(lexicon.cells)
    cdef Numbers words = numbers_of(lexicon.forms.values), scores = numbers_of(lexicon.scores)
    cdef const int32_t[::1] parts = lexicon.parts_of_speech
    cdef vector[Form] forms, own
    cdef vector[int64_t] offsets = vector[int64_t](1, 0)
    cdef int64_t token, rule, lexeme, entry, cell, first, row
    cdef Form form
    with nogil:
        for token in range(lexemes.shape[0]):
            own.clear()
            for rule in range(
                integer_at(starts, max(0, lexemes[token])), integer_at(starts, lexemes[token] + 1)
            ):
                lexeme = integer_at(targets, rule)
                form = Form(
                    0, lexeme, 0, real_at(forward, rule), real_at(backward, rule),
                    integer_at(counts, rule), integer_at(examples, rule), stands_alone[rule],
                )
                first = integer_at(entries, lexeme)
                for entry in range(first, integer_at(entries, lexeme + 1)):
                    cell, form.word = integer_at(cells, entry), integer_at(words, entry)
                    row = score_rows[token, parts[cell]]
                    form.inflection = real_at(scores, entry) + cell_scores[row, cell_places[cell]]
                    # A form may fill several cells, whose entries stand together.
                    if entry > first and own.back().word == form.word:
                        own.back().inflection = log_sum(own.back().inflection, form.inflection)
                    else:
                        own.push_back(form)
            keep_best(&own, &forms)
            offsets.push_back(forms.size())
    return int64_array(offsets), copy_to_array(forms.data(), forms.size() * sizeof(Form), "uint8")


cdef void keep_best(vector[Form]* own, vector[Form]* forms) noexcept nogil:
    """Append a token's forms from the best. A new one that is not offered is of no use.

    A word may be a form of several lexemes. The first, and so the best, is the one that counts.
    """
    cdef size_t first = forms.size(), k
    cdef int offered = 0
    cdef float least = -INFINITY
    cdef Form form
    stable_sort(own.begin(), own.end(), &is_better)
    for form in own[0]:
        form.is_offered &= offered < MOST_OFFERED and rank(form) > least
        for k in range(first, forms.size() if form.is_offered else first):
            form.is_offered &= forms[0][k].word != form.word
        if form.is_offered:
            least, offered = max(least, rank(form) - <int>MARGIN), offered + 1
        if form.is_offered or form.word >= 0:
            forms.push_back(form)


cdef inline float rank(const Form& form) noexcept nogil:
    return form.target_given_source + form.inflection + form.source_given_target / 2


cdef bint is_better(const Form& first, const Form& second) noexcept nogil:
    return rank(first) > rank(second)


cdef inline float log_sum(float first, float second) noexcept nogil:
    return max(first, second) + log1pf(expf(min(first, second) - max(first, second)))
