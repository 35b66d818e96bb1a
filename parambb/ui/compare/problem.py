"""The visitor's problem under each bound and subdivision."""

import streamlit as st

from parambb.analysis.comparison import AS_PUBLISHED, RULES, Rules, Trial, searches
from parambb.model import InputError
from parambb.solver import Searching
from parambb.story.naming import SELECT_NAMES
from parambb.story.outcome import outcome_words
from parambb.story.text import Text, listed
from parambb.ui.compare.findings import problem_findings
from parambb.ui.compare.table import address, report_html
from parambb.ui.frame import Frame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_error, show_html, show_message, words_html
from parambb.ui.options import remark_switches
from parambb.ui.state import AppState, Query, change
from parambb.ui.waiting import forget, result_of


def run_query(state: AppState, rules: Rules) -> Query:
    """The address of one of the runs. The paper's rules go without saying."""
    own = {key: value for key, value in rules._asdict().items() if value not in AS_PUBLISHED}
    return {key: value for key, value in state.query.items() if key not in Rules._fields} | own


def options_menu(state: AppState) -> None:
    with st.popover("Remarks"):
        remark_switches(state)
        st.caption("They hold for every run, as do the selection and the first point chosen under Algorithm 2.")


def compared(frame: Frame) -> Trial | None:
    """None if there is nothing to compare. The page then says why."""
    state = frame.state
    key = tuple(run_query(state, AS_PUBLISHED).items())
    try:
        result = result_of("compare", key, lambda job: _compare(state, job), state.options.time_limit, frame.notices)
    except InputError as error:
        show_error(error)
        if "incumbent" in state.query:
            st.button("Compare without the first incumbent", on_click=lambda: change(incumbent=""))
    else:
        if isinstance(result, dict):
            return result
        show_message(words_html(f"{result} No rectangle is bounded, so there is nothing to compare."))
    frame.link_to_editor()
    return None


def _compare(state: AppState, job: Job) -> Trial | Text:
    """The trial, or the words for a problem that is settled before any search."""
    job.words = "Finding H…"
    first = Searching(state.problem, state.options, trace=False, meter=job.meter)
    if first.enclosure.verdict not in (None, "time"):
        return outcome_words(first.finish())
    trial: Trial = {}
    job.words = f"0 of {len(RULES)} searches done"
    for rules, end in searches(state.problem, state.options, job.meter):
        trial[rules] = end
        job.share, job.words = len(trial) / len(RULES), f"{len(trial)} of {len(RULES)} searches done"
    return trial


def counts_view(frame: Frame, trial: Trial) -> None:
    state = frame.state
    links = {rules: address("Algorithm_2", run_query(state, rules)) for rules in RULES}
    show_html(report_html(_caption(state), [trial], problem_findings(state.problem, state.options, trial), links))
    if any(end.limit == "time" for end in trial.values()):
        st.button("Try again", on_click=forget, args=("compare",))


def _caption(state: AppState) -> str:
    options = state.options
    settings = {
        f"{SELECT_NAMES[str(options.select)].lower().replace(' ', '-')} selection": True,
        "Remark 2": options.stop_at_gamma or options.stop_early,
        "Remark 4": options.harvest,
        "a given first incumbent": options.incumbent is not None,
    }
    return f"{state.title}, with {listed(words for words, on in settings.items() if on)}"
