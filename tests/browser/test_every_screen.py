"""Every sample and every awkward problem, on every page, at 1366×768."""

from urllib.parse import urlencode

import pytest
from awkward_problems import AWKWARD, UNDECIDED
from browser_driver import SCREENS, expect

from parambb.formats import read
from parambb.problems.samples import samples
from parambb.sharing.links import problem_query


def other_pages(app):
    """Those that show the problem. The Method page is the same for all."""
    for name in "Problem", "Compare", "parambb":
        app.go_to_page(name)
        expect(app.page).to_have_title("parambb" if name == "parambb" else f"{name} · parambb")
        app.settled()


@pytest.mark.parametrize("stem", samples())
def test_a_sample_opens_from_its_card_and_is_readable_on_every_page(app, stem):
    sample = samples()[stem]
    app.page.goto(app.url)
    app.page.locator(f".st-key-card-{stem}").get_by_role("link").click()
    app.at(0)
    assert sample.page in app.page.url and app.flaws(16, steps=4) == []
    first_is_walk = sample.page == "Algorithm_1"
    app.go_to_page("Algorithm 2" if first_is_walk else "Algorithm 1")
    expect(app.figure("tree" if first_is_walk else "mu")).to_be_visible()
    assert app.flaws(16, steps=4) == []
    other_pages(app)
    assert f"problem={stem}" in app.page.url


@pytest.mark.parametrize("name", [*AWKWARD, *UNDECIDED])
def test_an_awkward_problem_ends_in_an_answer_or_says_what_to_add(app, name):
    text, status, objective, _ = AWKWARD.get(name) or (UNDECIDED[name], None, None, None)
    app.page.goto(f"{app.url}/Algorithm_2?step=-1&{urlencode(problem_query(read(text)))}")
    if status is None:
        expect(app.page.get_by_role("alert")).to_contain_text("bound")
    else:
        expect(app.words).to_contain_text(f"mum is {objective.replace('-', '−')}," if objective else f"(P) is {status}")
    app.go_to_page("Algorithm 1")
    expect(app.page).to_have_title("Algorithm 1 · parambb")
    app.settled()
    expect(app.figure("mu").or_(app.page.locator(".pbb-message"))).to_be_visible()
    other_pages(app)


def test_the_app_fits_the_smaller_screens_with_its_top_row(app):
    for page in "Algorithm_1?problem=delivery&use=cost-gap", "Algorithm_2?problem=delivery&split=most-fractional":
        app.open(f"/{page}").settled()
        for (width, height), least in list(SCREENS.items())[1:]:
            app.resize(width, height)
            assert app.flaws(least, steps=2) == []
            assert app.page.locator(".st-key-nav").bounding_box()["height"] <= 40


def test_choosing_another_problem_keeps_the_page_and_the_rules(app):
    app.open("/Algorithm_2?problem=delivery&split=adaptive&step=5")
    app.button("Vans and trucks").click()
    app.page.get_by_text(samples()["print_shop"].title).click()
    expect(app.root).to_have_attribute("data-steps", "17")
    app.at(0)
    app.button(samples()["print_shop"].title).click()
    app.button("A random exercise").click()
    expect(app.button("Random exercise ")).to_be_visible()
    assert "split=adaptive" in app.page.url


def test_a_wrong_address_gets_a_message_and_the_worked_example(app):
    app.open("/Algorithm_2?problem=<b>nothing&step=x")
    expect(app.page.get_by_role("alert")).to_contain_text("There is no sample called “<b>nothing”")
    assert app.steps == 29
