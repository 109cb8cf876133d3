"""The player, on exported pages."""

import struct
from xml.etree import ElementTree

import pytest
from axe_playwright_python.sync_playwright import Axe
from click.testing import CliRunner
from playwright.sync_api import expect

from mstviz import Graph
from mstviz.cli import main
from mstviz.generators import generate
from mstviz.lessons.course import LESSONS
from tests.browser.driving import button, click_edge, narration, scrubber, step_to_the_end

STILL = {"reduced_motion": "reduce"}


def go_to(page, words):
    """Go to the first step whose narration has these words."""
    index = next(i for i, sentence in enumerate(step_to_the_end(page)) if words in sentence)
    scrubber(page).fill(str(index + 1))
    return index + 1


def go_to_moment(page, moment, before=0):
    steps = "JSON.parse(document.getElementById('lesson').textContent).steps"
    number = 1 + page.evaluate(f"(moment) => {steps}.findIndex((step) => step.at.includes(moment))", moment) - before
    scrubber(page).fill(str(number))
    return number


@pytest.mark.parametrize("lesson", LESSONS)
def test_an_exported_lesson_plays_to_its_end_offline_and_is_accessible(lesson, new_page, tmp_path):
    path = tmp_path / "lesson.html"
    assert CliRunner().invoke(main, ["export", "--lesson", lesson, "-o", str(path)]).exit_code == 0
    dark = list(LESSONS).index(lesson) % 2
    page = new_page(offline=True, color_scheme="dark" if dark else "light", **STILL)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    told = step_to_the_end(page)
    assert "✓" in told[-1]
    expect(page.get_by_text(LESSONS[lesson].takeaway)).to_be_visible()
    assert requests == [path.as_uri()]

    page.get_by_role("switch", name="Predict").click()
    for step in len(told) // 2, len(told):
        scrubber(page).fill(str(step))
        violations = Axe().run(page).response["violations"]
        serious = [v for v in violations if v["impact"] in ("serious", "critical")]
        assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == []


def test_keys_and_clickers_step_and_skip(exported):
    page = exported(**STILL)
    last = scrubber(page).get_attribute("max")
    moves = [("ArrowRight", "2"), ("PageDown", "3"), ("PageUp", "2"), ("ArrowLeft", "1"), ("End", last), ("Home", "1")]
    for key, step in moves:
        page.keyboard.press(key)
        expect(scrubber(page)).to_have_value(step)
    button(page, "Next chapter").click()
    expect(narration(page)).to_contain_text("Hang the tree")
    page.keyboard.press("]")
    for edge in "g–e (6)", "b–g (9)":
        button(page, "Next edge").click()
        expect(narration(page)).to_contain_text(f"non-tree edge is {edge}")


def test_space_plays_and_pauses(exported):
    page = exported()
    page.get_by_role("combobox", name="Speed").select_option("16")
    button(page, "Next step").click()
    page.keyboard.press("Space")
    expect(narration(page)).to_contain_text("IN[")
    button(page, "Pause").click()
    stopped_at = scrubber(page).input_value()
    page.wait_for_timeout(800)
    assert scrubber(page).input_value() == stopped_at
    expect(button(page, "Play")).to_be_visible()


def test_a_step_looks_the_same_whichever_way_it_is_reached(exported):
    page = exported(**STILL)

    def drawn():
        describe = """(nodes) => nodes.map((node) => {
            const { x, y, width, height } = node.getBoundingClientRect();
            return [node.getAttribute("class"), node.textContent, ...[x, y, width, height].map(Math.round)].join();
        })"""
        return sorted(page.locator(".pictures [data-item], .pictures .row").evaluate_all(describe))

    go_to_moment(page, "plan.4")
    forwards = drawn()
    page.keyboard.press("End")
    assert drawn() != forwards
    go_to_moment(page, "plan.4")
    assert drawn() == forwards


