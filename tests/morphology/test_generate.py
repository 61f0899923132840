"""Inflection in small invented languages, where the right form follows from a known grammar."""

import random
import subprocess
import sys
from pathlib import Path

from mt.morphology.generate import Inflector, Paradigm


def stems(count, vowels="aeiou", seed=0):
    """Different words of the shape CVCVC."""
    draw = random.Random(seed)
    shape = ["klmnprst", vowels] * 2 + ["klmnprst"]
    return list(dict.fromkeys("".join(map(draw.choice, shape)) for _ in range(count)))


def plurals(lemmas, inflect, gender=""):
    return [Paradigm(lemma, gender, {"plural": inflect(lemma)}) for lemma in lemmas]


def plural_of(lemma, paradigms, gender="", **forms):
    return Inflector(paradigms).inflect(Paradigm(lemma, gender, forms), "plural")


def test_without_an_example_that_applies_there_is_no_guess():
    assert plural_of("cat", []) is None
    assert plural_of("cat", plurals(["city"], lambda _: "cities")) is None


def test_the_longest_shared_ending_outvotes_the_commonest_edit():
    paradigms = plurals(stems(40), lambda lemma: lemma + "s")
    paradigms += plurals(["city", "party", "duty"], lambda lemma: lemma[:-1] + "ies")
    assert [plural_of(lemma, paradigms)[0] for lemma in ("county", "dog")] == ["counties", "dogs"]


def test_another_form_of_the_lemma_tells_its_class_and_so_does_its_gender():
    classes = [(lemma, "ae"[number % 2]) for number, lemma in enumerate(stems(80))]
    paradigms = [
        Paradigm(lemma, vowel, {"genitive": f"{lemma}{vowel}n", "plural": f"{lemma}{vowel}s"})
        for lemma, vowel in classes[20:]
    ]
    for lemma, vowel in classes[:20]:
        assert plural_of(lemma, paradigms, genitive=f"{lemma}{vowel}n")[0] == f"{lemma}{vowel}s"
        assert plural_of(lemma, paradigms, gender=vowel)[0] == f"{lemma}{vowel}s"


def test_a_prefix_is_kept_from_another_form():
    paradigms = [Paradigm(s, "", {"singular": f"ne{s}e", "plural": f"ne{s}ou"}) for s in stems(30)]
    assert plural_of("bav", paradigms, singular="nebave")[0] == "nebavou"


def test_a_mark_that_only_the_lemma_has_is_dropped():
    paradigms = plurals(stems(30), lambda lemma: lemma + "s")
    assert plural_of("cow#bell", paradigms, singular="cowbell")[0] == "cowbells"


def test_a_guess_is_less_sure_where_the_examples_disagree():
    lemmas, draw = stems(100), random.Random(1)
    assert plural_of("bavod", plurals(lemmas, lambda lemma: lemma + "ar"))[1] > 0.8
    mixed = plurals(lemmas, lambda lemma: lemma + draw.choice(["ar", "er", "or"]))
    assert plural_of("bavod", mixed)[1] < 0.5


def test_unseen_forms_of_real_treebanks(shared, monkeypatch):
    monkeypatch.setenv("TREEMT_DATA", str(shared / "data"))
    script = Path(__file__).parents[2] / "experiments" / "inflection.py"
    table = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    rows = [line.strip("| ").split(" | ") for line in table.stdout.splitlines()[3:]]
    means = {row[0]: float(row[-1]) for row in rows}
    assert means["right, %"] >= 68
