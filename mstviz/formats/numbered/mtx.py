"""Matrix Market: a banner, the size, then entries `i j value` or every value column by column."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mstviz.errors import InputError
from mstviz.formats.context import Draft, Job, quoted
from mstviz.formats.numbered.numbered import NumberedEdges, count, words_of
from mstviz.formats.parsing.numbers import parse_weights
from mstviz.formats.parsing.text import Text
from mstviz.formats.parsing.vocabulary import own_weight
from mstviz.formats.tables.counts import check_edge_count
from mstviz.formats.tables.table import Row
from mstviz.graph import NumberedNames
from mstviz.wording import counted


def read(text: Text, job: Job) -> Draft:
    banner = set(text.head(1000).lstrip().partition("\n")[0].lower().split())
    if banner & {"complex", "hermitian"}:
        raise InputError("the matrix holds complex numbers, which cannot be weights", 1)
    rows = words_of(text, "%")
    top, size = next(rows, (1, []))
    dense, general = "array" in banner, not banner & {"symmetric", "skew-symmetric"}
    if len(size) != 3 - dense:
        raise InputError(
            f"the numbers of rows{' and columns' if dense else ', columns and entries'} should stand here", top
        )
    edges = NumberedEdges(size[0], top, text, job)
    if count(size[1], "columns", top) != edges.n:
        raise InputError(f"the matrix is {size[0]} by {size[1]}, but a graph's matrix is square", top)
    if dense:
        draft = _dense(rows, edges.n, None if general else int("skew-symmetric" in banner), top, job)
    else:
        _sparse(rows, edges, "pattern" in banner)
        check_edge_count(count(size[2], "entries", top), len(edges), top, job, "value")
        draft = edges.draft(general)
    return _with_zeros(draft, dense, job)


def _sparse(rows: Iterator[Row], edges: NumberedEdges, pattern: bool) -> None:
    for line, words in rows:
        if not len(edges) and edges.add_rest((line, words), tagged=False, weighted=not pattern):
            return
        # Some collections call a matrix a pattern and give values all the same.
        if not 3 - pattern <= len(words) <= 3:
            raise InputError(f"{quoted(' '.join(words))} is not a row, a column and a value", line)
        edges.add(words[0], words[1], words[2] if len(words) == 3 else None, line)


def _dense(rows: Iterator[Row], n: int, offset: int | None, top: int, job: Job) -> Draft:
    """`offset` is how far below the diagonal a triangle starts."""
    cells, lines = [], []
    for line, words in rows:
        cells += words
        lines += [line] * len(words)
    expected = n * n if offset is None else (n - offset) * (n - offset + 1) // 2
    if len(cells) != expected:
        raise InputError(f"this declares {counted(expected, 'value')}, but the file holds {len(cells):,}", top)
    v, u = np.divmod(np.arange(expected), max(n, 1)) if offset is None else np.triu_indices(n, offset)
    w = parse_weights(cells, lines, job)
    keep = (u != v) | (w != 0)
    return Draft(u[keep].astype(np.int32), v[keep].astype(np.int32), w[keep], NumberedNames(n, 1), offset is None)


def _with_zeros(draft: Draft, dense: bool, job: Job) -> Draft:
    """A sparse matrix lists a zero on purpose. A dense one has no other way to say that there is no edge."""
    if draft.w is None:
        return draft
    own_weight(job)
    zeros = not dense if job.asked.zeros is None else job.asked.zeros
    job.settle(zeros=zeros)
    found = int(np.count_nonzero((draft.w == 0) & (draft.u != draft.v)))
    if found and job.asked.zeros is None:
        meaning = "edges that weigh nothing" if zeros else "no edge"
        job.note(f"The matrix lists {counted(found, 'zero')}, read as {meaning}. The zeros option changes that.")
    keep = draft.w != 0
    return draft if zeros else replace(draft, u=draft.u[keep], v=draft.v[keep], w=draft.w[keep])
