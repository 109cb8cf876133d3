"""TNTP, the road networks of Transportation Networks for Research: metadata in angle brackets, then a link a line."""

import re
from array import array

import numpy as np

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.numbered.numbered import count
from mstviz.formats.parsing.numbers import parse_weights
from mstviz.formats.parsing.text import Text, trim
from mstviz.formats.parsing.vertices import from_names
from mstviz.formats.parsing.vocabulary import choose_weight
from mstviz.formats.tables.counts import Counts, check_edge_count, with_declared

_FIELDS = ("capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type")
"""What follows a link's two nodes, unless a line that starts with ~ says otherwise."""
_METADATA = re.compile(r"<([^>]*)>\s*(\S*)")


def read(text: Text, job: Job) -> Draft:
    declared: dict[str, tuple[int, int]] = {}
    titles: list[str] = []
    index: dict[str, int] = {}
    ends, lines, weights = array("i"), array("i"), []
    field, width = None, 0
    for number, raw in text.lines():
        line = trim(raw).rstrip("; \t")
        if entry := _METADATA.match(line):
            if entry[1].upper() in ("NUMBER OF NODES", "NUMBER OF LINKS"):
                declared[entry[1].upper().split()[-1]] = count(entry[2], entry[1].lower().split()[-1], number), number
        elif line.startswith("~"):
            titles = [
                trim(title) for title in line[1:].split("\t" if "\t" in line[2:] else None) if trim(title)
            ] or titles
        elif words := line.split():
            if not width:
                width = len(words)
                if words[0].casefold() == "origin":
                    raise InputError("this is a TNTP table of trips; the network is in the file that ends in _net.tntp")
                field = choose_weight(titles[2:] if len(titles) == width else _FIELDS[: max(width - 2, 0)], job)
            if len(words) != width or width < 2:
                raise InputError(f"{quoted(line)} is not a link with as many numbers as the others", number)
            ends.extend(index.setdefault(word, len(index)) for word in words[:2])
            if field is not None:
                weights.append(words[2 + field])
                lines.append(number)
    ids = np.array(ends, np.int32)
    found = from_names(ids[::2].copy(), ids[1::2].copy(), list(index), job)
    if "LINKS" in declared:
        check_edge_count(declared["LINKS"][0], len(found.u), declared["LINKS"][1], job, "link")
    if "NODES" in declared:
        nodes, line_number = declared["NODES"]
        found = with_declared(found, Counts(line_number, nodes, len(found.u)), len(text.data), job)
    return Draft(found.u, found.v, parse_weights(weights, lines, job) if weights else None, found.names, arcs=True)
