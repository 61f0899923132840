import csv
import json

import pytest
from sacrebleu.metrics import BLEU

import mt
from mt.experiments.run import run_experiment
from mt.formats.links import pharaoh


def bleu(hypotheses, references):
    scorer = BLEU(lowercase=True, tokenize="none", force=True)
    return pytest.approx(scorer.corpus_score(hypotheses, [references]).score, abs=1e-4)


def lines(path):
    return [" ".join(tree.words) for tree in mt.read_trees(path)]


def translated(lab, source, target, test, config, settings=None, **more):
    settings = {"parser.train": False, **(settings or {})}
    folder = lab.folder / "direct"
    model = mt.train(source, target, folder, config=config, settings=settings, force=True, **more)
    return list(model.translate_all(test, tokenized=True))


@pytest.mark.parametrize("config", ["dot-2004", "sdig-2005", None])
def test_stages_give_what_train_and_translate_give(lab, config):
    lab.run(lab.corpus | {"dev": "dev"}, config=config)
    (test, references), (source, target) = lab.sides("test"), lab.sides("dev")
    output = translated(
        lab, *lab.sides("train"), test, config, dev_source=source, dev_target=target
    )
    assert lab.values("bleu") == [bleu([t.text for t in output], lines(references))]


def test_folds_are_pooled_and_can_keep_to_known_words(lab):
    corpus = lab.corpus | {"folds": 2, "known_words": True, "train_size": 35}
    lab.run(corpus, config="sdig-2005")
    pairs = list(zip(*map(mt.read_trees, lab.sides("train")), strict=True))
    hypotheses, references = [], []
    for test, train in ((pairs[::2], pairs[1::2][:35]), (pairs[1::2], pairs[::2][:35])):
        known = {word.lower() for source, _ in train for word in source.words}
        test = [pair for pair in test if all(word.lower() in known for word in pair[0].words)]
        output = translated(lab, *zip(*train, strict=True), [s for s, _ in test], "sdig-2005")
        hypotheses += [translation.text for translation in output]
        references += [" ".join(target.words) for _, target in test]
    (row,) = lab.rows()
    assert 0 < row["sentences"] == len(references) < len(pairs)
    assert row["train_pairs"] == 35
    assert lab.values("bleu") == [bleu(hypotheses, references)]


def test_all_produced_and_common_translations(lab):
    kinds = "complete-or-empty", "complete", "common"
    systems = {preset: {"config": preset} for preset in ("dot-2004", "dot-2007")}
    tables = {kind: {"translations": kind, "metrics": ["bleu", "coverage"]} for kind in kinds}
    lab.run(systems=systems, tables=tables)
    test, references = lab.sides("test")[0], lines(lab.sides("test")[1])
    first, second = (translated(lab, *lab.sides("train"), test, preset) for preset in systems)
    produced = [n for n, translation in enumerate(second) if translation.complete]
    common = [n for n in produced if first[n].complete]
    assert 0 < len(common) < len(produced) < len(references)
    assert lab.values("bleu", kinds[0])[1] == bleu(
        [t.text * t.complete for t in second], references
    )
    assert lab.values("coverage", kinds[0])[1] == round(100 * len(produced) / len(references), 4)
    for kind, kept in (("complete", produced), ("common", common)):
        expected = bleu([second[n].text for n in kept], [references[n] for n in kept])
        assert lab.values("bleu", kind)[1] == expected


def test_outside_translations_are_compared_where_present(lab):
    references = lines(lab.sides("test")[1])
    (lab.folder / "sample.txt").write_text("\n".join(references) + "\n")
    systems = {
        "=words | <b>": {"baseline": "word-for-word"},
        "oracle": {"outputs": "{corpus}.txt"},
        "absent": {"outputs": "$NO_SUCH_VARIABLE/x.txt"},
    }
    tables = {"t": {"against": ["oracle", "absent"], "plot": "bleu"}}
    corpus = lab.corpus | {"test_size": 20}
    lab.run(corpus, systems=systems, tables=tables, grid={"train_size": [10, None]})
    few, many, oracle = (row["scores"]["bleu"] for row in lab.rows())
    assert few["value"] < many["value"] < oracle["value"] == 100
    assert many["low"] < many["value"] < many["high"]
    assert many["p"] == {"oracle": 0.001}

    page = (lab.output / "README.md").read_text()
    assert r"| =words \| \<b\> | 10 |" in page
    assert "no file of translations: sample, absent." in page
    assert "case:lc|eff:no|tok:none" in page
    with (lab.output / "results.csv").open() as file:
        first = next(csv.DictReader(file))
    assert (first["system"], float(first["value"])) == ("'=words | <b>", few["value"])
    assert str(lab.folder) not in page + (lab.output / "results.json").read_text()


