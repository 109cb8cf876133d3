import pytest

from benchmarks.findings import Findings, Target
from benchmarks.harness import manual
from benchmarks.harness.race import Runner, race


def test_runners_take_turns():
    calls = []
    race({name: Runner(lambda name=name: calls.append(name), lambda _: 1, 1) for name in "ab"})
    assert "".join(calls) == "ab" * 9


def test_a_wrong_answer_stops_the_race():
    with pytest.raises(SystemExit, match="sloppy"):
        race({"exact": Runner(lambda: 33, float, 33), "sloppy": Runner(lambda: 33.000001, float, 33)})


def test_refreshing_a_section_replaces_its_figures_and_shows_a_miss(tmp_path, monkeypatch):
    page = tmp_path / "performance.md"
    page.write_text(manual.PAGE.read_text(encoding="utf-8"), encoding="utf-8")
    monkeypatch.setattr(manual, "PAGE", page)
    monkeypatch.setattr(manual, "version", lambda name: "1.0")
    manual.refresh("shapes", Findings("another section"))
    manual.refresh("scale", Findings("stale figures"))
    manual.refresh("scale", Findings("fresh figures", [Target("speed", 2.04, 2)]))
    text = page.read_text(encoding="utf-8")
    assert ["another section" in text, "stale figures" in text, "fresh figures" in text] == [True, False, True]
    assert "| speed | 2.0 × | 2 × | **missed** |" in text
