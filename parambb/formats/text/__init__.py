"""Problems as text: typed, pasted, in LaTeX, or in a modelling language.

A dialect (dialects.py) brings the text to statements, whose tokens keep their lines. The one parser (parser.py) reads
those. Comments and layout aside, text leaves that stream only through `Context.leave_out`, which names it in a note.
"""

from parambb.formats.text.dialects import modelling_dialect, typed_dialect
from parambb.formats.text.parser import read_text
from parambb.formats.text.writer import write_text

__all__ = ["modelling_dialect", "read_text", "typed_dialect", "write_text"]
