"""All the files of the site: the overview, and each lesson at both paces and with its exercises."""

from collections.abc import Callable
from html import escape
from pathlib import Path

from mstviz.coursework.document import document
from mstviz.coursework.folder import Files
from mstviz.coursework.site.addresses import EXERCISES, INDEX, every_line_address, exercise_address, lesson_address
from mstviz.coursework.site.overview import overview
from mstviz.graph import Graph
from mstviz.lessons.course import LESSONS
from mstviz.lessons.views import exercise_view, view_of
from mstviz.player.page import page


def site_files(advance: Callable[[int], None], graph: Graph | None = None, title: str = "", note: str = "") -> Files:
    """The lessons play on `graph`, or else on their own examples. `advance` hears how many are done."""
    css = Path(__file__).with_name("site.css").read_text(encoding="utf-8")
    lessons = {name: lesson_address(name) for name in LESSONS}
    files = {INDEX: document("Minimum spanning trees", css, overview(None if graph is None else title))}
    for done, name in enumerate(LESSONS, 1):
        own = view_of(name, graph, title, note)
        told = {lesson_address(name): own, every_line_address(name): own.changed(pace="every-line")}
        exercises = {exercise_address(name, seed): exercise_view(name, seed) for seed in EXERCISES}
        for address, view in (told | exercises).items():
            files[address] = page(view.built(), address in exercises, lessons, above=_bar(name, address), css=css)
        advance(done)
    return {address: html.encode() for address, html in files.items()}


def _bar(name: str, here: str) -> str:
    def link(address: str, text: str, attributes: str = "") -> str:
        current = ' aria-current="page"' if address == here else ""
        return f'<a href="{address}"{current} {attributes}>{escape(text)}</a>'

    def neighbour(offset: int, text: str, relation: str) -> str:
        if not 0 <= index + offset < len(names):
            return ""
        other = names[index + offset]
        return link(lesson_address(other), text, f'rel="{relation}" title="{escape(LESSONS[other].title)}"')

    names = list(LESSONS)
    index = names.index(name)
    exercises = "".join(link(exercise_address(name, n), str(n), f'aria-label="Exercise {n}"') for n in EXERCISES)
    return f"""<nav class="banner course-bar" aria-label="Course">
{link(INDEX, "All lessons")}<b>{index + 1}. {escape(LESSONS[name].title)}</b>
<span>{link(lesson_address(name), "Lesson")}{link(every_line_address(name), "Every line")}</span>
<span>Exercises {exercises}</span>
<span>{neighbour(-1, "← Previous lesson", "prev")}{neighbour(1, "Next lesson →", "next")}</span>
</nav>"""
