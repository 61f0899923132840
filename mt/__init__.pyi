from .api.align import align_trees, align_words
from .api.align_sentences import SentenceLink, align_sentences
from .api.evaluate import compare, evaluate
from .api.files import read_linked_trees, read_trees, write_linked_trees, write_trees
from .api.project import project
from .api.score_links import score_links
from .api.select import select
from .api.train import train
from .api.translating.explanation import Explanation
from .api.translating.translation import Translation
from .api.translator import Translator, load
from .api.units import translation_units
from .errors import TreemtError
from .metrics.evaluation import Scores
from .trees.interchange import from_nltk, to_nltk
from .trees.sentence import DependencyTree, LinkedTrees, PhraseTree, PlainSentence
from .units.analysis import UnitAnalysis

__all__ = [
    "DependencyTree",
    "Explanation",
    "LinkedTrees",
    "PhraseTree",
    "PlainSentence",
    "Scores",
    "SentenceLink",
    "Translation",
    "Translator",
    "TreemtError",
    "UnitAnalysis",
    "align_sentences",
    "align_trees",
    "align_words",
    "compare",
    "evaluate",
    "from_nltk",
    "load",
    "project",
    "read_linked_trees",
    "read_trees",
    "score_links",
    "select",
    "to_nltk",
    "train",
    "translation_units",
    "write_linked_trees",
    "write_trees",
]
