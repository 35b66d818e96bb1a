"""The dialog that makes an exercise for each student of a class, as one download."""

import re
from dataclasses import replace
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import streamlit as st

from parambb.handout.class_set import class_files
from parambb.model import InputError
from parambb.problems.exercises import ExerciseSet
from parambb.sharing import LOCAL_APP
from parambb.solver import Options
from parambb.solver.meter import TimeUpError
from parambb.ui.jobs import Job
from parambb.ui.markup import show_error, show_message
from parambb.ui.state import AppState
from parambb.ui.waiting import forget, result_of

MAX_STUDENTS, LAST_SEED, SECONDS = 200, 999_999, 120
KIND_NAMES = {"mixed": "Mixed", "integer": "Pure integer", "binary": "Binary"}
_ASKED = "exercise-set-asked"  # in the session: the settings of the set that was last asked for


def offer_exercise_set(state: AppState) -> None:
    if st.button("Exercises for a class…", key="exercise-set"):
        st.session_state.pop(_ASKED, None)  # only a rerun of the dialog alone may wait for a set
        _dialog(state, _app_url())


@st.dialog("An exercise for each student", width="medium")
def _dialog(state: AppState, app_url: str) -> None:
    st.markdown("Each gets a different problem of about the same length, with a sheet, a worked key and a link.")
    try:
        wanted, slot = _settings(state), st.empty()  # always there, so that the progress bar keeps one place
        if st.session_state.get(_ASKED) != wanted:
            if not slot.button("Make the set", type="primary"):
                return
            slot.empty()
            st.session_state[_ASKED] = wanted
            forget("exercises")
        packed = result_of(
            "exercises", wanted, lambda job: _zipped(wanted, app_url, job), SECONDS, st.container(), in_dialog=True
        )
    except InputError as error:
        show_error(error)
    except TimeUpError:
        show_message("It was stopped, or ran out of time. <code>parambb exercises</code> can wait longer.")
        st.button("Try again", on_click=forget, args=("exercises",))
    else:
        name = f"exercises-{wanted.seed}.zip"
        st.download_button(f"Download {name}", packed, name, "application/zip", on_click="ignore", type="primary")
        st.caption("Run pdflatex on sheets.tex and keys.tex. The answers and links are in answers.csv.")


def _settings(state: AppState) -> ExerciseSet:
    in_force = replace(state.options, incumbent=None, max_rectangles=Options.max_rectangles)
    in_force = replace(in_force, time_limit=Options.time_limit)
    rules = {"As published": Options(), "Textbook rules": Options(preset="textbook")}
    if in_force not in rules.values():
        rules["The options you chose"] = in_force
    with st.container(horizontal=True):
        count = st.number_input("Students", 1, MAX_STUDENTS, ExerciseSet.count)
        seed = st.number_input("Seed (the same one repeats a set)", 0, LAST_SEED, ExerciseSet.seed)
    with st.container(horizontal=True, gap="large"):
        algorithm = st.radio("On", (1, 2), 1, "Algorithm {}".format)
        kind = st.radio("Problems", KIND_NAMES, format_func=KIND_NAMES.__getitem__)
        chosen = st.radio("Rules", rules, list(rules.values()).index(in_force))
    return ExerciseSet(count, seed, kind, algorithm, rules[chosen])


def _app_url() -> str:
    """The address of the home page, as this visitor's browser has it."""
    return re.sub(r"/Algorithm_[12]/?$", "", st.context.url or LOCAL_APP)


def _zipped(wanted: ExerciseSet, app_url: str, job: Job) -> bytes:
    def report(done: int) -> None:
        job.share, job.words = done / wanted.count, f"{done} of {wanted.count} exercises"

    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, text in class_files(wanted, app_url, job.meter, report).items():
            archive.writestr(ZipInfo(name), text, ZIP_DEFLATED)
    return packed.getvalue()
