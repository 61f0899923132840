#!/usr/bin/env bash
# Builds the last commit as a release is built, sdist first, and uses the wheel outside the checkout.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
python=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

git clone --quiet "$checkout" clone
"$python" -m build --outdir dist clone > build.log 2>&1 || { cat build.log; exit 1; }
"$python" -m venv venv
venv/bin/pip install --quiet dist/*.whl
rm -rf clone/mt
venv/bin/python clone/tests/installed.py
