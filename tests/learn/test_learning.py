"""What a model translates after it has learned, whatever it was trained from."""

import io
import json
import shutil
import sys
from html import escape
from pathlib import Path

import pytest

import mt
from mt.experiments.files import _digest
from tests.learn.tiny import STAPLER, TINY, texts, training_lines, training_trees

PAIRS = 60


def write(path, lines):
    path.write_text("".join(f"{line}\n" for line in lines), "utf-8")
    return path


def tokenised():
    return [[" ".join(tree.words) for tree in side] for side in training_trees(PAIRS)]


@pytest.mark.parametrize(
    ("corpus", "settings"),
    [
        ("text", {"lowercase": False}),
        ("text", {"words.method": "model1"}),
        ("text", {"words.method": "kvec"}),
        ("text", {"lm.text": "more.fr"}),
        ("text", {"lm.arpa": "lm.arpa"}),
        ("tokens", {}),
        ("links", {}),
        ("links", {"words.method": "file", "words.file": "links"}),
        ("trees", {}),
        ("trees", {"words.method": "multi"}),
        ("trees", {"words.method": "duster"}),
        ("trees", {"words.method": "dictionary", "words.dictionary": "dictionary"}),
        ("trees", {"parser.model": "parser"}),
    ],
    ids=str,
)
def test_any_model_learns(corpus, settings, request, treemt, trained, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sides = {"text": training_lines(PAIRS), "trees": training_trees(PAIRS)}.get(corpus, tokenised())
    files = [
        write(Path("more.fr"), training_lines()[1]),
        write(Path("dictionary"), ["open ouvrez"]),
    ]
    if corpus == "links":
        links = (" ".join(f"{s}-{t}" for s, t in row) for row in mt.align_words(*sides))
        files.append(write(Path("links"), links))
    if "lm.arpa" in settings:
        treemt("export", trained, "--arpa", "--output", "lm.arpa")
        files.append(Path("lm.arpa"))
    if "parser.model" in settings:
        settings = {"parser.model": str(request.getfixturevalue("sample_model")("default"))}
    links = "links" if corpus == "links" and not settings else None
    translator = mt.train(*sides, "model", settings=TINY | settings, links=links, jobs=1)
    for file in files:
        file.unlink()
    assert translator.learn(*STAPLER) == 1
    assert translator.learn("Wipe the hood .", "Essuyez l' auvent .", tokenized=True) == 1
    for each in translator, mt.load("model"):
        assert texts(each, STAPLER[0]) == [STAPLER[1]]
        assert texts(each, "Wipe the hood .", tokenized=True) == ["Essuyez l' auvent ."]
        assert " brocheuse" in each.translate("Close the stapler.").text
    assert "brocheuse" in treemt("export", "model", "--arpa").out


def test_the_newest_translation_wins_over_training_too(folder):
    translator, source = mt.load(folder), training_lines()[0][0]
    for target in "Un.", "Deux !", "Un.":
        translator.learn(source, target)
        assert texts(translator, source) == texts(mt.load(folder), source) == [target]
    translator.learn([source, source], ["Trois.", "Quatre."])
    assert texts(translator, source) == ["Quatre."]


@pytest.mark.parametrize(
    ("pair", "sentence", "translation"),
    [
        (("Staplers jam.", "Brocheuses coincent."), "Open staplers.", " brocheuses"),
        (STAPLER, "Stapler", "Brocheuse"),
        (("Open the Zap menu.", "Ouvrez le menu Zou."), "Close the Zap menu.", " Zou"),
        (("Shake 3 cables.", "Secouez 3 câbles."), "Shake 17 cables.", "Secouez 17 câbles."),
        (("Shake <b>%s</b>.", "Secouez <b>%s</b>."), "Shake <i>{0}</i>.", "Secouez <i>{0}</i>."),
        (("Do not shake the toner.", "Ne secouez pas le toner."), "Shake the toner.", "Secouez le"),
        (("Open it. Shake it.", "Ouvrez-le. Secouez-le."), "Shake the toner.", "Secouez"),
    ],
)
def test_rules_come_from_a_learned_pair(folder, pair, sentence, translation):
    translator = mt.load(folder)
    translator.learn(*pair)
    assert texts(translator, pair[0]) == [pair[1]]
    assert translation in translator.translate(sentence).text


def test_a_corrected_word_carries_over_to_similar_sentences_only(folder):
    translator = mt.load(folder, settings={"search.exact_matches": False})
    unlike = "Before you open the front cover, unplug the cable of the printer."
    before = texts(translator, unlike)
    for word in "bécane", "machine":
        translator.learn("Turn off the printer.", f"Éteignez la {word}.")
        (similar,) = texts(translator, "Turn on the printer.")
        assert similar.startswith("Allumez")
        assert similar.endswith(f" la {word}.")
    assert texts(translator, unlike) == before
    translator.learn("Turn off the printer.", "Éteignez l'imprimante.")
    assert texts(translator, "Turn on the printer.")[0].endswith(" l'imprimante.")


def test_one_odd_translation_among_many_new_pairs_is_no_correction(folder):
    translator = mt.load(folder, settings={"search.exact_matches": False})
    sources = ["Clean the printer now.", "Move the printer now.", "Turn off the printer."]
    targets = ["Nettoyez l'imprimante.", "Déplacez l'imprimante.", "Éteignez la bécane."]
    translator.learn(sources, targets)
    assert texts(translator, "Turn on the printer.") == ["Allumez l'imprimante."]


def test_word_choice_does_not_take_a_new_translation_for_a_dropped_word(tmp_path):
    sources, targets = ["a b"] * 30 + ["a c"] * 3, ["x y"] * 30 + ["z"] * 3
    links = tmp_path / "links"
    links.write_text("0-0 1-1\n" * 30 + "1-0\n" * 3)
    settings = {"search.exact_matches": False, "search.margin": None}
    translator = mt.train(sources, targets, tmp_path / "model", links=links, settings=settings)
    translator.learn("a", "new", tokenized=True)
    found = translator.translate("a", tokenized=True, nbest=9)
    assert {t.text: t.features["context"] for t in (found, *found.alternatives)}["new"] == 0


@pytest.fixture
def with_parser(sample_model, tmp_path):
    return shutil.copytree(sample_model("default"), tmp_path / "parsing")


def test_a_learned_word_is_negated(with_parser):
    translator = mt.load(with_parser)
    translator.learn(["Shake the cable.", "wombat " * 300], ["Secouez le câble.", "phascolome"])
    assert texts(translator, "Do not shake the cable.") == ["Ne secouez pas le câble."]


def test_an_elided_word_is_known_not_to_fit_before_a_new_one(with_parser):
    translator = mt.load(with_parser)
    translator.learn(*STAPLER)
    best = translator.translate("Turn off the stapler.", nbest=100)
    elided = [each for each in best.alternatives if "l'brocheuse" in each.text]
    assert elided
    assert all(each.features["next_sound"] for each in elided)


def test_a_final_mark_that_the_pair_leaves_out_is_not_added(tmp_path):
    rows = "1\tshow\t_\tVERB\t_\t_\t0\troot\t_\t_\n2\t{}\t_\tNOUN\t_\t_\t1\tobj\t_\t_\n"
    trees = write(tmp_path / "trees.conllu", map(rows.format, ["flights", "fares", "meals"]))
    translator = mt.train(trees, trees, tmp_path / "model", settings=TINY, jobs=1)
    translator.learn("show seats?", "sièges")
    assert texts(translator, "show seats?", "show seats!") == ["sièges", "sièges!"]


def test_a_pair_that_is_too_long_is_only_recalled(folder):
    translator, pair = mt.load(folder), ("wombat " * 300 + "end", "phascolome " * 300 + "fin")
    translator.learn(*pair)
    assert texts(translator, pair[0], "wombat") == [pair[1], "wombat"]


def test_empty_sides_are_left_out(folder, caplog):
    translator = mt.load(folder)
    assert translator.learn(["", STAPLER[0], "Hello"], ["Vide", STAPLER[1], " "]) == 1
    assert "empty side: 2" in caplog.text
    with pytest.raises(mt.TreemtError, match="no pair to learn"):
        translator.learn("Hello", "")


def test_a_line_break_in_a_string_is_a_space(folder):
    translator = mt.load(folder)
    translator.learn("Good\nmorning", "Bien\r\nle bonjour\n")
    assert texts(translator, "Good morning") == ["Bien le bonjour"]


def test_a_file_name_is_never_learned_as_a_sentence(folder, tmp_path):
    translator = mt.load(folder)
    source, target = (
        write(tmp_path / side, [text]) for side, text in zip("st", STAPLER, strict=True)
    )
    with pytest.raises(mt.TreemtError, match="name of a file"):
        translator.learn(str(source), "misspelt.fr")
    translator.learn(str(source), target)
    assert texts(translator, STAPLER[0]) == [STAPLER[1]]


FILES = {
    "pairs.tsv": "{}\t{}\n",
    "pairs.txt": "{} ||| {}\n",
    "pairs.csv": "en,fr\n{},{}\n",
    "pairs.po": 'msgid "{}"\nmsgstr "{}"\n',
    "pairs.tmx": '<tmx version="1.4"><header srclang="en"/><body><tu><tuv xml:lang="en"><seg>{}'
    '</seg></tuv><tuv xml:lang="fr"><seg>{}</seg></tuv></tu></body></tmx>',
    "pairs.xlf": '<xliff version="1.2"><file source-language="en" target-language="fr"><body>'
    '<trans-unit id="1"><source>{}</source><target>{}</target></trans-unit></body></file></xliff>',
}


@pytest.mark.parametrize("name", FILES)
def test_the_command_reads_a_file_of_both_sides(treemt, folder, tmp_path, name):
    (tmp_path / name).write_text(FILES[name].format(*STAPLER), "utf-8")
    assert (
        "Pairs learned: 1." in treemt("learn", "--model", folder, "--source", tmp_path / name).err
    )
    assert texts(mt.load(folder), STAPLER[0]) == [STAPLER[1]]


def test_the_command_reads_standard_input(treemt, folder, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("\t".join(STAPLER).encode())))
    assert treemt("learn", "--model", folder, "--source", "-").status == 0
    assert texts(mt.load(folder), STAPLER[0]) == [STAPLER[1]]


