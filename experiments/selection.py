"""Measures what `treemt select` gains over sentences chosen at random.

A model of the first 1,000 pairs of each language gets 5,000 English words more, from the others.
"""

import argparse
import logging
import random
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import accumulate, takewhile
from pathlib import Path
from statistics import mean

from corpora import Corpus
from languages import LANGUAGES
from measuring import JOBS, print_header, print_row
from sacrebleu import CHRF

import mt

FIRST_PAIRS, WORDS = 1000, 5000
WAYS = "nothing more", "at random", "`select`", "`select --for` the test's source"


def at_random(pool: list[str]) -> list[str]:
    lines = random.Random(0).sample(pool, len(pool))
    totals = accumulate(len(line.split()) for line in lines)
    return lines[: len(list(takewhile(WORDS.__ge__, totals)))]


def judge(split: str, language: str) -> list[float]:
    logging.getLogger("mt").setLevel(logging.ERROR)
    corpus = Corpus("languages", ("en", language), subfolder=language)
    pairs = list(zip(*corpus.lines("train"), strict=True))
    first, translations = pairs[:FIRST_PAIRS], dict(pairs[FIRST_PAIRS:])
    sources, references = corpus.lines(split)
    with tempfile.TemporaryDirectory() as scratch:

        def trained(further: list[str]) -> mt.Translator:
            sides = zip(*first, *((line, translations[line]) for line in further), strict=True)
            settings = {"tuning.rounds": 0}
            return mt.train(*sides, Path(scratch, "m"), settings=settings, force=True, jobs=1)

        def score(translator: mt.Translator) -> float:
            texts = [each.text for each in translator.translate_all(sources, jobs=1)]
            return CHRF().corpus_score(texts, [references]).score

        start, pool = trained([]), list(translations)
        chosen = [mt.select(start, pool, words=WORDS, for_text=text) for text in (None, sources)]
        return [score(start), *(score(trained(lines)) for lines in (at_random(pool), *chosen))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--only", nargs="+", choices=LANGUAGES, default=LANGUAGES, metavar="L")
    options = parser.parse_args()
    with ProcessPoolExecutor(JOBS) as pool:
        columns = list(pool.map(partial(judge, options.split), options.only))
    print_header("chrF", *options.only, "mean")
    for way, *scores in zip(WAYS, *columns, strict=True):
        print_row(way, *(f"{score:.1f}" for score in (*scores, mean(scores))))


if __name__ == "__main__":
    main()
