"""The table of rectangles and pivots, whose bars are also the chart, with the findings beside it."""

import html
from collections.abc import Mapping, Sequence
from itertools import groupby
from urllib.parse import urlencode

from parambb.analysis.comparison import Entry, Preset, Rules, Trial, effort
from parambb.ui.options import choice_name

_LIMITS = {"rectangles": "at the limit", "time": "cut short"}


def row_name(entry: Entry) -> str:
    if isinstance(entry, Preset):
        return choice_name("preset", entry.name)
    return choice_name("split", entry.split) if isinstance(entry, Rules) else choice_name("select", entry.select)


def in_a_sentence(entry: Entry) -> str:
    return row_name(entry).split(" (")[0].lower()


def full_name(entry: Entry) -> str:
    if isinstance(entry, Preset):
        return row_name(entry)
    return f"{choice_name('bound', entry.bound)}, {in_a_sentence(entry)}"


def address(page: str, query: Mapping[str, str]) -> str:
    """A page's address with a query, escaped for an href."""
    return html.escape(f"{page}?{urlencode(query)}")


def report_html(caption: str, trials: Sequence[Trial], findings: Sequence[str], links: Mapping[Entry, str]) -> str:
    """The caption is plain text, and the findings are HTML."""
    efforts = {entry: effort(trials, entry) for entry in trials[0]}
    ended = {entry for entry in efforts if efforts[entry].ended}
    columns = [{entry: counts[column] for entry, counts in efforts.items()} for column in (0, 1)]

    def row(entry: Entry, heading: str) -> str:
        name = html.escape(row_name(entry))
        if entry in links:
            name = f'<a href="{links[entry]}" aria-label="Step through: {html.escape(full_name(entry))}">{name} ▸</a>'
        limit = next((_LIMITS[end.limit] for trial in trials if (end := trial[entry]).limit), "")
        kind = "" if entry in ended else ' class="pbb-unfinished"'
        bars = "".join(_bar(counts, entry, ended) for counts in columns)
        return f'<tr{kind}>{heading}<th scope="row">{name} <small>{limit}</small></th>{bars}</tr>'

    groups = []
    for bound, members in groupby(efforts, lambda entry: "" if isinstance(entry, Preset) else entry.bound):
        first, *rest = members
        title = html.escape(choice_name("bound", bound)) if bound else "Presets"
        rows = [row(first, f'<th rowspan="{len(rest) + 1}" scope="rowgroup">{title}</th>'), *(row(e, "") for e in rest)]
        groups.append(f'<tbody data-bound="{html.escape(bound)}">{"".join(rows)}</tbody>')
    varied = "subdivision" if any(isinstance(entry, Rules) for entry in efforts) else "selection"
    head = f'<th colspan="2">Bound and {varied}</th><th scope="col">Rectangles</th><th scope="col">Pivots</th>'
    table = f"<table><caption>{html.escape(caption)}</caption><thead><tr>{head}</tr></thead>{''.join(groups)}</table>"
    items = "".join(f"<li>{finding}</li>" for finding in findings)
    return f'<div class="pbb-report">{table}<ul class="pbb-findings">{items}</ul></div>'


def _bar(counts: Mapping[Entry, int], entry: Entry, ended: set[Entry]) -> str:
    """A column's bars share one scale, from 0. A star marks the fewest, unless all are equal."""
    count, longest = counts[entry], max(counts.values())
    sign = "" if entry in ended else "≥ "
    if entry in ended and longest > count == min(counts[other] for other in ended):
        sign = "★ "
    bar = f'<i style="width:{100 * count / (longest or 1):.1f}%"></i>'
    return f'<td><div class="pbb-count-bar"><span>{sign}{count:,}</span><div>{bar}</div></div></td>'
