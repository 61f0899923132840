"""Cards for sentences, for word links and node links, and for translation units."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import PurePath

from mt.formats.links.word_links import PairLinks
from mt.report.figures import Tie, draw_pair, draw_sentence
from mt.report.layout import Side
from mt.report.pages import Card, render
from mt.report.svg import Mark, hue_of
from mt.text.tokens import recorded_text, recorded_tokens, text_of
from mt.trees.links import Link
from mt.trees.sentence import DependencyTree, PhraseTree, PlainSentence, Sentence
from mt.trees.to_phrases import to_phrases
from mt.units.analysis import AnalysedPair, PlacedUnit

GOLD_LEGEND = (
    ("right", "in both"),
    ("wrong", "not in the gold"),
    ("missed", "only in the gold"),
    ("possible", "possible, not found"),
)
FUZZY_LEGEND = (("", "exact link"), ("fuzzy", "fuzzy link"))
UNIT_LEGEND = (
    ("chip large", "unit of several words"),
    ("chip small", "word for word"),
    ("chip alone", "added or deleted"),
)

_WORST_FIRST = ("wrong", "missed", "right", "possible", "")


def counted(count: int, thing: str) -> str:
    """A number with its noun, as in "1 link" and "2,000 links"."""
    return f"1 {thing}" if count == 1 else f"{count:,} {thing}s"


def _with_texts(card: Card, *sentences: Sentence) -> Card:
    """The card with one or two sentences as they are written, and their id."""
    texts = [recorded_text(side) or text_of(recorded_tokens(side)) for side in sentences]
    words = [" ".join(side.words) for side in sentences]
    ids = (side.sentence_id for side in sentences if not isinstance(side, PlainSentence))
    return replace(
        card,
        source=texts[0],
        target="".join(texts[1:]),
        sentence_id=next(filter(None, ids), ""),
        more_text="\n".join(line for line in words if line not in texts),
    )


def sentence_card(title: str, sentence: Sentence, as_phrases: bool = False) -> Card:
    """The card of one sentence with its tree."""
    figure = draw_sentence(Side(to_phrases(sentence) if as_phrases else sentence))
    facts = counted(len(sentence.words), "word")
    return _with_texts(Card(title, "", "", figure, facts), sentence)


def link_card(
    title: str,
    source: Sentence,
    target: Sentence,
    links: PairLinks,
    gold: PairLinks | None = None,
    *,
    on_nodes: bool = False,
    fuzzy: Collection[Link] = (),
) -> Card:
    """The card of a pair with its word or node links, judged against `gold` if that is given."""
    kinds = dict.fromkeys(links.sure, "") | dict.fromkeys(links.possible, "possible")
    facts, mistakes = counted(len(kinds), "link"), 0
    if gold:
        kinds = _judged(kinds, gold)
        counts = Counter(kinds.values())
        right, wrong, missed = counts["right"], counts["wrong"], counts["missed"]
        facts, mistakes = f"{right} right, {wrong} wrong, {missed} missed", wrong + missed
    ties = [
        Tie([s], [t], Mark((key,), kind, hue_of(key) if on_nodes and not gold else None))
        for key, ((s, t), kind) in enumerate(sorted(kinds.items()))
    ]
    one, other = (to_phrases(side) if on_nodes else side for side in (source, target))
    sides = (
        _linked_side(one, other, [(s, t, mark) for (s,), (t,), mark in ties], on_nodes),
        _linked_side(other, one, [(t, s, mark) for (s,), (t,), mark in ties], on_nodes),
    )
    for place, ((s,), (t,), mark) in enumerate(ties):
        if (s, t) in fuzzy:
            ties[place] = Tie([s], [t], replace(mark, kind=f"{mark.kind} fuzzy"))
    figure = draw_pair(*sides, ties, on_nodes=on_nodes)
    return _with_texts(Card(title, "", "", figure, facts, ranks=[mistakes]), source, target)


def _judged(found: Collection[Link], gold: PairLinks) -> dict[Link, str]:
    kinds = dict.fromkeys(gold.possible, "possible") | dict.fromkeys(gold.sure, "missed")
    return kinds | {link: "right" if link in kinds else "wrong" for link in found}


def _linked_side(
    own: Sentence, other: Sentence, links: Iterable[tuple[int, int, Mark]], on_nodes: bool
) -> Side:
    """Each end takes the keys of all its links and the look of its worst."""
    ends: dict[int, list[tuple[int, Mark]]] = defaultdict(list)
    for end, counterpart, mark in links:
        ends[end].append((counterpart, mark))
    names = other.labels if on_nodes and isinstance(other, PhraseTree) else other.words
    meanings = {kind: f" ({meaning})" for kind, meaning in GOLD_LEGEND}
    marks = {
        end: Mark(
            tuple(mark.keys[0] for _, mark in found),
            min((mark.kind for _, mark in found), key=_WORST_FIRST.index),
            found[0][1].hue,
            "linked to " + ", ".join(names[to] + meanings.get(mark.kind, "") for to, mark in found),
        )
        for end, found in ends.items()
    }
    if not (on_nodes and isinstance(own, PhraseTree)):
        return Side(own, words=marks)
    covering: dict[int, tuple[int, ...]] = defaultdict(tuple)
    for node, mark in marks.items():
        for word in range(*own.span(node)):
            covering[word] += mark.keys
    return Side(own, {word: Mark(keys, "covered") for word, keys in covering.items()}, marks)


def unit_card(title: str, pair: AnalysedPair) -> Card:
    """The card of a pair with its translation units, the largest first."""
    units = sorted(pair.units, key=lambda unit: -unit.size)
    marks = []
    for key, unit in enumerate(units):
        note = f"unit of size {unit.size}"
        if unit.source and unit.target:
            kind = "large" if len(unit.source) + len(unit.target) > 2 else "small"
            marks.append(Mark((key,), kind, hue_of(key), note))
        else:
            marks.append(Mark((key,), "alone", None, note))
    marked = list(zip(units, marks, strict=True))
    source = _unit_side(pair.source, {word: mark for unit, mark in marked for word in unit.source})
    target = _unit_side(pair.target, {word: mark for unit, mark in marked for word in unit.target})
    largest = units[0].size if units else 0
    placed = [(PlacedUnit(pair, unit), mark) for unit, mark in marked]
    card = Card(
        title,
        "",
        "",
        draw_pair(source, target, [Tie([s], [t], source.words[s]) for s, t in pair.links]),
        f"{counted(len(units), 'unit')}, the largest of size {largest}",
        render(
            "units.html",
            units=placed,
            largest=placed[0][0] if placed else None,
            file=PurePath(pair.file).name,
        ),
        [largest],
    )
    return _with_texts(card, pair.source, pair.target)


def _unit_side(tree: DependencyTree, marks: dict[int, Mark]) -> Side:
    inside = {word: mark for word, mark in marks.items() if marks.get(tree.heads[word]) is mark}
    return Side(tree, marks, arcs=inside)
