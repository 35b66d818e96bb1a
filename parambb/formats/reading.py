"""The one entry point: recognise the format, and hand over to its reader."""

import re
from collections.abc import Callable
from dataclasses import replace

from parambb.formats.encoding import decode
from parambb.formats.lp import SENSE, read_lp
from parambb.formats.notations import CPLEX_LP, MPS, SOLVER, TABLE, Notation
from parambb.formats.programs import refuse_program
from parambb.model import INF, InputError, Problem

_FLAGS = re.IGNORECASE | re.MULTILINE
_LINE = r"^[ \t]*+(?:{})[ \t]*+(?:\\.*)?$"  # a line with nothing else but a comment
_LP_MARK = re.compile(_LINE.format("end|bounds?:?"), _FLAGS)
_LP_SENSE = re.compile(rf"\A(?:\s*+\\.*+)*+\s*+{SENSE}\s", re.IGNORECASE)
_LP_ROWS = re.compile(_LINE.format(r"subject[ \t]+to|such[ \t]+that|s\.t\.|st"), _FLAGS)
_LP_TYPES = re.compile(_LINE.format("generals?|gen|binary|binaries|bin|semi-continuous|semis?|sos"), _FLAGS)
_LP_SECTION = re.compile(_LINE.format("bounds?|generals?|binary|binaries"), _FLAGS)
_LP_COMMENT = re.compile(r"^[ \t]*+\\.*", _FLAGS)
_MPS_MARK = re.compile(r"^[ \t]*+(ROWS|COLUMNS|ENDATA)[ \t]*+(?:[*$].*)?$", _FLAGS)
_ZIP = b"PK\x03\x04"

Reader = tuple[Notation, Callable[[str], Problem]]


def read(data: bytes | str, name: str = "") -> Problem:
    """The problem in any of the NOTATIONS. `name` is the file's, if it has one.

    Raises InputError, and nothing else, for input that cannot be used.
    """
    if model := _solver_model(data):
        return model()
    text, notes, suffix = _as_text(data, name)
    try:
        problem = _read_text(text, suffix)
    except InputError as error:
        if not notes:
            raise
        # The assumed encoding, or the choice of sheet, may be the true cause.
        fix = f"{error.fix} ({' '.join(notes)})"
        raise InputError(error.cause, fix, line=error.line, cell=error.cell) from None
    return replace(problem, notes=(*notes, *problem.notes)) if notes else problem


def recognise(data: bytes | str, name: str = "") -> Notation | None:
    """The notation in which `read` reads this input, or refuses it. None for what is empty, or is no text at all."""
    try:
        if _solver_model(data):
            return SOLVER
        text, _, suffix = _as_text(data, name)
        readers = _readers(text, suffix)
    except InputError:
        return None
    return readers[0][0] if len(readers) == 1 else _attempt(readers, text)[0]


def editable_text(data: bytes, name: str = "") -> str:
    """An upload as text for an editor, which `read` takes for the same problem without knowing the file's name."""
    if model := _solver_model(data):
        from parambb.formats import write_text

        return write_text(model())
    text, _, suffix = _as_text(data, name)
    try:
        problem = _read_text(text, suffix)
    except InputError:
        return text  # the user fixes it in the editor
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


def _solver_model(data: bytes | str) -> Callable[[], Problem] | None:
    """The reader of a workbook's Solver model, if it has one. Any other workbook is a table."""
    if isinstance(data, str) or not data.startswith(_ZIP):
        return None
    from parambb.formats.excel import Book, has_solver_model, read_solver_model

    book = Book(data)
    return (lambda: read_solver_model(book)) if has_solver_model(book) else None


def _as_text(data: bytes | str, name: str) -> tuple[str, list[str], str]:
    """The text, notes on decoding it, and the file's suffix."""
    if isinstance(data, str) or not data.startswith(_ZIP):
        return *decode(data), name.rpartition(".")[2].lower() if "." in name else ""
    from parambb.formats.csv_text import join_cells
    from parambb.formats.table.workbook import workbook_cells

    cells, notes = workbook_cells(data)
    return decode(join_cells(cells, "\t", "\n"))[0], notes, "xlsx"


