"""The Method page, as a newcomer reads it."""

from browser_driver import Driver
from playwright.sync_api import expect

STEPPED = ("explore", "climb", "published", "search", "cost-gap")
# Found by listing the worked example's vertices and integer points.
CLAIMS = (
    "it costs 80/3 ≈ 26.67, but hires 2/3 of a van and 4/3 trucks",
    "H = [0,4]×[0,5], with 30 integer points",
    "t = (2/3, 4/3) gives 22/3 + (58/3)λ",
    "on H are 0, 1/3, 1/2, 5/4 and 13/6",
    "d₁ = 0 and d₂ = 80",
    "a unit of y₃ changes λcᵀt + dᵀy by 5/3 − (4/3)λ",
    "y₃ gets there at 5/4, before y₁ at 17/7. It enters and grows until t₁ falls to 0",
    "To the left, r₃ is first, at 1/2",
    "where the slope is 18 − 80 = −62. It moves λ to 5/4 and 1, and the bound grows to 23/2 and 80/3",
    "γ falls to 38, then to 28. After 9 rectangles",
    "The optimum is 28, at x = (2, 1) and y = (0, 3, 0)",
    "s⁻ = 17 and s⁺ = 20",
    "the walk reaches 169/6",
    "It walks left, to 27",
    "7 rectangles instead of 9",
)


def lesson(page, server, query=""):
    app = Driver(page, server.url).open("/Method" + query)
    expect(page.locator("[data-step]")).to_have_count(len(STEPPED) + 1)
    app.settled()
    return app


def inset(page, key):
    return page.locator(f".st-key-inset-{key} .pbb")


def test_it_tells_the_worked_example_whatever_problem_is_chosen(page, server):
    lesson(page, server, "?problem=knapsack&bound=tien-muu")
    prose = " ".join(page.locator(".pbb-prose").all_inner_texts())
    assert [claim for claim in CLAIMS if claim not in prose] == []
    assert "Tran Vu Thieu and Tran Xuan Sinh" in prose
    assert not set(prose) & set("$\ue000\ue001\ue002\ue003") and "**" not in prose
    expect(page.get_by_role("heading", name="cost-gap bound")).to_contain_text("ours")
    expect(page.get_by_role("cell", name="⚠")).to_have_text(["d ⚠", "γ ⚠", "δ ⚠"])


def test_keys_step_only_the_figure_in_use(page, server):
    app = lesson(page, server)
    inset(page, "climb").get_by_role("button", name="Next ▸").click()
    app.press("ArrowRight")
    expect(inset(page, "climb")).to_have_attribute("data-step", "3")
    expect(inset(page, "cost-gap")).to_have_attribute("data-step", "2")
    inset(page, "cost-gap").get_by_role("button", name="Last").click()
    expect(inset(page, "cost-gap").locator(".pbb-words")).to_contain_text("μ(H) = 27")


def test_lambda_follows_the_pointer(page, server):
    lesson(page, server)
    words, curve = inset(page, "explore").locator(".pbb-words"), inset(page, "explore").locator("[data-figure=mu]")
    expect(words).to_contain_text("At λ = 0,")
    curve.scroll_into_view_if_needed()
    tick, box = curve.locator(".xtick text").filter(has_text="λ₀").bounding_box(), curve.bounding_box()
    page.mouse.click(tick["x"] + tick["width"] / 2, box["y"] + box["height"] / 2)
    expect(words).to_contain_text("At λ = 1,")


def test_the_words_of_each_walk_fit_under_their_figure(page, server):
    app = lesson(page, server)
    for key in "climb", "published", "cost-gap":
        figure = inset(page, key)
        figure.focus()
        app.press("Home")
        for step in range(int(figure.get_attribute("data-steps"))):
            expect(figure).to_have_attribute("data-step", str(step))
            assert figure.locator(".pbb-text").evaluate("e => e.scrollHeight <= e.clientHeight + 1"), (key, step)
            app.press("ArrowRight")


def test_it_stacks_on_a_dark_phone(new_page, server):
    page = new_page(viewport={"width": 390, "height": 800}, color_scheme="dark")
    lesson(page, server)
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
    expect(inset(page, "search")).to_have_attribute("data-theme", "dark")
    tree, rectangles = (figure.bounding_box() for figure in inset(page, "search").locator(".pbb-figure").all())
    assert tree["y"] + tree["height"] <= rectangles["y"]
