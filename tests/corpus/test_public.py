"""Every download here goes to a server on the loopback interface that the test starts."""

import gzip
import hashlib
import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import unquote

import pytest

from mt.corpus import public as corpora

CONTENT = b"one\ntwo\n" * 100


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        path = unquote(self.path)
        self.server.requests.append(path)
        body, fault = self.server.files.get(path), self.server.faults.get(path)
        if body is None or fault == "failed":
            self.send_error(404 if body is None else 500)
            return
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write({"cut off": body[:9], "corrupt": body[::-1]}.get(fault, body))

    def log_message(self, *arguments):
        pass


@pytest.fixture(autouse=True)
def server(monkeypatch, tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.faults, server.requests = {}, {}, []
        monkeypatch.setenv("TREEMT_MIRROR", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("TREEMT_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.delenv("TREEMT_DATA", raising=False)
        monkeypatch.setattr(corpora, "_RETRIES", 0)
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def toy(server, monkeypatch):
    files = dict.fromkeys(("a", "b"), hashlib.sha256(CONTENT).hexdigest())
    source = corpora.Source(repository="o/r", commit="c", files=files, names={"b": "sub/c"})
    corpus = corpora.PublicCorpus(content="", size="", credit="", licence="CC0", sources=[source])
    monkeypatch.setattr(corpora, "catalogue", lambda: {"toy": corpus})
    server.files = {"/o/r/c/a": CONTENT, "/o/r/c/b": CONTENT}


def files_in(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_a_corpus_is_fetched_once_and_mended_if_it_changes(treemt, toy, server, tmp_path):
    folder = tmp_path / "cache" / "toy"
    assert "not fetched" in treemt("data", "list").out
    result = treemt("data", "fetch", "toy")
    assert result.out == f"{folder}\n"
    assert "Licence: CC0" in result.err
    assert json.loads(treemt("data", "list", "--json").out)["toy"]["folder"] == str(folder)
    (folder / "a").write_text("changed")
    assert corpora.corpus_folder("toy") == folder
    assert files_in(folder) == {"a": CONTENT, "sub/c": CONTENT}
    assert sorted(server.requests) == ["/o/r/c/a", "/o/r/c/a", "/o/r/c/b"]


@pytest.mark.parametrize(
    ("fault", "message"),
    [("failed", "answered 500"), ("cut off", "cut off"), ("corrupt", "checksum is wrong")],
)
def test_a_bad_download_leaves_nothing_and_is_resumed(
    treemt, toy, server, tmp_path, fault, message
):
    server.faults["/o/r/c/b"] = fault
    result = treemt("data", "fetch", "toy")
    assert (result.status, result.out) == (2, "")
    assert message in result.err
    assert files_in(tmp_path / "cache" / "toy") == {"a": CONTENT}
    assert corpora.local_folder("toy") is None
    server.faults.clear()
    assert treemt("data", "fetch", "--all").status == 0
    assert server.requests.count("/o/r/c/a") == 1


def test_treemt_data_is_used_instead(treemt, toy, server, tmp_path, monkeypatch):
    monkeypatch.setenv("TREEMT_DATA", str(tmp_path))
    assert "has no folder toy" in treemt("data", "fetch", "toy").err
    (tmp_path / "toy").mkdir()
    assert corpora.corpus_folder("toy") == tmp_path / "toy"
    assert not server.requests


def test_mistakes(treemt, toy, tmp_path):
    assert "The corpora are toy" in treemt("data", "fetch", "toy", "../x").err
    assert "--all" in treemt("data", "fetch").err
    (tmp_path / "file").touch()
    assert "cannot be stored" in treemt("data", "fetch", "toy", "--output", tmp_path / "file").err


def original(folder, name):
    """The published file, rebuilt from the prepared ones."""
    if "{part}" not in name:
        return (folder / name).read_bytes()
    train, dev, test = (
        iter((folder / name.format(part=part)).read_bytes().split(b"\n\n"))
        for part in ("train", "dev", "test")
    )
    return b"".join(next({8: dev, 9: test}.get(i % 10, train)) + b"\n\n" for i in range(1000))


def serve(server, name, content):
    for source in corpora.describe(name).sources:
        for file in source.files:
            path = f"/{source.repository}/{source.commit}/{source.folder}{file}"
            server.files[path] = content(source.names.get(file, file))


@pytest.mark.parametrize("name", ["atis", "pud", "xl-wa", "hansards", "squoia", "cdt"])
def test_real_corpora_come_out_as_they_are_kept(treemt, server, shared, tmp_path, name):
    folder = shared / "data" / name
    serve(server, name, lambda file: original(folder, file))
    assert treemt("data", "fetch", name, "--output", tmp_path).status == 0
    assert files_in(tmp_path / name) == files_in(folder)


def test_multi30k_has_its_escapes_undone(server, shared):
    def text(name):
        path = shared / "data" / "multi30k" / name
        if path.exists():
            return gzip.decompress(path.read_bytes()).decode()
        trees = gzip.decompress(path.with_name(name.replace("txt", "conllu")).read_bytes())
        lines = trees.decode().split("\n")
        tidy = "".join(line[9:] + "\n" for line in lines if line.startswith("# text = "))
        # One published line has spaces that a treebank cannot show.
        return tidy.replace(" . '\n", "  . ' \n") if name == "train.en.txt.gz" else tidy

    names = "&&amp; |&#124; <&lt; >&gt; '&apos; \"&quot; [&#91; ]&#93;"
    escapes = {ord(escape[0]): escape[1:] for escape in names.split()}
    serve(server, "multi30k", lambda name: text(name).translate(escapes).encode())
    fetched = files_in(corpora.corpus_folder("multi30k"))
    assert len(fetched) == 9
    assert all(gzip.decompress(data).decode() == text(name) for name, data in fetched.items())
