import json

import pytest

import mt
from mt.metrics.fidelity.counts import compare_lines
from tests.builders import SAMPLE


def faults(source, output, reference=None):
    """The kinds with a fault, each with its numbers lost and invented."""
    found = compare_lines([source], [output], [[reference or output]])
    return {kind: line[1:] for kind, (line,) in found.items() if line.lost or line.invented}


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("1,000.5", "1 000,5"),
        ("1,000.5", "1\u202f000,5"),
        ("1,000,000", "1.000.000"),
        ("1,234.567", "1234,567"),
        (".5", "0,50"),
        ("-7", "−7"),
        ("42", "٤٢"),
        ("10:30", "10 h 30"),
        ("10:30", "10h30"),
        ("10:30", "10.30"),
        ("09:00", "9 h"),
        ("10 h 05", "10:05"),
        ("12/25/2031", "25.12.2031"),
        ("100-200", "de 100 à 200"),
        ("5km", "5 km"),
        ("21st", "21e"),
        ("3 and 4", "4 et 3"),
        ("on 5, 100 came", "le 5 100 vinrent"),
    ],
)
def test_a_number_may_be_respelled(source, output):
    assert faults(source, output) == {}


@pytest.mark.parametrize(
    ("source", "output", "expected"),
    [
        ("-7", "7", (1, 1)),
        ("-7km", "7 km", (1, 1)),
        ("±7", "7", (1, 1)),
        (".5", "5", (1, 1)),
        ("2.5", "25", (1, 1)),
        ("2.5", "2 5", (1, 2)),
        ("2-5", "2.5", (1, 1)),
        ("1e-5", "1.5", (1, 1)),
        ("100-200", "100200", (1, 1)),
        ("1,234.567", "1 234 567", (1, 1)),
        ("10:30", "30:10", (1, 1)),
        ("10:30", "10 h", (1, 1)),
        ("1.2.3", "3.2.1", (1, 1)),
        ("8 by 8", "8", (1, 0)),
        ("some", "8", (0, 1)),
    ],
)
def test_another_value_or_sign_is_a_fault(source, output, expected):
    assert faults(source, output) == {"numbers": expected}


@pytest.mark.parametrize(
    ("source", "output", "expected"),
    [
        ("Month %m", "Mois %M", {"placeholders": (1, 1)}),
        ("Got %s", "Reçu % s", {"placeholders": (1, 0)}),
        ("Got {0}", "Reçu {0} {0}", {"placeholders": (0, 1)}),
        ("At %H:%M", "À %H h %M", {}),
        ("Size %dx%d", "Taille %d × %d", {}),
        ("Put %s in %d", "Dans %2$d, mettre %1$s", {}),
        ("Put %1$s in %2$s", "Mettre %1$s dans %1$s", {"placeholders": (1, 1)}),
        ("See /etc/app", "Voir /etc/app/old", {"placeholders": (1, 1)}),
        ("See https://example.org/2.", "Voir.", {"placeholders": (1, 0)}),
        ("A <h1>title</h1>", "Un <h1>titre", {"tags": (1, 0)}),
        ("A title", "Un <b>titre</b>", {"tags": (0, 2)}),
        ("Say, a cat", "Säg t.ex. en katt", {}),
        ("_Print", "_Imprimer", {}),
        ("Pr_int", "I_mprimer", {}),
    ],
)
def test_placeholders_and_tags(source, output, expected):
    assert faults(source, output) == expected


def test_an_identifier_is_no_accelerator():
    assert faults("Set max_size", "Régler", "Régler max_size") == {"placeholders": (1, 0)}
    assert faults("Doc_ument", "Doc_umento") == {}


@pytest.mark.parametrize(
    ("source", "output", "reference", "expected"),
    [
        ("I met Martini.", "J'ai vu Martin.", "J'ai vu Martini.", (1, 1)),
        ("Martini left.", "Martin part.", "Martini part.", (1, 0)),
        ("I met Olga.", "Potkal jsem ji.", "Potkal jsem Olgu.", (1, 0)),
        ("I met Olga.", "Potkal jsem Olga.", "Potkal jsem Olgu.", None),
        ("I am in Oslo.", "Olen Osloon.", "Olen Oslossa.", None),
        ("We saw Daniel and Daniela.", "Vimos a Daniela.", "Vimos a Daniel y Daniela.", (1, 0)),
        ("I like Oslo.", "我喜欢Oslo。", "我爱Oslo。", None),
        ("In Vienna.", "À Vienne.", "À Vienne.", None),
        ("Das Hotel brennt.", "The inn burns.", "The hotel burns.", None),
        ("He left.", "Il quitte Lyon.", "Il part.", (0, 1)),
        ("He left. Good.", "Il part. Bien : « Oui ».", "Il sort. Bon.", None),
        ("I saw Izmir.", "izmir'i gördüm .", "İzmir'i gördüm.", None),
        ("I saw Izmir.", "onu gördüm .", "izmir'i gördüm .", (1, 0)),
    ],
)
def test_names(source, output, reference, expected):
    assert faults(source, output, reference) == ({"names": expected} if expected else {})


RAW = "Ask Ada, at <b>%S</b> or C:\\Temp\\a.txt, for -1,000.5 by 10:30."
SPLIT = "Ask Ada , at < b > % S < / b > or C : \\ Temp \\ a . txt , for - 1 , 000 . 5 by 10 : 30 ."


def test_either_side_may_be_tokenised_and_the_output_lower_cased():
    assert faults(RAW, SPLIT.lower(), RAW) == {}
    assert faults(SPLIT, RAW) == {}
    assert faults(RAW, SPLIT.replace("- 1", "1"), RAW).keys() == {"numbers"}


def test_a_treebank_as_the_source():
    source = SAMPLE / "test.en.conllu"
    copied = [" ".join(tree.words).lower() for tree in mt.read_trees(source)]
    fidelity = mt.evaluate(copied, [source], source=source, language="cs").fidelity
    assert not any(each.lost or each.invented for each in fidelity.values())


def test_the_command_shows_totals_and_first_lines(treemt, tmp_path):
    texts = {"src": "Page 7\n" * 12, "hyp": "Page 7 %s\n" + "Page\n" * 11, "short": "Page\n"}
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    command = "evaluate", tmp_path / "hyp", "--reference", tmp_path / "src", "--language", "cs"
    assert "numbers" not in treemt(*command).out

    shown = " ".join(treemt(*command, "--source", tmp_path / "src").out.split())
    assert "numbers 12 11 0 lost: 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 placeholders 0 0 1" in shown
    fields = json.loads(treemt(*command, "--source", tmp_path / "src", "--json").out)
    assert fields["fidelity"]["placeholders"] == {
        "in_source": 0,
        "lost": 0,
        "invented": 1,
        "lost_lines": [],
        "invented_lines": [1],
    }
    refused = treemt(*command, "--source", tmp_path / "short")
    assert f"has 12 lines but {tmp_path / 'short'} has 1" in refused.err


def test_a_word_after_a_slash_and_an_identifier_is_no_path():
    source, output = "Zone/North_Dakota/Center", "Zone/North_Dakota/Centre"
    faults = mt.evaluate([output], [[output]], source=[source]).fidelity["placeholders"]
    assert (faults.in_source, faults.lost, faults.invented) == (1, 0, 0)
