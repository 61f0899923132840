"""Case, spelling, words and accelerators in scripts other than that of English. Model-written."""

from itertools import product
from random import Random

import pytest

import mt
from mt.text.accelerators import remove_accelerator
from mt.text.protected import find_spans
from mt.text.reading.tokenise import Tokeniser, TokenRules
from mt.text.reading.unspaced_words import learn_words, word_starts
from mt.text.variants import Variants

VERBS, NOUNS = ("Open", "Close", "Save"), ("file", "window", "image", "folder")
CHINESE = ("打开", "关闭", "保存"), ("文件", "窗口", "图像", "目录")
GREEK = ("Ανοίξτε το", "Κλείστε το", "Σώστε το"), ("αρχείο", "παράθυρο", "σχέδιο", "κουτί")
CHEROKEE = ("ᎯᏍᏚᎢ", "ᎯᏍᏚᎲᎦ", "ᎯᏍᏆᏂᎪᏓ"), ("ᎪᏪᎵ", "ᏦᎳᏂ", "ᏗᏟᎶᏍᏔᏅ", "ᎧᏁᏌᎢ")


def rows(words, pattern):
    """English sentences and their translations, but for "Open the file."."""
    english = (f"{verb} the {noun}." for verb, noun in product(VERBS, NOUNS))
    return list(zip(english, (pattern.format(*each) for each in product(*words)), strict=True))[1:]


def chinese_rows():
    short = rows(CHINESE, "{}{}。")
    return short + [
        (f"{a[:-1]} and {b[:-1].lower()}, {c.lower()}", f"{x[:-1]}并{y[:-1]}，{z}")
        for (a, x), (b, y), (c, z) in (Random(n).sample(short, 3) for n in range(60))
    ]


@pytest.fixture
def train(tmp_path):
    def train(pairs, *, backwards=False, **options):
        sides = list(zip(*pairs, strict=True))[:: -1 if backwards else 1]
        return mt.train(*sides, tmp_path / "m", jobs=1, force=True, **options)

    return train


def test_an_acronym_or_an_address_in_a_caseless_line_stays_as_typed(train):
    translator = train(chinese_rows(), backwards=True)
    found = translator.translate("打开NASA文件。")
    assert (found.words[:3], found.words[-2], found.flags) == (("Open", "the", "NASA"), "file", ())
    assert (
        " https://example.org/doc, save"
        in translator.translate("打开https://example.org/doc，保存图像。").text
    )


@pytest.mark.parametrize(
    "name", ["https://a.org/b", "ana@a.org", "notes.txt", "/usr/lib", "--all", "C:\\文档\\a.txt"]
)
@pytest.mark.parametrize("pattern", ["打开{}文件", "เปิด{}ไฟล์", "これは{}です"])
def test_a_name_inside_unspaced_text_is_found_whole(name, pattern):
    text = pattern.format(name)
    assert [text[start:end] for start, end, _ in find_spans(text)] == [name]


def test_a_script_that_the_corpus_writes_in_capitals_has_no_case(train):
    pairs = rows(CHEROKEE, "{} {}.")
    translator = train(pairs, backwards=True)
    assert translator.translate("ᎯᏍᏚᎢ ᎪᏪᎵ.").text == "Open the file."
    assert translator.translate("ᎯᏍᏚᎢ ᏩᎭᏯ.").text.endswith(" ᏩᎭᏯ.")
    for text in "Open the file.", "open the file.":
        assert train(pairs).translate(text).text == "ᎯᏍᏚᎢ ᎪᏪᎵ."


def test_greek_capitals_have_no_accents_on_either_side(train):
    pairs = rows(GREEK, "{} {}.")
    assert train(pairs).translate("OPEN THE FILE.").text == "ΑΝΟΙΞΤΕ ΤΟ ΑΡΧΕΙΟ."
    found = train(pairs, backwards=True).translate("ΑΝΟΙΞΤΕ ΤΟ ΑΡΧΕΙΟ.")
    assert (found.text, found.flags) == ("OPEN THE FILE.", ())