def test_trees_are_learned(folder):
    sources, targets = training_trees(2)
    translator = mt.load(folder)
    translator.learn(sources[0], targets[1])
    lines = training_lines(2)
    assert texts(translator, sources[0], lines[0][0]) == 2 * [lines[1][1]]


def test_a_learned_tree_is_recalled_from_its_text_though_that_is_split_otherwise(folder, tmp_path):
    rows = ["1\tWom\t_\tX\t_\t_\t0\troot\t_\t_", "2\tbat\t_\tX\t_\t_\t1\tdep\t_\t_"]
    translator = mt.load(folder)
    translator.learn(write(tmp_path / "tree.conllu", ["# text = Wombat", *rows, ""]), ["Bête !"])
    assert texts(translator, "Wombat") == texts(mt.load(folder), "Wombat") == ["Bête !"]


@pytest.mark.parametrize(
    ("line", "message"),
    [("no tab", "1 column instead of 2"), ("a\t" + "b, " * 20_000, "words")],
    ids=["one side", "too long"],
)
def test_bad_input_is_named_and_nothing_is_learned(treemt, folder, tmp_path, line, message):
    path = write(tmp_path / "pairs.tsv", ["\t".join(STAPLER), line])
    result = treemt("learn", "--model", folder, "--source", path)
    assert result.status
    assert f"{path}:2: " in result.err
    assert message in result.err
    assert not (folder / "learned").exists()


