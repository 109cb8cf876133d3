"""`mstviz export`: a lesson as one HTML file."""

from pathlib import Path

import click

from mstviz.cli.options import GraphSource, graph_source
from mstviz.examples import EXAMPLES
from mstviz.formats.writing.safe_write import replacing
from mstviz.lessons.course import LESSONS, build
from mstviz.lessons.lesson import Settings
from mstviz.player.page import page


@click.command()
@graph_source()
@click.option("--lesson", required=True, type=click.Choice(list(LESSONS)), help="The lesson to play.")
@click.option(
    "-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="The HTML file to write."
)
def export(source: GraphSource, lesson: str, output: Path) -> None:
    """Write a lesson on the graph in FILE as one HTML page that plays offline."""
    graph = source.read()
    example = EXAMPLES[source.example] if source.example else None
    title, note = (example.title, example.note) if example else (Path(source.file).name, "")
    html = page(build(lesson, graph, Settings(), "Your graph" if title == "-" else title, note))
    with replacing(output) as file:
        file.write(html.encode())
