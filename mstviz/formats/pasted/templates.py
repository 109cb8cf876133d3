"""Lines that repeat one pattern with other values in it, as a program prints them: `Edge 0-1 weight 2`, `A --2-- B`.

What is the same in every line is wording. What varies is the cells.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from mstviz.errors import InputError
from mstviz.formats.context import Job, listed, quoted
from mstviz.formats.parsing.numbers import counts_up, is_number
from mstviz.formats.parsing.text import Text, trim
from mstviz.formats.tables.delimited import is_comment, sample_lines, split_blanks
from mstviz.formats.tables.handwritten import unquoted
from mstviz.formats.tables.matrix_shape import find_shape
from mstviz.formats.tables.table import CellTable, Row

_MINUS = r"(?<![\w)\]<>-])[-−](?![\d.]++[->])"
"""A dash that is no part of a line, as those of `A -4- B` are."""
_NUMBER = rf"(?:{_MINUS})?(?:\d++(?:\.\d++)?|(?<![\w.)\]])\.\d++)(?:[eE][-+]?\d++)?(?!\w)"
_QUOTED = r""""[^"]{1,100}"|'[^']{1,100}'"""
_WORDS = re.compile(rf"({_QUOTED}|{_NUMBER}|\w++)")
_PHRASES = re.compile(rf"({_QUOTED}|{_NUMBER}|\w++(?: [^\W\d]\w*+)*+)")
_PLAIN_GAP = re.compile(r"[,;|/.+$€£%]*")
_ON_A_LINE = re.compile(r"(?!- -$)<?[-=─]++[(\[]? [)\]]?[-=─]++>?")
"""The punctuation before and after a weight that stands on a drawn line, as in `0 --7-- 1` and `0 -(7)-> 1`."""
_LONGEST = 12
"""Of a pattern, in words."""
_TITLES = 3
_FRAME = str.maketrans("[]()|│,", " " * 7)

Gaps = tuple[str, ...]


@dataclass(frozen=True)
class _Template:
    word: re.Pattern[str]
    gaps: Gaps
    """The punctuation between each word of the pattern and the next."""

    def records(self, line: str) -> list[list[str]] | None:
        """The words of each time that the pattern stands in a line. None if the line is anything else."""
        words, gaps = _cut(line, self.word)
        size = len(self.gaps) + 1
        if not words or len(words) % size or any(gap in self.gaps for gap in gaps[size - 1 :: size]):
            return None
        starts = range(0, len(words), size)
        alike = all(gaps[at : at + size - 1] == self.gaps for at in starts)
        return [words[at : at + size] for at in starts] if alike else None

    def is_title(self, line: str) -> bool:
        """Whether a line is something else altogether, and not the pattern with a part too few or too many."""
        gaps = _cut(line, self.word)[1]
        return not gaps or any(mine != other for mine, other in zip(self.gaps, gaps, strict=False))


def _cut(line: str, word: re.Pattern[str]) -> tuple[list[str], Gaps]:
    pieces = word.split(line)
    return pieces[1::2], tuple("".join(gap.split()) for gap in pieces[2:-1:2])


def split_alike(text: Text, job: Job) -> CellTable | None:
    lines = sample_lines(text)
    for word in (_WORDS, _PHRASES) if lines else ():
        gaps = _cut(lines[len(lines) // 2], word)[1]
        for size in range(min(len(gaps), _LONGEST), 0, -1):
            if table := _table(text, lines, _Template(word, gaps[:size]), job):
                return table
    return None


def _table(text: Text, lines: list[str], template: _Template, job: Job) -> CellTable | None:
    found = [template.records(line) for line in lines]
    top = next((at for at, each in enumerate(found[: _TITLES + 1]) if each), None)
    if top is None or not all(map(template.is_title, lines[:top])) or 5 * found[top:].count(None) > len(found) - top:
        return None
    records = [record for each in found if each for record in each]
    wanted = _varying(records) if len(records) > 2 else []
    wording = {c: word for c, word in enumerate(records[0]) if c not in wanted}
    if not wanted or (all(map(_PLAIN_GAP.fullmatch, template.gaps)) and min(wording, default=_LONGEST) > wanted[-1]):
        return None  # A plain table, whose own reader knows best what is wrong with it.
    if len(wanted) == 3 and _ON_A_LINE.fullmatch(" ".join(template.gaps[wanted[0] : wanted[2]])):
        wanted.append(wanted.pop(1))
    fixed = {c: word for c, word in wording.items() if records[1][c] == word}

    def rows() -> Iterator[Row]:
        filled = ((number, line) for number, line in text.lines() if trim(line) and not is_comment(line))
        for number, line in islice(filled, top, None):
            each = template.records(line)
            if each is None or any(record[c] != word for record in each for c, word in fixed.items()):
                if re.search(r"\w", line):
                    raise InputError(f"{quoted(trim(line))} is not like the other lines", number)
            else:
                yield from ((number, [unquoted(record[c]) for c in wanted]) for record in each)

    cells = listed([unquoted(records[0][c]) for c in wanted])
    job.note(f"Of {quoted(trim(lines[top]))}, the first cells are {cells}. The other lines were read likewise.")
    if top:
        job.note(f"Skipped what stands above them, starting with {quoted(trim(lines[0]))}.")
    return CellTable(rows)


def _varying(records: list[list[str]]) -> list[int]:
    """The two or three places that hold values. None at all if there are more or fewer."""
    columns = list(zip(*records, strict=True))
    wanted = [c for c, words in enumerate(columns) if len(set(words)) > 1 or is_number(words[0])]
    if len(wanted) == 4 and counts_up([re.sub(r"^\D+", "", word) for word in columns[wanted[0]]]):
        del wanted[0]  # The number of the edge.
    if len(wanted) == 2 and wanted[0] and not is_number(columns[wanted[0]][0]) and is_number(columns[wanted[1]][0]):
        wanted.insert(0, wanted[0] - 1)  # The hub of a star is the same in every line, too.
    return wanted if 2 <= len(wanted) <= 3 else []


def split_framed(text: Text, job: Job) -> CellTable | None:
    """A matrix with brackets or bars about its rows and labels, as R prints one and as people draw one."""

    def rows() -> Iterator[Row]:
        for number, line in text.lines():
            if re.search(r"\w", line) and not is_comment(line):
                yield number, split_blanks(re.sub(r"(?<=\d),(?=\d)", ".", line).translate(_FRAME))

    table = CellTable(rows, holds="matrix")
    framed = any(mark in text.head() for mark in "[(|│")
    shape = find_shape(table, job) if framed and len(table.head) > 2 else None
    return table if shape and len({len(cells) for _, cells in table.head[shape.skip :]}) == 1 else None
