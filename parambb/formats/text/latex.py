"""LaTeX, as the text that one would type for what it shows. Lines keep their numbers."""

import re
import unicodedata
from dataclasses import dataclass, field

from parambb.formats.limits import MAX_DEPTH, check_bytes, check_tokens
from parambb.formats.text.symbols import BREAK, COMMENTS, Rewrite, rewritten, without_comments
from parambb.formats.wording import quote
from parambb.model import InputError

_GAP = "\t"  # wide enough to part two constraints
_OWED = "\f"  # a line end within a command, which is put back where the statement ends
_GREEK = "alpha beta gamma delta zeta eta theta iota kappa mu nu xi pi rho sigma tau phi chi psi omega"


def _each(names: str, template: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), template)


# What each command shows. #1 is its first argument; an argument after § is read but not shown.
_COMMANDS = {
    **_each("le leq leqq leqslant", " ≤ "),
    **_each("ge geq geqq geqslant", " ≥ "),
    **{"lt": " < ", "gt": " > ", "ne": " ≠ ", "neq": " ≠ ", "in": " ∈ ", "epsilon": " ∈ ", "cup": " ∪ ", "div": " / "},
    **{"cdot": " * ", "ast": "*", "star": "*", "times": " × ", "infty": " ∞ ", "forall": " ∀ ", "prime": "'"},
    **{"sum": " ∑ ", "prod": " ∏ ", "top": "⊤", "colon": " : ", "lbrace": "{", "rbrace": "}", "lambda": "λ"},
    **{"lbrack": "[", "rbrack": "]", "{": "{", "}": "}", "_": "_", "%": "%", "$": " $", "euro": " €", "pounds": " £"},
    **{name: unicodedata.lookup(f"greek small letter {name}") for name in _GREEK.split()},
    **_each("to rightarrow longrightarrow Rightarrow Longrightarrow mapsto", " -> "),
    **_each("dots ldots cdots dotsc", " ... "),
    **_each("mid vert |", " | "),
    **_each("land wedge &", " and "),
    **_each("max Max maximize maximise", " max "),
    **_each("min Min minimize minimise", " min "),
    **_each("st subjectto suchthat", " s.t. "),
    **{name: f" {name[0]}" for name in ("Z", "ZZ", "R", "RR", "N", "NN", "B")},
    **_each("quad qquad hfill", _GAP),
    **_each(", ; : > enspace thinspace space", " "),
    **_each("\\ [ ] cr newline par item", BREAK),
    **_each("( ) ! / left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr", ""),
    **_each("displaystyle textstyle limits nolimits nonumber notag hline noindent centering allowdisplaybreaks", ""),
    **_each("rm bf it sf tt small large Large footnotesize bfseries maketitle smallskip medskip bigskip", ""),
    **_each("text textrm textnormal textup textbf textit textsf texttt textsc emph mbox hbox operatorname", " #1 "),
    **_each("mathrm mathbf mathit mathsf mathtt mathcal boldsymbol bm pmb vec mathop ensuremath boxed", "#1"),
    **_each("overline underline mathclap mathrlap mathllap rlap llap lefteqn substack smash", "#1"),
    **_each("mathbb Bbb mathds mathbbm", " #1"),
    **_each("frac dfrac tfrac cfrac nicefrac sfrac", "((#1)/(#2))"),
    **_each("label phantom hphantom vphantom vspace color cline documentclass usepackage", "§#1"),
    **_each("newcommand renewcommand DeclareMathOperator setlength", "§#2"),
    **_each("intertext shortintertext section subsection paragraph title", f"{BREAK}#1{BREAK}"),
    **_each("underset", " #2 _{#1} "),
    **{"tag": " (#1) ", "hspace": f"{_GAP}§#1", "textcolor": "#2", "multicolumn": "#3"},
    **{name: f"#1{accent}" for name, accent in zip("'`\"~^c", "\u0301\u0300\u0308\u0303\u0302\u0327", strict=True)},
    # The optidef package:
    **{"beginmaxi": " max _{#1} #2§#4", "beginmini": " min _{#1} #2§#4", "addConstraint": f"{BREAK}#1 #2 "},
}
_ARITY = {name: max(map(int, re.findall("#([1-4])", shown)), default=0) for name, shown in _COMMANDS.items()}
_COMMAND = re.compile(r"\\([A-Za-z]+)")
_COMMENT = re.compile(rf"{COMMENTS}|(?<!(?<!\\)\\)%.*|^[ \t]*+\\[ *][^\\<>=≤≥+\n]*+\\?$", re.MULTILINE)
_OWN_MARKS = re.compile(r"\S[ \t]*+\\\\|\\[\[(;,]|\$\$|\$[^$\s][^$\n<>=≤≥]*+[<>=≤≥][^$\n]*+(?<=\w)\$(?![0-9])")
_GROUP = r"\{(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]{0,20}+\}){0,40}+\}){0,200}+\}"
_LAYOUT: list[Rewrite] = [
    ("\\", r"\\\\\*?(?:\[ *+-?[0-9.]*+ *+(?:pt|em|ex|[mc]m|in|\\[a-z]++) *+\])?", r"\\cr "),
    ("\\", r"\\begin\{(maxi|mini)[!e*]?\}(?:\|[sl]\|)?(?:\[[0-9]\])?", r"\\begin\1"),
    (
        "\\",
        rf"\\begin\{{(?:(?:sub)?array|tabular|x?align(?:ed)?at|IEEEeqnarray)\*?\}}(?:\[[tbc]\])? *+(?:{_GROUP})?",
        BREAK,
    ),
    ("\\", r"\\(?:begin|end)\{(?![pbvBV]matrix)[A-Za-z]++[*!]?\}(?:\[[tbchH!]{1,4}\])?", BREAK),
    ("\\", r"(\\(?:documentclass|usepackage))\[[^\]\n]{0,200}\]", r"\1"),
    ("\\", r"(\\(?:tag|hspace|vspace|operatorname|(?:sub)?section|DeclareMathOperator))\*", r"\1"),
    ("\\", r"\\(?:left|right)\.|(?<=[0-9])\\,(?=[0-9]{3}(?![0-9]))", ""),
    ("\\", r"\\(?=\s|$)", " "),
    ("$", r"(?<!\\)\$\$", BREAK),
    ("$", r"(?<!\\)\$[ \t]++\$", r"\\quad "),
]
_PART = re.compile(r"\\[A-Za-z]++|\\.|[{}]|[^\\{}]++")
_TEXT = str.maketrans({"&": _GAP, "$": " ", "~": " ", "\t": " "})
_TIDY: list[Rewrite] = [
    (_OWED, f"{_OWED}[^\n{BREAK}]*+", lambda found: found[0].replace(_OWED, "") + "\n" * found[0].count(_OWED)),
    ("\t", r"[ \t]{2,}+", lambda found: _GAP if _GAP in found[0] else " "),
    (" ", r" {2,}+", " "),
    ("_^", r"(?<!max)(?<!min)(?<!i[sz]e)(?<!i[sz][ae]r)(?<!\u0301[xn]) (?=[_^])|(?<=[_^]) ", ""),
]
_MIXED_NUMBER = re.compile(r"(?<![\w.^{])[0-9]++ *+\\[dt]?frac *+(?:\{[0-9]++\}\{[0-9]++\}|[0-9]{2})")


