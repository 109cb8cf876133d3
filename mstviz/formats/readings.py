"""The readings of a table of cells compete: each says how much of the file it explains, and the best one wins."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job
from mstviz.formats.numbered import metis
from mstviz.formats.sections import counted, headed
from mstviz.formats.tables import adjacency, edge_list, joined_ends, matrix, points, reshaped, saved_csv
from mstviz.formats.tables.fit import CERTAIN, FITS, Fit
from mstviz.formats.tables.table import CellTable
from mstviz.formats.tables.vertex_list import with_vertices


@dataclass(frozen=True)
class _Reading:
    fit: Callable[[CellTable, Job], Fit | None]
    format: str | None = None
    """The value of the format option that insists on it. None for a reading that passes that option on."""
    title: str = ""
    sample: str = ""


def _read_part(table: CellTable, job: Job) -> Draft:
    """One section of a file, which has no sections of its own."""
    draft = _compete(table, job, {name: reading for name, reading in READINGS.items() if reading.format})
    job.settle(header=None)  # That option is about the top of the whole file.
    return draft


READINGS = {
    "saved": _Reading(saved_csv.fit, "edges"),
    "metis": _Reading(metis.fit, "metis", "METIS lists of neighbours"),
    "counted sections": _Reading(lambda table, job: counted.fit(table, job, _read_part)),
    "headed sections": _Reading(lambda table, job: headed.fit(table, job, _read_part)),
    "matrix": _Reading(matrix.fit, "matrix", "a matrix", "a square of numbers, or a triangle"),
    "reshaped": _Reading(lambda table, job: reshaped.fit(table, job, _read_part)),
    "joined ends": _Reading(joined_ends.fit, "edges"),
    "adjacency": _Reading(adjacency.fit, "adjacency", "adjacency lists", "rows such as 'A: B(4), C(2)'"),
    "points": _Reading(points.fit_plane, "points", "points in the plane", "rows such as 'A 10 40'"),
    "latlon": _Reading(points.fit_globe, "latlon", "latitudes and longitudes", "rows such as 'Oslo 59.9 10.7'"),
    "edges": _Reading(edge_list.fit, "edges", "an edge list", "rows such as 'A B 4'"),
}
"""Of two readings that explain as much, the earlier wins. None of them is a fallback."""

FORMS = "Write an edge a row, as in 'A B 4', or a matrix, or points under the header 'name,x,y'"


def read_table(table: CellTable, job: Job) -> Draft:
    return _compete(table, job, READINGS)


def _compete(table: CellTable, job: Job, readings: Mapping[str, _Reading]) -> Draft:
    if not table.head:
        raise InputError("the file holds no edges")
    asked = job.asked.format or table.holds
    fits = []
    for reading in readings.values():
        if asked is None or reading.format in (asked, None):
            own = job.fork()
            if fit := reading.fit(table, own):
                fits.append((fit, reading, own))
                if fit.share >= CERTAIN:
                    break
    if not fits:
        wanted = READINGS[asked or "edges"]
        shape = "neither a square of numbers nor a triangle" if asked == "matrix" else f"no {wanted.sample}"
        raise InputError(f"the rows from here on form {shape}", table.head[0][0] or None)
    fits.sort(key=lambda entry: -entry[0].share)
    best, reading, own = fits[0]
    draft = best.read()
    if best.share < FITS and asked is None:
        cause = f"{best.doubt or 'most of the rows fit no form of graph'}. {FORMS}"
        raise InputError(f"{cause}; or set the format option to {reading.format or 'edges'}", table.head[0][0] or None)
    job.adopt(own)
    rivals = [other.format for fit, other, _ in fits[1:] if fit.share >= FITS and best.share < CERTAIN]
    if asked is None:
        _name_rivals(best, reading, [name for name in dict.fromkeys([best.rival, *rivals]) if name], job)
    return draft if table.vertices is None else with_vertices(draft, table.vertices, job)


def _name_rivals(best: Fit, reading: _Reading, rivals: list[str], job: Job) -> None:
    if not reading.title or not (rivals or best.doubt):
        return
    job.rivals = tuple(rivals)
    switches = [f"If they are {READINGS[name].title}, set the format option to {name}." for name in rivals]
    job.note(" ".join([f"The rows were read as {reading.title}{best.doubt and ', but '}{best.doubt}.", *switches]))