@pytest.mark.parametrize(("motion", "glides"), [("no-preference", True), ("reduce", False)])
def test_a_pointer_swings_unless_the_viewer_wants_no_motion(exported, motion, glides):
    page = exported(reduced_motion=motion)
    scrubber(page).fill(str(go_to(page, "The pointer of g swings") - 1))
    page.wait_for_timeout(700)
    shapes = page.evaluate(
        """() => new Promise((done) => {
            const line = document.querySelector('.arrow[data-item="a6"] .line');
            const shapes = [];
            new MutationObserver(() => shapes.push(line.getAttribute("d"))).observe(line, { attributes: true });
            document.querySelector('[aria-label="Next step"]').click();
            setTimeout(() => done(new Set(shapes).size), 1000);
        })"""
    )
    assert shapes >= 1
    assert (shapes > 1) == glides


def test_the_current_line_stays_in_sight_when_a_step_comes_in_the_middle_of_a_scroll(exported):
    page = exported(viewport={"width": 1366, "height": 640})
    there_and_back = """(slider, steps) => steps.forEach((step) => {
        slider.value = step;
        slider.dispatchEvent(new Event("input"));
    })"""
    for here, there in (17, 20), (20, 17), (26, 24):
        for steps in [here], [there, here]:
            scrubber(page).evaluate(there_and_back, steps)
            page.wait_for_timeout(700)
        expect(page.locator(".code .g-focus").first).to_be_in_viewport(ratio=0.99, timeout=5000)


def test_zoom_spreads_the_picture_and_dragging_pans_it(exported):
    page = exported(**STILL)

    def centre(vertex):
        box = page.locator(f'.vertex[data-item="v{vertex}"]').first.bounding_box()
        return box["x"] + box["width"] / 2

    at_first = centre(0), centre(1)
    button(page, "Zoom in").first.click()
    assert centre(1) - centre(0) == pytest.approx(1.6 * (at_first[1] - at_first[0]), abs=1)
    before = centre(0)
    page.mouse.move(300, 300)
    page.mouse.down()
    page.mouse.move(380, 300, steps=4)
    page.mouse.up()
    assert centre(0) == pytest.approx(before + 80, abs=1)
    button(page, "Show it all").first.click()
    assert (centre(0), centre(1)) == pytest.approx(at_first)


def test_predict_takes_right_and_wrong_answers_and_ends_with_the_score(exported):
    page = exported(**STILL)
    quiz = page.get_by_role("group", name="Question")
    page.get_by_role("switch", name="Predict").click()
    for _ in range(4):
        page.keyboard.press("PageDown")
    expect(quiz).to_contain_text("cheapest repair for h–e")
    expect(scrubber(page)).to_have_value("4")
    stage = page.locator(".stage").bounding_box()
    click_edge(page, 7)
    expect(quiz).to_contain_text("✗ The answer is g–e. b–g (9) rejoins the sides, but g–e (6) comes first.")
    expect(scrubber(page)).to_have_value("5")

    def ask(moment, words):
        go_to_moment(page, moment, before=1)
        page.keyboard.press("ArrowRight")
        expect(quiz).to_contain_text(words)
        assert page.locator(".stage").bounding_box() == stage

    ask("overlap.1", "Why is it the cheapest repair?")
    quiz.get_by_role("button", name="shares a vertex").click()
    expect(quiz).to_contain_text("A repair need not touch the failed edge.")

    ask("numbered.1", "What will OUT[e] be?")
    page.keyboard.type("15\n")
    expect(quiz).to_contain_text("✓ Right.")

    ask("scan.3", "a–b (12). Mark every tree edge")
    for edge in 1, 0, 3, 0:
        click_edge(page, edge)
    expect(page.locator(".edge[data-ticked]")).to_have_count(4)  # Two edges, in both pictures.
    button(page, "c–e").click()
    button(page, "Check").click()
    expect(quiz).to_contain_text("✓ Right.")
    expect(page.locator("[data-ticked]")).to_have_count(0)

    ask("walk.4", "Click the vertex where it ends")
    page.locator('.vertex[data-item="v2"]').first.click()
    expect(quiz).to_contain_text("✓ Right. It goes a → d → c")

    page.keyboard.press("End")
    expect(quiz).to_contain_text("Your score: 3 of 5 right.")
    expect(page.locator(".review button")).to_have_count(2)
    page.get_by_role("button", name="Why the first cycle gives the cheapest repair").click()
    expect(narration(page)).to_contain_text("exactly when its cycle holds h–e")


