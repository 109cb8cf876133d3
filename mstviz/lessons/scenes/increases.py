"""What losing each tree edge adds to the total, in words and as bars on one scale."""

from collections.abc import Mapping
from fractions import Fraction

from mstviz.algorithms.edges import Edge
from mstviz.lessons.words import Words, label, number
from mstviz.player.marks import Mark
from mstviz.player.panels import Bars
from mstviz.player.questions import Idea, Question
from mstviz.weights import Weight, difference, exact_difference
from mstviz.wording import counted


def fraction(part: Weight | Fraction, whole: Weight | Fraction) -> float:
    """For the length of a bar. Neither number has to fit in a float."""
    return float(Fraction(part) / Fraction(whole)) if whole else 0


class Increases:
    """`replacements` has the tree edges, with None for a bridge."""

    def __init__(self, words: Words, replacements: Mapping[Edge, Edge | None]) -> None:
        self.words = words
        self.replacement = {edge: spare for edge, spare in replacements.items() if spare}
        self.bridges = [edge for edge, spare in replacements.items() if not spare]
        self.of = {edge: difference(spare.weight, edge.weight) for edge, spare in self.replacement.items()}
        self.exact = {edge: exact_difference(spare.weight, edge.weight) for edge, spare in self.replacement.items()}
        self._largest = max(self.of.values(), default=0)

    def show(self, bars: Bars, edge: Edge, mark: Mark, order: int | None = None) -> None:
        """Bars are keyed by the ids of their edges."""
        if edge in self.of:
            value, end = f"+{label(self.of[edge])}", fraction(self.of[edge], self._largest)
        else:
            value, end = "no repair", 1
        bars.bar(edge.id, mark, text=self.words.weighed(edge), value=value, end=end, order=order)

    def question(self, vital: Edge) -> Question | None:
        """Which edge is the most vital. None where there is no choice, or more than one right answer."""
        others = sorted((edge for edge in self.of if edge != vital), reverse=True)
        if not others or any(self.exact[edge] == self.exact[vital] for edge in others):
            return None
        name, most = self.words.edge, number(self.of[vital])

        def loss(edge: Edge) -> str:
            return f"Losing {name(edge)} adds {subtraction(edge, self.replacement[edge])}"

        options = self.words.options(vital, [(edge, f"{loss(edge)}, less than {most}.") for edge in others])
        why = f"{loss(vital)}, the largest increase."
        idea = Idea("Increase: replacement minus edge", "increase")
        return Question("Which of these edges adds most to the total if it fails?", name(vital), why, options, idea)

    def most_vital(self, vital: Edge) -> str:
        tied = sum(increase == self.exact[vital] for increase in self.exact.values()) - 1
        return (
            f"{'Bridges apart, the' if self.bridges else 'The'} most vital edge is {self.words.weighed(vital)}. If it "
            f"fails, {self.words.weighed(self.replacement[vital])} takes its place, and the total rises by "
            f"{number(self.of[vital])}."
        ) + (f" It ties with {counted(tied, 'other edge')}, but is listed first." if tied else "")


def subtraction(edge: Edge, other: Edge) -> str:
    """ "12 − 2 = 10": the larger weight less the smaller."""
    smaller, larger = sorted((edge.weight, other.weight))
    term = f"({label(smaller)})" if smaller < 0 else label(smaller)
    return f"{label(larger)} − {term} = {label(difference(larger, smaller))}"
