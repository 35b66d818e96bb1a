"""What leans on Streamlit's own markup is kept where an upgrade can find it."""

import re
from pathlib import Path

import parambb

INTERNAL = re.compile(r"data-test|data-baseweb|\.st[A-Z]\w+|st-emotion")


def test_only_two_files_lean_on_streamlits_markup():
    sources = [path for path in Path(parambb.__file__).parent.rglob("*") if path.suffix in (".css", ".js", ".py")]
    leaning = {path.name for path in sources if INTERNAL.search(path.read_text(encoding="utf-8"))}
    assert leaning == {"streamlit.css", "streamlit.js"}