def test_a_phone_scrolls_to_the_panel_that_the_narration_is_about(exported):
    page = exported(viewport={"width": 390, "height": 700}, **STILL)
    for moment, panel in ("bypass.1", "The rooted tree"), ("growth.1", "Measured on"), ("failure.1", "The graph"):
        go_to_moment(page, moment)
        expect(page.get_by_role("img", name=panel)).to_be_in_viewport(ratio=0.95)


def test_names_that_look_like_markup_stay_text(exported):
    names = ["<b>x</b>", "![](x)", "</script>", "=1+1"]
    plain = Graph.from_arrays([0, 1, 2, 3], [1, 2, 3, 0], [1, 2, 3, 4])
    page = exported(graph=Graph(plain.u, plain.v, plain.w, names), **STILL)
    assert sorted(page.locator(".label.name text").all_text_contents()) == sorted(names)
    assert "=1+1–<b>x</b>" in " ".join(step_to_the_end(page))
    expect(page.locator("td", has_text="![](x)–</script>").first).to_be_visible()


def test_the_picture_saves_as_svg_and_png(exported):
    page = exported()
    go_to_moment(page, "plan.4")
    page.get_by_text("Save", exact=True).click()
    saved = {}
    for kind in "SVG", "PNG":
        with page.expect_download() as download:
            button(page, f"Picture as {kind}").click()
        saved[kind] = download.value.path().read_bytes()
    drawing = ElementTree.fromstring(saved["SVG"])
    assert {"The rooted tree", "k1 = 11", "tree edge", "17"} <= set(drawing.itertext())
    assert b"var(" not in saved["SVG"]
    assert struct.unpack(">I", saved["PNG"][16:20]) == (3 * int(drawing.get("width")),)


def test_printing_gives_a_handout_of_the_key_steps(exported):
    page = exported()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    figures = page.locator(".handout figure")
    assert 6 <= figures.count() <= 20
    expect(figures.filter(has_text="Plan ANC puts").locator(".vertex").first).to_be_visible()
    expect(button(page, "Next step")).to_be_hidden()


def test_full_screen_has_larger_type(exported):
    page = exported()

    def size():
        return narration(page).evaluate("(node) => parseFloat(getComputedStyle(node).fontSize)")

    scrubber(page).fill("10")
    before = size()
    button(page, "Full screen").click()
    expect(page.locator(":fullscreen")).to_have_count(1)
    assert size() > 1.2 * before


def test_a_large_graph_shows_every_edge_and_a_long_table_scrolls_to_its_last_row(exported):
    graph = generate("delaunay", 200, seed=1)
    page = exported(graph=graph, **STILL)
    drawn = page.locator(".drawing .edge .line").evaluate_all("(paths) => paths.map((path) => path.getAttribute('d'))")
    assert "".join(drawn).count("M") == graph.m
    page.keyboard.press("End")
    table = page.get_by_role("group", name="If a tree edge fails")
    table.hover()
    for _ in range(6):
        page.mouse.wheel(0, 5000)
        page.wait_for_timeout(150)
    expect(table.locator("tbody tr")).to_have_count(graph.n - 1)


WATCH_REHEARSAL = """
window.rehearsed = [];
new MutationObserver((changes) => {
    const stages = changes.flatMap((change) => [...change.removedNodes]).filter((node) => node.className === "stage");
    rehearsed.push(...stages.map((stage) => stage.style.visibility));
    window.firstLook ??= document.querySelector(".stage")?.innerHTML;
}).observe(document, { childList: true, subtree: true });
"""


def test_a_large_lesson_rehearses_each_chapter_out_of_sight_and_stays_as_it_was(exported):
    page = exported("ripple", generate("random", 200, edge_factor=5))
    page.add_init_script(WATCH_REHEARSAL)
    page.reload()
    page.wait_for_function("() => rehearsed.length === 5")
    assert page.evaluate("rehearsed") == ["hidden"] * 5
    assert page.locator(".stage").inner_html() == page.evaluate("firstLook")
    expect(scrubber(page)).to_have_value("1")
