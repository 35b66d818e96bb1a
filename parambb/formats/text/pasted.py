"""What a PDF, a web page or a slide does to a problem on its way to the clipboard, undone."""

import re
from dataclasses import dataclass

from parambb.formats.expressions import RELATIONS
from parambb.formats.limits import check_statements
from parambb.formats.notations import LATEX
from parambb.formats.text.context import Context
from parambb.formats.text.symbols import WORD, line_of
from parambb.formats.wording import quote

LIST_MARKS = "The dashes that start lines are read as list marks, not as minus signs."

_NUMBER = r"[0-9]++(?:[.,/][0-9]++)?+"
_RELATION = re.compile(r"(<=|=<|>=|=>|==|(?<!-)>|(?<!∀.)=|[<≤≥])")

# A sign as pasted, as meant, and the signs that tell against that:
_SYMBOL_FONT = (("£", "≤", "<≤"), ("³", "≥", ">≥"), ("Î", "∈", "∈"))
_MONEY = re.compile(r"(?:\b(?:R|US))?\$|[€£¥₹₽₫]|\bRs\b\.?(?= ?[0-9])|\bRs(?=[0-9])")
_AMOUNT = re.compile(rf"[$€£¥₹₽₫] ?({_NUMBER})")
_TIMES_INDEX = re.compile(rf"(?<![\w.,)\]}}])((?:{_NUMBER})? ?)× ?([0-9]{{1,3}}+)(?![\w(]|[.,][0-9]| ?[×*/])")
_SPACED_INDEX = re.compile(
    r"(?<![^\W\d])(?<![._'∈])(?<!∈ )(?<!∈  )"
    r"([^\W\d_])(?: ([0-9]{1,3}+|[ijk]{1,2})|\n[ \t]*+([0-9]{1,3}+)(?=[ \t]*+$))(?![\w(/*]|\.[0-9])",
    re.MULTILINE,
)
_BARE_LETTER = re.compile(r"[0-9+-] ?([^\W\d_]) *+[-+<>=≤≥]|(?<!\w)([^\W\d_]) *+\+")

_GROUPED = r"(?<![\w.,/])[1-9][0-9]{0,2}(?: [0-9]{3}(?![0-9/])){1,33}+"
_SURELY_GROUPED = re.compile(  # it has a group that starts with 0, is a coefficient in a sum, or ends its line
    rf"(?=[0-9]{{1,3}} 0)({_GROUPED})|\+ *+({_GROUPED}) ?[^\W\d]|[<>=≤≥] *+({_GROUPED})[ ,;.]*+$", re.MULTILINE
)

_RUN = re.compile(
    r"\b(?P<start>([^\W\d_]{1,9}+)_?[0-9]++|[A-Za-z])(?P<link> ?- ?| [^\W\d_]{1,7}+ )"
    r"(?P<end>(?(2)\2_?(?:[0-9]++|n)|[A-Za-z]))\b(?=(?P<rest>[^\n,;.]{0,60}+))"
)

_BULLET = re.compile(r"^[ \t]*+(?:[•◦▪▫‣●○■□◆►▶➢➤✓✔⁃⎧⎨⎩⎪]++|\* |o\t|-> )", re.MULTILINE)
_DASH = re.compile(r"^[ \t]*+-(?P<space>[ \t]*+)(?P<rest>.*)", re.MULTILINE)
_PLUS = re.compile(r"^[ \t]*+\+[ \t]++(.*)", re.MULTILINE)
_SIGNS = re.compile(rf"{WORD} *+(?:>=|≥|=) *+0.*")  # which may as well end a long row
_SIGN = re.compile(rf"{WORD} *+(?:>=|≥) *+0[ ,;.]*+")
_SIGNS_OR_LABEL = re.compile(
    rf"0 *+(?:<=|≤).*|{WORD} *+(?:>=|≥) *+0(?:[,;. ](?![0-9]| *+[-+*/]).*)?|{WORD} *+= *+(?:0 *+[-/o,]|\{{).*"
    r"|[^\W\d][^:<>=≤≥+]*+:.*"
)

