"""Makes workbooks as Excel and its Solver save them."""

import io
import re
import zipfile

import openpyxl
from openpyxl.workbook.defined_name import DefinedName

RELATIONS = {"<=": 1, "=": 2, ">=": 3, "int": 4, "bin": 5, "dif": 6}


def sheet_of(book, title, table):
    """`table` has one line a row, with | between its cells."""
    sheet = book.create_sheet(title)
    for line in table.strip("\n").split("\n"):
        texts = [text.strip() for text in line.split("|")]
        sheet.append([float(text) if re.fullmatch(r"-?[0-9.]+", text) else text or None for text in texts])
    return sheet


def new_book(table, title="Model", merged=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    sheet = sheet_of(book, title, table)
    for area in merged:
        sheet.merge_cells(area)
    for other, cells in sheets.items():
        sheet_of(book, other, cells)
    return book


def define(owner, title, **names):
    """References get their $ signs, and the sheet's title if they have none. None takes a name away."""

    def absolute(found):
        address = re.sub(r"([A-Z]+)([0-9]+)", r"$\1$\2", found[2])
        return (found[1] or "'{}'!".format(title.replace("'", "''"))) + address

    for name, text in names.items():
        owner.defined_names.pop(name, None)
        if text is not None:
            text = re.sub(r"(\w+!)?\b([A-Z][0-9]+(?::[A-Z]+[0-9]+)?)\b", absolute, str(text))
            owner.defined_names[name] = DefinedName(name, attr_text=text, hidden=name.startswith("solver_"))


def set_solver(sheet, goal, variables, *constraints, owner=None, **settings):
    """As in set_solver(sheet, "max D5", "B4:C4", "D8:D9 <= F8:F9", "B4:C4 int", neg=2)."""
    sense, cell = goal.split()
    names = {"adj": variables, "opt": cell, "typ": ["max", "min", "value"].index(sense) + 1, "neg": 1, "eng": 2}
    for number, constraint in enumerate(constraints, 1):
        left, relation, right = [*constraint.split(" ", 2), '"integer"'][:3]
        names |= {f"lhs{number}": left, f"rel{number}": RELATIONS[relation], f"rhs{number}": right}
    names |= {"num": len(constraints)} | settings
    define(owner or sheet, sheet.title, **{f"solver_{name}": text for name, text in names.items()})


def saved(book, *changes):
    """The file. Each change is a pattern and what replaces it in the sheets' XML."""
    data, changed = io.BytesIO(), io.BytesIO()
    book.save(data)
    with zipfile.ZipFile(data) as source, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            xml = source.read(name).decode()
            for pattern, text in changes if name.endswith("sheet1.xml") else ():
                xml, count = re.subn(pattern, text, xml)
                assert count, pattern
            target.writestr(name, xml)
    return changed.getvalue()


def saved_value(cell, value):
    """The change that gives a formula the value that Excel would have saved with it."""
    return rf'(<c r="{cell}"[^>]*><f>[^<]*</f>)<v ?(?:/>|></v>)', rf"\1<v>{value}</v>"


def solver_file(table, *model, **settings):
    book = new_book(table)
    set_solver(book["Model"], *model, **settings)
    return saved(book)
