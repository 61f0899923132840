"""The features of source words, and the grammar around each that decides a target form."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.narrow import narrow_integers
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.morphology.analyses import Analyses, lexeme_of, split
from mt.morphology.lexicon import Lexicon
from mt.systems.loglinear.context._relatives import RELATIVES
from mt.systems.loglinear.context.templates import Context, Template, WordFeatures
from mt.systems.loglinear.source import SourceTrees
from mt.trees.sentence import DependencyTree
from mt.trees.vocabulary import UNKNOWN, Vocabulary

# The dependents that tell a word's case, number, person or definiteness, by their UD relations.
_ROLES = "case", "mark", "det", "nsubj", "aux", "cop", "nummod", "poss", "obj"
_CASE, _DETERMINER, _SUBJECT, _NUMERAL = map(_ROLES.index, ("case", "det", "nsubj", "nummod"))
_AROUND = Template(
    "self.word self.tag self.relation self.ending before.word after.word first_dependent.word"
    " left_dependent.word right_dependent.word head.word head.tag head.relation grandhead.word"
    " before.tag after.tag grandhead.relation"
)
_HEAD, _GRANDHEAD = RELATIVES.index("head"), RELATIVES.index("grandhead")
# How many of the columns after those are words, and how many then are tags with features.
_WORD_COLUMNS, _TAG_COLUMNS = len(_ROLES) + 4, 4
_ENDING = 2


@dataclass(frozen=True)
class SourceGrammar:
    """Here a tag is a part of speech with all its features. They are numbered from 1."""

    tags: Annotated[Vocabulary, Stored("tags")]
    #: For each word, its commonest tag. Narrow.
    word_tags: Annotated[Array, Stored("word_tags")]
    #: The commonest tag for a part of speech and a word's last letters, for trees without features.
    by_ending: Annotated[dict[str, int], Stored("by_ending")]
    #: For each relation of `SourceTrees`, its role or -1.
    roles: Annotated[Int32Array, Stored("roles")]
    negative_words: Annotated[BoolArray, Stored("negative_words")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the columns are that `describe` gives."""
        return {"grammar_template": _AROUND.text, "grammar_roles": " ".join(_ROLES)}

    @classmethod
    def of(
        cls, analyses: Analyses, words: Vocabulary, relations: Vocabulary, negative: BoolArray
    ) -> tuple["SourceGrammar", Int32Array]:
        """That of a corpus, and the tag of each of its tokens."""
        tags, distinct = Vocabulary([""]), analyses.distinct
        names = ("|".join([each.part_of_speech, *each.features]) for each in distinct)
        own_tags = np.array(tags.add(names), np.int32)
        endings = Vocabulary()
        keys = endings.add(_ending(each.part_of_speech, words[each.word]) for each in distinct)
        pairs, counts = np.unique([keys, own_tags], axis=1, return_counts=True)
        rarest_first = pairs[:, np.argsort(counts, kind="stable")].T.tolist()
        grammar = cls(
            tags,
            narrow_integers(take_or_zero(own_tags, analyses.of_words(len(words)))),
            {endings[ending]: tag for ending, tag in rarest_first},
            np.array([-1, *map(_role_of, relations.strings)], np.int32),
            negative,
        )
        return grammar, own_tags[analyses.tokens]

    def analyse(
        self, words: Int32Array, is_new: list[bool], tree: DependencyTree | None, lexicon: Lexicon
    ) -> tuple[Int32Array, Int32Array]:
        """The lexeme and the tag of each word. One that `is_new` may be a stand-in."""
        lexemes, tags = (
            lexicon.lexemes_of(words),
            take_or_zero(self.word_tags, words).astype(np.int32),
        )
        if tree is None or lexicon.names is None:
            return lexemes, tags
        has_features = set(tree.features) != {"_"}  # a tree that our parser made has none
        is_negative = take_or_zero(self.negative_words, words).tolist()
        for n, (word, part_of_speech) in enumerate(zip(words.tolist(), tree.tags, strict=True)):
            if has_features:
                features = split(tree.features[n])
                tags[n] = max(0, self.tags.number("|".join([part_of_speech, *features])))
            else:
                if is_new[n] or self.tags[tags[n]].partition("|")[0] != part_of_speech:
                    tags[n] = self.by_ending.get(_ending(part_of_speech, tree.words[n]), 0)
                features = split(self.tags[tags[n]].partition("|")[2] or "_")
            name = lexeme_of(tree.lemmas[n].lower(), part_of_speech, features, is_negative[n])
            if word != UNKNOWN and name in lexicon.names:
                lexemes[n] = lexicon.names.number(name)
        return lexemes, tags

    def describe(self, context: Context, tags: Int32Array) -> Int32Array:
        """The features from which a token's cell is chosen: shape (tokens, len(`sizes`))."""
        count = len(tags)
        tokens, heads = np.arange(count), context.relatives[:, _HEAD]
        roles = self.roles[context.trees.relations]
        # Row -1 serves a missing head, and token -1 has the value 0.
        dependents = np.full((count + 1, len(_ROLES)), -1, np.int32)
        has_role = (roles >= 0) & (heads >= 0)
        dependents[heads[has_role], roles[has_role]] = tokens[has_role]
        own, of_heads = dependents[:count], dependents[heads]
        by_word = np.column_stack(
            [
                own,
                of_heads[:, [_CASE, _DETERMINER, _NUMERAL]],
                dependents[context.relatives[:, _GRANDHEAD], _CASE],
            ]
        )
        by_tag = np.column_stack([tokens, heads, own[:, _SUBJECT], of_heads[:, _SUBJECT]])
        columns = (
            context.features(_AROUND, tokens),
            np.append(context.attributes[:, 0], 0)[by_word],
            np.append(tags, 0)[by_tag],
        )
        return np.hstack(columns, dtype=np.int32)

    def sizes(self, trees: SourceTrees, words: WordFeatures) -> list[int]:
        """How many values each column of `describe` takes in a training corpus."""
        rest = [words.sizes[0]] * _WORD_COLUMNS + [len(self.tags)] * _TAG_COLUMNS
        return _AROUND.sizes(trees, words) + rest


def _ending(part_of_speech: str, word: str) -> str:
    return f"{part_of_speech} {word[-_ENDING:].lower()}"


def _role_of(relation: str) -> int:
    name = "poss" if relation.endswith("poss") else relation.partition(":")[0]
    return _ROLES.index(name) if name in _ROLES else -1
