"""All the files of one set of homework."""

import csv
import io
from collections.abc import Callable, Iterable

from mstviz.coursework.folder import Files
from mstviz.coursework.homework.moodle import moodle_question, moodle_quiz
from mstviz.coursework.homework.printing import sheets_page, solution_page
from mstviz.coursework.homework.recipes import RECIPES
from mstviz.coursework.homework.sheets import GENERATOR, Sheet, sheets
from mstviz.formats.writing.saving import dump
from mstviz.wording import counted

MOST_SHEETS = 999


def homework_files(lesson: str, count: int, seed: int, advance: Callable[[int], None]) -> Files:
    """`advance` hears how many sheets are done."""
    files, made, questions = {}, [], []
    for sheet in sheets(lesson, count, seed):
        files[f"sheets/{sheet.name}.html"] = sheets_page([sheet]).encode()
        files[f"solutions/{sheet.name}.html"] = solution_page(sheet).encode()
        files[f"graphs/{sheet.name}.json"] = dump(sheet.graph, "json")
        questions.append(moodle_question(sheet))
        made.append(sheet)
        advance(sheet.number)
    return files | {
        "all-sheets.html": sheets_page(made).encode(),
        "key.csv": key_csv(made),
        "moodle.xml": moodle_quiz(lesson, seed, questions),
        "about-this-homework.txt": _about(lesson, count, seed).encode(),
    }


def key_csv(made: Iterable[Sheet]) -> bytes:
    """Every cell is ASCII, and a whole number or text that begins with a letter: no formula, and no date."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["sheet", "part", "question", "answer"])
    for sheet in made:
        for number, part in enumerate(sheet.problem.parts, 1):
            writer.writerows((sheet.name, number, question, answer) for question, answer in part.answers())
    return text.getvalue().encode("ascii")


def _about(lesson: str, count: int, seed: int) -> str:
    return f"""{RECIPES[lesson].title}: {counted(count, "sheet")}, from generator version {GENERATOR}.

This command makes the same sheets and key again, so keep the seed from students:

    mstviz homework --lesson {lesson} --count {count} --seed {seed} -o DIR

For students
    sheets/          one page for each student
    all-sheets.html  the same, to print in one go
    graphs/          the graphs, which mstviz opens

For markers
    key.csv          every answer
    solutions/       the filled tables, and the lesson played on each graph
    moodle.xml       a category of questions for Moodle's question bank
"""
