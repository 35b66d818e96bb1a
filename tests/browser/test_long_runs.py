"""A long run shows its opening steps while the rest is being drawn, and can be stopped."""

from urllib.parse import urlencode

from browser_driver import expect

from parambb.formats import read
from parambb.sharing.links import problem_query

NAMES = [f"x{j}" for j in range(41)]
ENDLESS = read(f"max {'+'.join(NAMES)}\n2{'+2'.join(NAMES)} <= 41\nall binary")


def hold_back_the_rest(page):
    """Keeps what the server sends, from the rest of a run on. Returns a function that lets it through."""
    held = []

    def connect(socket):
        def received(message):
            if held or b"parambb_rest" in message:
                held.append((socket, message))
            else:
                socket.send(message)

        socket.connect_to_server().on_message(received)

    def let_through():
        while not held:
            page.wait_for_timeout(50)
        while held:
            socket, message = held[0]
            socket.send(message)
            del held[0]

    page.route_web_socket("**/_stcore/stream", connect)
    return let_through


def test_the_opening_steps_at_once_and_a_later_step_shows_when_it_comes(app):
    let_through = hold_back_the_rest(app.page)
    app.open("/Algorithm_2?problem=delivery&bound=tien-muu&max_rectangles=1234")
    app.press("ArrowRight", "ArrowRight")
    app.at(2)
    expect(app.labels("tree").filter(has_text="M₀")).to_be_visible()
    plot = app.figure("tree").locator(".pbb-plot").element_handle()
    app.press("End", "ArrowLeft", "ArrowRight")
    expect(app.words).to_have_text("Step 83 is still being drawn.")
    let_through()
    app.at(82)
    expect(app.facts).to_contain_text("HiGHS agrees: 28")
    expect(app.labels("tree").filter(has_text="★").first).to_be_visible()
    app.click_label("tree", "★")
    expect(app.facts.locator(".pbb-picked")).to_be_visible()
    app.button("Vans and trucks").click()  # a rerun, in which the player is given the whole run
    expect(app.button("A random exercise")).to_be_visible()
    app.settled()
    assert plot.evaluate("(plot) => plot.isConnected") and app.root.get_attribute("data-step") == "82"


def test_a_rerun_meanwhile_does_not_lose_the_rest(app):
    app.open("/Algorithm_2?problem=delivery").settled()
    address = f"?max_rectangles=1500&{urlencode(problem_query(ENDLESS))}"
    visit = "(url) => { history.pushState(history.state, '', url); dispatchEvent(new PopStateEvent('popstate')) }"
    app.page.evaluate(visit, address)
    expect(app.facts).to_contain_text("cut short, at 1,499 rectangles")
    app.page.evaluate(visit, address + "&step=1")  # at this step the page waits for the whole run
    app.press("End")
    expect(app.button("Go on")).to_be_visible()


def test_a_long_search_shows_progress_beside_its_opening_and_can_be_stopped(app):
    app.open(f"/Algorithm_2?max_rectangles=4000&{urlencode(problem_query(ENDLESS))}")
    expect(app.facts).to_contain_text("cut short, at 3,999 rectangles")
    expect(app.page.get_by_role("progressbar")).to_be_visible()
    app.button("Stop").click()
    expect(app.facts).to_contain_text("cut short, at 199 rectangles")
    app.press("End")
    expect(app.button("Go on")).to_be_visible()


def test_a_long_search_shows_progress_before_its_opening_and_can_be_stopped(app):
    app.page.goto(f"{app.url}/Algorithm_2?max_rectangles=8000&{urlencode(problem_query(ENDLESS))}")
    # At every frame, as `expect` looks only once a second and could miss this stage.
    app.page.wait_for_function("document.body.innerText.includes('Describing the rectangles')", timeout=120_000)
    app.button("Stop").click()
    expect(app.facts).to_contain_text("This run is cut short, at 199 rectangles")
    assert app.steps < 3 * 7999
    app.press("End")
    expect(app.button("Go on")).to_be_visible()
