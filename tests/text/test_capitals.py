"""A capital inside a sentence, where it depends on the source word or on a neighbour."""

import mt
from mt.text.writing import capitals
from tests.agglutinating import noun


def test_the_same_word_has_a_capital_as_a_name_and_none_as_an_adjective(tmp_path, monkeypatch):
    pairs = [noun(n) for n in range(400)]
    rows = [
        (f"{verb} {source}", f"{werb} {target}")
        for verb, werb in (("Ich sehe", "Widźu"), ("Wir haben", "Mamy"), ("Du kennst", "Znaješ"))
        for name, land in pairs
        for source, target in ((name.title(), land.title()), (f"{name}isch", land))
    ]
    # Half of the words that are asked about have a capital more often than not.
    rows += [(f"Er hat {name.title()}", f"Ma {land.title()}") for name, land in pairs[:200]]
    settings = {"search.exact_matches": False, "tuning.rounds": 0, "inflection.endings": False}
    translator = mt.train(*zip(*rows, strict=True), tmp_path / "m", settings=settings)
    for name, land in pairs[195:205]:
        found = [
            translator.translate(f"Er hat {x}").words[-1] for x in (name.title(), f"{name}isch")
        ]
        assert found == [land.title(), land]
    monkeypatch.setattr(capitals, "_MOST_WORDS", len(rows))
    mt.train(*zip(*rows, strict=True), tmp_path / "large", settings=settings)
    assert list((tmp_path / "m").glob("*capitaliser*"))
    assert not list((tmp_path / "large").glob("*capitaliser*"))
