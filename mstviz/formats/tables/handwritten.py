"""Edges typed by hand or printed by a program: `A-B 4`, `A B: 4`, `(A, B, 4)`, `A B {'weight': 4}`."""

import re
from collections.abc import Iterator

from mstviz.formats.context import Job, quoted
from mstviz.formats.limits import MAX_ATTRIBUTES
from mstviz.formats.parsing.numbers import is_amount, is_number
from mstviz.formats.parsing.text import Text, trim
from mstviz.formats.parsing.vocabulary import suggests_weight
from mstviz.formats.tables.delimited import is_comment, sample_lines, split_blanks, split_text
from mstviz.formats.tables.matrix_shape import find_shape, is_mark
from mstviz.formats.tables.table import CellTable, Row

_LONGEST = 200
"""No typed edge is longer, and the patterns below need the bound to stay quick."""

_NAME = r"""("[^"]+"|'[^']+'|[^,;:=|\t]+?)"""
_WORD = r"""("[^"]+"|[^-–—\s,;:=|]+)"""
_SOLID = r"""("[^"]+"|[^\s,;:=|]+)"""
_WEIGHT = r"(?:\s*[:=,;]\s*|\s+)[(\[]?([-+−$€£]?[\d.][^\s)\]]*(?: [^\W\d]+)?)[)\]]?"
_ANY_WEIGHT = r"(?:\s*[:=,;]\s*|\s+)(\S+)"
_ARROW = r"(?:\s*(?:<?--?>|--|→|↔)\s*|\s+(?:[-–—]|to)\s+)"
_WEIGHS = r"(?:(?:with|has) )?(?:costs?|weighs|weight|length|distance|is)"
_HYPHENATED = re.compile(rf"{_WORD}[-–—]{_WORD}(?:{_WEIGHT})?")
_NAMED_POINT = re.compile(rf"{_NAME}\s*[:=]?\s*\(\s*([-+−]?[\d.]+)\s*[,;]\s*([-+−]?[\d.]+)\s*\)")
_FORMS = (
    re.compile(rf"(?:[wdc]|weight|cost|dist)\(\s*{_NAME}\s*,\s*{_NAME}\s*\)\s*[:=]\s*(\S+)"),
    re.compile(rf"[(\[{{]\s*{_NAME}\s*,\s*{_NAME}\s*,\s*([^,]*?)\s*[)\]}}]"),
    re.compile(rf"[(\[{{]\s*{_NAME}\s*,\s*{_NAME}\s*[)\]}}](?:{_ANY_WEIGHT})?"),
    _NAMED_POINT,
    re.compile(rf"(?:(?i:(?:edge )?from) )?{_NAME}{_ARROW}{_NAME}(?:,? {_WEIGHS})?{_WEIGHT}"),
    re.compile(rf"{_NAME}{_ARROW}{_NAME}(?:\s*[:=]\s*(\S*))?"),
    _HYPHENATED,
    re.compile(rf"{_SOLID}\s+{_SOLID}\s*[:=]\s*([-+−]?[\d.,]+(?:[eE][-+]?\d+)?)"),
    re.compile(rf"{_NAME}\s*,\s*{_NAME}\s*[:=]\s+([-+−]?[\d.]+)"),
)
_BETWEEN_BRACKETS = re.compile(r"(?<=[)\]}])\s?[,;]?\s?(?=[(\[{])")
_AFTER_WEIGHT = re.compile(r"(?<=\d)(?:, |; ?)\s*")
_BULLET = re.compile(r"^(?:\d+[.)]|[-*•]) +")
_HEADING = re.compile(r"^edges ?:\s*", re.IGNORECASE)
_LIST_OPENING = re.compile(r"(?:\w+ ?= ?)?[\[{]\s*(?=[(\[{]|$)")
_NAMES = re.compile(r"(?:vertices|nodes) ?:", re.IGNORECASE)
_DICTIONARY = re.compile(r"(\S+)\s+(\S+)\s+\{(.*)\}\s*")
_ENTRY = re.compile(r"""['"]([^'"]{1,100})['"]: (?:np\.\w+\()?('[^']*'|[^,)]*)""")


