"""The experiment that the paper lacks: the same comparison over a seeded family of random problems."""

import streamlit as st

from parambb.analysis.comparison import Experiment, Trial, Varied
from parambb.formats import write_csv
from parambb.problems.families import FAMILIES
from parambb.story.text import count
from parambb.ui.compare.findings import family_findings
from parambb.ui.compare.table import report_html
from parambb.ui.frame import PageFrame
from parambb.ui.jobs import Job
from parambb.ui.markup import show_html, show_message
from parambb.ui.waiting import result_of

MAX_PROBLEMS, LAST_SEED, SECONDS = 200, 999_999, 120
VARIED: dict[str, Varied] = {"Subdivisions": "split", "Selections": "select"}


def family_view(frame: PageFrame) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom", key="experiment"):
        chosen = _settings()
        if st.button("Run", type="primary"):
            st.session_state["experiment-run"] = chosen, object()  # each press is a new job
        download = st.container(width="content")
    asked: tuple[Experiment, object] | None = st.session_state.get("experiment-run")
    if not asked or asked[0] != chosen:
        show_html(_introduction())
        return
    trials = result_of("family", asked, lambda job: _run(chosen, job), SECONDS, frame.notices)
    if not trials:
        show_message("The experiment was stopped before its first problem was done. Press Run to start again.")
        return
    seeds = f"seeds {min(trials)} to {max(trials)}" if len(trials) > 1 else f"seed {min(trials)}"
    suffix = ("-selections" if chosen.varied == "select" else "") + ("-remark-4" if chosen.harvest else "")
    name = f"{chosen.family}-{min(trials)}-{max(trials)}{suffix}.csv"
    download.download_button(
        "Download CSV", lambda: write_csv(chosen.records(trials)), name, "text/csv", on_click="ignore"
    )
    findings = family_findings(chosen, trials)
    if len(trials) < chosen.count:
        findings.insert(0, f"<b>Stopped, or out of time,</b> after {len(trials)} of {count(chosen.count, 'problem')}.")
    caption = f"{FAMILIES[chosen.family].title}: totals over {seeds}, Remark 4 {'on' if chosen.harvest else 'off'}"
    show_html(report_html(caption, list(trials.values()), findings, {}))


def _settings() -> Experiment:
    titles = {family.title: name for name, family in FAMILIES.items()}
    title = st.selectbox("Family", titles, key="family", width=200, persist_state="session")
    size = st.number_input(
        "Problems", 1, MAX_PROBLEMS, Experiment.count, key="count", width=150, persist_state="session"
    )
    seed = st.number_input("First seed", 0, LAST_SEED, key="seed", width=150, persist_state="session")
    varied = st.selectbox("Compare", VARIED, key="varied", width=180, persist_state="session")
    harvest = st.toggle("Remark 4", key="family-harvest", persist_state="session")
    return Experiment(titles[title], size, seed, harvest, VARIED[varied])


def _introduction() -> str:
    families = "".join(f"<li><b>{family.title}.</b> {family.description}</li>" for family in FAMILIES.values())
    return (
        '<div class="pbb-introduction"><p>The paper reports no computations. This experiment is ours: it solves random '
        "problems under every bound, with each subdivision or selection, and adds up the rectangles and the pivots. "
        f"A seed always gives the same problem, so anyone can repeat it.</p><ul>{families}</ul>"
        f"<p>Choose a family and press <b>Run</b>. It stops after {SECONDS} seconds, or when you say so.</p></div>"
    )


def _run(experiment: Experiment, job: Job) -> dict[int, Trial]:
    trials: dict[int, Trial] = {}
    for seed, trial in experiment.trials(job.meter):
        trials[seed] = trial
        job.share, job.words = len(trials) / experiment.count, f"{len(trials)} of {experiment.count} problems solved"
    return trials
