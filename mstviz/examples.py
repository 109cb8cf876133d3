"""The built-in graphs: every node-link JSON file in examples/, described by its own graph attributes."""

import json
from dataclasses import dataclass
from pathlib import Path

from mstviz.formats import read
from mstviz.graph import Graph
from mstviz.paths import example_path, example_paths


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    about: str
    """A line on what the graph shows."""
    credit: str

    @property
    def note(self) -> str:
        """`about`, then the credit."""
        return f"{self.about} {self.credit.removesuffix('.')}." if self.credit else self.about


def _describe(path: Path) -> Example:
    attributes = json.loads(path.read_bytes())["graph"]
    return Example(path.stem, attributes["title"], attributes["about"], attributes.get("credit", ""))


EXAMPLES: dict[str, Example] = {name: _describe(path) for name, path in example_paths().items()}
"""The paper's example, then the others by name."""


def load_example(name: str) -> Graph:
    return read(example_path(name))
