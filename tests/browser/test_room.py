"""The player in any room: projectors, a tablet, a phone and larger text, on problems that are not our samples."""

import pytest
from browser_driver import SCREENS, expect
from screen_problems import KINDS

from parambb.formats import read
from parambb.solver import Options, search, walk
from parambb.solver.enclosure import enclose
from parambb.solver.meter import Meter

TABLES = read("""# Names: x1 tables; x2 chairs
max 8x1 + 5x2
labour: x1 + x2 <= 6
wood: 9x1 + 5x2 <= 45
x1, x2 integer""")
SIZES = "[...document.querySelectorAll('.pbb-tab:not([hidden])')].map(tab => [tab.clientWidth, tab.clientHeight])"


def flaws_on_every_screen(file, steps):
    found = {}
    for (width, height), least in SCREENS.items():
        file.page.set_viewport_size({"width": width, "height": height})
        found[width, height] = file.flaws(least, steps)
    return {screen: flaws for screen, flaws in found.items() if flaws}


@pytest.mark.parametrize(("seed", "kind"), list(enumerate(KINDS)))
def test_algorithm_2_is_readable_on_every_screen(offline, seed, kind):
    options = Options(preset="textbook" if seed % 3 else "paper", max_rectangles=31)
    assert flaws_on_every_screen(offline(search(KINDS[kind](seed), options)), steps=5) == {}


@pytest.mark.parametrize(("seed", "kind"), list(enumerate(KINDS, 1))[::2])
def test_algorithm_1_is_readable_on_every_screen(offline, seed, kind):
    problem = KINDS[kind](seed)
    run = walk(problem, enclose(problem, Meter()).h, trace_rest=True)
    assert flaws_on_every_screen(offline(run), steps=4) == {}


def test_each_figure_gets_the_room_that_it_was_designed_for(file):
    for run, designed in ("search", [(510, 460), (510, 460)]), ("0:climb", [(590, 490), (420, 420)]):
        file.root.evaluate("(root, run) => root.player.open(run)", run)
        for (width, height), least in SCREENS.items():
            file.resize(width, height)
            for size, wanted in zip(file.page.evaluate(SIZES), designed, strict=True):
                assert size[0] >= wanted[0] * least / 16 and size[1] >= wanted[1] * least / 16, (run, width, height)


def test_the_problem_is_shown_as_its_author_wrote_it_with_what_a_rectangle_adds(offline):
    file = offline(search(TABLES, Options(preset="textbook")))
    assert " ".join(file.problem.inner_text().split()) == (
        "The problem max 8x₁ + 5x₂ x₁ + x₂ ≤ 6 labour 9x₁ + 5x₂ ≤ 45 wood x₁, x₂ ≥ 0, integer x₁ tables, x₂ chairs"
    )
    file.press("End", "]", "]", "]", "]")
    expect(file.problem).to_contain_text("M₃ adds x₁ ≥ 4, x₂ ≤ 1", use_inner_text=True)


def test_a_long_problem_shows_its_tight_rows_and_opens_in_full(offline):
    slack_rows = "".join(f"spare{i}: x + y <= {100 + i}\n" for i in range(25))
    file = offline(search(read(f"max 2x + y\n{slack_rows}last: 2x + 2y <= 7\nx, y integer")), step=1)
    for part in "max 2x + y", "2x + 2y ≤ 7", "more rows":
        expect(file.problem).to_contain_text(part, use_inner_text=True)
    expect(file.problem).not_to_contain_text("spare24", use_inner_text=True)
    file.problem.get_by_text("max").click()
    expect(file.page.get_by_role("dialog", name="The problem")).to_contain_text("x + y ≤ 124")


def test_larger_text_leaves_one_larger_panel(file):
    for presses in 1, 2, 3:
        file.press(*["+"] * presses)
        assert file.flaws(16, steps=2) == []
        [(width, height)] = file.page.evaluate(SIZES)
        assert width >= 560 and height >= 500


@pytest.mark.parametrize(("width", "height"), [(375, 700), (820, 1180)])
def test_a_phone_and_a_tablet_stack(offline, delivery, width, height):
    file = offline(search(delivery), 18, viewport={"width": width, "height": height}, is_mobile=True, has_touch=True)
    file.button("Next ▸").tap()
    file.at(19)
    expect(file.words).to_be_in_viewport()
    assert file.page.evaluate("document.documentElement.scrollWidth") <= width
    tree, plane = (file.figure(key).bounding_box() for key in ("tree", "rectangles"))
    assert tree["y"] + tree["height"] <= plane["y"] and tree["width"] > 0.9 * width


def test_the_3d_tab_says_when_webgl_is_missing(offline):
    file = offline(search(KINDS["twenty rows"](0), Options(max_rectangles=5)), step=1)
    file.page.evaluate("() => { HTMLCanvasElement.prototype.getContext = () => null; }")
    file.open_tab("boxes")
    expect(file.figure("boxes")).to_contain_text("no WebGL")
