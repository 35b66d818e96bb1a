"""Typing, the grid, uploads, and what survives."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect
from problem_driver import EXERCISE, TYPO, Student
from workbooks import solver_file

from parambb.formats import NOTATIONS, read
from parambb.problems.samples import samples

CSV = ",chairs,tables,,\nmax,30,50,,\nwood,2,5,<=,21\nhours,3,2,<=,18\ntype,integer,integer,,\n"  # 240, at (3, 3)
LP = "Maximize\n 30 chairs + 50 tables\nSubject To\n wood: 2 chairs + 5 tables <= 21\n"
LP += " hours: 3 chairs + 2 tables <= 18\nGeneral\n chairs tables\nEnd\n"
MPS = """NAME
OBJSENSE MAX
ROWS
 N obj
 L wood
 L hours
COLUMNS
 chairs obj 30 wood 2
 chairs hours 3
 tables obj 50 wood 5
 tables hours 2
RHS
 rhs wood 21 hours 18
BOUNDS
 UI bnd chairs 9
 UI bnd tables 9
ENDATA
"""


def workbook(table):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for line in table.splitlines():
        book.active.append([int(cell) if cell.isdigit() else cell or None for cell in line.split(",")])
    book.save(file)
    return file.getvalue()


FILES = {"a.lp": LP.encode(), "a.mps": MPS.encode(), "a.csv": CSV.encode("utf-16"), "a.xlsx": workbook(CSV)}


@pytest.fixture
def student(page, server):
    return Student(page, server.url).begin()


def test_the_problem_is_shown_as_understood(student):
    student.write("max 8x1 + 5x2\nx1 + x2 < 6\n9x1 + 5x2 <= 45\nx1, x2 integer")
    expect(student.understood).to_contain_text("< and > are read as ≤ and ≥")
    expect(student.terms).to_contain_text("c=(−8,−5)")
    expect(student.terms).to_contain_text("H = [0,5]×[0,6]")
    expect(student.page.locator("[data-form=still] .main-svg").first).to_be_visible()
    for part in student.editor, student.understood, student.page.locator(".st-key-ways"):
        expect(part).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("max a + b\na - b <= 1\na, b integer", "is unbounded"),
        ("min a\n0.2 <= a <= 0.8\na integer", "is infeasible"),
    ],
)
def test_a_problem_with_no_h_is_explained(student, text, words):
    student.write(text)
    expect(student.page.get_by_role("status").filter(has_text=words)).to_be_in_viewport()


@pytest.mark.parametrize("place", ["nav", "ways"])
def test_a_click_straight_after_typing_opens_what_was_typed(student, place):
    student.text.fill(EXERCISE)
    student.page.locator(f".st-key-{place}").get_by_role("link", name="Algorithm 2").click()
    student.finds("40")
    student.go_to_page("Problem")
    expect(student.text).to_have_value(EXERCISE)


def test_text_and_last_good_problem_survive_an_error_a_change_of_page_and_a_reload(student):
    student.write(EXERCISE).text.fill(TYPO)
    student.go_to_page("Algorithm 2")
    expect(student.alert).to_contain_text("Line 4")
    student.button("Open the last good problem instead").click()
    student.finds("40")
    student.page.reload()
    student.go_to_page("Problem")
    student.read("faulty").page.reload()
    student.read("faulty")
    expect(student.text).to_have_value(TYPO)
    expect(student.alert).to_contain_text("Line 4")
    expect(student.understood.get_by_text("as last understood")).to_be_visible()
    assert read(student.saved()) == read(EXERCISE)


def test_a_reload_straight_after_typing_loses_nothing(student):
    student.text.fill(EXERCISE)
    student.page.reload()
    expect(student.text).to_have_value(EXERCISE)
    assert read(student.read().saved()) == read(EXERCISE)


def test_a_sample_is_changed_and_what_it_replaced_comes_back(student):
    student.write(EXERCISE).button("Your problem").click()
    student.page.get_by_text("Vans and trucks").filter(visible=True).click()
    expect(student.understood).to_contain_text("Vans and trucks")
    student.button("Bring back mine").click()
    expect(student.read().text).to_have_value(EXERCISE)
    student.begin("?problem=delivery")
    student.write(student.text.input_value().replace("<= 8", "<= 7"))
    changed, sample = read(student.saved()), samples()["delivery"].problem
    assert (changed.variables, changed.rows[:3], changed.rows[3].upper) == (sample.variables, sample.rows[:3], 7)


def test_start_afresh_in_any_notation_and_lose_nothing(student):
    student.write(TYPO, "faulty")
    expect(student.alert).to_contain_text("Recognised: Typed text. Line 4")
    for notation in filter(lambda notation: notation.example, NOTATIONS):
        student.start_from(notation.name)
        expect(student.text).to_have_value(notation.example)
        expect(student.editor).to_contain_text(f"Recognised: {notation.name}.")
        expect(student.understood).to_contain_text("24")
    student.page.keyboard.type("min 7q")
    expect(student.text).to_have_value("min 7q")
    student.read().start_from("Typed text")
    for text, state in ("min 7q", "read"), (TYPO, "faulty"), ("min 7q", "read"):
        student.button("Bring back mine").click()
        expect(student.read(state).text).to_have_value(text)


def test_a_solver_workbook_opens_in_the_grid_or_is_refused_with_its_cell(student):
    table = "|chairs|tables\nPlan\nProfit|=30*B2+50*C2\nWood|=2*B2+5*C2|21\nHours|=3*B2+2*C2|18"
    model = "max B3", "B2:C2", "B4:B5 <= C4:C5", "B2:C2 int"
    student.write(EXERCISE).upload("plan.xlsm", solver_file(table.replace("3*B2", "C2*B2"), *model))
    expect(student.alert).to_contain_text("was not opened. Cell B5: This formula is not linear")
    expect(student.text).to_have_value(EXERCISE)
    student.upload("plan.xlsx", solver_file(table, *model, neg=None))
    expect(student.editor).to_contain_text("Recognised: Excel Solver workbook.")
    expect(student.cell("C3")).to_have_value("5")
    expect(student.understood).to_contain_text("≥ 0 is assumed")
    student.go_to_page("Algorithm 2")
    student.finds("240")


def test_the_grid_edits_the_same_problem(student):
    student.text.fill(EXERCISE)
    student.button("Grid").click()
    expect(student.cell("B2")).to_have_value("8")
    student.button("Add a variable").click()
    student.page.keyboard.type("w\n1/3\nlots")
    expect(student.alert).to_contain_text("Cell D3")
    expect(student.cell("D3")).to_have_attribute("aria-invalid", "true")
    student.page.reload()
    expect(student.cell("D3")).to_have_value("lots")
    student.cell("D3").fill("2")
    student.cell("D5").select_option("continuous")
    student.button("Add a row").click()
    student.paste("B5", "1\t0\t4\t>=\t1")
    student.button("Remove row 4").click()
    student.button("Remove column C").click()
    student.read().button("Text").click()
    assert read(student.text.input_value()) == read("max z = 8x1 + w/3\nx1 + 2w <= 6\nc3: x1 + 4w >= 1\nx1 integer")


def test_pasted_cells_make_room_and_a_whole_table_replaces_the_grid(student):
    student.write(EXERCISE).button("Grid").click()
    student.paste("B2", "1\t2\t3\r\n4\t5\t6\r\n7\t8\t9\r\n-1\t0,5\t0\r\n")
    student.read().button("Text").click()
    grown = "max z = x1 + 2x2 + 3x3\n4x1 + 5x2 + 6x3 <= 6\n7x1 + 8x2 + 9x3 <= 45\n-x1 + x2/2 <= 0\nall integer"
    assert read(student.text.input_value()) == read(grown)
    student.button("Grid").click()
    student.paste("C3", CSV.replace(",", "\t"))
    student.go_to_page("Algorithm 2")
    student.finds("240")


@pytest.mark.parametrize("name", FILES)
def test_upload(student, name):
    student.upload(name, FILES[name])
    expect(student.understood).to_contain_text("chairs")
    student.page.reload()
    student.read().go_to_page("Algorithm 2")
    student.finds("240")


def test_a_faulty_upload_is_fixed_in_the_editor(student):
    student.upload("a.lp", ("\\ note\n" * 40 + LP.replace("<= 18", "<= 1..8")).encode())
    expect(student.alert).to_contain_text("Line 45")
    expect(student.page.locator(".pbb-edit-band")).to_be_in_viewport()
    expect(student.understood).to_contain_text("Vans and trucks")
    student.press(*["Backspace"] * 4, "1", "8")
    expect(student.read().understood).to_contain_text("chairs")
    student.upload("a.xlsx", workbook(CSV.replace("21", "many")))
    expect(student.alert).to_contain_text("Cell E3")
    expect(student.cell("E3")).to_be_focused()
    student.page.keyboard.type("21")
    assert read(student.read().saved()) == read(CSV)


def test_a_file_that_is_no_text_changes_nothing(student):
    student.write(EXERCISE)
    for name, content, words in ("a.pdf", b"%PDF-1.7", "PDF"), ("a.lp", b"x" * 2_000_000, "limit of 1 MB"):
        student.upload(name, content)
        expect(student.alert).to_contain_text(words)
        expect(student.text).to_have_value(EXERCISE)


def test_uploads_on_the_home_page(page, server):
    student = Student(page, server.url)
    for name, content in FILES.items():
        page.goto(server.url)
        page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})
        expect(page.locator(".typeset", has_text="chairs")).to_be_visible()
        student.settled()
    student.go_to_page("Problem")
    assert read(student.read().text.input_value()) == read(CSV)
    student.go_to_page("parambb")
    expect(student.editor).to_have_count(0)
    page.locator("input[type=file]").set_input_files({"name": "a", "mimeType": "text/plain", "buffer": TYPO.encode()})
    expect(page.get_by_role("alert")).to_contain_text("Line 4")
    expect(page.locator(".typeset")).to_contain_text("chairs")


def test_awkward_names_stay_text(student):
    names = ["<b>", "$x$", "</script>", "=1+1", ":smile:", "**a**_[b](c)"]
    title = " ".join(names)
    rows = [[f"Title: {title}"], ["", *names], ["max", *"123456"], ["<i>", *"111111", "<=", "2.5"]]
    rows += [["type", "integer", "integer"]]
    student.upload("<b>.csv", "\n".join(map(",".join, rows)).encode())
    expect(student.understood.locator("h2")).to_contain_text(title)
    for name in names:
        expect(student.understood.locator("math")).to_contain_text(name)
        expect(student.terms).to_contain_text(name)
    expect(student.understood.get_by_label("Assumptions")).to_contain_text("</script>")
    expect(student.page.locator("[data-form=still] .main-svg").filter(has_text="<b>")).to_contain_text("$x$")
    assert "<b> $x$ </script>" in student.page.locator(".st-key-nav").inner_text().replace("\u2060", "")
    student.button("Grid").click()
    assert [student.cell(f"{column}1").input_value() for column in "BCDEFG"] == names
    student.cell("B2").fill("<b>:smile:")
    expect(student.alert).to_contain_text("<b>:smile:")
    assert student.page.locator(".st-key-body :is(b, i, script, .katex)").count() == 0
    assert [variable.name for variable in read(student.saved()).variables] == names
    student.press("Escape")
    student.cell("B2").fill("1")
    student.go_to_page("parambb")
    expect(student.page.get_by_role("heading", name=title, exact=True)).to_be_visible()
    student.go_to_page("Algorithm 2")
    student.finds("the maximum is 15")
    expect(student.facts).to_contain_text("**a**_[b](c)")


def test_it_stacks_on_a_phone(new_page, server):
    student = Student(new_page(viewport={"width": 390, "height": 800}), server.url).begin()
    boxes = [part.bounding_box() for part in (student.editor, student.understood, student.terms)]
    assert [box["y"] for box in boxes] == sorted(box["y"] for box in boxes)
    assert all(box["x"] + box["width"] <= 390 for box in boxes)
