"""Each quick way through reading gives what the general one gives."""

from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from mt.formats.sentences.plain import split_words
from mt.text import protected
from mt.text.reading import tokenise
from mt.text.reading.tokenise import RawConventions, Tokeniser, TokenRules

PIECES = [
    *("a", "I", "dog", "Dr", "été", "Œuf", "iPod", "čaj", "İz", "n't", "l'", "www", "日本", "ℹ"),
    *("5", "12", "000", "A4", "1e", "%s", "<b>", "<a b='c'>", "{{", "}}", "&amp;", "😀", "\u0301"),
    *".,;:!?'’‘\"“”«»()-/_\xa0",
    *" " * 14,
]
LINES = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)


@settings(max_examples=500)
@given(LINES, st.booleans())
def test_chunks_split_alone_as_they_do_in_their_line(line, unspaced):
    rules = TokenRules(raw=RawConventions(["dr.", "a", "l'", "n't"], "'", unspaced))
    tokeniser, chunks = Tokeniser(rules, (), respells=False), split_words(line)
    with patch.object(tokenise, "has_local_spans", return_value=False):
        expected = tokeniser.tokens(chunks)
    assert tokeniser.tokens(chunks) == expected


@settings(max_examples=300)
@given(LINES)
def test_rough_clues_miss_none_and_are_exact_for_ascii(line):
    rough, exact = bool(protected._ROUGH_CLUES.search(line)), bool(protected._clues().search(line))
    assert rough == exact if line.isascii() else rough >= exact


def test_the_cache_of_chunks_is_bounded(monkeypatch):
    monkeypatch.setattr(tokenise, "_MOST_TOKENS_KEPT", 10)
    tokeniser = Tokeniser(TokenRules(raw=RawConventions([], "'", False)), (), respells=False)
    words = [f"w{number}" for number in range(50)]
    assert [token.form for token in tokeniser.tokens(words)] == words
    assert len(tokeniser._inner_chunks) <= 11
