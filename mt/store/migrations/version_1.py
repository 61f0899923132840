"""From format version 1, whose names followed the fields of the code that wrote it."""

from typing import Any

from mt.store.contents import Contents

_RENAMED = {
    "loglinear.rules.templates": "loglinear.rules.target_sides",
    "loglinear.rules.origins": "loglinear.rules.target_alignment",
    "loglinear.rules.notes": "loglinear.rules.source_alignment",
    "loglinear.rules": "loglinear.rules.stored",
    "loglinear.class_model.model": "loglinear.class_model.ngrams",
    "loglinear.class_model": "loglinear.features.class_model",
    "loglinear.word_choice": "loglinear.features.word_choice.classifier",
    "loglinear.word_order": "loglinear.features.word_order.classifier",
    "loglinear.joint_forward": "loglinear.features.joint_forward.classifier",
    "loglinear.joint_backward": "loglinear.features.joint_backward.classifier",
    "words.frequent_words": "words.duster.frequent_words",
}
_FEATURES = ("class_model", "joint_backward", "joint_forward", "word_choice", "word_order")
_WORD_ALIGNERS = ("dictionary", "duster", "hmm", "kvec", "model1")
_KVEC_OPTIONS = ("cognates", "min_cognate_similarity", "min_cognate_length", "skip_function_words")
_RULE_KINDS = {
    "combined": ["fragments", "attachments"],
    "dot": ["fragments"],
    "sdig": ["et_pairs", "attachments"],
}
#: What the code of version 1 took for granted.
_CONVENTIONS: dict[str, Any] = {
    "classifier_candidates": 64,
    "classifier_width": 64,
    "constituent_labels": 63,
    "dot_symbols": [0, 1, 2],
    "family_template": "self.word self.tag self.relation",
    "furthest_pair": 6,
    "hmm_jumps": [10, 21, 38],
    "joint_columns": (
        "last_word second_word third_word head_word last_ending second_ending head_ending"
        " last_source jump"
    ),
    "joint_longest_jump": 5,
    "largest_subtree_size": 6,
    "member_template": ("self.word self.tag self.relation self.size first_dependent.word"),
    "ngram_hash_of_3_4_5": "94e70b40e12c4549",
    "ngram_marks": [0, 1, 2, 3],
    "node_features": (
        "bias share leak density loose_edges length_ratio size surplus both_roots one_root"
    ),
    "rule_scores": (
        "target_given_source source_given_target lexical_target lexical_source dot sdig estimate"
    ),
    "rule_symbols": [-1, -2],
    "sdig_close": -1,
    "word_template": (
        "self.word before.word after.word two_before.word two_after.word three_after.word"
        " head.word grandhead.word first_dependent.word left_dependent.word"
        " right_dependent.word last_dependent.word first_sibling.word self.tag self.relation"
        " before.tag after.tag head.tag head.relation self.ending head.ending"
        " first_sibling.ending"
    ),
}


def upgrade(contents: Contents) -> None:
    """Rename the parts, list the features and aligners, and record the conventions."""
    _upgrade_config(contents.config)
    contents.conventions = dict(_CONVENTIONS)
    if not contents.has("words.duster"):  # the word list is of no use without its rules
        contents.files.pop("words.frequent_words", None)
    for old, new in _RENAMED.items():
        contents.rename(old, new)
    if contents.has("loglinear"):
        _upgrade_loglinear(contents)
    if contents.kind == "treemt aligner":
        _list_members(contents, "words", _WORD_ALIGNERS)
    if contents.has("words.hmm"):
        contents.values["words.hmm.spelling_weight"] = 7.0
    if contents.has("words.kvec"):
        settings = contents.take("words.kvec.settings")
        contents.values |= {f"words.kvec.options.{key}": settings[key] for key in _KVEC_OPTIONS}


def _upgrade_loglinear(contents: Contents) -> None:
    """Its tables are the exact kind, and its weights are matrices without scales."""
    _list_members(contents, "loglinear.features", _FEATURES)
    contents.values["loglinear.input_options.uses_symbols"] = False
    contents.values["loglinear.input_options.first_word_may_be_name"] = False
    contents.config["rules"]["rules_only"] = True
    contents.config["search"] |= {"margin": None, "pattern_translations": None}
    for model in "loglinear.language_model.ngrams", "loglinear.features.class_model.ngrams":
        contents.rename(f"{model}.table", f"{model}.exact.entries")
        for part in "first_words", "suffixes":
            contents.rename(f"{model}.{part}", f"{model}.exact.{part}")
    for feature in _FEATURES:
        for part in "embeddings", "outputs":
            name = f"loglinear.features.{feature}.classifier.{part}"
            contents.rename(name, f"{name}.values")


def _upgrade_config(config: dict[str, Any]) -> None:
    system, published = config.pop("system"), config.pop("published")
    is_paper = published and system != "combined"
    config["method"] = system if is_paper else "loglinear"
    config["rules"]["kinds"] = _RULE_KINDS["combined" if is_paper else system]


def _list_members(contents: Contents, name: str, possible: tuple[str, ...]) -> None:
    contents.values[name] = [member for member in possible if contents.has(f"{name}.{member}")]