@pytest.mark.parametrize(
    "options", [{"config": "sdig-2005"}, {"settings": {"rules.rules_only": 1}}]
)
def test_a_model_without_its_corpus_says_so_and_holds_no_sentence(tmp_path, options):
    options = options | {"settings": TINY | options.get("settings", {})}
    translator = mt.train(*training_trees(PAIRS), tmp_path / "model", jobs=1, **options)
    with pytest.raises(mt.TreemtError, match=r"cannot learn.*Train it again"):
        translator.learn(*STAPLER)
    files = list((tmp_path / "model").iterdir())
    assert not [file for file in files if "memory" in file.name or "corpus" in file.name]
    content = b"".join(file.read_bytes() for file in files).decode(errors="replace")
    assert not [line for side in training_lines(PAIRS) for line in side if line in content]
    assert not any(step.examples for step in steps_of(translator, training_trees(1)[0][0]))


def test_info_export_and_parse_after_learning(treemt, with_parser, tmp_path):
    folder, text = with_parser, write(tmp_path / "text", [STAPLER[0]])
    parsed = treemt("parse", "--model", folder, text)
    mt.load(folder).learn(*STAPLER)
    assert json.loads(treemt("info", folder, "--json").out)["statistics"]["learned_pairs"] == 1
    assert "\nstapler\tbrocheuse\t" in treemt("export", folder).out
    assert treemt("parse", "--model", folder, text)[:2] == (0, parsed.out)


def test_the_experiment_cache_tells_a_folder_that_has_learned(folder):
    before = _digest(folder)
    mt.load(folder).learn(*STAPLER)
    assert _digest(folder) != before


def steps_of(translator, sentence):
    steps = list(translator.translate(sentence, explain=True).explanation.steps)
    for step in steps:
        steps += step.children
    return steps


def test_a_step_names_the_pairs_that_it_comes_from(folder):
    translator, lines = mt.load(folder), training_lines()
    translator.learn(*STAPLER)
    steps = steps_of(translator, "Do not close the stapler.")
    examples = {example[:3] for step in steps for example in step.examples}
    assert (0, *STAPLER) in examples
    assert len(examples) > 1
    for line, *sides in examples - {(0, *STAPLER)}:
        assert sides == [side[line - 1] for side in lines]


def test_the_page_folds_examples_away_and_escapes_them(treemt, folder, tmp_path):
    pair = "Hello <script>", 'Salut </noscript> & "<script>x"'
    mt.load(folder).learn(*pair)
    text, page = write(tmp_path / "text", [pair[0]]), tmp_path / "page.html"
    treemt("translate", "--model", folder, text, "--explain", page)
    examples = page.read_text("utf-8").split('<details class="examples">')[1].split("</details>")[0]
    assert ">learned<" in examples
    assert escape(pair[1], quote=False).replace('"', "&#34;") in examples
