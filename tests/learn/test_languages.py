"""A model knows its languages, and every further file is read by them or refused."""

import shutil

import pytest

import mt
from mt.formats.file_names import languages_of_one_file, languages_of_two_files
from mt.formats.language_names import code_of
from tests.learn.tiny import TINY, training_lines

DOOR = "red door", "porte rouge"


def po(language, source=DOOR[0], target=DOOR[1]):
    header = f'msgid ""\nmsgstr "Language: {language}"\n\n'
    return f'{header}msgid "{source}"\nmsgstr "{target}"\n'


def tmx(**texts):
    variants = (f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, text in texts.items())
    return f"<tmx>\n<body><tu>{''.join(variants)}</tu></body></tmx>"


def xliff(source, target, texts=DOOR):
    unit = "<trans-unit><source>{}</source><target>{}</target></trans-unit>".format(*texts)
    languages = f'source-language="{source}" target-language="{target}"'
    return f"<xliff>\n<file {languages}>{unit}</file></xliff>"


IN_ITS_LANGUAGES = {
    "a.csv": "French,English\nporte rouge,red door\n",
    "b.csv": "id,Deutsch,français,anglais\n1,rote Tür,porte rouge,red door\n",
    "c.csv": "source,target\nred door,porte rouge\n",
    "d.csv": "fr-CA,en-GB\nporte rouge,red door\n",
    "e.csv": "id,before,after\n1,red door,porte rouge\n",
    "list.fr-en.tsv": "porte rouge\tred door\n",
    "a.po": po("fr_BE"),
    "a.tmx": tmx(deu="rote Tür", fra=DOOR[1], eng=DOOR[0]),
    "a.xlf": xliff("fr-CH", "en-GB", DOOR[::-1]),
}
IN_OTHER_LANGUAGES = {
    "a.csv": "English,German\nred door,rote Tür\n",
    "b.csv": "source,de\nred door,rote Tür\n",
    "c.csv": "en,hsb\nred door,čerwjene durje\n",
    "list.en-de.tsv": "red door\trote Tür\n",
    "a.po": po("de"),
    "b.po": po("en"),
    "de.po": po(""),
    "a.tmx": tmx(en=DOOR[0], de="rote Tür"),
    "b.tmx": tmx(en=DOOR[0], de="rote Tür", es="puerta roja"),
    "a.xlf": xliff("de", "fr"),
}


def train(folder, **options):
    options = {"settings": TINY, "source_language": "en-US", "target_language": "fr-FR"} | options
    return mt.train(*training_lines(20), folder, jobs=1, **options)


@pytest.fixture(scope="module")
def english_to_french(tmp_path_factory):
    train(folder := tmp_path_factory.mktemp("languages"))
    return folder


@pytest.fixture(params=["learn", "glossary", "also"])
def translate_after(request, english_to_french, tmp_path):
    """Gives a file to a model in one of three ways, and translates the sentence that it holds."""

    def translate(name, content):
        (path := tmp_path / name).write_text(content, "utf-8")
        if request.param == "learn":
            translator = mt.load(shutil.copytree(english_to_french, tmp_path / "m"))
            translator.learn(path)
        elif request.param == "glossary":
            translator = mt.load(english_to_french, glossary=path)
        else:
            settings = TINY | {"further_corpora": [{"source": str(path)}]}
            translator = train(tmp_path / "m", settings=settings)
        return translator.translate(DOOR[0]).text

    return translate


@pytest.mark.parametrize("name", IN_ITS_LANGUAGES)
def test_sides_are_chosen_by_the_models_languages(translate_after, name):
    assert translate_after(name, IN_ITS_LANGUAGES[name]) == DOOR[1]


@pytest.mark.parametrize("name", IN_OTHER_LANGUAGES)
def test_a_file_in_other_languages_is_refused(translate_after, name):
    with pytest.raises(mt.TreemtError, match=f"{name}: .*the model translates from en-US to fr-FR"):
        translate_after(name, IN_OTHER_LANGUAGES[name])


@pytest.mark.parametrize("header", ["id,target", "key,translation", "key,French"])
def test_ids_are_no_source(translate_after, header):
    with pytest.raises(mt.TreemtError, match="there is no source column"):
        translate_after("a.csv", f"{header}\n1,Ouvrez le capot.\nmenu.close,Fermez le bac.\n")