_DEFINITION = re.compile(
    rf"^[ \t]*+((?:where |let |and )?{WORD} *+(?:[=:-]|be\b|is\b) *+(?:the )?(?:number|amount|quantity|no\.) of "
    r"[^\n\v<>=≤≥∈+*;,]*+),?(?=$|\v)",
    re.IGNORECASE | re.MULTILINE,
)

_TIGHT_TERM = re.compile(rf"(?<![\w.]){_NUMBER}(?: ?\* ?)?[^\W\d_]")
_SPACED_TERM = re.compile(rf"(?:^|[+-])[ \t]*+{_NUMBER}[ \t]++[^\W\d_]", re.MULTILINE)
_RIGHT_SIDE = re.compile(rf"(\s*+-? ?({_NUMBER}))(\s++)(?![+*/,;(∀]|- )(\S.*+)")
_LIST = re.compile(rf"{WORD}(?:\s*+,\s*+(?:{WORD}|\.\.\.))*+\s*+")
_CONSTANT_SIDE = re.compile(rf"\s*+-? ?{_NUMBER}(?![\w*])")
_SPACED_PRODUCT = re.compile(rf"\s*+{_NUMBER} [^\W\d_][0-9]*+\s*+")
_SEPARATOR = re.compile("[;:]|,(?![0-9])")
_NEAR = 4000  # characters around a gap that are looked at
_THOUSANDS = re.compile(r"[0-9]{3}(?!\w)|[0-9]+/[0-9]")  # as in 14 500, or the mixed number 2 1/2


def with_symbol_font_undone(text: str, context: Context) -> str:
    """Old slides give £, ³ and Î for ≤, ≥ and ∈. It takes a text that has no such sign of its own."""
    for stray, sign, rivals in _SYMBOL_FONT:
        if stray not in text or any(rival in text for rival in rivals):
            continue
        between = re.compile(rf"(?<=[\w)]) ++{stray}(?= ++[-\w{{])")
        if any(between.search(line) and not re.search("(?i)=|max|min", line) for line in text.split("\n")):
            context.draft.notes.append(f"“{stray}” is read as {sign}, which it is in the Symbol font.")
            text = between.sub(f" {sign}", text)
    return text


def without_money(text: str, context: Context) -> str:
    if not any(sign in text for sign in (*"$€£¥₹₽₫", "Rs")):
        return text
    for sign in dict.fromkeys(_MONEY.findall(text)):
        context.leave_out(sign, line_of(text, text.index(sign)), "a money sign")
    context.amounts.update(_AMOUNT.findall(text))
    return _MONEY.sub("", text)


def with_letter_x(text: str, context: Context) -> str:
    """Blogs turn 7x1 into 7×1. A product stays one where the text has no such names, or only right of a relation."""
    if "×" not in text:
        return text
    starts = "\n".join(re.split("[<>≤≥]", line, maxsplit=1)[0] for line in text.split("\n") if "×" in line)
    letters = set(re.findall(r"(?<![^\W\d])([xX])_?[0-9]", text))
    found = next((found for found in _TIMES_INDEX.finditer(starts) if _is_term(found, context)), None)
    if found and (letters or not re.search(r"[0-9] ?[^\W\d_]", starts)):
        letter = "X" if letters == {"X"} else "x"
        meant = f"{found[1].strip()}{letter}{found[2]}"
        context.draft.notes.append(f"× before a subscript is read as {letter}: {quote(found[0].strip())} is {meant}.")
        text = _TIMES_INDEX.sub(lambda one: one[1] + letter + one[2] if _is_term(one, context) else one[0], text)
    return text.replace("×", "*")


def _is_term(found: re.Match[str], context: Context) -> bool:
    """Whether "×2" has a coefficient, or else follows nothing that it could multiply."""
    before = re.search(r"(\w++|[)\]}]) *+\Z", found.string[max(0, found.start() - 20) : found.start()])
    return bool(found[1].strip()) or not before or bool(context.kind(before[1]))


