"""Uses the Problem page as a student does."""

from browser_driver import Driver
from playwright.sync_api import expect

EXERCISE = "max z = 8x1 + 5x2\ns.t. x1 + x2 ≤ 6\n     9x1 + 5x2 ≤ 45\nx1, x2 ≥ 0 and integer"  # 40, at (5, 0)
TYPO = EXERCISE.replace("x1, x2", "x1, x3")


class Student(Driver):
    def __init__(self, page, url):
        super().__init__(page, url)
        self.editor = page.locator(".pbb-editor")
        self.text = page.get_by_label("The problem as text")
        self.alert = self.editor.get_by_role("alert")
        self.understood = page.locator(".st-key-understood")
        self.terms = page.locator(".st-key-terms")

    def begin(self, query=""):
        self.page.goto(f"{self.url}/Problem{query}")
        return self.read()

    def read(self, state="read"):
        expect(self.editor).to_have_attribute("data-state", state)
        self.settled()
        return self

    def write(self, text, state="read"):
        self.text.fill(text)
        return self.read(state)

    def start_from(self, notation):
        self.button("Start afresh").click()
        self.page.locator(".pbb-edit-examples").get_by_role("button", name=notation, exact=True).click()
        return self.read()

    def cell(self, name):
        return self.page.get_by_label(f"Cell {name}", exact=True)

    def paste(self, cell, text):
        self.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.cell(cell).click()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.press("ControlOrMeta+v")

    def upload(self, name, content):
        with self.page.expect_file_chooser() as chooser:
            self.button("Upload a file").click()
        chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})

    def saved(self):
        """The bytes of the LP file. The menu stays open."""
        self.button("Save or share").click()
        with self.page.expect_download() as download:
            self.button("The problem (LP file)").click()
        return download.value.path().read_bytes()

    def finds(self, optimum):
        """Algorithm 2 is opening; its last step gives this value."""
        self.on("search")
        self.at(0)
        self.press("End")
        self.at(self.steps - 1)
        expect(self.words).to_contain_text(optimum)