def test_node_links_score_as_with_score_links(lab):
    gold = mt.align_trees(*lab.sides("train"), config="dot-2007")
    mt.write_linked_trees(gold, lab.folder / "gold.xml")
    systems = {"treebank": None, "rules": {"settings": {"trees.relink": True}}}
    tables = {"t": {"metrics": ["bleu", "precision", "non_lexical_recall"]}}
    lab.run({"source": "gold.xml", "folds": 2}, config="dot-2004", systems=systems, tables=tables)
    expected = mt.score_links(mt.align_trees(gold, None, config="dot-2004"), gold)
    treebank, rules = (row["scores"] for row in lab.rows())
    assert "precision" not in treebank
    assert treebank["bleu"] != rules["bleu"]
    assert rules["precision"]["value"] == round(expected.all.precision, 4)
    assert rules["non_lexical_recall"]["value"] == round(expected.non_lexical.recall, 4)


def test_word_links_are_fitted_on_dev_and_scored_on_test(lab):
    parts = "dev", "test", "train"
    source, target = (
        [tree for part in parts for tree in mt.read_trees(lab.sides(part)[side])] for side in (0, 1)
    )
    gold = [pharaoh.render(links) for links in mt.align_words(source, target, method="kvec")]
    dev, test = (len(lines(lab.sides(part)[0])) for part in parts[:2])
    for part, links in (("dev", gold[:dev]), ("test", gold[dev : dev + test])):
        (lab.folder / f"{part}.links").write_text("\n".join(links) + "\n")
    lab.run(
        lab.corpus | {"dev": "dev", "word_links": "{part}.links"},
        settings={"words.method": "multi"},
        systems={"plain": None, "fitted": {"fit": True}},
        tables={"t": {"metrics": ["f", "aer"]}},
    )
    found = mt.align_words(source, target, method="multi", gold=lab.folder / "dev.links")
    expected = mt.score_links(found[dev : dev + test], lab.folder / "test.links")
    assert lab.values("f")[0] < lab.values("f")[1] == round(expected.f, 4)
    assert lab.values("aer")[1] == round(expected.aer, 4)


def test_units_are_those_of_the_units_command(lab):
    lab.run(tables={"t": {"metrics": ["units", "mean_size"]}})
    expected = mt.translation_units(*lab.sides("train"))
    assert lab.values("mean_size") == [round(expected.mean_size, 4)]
    assert dict(lab.rows()[0]["sizes"]) == expected.sizes


def test_a_small_run_parses_text_and_draws_no_conclusion(lab, treemt):
    for part in ("train", "test"):
        for path in lab.sides(part):
            mt.write_trees(mt.read_trees(path), path.with_suffix(".txt"), "text")
    corpus = {"source": "{part}.en.t*", "target": "{part}.fr.t*"}
    corpus["parser"] = {"treebanks": "train.en.conllu", "lowercase": True}
    lab.define(corpus, config="sdig-2005", tables={"t": {"finding": "It holds."}})
    assert treemt("experiment", lab.file, "--small").status == 0
    results = json.loads((lab.folder / "results/trial-small/results.json").read_text())
    table = results["tables"]["t"]
    assert table["rows"][0]["sentences"] == 12
    assert table["rows"][0]["scores"]["bleu"]["value"] > 5
    assert not table["finding"]
    assert [("parsed" in note, "projected" in note) for note in table["notes"]] == [(1, 0), (0, 1)]