@pytest.mark.parametrize(
    ("typed", "known"),
    [
        ("فايل", "فایل"),
        ("كنيد", "کنید"),
        ("xoá", "xóa"),
        ("thúy", "thuý"),
        ("фaйл", "файл"),
        ("fіle", "file"),
        ("şi", "și"),
        ("mbaʼe", "mba'e"),
        ("ﬁle", "file"),
        ("Ecran", "écran"),
        ("STRASSE", "straße"),
    ],
)
def test_another_way_to_type_a_word_finds_it(typed, known):
    assert Variants(["other", known]).find(typed) == known


@pytest.mark.parametrize(("typed", "known"), [("xòa", "xóa"), ("cop", "сор"), ("Cote", "côte")])
def test_another_word_is_no_variant(typed, known):
    assert Variants([known]).find(typed) is None


def test_a_variant_is_translated_as_its_word_and_has_no_flag(train):
    pairs = rows((("Mở", "Khóa", "Xóa"), ("tệp", "cửa", "ảnh", "khóa")), "{} {}.")
    found = train(pairs, backwards=True).translate("Xoá tệp.")
    assert (found.text, found.flags, found.unknown_words) == ("Save the file.", (), ())


@pytest.mark.parametrize("word", ['צה"ל', "צה״ל", "ג׳ירפה", "ինչո՞ւ", "col·lecció"])
def test_a_mark_inside_a_word_does_not_cut_it(word):
    tokens = Tokeniser(TokenRules(), ()).tokens([f"({word}),"])
    assert [token.form for token in tokens] == ["(", word, ")", ","]


def test_an_accelerator_is_appended_where_the_corpus_appends_it(train):
    labels = [
        (f"_{verb} {noun}", f"{own}{other}(_{verb[0]})")
        for verb, own in zip(VERBS[1:], CHINESE[0][1:], strict=True)
        for noun, other in zip(NOUNS, CHINESE[1], strict=True)
    ]
    translator = train(chinese_rows() + labels)
    assert translator.translate("_Open the file").text == "打开文件(_O)"
    assert translator.translate("Open the f_ile.").text == "打开文件(_I)。"
    translator = train(chinese_rows() + labels, backwards=True)
    assert translator.translate("打开文件(_F)。").text == "Open the _file."
    assert translator.translate("打开文件(_Q)。").text == "_Open the file."


def test_an_accelerator_may_stand_before_an_unknown_word_in_small_letters():
    assert remove_accelerator("diske _kaydetmeden", ())[0] == "diske kaydetmeden"
    assert remove_accelerator("pass &size", ()) == ("pass &size", None)


def test_an_accelerator_inside_an_unknown_word_is_no_identifier_if_its_letters_are_not_ascii():
    assert remove_accelerator("про_белы", ()) == ("пробелы", ("_", "пробелы", 3))
    assert remove_accelerator("snake_case", ()) == ("snake_case", None)


def test_the_words_of_a_text_without_spaces_are_found():
    random, letters = Random(0), [chr(0x4E00 + n) for n in range(300)]
    words = ["".join(random.sample(letters, random.choice([1, 2, 2, 3]))) for _ in range(80)]
    lines = [random.choices(words, k=8) for _ in range(420)]
    costs = learn_words(["".join(line) for line in lines[20:]])
    for line in lines[:20]:
        starts = [len("".join(line[:count])) for count in range(1, 8)]
        assert len(set(word_starts("".join(line), costs)) ^ set(starts)) <= 1


def test_a_term_is_found_inside_a_learned_word_and_a_pair_is_still_recalled(train):
    translator = train(chinese_rows(), backwards=True, glossary={"窗": "pane"})
    found = translator.translate("打开文件并保存窗口。", explain=True)
    assert {"文件", "窗"} <= set(found.explanation.source_words)
    assert "pane" in found.words
    translator.learn("保存窗口。", "Keep it.")
    assert translator.translate("保存窗口。").text == "Keep it."
