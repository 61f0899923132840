"""What a release wrote must open in every later one, and do what it did. See archives.py."""

import dataclasses
import hashlib
import json
import re
import shutil
import tarfile
from functools import cache
from typing import Any, get_args

import numpy as np
import pytest

import mt
from mt.store.aligner import open_aligner
from mt.store.contents import identity_of
from mt.store.destination import Destination
from mt.store.fields import stored_fields
from mt.store.migrations import FORMAT_VERSION
from mt.store.model import KIND, open_model, save_model
from mt.systems.loglinear.context import templates
from tests.store.archives import HERE, LEARNED, observe, sample

RECORDS = {path.stem: json.loads(path.read_text("utf-8")) for path in sorted(HERE.glob("*.json"))}
FOLDERS = [(archive, name) for archive, record in RECORDS.items() for name in record]
NEWEST = f"version-{FORMAT_VERSION}"
# Format 2 rewarded corrected words between other neighbours than in their pairs too, by this much.
NOT_CARRIED_OVER = {
    "Ouvrez les scanner's agrafeuse, bonjour (deux fois).": 1,
    "Ouvrez les agrafeuse scanner's, bonjour (deux fois).": 1,
    "Ouvrez le couvercle de l'.": 1.25,
}


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    @cache
    def folder_of(archive):
        folder = tmp_path_factory.mktemp(archive)
        with tarfile.open(HERE / f"{archive}.tar.xz") as file:
            file.extractall(folder, filter="data")
        return folder

    return folder_of


def manifest_of(folder):
    return json.loads((folder / "manifest.json").read_text("utf-8"))


def test_every_format_version_has_its_archive(unpacked):
    for version in range(1, FORMAT_VERSION + 1):
        folders = unpacked(f"version-{version}").iterdir()
        assert {manifest_of(folder)["format_version"] for folder in folders} == {version}


@pytest.mark.parametrize(("archive", "name"), FOLDERS)
def test_a_stored_folder_gives_the_recorded_links_or_feature_vectors(unpacked, archive, name):
    found, recorded = observe(unpacked(archive) / name), RECORDS[archive][name]
    if isinstance(recorded, dict):
        assert found == recorded
        return
    if (archive, name) == ("version-2", "learned"):
        del found[len(recorded) :]  # with less of that reward, the last line has a runner-up
    for translation, golden in zip(found, map(dict, recorded), strict=True):
        # Confidence has the score under the untuned weights as evidence, and those may change. A
        # model that had no dev set stores no weights for it at all, and follows today's.
        if expected := golden.pop("confidence", None):
            leeway = 0.02 if name == "two-texts" or archive == "version-3" else 0.1
            assert translation["confidence"] == pytest.approx(expected, abs=leeway)
        if archive == "version-2" and (lost := NOT_CARRIED_OVER.get(golden["text"])):
            golden["corrections"] -= lost
            golden["score"] -= 100 * lost
        assert {key: translation.get(key) for key in golden} == pytest.approx(golden, abs=1e-3)


@pytest.mark.parametrize("archive", RECORDS)
@pytest.mark.parametrize("preset", ["default", "dot-2007", "sdig-2005"])
def test_a_stored_model_is_described_and_exported(treemt, unpacked, archive, preset):
    folder = unpacked(archive) / preset
    manifest, info = manifest_of(folder), json.loads(treemt("info", folder, "--json").out)
    assert info["format_version"] == manifest["format_version"]
    assert info["config"]["method"] == preset.replace("default", "loglinear").split("-")[0]
    assert info["config"]["dot"] == manifest["config"]["dot"]
    assert re.search("\t.*(capot|éteignez)", treemt("export", folder, "--min-count", 2).out)


@pytest.mark.parametrize("name", ["default", "two-texts"])
def test_today_we_write_the_names_of_the_newest_archive(unpacked, tmp_path, name):
    stored = unpacked(NEWEST) / name
    save_model(open_model(stored), Destination(tmp_path / "again", KIND, force=False))
    before, after = manifest_of(stored), manifest_of(tmp_path / "again")
    for section in ("files", "values", "conventions"):
        assert after[section] == before[section]


def arrays_of(record):
    """Each array below a stored dataclass, with the type of item that its field declares."""
    for attribute, kind, _ in stored_fields(type(record)):
        value = getattr(record, attribute)
        parts = value.values() if isinstance(value, dict) else value
        if isinstance(value, np.ndarray):
            array_type = get_args(kind)[0] if type(None) in get_args(kind) else kind
            yield f"{type(record).__name__}.{attribute}", value, get_args(array_type)[-1]
        for part in parts if isinstance(value, dict | tuple) else [value]:
            if dataclasses.is_dataclass(part):
                yield from arrays_of(part)


