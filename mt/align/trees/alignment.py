"""Links nodes with whichever tree aligner the settings name."""

from collections.abc import Iterable

from mt.align.trees import hearne
from mt.align.trees.groves import link_nodes_by_rules
from mt.align.trees.maxent import NodeClassifier, classify_nodes, fit_classifier
from mt.align.trees.settings import TreeAlignmentSettings
from mt.align.words.alignment import WordAlignment
from mt.align.words.word_table import Entry, WordTable, table_from_entries
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import link_rows
from mt.corpus.parallel import ParallelCorpus, read_corpus
from mt.corpus.reading import open_linked_trees, open_pairs
from mt.corpus.settings import CorpusSettings
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.resources import lexical_table


class TreeAlignment:
    """The node links of one corpus, which all methods build on its word alignment."""

    def __init__(
        self,
        words: WordAlignment,
        settings: TreeAlignmentSettings,
        reading: CorpusSettings,
        classifier: NodeClassifier | None = None,
    ) -> None:
        """`reading` is for the file of gold links. `classifier` has been fitted before."""
        self._words, self._settings, self._reading = words, settings, reading
        #: Set once it has been fitted on gold links.
        self.classifier = classifier

    def links(self, word_table: WordTable | None = None) -> Ragged:
        """For each pair, well-formed rows of (source node, target node)."""
        words, settings = self._words, self._settings
        source, target, workers = words.corpus.source, words.corpus.target, words.workers
        if settings.gold and settings.method != "maxent":
            raise TreemtError(
                f"the method {settings.method} cannot be fitted on gold links", "Use maxent."
            )
        if word_table and settings.method in ("maxent", "groves"):
            raise TreemtError(
                f"the method {settings.method} does not use word tables",
                "Use a method such as skip2_score2_span1.",
            )
        if settings.method == "groves":
            links = words.links("intersection")
            return link_nodes_by_rules(source, target, links, settings.groves, workers)
        if settings.method == "maxent":
            probabilities = _cell_rows(words)
            if settings.gold and not self.classifier:
                self.classifier = self._fit(settings.gold)
            classifier = self.classifier or NodeClassifier.unfitted()
            threshold = settings.threshold
            return classify_nodes(source, target, probabilities, classifier, threshold, workers)
        if not word_table:
            word_table = words.link_table if settings.word_table == "links" else words.model1_table
        return hearne.link_nodes(source, target, word_table, settings.method, workers)

    def _fit(self, path: FilePath) -> NodeClassifier:
        """The gold trees get their word links from the aligner of the main corpus."""
        words = self._words
        gold = list(open_linked_trees(path))
        if not any(pair.links for pair in gold):
            raise TreemtError("there are no links", "Give trees with gold links.", path)
        if words.settings.reads_links:
            raise TreemtError(
                "word links from a file don't cover the gold trees", "Use another words.method."
            )
        stream = open_pairs([pair.source for pair in gold], [pair.target for pair in gold])
        corpus = read_corpus(stream, self._reading, words.workers, phrases=True, dependencies=True)
        links = link_rows(
            [[*p.links] if used else [] for p, used in zip(gold, corpus.usable, strict=True)]
        )
        gold_words = WordAlignment(corpus, words.settings, words.workers, words.aligners)
        return fit_classifier(corpus.source, corpus.target, _cell_rows(gold_words), links)


def _cell_rows(words: WordAlignment) -> Ragged:
    return Ragged(words.corpus.bitext.cell_offsets, words.probabilities().mean)


def read_word_table(
    source_given_target: FilePath, target_given_source: FilePath, corpus: ParallelCorpus
) -> WordTable:
    """Two Moses lexical tables, as a table over the words of this corpus."""

    def entries(path: FilePath) -> Iterable[Entry]:
        return lexical_table.parse(read_lines(path), display_name(path))

    return table_from_entries(
        entries(target_given_source),
        entries(source_given_target),
        corpus.source.vocabulary,
        corpus.target.vocabulary,
    )
