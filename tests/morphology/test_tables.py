"""Forms from treebanks and from UniMorph tables."""

import pytest

from mt.errors import TreemtError
from mt.formats.resources.unimorph import to_ud
from mt.morphology.analyses import split
from mt.morphology.tables import read_forms
from tests.morphology.test_lexicon import forms_by_lexeme

TREEBANK = """\
1\tİller\til\tNOUN\t_\tNumber=Plur|Case=Nom\t0\troot\t_\t_
2\tve\tve\tCCONJ\t_\t_\t3\tcc\t_\t_
3\tiller\til\tNOUN\t_\tCase=Nom|Number=Plur\t1\tconj\t_\t_
4\tler\t_\tX\t_\t_\t3\tgoeswith\t_\t_
"""


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "words").write_text(text, "utf-8")
        return read_forms(tmp_path / "words")

    return read


def test_a_treebank_is_read_in_lower_case_with_sorted_features(read):
    assert read(TREEBANK) == [
        ("il", "iller", "NOUN", ("Case=Nom", "Number=Plur")),
        ("ve", "ve", "CCONJ", ()),
    ]


def test_a_table_gives_its_forms_of_one_word(read):
    table = "# nouns\nHaus\tHäuser\tN;NOM;PL\tHaus|er\n\n"
    table += "gehen\twird gehen\tV;FUT\ngehen gehen V;NFIN\n"
    assert read(table) == [
        ("haus", "häuser", "NOUN", ("Case=Nom", "Number=Plur")),
        ("gehen", "gehen", "VERB", ("VerbForm=Inf",)),
    ]


@pytest.mark.parametrize(
    ("labels", "tag"),
    [
        ("N;IN+ESS;PL", "NOUN|Case=Ine|Number=Plur"),
        ("V;IND;PST;3;SG", "VERB|Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"),
        ("V;IND;PST;NOM(3,SG)", "VERB|Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"),
        ("V;NOM(1,SG);ACC(2,PL)", "VERB|Number=Sing|Person=1|UniMorph=ACC2PL"),
        ("V;V.PTCP;PRS", "VERB|Tense=Pres|VerbForm=Part"),
        ("N;NOM;SG;PSS1P", "NOUN|Case=Nom|Number=Sing|Number[psor]=Plur|Person[psor]=1"),
        ("N;NOM(SG;PSS(1,PL))", "NOUN|Case=Nom|Number=Sing|Number[psor]=Plur|Person[psor]=1"),
        ("ADJ;LGSPEC1", "ADJ|UniMorph=LGSPEC1"),
    ],
)
def test_labels_become_the_features_of_ud(labels, tag):
    part_of_speech, features = to_ud(labels)
    assert "|".join([part_of_speech, *split(features)]) == tag


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cat\tcats\tN;PL\ndog\tdogs\n", r"2.*not a row"),
        ("cat\tN;PL\tcats\n", r"1.*'cats', has no part of speech"),
        ("(S (NP (N ink)) (VP (V dries)))\n", "phrase trees"),
        ("1\tink\t_\tNOUN\t_\t_\t0\troot\t_\t_\n", "no word with a lemma"),
        ("", "no word with a lemma"),
    ],
)
def test_a_file_of_something_else_is_refused(read, text, message):
    with pytest.raises(TreemtError, match=f"words.*{message}"):
        read(text)


def test_a_table_serves_the_richer_tags_of_a_treebank(read):
    regular = ["hund", "tag", "berg", "arm", "tisch", "weg", "film", "brief", "freund"]
    singular, plural = "Number=Sing|Voice=Act", "Number=Plur|Voice=Act"
    rows = [(lemma + "e", lemma, plural) for lemma in regular]
    rows += [(lemma + "t", lemma, "Number=Plur|Voice=Pass") for lemma in regular[:3]]
    rows += [(lemma, lemma, singular) for lemma in [*regular, "wald"]]
    assert "walde" in forms_by_lexeme(rows, part_of_speech="NOUN")["wald"]
    found = forms_by_lexeme(rows, tables=read("wald\twälder\tN;PL\n"), part_of_speech="NOUN")[
        "wald"
    ]
    assert ("wälder" in found, "walde" in found) == (True, False)
