from difflib import SequenceMatcher
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.formats.sentences import conll
from mt.formats.sentences.plain import split_words
from mt.text.reading.tokenise import Tokeniser, TokenRules, learn_token_rules
from mt.text.tokens import recorded_text, recorded_tokens, text_of, words_of
from mt.text.writing.detokenise import Detokeniser, learn_detokeniser
from mt.trees.sentence import PlainSentence
from tests.builders import SAMPLE


def learn(sentences):
    sentences = [PlainSentence(split_words(s)) if isinstance(s, str) else s for s in sentences]
    known = {word.lower() for sentence in sentences for word in sentence.words}
    tokens = [recorded_tokens(sentence) for sentence in sentences]
    return Tokeniser(learn_token_rules(tokens, known), known), learn_detokeniser(tokens)


@cache
def learn_file(path):
    return learn(mt.read_trees(path))


def split(tokeniser, text):
    return " ".join(words_of(tokeniser.tokens(split_words(text))))


def tree(text, rows):
    """`rows` are words, and ranges such as 2-3=du."""
    lines, count = [f"# text = {text}"], 0
    for row in rows.split():
        span, _, form = row.rpartition("=")
        count += not span
        lines.append(f"{span or count}\t{form}\t_\t_\t_\t_\t{'_' if span else 0}\t_\t_\t_")
    return next(conll.parse(lines, "test"))


def test_contractions_are_undone_and_made_again():
    tokeniser, detokeniser = learn_file(SAMPLE / "train.fr.conllu")
    text = "Au besoin, ouvrez le capot du scanner et l'armoire."
    words = "À le besoin , ouvrez le capot de le scanner et l' armoire ."
    assert split(tokeniser, text) == words
    assert detokeniser.text(words.split()) == text


def test_words_contract_only_where_the_treebank_mostly_contracts_them():
    du = tree("pain du jour", "pain 2-3=du de le jour")
    verb = tree("tente de le faire", "tente de le faire")
    _, mostly = learn([du, du, verb])
    assert mostly.text(["de", "le", "lait"]) == "du lait"
    assert mostly.text(["de", "le", "faire"]) == "de le faire"
    _, seldom = learn([du, verb, verb])
    assert seldom.text(["de", "le", "lait"]) == "de le lait"


def test_spacing_is_learned_from_the_text_comment_alone():
    trees = [tree(f"{a}-{b} !", f"{a} - {b} !") for a, b in (("ab", "cd"), ("ef", "gh"))]
    tokeniser, detokeniser = learn(trees)
    assert split(tokeniser, "new-word!") == "new - word !"
    assert detokeniser.text(["new", "-", "word", "!"]) == "new-word !"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Show me the flights to Boston.", "Show me the flights to Boston"),
        ("I’d like a round-trip, non-stop!", "I 'd like a round trip nonstop"),
        ("(to St. Louis) at 5:30 p.m.", "to St. Louis at 530 pm"),
        ("at 5pm, don't", "at 5 pm do n't"),
        ("1.5 $ %", "1.5 $ %"),
        ("?", "?"),
    ],
)
def test_a_treebank_of_speech_takes_written_text(text, words):
    treebank = ["i 'd like a round trip nonstop", "to st. louis at 5 530 15 pm", "is n't it"]
    assert split(learn(treebank)[0], text) == words


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("A boy's “red” half-shirt (new).", 'A boy \'s " red " half-shirt ( new ) .'),
        ("It costs $1,250.50... in the U.S.", "It costs $ 1,250.50 ... in the U.S."),
        ("See http://a.b/c?d=1, or me@a.b.", "See http://a.b/c?d=1 , or me@a.b ."),
        ("<s> like(d), ||| [X] _ #", "<s> like(d) , ||| [X] _ #"),
        ("oui\xa0! 10\xa0000 a\u2028b\xa0c", "oui ! 10\xa0000 a b c"),
        ("हिन्दी भाषा।", "हिन्दी भाषा ।"),
    ],
)
def test_a_tokenised_treebank_takes_written_text(text, words):
    treebank = ['a man \'s " t-shirt " .', "<s> like(d) [X] ."]
    assert split(learn(treebank)[0], text) == words


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ('he said , " do n\'t go " ( twice ) .', 'he said, "don\'t go" (twice).'),
        ("the boys ' dog 's bowl costs $ 5", "the boys' dog's bowl costs $5"),
        ("qu' il a l' air d' un été", "qu'il a l'air d'un été"),
        ("`` yes '' , ¿ no ?", '"yes", ¿no?'),
        ("我 在 H 街 ， 好 。", "我在H街，好。"),
        ("", ""),
    ],
)
def test_usual_spacing(words, text):
    assert Detokeniser().text(words.split()) == text


@given(st.text("ab9İß.,'’\"-(中文 \xa0_", max_size=14))
def test_no_character_is_lost_or_invented(text):
    for tokeniser in (Tokeniser(TokenRules(), ()), learn_file(SAMPLE / "train.fr.conllu")[0]):
        tokens = tokeniser.tokens(split_words(text))
        assert "".join(text_of(tokens).split()) == "".join(text.split())
        assert all(words_of(tokens))


@pytest.mark.parametrize(("language", "words", "lines"), [("fr", 0.99, 0.95), ("zh", 0.89, 0.98)])
def test_held_out_news_matches_its_treebank(shared, language, words, lines):
    tokeniser, detokeniser = learn_file(shared / f"data/pud/train.{language}.conllu")
    dev = list(mt.read_trees(shared / f"data/pud/dev.{language}.conllu"))
    matched = total = 0
    for gold in dev:
        found = words_of(tokeniser.tokens(split_words(recorded_text(gold))))
        blocks = SequenceMatcher(None, gold.words, found, autojunk=False).get_matching_blocks()
        matched += 2 * sum(block.size for block in blocks)
        total += len(gold.words) + len(found)
    assert matched / total > words
    assert sum(detokeniser.text(t.words) == recorded_text(t) for t in dev) >= lines * len(dev)


def test_a_number_with_spaces_is_one_word_if_the_treebank_has_such(shared):
    tokeniser, _ = learn_file(shared / "data/pud/train.fr.conllu")
    assert words_of(tokeniser.tokens(["en", "1999", "1", "234", "567", "fois"])) == (
        ("en", "1999", "1 234 567", "fois")
    )
