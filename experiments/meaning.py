"""Measures on real corpora what survives translation, and what further data adds."""

import re
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path

from corpora import L10N, LINES, SHIPIBO, SORBIAN, Corpus
from measuring import print_header, print_row, print_tables

import mt
from mt.corpus.public import corpus_folder
from mt.formats.outputs import write_lines

# Model-written patterns for negative words and affixes. The system does not see them.
NEGATIVE = {
    "en": r"\b(not|no|never|nothing|none|nobody|neither|nor|cannot|without)\b|n['’]t\b",
    "fr": r"\b(ne|pas|non|sans|aucune?|jamais|rien|ni|impossible|introuvables?)\b|\bn['’]",
    "sv": r"\b(inte|icke|ej|aldrig|ingen\w*|inget|inga|varken|utan)\b",
    "de": r"\b(nicht|nichts|kein\w{0,2}|nie|niemals|niemand\w*|weder|ohne)\b",
    "hsb": r"\b(nje\w{2,}|nic|ničo|nimam?\w*|nochc\w+|žad\w+|žan\w+|ženje|nihdy|nichtó|ani|bjez)\b",
    "es": r"\b(no|nunca|nada|nadie|ning[uú]n\w?|ni|tampoco|jamás|sin)\b",
    "shp": r"yama|\wma(bi|ra|ki)?\b",
}
WORD = re.compile(r"[^\W\d_]+")


def scored(
    corpus: Corpus, translator: mt.Translator, part: str
) -> tuple[list[mt.Translation], mt.Scores]:
    source, reference = corpus.files(part)
    found = list(translator.translate_all(source, tokenized=corpus.is_treebank))
    options = {"lowercase": True, "tokenize": "none"} if corpus.is_treebank else {}
    return found, mt.evaluate(list(map(str, found)), [reference], source=source, **options)


def polarity(corpus: Corpus, found: list[mt.Translation], part: str, *, negated: bool) -> list[str]:
    """How many sentences have this polarity on both sides, how many keep it, and the flags."""
    in_source, in_target = (re.compile(NEGATIVE[side], re.I).search for side in corpus.sides)
    chosen = [
        (source, each)
        for source, reference, each in zip(*corpus.lines(part), found, strict=True)
        if bool(in_source(source)) == bool(in_target(reference)) == negated
    ]
    turned = [(source, each) for source, each in chosen if bool(in_target(each.text)) != negated]
    for source, each in turned:
        print(f"{source} → {each.text} {[flag.kind for flag in each.flags]}", file=sys.stderr)
    flagged = sum(any(flag.kind == "negation" for flag in each.flags) for _, each in turned)
    return [str(len(chosen)), str(len(chosen) - len(turned)), f"{flagged} of {len(turned)}"]


def survival(models: Path, part: str) -> None:
    parser = {"parser.treebank": str(LINES.files("train")[0])}
    rows = [(each.name, each, each.model(models)) for each in (L10N, LINES, SORBIAN, SHIPIBO)]
    rows.insert(1, ("l10n, parsed", L10N, L10N.variant(models / "l10n-parsed", parser)))
    kinds = "numbers", "placeholders", "tags"
    faults = (f"{kind}: in all, lost, invented" for kind in kinds)
    kept = "still", "of the rest, with the flag negation"
    print_header("corpus", "BLEU", "chrF", "negated", *kept, "not negated", *kept, *faults)
    for name, corpus, model in rows:
        found, scores = scored(corpus, mt.load(model), part)
        counts = (scores.fidelity[kind] for kind in kinds)
        faults = (f"{each.in_source}, {each.lost}, {each.invented}" for each in counts)
        figures = f"{scores.bleu:.1f}", f"{scores.chrf:.1f}"
        negative, positive = (polarity(corpus, found, part, negated=x) for x in (True, False))
        print_row(name, *figures, *negative, *positive, *faults)


def word_list(sides: list[list[str]], start: int) -> list[str]:
    """Each source word of the pairs from `start` on, with the word that it is most linked to."""
    sources, targets = ([WORD.findall(line.lower()) for line in side] for side in sides)
    links = mt.align_words(*(list(map(" ".join, x)) for x in (sources, targets)), method="hmm")
    pairs = list(zip(sources, targets, links, strict=True))[start:]
    counts = Counter((source[s], target[t]) for source, target, own in pairs for s, t in own)
    best = dict(pair for pair, _ in reversed(counts.most_common()))
    return [f"{source}\t{target}" for source, target in sorted(best.items())]


def written(path: Path, lines: list[str]) -> str:
    write_lines(lines, path)
    return str(path)


def further_data(models: Path, part: str) -> None:
    sides = L10N.lines("train")
    half = len(sides[0]) // 2
    first, second = [side[:half] for side in sides], [side[half:] for side in sides]
    entries, news = word_list(sides, half), {}
    for role, language in zip(("source", "target"), L10N.sides, strict=True):
        files = sorted(corpus_folder("pud").glob(f"*.{language}.conllu"))
        texts = re.findall(r"(?m)^# text = (.*)", "".join(f.read_text("utf-8") for f in files))
        news[role] = written(models / f"news.{language}", texts)
    variants = {
        "nothing else": {},
        "lm.text": {"lm.text": [written(models / "more.fr", second[1])]},
        f"a word list of {len(entries):,}": {"words.dictionary": written(models / "list", entries)},
        "PUD": {"further_corpora": [news]},
        "PUD at 0.1": {"further_corpora": [news | {"worth": 0.1}]},
    }
    translators = {
        name: mt.load(L10N.variant(models / f"half-{number}", settings, first))
        for number, (name, settings) in enumerate(variants.items())
    }
    translators["both halves"] = mt.load(L10N.model(models))
    with tempfile.TemporaryDirectory() as scratch:
        translators["learn"] = mt.load(shutil.copytree(models / "half-0", Path(scratch, "model")))
        translators["learn"].learn(*second)
        scores = {name: scored(L10N, each, part)[1] for name, each in translators.items()}
    print_header("with", "BLEU", "chrF")
    for name, each in scores.items():
        print_row(name, f"{each.bleu:.1f}", f"{each.chrf:.1f}")
    before, learned, trained = (scores[x].bleu for x in ("nothing else", "learn", "both halves"))
    print(f"\nLearning goes {(learned - before) / (trained - before):.0%} of the way.")


def main() -> None:
    tables = {"survival": survival, "further-data": further_data}
    print_tables(__doc__, tables)


if __name__ == "__main__":
    main()