@pytest.mark.parametrize(("small", "sizes"), [(True, [40, 79, 79]), (False, [79, 79, 79])])
def test_every_row_of_a_learning_curve_shows_its_size(lab, small, sizes):
    systems = {"words": {"baseline": "word-for-word"}}
    lab.define(systems=systems, grid={"train_size": [250, 1000, None]})
    run_experiment(lab.file, output=lab.output, small=small)
    page = (lab.output / "README.md").read_text()
    rows = page.partition("| training pairs |")[2].splitlines()[2:5]
    assert [int(row.split("|")[1]) for row in rows] == sizes


def test_lost_and_invented_things_beside_bleu(lab):
    for name, text in {
        "train.en": "a\n",
        "train.fr": "a\n",
        "test.en": "take 3 of %s\nsee <b> 4\n",
        "test.fr": "prendre 3 de %s\nvoir <b> 4\n",
        "theirs": "prendre 5 de %s\nvoir\n",
    }.items():
        (lab.folder / name).write_text(text)
    expected = {"lost_numbers": 2, "invented_numbers": 1, "lost_tags": 1, "lost_placeholders": 0}
    lab.run(
        {"source": "{part}.en", "target": "{part}.fr"},
        systems={"theirs": {"outputs": "theirs"}},
        tables={"t": {"metrics": ["bleu", *expected]}},
    )
    assert {metric: lab.values(metric)[0] for metric in expected} == expected


def test_folds_keep_each_source_with_its_translation(lab):
    (lab.folder / "train.txt").write_text("".join(f"page {n}\n" for n in range(6)))
    lab.run(
        {"source": "{part}.txt", "target": "{part}.txt", "folds": 2},
        systems={"copy": {"baseline": "word-for-word"}},
        tables={"t": {"metrics": ["lost_numbers"]}},
    )
    assert lab.values("lost_numbers") == [0]


def test_published_scores_stand_beside_ours_with_the_mean_of_each(lab):
    corpora = {"first": lab.corpus, "second": lab.corpus | {"more": "dev"}}
    published = {"first": {"bleu": 10, "chrf": 1}, "second": {"bleu": 30}}
    lab.run(
        corpora=corpora,
        config="sdig-2005",
        systems={"ours": {}, "theirs": {"published": published}},
        tables={"t": {"metrics": ["bleu", "chrf", "length_ratio"], "mean": True}},
    )
    first, _, second, _, ours, theirs = lab.rows()
    assert second["train_pairs"] - first["train_pairs"] == len(lines(lab.sides("dev")[0]))
    assert theirs["scores"] == {"bleu": {"value": 20}}
    assert ours["corpus"] == "mean"
    assert lab.values("bleu")[4] == pytest.approx(sum(lab.values("bleu")[:4:2]) / 2, abs=1e-4)
    output = translated(lab, *lab.sides("train"), lab.sides("test")[0], "sdig-2005")
    ratio = len("".join(map(str, output))) / len("".join(lines(lab.sides("test")[1])))
    assert first["scores"]["length_ratio"]["value"] == pytest.approx(ratio, abs=1e-4)


def test_a_published_score_for_an_unknown_corpus_is_refused(lab):
    with pytest.raises(mt.TreemtError, match=r"trial\.yaml.*'simple' is no corpus"):
        lab.run(systems={"theirs": {"published": {"simple": {"bleu": 1}}}})


def test_the_files_of_a_further_corpus_are_found_beside_the_definition(lab):
    further = [{"source": "test.en.conllu", "target": "test.fr.conllu"}]
    lab.run(systems={"without": {}, "with": {"settings": {"further_corpora": further}}})
    without, with_the_test_set = lab.values("bleu")
    assert without < 90 < with_the_test_set


def test_outputs_are_kept_beside_the_table_with_a_linked_report(lab):
    systems = {"a/b": {"config": "sdig-2005"}, "a b": {"config": "dot-2004"}}
    lab.run(systems=systems)
    folder = lab.output / "outputs" / "t" / "sample"
    outputs = [(folder / name).read_text("utf-8").splitlines() for name in ("a-b.txt", "a-b+.txt")]
    references = lines(lab.sides("test")[1])
    assert lab.values("bleu") == [bleu(output, references) for output in outputs]
    assert "(outputs/t/sample/report.html)" in (lab.output / "README.md").read_text("utf-8")
    page = (folder / "report.html").read_text("utf-8")
    assert all(f">{value:.2f} <small>" in page for value in lab.values("bleu"))