def test_neither_options_nor_names_get_other_languages_in(english_to_french, tmp_path):
    translator = mt.load(english_to_french)
    for name in "new.en", "new.fr", "new.de", "new.po":
        (tmp_path / name).write_text(po("de"))
    with pytest.raises(mt.TreemtError, match="to de, but"):
        translator.learn(tmp_path / "new.po", target_language="de")
    for name in "new.en", "new.fr", "new.de":
        (tmp_path / name).write_text("door")
    with pytest.raises(mt.TreemtError, match="from en to de, but"):
        translator.learn(tmp_path / "new.en", tmp_path / "new.de")
    (tmp_path / "new.tsv").write_text("door\tTür", "utf-8")
    with pytest.raises(mt.TreemtError, match="to de, but"):
        translator.learn(tmp_path / "new.tsv", target_language="de")
    with pytest.raises(mt.TreemtError, match="Swap the source and the target"):
        translator.learn(tmp_path / "new.fr", tmp_path / "new.en")


@pytest.mark.parametrize(
    ("name", "content", "asked", "languages"),
    [
        ("a.csv", "French,English\nporte,door\n", (None, None), ("fr", "en")),
        ("a.csv", "French,English\nporte,door\n", ("2", "1"), ("en", "fr")),
        ("a.csv", "es,shp\nla casa,jawen xobo\n", (None, None), ("es", "shp")),
        ("a.csv", "source,target\nporte,door\n", (None, None), (None, None)),
        ("a.en-fr.tsv", "door\tporte\n", (None, None), ("en", "fr")),
        ("a.tmx", tmx(eng="door", por="porta"), (None, None), ("en", "pt")),
        ("a.xlf", xliff("en-US", "fr"), (None, None), ("en-US", "fr")),
        ("a.po", po("pt_BR"), (None, None), (None, "pt-BR")),
        ("a.po", po("fr"), ("fr", None), ("fr", "en")),
    ],
)
def test_a_model_has_the_languages_of_its_corpus(tmp_path, name, content, asked, languages):
    (tmp_path / name).write_text(content)
    options = {"source_language": asked[0], "target_language": asked[1]}
    mt.train(tmp_path / name, None, tmp_path / "m", settings=TINY, **options)
    assert mt.load(tmp_path / "m").languages == languages


@pytest.mark.parametrize(
    ("names", "languages"),
    [
        (["train.de.txt.gz", "train.hsb.txt.gz"], ("de", "hsb")),
        (["a.shp", "a.bzd"], ("shp", "bzd")),
        (["en.txt", "fr.txt"], ("en", "fr")),
        (["train-en.txt", "train-fr.txt"], ("en", "fr")),
        (["a.en-US", "a.pt-BR"], ("en-US", "pt-BR")),
        (["app.de.po"], (None, "de")),
        (["en-de_fixes.tsv"], ("en", "de")),
        *(
            (names.split(), (None, None))
            for names in ("a.src a.tgt", "a.src a.mt", "bar.txt baz.txt", "in.txt my.txt")
        ),
        *(([name], (None, None)) for name in ("pt-br.csv", "to-be.tsv", "no-id.csv", "my.po")),
    ],
)
def test_only_names_that_are_meant_so_give_languages(names, languages):
    assert (languages_of_two_files if names[1:] else languages_of_one_file)(*names) == languages


def test_languages_are_known_by_any_code_and_by_their_whole_names():
    known = {"por": "pt", "fin": "fi", "dan": "da", "grn": "gn", "GER": "de", "zh_hant": "zh-Hant"}
    known |= {"Anglais": "en", "日本語": "ja", "Upper Sorbian": "hsb", "francais": "fr"}
    assert {name: code_of(name) for name in known} == known
    assert not any(
        map(code_of, ["French fries", "Label", "Parent", "the", "xx", "English-French", "src"])
    )


@pytest.mark.parametrize(("named", "asked"), [("por", "pt"), ("fi", "fin"), ("grn", "Guarani")])
def test_a_memory_answers_to_any_code(treemt, tmp_path, named, asked):
    (tmp_path / "a.tmx").write_text(tmx(**{"en": "door", "de": "Tür", named: "porta"}), "utf-8")
    options = "--source-language", "eng", "--target-language", asked
    assert treemt("convert", tmp_path / "a.tmx", "--to", "tsv", *options).out == "door\tporta\n"


def test_endings_that_are_rare_codes_by_chance_refuse_nothing(tmp_path):
    for name in "data.org", "data.tra":
        (tmp_path / name).write_text("door\n")
    (tmp_path / "a.csv").write_text(IN_ITS_LANGUAGES["a.csv"])
    translator = mt.train(tmp_path / "data.org", tmp_path / "data.tra", tmp_path / "m")
    assert translator.learn(tmp_path / "a.csv") == 1
    assert train(tmp_path / "m", force=True).learned_pairs
