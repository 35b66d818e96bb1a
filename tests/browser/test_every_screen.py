"""Every sample and every awkward problem, on every page, at 1366×768."""

from urllib.parse import urlencode

import pytest
from awkward_problems import AWKWARD, UNDECIDED
from browser_driver import expect

from parambb.formats import read
from parambb.problems.samples import samples
from parambb.sharing.links import problem_query

# Goes through up to 40 steps of the open run, and lists what would spoil the view from the back row.
FLAWS = """async (root) => {
  const flaws = new Set(), steps = Number(root.dataset.steps), stride = Math.ceil(steps / 40);
  for (let step = (steps - 1) % stride; step < steps; step += stride) {
    root.player.goTo(step);
    do await new Promise(requestAnimationFrame); while (root.dataset.step !== String(step));
    for (const figure of root.querySelectorAll(".pbb-figure:not([hidden], [data-figure=boxes])")) {
      const frame = figure.getBoundingClientRect();
      const texts = [...figure.querySelectorAll("text")].filter((text) => text.textContent);
      const boxes = texts.map((text) => text.getBoundingClientRect());
      texts.forEach((text, i) => {
        const a = boxes[i], name = `${figure.dataset.figure}: ${text.textContent}`;
        if (parseFloat(getComputedStyle(text).fontSize) < 16) flaws.add(`${name} is small`);
        if (a.left < frame.left - 3 || a.right > frame.right + 3) flaws.add(`${name} is cut off`);
        boxes.slice(0, i).forEach((b, j) => {
          const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
          const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
          if (across > 3 && down > 5) flaws.add(`${name} overlaps ${texts[j].textContent}`);
        });
      });
    }
    for (const part of [...root.querySelectorAll(".pbb-text, .pbb-listing"), root.closest("[data-testid=stMain]")]) {
      const over = part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;
      if (over) flaws.add(`step ${step}: ${part.className} scrolls`);
    }
  }
  return [...flaws];
}"""


def other_pages(app):
    for name in "Problem", "Compare", "Method", "parambb":
        app.go_to_page(name)
        expect(app.page).to_have_title("parambb" if name == "parambb" else f"{name} · parambb")
        app.settled()


@pytest.mark.parametrize("stem", samples())
def test_a_sample_opens_from_its_card_and_is_readable_on_every_page(app, stem):
    sample = samples()[stem]
    app.page.goto(app.url)
    app.page.locator(f".st-key-card-{stem}").get_by_role("link").click()
    app.at(0)
    assert sample.page in app.page.url and app.root.evaluate(FLAWS) == []
    first_is_walk = sample.page == "Algorithm_1"
    app.go_to_page("Algorithm 2" if first_is_walk else "Algorithm 1")
    expect(app.figure("gap" if first_is_walk else "mu")).to_be_visible()
    assert app.root.evaluate(FLAWS) == []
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
