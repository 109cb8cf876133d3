import json
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from playwright.sync_api import expect
from traitlets.config import Config

from tests.browser.driving import button, narration, scrubber

ROOT = Path(__file__).parents[2]
NAME = "\"'></iframe></script><b>&amp;"


def test_the_example_notebook_runs_and_its_saved_lessons_play_side_by_side_offline(new_page, tmp_path):
    notebook = nbformat.read(ROOT / "examples" / "tour.ipynb", 4)
    assert not any(cell.get("outputs") for cell in notebook.cells)
    mine = f"mstviz.lesson('most-vital', nx.relabel_nodes(G, {{'Mill': {NAME!r}}}), weight='km', predict=True)"
    notebook.cells.append(nbformat.v4.new_code_cell(mine))
    sockets = {} if sys.platform == "win32" else {"transport": "ipc", "ip": str(tmp_path / "k")}
    NotebookClient(notebook, config=Config(KernelManager=sockets), resources={"metadata": {"path": ROOT}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert {output.output_type for output in outputs} == {"execute_result"}
    saved = tmp_path / "saved.html"
    saved.write_text('<meta charset="utf-8">' + "".join(out.data.get("text/html", "") for out in outputs), "utf-8")

    page = new_page(offline=True)
    page.goto(saved.as_uri())
    expect(page.get_by_role("row", name="Ford – Abbey 3 Ridge – Abbey 15 12")).to_be_visible()
    assert page.get_by_alt_text("The graph").evaluate("image => image.naturalWidth") > 0
    prim, kruskal, named = (page.frame_locator("iframe").nth(at) for at in range(3))
    button(prim, "Next step").click()
    expect(scrubber(prim)).to_have_value("2")
    expect(narration(prim)).not_to_be_empty()
    expect(scrubber(kruskal)).to_have_value("1")

    content = json.loads(named.locator("#lesson").text_content())
    assert json.dumps(NAME)[1:-1] in json.dumps(content)
    at, typed = next(
        (at, s["ask"]) for at, s in enumerate(content["steps"]) if s.get("ask") and not s["ask"].get("options")
    )
    scrubber(named).fill(str(at))
    button(named, "Next step").click()
    question = named.get_by_role("group", name="Question")
    question.locator("input").fill(typed["answer"])
    button(question, "Check").click()
    expect(question).to_contain_text("Right")
