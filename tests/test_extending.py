"""The examples of the contributors' guide, each added to a copy of the package as one file and
one line, and then used through the command."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import mt
from tests.builders import SAMPLE

PACKAGE = Path(mt.__file__).parent
GUIDE = SAMPLE.parent / "docs" / "contributing"
SIDES = "--source", SAMPLE / "train.en.conllu", "--target", SAMPLE / "train.fr.conllu"
FEATURES = "systems/loglinear/features"


@pytest.fixture
def extended(tmp_path):
    """Adds an example's file to a folder of the package, and a line to that folder's table."""

    def extend(folder, file, line):
        copy = shutil.copytree(PACKAGE, tmp_path / "mt", copy_function=os.symlink)
        shutil.copy(GUIDE / "examples" / file, copy / folder)
        table = copy / folder / "__init__.py"
        text = table.read_text().replace("    },\n)", f"        {line}\n    }},\n)")
        table.unlink()
        table.write_text(text)
        shutil.rmtree(table.with_name("__pycache__"), ignore_errors=True)

        def treemt(*arguments):
            command = [sys.executable, "-B", "-m", "mt", *map(str, arguments)]
            result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
            assert result.returncode == 0, result.stderr
            return result.stdout

        return treemt

    return extend


def features_in(nbest_line):
    _, text, features, _ = nbest_line.split(" ||| ")
    names, values = features.split()[::2], features.split()[1::2]
    return text, {name[:-1]: float(value) for name, value in zip(names, values, strict=True)}


def test_a_feature_of_whole_translations(extended, sample_model, tmp_path):
    treemt = extended(
        FEATURES, "length_ratio.py", '"length_ratio": "features.length_ratio:LengthRatio",'
    )
    dev = "--dev-source", SAMPLE / "test.en.conllu", "--dev-target", SAMPLE / "test.fr.conllu"
    treemt("train", *SIDES, *dev, "--no-parser", "--set", "tuning.rounds=1", "--model", "m")
    info = json.loads(treemt("info", "m", "--json"))
    ratio = info["statistics"]["target_words"] / info["statistics"]["source_words"]
    assert info["weights"]["length_error"] != 0
    (tmp_path / "in").write_text("Open the cover .\n")
    for line in treemt("translate", "in", "--model", "m", "--tokenized", "--nbest", 4).splitlines():
        text, features = features_in(line)
        assert features["length_error"] == pytest.approx((len(text.split()) - 4 * ratio) ** 2)

    earlier = sample_model("default")
    assert json.loads(treemt("info", earlier, "--json"))["weights"]["length_error"] == 0
    output = treemt("translate", SAMPLE / "test.en.conllu", "--model", earlier).splitlines()
    assert output == [t.text for t in mt.load(earlier).translate_all(SAMPLE / "test.en.conllu")]
    with pytest.raises(mt.TreemtError, match="length_ratio, which nothing in this treemt reads"):
        mt.load(tmp_path / "m")


def test_a_feature_on_edges(extended, tmp_path):
    treemt = extended(FEATURES, "rule_width.py", '"rule_width": "features.rule_width:RuleWidth",')
    treemt("train", *SIDES, "--no-parser", "--model", "m")
    (tmp_path / "in").write_text("the cover\n")
    lines = treemt("translate", "in", "--model", "m", "--tokenized", "--nbest", 20).splitlines()
    widths = {(f["fragments"], f["rule_width"]) for _, f in map(features_in, lines)}
    assert (2, 2) in widths
    assert widths <= {(1, 4), (2, 2)}


def test_a_word_aligner(extended, tmp_path):
    treemt = extended("align/words", "dice.py", '"dice": "dice:Dice",')
    treemt("align-words", *SIDES, "--method", "dice", "--save", "dice")
    (tmp_path / "in").write_text("zorp paper cover\tcapot papier\n")
    assert treemt("align-words", "--source", "in", "--aligner", "dice") == "1-1 2-0\n"
    vote = "--method", "multi", "--set", "words.multi.members=[dice]"
    assert treemt("align-words", "--source", "in", "--aligner", "dice", *vote) == "1-1 2-0\n"


def test_a_format(extended, tmp_path):
    treemt = extended("formats", "json_lines.py", '"jsonl": "json_lines:JsonLines",')
    treemt("convert", SIDES[1], *SIDES[2:], "--to", "jsonl", "--output", "pairs")
    first = json.loads((tmp_path / "pairs").read_text("utf-8").splitlines()[0])
    assert first["target"] == " ".join(next(mt.read_trees(SIDES[3])).words)
    treemt("train", "--source", "pairs", "--model", "m", "--no-parser")
    (tmp_path / "in").write_text("Open the cover .\n")
    assert treemt("translate", "in", "--model", "m", "--tokenized") == "Ouvrez le capot .\n"
    assert "<svg" in treemt("view", "pairs")
