"""Chooses the source and the target among a table's columns, and reads their pairs."""

import logging
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.files.textfile import empty_file
from mt.formats.languages import (
    CHOOSE,
    UnclearSidesError,
    as_code,
    is_reversed,
    not_found,
    note_if_unnamed,
)
from mt.formats.pairs.text_pairs import text_pair
from mt.formats.tables.formulas import unguarded
from mt.formats.tables.header import Row, answers, header_index, is_not_text, language_in, role_in
from mt.trees.pair import SentencePair

#: How many rows are looked at to tell what the columns hold.
ROWS_SEARCHED = 200

_WORD_LINKS = re.compile(r"(\s*\d+[-?p]\d+)*\s*")
# Numbers, scores, dates, word links, and ids such as s12.
_NO_WORDS = re.compile(r"[\d\s.,:;/%?p+-]*|[A-Za-z_.#-]*\d[\w.-]*", re.ASCII)
_COLUMN_NUMBER = re.compile(r"[0-9]{1,4}")
_LONGEST_QUOTATION = 40
_ADD_HEADER = "name the columns source and target in the first line"

log = logging.getLogger(__name__)


class Table:
    """Rows of which the first have been looked at, to find the header."""

    def __init__(
        self, rows: Iterable[Row], file: InputFile, *, is_spreadsheet: bool = True
    ) -> None:
        """Only a table that a spreadsheet could open has a header, or guards against formulas."""
        self._file, self._rest = file, iter(rows)
        self._is_spreadsheet = is_spreadsheet
        self._first = list(islice(self._rest, ROWS_SEARCHED))
        index = header_index(self._first, file.languages) if is_spreadsheet else None
        self.header = None if index is None else self._first[index]
        if index is not None:
            del self._first[: index + 1]
        self._full = [row for row in self._first if len(row.filled) > 1]

    @property
    def has_pairs(self) -> bool:
        """Whether any of the first rows has two cells that could be a pair."""
        return bool(self._full)

    def has_languages(self) -> bool:
        """Whether the header names every language that is asked for."""
        names = self.header.filled if self.header else []
        wanted = filter(None, self._file.languages)
        return all(any(answers(language, name) for name in names) for language in wanted)

    def pairs(self, delimiter: str = "", *, keep_empty: bool = False) -> Iterator[SentencePair]:
        """The pairs. In text with a `delimiter`, a row of the wrong width is a mistake.

        With `keep_empty`, an empty row of a table without a header is an empty pair.
        """
        name = self._file.name
        start = self._skip_titles()
        source, target = self._named_sides(self.header) if self.header else self._unnamed_sides()
        if self.header and not all(self._file.languages):
            sides = (self.header.cells[column].strip() for column in (source, target))
            log.info("%s:%d: reading the columns %s and %s.", name, self.header.line, *sides)
        languages = self._language_of(source), self._language_of(target)

        def pair_in(cells: list[str], line: int) -> SentencePair:
            texts = cells[source], cells[target]
            if self._is_spreadsheet:
                texts = unguarded(texts[0]), unguarded(texts[1])
            return text_pair(*texts, name, line, languages)

        model = self.header or (self._full[0] if self._full else Row(0, []))
        width = max(len(model.cells), source + 1, target + 1)
        if not self.header and source + target == 1 and not self._by_number():
            width = 2
        has_text, empty_lines = False, []
        for row in chain(self._first[start:], self._rest):
            line, cells = row
            if not any(map(str.strip, cells)):
                if keep_empty and not self.header:
                    empty_lines.append(line)
                    cells = cells + [""] * width  # a no-break space is a word, so keep the cells
                    yield pair_in(cells, line)
                continue
            if self.header and cells == self.header.cells:  # tables joined end to end
                continue
            if len(cells) != width:
                if delimiter:
                    self._check_width(row, width, max(source, target), delimiter)
                cells = cells + [""] * width
            if cells[source].strip() or cells[target].strip():
                has_text = True
                yield pair_in(cells, line)
        if self.header and not has_text:
            cause, remedy = "there are no pairs below the header", "Export the table with its rows."
            raise TreemtError(cause, remedy, name, self.header.line)
        if not (has_text or empty_lines):
            raise empty_file(name)
        if empty_lines:
            log.warning(
                "%s:%d: an empty line is read as an empty pair, so that links stay in step; "
                "delete it if it stands for none. Such lines: %d",
                name,
                empty_lines[0],
                len(empty_lines),
            )

    def _language_of(self, column: int) -> str | None:
        name = "".join(self.header.cells[column : column + 1]).strip() if self.header else ""
        return language_in(name) or as_code(name)

    def _skip_titles(self) -> int:
        """How many rows to pass over for the titles of a table without a header. Warns of them."""
        if self.header or not self._full:
            return 0
        start = self._first.index(self._full[0])
        titles = [row for row in self._first[:start] if row.filled]
        if not titles:
            return 0
        log.warning(
            "%s:%d: %s is skipped as a title, since it has no other side; "
            "the pairs start at line %d",
            self._file.name,
            titles[0].line,
            _quoted(titles[0].filled[0]),
            self._full[0].line,
        )
        return start

    def _check_width(self, row: Row, width: int, last_needed: int, delimiter: str) -> None:
        count = len(row.cells)
        if count > last_needed and all(map(_WORD_LINKS.fullmatch, row.cells[width:])):
            return
        remedy = f"Put {delimiter!r} between the columns, and quote each cell that has one inside."
        if delimiter == "\t":
            remedy = "Put one tab between the source and the target, and none inside them."
        cause = f"the line has {count} {'columns' if count > 1 else 'column'} instead of {width}"
        raise TreemtError(cause, remedy, self._file.name, row.line)

    def _cells(self, column: int) -> list[str]:
        return [row.cells[column].strip() for row in self._full if column < len(row.cells)]

    def _has_words(self, column: int) -> bool:
        return not all(map(_NO_WORDS.fullmatch, self._cells(column)))

    def _by_number(self) -> tuple[int, int] | None:
        """The columns, if both are asked for by their numbers."""
        source, target = map(_column_named, self._file.languages)
        if source is None or target is None:
            return None
        width = max((len(row.cells) for row in self._first), default=0)
        if source == target or not all(0 <= column < width for column in (source, target)):
            raise not_found(self._file.languages, [f"columns 1 to {width}"], self._file.name)
        return source, target

    def _unnamed_sides(self) -> tuple[int, int]:
        """The columns that are asked for by number, or else those with words, in their order."""
        if chosen := self._by_number():
            return chosen
        if not self._full:
            return 0, 1
        if self._is_spreadsheet:
            self._warn_if_header(self._full[0])
        left, right = self._sides_by_content(self._full[0])
        source, target = map(_column_named, self._file.languages)
        if source is None and target is None:
            self._say_assumed(left, right)
        elif source == right or target == left:
            return right, left
        elif source != left and target != right:
            present = [f"its sides in columns {left + 1} and {right + 1}"]
            raise not_found(self._file.languages, present, self._file.name)
        return left, right

    def _say_assumed(self, source: int, target: int) -> None:
        """Nothing in the file shows that its columns are swapped, so the user has to see a pair."""
        wide = [row for row in self._full if len(row.cells) > target]
        pairs = (row for row in wide if row.cells[source].strip() and row.cells[target].strip())
        line, cells = next(pairs, wide[0])
        remedy = f"give --source-language {target + 1} --target-language {source + 1}"
        log.info(
            "%s:%d: with no header, column %d is the source (%s) and column %d the target (%s). "
            "To swap them, %s.",
            self._file.name,
            line,
            source + 1,
            _quoted(cells[source]),
            target + 1,
            _quoted(cells[target]),
            remedy if self._file.sides_can_be_chosen else _ADD_HEADER,
        )

    def _sides_by_content(self, first: Row) -> tuple[int, int]:
        if len(first.cells) == 2:
            return 0, 1
        columns = [column for column in range(len(first.cells)) if self._has_words(column)]
        if len(columns) == 2:
            return columns[0], columns[1]
        if all(map(_WORD_LINKS.fullmatch, first.cells[2:])):
            return 0, 1
        raise UnclearSidesError(
            f"the line has {len(first.cells)} columns, and no header says which two are the sides",
            "Choose them by name or number, as in --source-language 1 --target-language 2.",
            self._file.name,
            first.line,
        )

    def _warn_if_header(self, row: Row) -> None:
        names = row.filled
        known = [name for name in names if role_in(name) or (len(name) > 3 and language_in(name))]
        if len(known) == 1 and all(len(name.split()) <= 2 for name in names):
            remedy = "give its names as --source-language and --target-language"
            log.warning(
                "%s:%d: read as a pair; if it is a header, %s",
                self._file.name,
                row.line,
                remedy if self._file.sides_can_be_chosen else _ADD_HEADER,
            )

    def _named_sides(self, header: Row) -> tuple[int, int]:
        if chosen := self._by_number():
            return chosen
        names, wanted = [cell.strip() for cell in header.cells], self._file.languages
        candidates = self._text_columns(names)
        if len(candidates) == 1 and not all(name in names for name in wanted):
            missing = "target" if role_in(names[candidates[0]]) == "source" else "source"
            cause = f"there is no {missing} column: of {', '.join(header.filled)}, one holds text"
            remedy = "Add it, or name the columns source and target."
            raise TreemtError(cause, remedy, self._file.name, header.line)
        source, target = (self._answering(language, names, header.line) for language in wanted)
        if source is None and target is not None and len(candidates) > 2:
            first = names[candidates[0]]
            if role_in(first) == "source" and not language_in(first):
                source = candidates[0]
        if (wanted[0] and source is None) or (wanted[1] and target is None):
            return self._sides_by_role(candidates, header)
        left = [column for column in candidates if column not in (source, target)]
        if source is None and left:
            is_forced = len(left) == (2 if target is None else 1)
            if is_forced or role_in(names[left[0]]) == "source":
                source = left.pop(0)
        if target is None and len(left) == 1:
            target = left[0]
        if source is None or target is None or source == target:
            cause = f"it is not clear which of {', '.join(header.filled)} are the two sides"
            raise UnclearSidesError(cause, CHOOSE, self._file.name, header.line)
        return source, target

    def _sides_by_role(self, candidates: list[int], header: Row) -> tuple[int, int]:
        """Columns called just "source" or "target" can be in any language that is asked for."""
        wanted, names = self._file.languages, [header.cells[column] for column in candidates]
        if len(candidates) == 2 and any(map(role_in, names)):
            first, second = candidates
            named = language_in(names[0]), language_in(names[1])
            if (reverse := is_reversed(named, wanted)) is not None:
                note_if_unnamed(named, wanted, self._file.name)
                return (second, first) if reverse else (first, second)
        raise not_found(wanted, header.filled, self._file.name)

    def _text_columns(self, names: Sequence[str]) -> list[int]:
        """The columns that could be a side, with one that is called the source first."""
        columns = [column for column, name in enumerate(names) if name]
        if len(columns) > 2:
            columns = [column for column in columns if self._may_be_side(column, names[column])]
        elif any(role_in(names[column]) for column in columns):
            columns = [column for column in columns if not is_not_text(names[column])]
        else:  # "id" beside "en" is Indonesian, if it has words
            columns = [
                column
                for column in columns
                if not is_not_text(names[column])
                or (language_in(names[column]) and self._has_words(column))
            ]
        for tells in (role_in, lambda name: role_in(name) or language_in(name)):
            known = [column for column in columns if tells(names[column])]
            if len(known) > 1:
                columns = known
                break
        order = {"source": 0, None: 1, "target": 2}
        return sorted(columns, key=lambda column: order[role_in(names[column])])

    def _may_be_side(self, column: int, name: str) -> bool:
        if is_not_text(name):
            # "id" and "no" are also Indonesian and Norwegian.
            return bool(language_in(name)) and any(" " in cell for cell in self._cells(column))
        return bool(role_in(name) or language_in(name)) or self._has_words(column)

    def _answering(self, wanted: str | None, names: Sequence[str], line: int) -> int | None:
        scores = [answers(wanted, name) for name in names]
        best = [column for column, score in enumerate(scores) if score and score == max(scores)]
        if len(best) > 1:
            choices = " or ".join(f"{names[column]} (column {column + 1})" for column in best)
            remedy = "Choose by the full name, or give both columns by number."
            raise TreemtError(f"{wanted!r} could be {choices}", remedy, self._file.name, line)
        return best[0] if best else None


def _column_named(wanted: str | None) -> int | None:
    """The 0-based column that a request such as "2" stands for, if it is a number."""
    return int(wanted) - 1 if wanted and _COLUMN_NUMBER.fullmatch(wanted) else None


def _quoted(cell: str) -> str:
    text = " ".join(cell.split())
    return repr(text if len(text) <= _LONGEST_QUOTATION else text[:_LONGEST_QUOTATION] + "...")
