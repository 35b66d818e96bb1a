"""What is taken away from the app: the offline file, figures and the table."""

import csv
from dataclasses import replace

from browser_driver import Driver, expect

from benchmarks.problems import query_of
from parambb.formats import read
from parambb.player import export_html
from parambb.player.game import Game
from parambb.problems.samples import samples
from parambb.solver import search

DELIVERY = samples()["delivery"].problem


def test_the_apps_file_steps_asks_and_opens_a_walk_with_no_network(app, new_page, tmp_path):
    app.open("/Algorithm_2?problem=delivery")
    app.button("Export").click()
    path = app.saved("offline", tmp_path)
    assert path.stat().st_size < 7_000_000
    file = Driver(new_page(offline=True)).open(path.as_uri())
    file.press(*["PageDown"] * 17, "a", "PageDown")
    file.root.get_by_label("γ =").fill("28")
    file.press("Enter")
    expect(file.words).to_contain_text("Right. t = (2, 1) is integer")
    file.press("a", "PageDown", "PageDown")
    file.at(19)
    file.click_label("tree", "M₄")
    file.button("Open Algorithm 1 for M₄").click()
    file.press("End")
    expect(file.words).to_contain_text("μ(M₄) = 29")
    file.button("Cost gap").click()
    file.press("End")
    expect(file.words).to_contain_text("μ(M₄) = 92/3")
    file.button("The tree").click()
    file.at(19)
    expect(file.button("You choose")).to_have_count(0)


def test_a_walk_from_the_app_opens_at_its_use(app, new_page, tmp_path):
    app.open("/Algorithm_1?problem=delivery&start=3")
    app.button("Export").click()
    assert r"\begin{document}" in app.saved("Worked solution", tmp_path).read_text(encoding="utf-8")
    file = Driver(new_page(offline=True)).open(app.saved("offline", tmp_path).as_uri())
    file.press("ArrowRight")
    expect(file.words).to_contain_text("At λ₀ = 3")


def test_each_visitor_takes_away_their_own_problem_and_a_game_as_a_search(new_page, server, tmp_path):
    for hours, moves, best in (6, "", "40"), (4, "", "32"), (4, f"&moves={Game(finish=True)}", "32"):
        problem = read(f"max 8x + 5y\nx + y <= {hours}\n9x + 5y <= 45\nint x, y")
        app = Driver(new_page(), server.url).open(f"/Algorithm_2?{query_of(problem)}{moves}")
        app.button("Export").click()
        file = Driver(new_page(offline=True)).open(app.saved("offline", tmp_path).as_uri() + "#step=-1")
        expect(file.facts).to_contain_text(f"HiGHS agrees: {best}")
        expect(file.facts).not_to_contain_text("You:")
        assert best in app.saved("Worked solution", tmp_path).read_text(encoding="utf-8")


def test_in_a_sandboxed_frame(page, exported):
    outer = exported.with_name("course.html")
    outer.write_text('<iframe sandbox="allow-scripts" src="run.html" width="1000" height="700"></iframe>')
    page.goto(outer.as_uri())
    frame = page.frame_locator("iframe")
    frame.get_by_role("button", name="Next ▸").click()
    page.keyboard.press("ArrowRight")
    expect(frame.locator(".pbb")).to_have_attribute("data-step", "2")


def test_figures_and_the_table_are_saved_in_the_browser(page, exported, tmp_path):
    file = Driver(page).open(exported.as_uri() + "#step=19")
    file.button("More").click()
    svg = file.saved("Save tree as svg", tmp_path).read_text(encoding="utf-8")
    assert "M₆" in svg and "M₇" not in svg and "The tree" in svg
    assert file.saved("Save rectangles as png", tmp_path).read_bytes().startswith(b"\x89PNG")
    rows = list(csv.reader(file.saved("CSV", tmp_path).read_text(encoding="utf-8-sig").splitlines()))
    assert len(rows) == 10 and rows[7][0] == "M6" and rows[7][4] == "28"


def test_names_stay_text(page, tmp_path):
    names = ["<b>$x$", "</script>", "=1+1", "<img src=x>", "&lt;"]
    variables = tuple(replace(v, name=name) for v, name in zip(DELIVERY.variables, names, strict=True))
    run = search(replace(DELIVERY, variables=variables, comment="Title: </title><i>{x}"))
    (path := tmp_path / "names.html").write_text(export_html(run), encoding="utf-8")
    file = Driver(page).open(path.as_uri() + "#step=-1")
    expect(file.words).to_contain_text("<b>$x$ = 2, </script> = 1, =1+1 = 0, <img src=x> = 3 and &lt; = 0")
    expect(file.figure("rectangles").locator(".xtitle")).to_have_text("<b>$x$")
    expect(page).to_have_title("</title><i>{x}")
