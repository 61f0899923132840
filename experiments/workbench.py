"""Measures glossaries, confidence and the server on real corpora.

The server's figures need an otherwise idle machine, and Linux for its memory.
"""

import http.client
import json
import logging
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from itertools import count
from pathlib import Path
from statistics import fmean, median

import sacrebleu
from corpora import L10N, LINES, SORBIAN, Corpus
from measuring import JOBS, print_header, print_row, print_tables
from scipy.stats import spearmanr

import mt
from mt.morphology.spelling import strip_accents

CLIENTS, SECONDS, CORRECTION_EVERY = 16, 60, 20
# A glossary has no word that is shorter, or among so many of the commonest.
SHORTEST_TERM, COMMON_WORDS = 5, 100
PAIRS_TO_ALIGN_WITH = 15_000
WORD = re.compile(r"[\w%-]+|\S")


def confidence(models: Path, part: str) -> None:
    print_header(
        "corpus", "confidence", "shortness", "share of known words", "mean confidence", "mean chrF"
    )
    for corpus in L10N, LINES, SORBIAN:
        translator, (sources, references) = mt.load(corpus.model(models)), corpus.lines(part)
        found = list(translator.translate_all(corpus.files(part)[0], tokenized=corpus.is_treebank))
        metric = sacrebleu.CHRF(lowercase=corpus.is_treebank)
        pairs = zip(found, references, strict=True)
        scores = [metric.sentence_score(each.text, [other]).score / 100 for each, other in pairs]
        lengths = [len(WORD.findall(line)) for line in sources]
        confidences = [each.confidence for each in found]
        known = [1 - len(each.unknown_words) / n for each, n in zip(found, lengths, strict=True)]
        predictors = confidences, [-length for length in lengths], known
        figures = [spearmanr(each, scores)[0] for each in predictors]
        figures += fmean(confidences), fmean(scores)
        print_row(corpus.name, *(f"{figure:.2f}" for figure in figures))


def drawn_glossary(corpus: Corpus, part: str) -> dict[str, str]:
    """The source words that a part's references always translate by forms of one word."""
    sources, targets = (
        [WORD.findall(line) for line in own + more[:PAIRS_TO_ALIGN_WITH]]
        for own, more in zip(corpus.lines(part), corpus.lines("train"), strict=True)
    )
    lines = ([" ".join(words) for words in side] for side in (sources, targets))
    links = list(mt.align_words(*lines, method="hmm"))[: len(corpus.lines(part)[0])]
    counts = Counter(word.lower() for words in sources for word in words)
    common = dict(counts.most_common(COMMON_WORDS))
    translations: dict[str, Counter[str]] = defaultdict(Counter)
    for source, target, pairs in zip(sources, targets, links, strict=False):
        for position, word in enumerate(source):
            linked = [t for s, t in pairs if s == position]
            is_one_to_one = len(linked) == 1 and sum(t == linked[0] for _, t in pairs) == 1
            translations[word.lower()][target[linked[0]].lower() if is_one_to_one else ""] += 1
    return {
        word: best
        for word, forms in translations.items()
        if word.isalpha()
        and len(word) >= SHORTEST_TERM
        and word not in common
        and (best := forms.most_common(1)[0][0]).isalpha()
        and len(best) >= SHORTEST_TERM
        and best != word
        and all(form.startswith(best[:-2]) for form in forms)
    }


def glossaries(models: Path, part: str) -> None:
    print_header("corpus", "terms", "uses", "as given", "inflected", "missing", "BLEU", "with them")
    for corpus in L10N, SORBIAN:
        terms, (sources, references) = drawn_glossary(corpus, part), corpus.lines(part)
        plain, guided = (
            list(mt.load(corpus.model(models), glossary=each).translate_all(sources))
            for each in (None, terms)
        )
        uses: Counter[str] = Counter()
        for source, found in zip(sources, guided, strict=True):
            for word in terms.keys() & set(WORD.findall(source.lower())):
                uses[kind := use_of(terms[word], found.text)] += 1
                if kind == "missing":
                    print(f"{word} → {terms[word]}: {source} → {found.text}", file=sys.stderr)
        scores = (
            sacrebleu.corpus_bleu(list(map(str, x)), [references]).score for x in (plain, guided)
        )
        counts = len(terms), uses.total(), uses["as given"], uses["inflected"], uses["missing"]
        print_row(corpus.name, *(f"{n:,}" for n in counts), *(f"{score:.1f}" for score in scores))


def use_of(term: str, text: str) -> str:
    words = WORD.findall(re.sub(r"[_&](?=\w)", "", text.lower()))
    if term in words:
        return "as given"
    stem = strip_accents(term)[: max(3, len(term) - 3)]
    return "inflected" if any(strip_accents(word).startswith(stem) for word in words) else "missing"


