"""Makes the archives of stored folders, and records what each folder does.

    python tests/store/archives.py version-2

trains tiny models, aligners and a parser with the installed treemt, and writes version-2.tar.xz
and version-2.json. If the archive exists, only the record is written. Both are made once, by the
release whose format they hold, so this uses nothing but the released interface.
"""

import json
import subprocess
import sys
import tarfile
import tempfile
from contextlib import chdir
from pathlib import Path

import mt

HERE = Path(__file__).resolve().parent
SAMPLE = HERE.parents[1] / "sample"
TRAINING_PAIRS = 10
RAW_TEXT = "Open the scanner's cover, Zorp (twice)."
LEARNED = [
    ("Open the stapler cover (twice).", "Ouvrez le couvercle de l'agrafeuse (deux fois)."),
    ("Greet Zorp.", "Saluez Zorp !"),
    ("Greet Zorp.", "Dites bonjour à Zorp."),
]


def sample(part, count):
    return [list(mt.read_trees(SAMPLE / f"{part}.{side}.conllu"))[:count] for side in ("en", "fr")]


def treemt(*arguments):
    command = [sys.executable, "-P", "-m", "mt", *map(str, arguments)]
    subprocess.run(command, check=True)


def train_all(folder, scratch):
    sides = sample("train", TRAINING_PAIRS)
    mt.write_trees(sides[0], scratch / "treebank")
    treemt("parse", "--train", scratch / "treebank", "--save", folder / "parser")
    small = {"parser.train": False}
    for preset in ("default", "dot-2007", "sdig-2005"):
        mt.train(*sides, folder / preset, config=preset, settings=small)
    learner = mt.train(*sides, folder / "learned", settings=small)
    for pair in LEARNED:
        learner.learn(*pair)
    fewer = {"system": "sdig", "context.joint": False, "context.classes": 0, "lowercase": False}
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
    else:
        settings = {"parser.model": str(folder.with_name("parser"))}
        inputs = [RAW_TEXT, *sources[:2]]
        if (folder / "learned").is_dir():
            inputs += [LEARNED[-1][0], "Open the stapler."]
    translator = mt.load(folder, settings=settings)
    return [
        {"text": each.text, "score": each.score, **{k: v for k, v in each.features.items() if v}}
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