def test_arrays_have_the_types_that_their_fields_state(unpacked):
    folder = unpacked(NEWEST)
    names = "default", "two-texts", "dot-2007", "sdig-2005"
    records = [open_model(folder / name).grammar for name in names]
    records.append(open_aligner(folder / "aligner")[0])
    for name, array, declared in (found for record in records for found in arrays_of(record)):
        # These, and a field that is a plain `Array`, have the narrowest type that will do.
        assert name.startswith("Ragged.") or get_args(declared)[0] in (Any, array.dtype), name


@pytest.fixture
def edited(unpacked, tmp_path):
    """Copies the newest default model, and lets a function change its folder and manifest."""

    def edit(change):
        folder = shutil.copytree(unpacked(NEWEST) / "default", tmp_path / "model")
        manifest = manifest_of(folder)
        change(folder, manifest)
        manifest["checksum"] = identity_of(manifest)
        (folder / "manifest.json").write_text(json.dumps(manifest), "utf-8")
        return folder

    return edit


def rewrite(folder, manifest, name, change):
    content = json.dumps(change(json.loads((folder / name).read_text("utf-8")))).encode()
    (folder / name).write_bytes(content)
    manifest["files"][name] = hashlib.sha256(content).hexdigest()


def test_a_feature_that_a_model_lacks_has_weight_0(edited):
    def without_the_class_model(folder, manifest):
        for section in ("files", "values"):
            manifest[section] = {k: v for k, v in manifest[section].items() if "class_" not in k}
        manifest["values"]["loglinear.features"].remove("class_model")
        rewrite(
            folder,
            manifest,
            "loglinear.weights.final.json",
            lambda weights: {k: v for k, v in weights.items() if k not in ("class_model", "glue")},
        )

    translator = mt.load(edited(without_the_class_model))
    assert translator.weights["class_model"] == translator.weights["glue"] == 0
    translation = translator.translate("Turn off the printer .", tokenized=True)
    assert (translation.text, translation.features["class_model"]) == (
        "Éteignez l' imprimante .",
        0,
    )


def add_a_file(folder, manifest):
    shutil.copy(folder / "source_words.json", folder / "loglinear.extra.json")
    manifest["files"]["loglinear.extra.json"] = manifest["files"]["source_words.json"]


def add_a_weight(folder, manifest):
    rewrite(folder, manifest, "loglinear.weights.final.json", lambda old: old | {"extra": 1.0})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (add_a_file, "loglinear.extra.json, which nothing in this treemt reads"),
        (add_a_weight, "a weight for extra"),
        (lambda _, m: m["values"].update(extra=1), "extra, which nothing"),
        (lambda _, m: m["values"]["loglinear.features"].append("extra"), "features.extra, which"),
        (
            lambda _, m: m["values"]["loglinear.features"].remove("word_order"),
            "word_order.*nothing",
        ),
        (lambda _, m: m["files"].pop("loglinear.rules.stored.counts.npy"), "not list .*stored.co"),
        (lambda _, m: m["conventions"].update(constituent_labels=31), "constituent_labels is 31"),
        (lambda _, m: m["conventions"].update(ngram_slots_of_3_4_5=[0]), "ngram_slots"),
    ],
)
def test_a_part_that_would_be_ignored_or_misread_is_refused(edited, change, message):
    with pytest.raises(mt.TreemtError, match=message):
        mt.load(edited(change))


def test_changing_a_template_without_a_migration_is_noticed(unpacked, monkeypatch):
    monkeypatch.setattr(templates.WORD, "text", "self.word head.word")
    with pytest.raises(mt.TreemtError, match="its word_template is"):
        mt.load(unpacked("version-1") / "default")


def test_a_field_without_a_stored_name_cannot_be_saved():
    with pytest.raises(TypeError, match=r"Unmarked\.counts is not Annotated"):
        stored_fields(dataclasses.make_dataclass("Unmarked", [("counts", int)]))


@pytest.mark.parametrize("preset", ["default", "dot-2007", "sdig-2005"])
def test_a_model_of_format_1_must_be_trained_again_to_learn(unpacked, preset):
    folder = unpacked("version-1") / preset
    with pytest.raises(mt.TreemtError, match=r"cannot learn.*Train it again"):
        mt.load(folder).learn("Hello.", "Bonjour.")
    assert not (folder / "learned").exists()


def test_the_pairs_and_terms_of_format_2_are_listed_and_outlive_training(unpacked, tmp_path):
    folder = shutil.copytree(unpacked("version-2") / "learned", tmp_path / "model")
    (folder / "added-terms.tsv").write_text("source\ttarget\nZorp\tBlick\ntray\ttiroir\n")
    translator = mt.load(folder)
    assert translator.learned_pairs == [LEARNED[0], LEARNED[2]]
    # In that format any term overruled a pair.
    assert "Blick" in translator.translate("Greet Zorp.").text
    translator.forget(terms="Zorp")
    mt.train(*sample("train", 10), folder, settings={"parser.train": False}, force=True)
    translator = mt.load(folder)
    assert translator.terms == {"tray": "tiroir"}
    for source, target in LEARNED[0], LEARNED[2]:
        assert translator.translate(source).text == target
    assert not (folder / "added-terms.tsv").exists()
