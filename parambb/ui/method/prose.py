"""The lesson's building blocks. They take our own Text, in which **…** is bold, and give HTML."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeAlias

from parambb.model import Extended
from parambb.story.text import Text, num, shown
from parambb.ui.markup import words_html
from parambb.ui.method.figures import LessonFigure

Blocks: TypeAlias = Iterator[str | LessonFigure]
OURS = '<span class="pbb-ours">ours</span>'


def with_decimals(value: Extended) -> Text:
    """A fraction, where it is to be set against a whole number."""
    decimals = shown(num(value), 1)
    return f"{num(value)} {decimals.replace('≈', '≈ ')}" if "≈" in decimals else num(value)


def _inline(text: Text) -> str:
    return re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", words_html(text))


def heading(text: Text, ours: bool = False) -> str:
    return f"<h2>{_inline(text)} {OURS if ours else ''}</h2>"


def paragraphs(*texts: Text) -> str:
    return "".join(f"<p>{_inline(text)}</p>" for text in texts)


def bullets(*texts: Text) -> str:
    return f"<ul>{_items(texts)}</ul>"


def cases(*texts: Text) -> str:
    """Lettered a), b), … as in the paper."""
    return f"<ol>{_items(texts)}</ol>"


def _items(texts: Iterable[Text]) -> str:
    return "".join(f"<li>{_inline(text)}</li>" for text in texts)


def formula(text: Text) -> str:
    return f'<p class="pbb-formula">{_inline(text)}</p>'


def statement(*blocks: str) -> str:
    """A lemma, a proof or an algorithm, set apart."""
    return f'<div class="pbb-statement">{"".join(blocks)}</div>'


def prompt(text: Text) -> str:
    """What to do with the figure that follows."""
    return f'<p class="pbb-prompt">{_inline(text)}</p>'


def table(head: Sequence[Text], rows: Iterable[Sequence[Text]], kind: str = "") -> str:
    def row(cells: Sequence[Text], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{_inline(cell)}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(row(cells, "td") for cells in rows)
    return f'<table class="{kind}"><thead>{row(head, "th")}</thead><tbody>{body}</tbody></table>'
