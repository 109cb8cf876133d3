"""Random graphs, written in each form that people bring."""

from tests.formats.spellings import course, data_tools, pasted
from tests.formats.spellings.samples import WRITERS, sample

__all__ = ["WRITERS", "course", "data_tools", "pasted", "written"]


def written(form, seed, most=12):
    """A file in this form, and the graph that it holds."""
    write, styles = WRITERS[form]
    graph = sample(seed, styles, most)
    data = write(graph)
    return data.encode() if isinstance(data, str) else data, graph
