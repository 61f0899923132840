"""The page that shows where outputs for one test set differ, in the manner of compare-mt."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from statistics import fmean
from typing import NamedTuple

from mt.api.align import align_words
from mt.metrics import breakdown
from mt.metrics.breakdown import FREQUENCY_BANDS, LENGTH_BANDS, band_names, band_of
from mt.metrics.comparison import Compared, TestSet, lines_of
from mt.metrics.evaluation import Options
from mt.metrics.tokens import Words, splitter
from mt.report.link_cards import counted
from mt.report.pages import Card, Page, render
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence, Tree

#: For each metric, what a reader calls it and its number of decimals.
HEADINGS = {
    "bleu": ("BLEU", 2),
    "chrf": ("chrF", 2),
    "ter": ("TER", 2),
    "nist": ("NIST", 4),
    "meteor": ("METEOR", 4),
    "gtm": ("GTM", 4),
}
_NGRAMS_SHOWN, _LABELS_SHOWN = 12, 20


class Table(NamedTuple):
    """A percentage for each output in each of some groups."""

    title: str
    method: str
    #: Of the first two columns.
    headings: tuple[str, str]
    #: The name of a group, its size, and its values.
    rows: list[tuple[str, int, list[float]]]


def comparison_page(
    compared: Mapping[str, Compared],
    test: TestSet,
    options: Options,
    training: Iterable[Sentence] | None = None,
    jobs: int | None = None,
) -> Page:
    """Words are compared with the first reference. `training` is the target side of training."""
    split = splitter(options.lowercase, options.tokenize, options.language)
    references = list(map(split, lines_of(test.references[0])))
    outputs = [list(map(split, each.lines)) for each in compared.values()]
    known = references if training is None else map(split, lines_of(training))
    frequencies = Counter(word for words in known for word in words)
    tables = [
        *(_by_length(metric, compared, references) for metric in ("bleu", "chrf")),
        _by_frequency(outputs, references, frequencies, is_training=training is not None),
        *_by_syntax(outputs, test, cache(split), jobs),
    ]
    names = list(compared)
    right = [breakdown.right_ngrams(output, references) for output in outputs if names[1:]]
    duels = [pair for other in range(1, len(names)) for pair in ((other, 0), (0, other))]
    ngrams = [
        (
            names[ours],
            names[theirs],
            breakdown.advantages(right[ours], right[theirs], _NGRAMS_SHOWN),
        )
        for ours, theirs in duels
    ]
    rankings = [f"{names[ours]} ahead of {names[theirs]} first" for ours, theirs in duels]
    return Page(
        "Comparison" if duels else "Evaluation",
        _cards(compared, test, duels, cache(split)),
        counted(len(references), "sentence"),
        rankings=[*rankings, "Lowest chrF first"],
        opens_ranked=True,
        summary=render(
            "comparison.html", compared=compared, headings=HEADINGS, tables=tables, ngrams=ngrams
        ),
    )


def _by_length(metric: str, compared: Mapping[str, Compared], references: list[Words]) -> Table:
    bands = defaultdict(list)
    for number, words in enumerate(references):
        bands[band_of(len(words), LENGTH_BANDS)].append(number)
    rows = [
        (
            name,
            len(own),
            [each.statistics[metric].scores(own)[metric] for each in compared.values()],
        )
        for band, name in enumerate(band_names(LENGTH_BANDS))
        if (own := bands[band])
    ]
    title, method = f"{HEADINGS[metric][0]} by length", "The length is that of the reference."
    return Table(title, method, ("words", "sentences"), rows)


def _by_frequency(
    outputs: list[list[Words]], references: list[Words], counts: Counter[str], *, is_training: bool
) -> Table:
    columns = [breakdown.matches_by_frequency(output, references, counts) for output in outputs]
    rows = [
        (name, matches[0].in_reference, [each.f for each in matches])
        for name, *matches in zip(band_names(FREQUENCY_BANDS), *columns, strict=True)
        if matches[0].in_reference
    ]
    where = "training" if is_training else "the reference, since no --training was given"
    method = f"The F-measure of words, by how often they occur in {where}."
    return Table("Word accuracy by frequency", method, ("occurrences", "words"), rows)


def _by_syntax(
    outputs: list[list[Words]], test: TestSet, split: Callable[[str], Words], jobs: int | None
) -> Iterator[Table]:
    """By the reference's tags and by the source's relations, where they are trees."""
    trees = [each for each in test.references[0] if isinstance(each, Tree)]
    sources = [each for each in test.sources or () if isinstance(each, DependencyTree)]
    if not (trees or sources):
        return
    plain = (PlainSentence(split(line)) for line in lines_of(test.references[0]))
    references = list[Sentence](trees or plain)
    tokens = [list(map(split, reference.words)) for reference in references]
    credits = [list(map(breakdown.word_credits, output, tokens)) for output in outputs]
    if trees:
        tagged = [[(tag, [word]) for word, tag in enumerate(_tags(tree))] for tree in trees]
        method = "The share of the reference's words that the output has."
        rows = _recalls(tagged, credits)
        yield Table("Word accuracy by part of speech", method, ("tag", "words"), rows)
    if sources:
        related = []
        for tree, links in zip(sources, align_words(sources, references, jobs=jobs), strict=True):
            linked = defaultdict(list)
            for source, target in links:
                linked[source].append(target)
            related.append(
                [(tree.relations[s].partition(":")[0], own) for s, own in linked.items()]
            )
        method = (
            "The share of source words whose translation in the reference the output has."
            " The words are linked automatically, and those without a link are left out."
        )
        rows = _recalls(related, credits)
        yield Table("Accuracy by the source's relation", method, ("relation", "words"), rows)


def _tags(tree: Tree) -> Sequence[str]:
    if isinstance(tree, DependencyTree):
        return tree.tags
    lowest = dict(zip(tree.starts, tree.labels, strict=True))
    return [lowest.get(word, "_") for word in range(len(tree.words))]


def _recalls(
    labelled: list[list[tuple[str, list[int]]]], credits: list[list[list[float]]]
) -> list[tuple[str, int, list[float]]]:
    """`labelled` has, for each sentence, labels with the reference's words that count for them."""
    columns = [
        breakdown.recall_by_label(
            (label, fmean(own[word] for word in words))
            for sentence, own in zip(labelled, output, strict=True)
            for label, words in sentence
        )
        for output in credits
    ]
    rows = list(columns[0].items())[:_LABELS_SHOWN]
    return [(label, size, [column[label][1] for column in columns]) for label, (size, _) in rows]


def _cards(
    compared: Mapping[str, Compared],
    test: TestSet,
    duels: list[tuple[int, int]],
    split: Callable[[str], Words],
) -> Iterator[Card]:
    references = zip(*map(lines_of, test.references), strict=True)
    for number, own_references in enumerate(references):
        source = test.sources[number] if test.sources else ""
        scores = [each.statistics["chrf"].scores([number])["chrf"] for each in compared.values()]
        lines = [each.lines[number] for each in compared.values()]
        wanted = {token for line in own_references for token in split(line)}
        marked = [[(w, not wanted.issuperset(split(w))) for w in line.split()] for line in lines]
        rows = zip(compared, marked, scores, strict=True)
        trees = (t for t in (source, test.references[0][number]) if isinstance(t, Tree))
        yield Card(
            f"Sentence {number + 1}",
            lines_of([source])[0],
            "",
            None,
            details=render("outputs.html", references=own_references, rows=rows),
            ranks=[
                *(round(scores[ours] - scores[theirs], 2) for ours, theirs in duels),
                -round(fmean(scores), 2),
            ],
            sentence_id=next((tree.sentence_id for tree in trees), ""),
            more_text="\n".join([*own_references, *lines]),
        )
