"""Training from folders and documents, the verdict, and the choice of what to translate next."""

import json
import logging
import random
import re
import textwrap
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.corpus.documents.file_pairs import Listing, pair_files
from mt.corpus.documents.selection import choose
from mt.text.tokens import recorded_text
from tests.align.test_sentences import invented_texts
from tests.builders import SAMPLE

ENGLISH, FRENCH = (
    [recorded_text(tree) for tree in mt.read_trees(SAMPLE / f"train.{side}.conllu")]
    for side in ("en", "fr")
)
PAIRS = [pair for pair in zip(ENGLISH, FRENCH, strict=True) if all(s[-1] == "." for s in pair)]
UNTUNED = "--set", "tuning.rounds=0"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")


def paragraphs(side, pairs, markup="{}"):
    groups = (pairs[n : n + 3] for n in range(0, len(pairs), 3))
    return "\n\n".join(markup.format(" ".join(pair[side] for pair in own)) for own in groups)


def po(language, *rows):
    header = f'msgid ""\nmsgstr "Language: {language}\\n"\n'
    return header + "".join(f'\nmsgid "{a}"\nmsgstr "{b}"\n' for a, b in rows)


@pytest.mark.parametrize(
    ("names", "wanted", "expected", "languages"),
    [
        ("a.md a.fr.md b.md", (None, None), "a.md>a.fr.md", (None, "fr")),
        ("a.md a.fr.md", ("fr", "en"), "a.fr.md>a.md", ("fr", None)),
        ("a.en.md a_pt_BR.docx a.de.md", ("en", "pt"), "a.en.md>a_pt_BR.docx", ("en", "pt-BR")),
        ("en/a.md hsb/a.md", ("hsb", None), "hsb/a.md>en/a.md", ("hsb", "en")),
        ("English/a.md Spanish/a.md", ("en", "es"), "English/a.md>Spanish/a.md", ("en", "es")),
        ("v/s.xml v-pt-rBR/s.xml", (None, None), "v/s.xml>v-pt-rBR/s.xml", (None, "pt-BR")),
        ("t.en t.de", ("de", "en"), "t.de>t.en", ("de", "en")),
        ("a.md a.es.md b.ru.md b.es.md", ("ru", "es"), "b.ru.md>b.es.md", ("ru", "es")),
        ("part-one.md part-two.md part.md", (None, None), "", (None, None)),
    ],
)
def test_files_of_one_folder_pair_by_their_codes(names, wanted, expected, languages):
    listing = Listing(Path("f"), [Path("f", name) for name in names.split()])
    pairs, found = pair_files(listing, listing, wanted)
    assert " ".join(f"{a}>{b}".replace("f/", "") for a, b in pairs) == expected
    assert found == languages


def test_files_of_two_folders_pair_by_name_and_kind():
    sides = "a.md a.html sub/b.en.srt it.md c.md", "a.html a.md sub/b.fr.srt it.md d.md"
    listings = [
        Listing(Path(f), [Path(f, n) for n in own.split()])
        for f, own in zip("xy", sides, strict=True)
    ]
    pairs, languages = pair_files(*listings, (None, None))
    expected = "a.html>a.html a.md>a.md it.md>it.md b.en.srt>b.fr.srt"
    assert " ".join(f"{a.name}>{b.name}" for a, b in pairs) == expected
    assert languages == ("en", "fr")


