"""The visitor's problem under the presets, and under each bound with each subdivision or selection."""

from dataclasses import replace
from functools import partial

import streamlit as st

from parambb.analysis.comparison import Entry, Trial, Varied, entries, searches
from parambb.model import InputError
from parambb.sharing import links
from parambb.solver import Options, Searching
from parambb.story.outcome import outcome_words
from parambb.story.text import Text, listed
from parambb.ui.compare.findings import problem_findings
from parambb.ui.compare.table import address, report_html
from parambb.ui.frame import PageFrame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_error, show_html, show_message, words_html
from parambb.ui.options import REMARKS, choice_name, nearest_preset, show_controls, switches
from parambb.ui.state import RULE_KEYS, AppState, Query, change
from parambb.ui.waiting import forget, result_of


def run_query(state: AppState, entry: Entry) -> Query:
    """The address of one of the runs."""
    options = entry.within(state.options)
    rules = links.options_query(replace(options, preset=nearest_preset(options)[0]))
    kept = {key: value for key, value in state.query.items() if key not in RULE_KEYS}
    return kept | {key: value for key, value in rules.items() if key in RULE_KEYS}


def options_menu(state: AppState) -> None:
    with st.popover("Options"):
        show_controls(state, switches(state.options, ("round_bounds", *REMARKS)))
        st.caption("They hold for every run. So does whatever else is chosen under Algorithm 2 and not compared here.")


def show_refusal(frame: PageFrame, error: InputError) -> None:
    show_error(error)
    if "incumbent" in frame.state.query:
        st.button("Compare without the first incumbent", on_click=lambda: change(incumbent=""))
    frame.link_to_editor()


def counts_view(frame: PageFrame, varied: Varied) -> None:
    state, kind = frame.state, f"compare-{varied}"
    work = partial(_compare, state, varied)
    try:
        trial = result_of(kind, tuple(state.query.items()), work, state.options.time_limit, frame.notices)
    except InputError as error:
        show_refusal(frame, error)
        return
    if not isinstance(trial, dict):
        show_message(words_html(f"{trial} No rectangle is bounded, so there is nothing to compare."))
        frame.link_to_editor()
        return
    runs = {entry: address("Algorithm_2", run_query(state, entry)) for entry in trial}
    findings = problem_findings(state.problem, state.options, trial)
    show_html(report_html(_caption(state, varied), [trial], findings, runs))
    if any(end.limit == "time" for end in trial.values()):
        st.button("Try again", on_click=forget, args=(kind,))


def _compare(state: AppState, varied: Varied, job: Job) -> Trial | Text:
    """The trial, or the words for a problem that is settled before any search."""
    job.words = "Finding H…"
    first = Searching(state.problem, state.options, trace=False, meter=job.meter)
    if first.enclosure.verdict not in (None, "time"):
        return outcome_words(first.finish())
    trial: Trial = {}
    total = len(entries(varied))
    job.words = f"0 of {total} searches done"
    for entry, end in searches(state.problem, state.options, job.meter, varied):
        trial[entry] = end
        job.share, job.words = len(trial) / total, f"{len(trial)} of {total} searches done"
    return trial


def _caption(state: AppState, varied: Varied) -> str:
    options = state.options
    key, noun = ("select", "selection") if varied == "split" else ("split", "subdivision")
    held = choice_name(key, getattr(options, key)).split(" (")[0].lower().replace(" ", "-")
    settings = {
        f"{held} {noun}": True,
        "the plain relaxation": options.root != Options.root,
        "rounded bounds": options.round_bounds,
        "Remark 2": options.stop_at_gamma or options.stop_early,
        "Remark 4": options.harvest,
        "a given first incumbent": options.incumbent is not None,
    }
    return f"{state.title}, with {listed(words for words, on in settings.items() if on)}"
