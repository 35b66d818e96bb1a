"""The one error that bad input raises."""


class InputError(ValueError):
    """Input that cannot be used: where it is, what is wrong, and how to fix it.

    All parts are plain text and may quote the user, so whoever shows them escapes them.
    `mend` is the name that `fix` had in version 1.0, and still works.
    """

    def __init__(
        self, cause: str, fix: str = "", *, line: int | None = None, cell: str | None = None, mend: str = ""
    ) -> None:
        self.cause = cause
        self.fix = fix or mend
        self.line = line  # counted from 1
        self.cell = cell  # as a spreadsheet names it, such as "C4"
        where = f"Cell {cell}: " if cell else f"Line {line}: " if line else ""
        super().__init__(f"{where}{cause} {self.fix}".strip())

    @property
    def mend(self) -> str:
        return self.fix

    @mend.setter
    def mend(self, fix: str) -> None:
        self.fix = fix
