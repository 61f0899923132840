"""How often generation is right on forms that a treebank lacks, of lexemes that it has."""

import argparse
from statistics import mean

import numpy as np
from measuring import print_header, print_row

import mt
from mt.corpus.public import corpus_folder
from mt.morphology.analyses import Analyses, cell_of, lexeme_of, split
from mt.morphology.from_treebank import marked_cell, paradigms_of
from mt.morphology.generate import Inflector
from mt.trees.building import CorpusBuilder

TREEBANKS = {
    "ATIS Turkish": ("atis", "tr"),
    "LinES Swedish": ("lines", "sv"),
    "PUD Czech": ("pud-more", "cs"),
    "PUD Finnish": ("pud-more", "fi"),
}


def trees(treebank: str, part: str) -> list:
    corpus, language = TREEBANKS[treebank]
    return list(mt.read_trees(next(corpus_folder(corpus).glob(f"{part}.{language}.conllu*"))))


def judge(treebank: str, part: str) -> tuple[int, float, float]:
    """The number of unseen tokens, and the percentages that are generated right and wrong."""
    builder = CorpusBuilder(lowercase=True, dependencies=True)
    for tree in trees(treebank, "train"):
        builder.add(tree)
    corpus = builder.build()
    analyses = Analyses.of(corpus, np.zeros(len(corpus.vocabulary), bool))
    paradigms = paradigms_of(corpus.vocabulary, analyses, ())
    inflector, right, wrong = Inflector(paradigms.values()), [], []
    for tree in trees(treebank, part):
        columns = tree.words, tree.lemmas, tree.tags, map(split, tree.features)
        for word, lemma, tag, features in zip(*columns, strict=True):
            lexeme = lexeme_of(lemma.lower(), tag, features, is_negative=False)
            if lexeme in paradigms and word.lower() not in corpus.vocabulary:
                cell = marked_cell(cell_of(tag, features, analyses.inflectional), lexeme)
                guess = inflector.inflect(paradigms[lexeme], cell)
                right.append(bool(guess and guess[0] == word.lower()))
                wrong.append(bool(guess and guess[0] != word.lower()))
    return len(right), 100 * mean(right), 100 * mean(wrong)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="dev")
    part = parser.parse_args().split
    tokens, *shares = zip(*(judge(name, part) for name in TREEBANKS), strict=True)
    print_header("", *TREEBANKS, "mean")
    print_row("tokens", *map(str, tokens), "")
    for name, row in zip(("right, %", "wrong, %"), shares, strict=True):
        print_row(name, *(f"{share:.1f}" for share in [*row, mean(row)]))


if __name__ == "__main__":
    main()
