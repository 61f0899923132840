import shutil

import pytest

from mt import evaluate
from mt.errors import TreemtError
from mt.metrics import wordnet
from mt.metrics.wordnet import find_wordnet, open_wordnet

FILES = {
    "index.noun": "  1 WordNet 9.9 Copyright\n"
    "couch n 2 1 @ 2 0 00000007 00000001\n"
    "goose n 1 0 1 0 00000002\n"
    "sofa n 1 1 @ 1 0 00000001\n",
    "index.verb": "buy v 1 0 1 0 00000001\npurchase v 1 0 1 0 00000001\n",
    "index.adj": "big a 1 0 1 0 00000001\nlarge a 1 0 1 0 00000001\n",
    "index.adv": "fast r 1 0 1 0 00000001\n",
    "noun.exc": "geese goose\n",
    "verb.exc": "bought buy\n",
    "adj.exc": "bigger big\n",
    "adv.exc": "",
}


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "corpora" / "wordnet"
    folder.mkdir(parents=True)
    for name, text in FILES.items():
        (folder / name).write_text(text)
    return folder


@pytest.fixture
def nothing_installed(monkeypatch, tmp_path):
    monkeypatch.delenv("WNSEARCHDIR", raising=False)
    monkeypatch.setattr(wordnet, "SYSTEM_FOLDER", tmp_path / "absent")
    monkeypatch.setattr("nltk.data.path", [])


@pytest.fixture(scope="module")
def installed():
    return find_wordnet() or pytest.skip("no WordNet is installed")


def test_inflected_synonyms_match(folder):
    scores = evaluate(["bought bigger sofas"], [["purchased larger couches"]], wordnet=folder)
    assert scores.meteor == pytest.approx(1 - 0.5 / 27)
    assert "stages:exact+stem(english)+synonym(wordnet-9.9)|" in scores.signatures["meteor"]


def test_equal_offsets_in_different_parts_of_speech_do_not_match(folder):
    assert evaluate(["sofa"], [["buy"]], wordnet=folder).meteor == 0


def test_synonyms_are_for_english_only(folder):
    scores = evaluate(["sofa"], [["couch"]], language="fr", wordnet=folder)
    assert scores.meteor == 0
    assert "synonym" not in scores.signatures["meteor"]


@pytest.mark.usefixtures("nothing_installed")
class TestSearch:
    def test_without_wordnet_the_signature_says_so(self):
        assert "stages:exact+stem(english)|" in evaluate(["a"], [["a"]]).signatures["meteor"]

    def test_environment_variable(self, folder, monkeypatch):
        monkeypatch.setenv("WNSEARCHDIR", str(folder))
        assert find_wordnet().name == "wordnet-9.9"

    @pytest.mark.parametrize("zipped", [False, True])
    def test_nltk_data(self, folder, tmp_path, monkeypatch, zipped):
        monkeypatch.setattr("nltk.data.path", [str(tmp_path)])
        if zipped:
            shutil.make_archive(str(folder), "zip", folder.parent, folder.name)
            shutil.rmtree(folder)
        assert find_wordnet().synsets("geese") == {("noun", "00000002")}


def test_the_folder_above_dict_is_accepted(folder):
    folder.rename(folder.with_name("dict"))
    assert open_wordnet(folder.parent).name == "wordnet-9.9"


def test_a_missing_file_is_named(folder):
    (folder / "verb.exc").unlink()
    with pytest.raises(TreemtError, match=r"verb\.exc"):
        open_wordnet(folder)


@pytest.mark.parametrize("content", [b"", b"not an index at all\n", b"\xff\xfe"])
def test_a_damaged_index_is_refused(folder, content):
    (folder / "index.verb").write_bytes(content)
    with pytest.raises(TreemtError, match="Not a WordNet"):
        open_wordnet(folder)


@pytest.mark.parametrize(
    ("word", "other", "synonyms"),
    [
        ("cars", "automobile", True),
        ("children", "kids", True),
        ("bought", "purchasing", True),
        ("cat", "dog", False),
        ("as", "a", False),
    ],
)
def test_the_installed_wordnet(installed, word, other, synonyms):
    assert bool(installed.synsets(word) & installed.synsets(other)) == synonyms
