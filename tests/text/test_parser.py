import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import mt
from mt.formats.sentences import conll
from mt.text.parsing import udpipe
from mt.text.parsing.settings import ParserSettings
from mt.text.parsing.udpipe import Parser, train_parser
from mt.text.sample import Sample
from mt.trees.sentence import PlainSentence
from tests.builders import SAMPLE, dependency_tree, phrase_tree

TREES = list(mt.read_trees(SAMPLE / "train.en.conllu"))


def test_held_out_sentences_are_mostly_right_and_nothing_is_printed(capfd):
    parser = Parser(train_parser(TREES))
    right = []
    for gold in mt.read_trees(SAMPLE / "test.en.conllu"):
        tree = parser.parse(gold.words)
        columns = (zip(t.upos, t.heads, t.relations, strict=True) for t in (tree, gold))
        right += (found == wanted for found, wanted in zip(*columns, strict=True))
    assert sum(right) / len(right) > 0.85
    assert capfd.readouterr() == ("", "")


def test_the_seed_decides_the_bytes():
    settings = ParserSettings(max_words=100)
    first, again, other = (train_parser(TREES, settings, s).udpipe.tobytes() for s in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    "tree",
    [
        dependency_tree("one", [0]),
        dependency_tree(["_", "|||", "a b", "é" * 400], [0, 0, 1, 2], "_ _ ~ (", "x y root root"),
        phrase_tree("(S (NP (DT the) (NN ink)) (VP (VBD ran)))"),
    ],
)
def test_any_treebank_gives_a_parser_that_gives_a_tree(tree):
    parser = Parser(train_parser([tree]))
    for words in ((), ("_",), ("the", "#", "a b", "中" * 999, "|||"), ("ink",) * 500):
        parsed = parser.parse(words)
        (reread,) = conll.parse(conll.render_conllu(parsed).split("\n"), "test")
        assert reread.words == words
        assert parsed.heads.count(-1) == bool(words)


def test_a_sample_is_bounded_and_drawn_from_the_whole_corpus():
    sample = Sample(1000, seed=1)
    for number in range(10_000):
        sample.add(PlainSentence((str(number),) * 20))
    numbers = [int(sentence.words[0]) for sentence in sample.drain()]
    assert len(set(numbers)) == 50
    assert 15 < sum(number < 5000 for number in numbers) < 35


SLOW_TRAINING = """
import sys, mt
from mt.text.parsing.udpipe import ParserTraining
from mt.text.parsing.settings import ParserSettings
training = ParserTraining(mt.read_trees(sys.argv[1]), ParserSettings(passes=1000))
print(training._process.pid, flush=True)
training.result()
"""


def holds_soon(condition):
    return any(condition() or time.sleep(0.05) for _ in range(600))


@pytest.mark.skipif(sys.platform != "linux", reason="looks into /proc")
@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_training_ends_with_its_parent(stop):
    def state():
        try:
            return Path(f"/proc/{child}/stat").read_text().split()
        except OSError:
            return None

    with subprocess.Popen(
        [sys.executable, "-c", SLOW_TRAINING, SAMPLE / "train.en.conllu"],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as parent:
        child = int(parent.stdout.readline())
        is_busy = holds_soon(lambda: int(state()[13]) > os.sysconf("SC_CLK_TCK") / 3)
        parent.send_signal(stop)
        parent.wait(30)
    assert is_busy
    assert holds_soon(lambda: (now := state()) is None or now[2] == "Z")


SENTENCES = [tree.words for tree in TREES[:20]] + [(), ("a\tb", "25 000", "é" * 300, "\udc80")]


@pytest.fixture(scope="module")
def small_model():
    return train_parser(TREES[:50], ParserSettings(passes=1))


@pytest.fixture
def eager_parser(small_model, monkeypatch):
    """Sends even a first batch to another process, if it is given on a thread."""
    monkeypatch.setattr(udpipe, "available_cores", lambda: 2)
    parser = Parser(small_model)
    parser._words_before_processes = 0
    return parser


def on_threads(parser, count=1):
    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(parser.parse_all, [SENTENCES] * count))


def test_other_processes_give_the_same_trees(eager_parser):
    expected = [eager_parser.parse(words) for words in SENTENCES]
    assert not eager_parser._processes._idle
    assert on_threads(eager_parser, 4) == [expected] * 4
    assert 1 <= len(eager_parser._processes._idle) <= 2


def test_little_input_starts_no_process(small_model):
    parser = Parser(small_model)
    on_threads(parser, 2)
    assert not parser._processes._idle


def test_a_process_that_dies_gives_an_error_and_is_replaced(eager_parser):
    expected = on_threads(eager_parser)
    eager_parser._processes._idle[0].kill()
    with pytest.raises(mt.TreemtError, match="the parser's process has ended"):
        on_threads(eager_parser)
    assert on_threads(eager_parser) == expected


def test_a_process_ends_when_its_input_closes_as_it_does_with_the_parent(eager_parser):
    on_threads(eager_parser)
    (process,) = eager_parser._processes._idle
    process.stdin.close()
    assert process.wait(30) == 0


def test_processes_end_with_their_parser(eager_parser, small_model):
    parser = Parser(small_model)
    parser._words_before_processes = 0
    on_threads(parser)
    (process,) = parser._processes._idle
    del parser
    assert process.poll() is not None


def test_parsing_goes_on_where_no_process_can_start(eager_parser, monkeypatch):
    monkeypatch.setattr(sys, "executable", "no-such-python")
    assert on_threads(eager_parser) == [[eager_parser.parse(words) for words in SENTENCES]]
