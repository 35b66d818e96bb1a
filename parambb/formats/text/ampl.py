"""AMPL and GNU MathProg, without sets: every name is declared, and a variable is free unless stated."""

import re
from collections.abc import Iterator

from parambb.formats.domains import is_set
from parambb.formats.expressions import RELATIONS, is_name
from parambb.formats.limits import check_statements
from parambb.formats.numerals import INFINITY
from parambb.formats.text.context import MAX, MIN, Context
from parambb.formats.text.modelling import (
    BINARY,
    FREE,
    INTEGER,
    at_semicolons,
    constant,
    declaration,
    scan,
    token_pattern,
)
from parambb.formats.text.stream import Span, Statement
from parambb.formats.text.symbols import blank
from parambb.formats.wording import quote, short, suggestion
from parambb.model import InputError

COMMENT_LINE = re.compile(r"/\*(.*)\*/|#+(.*)")
EXPORT = (
    "Have the tool write an LP file, and open that: “glpsol --check -m model.mod --wlp model.lp”, "
    "with “-d model.dat” for a data file. In AMPL, “write mmodel;” writes an MPS file; check its sense."
)

_STRING = r""""[^"\n]{0,400}+"|'[^'\n]{0,400}+'"""
_COMMENT = re.compile(rf"({_STRING}|/\*(?:[^*]++|\*(?!/))*+\Z)|/\*(?s:.*?)\*/|#.*")  # the group is kept
_PROMPT = re.compile(r"^ampl[:?]", re.MULTILINE)  # of a session that was copied
_OPENING = re.compile(r"\s*+(?:var|param|set|option|reset|model)\b")
_DECLARATION = re.compile(r"(?:^(?:ampl:)?|;)[ \t]*+(?:var|param|set)\s++\w", re.MULTILINE)
_OBJECTIVE = re.compile(r"(?:^|;)[ \t]*+m(?:ax|in)imize\s++\w++\s*+[:{\"']", re.MULTILINE)
_INDEXED = re.compile(r"\b(?:var|param|set) ++\w++ *+(?:\{|:=|, *+(?:integer|symbolic|default))")
_HANDWRITTEN = re.compile(r"\bvar\s++\w++\s*+,\s*+(?!integer|binary)[a-z]", re.IGNORECASE)
_VALUES = r"in *+(?:\{[-0-9,. ]{1,400}+\}|\[[-0-9,. ]{1,400}+\])"  # as in: var x in {0, 1};
_TOKEN = token_pattern(_STRING, _VALUES, r"s\.t\.", ":=", r"\.\.")

_SENSES = {"maximize": MAX, "minimize": MIN}
_TYPES = {"integer": INTEGER, "binary": BINARY}
_ATTRIBUTES = frozenset({",", ":=", "default", "in", *_TYPES, *RELATIONS})
_INDEXING = frozenset({"{", "[", "..", "sum", "prod", "setof", "forall"})
_OUTPUT = frozenset({"solve", "display", "printf", "print", "option", "expand", "show", "reset", "model", "check"})
_CHANGES = frozenset({"let", "fix", "unfix", "drop", "restore", "objective", "include", "table", "for", "repeat", "if"})


def is_ampl(text: str, suffix: str) -> bool:
    if ";" not in text or not _DECLARATION.search(text):
        return False
    text = _without_comments(text)
    if not _OPENING.match(text) or _HANDWRITTEN.search(text):
        return False
    return suffix in ("mod", "ampl", "gmpl") or bool(_OBJECTIVE.search(text) or _INDEXED.search(text))


def ampl_statements(text: str, context: Context) -> Iterator[Statement]:
    return _Model(context).statements(list(at_semicolons(scan(_without_comments(text), _TOKEN))))


def _without_comments(text: str) -> str:
    return _COMMENT.sub(lambda found: found[1] or blank(found), _PROMPT.sub("", text))


def _is_attribute(token: str) -> bool:
    return token in _ATTRIBUTES or is_set(token)


