"""What a sheet asks: parts, each a table of blanks with one right answer apiece.

Headings and answers are ASCII, since they go into key.csv, whose encoding a spreadsheet has to guess.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from mstviz.algorithms.edges import Edge
from mstviz.lessons.lesson import Settings

LETTERS = "abcdefghijpqrstu"
"""The vertices' names. k, m and n mean other things in the lessons, and l and o look like digits."""


class Blank(NamedTuple):
    kind: Literal["edge", "walk", "set", "number", "word", "choice"]
    answer: str
    options: tuple[str, ...] = ()


def name_of(edge: Edge) -> str:
    return "-".join(sorted((LETTERS[edge.u], LETTERS[edge.v])))


def an_edge(edge: Edge) -> Blank:
    return Blank("edge", name_of(edge))


def a_walk(vertices: Iterable[int]) -> Blank:
    return Blank("walk", " ".join(LETTERS[vertex] for vertex in vertices) or "none")


def a_set(vertices: Iterable[int]) -> Blank:
    return a_walk(sorted(set(vertices)))._replace(kind="set")


def a_vertex(vertex: int | None) -> Blank:
    return a_word("none" if vertex is None else LETTERS[vertex])


def a_number(number: float) -> Blank:
    return Blank("number", str(int(number)))


def a_word(word: object) -> Blank:
    """Also a number, in a column whose other blanks may hold words: a field for numbers would give that away."""
    return Blank("word", str(word))


def either(first: str, second: str, is_first: bool) -> Blank:
    return Blank("choice", first if is_first else second, (first, second))


@dataclass(frozen=True)
class Part:
    """A table whose rows each begin with a label. With no `columns`, a row is a question and its blank."""

    title: str
    instruction: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str | Blank]]

    @property
    def blanks(self) -> list[Blank]:
        return [cell for row in self.rows for cell in row if isinstance(cell, Blank)]

    def answers(self) -> Iterator[tuple[str, str]]:
        """Each blank's question, as key.csv words it, and its answer."""
        for label, *cells in self.rows:
            for index, cell in enumerate(cells, 1):
                if isinstance(cell, Blank):
                    question = f"{self.columns[0]} {label}: {self.columns[index]}" if self.columns else label
                    yield str(question), cell.answer


def questions(title: str, *rows: tuple[str, Blank]) -> Part:
    return Part(title, "", (), rows)


def numbered(rows: Iterable[Sequence[str | Blank]]) -> list[Sequence[str | Blank]]:
    return [(str(number), *row) for number, row in enumerate(rows, 1)]


def total_weight(tree: Iterable[Edge]) -> tuple[str, Blank]:
    return "What is the total weight of the minimum spanning tree?", a_number(sum(edge.weight for edge in tree))


@dataclass(frozen=True)
class Problem:
    conventions: Sequence[str]
    """What fixes the answer."""
    parts: Sequence[Part]
    settings: Settings
    """Those with which the lesson makes the same run. The edges of `forest` are drawn thick."""
