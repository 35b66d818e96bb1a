"""The table of rectangles and pivots, whose bars are also the chart, with the findings beside it."""

import html
from collections.abc import Mapping, Sequence
from urllib.parse import urlencode

from parambb.analysis.comparison import AS_PUBLISHED, RULES, Rules, Trial, effort
from parambb.solver.rules import BOUNDS
from parambb.story.naming import BOUND_NAMES, SPLIT_NAMES

_LIMITS = {"rectangles": "at the limit", "time": "cut short"}


def rules_name(rules: Rules) -> str:
    return f"{BOUND_NAMES[rules.bound]}, {split_name(rules.split)}"


def split_name(split: str) -> str:
    """Within a sentence."""
    return SPLIT_NAMES.get(split, split).split(" (")[0].lower()


def address(page: str, query: Mapping[str, str]) -> str:
    """For an href."""
    return html.escape(f"{page}?{urlencode(query)}")


def report_html(caption: str, trials: Sequence[Trial], findings: Sequence[str], links: Mapping[Rules, str]) -> str:
    """The caption is plain text, and the findings are HTML."""
    efforts = {rules: effort(trials, rules) for rules in RULES}
    ended = {rules for rules in RULES if efforts[rules].ended}
    cells = {
        rules: "".join(_bar({r: e[column] for r, e in efforts.items()}, rules, ended) for column in (0, 1))
        for rules in RULES
    }
    groups = []
    for bound in BOUNDS:
        rows = [f'<tr><th colspan="3" scope="rowgroup">{BOUND_NAMES[bound]}</th></tr>']
        for rules in (rules for rules in RULES if rules.bound == bound):
            name = SPLIT_NAMES.get(rules.split, rules.split)
            if rules in links:
                name = f'<a href="{links[rules]}" aria-label="Step through: {rules_name(rules)}">{name} ▸</a>'
            limit = next((_LIMITS[end.limit] for trial in trials if (end := trial[rules]).limit), "")
            note = limit or "the paper's" * (rules == AS_PUBLISHED)
            kind = "" if rules in ended else ' class="pbb-unfinished"'
            rows.append(f'<tr{kind}><th scope="row">{name} <small>{note}</small></th>{cells[rules]}</tr>')
        groups.append(f'<tbody data-bound="{bound}">{"".join(rows)}</tbody>')
    head = '<th scope="col">Bound and subdivision</th><th scope="col">Rectangles</th><th scope="col">Pivots</th>'
    table = f"<table><caption>{html.escape(caption)}</caption><thead><tr>{head}</tr></thead>{''.join(groups)}</table>"
    items = "".join(f"<li>{finding}</li>" for finding in findings)
    return f'<div class="pbb-report">{table}<ul class="pbb-findings">{items}</ul></div>'


def _bar(counts: Mapping[Rules, int], rules: Rules, ended: set[Rules]) -> str:
    """A column's bars share one scale, from 0. A star marks the fewest, unless all are equal."""
    count, longest = counts[rules], max(counts.values())
    fewest = rules in ended and longest > count == min(counts[other] for other in ended)
    number = f"{'★ ' * fewest}{'≥ ' * (rules not in ended)}{count:,}"
    bar = f'<i style="width:{100 * count / (longest or 1):.1f}%"></i>'
    return f'<td><div class="pbb-count-bar"><span>{number}</span><div>{bar}</div></div></td>'