def is_latex(text: str) -> bool:
    if "\\" not in text and "$" not in text:
        return False
    text = without_comments(text, _COMMENT)
    return bool(_OWN_MARKS.search(text)) or not {"begin", *_COMMANDS}.isdisjoint(_COMMAND.findall(text))


def from_latex(text: str) -> str:
    text = without_comments(text, _COMMENT)
    check_tokens(text)
    text = rewritten(text, _LAYOUT)
    if found := _MIXED_NUMBER.search(text):
        cause = f"{quote(found[0])} could be a mixed number or a product."
        raise InputError(
            cause, r"Write it as one fraction, such as \frac{5}{2}.", line=text.count("\n", 0, found.start()) + 1
        )
    converter = _Converter()
    for part in _PART.findall(text):
        converter.take(part)
    return rewritten(converter.finish(), _TIDY)


@dataclass(slots=True)
class _Open:
    """A group in braces, or a command that still waits for arguments."""

    command: str  # empty for a group
    line: int
    parts: list[str] = field(default_factory=list)  # a group's text so far, or a command's arguments
    before: str = ""  # the last characters before a group


class _Converter:
    def __init__(self) -> None:
        self.line = 1
        self.stack = [_Open("", 1)]

    def take(self, part: str) -> None:
        if part == "{":
            top = self.stack[-1]
            before = "" if top.command else "".join(top.parts[-2:]).rstrip()
            self._open(_Open("", self.line, before=before[-3:]))
        elif part == "}":
            self._close()
        elif part[0] == "\\":
            self._command(part[1:])
        else:
            self._text(part.translate(_TEXT))

    def finish(self) -> str:
        if len(self.stack) > 1:
            raise self._unfinished()
        text = "".join(self.stack[0].parts)
        check_bytes(len(text), "The input, once its commands are written out,")
        return text

    def _open(self, opened: _Open) -> None:
        if len(self.stack) > 2 * MAX_DEPTH:  # a command and its argument take one place each
            raise InputError(f"Braces are more than {MAX_DEPTH} deep.", "Remove some of them.", line=self.line)
        self.stack.append(opened)

    def _close(self) -> None:
        if len(self.stack) == 1:
            raise InputError("This } closes no brace.", r"Remove it, or write \} for a set.", line=self.line)
        if self.stack[-1].command:
            raise self._unfinished()
        group = self.stack.pop()
        text = "".join(group.parts)
        is_set = group.before.endswith(("∈", " in", "=")) and "," in text  # its braces lack their backslashes
        self._add(f"{{{text}}}" if is_set or group.before.endswith(("_", "^")) else text)

    def _command(self, name: str) -> None:
        if len(self.stack) > 1 and any(opened.command and _COMMANDS[opened.command][0] == "§" for opened in self.stack):
            self._add("")  # within an argument that is not shown
        elif name not in _COMMANDS:
            raise _unknown(name, self.line)
        elif _ARITY[name]:
            self._open(_Open(name, self.line))
        else:
            self._add(_COMMANDS[name])

    def _text(self, text: str) -> None:
        at = 0
        while self.stack[-1].command and at < len(text):  # an argument without braces is one character
            if text[at] == "\n":
                self.line += 1
            elif not text[at].isspace():
                self._add(text[at])
            at += 1
        if not self.stack[-1].command:
            self.line += text.count("\n", at)
            self.stack[-1].parts.append(text[at:])

    def _add(self, text: str) -> None:
        """Add to the open group, or give the open command an argument, which may complete it in its turn."""
        while (top := self.stack[-1]).command:
            top.parts.append(text)
            if len(top.parts) < _ARITY[top.command]:
                return
            self.stack.pop()
            text = _shown(top)
            text += _OWED * (self.line - top.line - text.count("\n") - text.count(_OWED))
        top.parts.append(text)

    def _unfinished(self) -> InputError:
        top = self.stack[-1]
        if top.command:
            return InputError(f"\\{top.command} lacks an argument.", "Add it, in braces.", line=top.line)
        return InputError("This { is never closed.", r"Add its }, or write \{ for a set.", line=top.line)


def _shown(command: _Open) -> str:
    if command.command == "substack":
        return command.parts[0].replace(BREAK, ", ")
    template = _COMMANDS[command.command].partition("§")[0]
    text = re.sub("#([1-4])", lambda found: command.parts[int(found[1]) - 1], template)
    return text.replace("\n", " ") if "/" in template else text


def _unknown(name: str, line: int) -> InputError:
    if name in ("begin", "end"):
        return InputError("Vectors and matrices cannot be read.", "Write out each row, term by term.", line=line)
    cause = f"The LaTeX command {quote(chr(92) + name)} cannot be read."
    return InputError(cause, "Put what it stands for in its place, in plain letters and signs.", line=line)
