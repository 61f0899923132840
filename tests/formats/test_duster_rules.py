from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.errors import TreemtError
from mt.formats.resources.duster_rules import Node, Step, parse

RULE = """# will eat
0.AVar.X [English{2 1} Chinese{1} Spanish{1} Hindi{1} ]
 [Verb<1,i> [TenseV<2,Mod,Verb,C:i>]] <--> [Verb<1,i>]"""


def test_the_papers_notation():
    (rule,) = parse(RULE.splitlines(), "r")
    assert (rule.name, rule.line, rule.source.order) == ("0.AVar.X", 2, (Step(1, 0, " "),))
    assert rule.source.nodes[1] == Node(2, 0, ("TenseV", "Mod", "Verb"), "i", conflated=True)
    assert [side.language for side in rule.targets] == ["Chinese", "Spanish", "Hindi"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("<-->", "", "r:3: expected <--> but found '\\['"),
        ("> [Verb<1,i>]", "> [Verb<1,i>", "r:3: expected ] but found the end"),
        ("{2 1}", "{2 3}", "r:2: the order for English does not fit"),
        ("{2 1}", "{2~1}", "r:2: ~ is for the target side"),
        ("V<2", "V<1", "r:2: two nodes of a side have one number"),
        ("C:i", "C:j", "r:2: the index j does not pair up"),
        ("C:i", "i", "r:2: the index i does not pair up"),
        ("C:i", "C:i,j", "r:3: node 2 has two indices"),
        (",C:i", "", "r:2: the rule can add no link"),
        ("[TenseV", "[A<5>" * 2000, "r:3: a side has over 10 nodes"),
    ],
    ids=range(10),
)
def test_a_mistake_names_its_line(old, new, message):
    with pytest.raises(TreemtError, match=message):
        list(parse(RULE.replace(old, new).splitlines(), "r"))


@given(st.integers(0, len(RULE)), st.integers(0, 5), st.text("[]<>{},+~1i \n", max_size=3))
def test_a_damaged_rule_is_read_or_refused(start, length, inserted):
    text = RULE[:start] + inserted + RULE[start + length :]
    with suppress(TreemtError):
        assert all(rule.source.nodes and rule.targets for rule in parse(text.splitlines(), "r"))
