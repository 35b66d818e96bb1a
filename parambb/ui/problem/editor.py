"""The editor's server side. The browser holds what is typed, and asks here for it to be read.

A request has a `serial` and one of `text`, `cells` or `file`. A problem that can be read goes into the address, so
the address always holds the last good one. The answer has the same serial, any `error`, and a file's content.
"""

import base64
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import Any

import streamlit as st

from parambb.formats import editable_text, read, read_cells, to_cells, write_text
from parambb.formats.limits import MAX_BYTES
from parambb.formats.table.delimited import split_cells
from parambb.model import InputError, Problem
from parambb.model.description import glosses
from parambb.player.bundle import script
from parambb.problems.samples import samples
from parambb.ui.markup import component
from parambb.ui.state import AppState, choose_own

TEMPLATE = "max 5x1 + 4x2\nsubject to\n  6x1 + 4x2 <= 24\n  x1 + 2x2 <= 6\nx1, x2 >= 0\nx1, x2 integer\n"


def show_editor(state: AppState) -> None:
    """Draw the page's links first: a click on one waits for the answer, and must then find it up to date."""
    shown = _without_story(state)

    def asked() -> None:
        if isinstance(request := st.session_state["editor"].get("read"), dict):
            st.session_state["editor-answer"] = _answer(request, shown if state.name else None)

    data = {
        "origin": sha256(state.identity.encode()).hexdigest()[:16],
        "text": write_text(shown),
        "cells": to_cells(shown),
        "template": TEMPLATE,
        "mostBytes": MAX_BYTES,
        "answer": st.session_state.get("editor-answer"),
    }
    component("editor", script("editor.js", Path(__file__).parent))(data=data, key="editor", on_read_change=asked)


def _without_story(state: AppState) -> Problem:
    """A sample's story would fill the editor, and be untrue after the first change."""
    if state.name not in samples():
        return state.problem
    names = "; ".join(f"{name} {words}" for name, words in glosses(state.problem).items())
    return replace(state.problem, comment=f"Title: {state.title}" + f"\nNames: {names}" * bool(names))


def _answer(request: dict[str, Any], sample: Problem | None) -> dict[str, Any]:
    answer = {"serial": request["serial"]}
    try:
        if file := request.get("file"):
            data = base64.b64decode(file["content"])
            with suppress(InputError):  # it is no text, as `read` will say
                answer["content"] = _content(data, file["name"])
            problem = read(data, file["name"])
        else:
            problem = read_cells(request["cells"]) if "cells" in request else read(request["text"])
        if problem != sample:
            choose_own(problem)
    except InputError as error:
        answer["error"] = {"words": str(error), "line": error.line, "cell": error.cell}
        if "file" in request and "content" not in answer:
            answer["error"] = {"words": f"{error.cause} {error.mend}"}
    return answer


def _content(data: bytes, name: str) -> dict[str, Any]:
    """A workbook opens in the grid, and any other file as text."""
    text = editable_text(data, name)
    return {"cells": split_cells(text, "\t")} if data.startswith(b"PK") and "\t" in text else {"text": text}
