"""The statistical tree aligner of Hearne, Tinsley, Zhechev and Way 2007."""

from mt.align.trees import _hearne
from mt.align.trees.settings import HearneMethod
from mt.align.words.word_table import WordTable
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Corpus
from mt.workers import Workers, shards


def link_nodes(
    source: Corpus, target: Corpus, table: WordTable, method: HearneMethod, workers: Workers
) -> Ragged:
    """For each pair of trees, well-formed rows of (source node, target node)."""

    def link_shard(pairs: slice) -> Ragged:
        bitext = Bitext(source.words, target.words).take(pairs)
        offsets, nodes = _hearne.link_nodes(
            bitext,
            source.phrases.take(pairs),
            target.phrases.take(pairs),
            table.look_up(bitext),
            "score2" in method,
            "span1" in method,
        )
        return Ragged(offsets, nodes.reshape(-1, 2))

    return Ragged.concatenate(
        workers.map(link_shard, shards(len(source), 250), task="Tree links", portable=True)
    )
