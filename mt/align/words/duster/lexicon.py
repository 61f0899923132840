"""What the names in a rule mean: parts of speech, relations, word classes and variations."""

import difflib
import re
from collections.abc import Callable, Iterable
from fnmatch import translate
from functools import cache
from typing import Any, NamedTuple, TypeAlias

from mt.errors import TreemtError
from mt.formats.files.yaml_file import KeyPath, YamlFile

ANY = "Any"
#: The class that holds the commonest words of the target text.
FREQUENT = "Frequent"

_SHARED_SECTIONS = ("tags", "relations")
_LANGUAGE_SECTIONS = ("classes", "except", "forms")
_KEYS = ("language", *_SHARED_SECTIONS, *_LANGUAGE_SECTIONS, "variations")
_CATEGORIES = "(V|N|AJ|AV)"
_VARIANT = re.compile(rf"(.+)/{_CATEGORIES}")
_CATVAR = re.compile(rf"CatVar:{_CATEGORIES}_{_CATEGORIES}")

#: Lists of strings under "tags", "relations", or a language and a section: "spanish forms".
Tables: TypeAlias = dict[str, dict[str, list[str]]]


class Word(NamedTuple):
    """A word as rules see it: in lower case, but for the tag, which is empty in plain text."""

    form: str
    lemma: str
    tag: str


WordTest: TypeAlias = Callable[[Word], bool]


def merge_files(files: Iterable[YamlFile]) -> Tables:
    """Check and join files of word classes. A later file adds to the lists of the earlier ones."""
    tables: Tables = {}
    for file in files:
        for key in file.data:
            if key not in _KEYS:
                raise _error(file, (str(key),), f"there is no key {key!r}", ", ".join(_KEYS))
        language = file.data.get("language", ANY)
        if not isinstance(language, str):
            raise _error(file, ("language",), "this is not a language", "a name, such as Spanish")
        for section in (*_SHARED_SECTIONS, *_LANGUAGE_SECTIONS):
            name = section if section in _SHARED_SECTIONS else _table_name(language, section)
            for entry, items in _entries(file, section):
                tables.setdefault(name, {}).setdefault(entry, []).extend(items)
        for feature, word in _variations(file):
            classes = tables.setdefault(_table_name(language, "classes"), {})
            classes.setdefault(feature, []).append(word)
    return tables


def _table_name(language: str, section: str) -> str:
    return f"{language.lower()} {section}"


def _entries(file: YamlFile, section: str) -> Iterable[tuple[str, list[str]]]:
    entries = file.data.get(section) or {}
    if not isinstance(entries, dict):
        raise _error(file, (section,), f"{section} holds no names", "Name: words, on each line")
    return [(str(name), _words(file, (section, str(name)), entries[name])) for name in entries]


def _words(file: YamlFile, key: KeyPath, value: Any) -> list[str]:
    items = value if isinstance(value, list) else [value]
    if not all(isinstance(item, str) for item in items):
        advice = "words with spaces between, in quotes if YAML would read a number, yes or no"
        raise _error(file, key, f"{key[-1]} is not a list of words", advice)
    return " ".join(items).split()


def _variations(file: YamlFile) -> Iterable[tuple[str, str]]:
    """A verb whose family has a noun is in the class CatVar:V_N, and so on."""
    families = file.data.get("variations") or []
    for number, family in enumerate(families if isinstance(families, list) else [None]):
        variants = [_VARIANT.fullmatch(item) for item in str(family).split()]
        if not all(variants):
            advice = "a list of families such as fear/V fear/N fearful/AJ fearfully/AV"
            raise _error(file, ("variations", number), "this is not a family of words", advice)
        members = [variant.groups() for variant in variants if variant]
        for word, own in members:
            yield from ((f"CatVar:{own}_{other}", word) for _, other in members if other != own)


def _error(file: YamlFile, key: KeyPath, cause: str, advice: str) -> TreemtError:
    return TreemtError(cause, f"Write {advice}.", file.name, file.line_of(key))


def _matcher(entries: Iterable[str]) -> Callable[[str], bool]:
    """An entry with a * is a shell pattern."""
    plain = {entry for entry in entries if "*" not in entry}
    pattern = re.compile("|".join(translate(e) for e in entries if "*" in e) or "(?!)")
    return lambda text: text in plain or bool(pattern.match(text))


class Lexicon:
    """The names of one language. Those of the language Any hold wherever it has none."""

    def __init__(self, tables: Tables, language: str, frequent_words: Iterable[str] = ()) -> None:
        self.language = language
        self._tags, self._relations = (tables.get(section, {}) for section in _SHARED_SECTIONS)
        self._classes, self._exceptions, forms = (
            tables.get(_table_name(ANY, section), {})
            | tables.get(_table_name(language, section), {})
            for section in _LANGUAGE_SECTIONS
        )
        self._classes[FREQUENT] = list(frequent_words)
        self._forms = {lemma.lower(): inflected for lemma, inflected in forms.items()}
        self.word_test = cache(self._word_test)

    def relation_test(self, name: str) -> Callable[[str], bool] | None:
        """A test for the relation of this name and its subtypes, or None if there is none."""
        if name in self._relations:
            listed = _matcher(self._relations[name])
        elif name.partition(":")[0] in self._relations.get("Universal", ()):
            listed = _matcher([name])
        else:
            return None
        return cache(lambda relation: listed(relation) or listed(relation.partition(":")[0]))

    def _word_test(self, name: str) -> WordTest:
        """A tag decides a part of speech; failing that the class of that name, if there is one."""
        if name not in self._tags:
            return self._class_test(name, ())
        has_tag = _matcher(self._tags[name])
        guess = self._class_test(name, ()) if name in self._classes else lambda word: True
        return lambda word: has_tag(word.tag) if word.tag else guess(word)

    def _class_test(self, name: str, within: tuple[str, ...]) -> WordTest:
        if name in within:
            raise TreemtError(f"the class {name} is defined by itself", "Break the circle.")
        if name not in self._classes and not _CATVAR.fullmatch(name):
            known = [*self._classes, *self._tags, *self._relations]
            nearest = difflib.get_close_matches(name, known, n=1)
            remedy = f"Did you mean {nearest[0]}?" if nearest else "Add it to a file of classes."
            raise TreemtError(f"{self.language} has no class or relation {name}", remedy)
        included = self._list_test(self._classes.get(name, []), (*within, name))
        excluded = self._list_test(self._exceptions.get(name, []), (*within, name))
        return cache(lambda word: included(word) and not excluded(word))

    def _list_test(self, entries: list[str], within: tuple[str, ...]) -> WordTest:
        """An entry is a word, which stands for its forms too, a pattern, or $Class."""
        classes = [self._class_test(e[1:], within) for e in entries if _is_reference(e)]
        words = [entry.lower() for entry in entries if not _is_reference(entry)]
        forms = [form.lower() for word in words for form in self._forms.get(word, ())]
        listed, lemmas = _matcher(words + forms), set(words)
        return lambda word: (
            listed(word.form) or word.lemma in lemmas or any(test(word) for test in classes)
        )


def _is_reference(entry: str) -> bool:
    return entry.startswith("$") and entry[1:2].isalpha()
