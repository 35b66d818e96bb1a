"""The one entry point: recognise the format, and hand over to its reader."""

import re
from dataclasses import replace

from parambb.formats.encoding import decode
from parambb.formats.lp import SENSE, read_lp
from parambb.model import INF, InputError, Problem

_FLAGS = re.IGNORECASE | re.MULTILINE
_LINE = r"^[ \t]*+(?:{})[ \t]*+(?:\\.*)?$"  # a line with nothing else but a comment
_LP_MARK = re.compile(_LINE.format("end|bounds?:?"), _FLAGS)
_LP_SENSE = re.compile(rf"\A(?:\s*+\\.*+)*+\s*+{SENSE}\s", re.IGNORECASE)
_LP_ROWS = re.compile(_LINE.format(r"subject[ \t]+to|such[ \t]+that|s\.t\.|st"), _FLAGS)
_LP_TYPES = re.compile(_LINE.format("generals?|gen|binary|binaries|bin|semi-continuous|semis?|sos"), _FLAGS)
_MPS_MARK = re.compile(r"^[ \t]*+(ROWS|COLUMNS|ENDATA)[ \t]*+(?:[*$].*)?$", _FLAGS)
_ZIP = b"PK\x03\x04"


def read(data: bytes | str, name: str = "") -> Problem:
    """The problem in blackboard text, an LP or MPS file, or a table. `name` is the file's, if it has one.

    Raises InputError, and nothing else, for input that cannot be used.
    """
    text, notes, suffix = _as_text(data, name)
    try:
        problem = _read_text(text, suffix)
    except InputError as error:
        if not notes:
            raise
        # The assumed encoding, or the choice of sheet, may be the true cause.
        mend = f"{error.mend} ({' '.join(notes)})"
        raise InputError(error.cause, mend, line=error.line, cell=error.cell) from None
    return replace(problem, notes=(*notes, *problem.notes)) if notes else problem


def editable_text(data: bytes, name: str = "") -> str:
    """An upload as text for an editor, which `read` takes for the same problem without knowing the file's name."""
    text, _, suffix = _as_text(data, name)
    try:
        problem = _read_text(text, suffix)
    except InputError:
        return text  # the user mends it in the editor
    if not suffix or reads_as(text, problem):
        return text
    ended = text.rstrip("\n") + "\nEnd\n"
    if reads_as(ended, problem):
        return ended
    from parambb.formats.lp import write_lp

    return write_lp(problem)


def reads_as(text: str, problem: Problem) -> bool:
    try:
        return read(text) == problem
    except InputError:
        return False


def _as_text(data: bytes | str, name: str) -> tuple[str, list[str], str]:
    """The text, notes on decoding it, and the file's suffix."""
    if isinstance(data, str) or not data.startswith(_ZIP):
        return *decode(data), name.rpartition(".")[2].lower() if "." in name else ""
    from parambb.formats.table.delimited import join_cells
    from parambb.formats.table.workbook import workbook_cells

    cells, notes = workbook_cells(data)
    return decode(join_cells(cells, "\t", "\n"))[0], notes, "xlsx"


def _read_text(text: str, suffix: str) -> Problem:
    """The content decides. The suffix counts only where the content leaves a doubt."""
    if not text.strip():
        raise InputError("The input is empty.", "Start with a line such as: max 3x + 2y", line=1)
    mps_marks = {mark.upper() for mark in _MPS_MARK.findall(text)}
    lp_mark, opens_as_lp = _LP_MARK.search(text), _LP_SENSE.match(text)
    if not opens_as_lp and (len(mps_marks) > 1 or (mps_marks and (suffix == "mps" or text[:4].upper() == "NAME"))):
        from parambb.formats.mps import read_mps

        return read_mps(text)
    if not (opens_as_lp and lp_mark) and (table := _read_table(text, suffix)):
        return table
    if lp_mark:
        return _read_marked_lp(text, lp_mark)
    return _read_unmarked(text, suffix, is_lp_shaped=bool(opens_as_lp and _LP_ROWS.search(text)))


def _read_table(text: str, suffix: str) -> Problem | None:
    from parambb.formats.table.delimited import find_delimiter, read_delimited

    delimiter = "\t" if suffix == "xlsx" else find_delimiter(text)
    return read_delimited(text, delimiter) if delimiter else None


def _read_marked_lp(text: str, mark: re.Match[str]) -> Problem:
    try:
        return read_lp(text)
    except InputError as error:
        if _LP_ROWS.search(text) and not re.search(r"\w,[ a-z]|[≤≥∈]", text):
            raise
        why = f"(Its “{mark[0].split()[0]}” line makes this text an LP file, which has stricter rules than typed text.)"
        raise InputError(error.cause, f"{error.mend} {why}", line=error.line) from None


def _read_unmarked(text: str, suffix: str, is_lp_shaped: bool) -> Problem:
    """Text with neither End nor Bounds: typed, unless it is an LP file that lost its End, or a faulty table."""
    from parambb.formats.blackboard import read_blackboard
    from parambb.formats.table.delimited import likeliest_delimiter, read_delimited

    readers = [read_blackboard]
    if is_lp_shaped and (suffix == "lp" or _LP_TYPES.search(text) or text.startswith("\\")):
        readers.insert(0 if suffix == "lp" or text.startswith("\\") else 1, read_lp)
    if suffix in ("csv", "tsv") or text.lstrip("\n")[0] in ",;":
        readers.insert(0, lambda text: read_delimited(text, likeliest_delimiter(text)))
    errors = []
    for reader in readers:
        try:
            return reader(text)
        except InputError as error:
            errors.append(error)
    raise max(errors, key=lambda error: INF if error.cell else error.line or 0)
