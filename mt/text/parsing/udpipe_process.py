"""Run as a script: trains UDPipe, or parses with it, for the parent process.

UDPipe holds the GIL, and while it trains it ignores Ctrl-C and writes to standard error, so it
gets a process of its own. This file imports nothing of ours, so that the process starts quickly.
"""

import json
import os
import select
import signal
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

# A beam of 3 takes three times as long, and translations are no better for it.
_GREEDY = "beam_search=1"


def load_model(content: bytes) -> Any:
    """The UDPipe model in these bytes, or None if they hold none."""
    from ufal import udpipe

    with tempfile.TemporaryDirectory() as folder:  # the binding loads only from a file
        path = Path(folder, "model")
        path.write_bytes(content)
        return udpipe.Model.load(str(path))


def parse_to_conllu(model: Any, sentences: Iterable[list[str]]) -> list[str]:
    """The rows of each sentence's tree. A `ValueError` gives UDPipe's reason if it has none."""
    from ufal import udpipe

    # One string is much quicker to fetch than a wrapped object for each word.
    writer = udpipe.OutputFormat.newConlluOutputFormat()
    error, trees = udpipe.ProcessingError(), []
    for words in sentences:
        sentence = udpipe.Sentence()
        for word in words:
            sentence.addWord(word)
        if words and not (model.tag(sentence, "", error) and model.parse(sentence, _GREEDY, error)):
            raise ValueError(error.message)
        trees.append(writer.writeSentence(sentence))
    return trees


def serve() -> None:
    """Read a model's size and bytes, then answer each line of sentences with a line of trees.

    Both are JSON. Standard input closes when the parent ends, and this ends with it.
    """
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    model = load_model(requests.read(int(requests.readline())))
    for line in requests:
        replies.write(json.dumps(parse_to_conllu(model, json.loads(line))).encode() + b"\n")
        replies.flush()


def _die_with_parent() -> None:
    """Standard input closes when the parent ends. No Python runs by then, so a signal must act."""
    if sys.platform == "linux":
        import fcntl

        signal.signal(signal.SIGIO, signal.SIG_DFL)
        fcntl.fcntl(0, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(0, fcntl.F_SETFL, fcntl.fcntl(0, fcntl.F_GETFL) | os.O_ASYNC)
        if select.select([0], [], [], 0)[0]:
            sys.exit(1)


def train() -> None:
    """Train a tagger and a parser on the sentences and options that standard input gives."""
    job = json.loads(sys.stdin.buffer.readline())
    from ufal import udpipe

    sentences = udpipe.Sentences()
    for rows in job["sentences"]:
        sentence = udpipe.Sentence()
        for form, lemma, tag, _, _ in rows:
            word = sentence.addWord(form)
            word.lemma, word.upostag = lemma, tag
        for number, (*_, head, relation) in enumerate(rows, 1):
            sentence.setHead(number, head + 1, relation)
        sentences.push_back(sentence)
    _die_with_parent()
    error = udpipe.ProcessingError()
    options = "none", job["tagger"], job["parser"]
    model = udpipe.Trainer.train(
        "morphodita_parsito", sentences, udpipe.Sentences(), *options, error
    )
    if error.occurred():
        sys.exit(f"\n{error.message}")
    sys.stdout.buffer.write(model)


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides
    {"train": train, "serve": serve}[sys.argv[1]]()
