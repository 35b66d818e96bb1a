"""Bytes to clean text, and the comment that a text opens with."""

import codecs
import re

from parambb.formats.limits import check_bytes
from parambb.model import InputError

_MARKS = (  # UTF-32 comes first, since its mark begins with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OTHER_FILES = {
    b"%PDF-": ("a PDF", "Copy the problem out of it and paste it as text."),
    b"{\\rtf": ("a rich text document", "Save it as plain text."),
    b"\xd0\xcf\x11\xe0": ("an old or password-protected Office file", "Save it as .xlsx or CSV, with no password."),
    b"\x1f\x8b": ("a compressed file", "Unpack it first."),
    b"\x89PNG": ("a picture", "Type the problem as text."),
    b"\xff\xd8\xff": ("a picture", "Type the problem as text."),
}
_LINE_END = re.compile("\r\r?\n|[\r\v\f\x85\u2028\u2029]")
_SPACE = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_JOINER = "\u200d"  # between two emoji it makes them one, and is kept
_EMOJI = "[\u2194\u2195\u2600-\u27bf\u2b1b\ufe0f\U0001f300-\U0001faff]"
_INVISIBLE = re.compile(
    f"[\x1a\xad\u200b-\u200f\u202a-\u202e\u2060-\u2063\ufeff](?!(?<={_EMOJI}{_JOINER}){_EMOJI})",
)
_SAVE_AS_UTF8 = "save it as UTF-8, which Excel calls “CSV UTF-8”, and open it again."
CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff]")


def decode(data: bytes | str) -> tuple[str, list[str]]:
    """The text with plain spaces and line ends, and notes on what was assumed."""
    check_bytes(len(data))
    notes = []
    if isinstance(data, str):
        check_bytes(len(data.encode(errors="replace")))
        text = data
    else:
        encoding = _encoding(data)
        if encoding == "cp1252":
            notes.append(f"The file is not UTF-8, so it is read as Windows-1252. If it looks garbled, {_SAVE_AS_UTF8}")
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            line = tidy(data[: error.start].decode(encoding, "replace")).count("\n") + 1
            cause = "The file is damaged, or is not in UTF-8, UTF-16 or Windows-1252."
            raise InputError(cause, f"To fix that, {_SAVE_AS_UTF8}", line=line) from None
    text = tidy(text)
    if found := CONTROL.search(text):
        cause = f"This is not plain text: it holds the control character U+{ord(found[0]):04X}."
        raise InputError(cause, "Save the problem as UTF-8 text.", line=text.count("\n", 0, found.start()) + 1)
    return text, notes


def _encoding(data: bytes) -> str:
    for start, (kind, fix) in _OTHER_FILES.items():
        if data.startswith(start):
            raise InputError(f"This is {kind}, which parambb does not read.", fix, line=1)
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) / 8:  # UTF-16 without a mark: every other byte of Latin text is 0
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    # Windows-1252 hardly ever passes for UTF-8, so a file that mostly does is UTF-8, perhaps with a damaged byte.
    text = data.decode(errors="ignore")
    broken, sound = len(data) - len(text.encode()), len(text) - len(text.encode("ascii", "ignore"))
    return "cp1252" if broken > sound else "utf-8"


def tidy(text: str) -> str:
    """The text with plain spaces and line ends, and without invisible characters."""
    if text.isascii() and text.isprintable():
        return text
    return _INVISIBLE.sub("", _SPACE.sub(" ", _LINE_END.sub("\n", text)))


def is_plain(text: str) -> bool:
    """Whether the text can stand on one line as it is, and be read back."""
    return text.replace(_JOINER, "").isprintable() and tidy(text) == text


def opening_comment(lines: list[str], mark: re.Pattern[str]) -> str:
    """The comment lines before anything else. `mark` matches such a line, and its last group is the words."""
    words = []
    for line in lines:
        line = line.strip()
        if found := mark.fullmatch(line):
            words.append(found[found.lastindex or 0].removeprefix(" ").rstrip())
        elif line:
            break
        else:
            words.append("")
    return "\n".join(words).strip("\n")