def with_subscripts_joined(text: str, context: Context) -> str:
    """A PDF turns x₁ into "x 1". That is so only for a letter that never stands in a sum without its number."""
    spaced = {letter for letter, index, below in _SPACED_INDEX.findall(text) if index.isdigit() or below}
    if not spaced:
        return text
    spaced -= {letter for pair in _BARE_LETTER.findall(text) for letter in pair}
    spaced &= set(re.findall(r"[0-9+-]\s*+([^\W\d_])\s++[0-9]", text)) | set(
        re.findall(r"\b(\w)\s[0-9]++\s*+[-+,]", text)
    )
    spaced -= {letter for letter in spaced if context.kind(letter) in ("and", "or")}  # the Spanish "0 o 1"
    for letter in sorted(spaced):
        context.draft.notes.append(f"A number after “{letter}” is read as its subscript: “{letter} 1” is {letter}1.")

    def joined(found: re.Match[str]) -> str:
        if found[1] not in spaced:
            return found[0]
        return found[1] + found[2] if found[2] else f"{found[1]}{found[3]}\n"

    return _SPACED_INDEX.sub(joined, text)


def with_thousands_joined(text: str, context: Context) -> str:
    """Numbers such as 24 000, once one of them cannot be two numbers."""
    if not (found := _SURELY_GROUPED.search(text)):
        return text
    context.draft.notes.append(f"Spaces in a number separate thousands: {quote(found[found.lastindex or 0])} is one.")
    return re.sub(_GROUPED, lambda number: number[0].replace(" ", ""), text)


def with_dots_in_runs(text: str, context: Context) -> str:
    """The list "x1, ..., x5" for "x1 to x5" or "A to E", and for "x1-x5" where only a type follows."""

    def dotted(found: re.Match[str]) -> str:
        start, link, end, rest = found.group("start", "link", "end", "rest")
        if link.strip() != "-":
            is_run = context.vocabulary.matches("through", link.strip()) and bool(found[2] or start < end)
        else:
            words, before = rest.split(), text[max(0, found.start() - 60) : found.start()].split("\n")[-1]
            is_type = any(map(context.is_type, words)) and all(map(context.is_word, words))
            is_list = context.is_plural(words) or (link == "-" and "is" not in words)
            is_run = bool(found[2]) and is_type and is_list and not re.search("[-+<>=≤≥*]", before)
        return f"{start}, ..., {end}" if is_run else found[0]

    return _RUN.sub(dotted, text)


def without_bullets(text: str, _context: Context) -> str:
    return _BULLET.sub("", text)


def without_list_pluses(text: str, context: Context) -> str:
    """Leading pluses are list marks when a line that cannot go on with a sum has one too."""
    lines = [line[:200] for line in _PLUS.findall(text) if not _SIGNS.fullmatch(line[:200])]
    if len(lines) < 2 or not any(_cannot_be_negated(line, True, context) for line in lines):
        return text
    context.draft.notes.append("The pluses that start lines are read as list marks.")
    return _PLUS.sub(r"\1", text)


def without_list_dashes(text: str, context: Context) -> str:
    """A leading dash is a list mark when a line that cannot start with a minus has one too."""
    dashed = list(_DASH.finditer(text))
    marks = [found for found in dashed if _cannot_be_negated(found["rest"][:200], bool(found["space"]), context)]
    if marks and not (len(dashed) == 1 and _SIGN.fullmatch(dashed[0]["rest"])):  # alone, "- x >= 0" has a minus
        context.draft.notes.append(LIST_MARKS)
        is_spaced = all(found["space"] for found in marks)  # then -x keeps its sign
        return _DASH.sub(lambda found: found[0] if is_spaced and not found["space"] else found["rest"], text)
    if sum(bool(found["space"] and _RELATION.search(found["rest"])) for found in dashed) > 1:
        context.draft.notes.append(
            "A dash at the start of a line is read as a minus sign; remove any that is a bullet."
        )
    return text


def _cannot_be_negated(line: str, is_spaced: bool, context: Context) -> bool:
    """Whether a line gives types or signs, or starts with a label or a sense."""
    if re.match(rf"{WORD} *+(?:,|∈|in *+[{{Z])", line):
        return True
    if _SIGNS_OR_LABEL.fullmatch(line):
        return is_spaced and (":" in line or context.dialect.notation is not LATEX)
    words = found[0].split() if (found := re.match(r"[^\W\d][\w ]*+", line)) else [""]
    if len(words) > 1 and any(map(context.is_type, words)):
        return True
    return is_spaced and context.is_sense(words[0]) and len(words) > 1


