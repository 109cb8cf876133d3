import pytest

from mstviz.examples import load_example
from mstviz.generators import generate
from mstviz.lessons.course import build
from mstviz.lessons.lesson import Settings
from mstviz.lessons.topics.kkt.board import EXAMPLE
from tests.lessons.replay import states


def text_of(lesson):
    return " ".join(step["say"] for step in lesson["steps"])


@pytest.mark.parametrize(("example", "why"), [("paper", "under 16 vertices"), ("geant", "37 → ")])
def test_when_boruvka_finishes_alone_it_says_why_and_offers_the_example(example, why):
    lesson = build("kkt", load_example(example), Settings(), "")
    (step,) = [step for step in lesson["steps"] if "Borůvka alone" in step["say"]]
    assert why in step["say"]
    assert step["offer"]["example"] == lesson["steps"][0]["offer"]["example"] == EXAMPLE


def test_a_run_that_never_samples_still_explains_the_terms_of_the_analysis():
    lesson = build("kkt", load_example("paper"), Settings(), "")
    before = " ".join(step["say"] for step in lesson["steps"][: lesson["chapters"][-1]["start"]])
    assert all(term in before for term in ("G₁", "is heavy if", "are light", "sampling lemma"))


def test_on_its_example_three_phases_leave_work_for_every_step():
    lesson = build("kkt", load_example(EXAMPLE), Settings(), "")
    assert not any("offer" in step for step in lesson["steps"])
    for part in "7 vertices and 12 edges", "7 vertices and 7 edges", "7 vertices and 8 edges", "was 156 in 3 calls":
        assert part in text_of(lesson)
    answers = [step["ask"]["answer"] for step in lesson["steps"] if "ask" in step]
    assert (answers.count("F₂-heavy"), answers.count("F₂-light")) == (4, 2)


@pytest.mark.parametrize("seed", range(3))
def test_stepping_over_a_call_lands_in_the_caller_with_its_vertices_as_they_were(seed):
    lesson = build("kkt", generate("delaunay", 120, seed=seed), Settings(seed=seed, phases=1), "")
    picture = lesson["chapters"][0]["top"][0]
    views = [
        {
            key: (item.get("members"), item.get("at"), item.get("text"))
            for key, item in panels[picture].items()
            if key[0] != "e"
        }
        for _, panels in states(lesson)
    ]
    calls = {index: step["over"] for index, step in enumerate(lesson["steps"]) if "over" in step}
    assert len(calls) == text_of(lesson).count("We are inside") > 2
    for call, result in calls.items():
        assert views[call] == views[result] != views[call + 1]
        assert "has returned" in lesson["steps"][result]["say"]


@pytest.mark.parametrize(("phases", "claim"), [(1, "not linear in n"), (2, "4n + 2m"), (3, "at most 2(n + m)")])
def test_the_bound_is_the_one_for_the_number_of_phases(phases, claim):
    lesson = build("kkt", load_example(EXAMPLE), Settings(phases=phases), "")
    assert claim in text_of(lesson)
    assert "✓" in lesson["steps"][-1]["say"]
