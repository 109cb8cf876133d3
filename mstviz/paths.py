"""Where the entry script, the Streamlit settings and the examples lie: in the wheel, or at the top of a checkout."""

from pathlib import Path

from mstviz.errors import InputError

_PACKAGE = Path(__file__).resolve().parent

HOME = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent


def example_paths() -> dict[str, Path]:
    """The files of the built-in graphs: the paper's example, then the others by name."""
    files = sorted((HOME / "examples").glob("*.json"), key=lambda path: (path.stem != "paper", path.stem))
    return {path.stem: path for path in files}


def example_path(name: str) -> Path:
    paths = example_paths()
    if name not in paths:
        raise InputError(f"there is no example {name!r}; choose from {', '.join(paths)}")
    return paths[name]