class _Model:
    def __init__(self, context: Context) -> None:
        self.context, self.draft = context, context.draft
        self.data: dict[str, Span] = {}  # the data section's value for each parameter
        self.unset: set[str] = set()  # parameters with no value
        self.signless: list[str] = []

    def statements(self, found: list[Span]) -> Iterator[Statement]:
        for tokens in self._model_part(found):
            first = tokens.texts[0]
            if first == "param":
                self._parameter(tokens[1:], tokens.line)
            elif first == "var":
                yield from self._variable(tokens[1:], tokens.line)
            elif first in _SENSES:
                name, terms = self._named(tokens[1:], tokens.line)
                yield Statement(tokens.line, Span.on(tokens.line, [_SENSES[first]]) + terms, name)
            else:
                skipped = 1 if first == "s.t." else 2 if first in ("subject", "subj") and tokens.text(1) == "to" else 0
                name, terms = self._named(tokens[skipped:], tokens.line)
                yield Statement(tokens.line, terms.without({","}), name, is_row=True)
        for name, value in self.data.items():
            raise InputError(
                f"{quote(name)} is no parameter of the model.", f"Declare it: param {short(name)};", line=value.line
            )
        self.draft.note_each(
            self.signless, "In AMPL and MathProg a variable is free unless stated, so {} may be negative."
        )

    def _model_part(self, found: list[Span]) -> list[Span]:
        """The declarations. Commands are left out, and the data section is put by."""
        model, section = [], "model"
        for tokens in found:
            if section == "solve" and tokens.texts[0] == "}" and len(tokens) > 1:  # it ends a loop of output
                tokens = tokens[1:]
            first, is_row = tokens.texts[0], tokens.text(1) == ":"
            if tokens.texts in (["data"], ["model"], ["end"], ["solve"]):
                section = first
            elif (
                section == "end" or (first in _OUTPUT and not is_row) or (section == "solve" and first in ("for", "}"))
            ):
                self._leave_out(tokens, section)
            elif first == "set" or not _INDEXING.isdisjoint(tokens.texts):
                at = next((at for at, text in enumerate(tokens.texts) if text in _INDEXING), 0)
                raise InputError("Sets, sums and indices cannot be read.", EXPORT, line=tokens.lines[at])
            elif (first in _CHANGES or first == "data") and not is_row:
                cause = f"The command {quote(first)} cannot be followed."
                raise InputError(
                    cause, "Put what it would bring into the model itself, and remove it.", line=tokens.line
                )
            elif section == "data":
                self._datum(tokens)
            else:
                model.append(tokens)
        return model

    def _leave_out(self, tokens: Span, section: str) -> None:
        if "relax_integrality" in tokens.texts and tokens.texts[-1] != "0":
            fix = "Remove it. To solve the relaxation, remove “integer” and “binary” too, and keep the bounds."
            raise InputError("The option relax_integrality cannot be followed.", fix, line=tokens.line)
        if (
            section != "end"
            and tokens.texts[0] not in ("printf", "print", "for", "}", "check")
            and not {"<=", ">=", ":"}.isdisjoint(tokens.texts)
        ):
            raise InputError("This command runs into the next statement.", "End it with a semicolon.", line=tokens.line)
        self.context.leave_out(str(tokens), tokens.line, "text after “end”" if section == "end" else "a command")

    def _datum(self, tokens: Span) -> None:
        value = tokens[3:] if tokens.text(2) in (":=", "=") else tokens[2:]
        if tokens.texts[0] != "param" or not value or tokens.text(1) in self.data:
            raise InputError(
                "Only single numbers can be read as data.", "Give each once, as in: param a := 3;", line=tokens.line
            )
        self.data[tokens.texts[1]] = value

    def _parameter(self, tokens: Span, line: int) -> None:
        name, attributes = self._declared(tokens, line)
        given = [value for word, value in attributes if word in (":=", "=")]
        given += [self.data.pop(name)] if name in self.data else []
        if len(given) > 1:
            raise InputError(
                f"{quote(name)} is given two values.", "Keep one.", line=given[1].line if given[1] else line
            )
        values = given or [value for word, value in attributes if word == "default"]
        if checks := [f"{word} {value}".strip() for word, value in attributes if not values or value is not values[0]]:
            self.context.leave_out(f"{name} {' '.join(checks)}", line, "a check on a parameter")
        if values:
            self.draft.constants[name] = constant(self._checked(values[0]), line, self.context)
            self.draft.notes.append(f"{quote(name)} stands for {self.draft.constants[name]}.")
        else:
            self.unset.add(name)

    def _variable(self, tokens: Span, line: int) -> Iterator[Statement]:
        name, attributes = self._declared(tokens, line)
        self.context.declared.add(name)
        yield declaration(name, line, FREE)
        for word, value in attributes:
            if word in _TYPES and not value:
                yield declaration(name, line, _TYPES[word])
            elif is_set(word) and not value:
                yield declaration(name, line, word)
            elif word in RELATIONS:
                yield Statement(line, Span.on(line, [name, word]) + self._checked(value))
            elif word in (":=", "default"):
                self.context.leave_out(f"{name} {word} {value}", line, "a starting value")
            else:
                fix = "Write as in: var x integer, >= 0, <= 9;"
                raise InputError(f"{quote(f'{word} {value}')} cannot be read in a declaration.", fix, line=line)
        if not any(word == "binary" or is_set(word) or RELATIONS.get(word) in (">=", "=") for word, _ in attributes):
            self.signless.append(name)

    def _declared(self, tokens: Span, line: int) -> tuple[str, list[tuple[str, Span]]]:
        """The name that `var` or `param` declares, and each attribute with its value."""
        name, tokens = tokens.text(0), self._without_alias(tokens)[1:]
        if name in self.context.declared or name in self.draft.constants or name in self.unset:
            raise InputError(f"{quote(name)} is declared twice.", "Keep one declaration.", line=line)
        if not name.isidentifier() or name.lower() in INFINITY or (tokens and not _is_attribute(tokens.texts[0])):
            fix = "Declare one name in each statement, as in: var x integer, >= 0;"
            raise InputError("This declaration cannot be read.", fix, line=line)
        starts = [at for at, text in enumerate(tokens.texts) if _is_attribute(text)]
        check_statements(len(starts), line)
        found = [
            (tokens.texts[at], tokens[at + 1 : end])
            for at, end in zip(starts, [*starts[1:], len(tokens)], strict=False)
        ]
        return name, [(word, value) for word, value in found if word != "," or value]

    def _named(self, tokens: Span, line: int) -> tuple[str, Span]:
        tokens = self._without_alias(tokens)
        name, rest = (tokens.texts[0], tokens[2:]) if tokens.text(1) == ":" else ("", tokens)
        if not rest:
            raise InputError("This statement is empty.", "Finish it, or remove it.", line=line)
        return name, self._checked(rest)

    def _without_alias(self, tokens: Span) -> Span:
        if len(tokens.text(1)) < 2 or tokens.texts[1][0] not in "\"'":
            return tokens
        self.context.leave_out(tokens.texts[1], tokens.line)
        return tokens[:1] + tokens[2:]

    def _checked(self, tokens: Span) -> Span:
        """The tokens, if each name among them has been declared."""
        known = self.context.declared
        for name in filter(is_name, dict.fromkeys(tokens.texts)):
            if name in known or name in self.draft.constants or name == "Infinity":
                continue
            at = tokens.texts.index(name)
            line = tokens.lines[at]
            if name in self.unset:
                fix = f"Give it one where it is declared, as in: param {short(name)} := 3;"
                raise InputError(f"The parameter {quote(name)} has no value.", fix, line=line)
            if name in ("var", "param", "s.t.", "subject", "solve", "end", *_SENSES) or tokens.text(at + 1) == ":":
                raise InputError(f"The statement before {quote(name)} has no end.", "Put a semicolon there.", line=line)
            if tokens.text(at + 1) == "(" or name == "if":
                raise InputError(f"{quote(name)} cannot be worked out.", "Put its value in its place.", line=line)
            fix = f"{suggestion(name, sorted(known))}Or declare it above, as in: var {short(name)} >= 0;"
            raise InputError(f"{quote(name)} is not declared.", fix, line=line)
        return tokens
