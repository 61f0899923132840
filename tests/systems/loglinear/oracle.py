"""The fragments of a sentence pair, straight from their definition."""

from collections import Counter
from itertools import combinations, product

from mt.trees.to_phrases import lift_crossing_arcs

LONGEST_FAMILY_RUN = 10


def constituents(heads):
    """The head and the shape of each span that is a run of a family. Roots have the head -1."""

    def subtree(word):
        return {word}.union(*(subtree(d) for d, head in enumerate(heads) if head == word))

    found = {}
    for head in range(-1, len(heads)):
        family = [{w} if w == head else subtree(w) for w, h in enumerate(heads) if head in (w, h)]
        for first, last in combinations(range(len(family) + 1), 2):
            run = set().union(*family[first:last])
            span = min(run), max(run) + 1
            if head >= 0 and last - first == len(family):
                found[span] = head, "whole"
            elif head in run and last - first <= LONGEST_FAMILY_RUN:
                found[span] = head, "with head"
            elif 1 < last - first <= LONGEST_FAMILY_RUN:
                found[span] = head, "siblings"
    return found


def plain_fragments(source, target, links, settings):
    """Every fragment with its count, which is one for each place that its first word has."""
    words = source.split() if isinstance(source, str) else source.words
    heads = [-1] * len(words) if isinstance(source, str) else lift_crossing_arcs(source.heads)
    spans, target = constituents(heads), target.split()
    linked, linked_targets = {i for i, _ in links}, {j for _, j in links}
    boxes = {}
    for start, end in combinations(range(len(words) + 1), 2):
        inside = [j for i, j in links if start <= i < end]
        if inside and all(start <= i < end for i, j in links if min(inside) <= j <= max(inside)):
            boxes[start, end] = min(inside), max(inside) + 1

    def write(words, span, slots):
        pieces = dict(enumerate(words))
        for number, (start, end) in enumerate(slots, 1):
            pieces |= dict.fromkeys(range(start, end)) | {start: f"({number})"}
        return " ".join(filter(None, map(pieces.get, range(*span))))

    places = {}
    for i in linked:
        if (i, i + 1) not in boxes:
            places[words[i], target[min(j for k, j in links if k == i)], i] = 0.1
    for span, (low, high) in boxes.items():
        width = span[1] - span[0]
        if width > settings.max_span * (2 if span in spans else 1):
            continue
        for start, end in product(range(low - 2, low + 1), range(high, high + 3)):
            loose = {*range(start, low), *range(high, end)}
            fits = start >= 0 and end <= len(target) and width <= settings.phrase_length
            if fits and not loose & linked_targets:
                places[write(words, span, []), write(target, (start, end), []), span[0]] = 1
        if span not in spans and not {span[0], span[1] - 1} <= linked:
            continue
        inner = sorted(s for s in boxes if s in spans and span[0] <= s[0] and s[1] <= span[1])
        apart = [pair for pair in combinations(inner, 2) if pair[0][1] < pair[1][0]]
        for slots in [*([slot] for slot in inner), *apart]:
            own = set(range(*span)).difference(*(range(*slot) for slot in slots))
            if own & linked and len(own) + len(slots) <= settings.pattern_length:
                template = write(target, (low, high), [boxes[slot] for slot in slots])
                places[write(words, span, slots), template, min(own)] = 1
    found = Counter()
    for (source_side, target_side, _), count in places.items():
        found[source_side, target_side] += count
    return found
