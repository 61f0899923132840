#!/usr/bin/env bash
# Uses the checkout with the lowest version of every run-time dependency that pyproject.toml allows,
# those of the extras serve and spacy included.
# The kernels must be compiled in place already, by the same version of Python.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
"$1" -m venv "$scratch/venv"
cd "$scratch"
unset PYTHONPATH

venv/bin/python - "$checkout/pyproject.toml" > floors.txt << 'END'
import sys, tomllib

with open(sys.argv[1], "rb") as file:
    project = tomllib.load(file)["project"]
    extras = (each for extra in ("serve", "spacy") for each in project["optional-dependencies"][extra])
    for requirement in *project["dependencies"], *extras:
        if ">=" not in requirement:
            sys.exit(f"{file.name}: {requirement} has no lowest version. Give one with >=.")
        print(requirement.replace(">=", "==", 1))
END
echo "Installing $(xargs < floors.txt)"
TREEMT_WITHOUT_KERNELS=1 venv/bin/pip install --quiet --no-compile --disable-pip-version-check \
  --only-binary :all: --requirement floors.txt --editable "$checkout"

PATH=$scratch/venv/bin:$PATH
cp -r "$checkout/sample" .
sides=(--source sample/train.en.conllu --target sample/train.fr.conllu)

# Succeeds if the command is refused with status 2, this message and no traceback.
refuses() {
  local message=$1 status=0
  shift
  treemt "$@" 2> error.txt || status=$?
  if [ $status -ne 2 ] || ! grep -q "$message" error.txt || grep -q Traceback error.txt; then
    cat error.txt
    return 1
  fi
}
trap 'echo "Failed with the lowest versions: $BASH_COMMAND" >&2' ERR

treemt --help > help.txt
treemt train --help > help.txt
refuses "Usage:"
refuses "Missing option" translate
refuses "there is no such folder" translate --model missing
refuses "Did you mean seed" train "${sides[@]}" --model model --set sead=1

treemt train "${sides[@]}" --model model --set parser.passes=1
treemt translate --model model sample/test.en.conllu --output output.txt --explain explained.html
grep -q imprimante output.txt
echo "Open the cover." | treemt parse --model model | grep -c root > /dev/null
treemt evaluate output.txt --reference sample/test.fr.conllu --language fr > scores.txt
grep -q METEOR scores.txt
# English has synonyms too, which are looked for in NLTK's folders.
treemt evaluate sample/test.en.conllu --reference sample/test.en.conllu > scores.txt

treemt view "${sides[@]}" --output page.html
treemt units "${sides[@]}" --plot plot.png > units.txt
test -s page.html -a -s plot.png
treemt convert sample/test.en.conllu --to tiger --output trees.xml
treemt convert trees.xml --to conllu --output trees.conllu

printf 'French,English\nla fen\xeatre,the window\n' | treemt learn --model model --source -
printf 'msgid "a cover"\nmsgid_plural "covers"\nmsgstr[0] ""\n' | treemt translate --model model > fr.po
grep -q nplurals fr.po
python - << 'END'
import spacy

import mt.server.running
from mt.server.bodies import _of_parts

assert len(spacy.blank("en")("Open the cover.")) == 4
body = b'--b\r\nContent-Disposition: form-data; name="q"\r\n\r\nink\r\n--b--\r\n'
assert _of_parts(body, "multipart/form-data; boundary=b") == {"q": "ink"}
END

# A download, from a server on this machine that has no files.
python - << 'END'
import http.server, os, threading

import mt
from mt.corpus.public import fetch

server = http.server.HTTPServer(("127.0.0.1", 0), http.server.SimpleHTTPRequestHandler)
server.RequestHandlerClass.log_message = lambda *arguments: None
threading.Thread(target=server.serve_forever, daemon=True).start()
os.environ.update(TREEMT_MIRROR=f"http://127.0.0.1:{server.server_port}", no_proxy="127.0.0.1")
try:
    fetch("atis", "corpora")
except mt.TreemtError as error:
    assert "answered 404" in str(error), error
END
echo "Works with the lowest declared versions"