def test_a_folder_of_documents_gives_a_model_that_cites_them(treemt, tmp_path):
    first, second = PAIRS[:60], PAIRS[60:90]
    files = {
        "en/a.md": "# Printer\n\n" + paragraphs(0, first),
        "en/fr/a.md": "# Imprimante\n\n" + paragraphs(1, first[:21] + first[30:]),
        "en/b.html": paragraphs(0, second, "<p><b>{}</b></p>"),
        "en/fr/b.html": paragraphs(1, second, "<p>{}</p>"),
        "en/c.json": '{"k": "Stapler", "l": "Lonely"}',
        "en/fr/c.json": '{"m": "Seul", "k": "Agrafeuse"}',
        "en/d.json": "{\n broken",
        "en/fr/d.json": "{}",
        "en/new.md": "New.",
    }
    write(tmp_path, files)
    sides = "--source", tmp_path / "en", "--target", tmp_path / "en" / "fr"
    result = treemt("train", *sides, "--model", tmp_path / "m", *UNTUNED)
    assert "without a counterpart, left out: 1 (new.md)" in result.err
    assert "d.json:2:" in result.err
    assert re.search("without a counterpart: [89] in the source and 0", result.err)
    translator = mt.load(tmp_path / "m")
    assert translator.languages == ("en", "fr")
    assert translator.translate("Stapler").text == "Agrafeuse"
    found = translator.translate(second[4][0], explain=True)
    assert found.text == second[4][1]
    steps = [*found.explanation.steps, *found.explanation.steps[0].children]
    assert "b.html:3" in [example.place for step in steps for example in step.examples]


def test_a_folder_of_catalogs_is_one_corpus_in_one_direction(treemt, tmp_path):
    files = {
        "c/fr/a.po": po("fr", ("Open", "Ouvrir"), ("Shut the big red door", "Fermez la porte")),
        "c/fr/b.po": po(
            "fr", ("Save", "Enregistrer"), ("Shut the big red door", "Fermez la porte")
        ),
        "c/de/a.po": po("de", ("Open", "Öffnen")),
        "c/terms.tsv": "fr\ten\nagrafeuse\tstapler\n",
    }
    write(tmp_path, files)
    command = "train", "--source", tmp_path / "c", "--model", tmp_path / "m"
    assert "Choose the two sides" in treemt(*command).err
    result = treemt(*command, "--source-language", "en", "--target-language", "fr")
    assert re.search(r"lack the two languages, left out: 1 \(\S*de/a.po\)", result.err)
    assert re.search(r"repeat an earlier one: 1 \(\S*fr/b.po:7\)", result.err)
    found = mt.load(tmp_path / "m").translate_all(["Open", "Save", "stapler"])
    assert [each.text for each in found] == ["Ouvrir", "Enregistrer", "agrafeuse"]


def test_a_model_learns_from_documents(treemt, tmp_path):
    model = mt.train(
        ENGLISH[:80], FRENCH[:80], tmp_path / "m", source_language="en", target_language="fr"
    )
    files = {
        "d/a.en.md": "Open the stapler. " + paragraphs(0, PAIRS[-9:]),
        "d/a.fr.md": "Ouvrez la brocheuse. " + paragraphs(1, PAIRS[-9:]),
        "d/a.de.md": "Öffnen Sie den Hefter.",
    }
    write(tmp_path, files)
    assert model.learn(tmp_path / "d") >= 8
    assert model.learned_pairs[0][1] == "Ouvrez la brocheuse."
    swapped = "--source", tmp_path / "d/a.fr.md", "--target", tmp_path / "d/a.en.md"
    assert "Swap the source" in treemt("learn", "--model", tmp_path / "m", *swapped).err


def test_wrapped_text_is_aligned_by_its_sentences_and_written_in_any_format(treemt, tmp_path):
    for side, name in enumerate(["a.en.txt", "a.fr.txt"]):
        texts = (" ".join(pair[side] for pair in PAIRS[n : n + 15]) for n in (0, 15, 30))
        write(
            tmp_path,
            {name: "\n\n".join(textwrap.fill(t, 60, break_on_hyphens=False) for t in texts)},
        )
    sides = "--source", tmp_path / "a.en.txt", "--target", tmp_path / "a.fr.txt"
    expected = treemt("align-sentences", *sides).out.splitlines()
    assert len({*expected} & {"\t".join(pair) for pair in PAIRS[:45]}) > 40
    assert " ".join(line.split("\t")[1] for line in expected) == " ".join(b for _, b in PAIRS[:45])
    assert " ||| " in treemt("align-sentences", *sides, "--to", "bars").out
    treemt("align-sentences", *sides, "--output", tmp_path / "pairs.tmx")
    assert treemt("convert", tmp_path / "pairs.tmx", "--to", "tsv").out.splitlines() == expected
    assert "x-confidence" in (tmp_path / "pairs.tmx").read_text("utf-8")
    assert "would overwrite" in treemt("align-sentences", *sides, "--beads", tmp_path).err


