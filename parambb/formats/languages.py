"""The key words of each language, and the vocabulary of a text that uses some of them.

A language is one row: for each kind of word, its spellings. Each is a pattern that matches in any case, with or
without its accents. One with a space in it is a phrase, whose words may also be joined by hyphens.
"""

import re
import unicodedata
from functools import cache

from parambb.formats.domains import WORDS, Domain

Language = dict[str, str]
# The kinds of word, beside the types, which go by their English names in WORDS:
#   max, min     the senses
#   subject_to   opens the constraints anywhere; a `heading` only at the start of a line, and `st` only before a row
#   and, or      `and` has every word that only joins clauses; `short_and` is a likely name too, as the Spanish y is
#   all, for     as in "all integer" and "for all j"
#   vague        may or may not include 0
#   scale        multiplies the number before it, and so is no unit
#   filler       adds nothing to a line of types

ENGLISH: Language = {
    "max": "max, maximi[sz](e|ed|ing|ation), maximum",
    "min": "min, minimi[sz](e|ed|ing|ation), minimum",
    "subject_to": r"subject(ed)? to( the)?( following)? (constraints?|restrictions|conditions), subject(ed)? to, "
    r"such that, so that, s\.\s?t, sub(j|t)?\.? to, "
    "(under|with) the( following)? (constraints|restrictions|conditions)",
    "heading": "constraints?, restrictions, s/t, st, s/c",
    "st": "st",
    "and": "and, where, with",
    "or": "or",
    "integer": "integrality, integer valued, whole numbers?, whole units",
    "binary": "zero one, zero or one, binary valued",
    "continuous": "real valued",
    "free": "sign unrestricted, of any sign, free of sign",
    "nonnegative": "non neg(ative)?",
    "nonpositive": "non positive",
    "vague": "positive, negative",
    "all": "all, both, each, every",
    "for": "for( all| each| every| any)?, forall",
    "scale": "k, mn, bn, hundreds?, thousands?, millions?, billions?, dozens?, lakhs?, crores?, percent",
    "filler": "are, is, be, must, should, an, the, of, in, to, as, also, only, either, sign, valued, "
    "numbers?, values?, takes?, have, has, required, restricted, vars?, variables?, decision, constraints?, "
    "restrictions?, conditions?, requirements?, nonnegativity, they, can, on, assumed?, solutions?, allowed",
}
LANGUAGES: dict[str, Language] = {
    "Spanish": {
        "max": "maximi(zar|za|ce|zación), máximo",
        "min": "minimi(zar|za|ce|zación), mínimo",
        "subject_to": r"sujet[oa]s? a( las)?( siguientes)? (restricciones|condiciones), sujet[oa]s? a, tal(es)? que, "
        r"con las( siguientes)? (restricciones|condiciones), s\.\s?a",
        "heading": "restricciones",
        "st": "sa",
        "and": "con, donde, siendo",
        "short_and": "y, e",
        "or": "o",
        "integer": "enter[oa]s?",
        "binary": "binari[oa]s?, boolean[oa]s?",
        "continuous": "continu[oa]s?, reales",
        "natural": "naturales",
        "free": "libres?( (de|en) signo)?, irrestrict[oa]s?( en signo)?, no restringid[oa]s?( en signo)?, "
        "sin restricci(ón|ones)( (de|en) signo)?, srs",
        "nonnegative": "no negativ[oa]s?",
        "nonpositive": "no positiv[oa]s?",
        "vague": "positiv[oa]s?, negativ[oa]s?",
        "all": "tod[oa]s, amb[oa]s",
        "for": "para( tod[oa]| cada)?, con",
        "scale": "mil, miles, millón, millones",
        "filler": "son, es, sea, sean, ser, deben?, el, las?, los, una?, de, números?, valores",
    },
    "Portuguese": {
        "max": "maximizar, maximização",
        "min": "minimizar, minimização",
        "subject_to": r"sujeit[oa]s? (a|às)( seguintes)? (restrições|condições), sujeit[oa]s? a, ta(l|is) que, "
        r"s\.\s?a, suj\.? a",
        "heading": "restrições",
        "st": "sa",
        "and": "com, onde, sendo",
        "short_and": "e",
        "or": "ou",
        "integer": "inteir[oa]s?",
        "binary": "binári[oa]s?",
        "continuous": "contínu[oa]s?, reais",
        "natural": "naturais",
        "free": "livres?( (de|em) sinal)?, irrestrit[oa]s?( (de|em) sinal)?, sem restrição de sinal",
        "nonnegative": "não negativ[oa]s?",
        "nonpositive": "não positiv[oa]s?",
        "vague": "positiv[oa]s?, negativ[oa]s?",
        "all": "tod[oa]s, amb[oa]s",
        "for": "para( tod[oa]| cada)?, com",
        "scale": "mil, milhão, milhões",
        "filler": "são, ser, devem?, os, uma?, de, variáve(l|is), números?, valores",
    },
    "French": {
        "max": "maximise[rz]",
        "min": "minimise[rz]",
        "subject_to": r"(sous|avec)( les| la)? (contraintes?|conditions)( suivantes)?, (sujet|soumis)e? à, "
        r"(sujet|soumis)e? aux contraintes, tel(le)?s? que, s\.\s?l\.\s?c, s\.\s?c\.\s?q, s\.\s?c, t\.\s?q",
        "heading": "contraintes, sous",
        "st": "sc, slc",
        "and": "et, avec",
        "or": "ou",
        "integer": "entiers?, entières?",
        "binary": "binaires?, booléen(ne)?s?, bivalente?s?",
        "continuous": "continue?s?, réel(le)?s?",
        "natural": "naturels?",
        "free": "libres?( de signe)?, (de signe )?quelconques?, sans (restriction|contrainte) de signe",
        "nonnegative": "positi(f|ve)s? ou nul(le)?s?, non négati(f|ve)s?",
        "vague": "positi(f|ve)s?, négati(f|ve)s?",
        "all": "tous, toutes",
        "for": "pour( tout| chaque)?",
        "scale": "mille, milliers",
        "filler": "sont, est, être, doit, doivent, les?, la, des?, une?, nombres?, valeurs?",
    },
    "German": {
        "max": "maximier(e|en|ung)",
        "min": "minimier(e|en|ung)",
        "subject_to": r"(unter|mit)( den| der)?( folgenden)? (nebenbedingung(en)?|restriktionen|bedingungen|nb), "
        r"u\.\s?d\.\s?nb?, u\.\s?b\.\s?v, so dass, sodass, s\.\s?d, n\.\s?b",
        "heading": "nebenbedingung(en)?, restriktionen",
        "st": "nb, udn, unter",
        "and": "und, sowie, mit, wobei",
        "or": "oder",
        "integer": "ganzzahlige?, ganzzahligkeit(sbedingung(en)?)?, ganze?",
        "binary": "binäre?, binaere?, binärvariablen?",
        "continuous": "reelle?, stetig, kontinuierlich",
        "natural": "natürliche?",
        "free": "frei, unbeschränkt, nicht vorzeichenbeschränkt, vorzeichenunbeschränkt, beliebig",
        "nonnegative": "nichtnegative?, nicht negative?",
        "vague": "positiv, negativ",
        "all": "alle, beide",
        "for": "(für|fuer)( alle)?",
        "scale": "tausend, tsd, mio, millionen",
        "filler": "sind, ist, sein, müssen, muss, die, variablen, zahl(en)?, werte",
    },
    "Russian": {
        "max": "максимизировать, максимума?, макс, м[аa][хx], m[аa]х, mаx",
        "min": "минимизировать, минимума?, мин",
        "subject_to": "при( следующих)? (ограничениях|ограничении|условиях|условии)",
        "heading": "ограничения, система ограничений, условия",
        "and": "и, где",
        "or": "или",
        "integer": "цел(ые|ое|ая|ый|ыми|ым|ы)?, целочисленн?(ые|ое|ая|ый|ыми|ы|а|о)",
        "binary": "(булев|бинарн|двоичн)(ы|ые|а|ая|ое|ыми)",
        "continuous": "(непрерывн|вещественн|действительн)(ы|ые|а|ая|ое)",
        "free": "(свободн|произвольн)(ы|ые|а|ая|ое), люб(ое|ая|ые), (любого|произвольного) знака, "
        "не ограничен[аоы]? (по знаку|в знаке)",
        "nonnegative": "неотрицательн(ы|ые|а|ая|ое|ыми)",
        "vague": "(положительн|отрицательн)(ы|ые|а|ая|ое)",
        "all": "все, оба, обе",
        "for": "для( всех| каждого)?",
        "scale": "тыс, тысяч[аи]?, млн",
        "filler": "должн[аоы], быть, являются, числ[ао], числами, переменн(ые|ая)",
    },
    "Vietnamese": {
        "max": "cực đại( hóa)?, tối đa hóa",
        "min": "cực tiểu( hóa)?, tối thiểu hóa",
        "subject_to": r"(với|thỏa mãn|thỏa)( các| hệ)? (điều kiện|ràng buộc)( ràng buộc)?( sau)?, sao cho, thỏa mãn, "
        r"v\.\s?đ\.\s?k",
        "heading": "(các |hệ )?(ràng buộc|điều kiện)",
        "st": "vđk",
        "and": "và, với",
        "or": "hoặc",
        "integer": "nguyên",
        "binary": "nhị phân",
        "continuous": "liên tục, số thực",
        "free": "tự do, tùy ý, có dấu tùy ý",
        "nonnegative": "không âm",
        "nonpositive": "không dương",
        "vague": "dương",
        "all": "tất cả, đều",
        "for": "với( mọi)?",
        "scale": "nghìn, ngàn, triệu, tỷ",
        "filler": "là, các, số, biến",
    },
}
_DISTINCTIVE = (
    "max",
    "min",
    "subject_to",
    "heading",
    "integer",
    "binary",
    "free",
    "nonnegative",
)  # these show a language
_STAND_INS = {"max": "max", "min": "min", "free": "unrestricted", "all": "all"}  # for a phrase; else the kind's name
_SAMPLE = 20_000  # characters from each end of a text, in which its language shows
_LONGEST_WORD = 40


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        letter = chr(code)  # a sign stays as it is, or ≠ would become =
        self[code] = unicodedata.normalize("NFD", letter.lower())[0] if letter.isalpha() else letter
        return self[code]


