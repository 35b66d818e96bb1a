"""Uses the app, or an exported file, as a viewer does."""

from playwright.sync_api import expect

expect.set_options(timeout=30_000)


class Driver:
    def __init__(self, page, url=""):
        self.page, self.url = page, url
        self.root = page.locator(".pbb[data-form=page]")
        self.words = self.root.locator(".pbb-words")
        self.facts = self.root.locator(".pbb-facts")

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

    def settled(self):
        """Wait for Streamlit to finish the page, which must then show no exception."""
        expect(self.page.locator(".st-key-nav")).to_be_visible()
        expect(self.page.locator(".stApp")).to_have_attribute("data-test-script-state", "notRunning")
        assert self.page.get_by_test_id("stException").all_inner_texts() == []
