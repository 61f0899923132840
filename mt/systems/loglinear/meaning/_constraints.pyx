"""Tells the chart which spans and rules agree with the constraints of a sentence."""

cimport cython


@cython.final
cdef class Checker:
    """Enclosed words must be translated together, some must keep their order, and terms hold."""

    def __init__(self, constraints, terms):
        self.terms.resize(len(terms))
        for k, term in enumerate(terms):
            self.terms[k].start, self.terms[k].end = term.start, term.end
            self.terms[k].forms = term.forms
        for start, inner_start, inner_end, end in constraints.enclosures:
            self.enclosures.push_back(Enclosure(start, inner_start, inner_end, end))
        self.ordered_before.push_back(0)
        for is_ordered in constraints.ordered:
            self.ordered_before.push_back(self.ordered_before.back() + <bint>is_ordered)
        self.has_any = self.enclosures.size() or len(terms) or self.ordered_before.back() > 1

    cdef bint allows_span(self, int start, int end) noexcept nogil:
        """Whether the span is inside, around or apart from each enclosure, and cuts no term."""
        cdef Enclosure other
        cdef size_t k
        for k in range(self.terms.size()):
            if cuts(&self.terms[k], start) or cuts(&self.terms[k], end):
                return False
        for other in self.enclosures:
            if not (
                (other.inner_start <= start and end <= other.inner_end)
                or (start <= other.start and other.end <= end)
                or end <= other.start
                or other.end <= start
            ):
                return False
        return True

    cdef bint allows_word(self, int position) noexcept nogil:
        """Whether a word may be translated by itself, in any way."""
        return self.allows_span(position, position + 1) and not self.is_in_term(position)

    cdef bint is_in_term(self, int position) noexcept nogil:
        cdef size_t k
        for k in range(self.terms.size()):
            if self.terms[k].start <= position < self.terms[k].end:
                return True
        return False

    cdef bint allows_swap(self, int start, int middle, int end) noexcept nogil:
        """Whether two neighbouring spans may change places."""
        return not (
            self.ordered_before[start] < self.ordered_before[middle] < self.ordered_before[end]
        )

    cdef bint allows_rule(self, RuleUse use) noexcept nogil:
        """Whether a rule keeps all constraints, given that its span and nonterminals do."""
        cdef int symbol, start, end, latest = -1
        cdef Enclosure enclosure
        for symbol in range(use.source_length):
            start, end = use.bounds[symbol], use.bounds[symbol + 1]
            if self.ordered_before[start] < self.ordered_before[end]:
                if use.source[symbol].target_position <= latest:
                    return False
                latest = use.source[symbol].target_position
        for enclosure in self.enclosures:
            # The last word inside is never dropped, so that the marks have something to enclose.
            if not use.target_length and use.bounds[1] == enclosure.inner_end:
                return False
            if not keeps_together(use, enclosure):
                return False
        for symbol in range(<int>self.terms.size()):
            if not writes_term(use, &self.terms[symbol]):
                return False
        return True


cdef inline bint cuts(const Term* term, int boundary) noexcept nogil:
    return term.start < boundary < term.end


cdef bint writes_term(RuleUse use, const Term* term) noexcept nogil:
    """Whether a rule that translates a term does so with the term's own words, in one run."""
    cdef int length = term.forms.size(), place, k, link
    cdef bint is_linked
    if term.end <= use.bounds[0] or use.bounds[use.source_length] <= term.start:
        return True
    for place in range(use.target_length):
        link = use.target_links[place]
        if use.target[place] < 0 and use.bounds[link] <= term.start < use.bounds[link + 1]:
            return True  # it is left to a nonterminal
    for place in range(use.target_length - length + 1):
        is_linked = False
        for k in range(length):
            link = use.target_links[place + k]
            if not is_among(use.target[place + k], &term.forms[k]):
                break
            if link >= 0 and not term.start <= use.bounds[link] < term.end:
                break
            is_linked |= link >= 0
        else:
            if is_linked:
                return True
    return False


cdef inline bint is_among(int32_t word, const vector[int32_t]* words) noexcept nogil:
    cdef size_t k
    for k in range(words.size()):
        if words[0][k] == word:
            return True
    return False


cdef bint keeps_together(RuleUse use, Enclosure enclosure) noexcept nogil:
    """Whether the rule writes the enclosed symbols in one run, with any marks at its two ends."""
    # The source symbols that make up the enclosure, and the run of the target side.
    cdef int first = -1, last = -1, low = use.target_length, high = -1, k, place
    for k in range(use.source_length):
        first = k if use.bounds[k] == enclosure.start else first
        last = k if use.bounds[k + 1] == enclosure.end else last
    cdef bint has_marks = enclosure.start < enclosure.inner_start
    if first < 0 or last < 0 or (has_marks and first == last):
        return True  # it is not here, or is left to a nonterminal
    for place in range(use.target_length):
        if first <= use.target_links[place] <= last:
            low, high = min(low, place), place
    if high < 0:
        return False
    for place in range(low, high):
        if use.target_links[place] >= 0 and not first <= use.target_links[place] <= last:
            return False
    for k in range(use.source_length):
        place = use.source[k].target_position
        if place >= 0 and (first <= k <= last) != (low <= place <= high):
            return False
    return not has_marks or (
        use.target_links[low] == first and use.target_links[high] == last and high > low + 1
    )
