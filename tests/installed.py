"""Checks an installed wheel: each system trains on the sample and translates it."""

import subprocess
import sys
import tempfile
from pathlib import Path

SAMPLE = Path(__file__).resolve().parents[1] / "sample"
TREEMT = Path(sys.executable).with_name("treemt")

for preset in ("dot-2007", "sdig-2005", "default"):
    with tempfile.TemporaryDirectory() as scratch:
        model = ["--model", Path(scratch) / "model"]
        sides = ["--source", SAMPLE / "train.en.conllu", "--target", SAMPLE / "train.fr.conllu"]
        subprocess.run([TREEMT, "train", *sides, "--config", preset, *model], check=True)
        command = [sys.executable, "-m", "mt", "translate", *model, SAMPLE / "test.en.conllu"]
        output = subprocess.check_output(command, cwd=scratch, encoding="utf-8")
    assert len(output.splitlines()) == 30, output
    assert "imprimante" in output, output
print("The installed package works.")
