"""`mstviz site`: the whole course as static pages."""

from pathlib import Path

import click

from mstviz.cli.folder_output import output_folder, progress
from mstviz.cli.options import GraphSource, graph_source
from mstviz.coursework.folder import write_folder
from mstviz.coursework.site.addresses import INDEX
from mstviz.coursework.site.pages import site_files
from mstviz.examples import EXAMPLES
from mstviz.lessons.course import LESSONS
from mstviz.lessons.lesson import MAX_EDGES


@click.command()
@graph_source(required=False)
@output_folder
def site(source: GraphSource | None, output: Path) -> None:
    """Write the course as pages for any web host, or to open from disk.

    Each lesson plays on its own example, or on the graph in FILE, and has exercises.
    """
    graph, title, note = None, "", ""
    if source:
        graph, title = source.read(most_edges=MAX_EDGES), "Your graph" if source.file == "-" else Path(source.file).name
        if source.example:
            title, note = EXAMPLES[source.example].title, EXAMPLES[source.example].note
    with progress("Lessons", len(LESSONS)) as advance:
        files = site_files(advance, graph, title, note)
    write_folder(output, "site", files)
    click.echo(f"Wrote {len(files)} pages. Open {output / INDEX}, or copy the folder to a web host.", err=True)
