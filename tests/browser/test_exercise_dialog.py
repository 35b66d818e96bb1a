"""“Exercises for a class…”, from the home page to a link in its download."""

import csv
import re
from zipfile import ZipFile

from browser_driver import expect


def test_a_set_is_downloaded_and_its_links_reach_its_answers(app, tmp_path):
    app.page.goto(app.url)
    app.button("Exercises for a class").click()
    dialog = app.page.get_by_role("dialog")
    dialog.get_by_text("Pure integer").click()
    dialog.get_by_text("Textbook rules").click()
    dialog.get_by_label("Students").fill("200")
    app.press("Enter")
    app.settled()
    app.button("Make the set").click()
    expect(dialog).to_contain_text(re.compile(r"[2-9]\d of 200 exercises"))
    assert dialog.get_by_role("progressbar").count() == 1
    app.button("Stop").click()
    expect(dialog).to_contain_text("It was stopped")

    dialog.get_by_label("Students").fill("3")
    app.press("Enter")
    app.settled()
    app.button("Make the set").click()
    with ZipFile(app.saved("Download exercises-1.zip", tmp_path)) as packed:
        answers = list(csv.DictReader(packed.read("answers.csv").decode().splitlines()))
        assert set(packed.namelist()) == {"sheets.tex", "keys.tex", "answers.csv", *(row["file"] for row in answers)}
    assert len(answers) == 3
    expect(dialog.get_by_role("button", name="Make the set")).to_be_hidden()

    link = answers[0]["link"]
    assert link.startswith(f"{app.url}/Algorithm_2?") and "preset=textbook" in link
    app.open(link.removeprefix(app.url) + "&step=-1")
    expect(app.words).to_contain_text(f"imum is {answers[0]['objective']},")
    expect(app.facts).to_contain_text(f"{answers[0]['rectangles']} rectangles")