def _read_text(text: str, suffix: str) -> Problem:
    result = _attempt(_readers(text, suffix), text)[1]
    if isinstance(result, InputError):
        refuse_program(text)
        raise result
    return result


def _attempt(readers: list[Reader], text: str) -> tuple[Notation, Problem | InputError]:
    """The first reader's problem; or, if all refuse, the error of the one that got furthest."""
    refusals = []
    for notation, reader in readers:
        try:
            return notation, reader(text)
        except InputError as error:
            refusals.append((notation, error))
    return max(refusals, key=lambda refusal: INF if refusal[1].cell else refusal[1].line or 0)


def _readers(text: str, suffix: str) -> list[Reader]:
    """The content decides. The suffix counts only where the content leaves a doubt."""
    if not text.strip():
        raise InputError("The input is empty.", "Start with a line such as: max 3x + 2y", line=1)
    return next(readers for recogniser in _RECOGNISERS if (readers := recogniser(text, suffix)))


def _mps(text: str, suffix: str) -> list[Reader]:
    marks = {mark.upper() for mark in _MPS_MARK.findall(text)}
    if _LP_SENSE.match(text) or len(marks) < (1 if suffix == "mps" or text[:4].upper() == "NAME" else 2):
        return []
    from parambb.formats.mps import read_mps

    return [(MPS, read_mps)]


def _table(text: str, suffix: str) -> list[Reader]:
    if _LP_SENSE.match(text) and _LP_MARK.search(text):
        return []
    from parambb.formats.table.delimited import find_delimiter, read_delimited

    delimiter = "\t" if suffix == "xlsx" else find_delimiter(text)
    return [(TABLE, lambda text: read_delimited(text, delimiter))] if delimiter else []


def _modelling_language(text: str, suffix: str) -> list[Reader]:
    plain = _LP_COMMENT.sub("", text)
    if _LP_SENSE.match(text) and ";" not in plain and "!" not in plain and (plain != text or _LP_SECTION.search(text)):
        return []  # an LP file, for which the text readers need not be loaded
    from parambb.formats.text import modelling_dialect, read_text

    dialect = modelling_dialect(text, suffix)
    return [(dialect.notation, lambda text: read_text(text, dialect))] if dialect else []


def _cplex_lp(text: str, _suffix: str) -> list[Reader]:
    if not (mark := _LP_MARK.search(text)):
        return []

    def read_and_explain(text: str) -> Problem:
        try:
            return read_lp(text)
        except InputError as error:
            if _LP_ROWS.search(text) and not re.search(r"\w,[ a-z]|[≤≥∈]", text):
                raise
            why = (
                f"Its “{mark[0].split()[0]}” line makes this text an LP file, which has stricter rules than typed text."
            )
            raise InputError(error.cause, f"{error.fix} ({why})", line=error.line) from None

    return [(CPLEX_LP, read_and_explain)]


def _typed(text: str, suffix: str) -> list[Reader]:
    """All other text is typed, unless it is an LP file that lost its End, or a faulty table."""
    from parambb.formats.table.delimited import likeliest_delimiter, read_delimited
    from parambb.formats.text import read_text, typed_dialect

    dialect = typed_dialect(text, suffix)
    readers: list[Reader] = [(dialect.notation, lambda text: read_text(text, dialect))]
    is_lp_file = suffix == "lp" or text.startswith("\\")
    if _LP_SENSE.match(text) and _LP_ROWS.search(text) and (is_lp_file or _LP_TYPES.search(text)):
        readers.insert(0 if is_lp_file else 1, (CPLEX_LP, read_lp))
    if suffix in ("csv", "tsv") or text.lstrip("\n")[0] in ",;":
        readers.insert(0, (TABLE, lambda text: read_delimited(text, likeliest_delimiter(text))))
    return readers


_RECOGNISERS = (_mps, _table, _modelling_language, _cplex_lp, _typed)  # in the order in which they are asked
