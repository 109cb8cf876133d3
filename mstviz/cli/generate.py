"""`mstviz generate`."""

import sys

import click

from mstviz import generators
from mstviz.formats.writing import saving

_KINDS = "\n".join(f"  {name:<14}{kind.about}" for name, kind in generators.KINDS.items())


@click.command(epilog=f"\b\nKinds:\n{_KINDS}")
@click.argument("kind", type=click.Choice(list(generators.KINDS)), metavar="KIND")
@click.argument("vertices", type=int)
@click.option(
    "-o",
    "--output",
    default="-",
    metavar="FILE",
    help=f"A file ending in one of .{', .'.join(saving.SAVED_FORMATS)}. Without it, CSV goes to standard output.",
)
@click.option("--seed", type=click.IntRange(min=0), default=0, metavar="N", help="The same seed gives the same graph.")
@click.option("--edge-factor", type=float, metavar="F", help="Edges for each vertex, for the kinds that take it.")
def generate(kind: str, vertices: int, output: str, seed: int, edge_factor: float | None) -> None:
    """Make a graph of a KIND with a number of VERTICES.

    For example: mstviz generate delaunay 1000 -o graph.csv
    """
    if output != "-":
        saving.kind_of(output)  # A wrong name is refused before the work.
    graph = generators.generate(kind, vertices, seed, edge_factor)
    if output == "-":
        saving.write(graph, "csv", sys.stdout.buffer)
        sys.stdout.buffer.flush()
    else:
        saving.save(graph, output)
        click.echo(f"Wrote {graph.n:,} vertices and {graph.m:,} edges to {output}", err=True)
