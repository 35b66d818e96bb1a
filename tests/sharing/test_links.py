from dataclasses import replace
from urllib.parse import parse_qsl, urlencode

import pytest

from parambb.model import InputError, Problem, Q, Row, Variable
from parambb.sharing import links
from parambb.solver import Options

# Links are out in the world: this one must open in every release, so never pack it afresh.
VERSION_1 = {
    "v": "1",
    "p": "eNpdjkFuAjEMRfc-xRfbStCBgtoRdFNVXbEqy5GQMxiRKplEmQApN-IcXKyZdEPrjWV__-ffYKOjkRpvvL9dac1JW30RauA5sFUKexcs"
    "R1Q14kHQOmuliz2UGHdGkD66IEWSxG2ED04ZseNMOHHQnIesbqF7jOLhdh0RLjWekSo8YI40ze1xPPtfxdP8Ms03qsmMPo_qS_KHjSO0"
    "OU4hFP9wu1xhQTg7t6vxckd_XaHKWUIOO4jbo_cS0LLvy0x327_GDHya04d0EtjQIKQpvXc7-gHay1zS",
}
PROBLEM = Problem(
    (Variable("x1", Q(8), integer=True), Variable("x2", Q(5), integer=True), Variable("thé", Q(1, 3))),
    (Row("c1", (Q(1), Q(1), Q(1)), upper=Q(6)), Row("wood", (Q(9), Q(5), Q(0)), Q(1), Q(45))),
    maximize=True,
    objective_name="z",
    comment="Title: Café",
)
NAMES = ["a;b", "a=b", "100%", "%3B", " x ", "x[1,2]", "</script>", "a&b#c+d", "中\n"]
AWKWARD = Problem(tuple(Variable(name, Q(1, 7)) for name in NAMES), comment="<b>$x$")


def through_a_url(query):
    return dict(parse_qsl(urlencode(query)))


def test_a_version_1_link_opens():
    assert links.problem_from_query(VERSION_1) == PROBLEM


@pytest.mark.parametrize("problem", [PROBLEM, AWKWARD])
def test_a_problem_survives_its_link(problem):
    query = links.problem_query(problem)
    assert urlencode(query) == f"v=1&p={query['p']}" and links.fits(query)
    assert links.problem_from_query(through_a_url(query)) == problem


def test_a_link_survives_an_email():
    packed = VERSION_1["p"]
    assert links.problem_from_query({"v": "1", "p": f"{packed[:70]}\n {packed[70:]})."}) == PROBLEM


def test_a_cut_or_changed_link_never_opens_as_another_problem():
    packed = VERSION_1["p"]
    for at in range(len(packed)):
        with pytest.raises(InputError, match="damaged or cut short"):
            links.unpack_text(packed[:at])
        for other in "A_é":
            try:
                assert links.problem_from_query({"v": "1", "p": packed[:at] + other + packed[at + 1 :]}) == PROBLEM
            except InputError as error:
                assert "damaged" in error.cause


@pytest.mark.parametrize(
    ("query", "words"),
    [
        (VERSION_1 | {"v": "2"}, "newer parambb"),
        (VERSION_1 | {"v": "one"}, "damaged"),
        ({"p": VERSION_1["p"]}, "damaged"),
        ({"v": "1"}, "damaged"),
        ({"v": "1", "p": links.pack_text("max x*y")}, "cannot be read. This is not linear"),
        ({"v": "1", "p": links.pack_text("#" * 1_000_001)}, "1 MB"),
    ],
)
def test_a_bad_link_gets_a_message(query, words):
    with pytest.raises(InputError, match=words) as caught:
        links.problem_from_query(query)
    assert caught.value.mend


@pytest.mark.parametrize("text", ["", "max x *\r\n\t≤ 中\x00", "#" * 1_000_000], ids=["empty", "faulty", "largest"])
def test_any_draft_survives(text):
    assert links.unpack_text(links.pack_text(text)) == text


def test_the_longest_link():
    assert links.fits({"p": "a" * (links.LINK_LIMIT - 2)}) and not links.fits({"p": "a" * (links.LINK_LIMIT - 1)})


def test_only_changed_options_are_written():
    assert links.options_query(Options(time_limit=5)) == {}
    options = Options(bound="cost-gap", harvest=True, incumbent={"x1": Q(2), "x2": Q(1)}, max_rectangles=50)
    query = {"bound": "cost-gap", "harvest": "1", "incumbent": "x1=2;x2=1", "max_rectangles": "50"}
    assert links.options_query(options) == query
    assert links.options_from_query(query | {"step": "4", "split": "", "stop_early": "0"}, PROBLEM) == options


@pytest.mark.parametrize("incumbent", [None, {}, dict.fromkeys(NAMES, Q(-2, 3)), {"a;b": Q(10**100)}])
def test_options_survive_their_link(incumbent):
    options = Options(split="most-fractional", select="depth-first", stop_at_gamma=True, stop_early=True)
    options = replace(options, incumbent=incumbent)
    assert links.options_from_query(through_a_url(links.options_query(options)), AWKWARD) == options


@pytest.mark.parametrize(
    "bad",
    ["bound=best", "split=<b>", "select=1", "harvest=maybe", "max_rectangles=0", "max_rectangles=1e9"]
    + [f"incumbent={point}" for point in ("x9=1", "x1", "x1=two", "x1=1;x1=2")],
)
def test_a_bad_option_is_named(bad):
    key, _, value = bad.partition("=")
    with pytest.raises(InputError, match=f"“{key}” cannot be used"):
        links.options_from_query({key: value}, PROBLEM)


def test_a_link_names_the_preset_and_what_differs_from_it():
    assert links.options_query(Options(preset="textbook")) == {"preset": "textbook"}
    query = links.options_query(Options(preset="textbook", split="longest-edge"))
    assert query == {"preset": "textbook", "split": "longest-edge"}


@pytest.mark.parametrize("ending", [".", ")", ").", "]", ">", ",", '"'])
@pytest.mark.parametrize("value", ["7", "-1", "cost-gap", "go.0_1_2", "[0,4]x[0,2]", "x(1)=2", "1/2", ";"])
def test_the_punctuation_after_a_link_is_left_out(value, ending):
    assert links.tidied({"key": value + ending, "other": value}) == {"key": value, "other": value}


def test_a_function_cannot_be_shared():
    with pytest.raises(InputError, match="“select”"):
        links.options_query(Options(select=min))
