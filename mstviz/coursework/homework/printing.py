"""A sheet as a page to print, and its solution as a page that also plays the lesson."""

from collections.abc import Sequence
from functools import cache
from html import escape
from pathlib import Path

from mstviz.algorithms.kruskal import forest_and_rest
from mstviz.coursework.document import document
from mstviz.coursework.homework.markup import Filler, conventions, edge_list, table, typeset
from mstviz.coursework.homework.parts import Part
from mstviz.coursework.homework.picture import svg
from mstviz.coursework.homework.sheets import GENERATOR, Sheet
from mstviz.lessons.course import build
from mstviz.player.page import page

_BLANKS_ON_A_PAGE = 35


@cache
def _css() -> str:
    return Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")


def sheets_page(sheets: Sequence[Sheet]) -> str:
    which = f"sheet {sheets[0].name}" if len(sheets) == 1 else f"sheets {sheets[0].name} to {sheets[-1].name}"
    body = "".join(map(_blank_pages, sheets))
    return document(f"{sheets[0].title}: {which}", _css(), f"<main>\n{body}</main>")


def solution_page(sheet: Sheet) -> str:
    """The picture shows the minimum spanning tree, unless the problem has thick edges of its own."""
    link = '<p class="play"><a href="#player">Play the lesson on this graph ↓</a></p>'
    tree = [edge.id for edge in forest_and_rest(len(sheet.points), sheet.edges)[0]]
    caption = "" if sheet.thick else "<figcaption>Thick edges: the minimum spanning tree</figcaption>"
    problem = (
        f'<div class="beside"><figure>{svg(sheet, sheet.thick or tree)}{caption}</figure>{conventions(sheet)}</div>'
    )
    tables = _parts(sheet, lambda blank: f"<b>{typeset(blank.answer)}</b>")
    filled = _page(sheet, "Solution", link, problem, *tables)
    lesson = build(sheet.lesson, sheet.graph, sheet.problem.settings, f"Sheet {sheet.name}")
    return page(lesson, above=f'<section aria-label="Answers">{filled}</section>', css=_css())


def _blank_pages(sheet: Sheet) -> str:
    """All sheets of a lesson take equally many pages, so that they can be printed in one go on both sides."""
    student = '<p class="student"><span>Name</span><span>Student number</span></p>'
    room = '<p class="room">Rough work</p>'
    first, *later = _parts(sheet, lambda blank: "")
    picture = svg(sheet, sheet.thick)
    opening = [student, conventions(sheet), picture, edge_list(sheet), first]
    if sum(len(part.blanks) for part in sheet.problem.parts) <= _BLANKS_ON_A_PAGE:
        return _page(sheet, "Sheet", *opening, *later, room)
    return _page(sheet, "Sheet", *opening, room, foot="Continued on page 2") + _page(
        sheet, "Sheet", picture, *later, room, foot="Page 2"
    )


def _page(sheet: Sheet, kind: str, *content: str, foot: str = "") -> str:
    return f"""<article class="homework">
<header><h1>{escape(sheet.title)}</h1><p>{kind} <b>{sheet.name}</b></p></header>
{"".join(content)}
<footer><span>mstviz homework, generator version {GENERATOR}</span><b>{foot}</b></footer>
</article>
"""


def _parts(sheet: Sheet, fill: Filler) -> list[str]:
    return [
        f"<section><h2>{number}. {typeset(part.title)}</h2> <p>{typeset(part.instruction)}</p>\n"
        + table(part, fill, True, f'class="{_style(part)}"')
        + "</section>"
        for number, part in enumerate(sheet.problem.parts, 1)
    ]


def _style(part: Part) -> str:
    if part.columns:
        return "grid"
    return "questions long" if any(blank.kind == "walk" for blank in part.blanks) else "questions"
