"""Names for cells, from the labels that stand nearest to them."""

from collections import Counter
from collections.abc import Iterable

from parambb.formats.draft import unused
from parambb.formats.encoding import CONTROL, tidy
from parambb.formats.excel.book import Area, Cell, as_text
from parambb.formats.table.cells import cell_name

_REACH = 210  # rows or columns: past the largest table of coefficients
_MAX_LABEL_LENGTH = 60  # characters; longer text is a remark


def names_of(areas: list[Area], variables: Iterable[Cell] = ()) -> list[list[str]]:
    """A name for each cell of each area, all different. An area takes the first of its choices that is unique."""
    skipped = set(variables)
    choices = [_choices(area, skipped) for area in areas]
    names: dict[int, list[str]] = {}
    taken: set[str] = set()
    for level in range(3):
        offered = {k: choice[level] for k, choice in enumerate(choices) if k not in names}
        counts = Counter(name for offer in offered.values() for name in offer)
        for k, offer in offered.items():
            if all(name and counts[name] == 1 and name not in taken for name in offer):
                names[k] = offer
                taken.update(offer)
    for k, area in enumerate(areas):
        for cell in [] if k in names else area.cells():
            names.setdefault(k, []).append(unused(cell_name(*cell.position), taken))
            taken.add(names[k][-1])
    return [names[k] for k in range(len(areas))]


def _choices(area: Area, skipped: set[Cell]) -> list[list[str]]:
    beside, above = _labels(area, skipped, is_above=False), _labels(area, skipped, is_above=True)
    rows = [label for label in beside for _ in above]
    columns = above * area.height
    both = [f"{row}_{column}" if row and column else "" for row, column in zip(rows, columns, strict=True)]
    if area.size == 1:
        first, second = rows if rows[0] else columns, columns
    elif area.height > 1 and area.width > 1:
        first = second = both
    else:
        first, second = columns if area.height == 1 else rows, both
    if area.size > 1 and any(name.isdigit() for name in first):
        first = both
    cells = [cell_name(*cell.position) for cell in area.cells()]
    return [first, second, [name and f"{name}_{cell}" for name, cell in zip(first, cells, strict=True)]]


def _labels(area: Area, skipped: set[Cell], is_above: bool) -> list[str]:
    """The nearest line, above the area or to its left, that tells its columns or its rows apart."""
    start, count = (area.top, area.width) if is_above else (area.left, area.height)
    numbered = [""] * count
    for line in range(start - 1, max(start - _REACH, 0) - 1, -1):
        positions = [(line, area.left + k) if is_above else (area.top + k, line) for k in range(count)]
        cells = [Cell(area.sheet, *position) for position in positions]
        if cells[0].position not in area.sheet.contents.values or not skipped.isdisjoint(cells):
            continue
        values = [area.sheet.contents.values.get(position) for position in positions]
        labels = list(map(_label, values))
        if all(labels) and len(set(labels)) == count:
            return labels
        if count > 1 and isinstance(first := values[0], int) and values == list(range(first, first + count)):
            numbered = list(map(as_text, values))  # periods or sites 1, 2, 3: the outermost such line
    return _pairs(area) if area.width == 1 < area.height and not is_above and not numbered[0] else numbered


def _pairs(area: Area) -> list[str]:
    """A list of arcs has the ends of each in the two columns to its left."""
    values = area.sheet.contents.values
    ends = [[values.get((cell.row, cell.column - k)) for k in (2, 1)] for cell in area.cells()]
    labels = [list(map(_label, pair)) for pair in ends]
    return ["_".join(pair) if all(pair) else "" for pair in labels]


def _label(value: object) -> str:
    if not isinstance(value, str) or len(value) > _MAX_LABEL_LENGTH:
        return ""
    text = " ".join(CONTROL.sub(" ", tidy(value)).split()).rstrip(":= ")
    return text if any(map(str.isalpha, text)) else ""
