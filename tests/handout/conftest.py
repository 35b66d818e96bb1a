import os
import re
import shutil
import subprocess

import pytest


@pytest.fixture
def typeset(tmp_path):
    """Compiles a document, which must raise no complaint. Returns the text of its PDF."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        if os.environ.get("CI"):
            pytest.fail("CI needs pdflatex and pdftotext on PATH.")
        pytest.skip("Compiling a handout needs pdflatex and pdftotext on PATH.")

    def compiled(document):
        (tmp_path / "handout.tex").write_text(document, encoding="ascii")
        (tmp_path / "x.tex").write_text(r"\errmessage{A name was run as a command}")
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "handout.tex"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120, check=False)
        log = (tmp_path / "handout.log").read_text(errors="replace")
        assert done.returncode == 0, log[-1500:]
        assert re.findall(r"^(?:Overfull|Missing character|LaTeX Font Warning).*", log, re.MULTILINE) == []
        return subprocess.check_output(["pdftotext", "handout.pdf", "-"], cwd=tmp_path, encoding="utf-8")

    return compiled
