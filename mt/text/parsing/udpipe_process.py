"""Run as a script: trains UDPipe on one line of JSON and writes the model to standard output.

UDPipe holds the GIL, ignores Ctrl-C and writes to standard error while it trains, so it gets a
process of its own.
"""

import json
import os
import select
import signal
import sys


def _die_with_parent() -> None:
    """Standard input closes when the parent ends. No Python runs by then, so a signal must act."""
    if sys.platform == "linux":
        import fcntl

        signal.signal(signal.SIGIO, signal.SIG_DFL)
        fcntl.fcntl(0, fcntl.F_SETOWN, os.getpid())
        fcntl.fcntl(0, fcntl.F_SETFL, fcntl.fcntl(0, fcntl.F_GETFL) | os.O_ASYNC)
        if select.select([0], [], [], 0)[0]:
            sys.exit(1)


def main() -> None:
    """Train a tagger and a parser on the sentences and options that standard input gives."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides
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
    main()