def split_typed(text: Text, job: Job) -> CellTable | None:
    """The rows of a file in one of these forms, or None if it is an ordinary table."""
    sample = sample_lines(text)
    if sample and all(_DICTIONARY.fullmatch(line) for line in sample):
        return _attribute_table(text)
    edges = [_edges(line) for line in sample]
    typed = [line for line, found in zip(sample, edges, strict=True) if found]
    others = [line for line, found in zip(sample, edges, strict=True) if found is None and not _NAMES.match(line)]
    if not typed or (len(typed) < len(others) and not all(_is_plain_edge(line) for line in others)):
        return None
    # The row `B 4 - 5` of a matrix would pass for a typed edge.
    bracketed = typed[-1].lstrip().startswith(("[", "(", "{"))
    if not bracketed and job.asked.format != "edges" and find_shape(split_text(text, job.fork()), job):
        return None
    if all(
        len(words := line.split()) > 4 and all(is_number(word) or is_mark(word) for word in words) for line in typed
    ):
        return None
    if len(typed) == 1 and others and edges[0] and len(edges[0][0]) == 2:
        return None  # A title with a dash in it.
    if hyphenated := _HYPHENATED.fullmatch(_AFTER_WEIGHT.split(_BULLET.sub("", typed[0].strip()))[0][:_LONGEST]):
        job.note(
            f"{quoted(hyphenated[0])} was read as an edge from {quoted(hyphenated[1])} to {quoted(hyphenated[2])}. "
            "If the hyphen is part of a name, set the separator option."
        )
    return CellTable(
        lambda: _rows(text), holds=None if bracketed or _NAMED_POINT.fullmatch(typed[-1].strip()) else "edges"
    )


def _is_plain_edge(line: str) -> bool:
    cells = split_blanks(line)
    return len(cells) == 3 and is_amount(cells[2]) and "," not in cells[0]


def _rows(text: Text) -> Iterator[Row]:
    for number, line in text.lines():
        if trim(line) and not is_comment(line):
            edges = _edges(line)
            if edges is None:
                cells = split_blanks(line)
                edges = [cells if _is_plain_edge(line) or "," not in line else list(map(trim, line.split(",")))]
            yield from ((number, cells) for cells in edges if any(cells))


def _edges(line: str) -> list[list[str]] | None:
    """The edges on a line: none if it only opens or closes a list, and None if it is in no typed form."""
    line = _HEADING.sub("", _BULLET.sub("", trim(line.partition(" # ")[0]).rstrip(",;")))
    if opening := _LIST_OPENING.match(line):
        line = line[opening.end() :]
    if line[-1:] in "]}" and line.count(line[-1:]) > line.count({"]": "[", "}": "{"}.get(line[-1:], "")):
        line = line[:-1].rstrip(", ")
    if not line:
        return []
    for between in (_BETWEEN_BRACKETS, _AFTER_WEIGHT):
        pieces = between.split(line)
        if len(pieces) > 1 and _edge(pieces[0]) and all(edges := [_edge(piece) or [] for piece in pieces]):
            return edges
    edge = _edge(line)
    return [edge] if edge else None


def _edge(piece: str) -> list[str] | None:
    if piece[:1] + piece[-1:] in ("[]", "()", "{}") and piece.count(",") > 2 and not re.search(r"[(\[{]", piece[1:]):
        return [unquoted(cell) for cell in piece[1:-1].split(",")]  # A row of a matrix, or an edge with more to it.
    if len(piece) <= _LONGEST:
        for form in _FORMS:
            if found := form.fullmatch(piece):
                return [unquoted(cell) for cell in found.groups() if cell]
    return None


def unquoted(cell: str) -> str:
    cell = trim(cell)
    return trim(cell[1:-1]) if len(cell) > 1 and cell[0] == cell[-1] and cell[0] in "'\"" else cell


def _attribute_table(text: Text) -> CellTable:
    """What networkx's `write_edgelist` writes. The keys on the first lines become the columns."""
    entries = (entry for line in sample_lines(text) for entry in _ENTRY.findall(line))
    keys = sorted(dict.fromkeys(key for key, _ in entries), key=lambda key: not suggests_weight(key))[:MAX_ATTRIBUTES]

    def rows() -> Iterator[Row]:
        yield 0, ["source", "target", *keys]
        for number, line in text.lines():
            if found := _DICTIONARY.fullmatch(line):
                values = dict(_ENTRY.findall(found[3]))
                yield number, [found[1], found[2], *(unquoted(values.get(key, "")) for key in keys)]
            elif trim(line) and not is_comment(line):
                yield number, [trim(line)]

    return CellTable(rows, named=True)
