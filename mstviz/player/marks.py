"""The visual vocabulary. A mark looks the same and means the same in every lesson; `static/marks.css` draws it."""

from enum import StrEnum


class Mark(StrEnum):
    """What has been decided about an item. It stays until the lesson changes it."""

    PLAIN = "plain"
    """Thin grey: nothing decided."""
    TREE = "tree"
    """Thick blue: in the tree."""
    REJECTED = "rejected"
    """Faint and dotted, its label struck out: looked at and of no use."""
    FADED = "faded"
    """Barely there: not part of the graph at hand."""
    CANDIDATE = "candidate"
    """Magenta, short dashes: still in the running."""
    SAMPLED = "sampled"
    """Dark and medium: chosen by a coin."""
    REPAIR = "repair"
    """Green dashes: a non-tree edge that replaces a tree edge."""
    COVERED = "covered"
    """Thick green: a tree edge whose replacement is known."""
    FAILED = "failed"
    """Red dots: an edge that has been removed."""
    BRIDGE = "bridge"
    """Thickest, in ink: a tree edge that nothing can replace."""
    SECOND = "second"
    """Thick ochre, long dashes: a second forest beside the tree."""
    THIRD = "third"
    """Teal, dash and dot: a third forest."""
    FOURTH = "fourth"
    """Olive, dash and two dots: a fourth forest."""
    POINTER = "pointer"
    """Purple: a pointer that skips ahead."""
    APART = "apart"
    """Filled with ink: a vertex on the far side of a cut."""
    METHOD = "method"
    """Solid blue, in bars and plots: the work of the lesson's own method."""
    RIVAL = "rival"
    """Ochre dashes, in bars and plots: the work of the method that it is measured against."""
    BOUND = "bound"
    """Grey dots, in bars and plots: a bound or a promise, which is not a measurement."""


class Glow(StrEnum):
    """A halo that lasts for one step."""

    FOCUS = "focus"
    """Amber: what the narration is about."""
    PATH = "path"
    """Pale blue: the path, cycle or set that goes with it."""
