"""Two runs in one executed notebook, each stepping on its own."""

import nbformat
from nbclient import NotebookClient
from playwright.sync_api import expect

CELLS = [
    "import parambb\nproblem = parambb.load('delivery')\nparambb.solve(problem)",
    "parambb.bound(problem, cost_gap=True)",
]


def test_two_runs_in_a_notebook_step_independently(page, tmp_path):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source) for source in CELLS])
    NotebookClient(notebook, timeout=120, kernel_name="python3", resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [cell.outputs[-1].data for cell in notebook.cells]
    assert outputs[0]["text/plain"] == "<Solution: optimal, objective 28, 9 rectangles>"

    file = tmp_path / "notebook.html"
    cells = "".join(f"<div>{output['text/html']}</div>" for output in outputs)
    file.write_text(f'<!doctype html><meta charset="utf-8"><body style="width:1000px">{cells}', encoding="utf-8")
    page.goto(file.as_uri())
    search, walk = (page.frame_locator("iframe").nth(at).locator("[data-steps]") for at in (0, 1))

    def press(player, *keys):
        player.scroll_into_view_if_needed()
        player.click(position={"x": 3, "y": 3})
        for key in keys:
            page.keyboard.press(key)

    def stand_at(*steps):
        for player, step in zip((search, walk), steps, strict=True):
            expect(player).to_have_attribute("data-step", str(step), timeout=60_000)

    stand_at(0, 0)
    press(search, *["ArrowRight"] * 5)
    stand_at(5, 0)
    expect(search).to_contain_text("The longest edge of M₀ is x₂")
    press(walk, "ArrowRight", "ArrowRight")
    stand_at(5, 2)
    expect(walk).to_contain_text("The nearest costs are")
    press(search, "End")
    stand_at(int(search.get_attribute("data-steps")) - 1, 2)
    expect(search).to_contain_text("the minimum is cost = 28")