def fold(text: str) -> str:
    """The text in lower case and without accents, with each character in its place."""
    return text.lower() if text.isascii() else text.translate(_Folding({ord("đ"): "d", ord("Đ"): "d"}))


def _pattern(spellings: list[str]) -> str:
    either = "|".join(spellings).replace("(", "(?:").replace(" ", r"[ \t-]++")
    return f"(?:{fold(either) or '(?!)'})"


class Vocabulary:
    """The key words of some languages together. Its patterns are for text that has been folded."""

    def __init__(self, languages: list[Language], types: dict[str, Domain]) -> None:
        self._types = types
        self._spellings: dict[str, list[str]] = {}
        for language in languages:
            for kind, spellings in language.items():
                self._spellings.setdefault(kind, []).extend(spellings.split(", "))
        kinds = [kind for kind in self._spellings if kind not in ("subject_to", "heading", "for")]
        self._word = re.compile("|".join(f"(?P<{kind}>{self.pattern(kind)})" for kind in kinds))
        phrases = {kind: [one for one in self._spellings[kind] if " " in one] for kind in kinds}
        either = "|".join(f"(?P<{kind}>{_pattern(spellings)})" for kind, spellings in phrases.items() if spellings)
        self._phrase = re.compile(rf"\b(?=\w\w++[ \t-]++\w)(?:{either or '(?!)'})\b")

    def pattern(self, *kinds: str) -> str:
        return _pattern([spelling for kind in kinds for spelling in self._spellings.get(kind, [])])

    def kind(self, word: str) -> str:
        """What kind of key word this is, with "type" for any type. Empty if it is none."""
        if self.domain(word):
            return "type"
        found = self._word.fullmatch(fold(word[:_LONGEST_WORD]))
        return (found and found.lastgroup) or ""

    def domain(self, word: str) -> Domain | None:
        word = fold(word[:_LONGEST_WORD])
        found = self._word.fullmatch(word)
        return self._types.get(word) or self._types.get((found and found.lastgroup) or "")

    def sense(self, word: str) -> str | None:
        return kind if (kind := self.kind(word)) in ("max", "min") else None

    def without_phrases(self, text: str) -> str:
        """The text with one English word for each phrase, such as "nonnegative" for "no negativas"."""
        parts, at = [], 0
        for found in self._phrase.finditer(fold(text)):
            if kind := found.lastgroup if not found[0].isalpha() else None:
                plural = "s" if kind == "integer" and found[0].endswith("s") else ""
                parts += [text[at : found.start()], _STAND_INS.get(kind, kind) + plural]
                at = found.end()
        return "".join([*parts, text[at:]])


def languages_of(text: str) -> tuple[str, ...]:
    """The languages beside English whose key words the text uses."""
    sample = fold(text if len(text) < 2 * _SAMPLE else f"{text[:_SAMPLE]}\n{text[-_SAMPLE:]}")
    return tuple(name for name in LANGUAGES if _sign_of(name).search(sample))


def vocabulary(text: str) -> Vocabulary:
    return _vocabulary(languages_of(text))


@cache
def _vocabulary(names: tuple[str, ...]) -> Vocabulary:
    return Vocabulary([ENGLISH, *(LANGUAGES[name] for name in names)], WORDS)


@cache
def _sign_of(name: str) -> re.Pattern[str]:
    spellings = [one for kind in _DISTINCTIVE for one in LANGUAGES[name][kind].split(", ")]
    return re.compile(rf"(?<![\w.]){_pattern(spellings)}\b")