def test_lines_that_do_not_translate_each_other_are_refused(tmp_path):
    source, target = invented_texts(400)
    with pytest.raises(mt.TreemtError, match="align-sentences"):
        mt.train(source[:-1], target[:20] + target[21:], tmp_path / "m")
    # Where the lengths say nothing, the words do.
    lengths = random.Random(0).choices(range(1, 300), k=400)
    padded = [f"{line} {'ы' * length}" for line, length in zip(target, lengths, strict=True)]
    mt.train(source, padded, tmp_path / "m", settings={"tuning.rounds": 0})


def test_the_verdict_is_what_new_text_would_score(shared, treemt, tmp_path, caplog):
    caplog.set_level(logging.INFO, "mt")
    sides = [
        (shared / "data/l10n" / f"train.{s}.txt").read_text("utf-8").split("\n")
        for s in ("en", "fr")
    ]
    translator = mt.train(*(side[:1500] for side in sides), tmp_path / "m")
    texts = [each.text for each in translator.translate_all(sides[0][1500:2000])]
    said = re.search(r"On 1\d\d pairs .* chrF is (\S+), and (\S+)% of the words", caplog.text)
    assert float(said[1]) == pytest.approx(mt.evaluate(texts, [sides[1][1500:2000]]).chrf, abs=5)
    assert 5 < float(said[2]) < 25
    assert caplog.messages[-1] == "The weights were not tuned."
    statistics = json.loads(treemt("info", tmp_path / "m", "--json").out)["statistics"]
    assert statistics["held_out_chrf"] == float(said[1])


@given(st.lists(st.sets(st.sampled_from("abcdef"), min_size=1), max_size=7), st.integers(1, 20))
def test_each_choice_is_the_best_that_fits(pool, budget):
    worths = {letter: ord(letter) ** 0.5 for letter in "abcdef"}
    lengths, seen, left = (
        [len(row) + n % 3 for n, row in enumerate(pool)],
        [{"a"}],
        set(range(len(pool))),
    )

    def gain(n):
        return sum(worths[w] * 0.3 ** sum(w in row for row in seen) for w in pool[n]) / lengths[n]

    for number in list(choose(pool, lengths, worths, seen, budget)):
        assert gain(number) == pytest.approx(max(gain(n) for n in left if lengths[n] <= budget))
        budget -= lengths[number]
        seen.append(pool[number])
        left.remove(number)
    assert budget >= 0
    assert all(lengths[n] > budget for n in left)


def test_select_gives_new_lines_as_typed(sample_model, treemt, tmp_path):
    pool = [ENGLISH[0], "Close the door.", "  Feed the  zebra.", "Feed the lynx.", "Feed the lynx."]
    write(
        tmp_path, {"pool.txt": "\n".join(pool), "next.md": "# A *lynx*", "d/a.md": "Pet a yak. Go."}
    )
    command = "select", "--model", sample_model("default"), tmp_path / "pool.txt", "--words"
    assert treemt(*command, 100).out.splitlines() == [pool[2], pool[3], pool[1]]
    assert treemt(*command, 5, "--for", tmp_path / "next.md").out == "Feed the lynx.\n"
    assert mt.select(sample_model("default"), tmp_path / "d", words=3) == ["Pet a yak."]
    assert mt.select(sample_model("sdig-2005"), pool[1:3], words=3) == [pool[2]]
