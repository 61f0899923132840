"""Corpora that leave some array of the model empty, or make it wider than usual."""

import pytest

import mt
from mt.systems.loglinear.features import base
from tests.builders import SAMPLE, dependency_tree


def chain(text):
    return dependency_tree(text, range(len(text.split()))) if text else ""


@pytest.fixture(params=["text", "trees", "rules only"])
def train(request, tmp_path):
    """Trains on rows of (source, target) and perhaps links, and reads the model back."""

    def train(*rows, **settings):
        sources, targets, *links = zip(*rows, strict=True)
        settings |= {"parser.train": False, "search.exact_matches": False}
        settings["rules.rules_only"] = request.param == "rules only"
        if links:
            (tmp_path / "links").write_text("".join(f"{line}\n" for line in links[0]))
            settings |= {"words.method": "file", "words.file": str(tmp_path / "links")}
        if request.param == "trees":
            sources = list(map(chain, sources))
        mt.train(sources, targets, tmp_path / "m", settings=settings, jobs=1)
        translator = mt.load(tmp_path / "m")
        return lambda text: translator.translate(text, tokenized=True, explain=True).text

    return train


def test_one_pair_of_one_word(train):
    translate = train(("cat", "chat"))
    assert [translate(text) for text in ("cat", "cat cat", "dog 7")] == [
        "chat",
        "chat chat",
        "dog 7",
    ]


def test_pairs_that_are_left_empty(train):
    translate = train(("", "rien"), ("cat", "chat"), ("void", ""), ("dog", "chien"), ("", ""))
    assert [translate(text) for text in ("cat", "dog", "void")] == ["chat", "chien", "void"]


def test_no_links_at_all(train, treemt, tmp_path):
    translate = train(("red cat", "chat rouge", ""), ("dog", "chien", ""))
    assert translate("red dog") == "red dog"
    result = treemt("export", tmp_path / "m")
    assert (result.status, len(result.out.splitlines())) == (0, 1)


@pytest.mark.parametrize("train", ["trees"], indirect=True)
def test_a_sentence_of_more_than_255_words(train):
    words = [chr(0x3B1 + n // 17) + chr(0x3B1 + n % 17) for n in range(270)]
    links = " ".join(f"{n}-{n}" for n in range(268)) + " 268-269 269-268"
    translate = train((" ".join(words), " ".join(f"t{w}" for w in words), links), max_length=300)
    assert [translate(word) for word in words[-3:]] == [f"t{words[n]}" for n in (267, 269, 268)]


def test_features_that_learn_in_blocks_are_as_good_and_independent_of_jobs(monkeypatch, tmp_path):
    sides = [list(mt.read_trees(SAMPLE / f"train.{side}.conllu"))[:100] for side in ("en", "fr")]

    def translations(name, jobs):
        training = (side[:80] for side in sides)
        translator = mt.train(
            *training, tmp_path / name, settings={"parser.train": False}, jobs=jobs
        )
        return list(translator.translate_all(sides[0][80:], tokenized=True, jobs=1))

    def bleu(found):
        references = [" ".join(tree.words) for tree in sides[1][80:]]
        return mt.evaluate([each.text for each in found], [references], lowercase=True).bleu

    whole = translations("whole", 1)
    monkeypatch.setattr(base, "_BLOCK_WORDS", 200)
    in_blocks = translations("blocks", 1)
    assert in_blocks != whole
    assert bleu(in_blocks) > bleu(whole) - 3
    assert translations("jobs", 3) == in_blocks
