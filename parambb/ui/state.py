"""Which problem a visitor is on, and with which options. The address says it all, so any page's link can be shared."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from hashlib import sha256
from math import ceil

import streamlit as st

from parambb.api.loading import load
from parambb.model import InputError, Problem
from parambb.model.description import title_of
from parambb.problems.families import random_exercise
from parambb.problems.samples import samples
from parambb.sharing import links
from parambb.solver.options import OPTIONS, Options
from parambb.ui.browser_storage import store, stored

RECTANGLES, SECONDS = 2_000, 10  # where a search stops, until the visitor asks it to go on
MAX_RECTANGLES = 16_000
FIRST_SAMPLE = "delivery"
PROBLEM_KEYS = ("problem", "v", "p")
RULE_KEYS = tuple(key for key, option in OPTIONS.items() if option.kind in ("choice", "switch"))  # suit any problem
OPTION_KEYS = (*links.OPTION_KEYS, "axes")
HELD = "held-"  # begins the name of a problem too long for a link, which the visitor's browser holds

Query = dict[str, str]


@dataclass(frozen=True)
class AppState:
    problem: Problem
    options: Options  # within the app's limits
    query: Query  # the problem and the options, to take to another page
    errors: tuple[InputError, ...] = ()  # what was wrong with the address, and has been left out

    @property
    def title(self) -> str:
        return title_of(self.problem) or "Your problem"

    @property
    def name(self) -> str:
        """A sample's stem, or exercise-<seed>; "" for the visitor's own problem."""
        return self.query.get("problem", "") if self.has_link else ""

    @property
    def identity(self) -> str:
        """What tells this problem from any other, whatever the options."""
        return self.query.get("problem") or self.query["p"]

    @property
    def has_link(self) -> bool:
        return not self.query.get("problem", "").startswith(HELD)


def current_state() -> AppState:
    """Call it once a run. An address with no problem means the last one, or the first."""
    address, errors = links.tidied(st.query_params.to_dict()), []
    if address != st.query_params.to_dict():
        st.query_params.from_dict(address)
    wanted = _only(address, PROBLEM_KEYS)
    try:
        problem = _problem(wanted) if wanted else None
    except InputError as error:
        problem, address, errors = None, {}, [error]
    if problem is None:
        problem, last = st.session_state.get("last-state") or _first()
        wanted, address = _only(last, PROBLEM_KEYS), last | address
    chosen = _only(address, OPTION_KEYS)
    for key in list(chosen):
        try:
            links.options_from_query({key: chosen[key]}, problem)
        except InputError as error:
            errors.append(error)
            del chosen[key]
    options = links.options_from_query(chosen, problem)
    limit = min(options.max_rectangles, MAX_RECTANGLES) if "max_rectangles" in chosen else RECTANGLES
    options = replace(options, max_rectangles=limit, time_limit=SECONDS * ceil(limit / RECTANGLES))
    st.session_state["last-state"] = problem, wanted | chosen
    return AppState(problem, options, wanted | chosen, tuple(errors))


def change(**changes: str) -> None:
    """Change the address, from a widget's callback. "" takes a key out. The run starts again unless `step` is given."""
    last = st.session_state["last-state"][1]
    address = {key: value for key, value in st.query_params.items() if key not in (*PROBLEM_KEYS, *OPTION_KEYS)}
    st.query_params.from_dict({key: value for key, value in (last | address | {"step": ""} | changes).items() if value})


def choose_named(name: str) -> None:
    """Turn to a sample or an exercise, and keep the options that suit any problem. With none, take its preset."""
    kept = _only(st.query_params, (*RULE_KEYS, "use"))
    if name in samples() and not _only(kept, RULE_KEYS):
        kept |= _only(samples()[name].options, ("preset",))
    st.query_params.from_dict({"problem": name} | kept)


def choose_own(problem: Problem) -> None:
    """Turn to a problem that the visitor has typed or uploaded. If it is the current one, all its options stay."""
    query = _query_of(problem)
    st.session_state["own-problem"] = query, problem  # with the reader's notes, which a link does not carry
    if query != _only(st.query_params, PROBLEM_KEYS):
        st.query_params.from_dict(query | _only(st.query_params, RULE_KEYS))


def _query_of(problem: Problem) -> Query:
    query = links.problem_query(problem)
    if links.fits(query):
        return query
    store("problem", query["p"])
    return {"problem": _held_name(query["p"])}


def _held_name(packed: str) -> str:
    return HELD + sha256(packed.encode()).hexdigest()[:8]


def _problem(query: Query) -> Problem:
    name = query.get("problem", "")
    if name.startswith(HELD):
        if (packed := stored("problem")) is None:
            st.stop()
        if _held_name(packed) != name:
            raise InputError("This problem is too long for a link, so it did not come with it.", "Upload its file.")
    own: tuple[Query, Problem] | None = st.session_state.get("own-problem")
    if own and own[0] == query:
        return own[1]
    if name in samples():
        return samples()[name].problem
    if seed := re.fullmatch("exercise-([0-9]{1,9})", name):
        return _exercise(int(seed[1]))
    if name and not name.startswith(HELD):
        raise InputError(f"There is no sample called “{name[:40]}”.", "The home page lists them all.")
    problem = _unpacked(str(links.VERSION), packed or "") if name else _unpacked(query.get("v", ""), query.get("p", ""))
    st.session_state["own-problem"] = query, problem
    return problem


@lru_cache(maxsize=4)  # a class follows one link together
def _unpacked(version: str, packed: str) -> Problem:
    return links.problem_from_query({"v": version, "p": packed})


def _first() -> tuple[Problem, Query]:
    """The file that `parambb app` was given, if it can still be read, or else the worked example."""
    try:
        problem = load(os.environ["PARAMBB_FILE"])
    except (KeyError, InputError):
        return samples()[FIRST_SAMPLE].problem, {"problem": FIRST_SAMPLE}
    st.session_state["own-problem"] = (query := _query_of(problem)), problem
    return problem, query


_exercise = lru_cache(maxsize=64)(random_exercise)


def _only(query: Mapping[str, str], keys: tuple[str, ...]) -> Query:
    return {key: query[key] for key in keys if query.get(key)}
