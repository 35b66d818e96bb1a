"""The one error that bad input raises."""


class InputError(ValueError):
    """Input that cannot be used: where it is, what is wrong, and how to mend it.

    All parts are plain text and may quote the user, so whoever shows them escapes them.
    """

    def __init__(self, cause: str, mend: str = "", *, line: int | None = None, cell: str | None = None) -> None:
        self.cause = cause
        self.mend = mend
        self.line = line  # counted from 1
        self.cell = cell  # as a spreadsheet names it, such as "C4"
        where = f"Cell {cell}: " if cell else f"Line {line}: " if line else ""
        super().__init__(f"{where}{cause} {mend}".strip())
