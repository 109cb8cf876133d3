"""Plurals, for every message and narration."""


def counted(count: int, one: str, many: str = "") -> str:
    """A count with its noun: 1 edge, 1,200 edges."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"
