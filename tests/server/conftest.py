import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
import requests


class Server:
    """`treemt serve` in a process of its own, on a free port of loopback."""

    def __init__(self, *arguments):
        command = [sys.executable, "-m", "mt", "serve", "--port", "0", *map(str, arguments)]
        self.process = subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8")
        said = []
        for line in self.process.stderr:
            said.append(line)
            if found := re.match(r"Serving on (\S+)", line):
                self.url = found[1]
                return
        raise AssertionError("".join(said))

    def post(self, path, headers=None, **fields):
        """From English to French, as JSON."""
        fields = {"source": "en", "target": "fr"} | fields
        return requests.post(self.url + path, json=fields, headers=headers, timeout=60)

    def translate(self, text, **fields):
        answer = self.post("/translate", q=text, **fields)
        assert answer.status_code == 200, answer.text
        return answer.json()["translatedText"]

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stderr.close()


@pytest.fixture(scope="session")
def serving():
    """Starts a server for the length of a block."""

    @contextmanager
    def serving(*arguments):
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("no_proxy", "127.0.0.1,localhost")
            patch.delenv("TREEMT_KEY", raising=False)
            server = Server(*arguments)
            try:
                yield server
            finally:
                server.kill()

    return serving


@pytest.fixture
def own_model(sample_model, tmp_path):
    """A copy of the sample's model, which a test may teach."""
    return shutil.copytree(sample_model("default"), tmp_path / "model")