def without_definitions(text: str, context: Context) -> str:
    """The text without lines such as "where x1 = number of chairs"."""
    line, at = 1, 0
    for found in _DEFINITION.finditer(text):
        line, at = line + text.count("\n", at, found.start()), found.start()
        context.set_aside(found[1].strip(), line)
    return _DEFINITION.sub("", text)


STEPS = (
    without_money,
    with_letter_x,
    with_subscripts_joined,
    with_thousands_joined,
    with_dots_in_runs,
    without_list_pluses,
    without_list_dashes,
    without_bullets,
    without_definitions,
)


def writes_terms_tight(text: str) -> bool:
    """Whether the text writes 3x and never 3 x. Then "x <= 3 y <= 4" is two bounds."""
    return bool(_TIGHT_TERM.search(text)) and not _SPACED_TERM.search(text)


def side_by_side(line: str, number: int, is_tight: bool, context: Context) -> list[str]:
    """The constraints of a line that has only spaces between them."""
    parts = _RELATION.split(line)  # sides, with a relation between each two
    if len(parts) < 3 or any(map(context.is_sense, re.findall(r"\w+", parts[0][:100])[:1])):
        return [line]
    check_statements(len(parts) // 8, number)
    found = {at: side for at in range(2, len(parts), 2) if (side := _RIGHT_SIDE.fullmatch(parts[at]))}
    is_run = any(side[4][0].isdigit() and at + 1 < len(parts) for at, side in found.items())
    constraints = [[parts[0]]]
    for at in range(2, len(parts), 2):
        left, side = constraints[-1][-1], found.get(at)
        gap = side and _Gap(left, parts[at - 1], side[2], side[3], side[4], *parts[at + 1 : at + 3])
        if side and gap and gap.ends_constraint(is_tight, is_run, context):
            constraints[-1] += [parts[at - 1], side[1]]
            constraints.append([side[4]])
        else:
            constraints[-1] += parts[at - 1 : at + 1]
    return ["".join(constraint) for constraint in constraints]


@dataclass
class _Gap:
    """The spaces after the 4 in "x <= 4 y <= 3", with what stands around them."""

    left: str
    relation: str
    number: str
    spaces: str
    rest: str
    next_relation: str = ""
    next_side: str = ""

    def ends_constraint(self, is_tight: bool, is_run: bool, context: Context) -> bool:
        """`is_run` says that the line surely holds several constraints; for `is_tight`, see `writes_terms_tight`."""
        left = re.split("[,;:]", self.left[-_NEAR:])[-1]
        words = re.findall(WORD, self.rest[:_NEAR].partition(";")[0])
        first = words[0] if words else ""
        if not re.search(rf"(?:{WORD}|[)\]'])\s*+$", left[-50:]) or _THOUSANDS.match(self.rest):
            return False
        if first and context.kind(first) not in ("", "short_and"):
            return False
        is_wide = len(self.spaces) > 1 or self.spaces == "\t"
        # As a coefficient, the number would be 0, or multiply a variable that is on the left too.
        is_sure = is_wide or is_run or self.number == "0" or first in re.findall(WORD, left)
        if not self.next_relation:
            return is_sure and self._starts_types(words, context)
        if re.fullmatch(rf"-?{_NUMBER}\s*+", self.rest) or (
            self.rest[0].isdigit() and not _SEPARATOR.search(self.rest)
        ):
            return True
        if not _CONSTANT_SIDE.match(self.next_side) or (_SPACED_PRODUCT.fullmatch(self.next_side) and not is_tight):
            return False  # a chain, such as 2y <= 3 x <= 4y
        if _LIST.fullmatch(self.rest):
            turns = RELATIONS[self.relation] != RELATIONS[self.next_relation]
            return is_sure or ("," not in self.rest and (turns or is_tight))
        starts_sum = not re.match(r"-|[^\W\d] \w", self.rest)  # and is no minus, or the Spanish "y" before a sum
        return not _SEPARATOR.search(self.rest) and (is_wide or (is_sure and is_tight and starts_sum))

    def _starts_types(self, words: list[str], context: Context) -> bool:
        if not _LIST.match(self.rest) or not words:
            return False
        is_and = context.kind(words[0]) == "short_and" and not re.match(r"\w\s*+[,∈]", self.rest)
        return not is_and and (any(map(context.is_type, words)) or "∈" in self.rest.partition(";")[0])