def replayed(models: Path, part: str, corpus: Corpus) -> list[str]:
    """A translator confirms each reference in turn, before the next line is translated."""
    folder = corpus.variant(models / f"{corpus.name}{corpus.subfolder}", {"parser.train": False})
    sources, references = corpus.lines(part)
    with tempfile.TemporaryDirectory() as scratch:
        translator = mt.load(shutil.copytree(folder, Path(scratch, "model")))
        before, after = [each.text for each in translator.translate_all(sources, jobs=1)], []
        for source, reference in zip(sources, references, strict=True):
            after.append(translator.translate(source).text)
            translator.learn([source], [reference])
    rows = list(zip(before, after, references, strict=True))
    right = [new == reference for old, new, reference in rows if old == reference]
    mended = sum(old != new == reference for old, new, reference in rows)
    scores = (sacrebleu.corpus_chrf(texts, [references]).score for texts in (before, after))
    counts = len(right), right.count(False), mended
    return ["→".join(corpus.sides), *(f"{score:.1f}" for score in scores), *map(str, counts)]


def replay(models: Path, part: str) -> None:
    logging.getLogger("mt").setLevel(logging.ERROR)
    print_header(
        "", "chrF", "with learning", "lines exactly right", "of those, spoiled", "newly right"
    )
    others = (Corpus("languages", ("en", code), subfolder=code) for code in ("pl", "tr", "zh"))
    with ProcessPoolExecutor(JOBS) as pool:
        for row in pool.map(partial(replayed, models, part), [L10N, *others]):
            print_row(*row)


def post(connection: http.client.HTTPConnection, path: str, **fields: str) -> dict[str, str]:
    body = json.dumps({"source": "de", "target": "hsb", **fields})
    connection.request("POST", path, body, {"Content-Type": "application/json"})
    answer = connection.getresponse()
    content = json.load(answer)
    if answer.status != 200:
        sys.exit(f"{path}: {answer.status} {content}")
    return content


def server(models: Path, part: str) -> None:
    sources, references = SORBIAN.lines(part)
    with tempfile.TemporaryDirectory() as scratch:
        model = shutil.copytree(SORBIAN.model(models), Path(scratch, "model"))
        command = [sys.executable, "-m", "mt", "serve", "--model", model, "--port", "0", "--learn"]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
            try:
                port = int(process.stderr.readline().rpartition(":")[2])
                milliseconds = 1000 * median(lone_times(port, sources))
                requests, taught, megabytes = under_load(port, process.pid, sources, references)
            finally:
                process.kill()
        kept = sum(map(str.__eq__, map(str, mt.load(model).translate_all(taught)), taught.values()))
    print_header("server", "figure")
    print_row("a lone sentence of 20 words, median ms", f"{milliseconds:.0f}")
    print_row(f"requests from {CLIENTS} clients in {SECONDS} s, none failing", f"{requests:,}")
    print_row("different corrections among them; kept after a kill", f"{len(taught)}; {kept}")
    print_row("MB of its own after each sixth of that", ", ".join(f"{x:.0f}" for x in megabytes))


def lone_times(port: int, sources: list[str]) -> list[float]:
    connection, times = http.client.HTTPConnection("127.0.0.1", port), []
    for line in (line for line in sources if 19 <= len(line.split()) <= 21):
        started = time.perf_counter()
        post(connection, "/translate", q=line)
        times.append(time.perf_counter() - started)
    return times


def under_load(
    port: int, process: int, sources: list[str], references: list[str]
) -> tuple[int, dict[str, str], list[float]]:
    """How many requests were answered, the corrections that were acknowledged, and the memory."""
    turns, taught, end = count(), {}, time.monotonic() + SECONDS

    def client() -> None:
        connection = http.client.HTTPConnection("127.0.0.1", port)
        while time.monotonic() < end:
            line = (turn := next(turns)) % len(sources)
            if turn % CORRECTION_EVERY:
                post(connection, "/translate", q=sources[line])
            else:
                post(connection, "/suggest", q=sources[line], s=references[line])
                taught[sources[line]] = references[line]

    with ThreadPoolExecutor(CLIENTS) as pool:
        clients, megabytes = [pool.submit(client) for _ in range(CLIENTS)], []
        for _ in range(6):
            time.sleep(SECONDS / 6)
            # Without the model's mapped files, which are read as they are needed.
            status = Path(f"/proc/{process}/status").read_text()
            megabytes.append(int(re.findall(r"RssAnon:\s*(\d+)", status)[0]) / 1024)
        for each in clients:
            each.result()
    return next(turns), taught, megabytes


def main() -> None:
    tables = {
        "glossaries": glossaries,
        "confidence": confidence,
        "replay": replay,
        "server": server,
    }
    print_tables(__doc__, tables)


if __name__ == "__main__":
    main()
