"""Text that announces no format: it is code, or it is cut into rows and cells for the readings to compete on."""

import re
from collections.abc import Callable
from contextlib import nullcontext, suppress
from functools import partial

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.vocabulary import named_ends
from mstviz.formats.pasted.code import read_code, read_unusual_code
from mstviz.formats.pasted.markup import split_latex, split_markdown
from mstviz.formats.pasted.neighbour_lists import split_long_lists, split_short_lists
from mstviz.formats.pasted.phylip import split_phylip
from mstviz.formats.pasted.templates import split_alike, split_framed
from mstviz.formats.readings import FORMS, read_table
from mstviz.formats.specialists import refuse_specialists
from mstviz.formats.tables.delimited import split_text
from mstviz.formats.tables.handwritten import split_typed
from mstviz.formats.tables.table import CellTable

Cut = Callable[[Text, Job], CellTable | None]
Reader = Callable[[Text, Job], Draft | None]


def _read_cut(cut: Cut, text: Text, job: Job) -> Draft | None:
    table = cut(text, job)
    return read_table(table, job) if table else None


def _by(*cuts: Cut) -> list[Reader]:
    return [partial(_read_cut, cut) for cut in cuts]


_USUAL = [read_code, *_by(split_latex, split_long_lists, split_markdown, split_phylip, split_typed, split_short_lists)]
"""The first that knows the text's spelling reads it. If none does, a plain separator parts the cells."""

_UNUSUAL = [read_unusual_code, *_by(split_framed, split_alike)]
"""These would take many a plain table as well, so they are asked only about text that is nothing usual."""

_GLANCE = 200
_ASSIGNMENT = re.compile(r"^=$|(?:=|<-) .*[(\[{]")
_OPERATOR = re.compile(r"(?:^|\s)(?:=+|<?-+>|<-+|--+)(?:\s|$)|\w--(?: |$)| --\w| -[(\[]\d")


def read_text(text: Text, job: Job) -> Draft:
    if job.asked.format is None and job.asked.ends is None:
        refuse_specialists(text.head(), job.filename)
        if re.match(r"\s*<\?xml", text.head()):
            raise InputError("this XML file is neither GraphML nor GEXF")
    if job.asked.separator is not None:
        return read_table(split_text(text, job), job)
    usual, spelling_known = job.fork(), True
    try:
        draft = _first_of(_USUAL, text, usual)
        spelling_known = False
        draft = draft or read_table(split_text(text, usual), usual)
        _check_names(draft, text, usual)
    except InputError:
        # If a reader knew the spelling and refused the text, its error is the one to show.
        with suppress(InputError) if spelling_known else nullcontext():
            if unusual := _first_of(_UNUSUAL, text, job):
                return unusual
        raise
    job.adopt(usual)
    return draft


def _first_of(readers: list[Reader], text: Text, job: Job) -> Draft | None:
    return next(filter(None, (read(text, job) for read in readers)), None)


def _check_names(draft: Draft, text: Text, job: Job) -> None:
    """Names such as `B (weight` and `0 -> 1` show that the lines were cut in the wrong places."""
    if draft.saved or named_ends(job.used.ends or ()):
        return
    names = [draft.names[at] for at in range(min(len(draft.names), _GLANCE))]
    torn = [name for name in names if _is_torn(name) and not re.search(f"[\"']{re.escape(name)}[\"']", text.head())]
    if torn and (5 * len(torn) >= len(names) or any(_ASSIGNMENT.search(name[:200]) for name in torn)):
        line = text.data.count(b"\n", 0, max(text.data.find(torn[0].encode()), 0)) + 1
        cause = f"{quoted(torn[0])} seems to be a piece of code or of a formula, and not a vertex"
        raise InputError(f"{cause}. {FORMS}; or set the separator option", line)


def _is_torn(name: str) -> bool:
    name = name[:200]
    unmatched = any(name.count(opener) != name.count(closer) for opener, closer in ("()", "[]", "{}"))
    return unmatched or bool(_OPERATOR.search(name))
