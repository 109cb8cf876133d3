"""What the lesson's questions test, each with the kind of moment that teaches it."""

from mstviz.player.questions import Idea

REPAIR = Idea("The lightest spare across enters", "tree")
TOGETHER = Idea("What several failures add together", "greedy")
PEELING = Idea("Each forest is built from what is left", "peel")
DETOUR = Idea("A detour in every earlier forest", "detour")
CERTIFICATE = Idea("k failures cannot break k + 1 detours", "storm")
SECOND_CHOICE = Idea("The j-th replacement", "replacements")
BETWEEN = Idea("Only spares between pieces matter", "pieces")
LEMMA_5 = Idea("Lemma 5: the worst spares to lose", "contract")
ANEW = Idea("A repair changes other replacements", "anew")
LEMMA_6 = Idea("Lemma 6: the last edge is the most vital", "adds")
GROWTH = Idea("Cases, times one pass for each", "growth")
