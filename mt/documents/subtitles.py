"""SRT and WebVTT subtitles. Only the text of their cues is written anew."""

import html
import re
from collections.abc import Iterator
from itertools import accumulate, groupby

from mt.documents.base import Document, Filler
from mt.documents.passage import CODE, Codes, Passage
from mt.documents.prose import breakable
from mt.errors import TreemtError
from mt.formats.catalogs.layout import unwrapped, width_of
from mt.formats.files import kinds

_TIMES = re.compile(r"\s*[\d:.,]+\s*-->\s*\d")
_TAG = re.compile(r"<(/?)([A-Za-z]*)[^<>]*>|\{\\[^{}]*\}")
# Each speaker's words start with a dash or a name, and each line of a song with a note.
_NEW_SPEAKER = re.compile(r"[\U000f0000-\U0010ffff]*(?:[-‐–—♪]|>>)\s*")
# The usual limit of a line on the screen.
_WIDTH = 42


class Srt(Document):
    """The lines of one speaker in a cue are translated together."""

    kind = kinds.SRT

    def write(self, fill: Filler) -> str:
        lines, written, place = self.content.text.split("\n"), [], 0
        if self.content.text.strip() and not self._is_whole(lines):
            remedy = "Give each subtitle a line such as 00:00:01,000 --> 00:00:03,500."
            raise TreemtError("there are no times here", remedy, self.content.name, 1)
        while place < len(lines):
            written.append(lines[place])
            start = place = place + 1
            while _TIMES.match(lines[start - 1]) and _is_text(lines, place):
                place += 1
            if start < place:
                written += self._cue(lines[start:place], start + 1, fill)
        return "\n".join(written)

    def _is_whole(self, lines: list[str]) -> bool:
        return any(map(_TIMES.match, lines))

    def _text(self, typed: str) -> str:
        return typed

    def _escaped(self, text: str) -> str:
        """SRT has no escapes, so what would pass for markup becomes its look-alike."""
        return re.sub(r"<(?=\S)", "‹", text).replace("-->", "→").replace("{\\", "{∖")

    def _cue(self, lines: list[str], line: int, fill: Filler) -> Iterator[str]:
        codes = Codes()
        coded = [self._coded(each, codes) for each in lines]
        starts = (
            bool(_NEW_SPEAKER.match(own)) or "<v" in typed
            for own, typed in zip(coded, lines, strict=True)
        )
        turns = list(accumulate(starts))
        for _, run in groupby(range(len(lines)), turns.__getitem__):
            places = list(run)
            whole = unwrapped([coded[place] for place in places])
            lead = found[0] if (found := _NEW_SPEAKER.match(whole)) else ""
            text = lead + fill(Passage(whole[len(lead) :], codes, line + places[0], "cue"))
            if text == whole:
                yield from (lines[place] for place in places)
            else:
                needs_two = len(lines) == 1 and _width(text) > max(_WIDTH, _width(whole))
                own = _balanced(text, codes, len(places) + needs_two)
                yield from (codes.written(each, self._escaped) for each in own)

    def _coded(self, line: str, codes: Codes) -> str:
        parts, done = [], 0
        for tag in _TAG.finditer(line):
            parts.append(codes.text(self._text(line[done : tag.start()])))
            # A speaker's tag need not be closed.
            is_pair = tag[2] and tag[2] != "v"
            kind = ("close" if tag[1] else "open") if is_pair else "mark"
            parts.append(codes.add(kind, tag[0], (tag[2] or "").lower()))  # type: ignore[arg-type]
            done = tag.end()
        return "".join([*parts, codes.text(self._text(line[done:]))])


class WebVtt(Srt):
    """Its header, notes, styles and the settings of its cues stay as they are."""

    kind = kinds.WEBVTT

    def _is_whole(self, lines: list[str]) -> bool:
        return lines[0].startswith("WEBVTT") or super()._is_whole(lines)

    def _text(self, typed: str) -> str:
        return html.unescape(typed)

    def _escaped(self, text: str) -> str:
        return html.escape(text, quote=False)


def _is_text(lines: list[str], place: int) -> bool:
    """Whether a cue goes on in this line. The empty line before the next may be missing."""
    line, following = [*lines[place : place + 2], "", ""][:2]
    is_number = line.strip().isdigit() and _TIMES.match(following)
    return bool(line.strip()) and not (is_number or _TIMES.match(line))


def _width(text: str) -> int:
    return width_of(CODE.sub("", text))


def _balanced(text: str, codes: Codes, count: int) -> list[str]:
    """A text in so many lines of about one length, or in fewer if it has too few words."""
    lines, done, share = [""] * count, 0, max(1, _width(text)) / count
    for word in breakable(text, codes, is_shown=True):
        lines[min(count - 1, int((done + _width(word) / 2) / share))] += word
        done += _width(word)
    return [line.rstrip(" ") for line in lines if line]
