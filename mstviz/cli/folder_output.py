"""The `-o DIR` flag and the progress display of the commands that write a whole folder."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

output_folder = click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The folder to write. Other files in it are left alone.",
)


@contextmanager
def progress(label: str, length: int) -> Iterator[Callable[[int], None]]:
    """A bar on a terminal, and a line for each tenth in a log. Gives a function to call with the number done."""
    if sys.stderr.isatty():
        with click.progressbar(length=length, label=label, show_pos=True, file=sys.stderr) as bar:
            yield lambda done: bar.update(done - bar.pos)
        return

    def log(done: int) -> None:
        if 10 * done // length > 10 * (done - 1) // length:
            click.echo(f"{label} {done}/{length}", err=True)

    yield log
