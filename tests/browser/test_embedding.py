"""The <iframe> snippets, in a course page of our own."""

from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from browser_driver import Driver, expect

# The frame is the smallest that is promised, and lies below the fold.
COURSE = """<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<style>iframe {{ width: 800px !important; height: 500px !important }}</style>
<input autofocus aria-label="Notes"><div style="height: 900px"></div>{snippet}<div style="height: 900px"></div>"""


@pytest.fixture
def course_site(tmp_path):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as site:
        Thread(target=site.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{site.server_port}"
        site.shutdown()


def check_embedded(page, address, step, steps):
    """It opens at its step, fits, and leaves the keys and the scrolling to the host until it is clicked."""
    page.goto(address)
    expect(page.frame_locator("iframe").locator("[data-steps]")).to_have_attribute("data-steps", str(steps))
    framed = Driver(page.frames[1])
    framed.at(step)
    page.keyboard.type("a b")
    page.keyboard.press("ArrowRight")
    expect(page.get_by_label("Notes")).to_have_value("a b")
    assert page.evaluate("scrollY") == 0
    framed.at(step)
    assert framed.page.locator("a, header b").filter(visible=True).filter(has_not_text="Skip to").count() == 0

    page.locator("iframe").scroll_into_view_if_needed()
    framed.words.click()
    scrolled = page.evaluate("scrollY")
    page.keyboard.press("PageDown")
    framed.at(step + 1)
    assert framed.flaws(14, steps=4) == []
    assert page.evaluate("scrollY") == scrolled
    return framed


def test_the_app_and_its_file_in_a_course_page(app, new_page, course_site, tmp_path):
    app.open("/Algorithm_2?problem=delivery&bound=cost-gap&step=7.")
    app.press("ArrowRight")
    app.at(8)
    app.button("Export").click()
    app.saved("offline", tmp_path)
    for name in "Embed the HTML file", "Embed the app":
        snippet = app.page.get_by_role("textbox", name=name).input_value()
        (tmp_path / f"{name[-3:]}.html").write_text(COURSE.format(snippet=snippet), encoding="utf-8")
        framed = check_embedded(new_page(), f"{course_site}/{name[-3:]}.html", 8, app.steps)
    framed.root.evaluate("root => root.player.goTo(1)")
    framed.button("Open Algorithm 1").click()
    framed.on("0:cost-gap")
    expect(framed.page.locator(".st-key-nav")).to_be_hidden()


def test_a_files_own_snippet_does_not_take_the_focus_for_a_question(page, course_site, exported, tmp_path):
    (tmp_path / "run 1.html").write_bytes(exported.read_bytes())
    file = Driver(page, course_site).open("/run%201.html#run=0:climb&step=0)")
    file.press("a")
    file.button("More").click()
    snippet = page.get_by_role("textbox", name="Embed this file").input_value()
    (tmp_path / "course.html").write_text(COURSE.format(snippet=snippet), encoding="utf-8")
    page.goto(f"{course_site}/course.html")
    frame = page.frame_locator("iframe")
    expect(frame.locator(".pbb")).to_have_attribute("data-playback", "0:climb")
    expect(frame.locator(".pbb-controls input").first).to_be_attached()
    expect(page.get_by_label("Notes")).to_be_focused()
    assert page.evaluate("scrollY") == 0
