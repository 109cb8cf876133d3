"""Sheets as Moodle XML: one category, with an "Embedded answers (Cloze)" question for each sheet.

Answers hold only letters, digits, spaces, commas and dashes, so none needs Cloze's escapes. No wildcard is used, since
"a*b" would also accept the hedge "a-c or d-b".
"""

import base64
from collections.abc import Iterable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from mstviz.coursework.homework.markup import conventions, edge_list, table, typeset
from mstviz.coursework.homework.parts import Blank
from mstviz.coursework.homework.picture import png
from mstviz.coursework.homework.sheets import GENERATOR, Sheet

_IN_AN_EDGE = ("-", "–", "—", "", " ", " - ", " – ", ",", ", ")
_IN_A_LIST = (" ", "", ",", ", ", "-", "–")


def moodle_quiz(lesson: str, seed: int, questions: Iterable[Element]) -> bytes:
    quiz = Element("quiz")
    category = SubElement(quiz, "question", type="category")
    _text(category, "category", f"$course$/top/mstviz {lesson}, seed {seed}")
    _text(category, "info", f"Variants of one problem, from mstviz's generator version {GENERATOR}.", format="html")
    quiz.extend(questions)
    indent(quiz)
    return tostring(quiz, "UTF-8", xml_declaration=True)


def moodle_question(sheet: Sheet) -> Element:
    picture, width = png(sheet)
    title, file_name = sheet.title, f"graph-{sheet.name}.png"
    html = [
        f"<h3>{typeset(title)}</h3>",
        f'<p><img src="@@PLUGINFILE@@/{file_name}" alt="The graph, whose edges are listed below" width="{width}" '
        'style="max-width: 100%"></p>',
        edge_list(sheet),
        conventions(sheet),
    ]
    for number, part in enumerate(sheet.problem.parts, 1):
        html.append(f"<h4>{number}. {typeset(part.title)}</h4><p>{typeset(part.instruction)}</p>")
        html.append(table(part, _cloze, False, 'class="table table-sm" style="width: auto"'))
    question = Element("question", type="cloze")
    _text(question, "name", f"{title}, sheet {sheet.name}")
    body = _text(question, "questiontext", "\n".join(html), format="html")
    SubElement(body, "file", name=file_name, path="/", encoding="base64").text = base64.b64encode(picture).decode()
    _text(question, "generalfeedback", "", format="html")
    return question


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _cloze(blank: Blank) -> str:
    """One mark. SHORTANSWER ignores case, and the spaces around an answer."""
    if blank.kind == "number":
        return f"{{1:NUMERICAL:={blank.answer}:0}}"
    if blank.kind == "choice":
        return f"{{1:MULTICHOICE:{'~'.join('=' * (option == blank.answer) + option for option in blank.options)}}}"
    if blank.kind == "edge":
        ends = blank.answer.split("-")
        spellings = [between.join(pair) for between in _IN_AN_EDGE for pair in (ends, ends[::-1])]
    else:
        spellings = [between.join(blank.answer.split()) for between in _IN_A_LIST]
    # Moodle makes a field as wide as its longest answer. A long wrong one keeps the width from giving a hint.
    padding = "?" * (8 if blank.kind in ("edge", "word") else 16)
    return f"{{1:SHORTANSWER:={'~='.join(dict.fromkeys(spellings))}~%0%{padding}}}"
