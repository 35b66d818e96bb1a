"""The reader of MPS files, free and fixed."""

import re
from itertools import islice

from parambb.formats.draft import CONSTANT, Draft, DraftRow
from parambb.formats.encoding import opening_comment
from parambb.formats.lookalikes import lookalikes
from parambb.formats.lp import SENSE
from parambb.formats.lp.infinity import NO_LIMIT, lift_huge_limits, without_huge
from parambb.formats.numerals import is_huge, past_limit, read_infinity
from parambb.formats.wording import quote, suggestion, unsupported
from parambb.model import INF, ONE, ZERO, Extended, InputError, Problem, Q

_SECTIONS = frozenset({"ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"})
_PREAMBLE = frozenset({"NAME", "OBJSENSE", "OBJSENS", "OBJNAME"})
_REFUSED = {
    **dict.fromkeys(["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION"], "Quadratic terms"),
    **dict.fromkeys(["SOS", "SETS"], "SOS constraints"),
    "INDICATORS": "Indicator constraints",
    "GENCONS": "General constraints",
    "PWLOBJ": "Piecewise-linear parts",
    "USERCUTS": "User cuts",
}
_BOUNDS_WITH_VALUE = ("UP", "LO", "FX", "LI", "UI")
_BOUNDS_WITHOUT = {"FR": (-INF, INF), "MI": (-INF, None), "PL": (None, INF), "BV": (ZERO, ONE)}
_FIELDS = [slice(0, 4), slice(4, 14), slice(14, 23), slice(23, 38), slice(38, 48), slice(48, 72)]
_COMMENT_LINE = re.compile(r"\*+(.*)")
_SENSE_COMMENT = re.compile(rf"\*\s*SENSE\s*:\s*({SENSE})\s*", re.IGNORECASE)
_FORTRAN = str.maketrans("dD", "ee")


def read_mps(text: str) -> Problem:
    """Read by words; failing that, by the columns of the fixed format, whose names may hold spaces."""
    lines = text.split("\n")
    try:
        return _Reader(fixed=False).read(lines)
    except _MisfitError as free_error:
        try:
            return _Reader(fixed=True).read(lines)
        except InputError as fixed_error:
            error = max(free_error, fixed_error, key=lambda error: error.line or 0)
            raise InputError(error.cause, error.fix, line=error.line) from None


class _MisfitError(InputError):
    """A line that may only have been split into the wrong fields."""


