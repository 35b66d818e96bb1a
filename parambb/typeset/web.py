"""Our TeX as MathML, for the browser."""

import html
import re
from xml.etree.ElementTree import tostring

from latex2mathml.converter import convert_to_element

from parambb.model import Problem, Rectangle
from parambb.typeset.problem import paper_lines, problem_tex, tex_array
from parambb.typeset.text import TEXT_COMMAND, unescaped

# Text fonts and plain italics, since many machines have no maths font. MathML Core aligns cells only through CSS.
CSS = """
.typeset { overflow-x: auto; padding: 0.15em 0; }
math.tex { font-family: "STIX Two Text", Cambria, "Times New Roman", serif; font-size-adjust: ch-width 0.53; }
math.tex mi { text-transform: none; font-style: italic; }
math.tex mi[mathvariant="normal"] { font-style: normal; }
math.tex .textsf { font: 0.75em system-ui, sans-serif; opacity: 0.75; }
math.tex mfrac > * { font-size: 0.85em; padding: 0 0.1em; }
math.tex msub > :first-child { margin-bottom: -0.25em; }  /* or only letters with a tail would lower their index */
math.tex msub > :last-child { position: relative; top: 0.2em; }
math.tex mtd { padding: 0.2em 0; }
math.tex mtd:has(> :empty:first-child + mo + :empty:last-child) { padding: 0.2em 0.25em; }
math.tex mtd:has(mtable) { padding: 0; }
math.tex mtd[columnalign="left"] { text-align: left; text-align: -webkit-left; }
math.tex mtd[columnalign="right"] { text-align: right; text-align: -webkit-right; }
"""


def mathml(tex: str) -> str:
    """One <math> element, to be styled by CSS. The TeX is our own, with users' words from `tex_text` or `tex_name`."""
    texts = {found.start(): found for found in TEXT_COMMAND.finditer(tex)}  # the converter sees only their positions
    tex = TEXT_COMMAND.sub(lambda found: rf"\text{{{found.start()}}}", tex)
    root = convert_to_element(re.sub(r"@\{\}|(?<=\{array\})\[t\]|\[2pt\]", "", tex))
    root.attrib = {"class": "tex"}
    for element in root.iter():
        text = element.text = html.unescape(element.text or "")  # the converter leaves character references
        if element.tag == "mtext" and text.isdecimal():
            style, words = texts[int(text)].groups()
            element.tag, element.attrib = "mi" if style == "textit" else "mtext", {"class": style}
            element.text = unescaped(words).replace(" ", "\xa0")
        elif element.tag == "mi" and not re.fullmatch("[A-Za-zα-ω]", text):
            element.tag, element.attrib = "mo" if text == ":" else "mi", {"mathvariant": "normal"}
    return tostring(root, encoding="unicode", short_empty_elements=False).replace("$", "&#36;")


def problem_html(problem: Problem) -> str:
    return f'<div class="typeset">{mathml(problem_tex(problem))}</div>'


def paper_form_html(problem: Problem, h: Rectangle | None) -> str:
    terms = paper_lines(problem, h).items()
    cells = ([symbol + "={}" if at == 0 else "", line] for symbol, lines in terms for at, line in enumerate(lines))
    return f'<div class="typeset">{mathml(tex_array("rl", cells))}</div>'
