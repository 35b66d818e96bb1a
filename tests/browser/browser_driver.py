"""Uses the app, or an exported file, as a viewer does."""

from pathlib import Path

from playwright.sync_api import expect

expect.set_options(timeout=30_000)

SCREENS = {(1366, 768): 16, (1366, 650): 14, (1024, 768): 14}  # with the least px of any text
FLAWS = Path(__file__).with_name("flaws.js").read_text(encoding="utf-8")


class Driver:
    def __init__(self, page, url=""):
        self.page, self.url = page, url
        self.root = page.locator(".pbb[data-form=page]")
        self.words = self.root.locator(".pbb-words")
        self.facts = self.root.locator(".pbb-facts")
        self.problem = self.root.locator("[data-part=problem]")

    def open(self, path):
        """Go to a page with a player, and wait until its step is drawn."""
        self.page.goto(self.url + path)
        expect(self.page.locator("[data-step]").first).to_be_visible()
        return self

    @property
    def steps(self):
        return int(self.root.get_attribute("data-steps"))

    def at(self, step):
        expect(self.root).to_have_attribute("data-step", str(step))

    def on(self, playback):
        expect(self.root).to_have_attribute("data-playback", playback)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def button(self, name):
        return self.page.get_by_role("button", name=name).filter(visible=True).first

    def go_to_page(self, name):
        self.page.locator(".st-key-nav").get_by_role("link", name=name).click()

    def figure(self, key):
        return self.page.locator(f"[data-figure={key}]")

    def labels(self, key):
        return self.figure(key).locator(".annotation-text")

    def click_label(self, key, text):
        while not (box := self.labels(key).filter(has_text=text).first.bounding_box()):
            pass  # it was being drawn anew just then
        self.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    def open_tab(self, key):
        self.root.evaluate("(root, key) => root.player.openTab(key)", key)
        expect(self.figure(key)).to_be_visible()

    def saved(self, words, folder):
        """The file that a button downloads."""
        with self.page.expect_download() as download:
            self.button(words).click()
        download.value.save_as(path := folder / download.value.suggested_filename)
        return path

    def measure(self, expression):
        """The value of an expression that uses flaws.js."""
        self.page.evaluate(f"() => {{ {FLAWS} }}")
        return self.page.evaluate(expression)

    def resize(self, width, height):
        self.page.set_viewport_size({"width": width, "height": height})
        self.measure("flaws.painted().then(flaws.painted)")

    def flaws(self, least, steps):
        """What would spoil the view, over so many steps of the open run. `least` is the least px of any text."""
        return self.measure(f"flaws.ofRun(document.querySelector('.pbb[data-form=page]'), {least}, {steps})")

    def settled(self):
        """Wait for Streamlit to finish the page, which must then show no exception."""
        expect(self.page.locator(".st-key-nav")).to_be_visible()
        expect(self.page.locator(".stApp")).to_have_attribute("data-test-script-state", "notRunning")
        assert self.page.get_by_test_id("stException").all_inner_texts() == []
