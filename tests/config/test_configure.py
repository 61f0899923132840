import pytest

from mt.config.loading import configure
from mt.errors import TreemtError


def test_single_settings_override_the_file(tmp_path):
    (tmp_path / "c.yaml").write_text(
        "dot:\n  link_depth: 2\n  samples: 10\n  threshold: 1e-3\nsdig:\n"
    )
    dot = configure(tmp_path / "c.yaml", {"dot.link_depth": 3, "dot": {"beam": None}}).dot
    assert (dot.link_depth, dot.samples, dot.threshold, dot.beam) == (3, 10, 0.001, None)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("seed: 1\ndot:\n  sampels: 9\n", "c.yaml:3: .*'dot.sampels'. Did you mean dot.samples"),
        ("link_depth: 2\n", "c.yaml:1: .* Did you mean dot.link_depth"),
        ("dto:\n  beam: 2\n", "c.yaml:1: .* Did you mean dot.beam"),
        ("dot:\n  choose: best\n", "c.yaml:2: dot.choose cannot be 'best'. It should be 'transl"),
        ("seed: 1\nseed: 2\n", "c.yaml:2: 'seed' is given twice"),
        ("dot:\n\tbeam: 2\n", "c.yaml:2: this is not valid YAML"),
        ("- seed\n", "c.yaml:1: the file holds no keys"),
        ("dot: &loop\n  beam: *loop\n", "too deep"),
    ],
)
def test_mistakes_name_the_line_and_the_remedy(tmp_path, text, message):
    (tmp_path / "c.yaml").write_text(text)
    with pytest.raises(TreemtError, match=message):
        configure(tmp_path / "c.yaml")


def test_the_default_preset_is_the_default():
    assert configure("default") == configure()
