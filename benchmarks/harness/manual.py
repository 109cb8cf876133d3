"""Putting fresh figures into the manual, between the marks `<!-- figures: NAME -->` and `<!-- end -->`."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

from benchmarks.findings import Findings, verdicts
from mstviz.solver.runtime.threads import CORES

PAGE = Path(__file__).resolve().parents[1] / "README.md"
USERS_PAGE = PAGE.parents[1] / "docs" / "performance.md"
"""Takes the tables that it has a place for. Their targets stay on `PAGE`."""

_PACKAGES = ("numba", "numpy", "pyarrow", "pandas", "scipy", "rustworkx", "networkit", "igraph", "networkx")


def refresh(section: str, findings: Findings) -> None:
    """Replace one section's figures, its chart if it has one, and the description of the machine."""
    block, for_users = findings.text, USERS_PAGE.read_text(encoding="utf-8")
    if f"<!-- figures: {section} -->" in for_users:
        block, for_users = verdicts(findings.targets), _with_block(for_users, section, findings.table)
        USERS_PAGE.write_text(_with_block(for_users, "machine", _machine()), encoding="utf-8")
    PAGE.write_text(_with_block(PAGE.read_text(encoding="utf-8"), section, block), encoding="utf-8")
    if findings.chart:
        USERS_PAGE.with_name(f"performance-{section}.svg").write_text(findings.chart, encoding="utf-8")


def _with_block(text: str, name: str, block: str) -> str:
    before, mark, rest = text.partition(f"<!-- figures: {name} -->\n")
    if not mark:
        raise SystemExit(f"{PAGE} has no place for the figures of {name}")
    return f"{before}{mark}\n{block}\n\n{rest[rest.index('<!-- end -->') :]}"


def _machine() -> str:
    """The hardware and the versions, in two sentences."""
    info = Path("/proc/cpuinfo")
    models = re.findall(r"model name\s*: (.+)", info.read_text()) if info.exists() else []
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{CORES} cores of {models[0] if models else platform.machine()}, {memory:.0f} GiB, {platform.system()}.\n"
        f"Python {platform.python_version()}, {', '.join(f'{name} {version(name)}' for name in _PACKAGES)}."
    )
