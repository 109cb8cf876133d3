import json
import re

import pytest
from click.testing import CliRunner

from mstviz.cli import main
from mstviz.lessons.views import exercise_view, view_of


@pytest.fixture
def export(tmp_path):
    def run(*arguments):
        result = CliRunner().invoke(main, ["export", *arguments, "-o", str(tmp_path / "out.html")])
        if result.exit_code:
            assert result.exit_code == 2
            assert not (tmp_path / "out.html").exists()
            return result.stderr
        return json.loads(re.search(r'id="lesson">(.*?)</script>', (tmp_path / "out.html").read_text("utf-8"))[1])

    return run


def said(lesson):
    return [step["say"] for step in lesson["steps"]]


def test_with_no_file_a_lesson_plays_on_its_own_example(export):
    lesson = export("--lesson", "kkt")
    assert said(lesson) == said(view_of("kkt").built())
    assert not lesson["predict"]


def test_an_exercise_comes_with_its_settings_and_may_open_with_its_questions(export):
    lesson = export("exercise:7", "--lesson", "kkt", "--predict")
    assert said(lesson) == said(exercise_view("kkt", 7).built())
    assert (lesson["about"]["graph"], lesson["predict"]) == ("Exercise 7", True)


def test_settings_are_flags_that_take_the_graphs_own_names(export):
    short, full = (export("--lesson", "ripple", "--root", "g", "--pace", pace) for pace in ("short", "every-line"))
    assert any("IN[g] = 1." in sentence for sentence in said(short))
    assert len(full["steps"]) > 2 * len(short["steps"])
    chosen = export("example:paper", "--lesson", "verify", "--forest", "h-g, a–d")
    assert said(chosen) == said(view_of("verify", view_of("ripple").graph).changed(forest=[0, 1]).built())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--lesson ripple --seed 3", "has no setting 'seed'; it takes root, pace"),
        ("--lesson ripple --root z", "no vertex of that name"),
        ("--lesson kkt --phases 4", "from 1 to 3"),
        ("example:paper --lesson verify --forest a-h", "no such edge"),
        ("exercise:x --lesson prim", "as in exercise:7"),
    ],
)
def test_a_wrong_setting_is_refused_by_name(export, arguments, message):
    assert message in export(*arguments.split())
