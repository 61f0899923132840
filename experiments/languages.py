"""Judges the default system on software messages between English and twelve other languages.

It gives chrF, the negations that are lost and added, and how well confidence ranks the lines.
"""

import argparse
import logging
import re
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from corpora import Corpus
from measuring import JOBS, print_header, print_row
from sacrebleu import CHRF
from scipy.stats import spearmanr

import mt
from mt.cli.common.options import settings_from

LANGUAGES = "ar", "el", "fa", "fi", "hi", "ja", "pl", "ru", "ta", "tr", "vi", "zh"
# Model-written patterns, which the system does not see.
NEGATION = re.compile(r"\b_?(not|no|never|cannot|without)\b|n['’]t\b", re.IGNORECASE)
NEGATIVE_WORD = re.compile(
    r"\b_?(fail\w*|missing|none|nothing|non\w+|un(?!der|i|til)\w{3,}"
    r"|impossible|in(valid|correct|secure|sufficient|compatible|accessible))\b",
    re.IGNORECASE,
)
# To score dev, the weights are tuned on so many pairs of train in its place.
TUNING_PAIRS = 300


class Negations(NamedTuple):
    """Counts of lines, for translations into English."""

    in_references: int
    lost_without_flag: int
    added: int


class Verdict(NamedTuple):
    """How one direction fares."""

    chrf: float
    #: Spearman's correlation between a line's confidence and its chrF.
    ranking: float
    flagged_share: float
    negations: Negations | None


def is_negative(text: str) -> bool:
    return bool(NEGATION.search(text) or NEGATIVE_WORD.search(text))


def count_negations(found: list[mt.Translation], references: list[str]) -> Negations:
    """A negation is kept by any negative word, so "unable to" will do for "cannot"."""
    negated = lost = added = 0
    for translation, reference in zip(found, references, strict=True):
        is_flagged = any(flag.kind == "negation" for flag in translation.flags)
        if NEGATION.search(reference):
            negated += 1
            lost += not (is_negative(translation.text) or is_flagged)
        elif not is_negative(reference):
            added += bool(NEGATION.search(translation.text))
    return Negations(negated, lost, added)


def trained(corpus: Corpus, split: str, settings: dict[str, object], folder: Path) -> mt.Translator:
    """A model that has not been tuned on the part that is to be scored."""
    train, tuning = corpus.lines("train"), corpus.lines("dev")
    if split == "dev":
        step = len(train[0]) // TUNING_PAIRS
        tuning = [side[::step] for side in train]
        train = [[line for n, line in enumerate(side) if n % step] for side in train]
    return mt.train(
        *train,
        folder,
        dev_source=tuning[0],
        dev_target=tuning[1],
        source_language=corpus.sides[0],
        target_language=corpus.sides[1],
        settings=settings,
        jobs=1,
    )


def judge(split: str, settings: dict[str, object], outputs: Path | None, corpus: Corpus) -> Verdict:
    logging.getLogger("mt").setLevel(logging.ERROR)  # of the same repeated pairs, 24 times
    sources, references = corpus.lines(split)
    with tempfile.TemporaryDirectory() as scratch:
        translator = trained(corpus, split, settings, Path(scratch, "model"))
        found = list(translator.translate_all(sources, jobs=1))
    texts, chrf = [each.text for each in found], CHRF()
    if outputs:
        (outputs / f"{'-'.join(corpus.sides)}.txt").write_text("\n".join([*texts, ""]), "utf-8")
    of_lines = [chrf.sentence_score(t, [r]).score for t, r in zip(texts, references, strict=True)]
    return Verdict(
        chrf=chrf.corpus_score(texts, [references]).score,
        ranking=spearmanr([each.confidence for each in found], of_lines).statistic,
        flagged_share=mean(bool(each.flags) for each in found),
        negations=count_negations(found, references) if corpus.sides[1] == "en" else None,
    )


def print_verdicts(languages: list[str], out_of: list[Verdict], into: list[Verdict]) -> None:
    print_header("", *languages, "all")
    for direction, verdicts in ("from", out_of), ("into", into):
        scores = [each.chrf for each in verdicts]
        print_row(f"chrF {direction} English", *(f"{x:.1f}" for x in (*scores, mean(scores))))
    names = "negated English references", "negation lost, without that flag", "negation added"
    for name, *counts in zip(names, *(each.negations for each in into), strict=True):
        print_row(name, *(f"{count:,}" for count in (*counts, sum(counts))))
    both = out_of + into
    print(
        f"\nThe mean chrF is {mean(each.chrf for each in both):.2f}. "
        f"Confidence has a mean correlation of {mean(each.ranking for each in both):.2f} with "
        f"a line's chrF, and {mean(each.flagged_share for each in both):.0%} of lines have a flag."
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--split", choices=("dev", "test"), default="test")
    parser.add_argument("--only", nargs="+", choices=LANGUAGES, default=LANGUAGES, metavar="L")
    parser.add_argument("--set", action="append", metavar="KEY=VALUE", help="change a setting")
    parser.add_argument("--outputs", type=Path, help="a folder to write the translations to")
    options = parser.parse_args()
    if options.outputs:
        options.outputs.mkdir(parents=True, exist_ok=True)
    directions = [
        Corpus("languages", sides, subfolder=language)
        for language in options.only
        for sides in (("en", language), (language, "en"))
    ]
    each_direction = partial(judge, options.split, settings_from(options.set), options.outputs)
    with ProcessPoolExecutor(JOBS) as pool:
        verdicts = list(pool.map(each_direction, directions))
    print_verdicts(options.only, verdicts[::2], verdicts[1::2])


if __name__ == "__main__":
    main()
