"""Turns a passage into a line that a model can translate, and its translation into a passage.

Each code gets a stand-in that the model passes through. Markup that would only disturb the model
is left out of the line, or merged with its neighbours.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from itertools import accumulate, count

from mt.documents.passage import CODE, Codes, Passage, Translated
from mt.formats.files.textfile import compose
from mt.formats.nesting import Unclosed
from mt.text.characters import LETTER, classes
from mt.text.protected import Kind, find_spans, kind_of
from mt.text.reading.plural_hints import hint_for, with_hint, without_hints

_STAND_IN = r"</?g\d+>|\{g\d+\}|%\.0\d+g"
_CODES = re.compile(f"{CODE.pattern}+")
_LAST_TOKEN = re.compile(r"(?:\w[\w'’.-]{0,40}\w|[^\s\U000f0000-\U0010ffff])\Z")
_NUMBERED = re.compile(r"%(\d+)\$([^%\s]*?[diouxXfFeEgGaAcs@])")


class StandIns:
    """`line` is the passage for a model, and `restored` takes the model's answer."""

    def __init__(self, passage: Passage, knows: Callable[[str], bool]) -> None:
        """A plural form gets its hint if the model `knows` that word."""
        self.passage, number = passage, passage.number
        self._number = number if number is not None and knows(hint_for(number)) else None
        #: Each of these is typed as the part of the passage that it stands for.
        self._codes = Codes()
        self._partners: dict[str, str] = {}
        self._before = self._after = ""
        #: Whether a pair reaches beyond the passage. Other pairs must then not move across its end.
        self._has_strays = False
        text = passage.text
        if CODE.search(text):
            text = self._around_words(
                self._merged_in_spans(self._merged_if_wordless(self._paired()))
            )
            text = self._with_marks_attached(self._without_edges(text))
        self._text = compose(re.sub(r"[ \t\r\n\f\v]+", " ", text))
        self._names = self._stand_ins()
        self.line = self._line_with(self._names)

    @property
    def native_line(self) -> str | None:
        """The line as a catalog would have it in training, if all its codes are known so."""
        natives = {character: self._codes[character].native for character in self._names}
        return self._line_with(natives) if all(natives.values()) else None

    @property
    def legend(self) -> dict[str, str]:
        """For each stand-in, the markup that it stands for."""
        written = self.passage.codes.written
        return {
            name: written(self._codes[character].typed) for character, name in self._names.items()
        }

    def restored(self, translation: str, *, is_native: bool = False) -> Translated | None:
        """None if a code is missing or repeated, or out of place."""
        translation = CODE.sub("", translation or self.line)
        translation = translation if self._number is None else without_hints(translation)
        if not self._names:
            return Translated(self._before + translation + self._after)
        names = {c: self._codes[c].native for c in self._names} if is_native else dict(self._names)
        retyped = self._numbered_in(translation, names)
        waiting = defaultdict(list)
        for character, name in reversed(names.items()):
            waiting[name].append(character)
        # A literal is a whole word.
        others = (
            rf"\b{name}\b" if name.isalpha() else re.escape(name)
            for name in waiting
            if not re.fullmatch(_STAND_IN, name)
        )
        pattern = re.compile("|".join([_STAND_IN, *sorted(others, key=len, reverse=True)]))
        if Counter(n for n in pattern.findall(translation) if n in waiting) != Counter(
            names.values()
        ):
            return None
        text = pattern.sub(
            lambda found: waiting[found[0]].pop() if found[0] in waiting else found[0], translation
        )
        if not self._is_in_order(CODE.findall(text), may_pass=bool(retyped)):
            return None
        written = self._before + self._codes.written(self._with_spaces_outside(text)) + self._after
        return Translated(written, retyped=retyped)

    def _line_with(self, names: dict[str, str]) -> str:
        line = CODE.sub(lambda found: names[found[0]], self._text)
        return line if self._number is None else with_hint(line, self._number)

    def _kind(self, character: str) -> str | None:
        return self._codes.kind(character) if character else None

    def _paired(self) -> str:
        """The text with codes of our own. One whose partner is missing becomes a mark."""
        codes, unclosed, characters = self._codes, Unclosed(), list[str]()

        def own(found: re.Match[str]) -> str:
            code = self.passage.codes[found[0]]
            characters.append(
                codes.add(code.kind, found[0], native=code.native, is_ordered=code.is_ordered)
            )
            if code.kind == "open":
                unclosed.open(len(codes) - 1, [code.name])
            elif (
                code.kind == "close"
                and (place := unclosed.close(len(codes), code.name)) is not None
            ):
                self._pair(characters[place], characters[-1])
            return characters[-1]

        text = CODE.sub(own, self.passage.text)
        for character in characters:
            if codes[character].kind in ("open", "close") and character not in self._partners:
                codes[character] = codes[character]._replace(kind="mark", is_ordered=True)
                self._has_strays = True
        return text

    def _pair(self, opening: str, closing: str) -> None:
        self._partners |= {opening: closing, closing: opening}

    def _merged(self, kind: str, text: str) -> str:
        is_ordered = any(self._codes[c].is_ordered for c in CODE.findall(text))
        return self._codes.add(kind, self._codes.written(text), is_ordered=is_ordered)  # type: ignore[arg-type]

    def _merged_if_wordless(self, text: str) -> str:
        """A pair with nothing to translate inside, as in <sup>1</sup>, becomes one code."""
        parts: list[str] = []
        openings, last_word = [], -1
        for part in filter(None, re.split(f"({CODE.pattern})", text)):
            kind = self._kind(part)
            if kind == "open":
                openings.append(len(parts))
            if any(map(str.isalpha, part)) or (kind == "word" and self._codes[part].native):
                last_word = len(parts)
            parts.append(part)
            if kind == "close" and (start := openings.pop()) > last_word:
                inside = "".join(parts[start:])
                is_attached = (
                    start > 0
                    and not parts[start - 1][-1].isspace()
                    and self._kind(parts[start - 1]) != "open"
                )
                is_word = "word" in map(self._kind, inside) or (
                    CODE.sub("", inside).strip() and not is_attached
                )
                parts[start:] = [self._merged("word" if is_word else "mark", inside)]
        return "".join(parts)

    def _merged_in_spans(self, text: str) -> str:
        """An address or a hashtag stays whole, though there is markup inside it."""
        if not any(
            text[m.start() - 1].strip() and text[m.end() : m.end() + 1].strip()
            for m in _CODES.finditer(text, 1)
        ):
            return text
        places = [n for n, c in enumerate(text) if self._kind(c) not in ("open", "close")]
        spans = find_spans("".join(text[place] for place in places))
        depths = [
            0,
            *accumulate((self._kind(c) == "open") - (self._kind(c) == "close") for c in text),
        ]
        parts, done = list[str](), 0
        for span in spans:
            start, end = places[span.start], places[span.end - 1] + 1
            if end - start == span.end - span.start:
                continue
            least = min(depths[start : end + 1])
            while depths[start] > least and start > done and self._kind(text[start - 1]) == "open":
                start -= 1
            while depths[end] > least and self._kind(text[end : end + 1]) == "close":
                end += 1
            if depths[start] == least == depths[end]:
                parts += text[done:start], self._merged("word", text[start:end])
                done = end
        return "".join([*parts, text[done:]])

    def _around_words(self, text: str) -> str:
        """Codes inside a word, as in <b>F</b>ile, move to its ends."""

        def moved(word: re.Match[str]) -> str:
            letters, codes = CODE.sub("", word[0]), CODE.findall(word[0])
            if set(classes(letters)) != {LETTER} or "word" in map(self._kind, codes):
                return word[0]
            first = next((n for n, c in enumerate(codes) if self._kind(c) != "open"), len(codes))
            return "".join([*codes[:first], letters, *codes[first:]])

        return re.sub(rf"(?<![^\W\d_])[^\W\d_]++(?:{CODE.pattern}++[^\W\d_]++)+", moved, text)

    def _without_edges(self, text: str) -> str:
        """Marks at its ends, and pairs around all of it, need not be seen."""
        start, end = 0, len(text)
        while start < end:
            if text[start].isspace() or self._kind(text[start]) == "mark":
                start += 1
            elif text[end - 1].isspace() or self._kind(text[end - 1]) == "mark":
                end -= 1
            elif self._partners.get(text[start]) == text[end - 1]:
                start, end = start + 1, end - 1
            else:
                break
        self._before, self._after = map(self._codes.written, (text[:start], text[end:]))
        return text[start:end]

    def _with_marks_attached(self, text: str) -> str:
        """A mark follows the translation of the word before it, as the end of a pair would."""
        codes, parts = self._codes, list[str]()
        for part in filter(None, re.split(f"({CODE.pattern})", text)):
            if self._kind(part) != "mark":
                parts.append(part)
                continue
            words = parts[-1].rstrip(" ")
            mark = codes[part]._replace(typed=parts[-1][len(words) :] + codes[part].typed)
            if self._kind(parts[-1]) and not codes[parts[-1]].native:
                last = codes[parts[-1]]
                codes[parts[-1]] = last._replace(typed=last.typed + mark.typed)
            elif (
                (token := _LAST_TOKEN.search(words, max(0, len(words) - 50)))
                and words == parts[-1]
                and not find_spans(words.rpartition(" ")[2].rstrip(".,"))
            ):
                codes[part] = mark._replace(kind="close")
                self._pair(opening := codes.add("open", ""), part)
                parts[-1:] = words[: token.start()], opening, token[0], part
            else:
                parts.append(part)
        return "".join(parts)

    def _stand_ins(self) -> dict[str, str]:
        """Tags for a pair. A placeholder is left as it is, since the model knows it so."""
        taken = set(re.findall(r"(?:g|%\.0)(\d+)", self._text.lower()))
        free = (number for number in count(10) if str(number) not in taken)
        names: dict[str, str] = {}
        for character in CODE.findall(self._text):
            code = self._codes[character]
            if code.kind == "open":
                names[character] = f"<g{next(free)}>"
            elif code.kind == "close":
                names[character] = "</" + names[self._partners[character]][1:]
            elif _is_placeholder(code.native) and code.native not in self._text:
                names[character] = code.native
            elif code.is_ordered:  # a model keeps the order of printf's, but may move a named one
                names[character] = f"%.0{next(free)}g"
            else:
                names[character] = f"{{g{next(free)}}}"
        return names

    def _numbered_in(self, translation: str, names: dict[str, str]) -> list[tuple[str, str]]:
        """A training translation may have "%2$s %1$d" for "%d %s". This mends the `names`."""
        ordered = [character for character in names if self._codes[character].is_ordered]
        found = sorted(_NUMBERED.finditer(translation), key=lambda each: int(each[1]))
        usual = [(int(each[1]), "%" + each[2]) for each in found]
        typed = [self.passage.codes.written(self._codes[c].typed) for c in ordered]
        if not found or usual != list(enumerate(typed, 1)):
            return []
        names |= {character: each[0] for character, each in zip(ordered, found, strict=True)}
        return [(self._codes[character].typed, names[character]) for character in ordered]

    def _is_in_order(self, characters: list[str], may_pass: bool) -> bool:
        opened: list[str] = []
        for character in characters:
            if self._kind(character) == "open":
                opened.append(self._partners[character])
            elif self._kind(character) == "close" and opened[-1:] != [character]:
                return False
            elif self._kind(character) == "close":
                opened.pop()
        # Our own characters do not go by place, since merging has made new ones.
        place = {character: number for number, character in enumerate(self._names)}
        fixed = [place[c] for c in characters if self._has_strays or self._codes[c].is_ordered]
        return may_pass or fixed == sorted(fixed)

    def _with_spaces_outside(self, text: str) -> str:
        """Emphasis must not start or end with a space."""

        def moved(run: re.Match[str]) -> str:
            codes = run[0].replace(" ", "")
            kinds = list(map(self._kind, codes))
            first = kinds.index("open") if "open" in kinds else len(kinds)
            if " " not in run[0] or not set(kinds) <= {"open", "close"} or "close" in kinds[first:]:
                return run[0]
            return f"{codes[:first]} {codes[first:]}"

        return re.sub(rf" ?(?:{CODE.pattern} ?)+", moved, text)


def _is_placeholder(text: str) -> bool:
    spans = find_spans(text) if kind_of(text) is Kind.PLACEHOLDER else []
    return [span[:2] for span in spans] == [(0, len(text))]
