"""What the lesson's questions test, each with the kind of moment that teaches it."""

from mstviz.player.questions import Idea

DETOUR = Idea("T′ holds every replacement", "never")
JUMPING = Idea("Pointer jumping doubles the reach", "count")
DEPTH = Idea("A depth is a sum along the tour", "signs")
LCA = Idea("The LCA is the highest stop between", "stays")
LOOKUP = Idea("Two table entries cover any stretch", "lookup")
DOUBLING = Idea("A jump is two jumps of half the length", "double")
BINARY = Idea("A climb is a sum of powers of two", "binary")
HALVING = Idea("Labels reach exactly their path", "halves")
LIGHTEST = Idea("Only the lightest label matters", "settle")
COVERING = Idea("The lightest covering edge replaces", "covering")
PAIRING = Idea("Comparing in pairs takes log₂ rounds", "reduce")
MAXIMUM = Idea("A tournament halves the field", "compare")
ROUNDS = Idea("Rounds grow like log₂ n", "growth")

MOST_OPTIONS = 12
"""A question that has every right option marked is not asked with more than these."""
