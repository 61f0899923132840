"""Makes the archives of stored folders, and records what each folder does.

    python -m tests.store.archives version-3

trains tiny models, aligners and a parser with the installed treemt, and writes version-3.tar.xz
and version-3.json. If the archive exists, only the record is written. Both are made once, by the
release whose format they hold, so this uses nothing but the released interface.
"""

import json
import subprocess
import sys
import tarfile
import tempfile
from contextlib import chdir
from itertools import product
from pathlib import Path

import mt
from tests.agglutinating import CASES, DISTANT_CASES, INTO_CASES, in_cyrillic, invented, noun

HERE = Path(__file__).resolve().parent
SAMPLE = HERE.parents[1] / "sample"
TRAINING_PAIRS = 10
RAW_TEXT = "Open the scanner's cover, Zorp (twice)."
LEARNED = [
    ("Open the stapler cover (twice).", "Ouvrez le couvercle de l'agrafeuse (deux fois)."),
    ("Greet Zorp.", "Saluez Zorp !"),
    ("Greet Zorp.", "Dites bonjour à Zorp."),
]
FEW_NETWORKS = {"context.joint": False, "context.word_choice": False}
UNSEEN_IN_TWO_TEXTS = [
    f"from a very old {noun(1)[0]} zorp",
    f"I see {noun(300)[0].title()} water{noun(30)[0]} {invented(772)}",
]


def sample(part, count):
    return [list(mt.read_trees(SAMPLE / f"{part}.{side}.conllu"))[:count] for side in ("en", "fr")]


def treemt(*arguments):
    command = [sys.executable, "-P", "-m", "mt", *map(str, arguments)]
    subprocess.run(command, check=True)


def train_on_two_texts(folder):
    """With endings, parts, respellings, capitals, a calibration, a word list and terms."""
    rows = [(source, target) for source, target, _ in DISTANT_CASES]
    rows += [(word, in_cyrillic(word)) for word in map(invented, range(600, 1000))]
    rows += [(f"water{noun(n)[0]}", f"{noun(n)[1]}sa aqua") for n in range(20)]
    for verb, (name, land) in product(("see", "have", "know", "like"), map(noun, range(300, 540))):
        rows += [(f"I {verb} {name.title()}", f"{verb}o {land.title()}")]
        rows += [(f"I {verb} {name}ish", f"{verb}o {land}")]
    Path("words").write_text("water\taqua\t0.5\n")
    dev = [(f"{source} zorp", f"{target} blick") for source, target in rows[:1000:9]]
    mt.train(
        *zip(*rows, strict=True),
        folder,
        settings={"words.dictionary": "words", "tuning.rounds": 1} | FEW_NETWORKS,
        dev_source=[source for source, _ in dev],
        dev_target=[target for _, target in dev],
        source_language="en",
        target_language="art",
        glossary={"zorp": "blick"},
    ).add_term("very old", "vanha")


def train_all(folder, scratch):
    train_on_two_texts(folder / "two-texts")
    targets, sources, _ = zip(*DISTANT_CASES, strict=True)
    mt.train(sources, targets, folder / "morphs", settings={"tuning.rounds": 0} | FEW_NETWORKS)
    mt.train(*zip(*INTO_CASES, strict=True), folder / "loose-affixes", settings=FEW_NETWORKS)
    sides = sample("train", TRAINING_PAIRS)
    mt.write_trees(sides[0], scratch / "treebank")
    treemt("parse", "--train", scratch / "treebank", "--save", folder / "parser")
    small = {"parser.train": False}
    for preset in ("default", "dot-2007", "sdig-2005"):
        mt.train(*sides, folder / preset, config=preset, settings=small)
    learner = mt.train(*sides, folder / "learned", settings=small)
    for pair in LEARNED:
        learner.learn(*pair)
    learner.learn(*(side[0] for side in sample("test", 1)))
    learner.add_terms({"stapler": "brocheuse", "cover": "volet"})
    learner.learn("Open the stapler.", "Ouvrez l'agrafeuse.")
    learner.learn("Greet Blick.", "Saluez Blick.")
    learner.forget(pairs="Greet Blick.", terms="cover")
    fewer = {"rules.kinds": ["et_pairs", "attachments"], "lowercase": False}
    fewer |= {"context.joint": False, "context.classes": 0}
    mt.train(*sides, folder / "fewer-features", settings=small | fewer)
    # Relative names, since the settings are stored.
    Path("dictionary").write_text("cover capot\npaper tray\tbac\n")
    mt.write_linked_trees(mt.align_trees(*sides), "gold")
    settings = {
        "words.method": "multi",
        "words.multi.members": ["hmm", "model1", "kvec", "dictionary", "duster"],
        "words.kvec.min_cognate_length": 7,
        "words.dictionary": "dictionary",
        "trees.gold": "gold",
    }
    mt.align_trees(*sides, settings=settings, save=folder / "aligner")


def observe(folder):
    """What a stored model, aligner or parser does with some sentences, as JSON."""
    manifest = json.loads((folder / "manifest.json").read_text("utf-8"))
    sources, targets = sample("test", 3)
    if manifest["format"] == "treemt aligner":
        methods = sorted({name.split(".")[1] for name in manifest["files"] if name[:6] == "words."})
        links = {
            method: mt.align_words(sources, targets, aligner=folder, method=method)
            for method in methods
            if method != "frequent_words"
        }
        links["nodes"] = [pair.links for pair in mt.align_trees(sources, targets, aligner=folder)]
        return {
            name: [" ".join(f"{s}-{t}" for s, t in row) for row in rows]
            for name, rows in links.items()
        }
    if manifest["format"] == "treemt parser":
        # The model gets its trees from this parser.
        folder, settings = folder.with_name("sdig-2005"), {"parser.model": str(folder)}
        inputs = [RAW_TEXT, *(" ".join(tree.words) for tree in sources)]
    elif folder.name == "two-texts":
        settings, inputs = {}, UNSEEN_IN_TWO_TEXTS
    elif folder.name == "loose-affixes":
        settings, inputs = {}, [f"{case} {noun(1)[0]}" for case in CASES]
    else:
        settings = {"parser.model": str(folder.with_name("parser"))}
        inputs = [RAW_TEXT, *sources[:2]]
        if (folder / "learned").is_dir():
            inputs += [LEARNED[-1][0], "Open the stapler."]
    translator = mt.load(folder, settings=settings)
    return [
        {"text": each.text, "score": each.score, "confidence": each.confidence}
        | {name: value for name, value in each.features.items() if value}
        for best in (translator.translate(sentence, nbest=2) for sentence in inputs)
        for each in (best, *best.alternatives)
    ]


def main(name, scratch):
    archive, folder = HERE / f"{name}.tar.xz", scratch / "stored"
    if not archive.exists():
        folder.mkdir()
        train_all(folder, scratch)
        with tarfile.open(archive, "w:xz") as file:
            for path in sorted(folder.iterdir()):
                file.add(path, path.name)
    with tarfile.open(archive) as file:
        file.extractall(folder, filter="data")
    record = {path.name: observe(path) for path in sorted(folder.iterdir())}
    rounded = json.loads(json.dumps(record), parse_float=lambda text: round(float(text), 5))
    archive.with_name(f"{name}.json").write_text(
        json.dumps(rounded, indent=1, ensure_ascii=False) + "\n", "utf-8"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        main(sys.argv[1], Path(scratch))