class _Reader:
    def __init__(self, fixed: bool) -> None:
        self.fixed = fixed
        self.draft = Draft()
        self.line = 0
        self.section = ""
        self.kinds: dict[str, str] = {}  # row → N, L, G or E
        self.rows: dict[str, DraftRow] = {}
        self.sides: dict[str, dict[str, Extended]] = {"RHS": {}, "RANGES": {}}
        self.sets: dict[str, dict[str, None]] = {"RHS": {}, "RANGES": {}, "BOUNDS": {}}  # their names
        self.column = ""  # the last one named
        self.in_marker = False
        self.has_sense = False
        self.summed: list[str] = []

    def read(self, lines: list[str]) -> Problem:
        self.draft.comment = opening_comment([x for x in lines if not _SENSE_COMMENT.fullmatch(x)], _COMMENT_LINE)
        for number, line in enumerate(lines, 1):
            words = line.split()
            if not words:
                continue
            self.line = number
            if line[0] in "*$" or words[0] in ("*", "$"):
                if (found := _SENSE_COMMENT.fullmatch(line)) and not self.has_sense:
                    self.draft.maximize = found[1].lower().startswith("max")
                    self.draft.notes.append("The sense of the objective is taken from the *SENSE comment.")
            elif not self._heading(words, indented=line[0].isspace()):
                self._data(self._fields(line, words))
        if self.section != "ENDATA":
            fix = "Check that it is complete, and end it with ENDATA."
            raise InputError("The file ends without an ENDATA line.", fix, line=self.line or 1)
        return self._finish()

    def _misfit(self, cause: str, fix: str) -> InputError:
        return _MisfitError(cause, fix, line=self.line)

    def _heading(self, words: list[str], indented: bool) -> bool:
        """Open the section that this line names, if it does. Columns may bear the same names."""
        word = words[0].upper()
        is_alone = len(words) == 1 or words[1][0] in "*$"
        if self.section == "ENDATA":
            raise InputError(f"{quote(words[0])} comes after ENDATA.", "Move it up, or remove it.", line=self.line)
        if word in _REFUSED and (len(words) == 1 or (not indented and len(words) != 3)):
            self.section = word
        elif word in _SECTIONS and (len(words) == 1 or (is_alone and not indented)):
            self.section = "ROWS" if word == "LAZYCONS" else word
        elif word in _PREAMBLE and (not self.rows or (not indented and len(words) < 3)):
            self.section = word
            if not is_alone and word != "NAME":
                self._data(words[1:])
        else:
            return False
        return True

    def _fields(self, line: str, words: list[str]) -> list[str]:
        """The fields of a data line that are not blank, without its comment."""
        if "$" in line or "*" in line:
            for word in islice(re.finditer(r"\S+", line), 2, None):
                if word[0][0] in "$*" and word[0] not in self.rows and word[0] not in self.draft.variables:
                    line = line[: word.start()]
                    words = line.split()
                    break
        if not self.fixed or self.section in _PREAMBLE:
            return words
        if any(line[part.stop - 1 : part.stop + 1].count(" ") == 0 < len(line) - part.stop for part in _FIELDS[:-1]):
            raise self._misfit("This line fits neither free nor fixed MPS.", "Check its names and numbers.")
        return [field for part in _FIELDS if (field := line[part].strip())]

    def _data(self, fields: list[str]) -> None:
        if self.section == "COLUMNS":
            self._column(fields)
        elif self.section == "ROWS":
            self._row(fields)
        elif self.section in self.sides:
            self._side(fields)
        elif self.section == "BOUNDS":
            self._bound(fields)
        elif self.section in _REFUSED:
            raise unsupported(_REFUSED[self.section], self.line)
        elif self.section in _PREAMBLE and self.section != "NAME" and fields[1:]:
            raise InputError(
                f"{quote(fields[1])} has no meaning here.", "Remove it, or put * before it.", line=self.line
            )
        elif self.section == "OBJNAME":
            self.draft.objective_name = fields[0]
        elif self.section.startswith("OBJSENS") and re.fullmatch(SENSE, fields[0], re.IGNORECASE):
            if self.has_sense and self.draft.maximize != fields[0].lower().startswith("max"):
                raise InputError("OBJSENSE is given as both MAX and MIN.", "Keep one.", line=self.line)
            self.draft.maximize, self.has_sense = fields[0].lower().startswith("max"), True
            self.draft.notes = [note for note in self.draft.notes if "*SENSE" not in note]
        else:
            wanted = "MAX or MIN" if self.section.startswith("OBJSENS") else "a section such as ROWS"
            raise InputError(f"Expected {wanted}, but found {quote(fields[0])}.", "Correct it.", line=self.line)

    def _number(self, text: str) -> Q:
        if text not in self.draft.numerals.seen and re.fullmatch(r"[+-]?[0-9.]+[dD][+-]?[0-9]+", text):
            text = text.translate(_FORTRAN)
        try:
            return self.draft.numerals.read(text, self.line)
        except InputError as error:
            raise self._misfit(error.cause, error.fix) from None

    def _row(self, fields: list[str]) -> None:
        if len(fields) != 2 or fields[0].upper() not in ("N", "L", "G", "E"):
            raise self._misfit(f"{quote(' '.join(fields))} is not a row.", "Write N, L, G or E, and then one name.")
        kind, name = fields
        if name in self.rows:
            raise self._misfit(f"The row {quote(name)} is defined twice.", "Rename one of them.")
        self.kinds[name], self.rows[name] = kind.upper(), DraftRow(name, {}, -INF, INF, self.line)

    def _pairs(self, fields: list[str]) -> list[tuple[str, str]]:
        """The one or two rows of a line, each with its number. A name before them is optional."""
        pairs = fields[len(fields) % 2 :]
        if len(pairs) not in (2, 4):
            raise self._misfit(f"{quote(' '.join(fields))} is not an entry.", "Write a name, a row and a number.")
        for row in pairs[::2]:
            if row not in self.rows:
                if len(fields) % 2 == 0 and fields[1] in self.rows:
                    raise self._misfit("A number is missing.", "Give each row on this line its number.")
                raise self._misfit(f"The row {quote(row)} is not in ROWS.", f"{suggestion(row, self.rows)}Or add it.")
        return list(zip(pairs[::2], pairs[1::2], strict=True))

    def _column(self, fields: list[str]) -> None:
        if len(fields) > 1 and fields[-2].strip("'\"").upper() == "MARKER" and fields[-2] not in self.rows:
            marker = fields[-1].strip("'\"").upper()
            if marker.startswith("SOS"):
                raise unsupported("SOS constraints", self.line)
            if marker not in ("INTORG", "INTEND"):
                raise self._misfit(f"{quote(fields[-1])} is not a marker.", "Use 'INTORG' or 'INTEND'.")
            self.in_marker = marker == "INTORG"
            return
        pairs = self._pairs(fields)
        self.column = fields[0] if len(fields) % 2 else self.column
        if not self.column:
            raise self._misfit("The column's name is missing.", "Put it before the row.")
        self.draft.variable(self.column, self.line).integer |= self.in_marker
        for row, text in pairs:
            terms, value = self.rows[row].terms, self._number(text)
            if self.column in terms:
                self.summed.append(str(self.line))
                value += terms[self.column]
                if is_huge(value):
                    raise past_limit(self.line)
            terms[self.column] = value

    def _side(self, fields: list[str]) -> None:
        for row, text in self._pairs(fields):
            if row in self.sides[self.section]:
                raise self._misfit(f"{self.section} gives the row {quote(row)} twice.", "Keep one of the entries.")
            self.sides[self.section][row] = read_infinity(text) or self._number(text)
            self.rows[row].line = self.line
        if len(fields) % 2:
            self.sets[self.section][fields[0]] = None

    def _bound(self, fields: list[str]) -> None:
        kind, variables = fields[0].upper(), self.draft.variables
        if kind in ("SC", "SI"):
            raise unsupported("Semi-continuous variables", self.line)
        has_value = kind in _BOUNDS_WITH_VALUE
        if not (has_value or kind in _BOUNDS_WITHOUT) or not 2 + has_value <= len(fields) <= 4:
            fix = "Write a type such as UP, LO or FR, the bound set, the column and the number."
            raise self._misfit(f"{quote(' '.join(fields))} is not a bound.", fix)
        if has_value and len(fields) == 3 and fields[1] not in variables and fields[2] in variables:
            raise self._misfit("The bound's number is missing.", "Put it after the column.")
        ends_in_value = has_value or len(fields) == 4 or (fields[-1] not in variables and fields[1] in variables)
        *bound_set, name = fields[1 : -1 if ends_in_value else None]
        if name not in variables:
            raise self._misfit(
                f"The column {quote(name)} is not in COLUMNS.", f"{suggestion(name, variables)}Or add it."
            )
        self.sets["BOUNDS"].update(dict.fromkeys(bound_set))
        value = (
            without_huge(read_infinity(fields[-1]) or self._number(fields[-1]), self.draft) if ends_in_value else ZERO
        )
        lower, upper = _BOUNDS_WITHOUT.get(kind) or (
            None if kind[0] == "U" else value,
            None if kind[0] == "L" else value,
        )
        if ends_in_value and not has_value and value not in (ZERO, ONE, lower, upper):
            self.draft.notes.append(f"A bound of type {kind} takes no number, so {quote(fields[-1])} is left out.")
        variables[name].integer |= kind in ("BV", "LI", "UI")
        self.draft.set_bounds(name, lower, upper, self.line)

    def _finish(self) -> Problem:
        draft = self.draft
        free = [name for name, kind in self.kinds.items() if kind == "N"]
        objective = draft.objective_name = draft.objective_name or next(iter(free), "")
        if objective and objective not in free:
            raise InputError(f"OBJNAME names {quote(objective)}, which is no N row.", "Correct the name.", line=1)
        if objective:
            constant = -self.sides["RHS"].get(objective, ZERO)
            if isinstance(constant, float):
                raise past_limit(self.rows[objective].line)
            draft.set_objective(self.rows[objective].terms | {CONSTANT: constant}, self.rows[objective].line)
        else:
            draft.notes.append("The file has no N row, so the objective is 0.")
        if draft.constant:
            draft.notes.append(f"The RHS of the objective row is read as the constant {draft.constant}, its negative.")
        draft.rows = [self._limited(row) for name, row in self.rows.items() if self.kinds[name] != "N"]
        unbounded = [name for name, v in draft.variables.items() if v.integer and v.lower is None and v.upper is None]
        for name in unbounded:
            draft.variables[name].make_binary()
        draft.note_each(unbounded, "An integer column with no bound at all is read as 0 or 1: {}.")
        draft.note_each([name for name in free if name != objective], "N rows besides the objective are left out: {}.")
        draft.note_each(list(dict.fromkeys(self.summed)), "An entry given twice is added up: line {}.")
        ranged = [name for name in self.sides["RANGES"] if name == objective]
        draft.note_each(ranged, "A range on the objective is left out: {}.")
        draft.check_size()
        for first, second, how in lookalikes(draft.variables):
            draft.notes.append(f"{quote(first)} and {quote(second)} {how}, and are read as two variables.")
        for section, names in self.sets.items():
            draft.note_each(list(names) if len(names) > 1 else [], f"{section} has several sets, and all apply: {{}}.")
        draft.note_negative_uppers()
        return draft.finish()

    def _limited(self, row: DraftRow) -> DraftRow:
        kind, side, width = (
            self.kinds[row.name],
            self.sides["RHS"].get(row.name, ZERO),
            self.sides["RANGES"].get(row.name),
        )
        row.lower, row.upper = -INF if kind == "L" else side, INF if kind == "G" else side
        if width is not None and not isinstance(side, float):
            size = NO_LIMIT if isinstance(width, float) else abs(width)
            if kind == "L" or (kind == "E" and width < 0):
                row.lower = -INF if size >= NO_LIMIT else side - size
            else:
                row.upper = INF if size >= NO_LIMIT else side + size
        lift_huge_limits(row, self.draft)
        return row
