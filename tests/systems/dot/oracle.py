"""DOT as the paper defines it: every fragment listed, every derivation tried."""

from collections import Counter, defaultdict
from functools import cache
from itertools import product


class ExplicitDot:
    def __init__(self, pairs, link_depth):
        #: By (source text, target text, depth).
        self.counts = Counter()
        self.category = {}
        self._frontiers = {}
        self.starts = Counter()
        for pair in pairs:
            for link in pair.links:
                for cuts, depth in _frontier_choices(pair, link):
                    if depth <= link_depth:
                        self._add(pair, link, sorted(cuts), depth)
            tops = _links_just_under(pair, None)
            for s, t in tops:
                if pair.source.span(s) == pair.source.span(0):
                    self.starts[pair.source.labels[s], pair.target.labels[t]] += 1
        self.totals = Counter()
        for fragment, count in self.counts.items():
            self.totals[self.category[fragment]] += count

    def _add(self, pair, link, cuts, depth):
        source, pattern = _write(pair.source, link[0], [s for s, _ in cuts])
        target, template = _write(pair.target, link[1], [t for _, t in cuts])
        labels = [(pair.source.labels[s], pair.target.labels[t]) for s, t in [link, *cuts]]
        fragment = source, target, depth
        self.counts[fragment] += 1
        self.category[fragment] = labels[0]
        self._frontiers[fragment] = (
            [labels[x + 1] if isinstance(x, int) else x for x in pattern],
            template,
        )

    def probability(self, fragment):
        return self.counts[fragment] / self.totals[self.category[fragment]]

    def translations(self, words):
        """For each target string: its probability, that of its best derivation, and the fewest
        fragments that derive it. The grammar must have no unary cycle."""

        @cache
        def derive(category, span):
            found = defaultdict(lambda: (0, 0, 99))
            for fragment, (pattern, template) in self._frontiers.items():
                for fillers in match(pattern, span) if self.category[fragment] == category else ():
                    total = best = self.probability(fragment)
                    size = 1
                    for _, (filler_total, filler_best, filler_size) in fillers:
                        total, best = total * filler_total, best * filler_best
                        size += filler_size
                    parts = [fillers[x][0] if isinstance(x, int) else (x,) for x in template]
                    _merge(found, sum(parts, ()), total, best, size)
            return dict(found)

        def match(pattern, span):
            if not pattern or not span:
                return [] if pattern or span else [[]]
            if isinstance(pattern[0], str):
                return match(pattern[1:], span[1:]) if span[0] == pattern[0] else []
            return [
                [first, *rest]
                for end in range(1, len(span) - len(pattern) + 2)
                for rest in match(pattern[1:], span[end:])
                for first in derive(pattern[0], span[:end]).items()
            ]

        found = defaultdict(lambda: (0, 0, 99))
        for category, count in self.starts.items():
            share = count / self.starts.total()
            for string, (total, best, size) in derive(category, tuple(words)).items():
                _merge(found, string, share * total, share * best, size)
        return dict(found)


def _merge(found, string, total, best, size):
    old = found[string]
    found[string] = old[0] + total, max(old[1], best), min(old[2], size)


def _links_just_under(pair, link):
    below = [x for x in pair.links if link is None or pair.source.dominates(link[0], x[0])]
    return [x for x in below if not any(pair.source.dominates(y[0], x[0]) for y in below)]


def _frontier_choices(pair, link):
    options = [[([c], 0), *_frontier_choices(pair, c)] for c in _links_just_under(pair, link)]
    return [
        ([cut for cuts, _ in choice for cut in cuts], 1 + max((d for _, d in choice), default=0))
        for choice in product(*options)
    ]


def _write(tree, node, cuts):
    """Brackets, and the frontier as words and numbers of cuts."""
    if node in cuts:
        return f"({tree.labels[node]} #{cuts.index(node) + 1})", [cuts.index(node)]
    children = [_write(tree, n, cuts) for n, parent in enumerate(tree.parents) if parent == node]
    children = children or [(word, [word]) for word in tree.words[slice(*tree.span(node))]]
    text = " ".join(text for text, _ in children)
    return f"({tree.labels[node]} {text})", [x for _, frontier in children for x in frontier]
