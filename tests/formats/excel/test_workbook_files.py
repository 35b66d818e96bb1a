"""Files that are no usable workbook."""

import io
import zipfile

import pytest
from workbooks import new_book, saved

from parambb.formats import read
from parambb.model import InputError

FILE = saved(new_book("|x\nmax|1"))


def repacked(change=lambda xml: xml, compression=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(FILE)) as source, zipfile.ZipFile(data, "w", compression) as target:
        for name in source.namelist():
            target.writestr(name, change(source.read(name)))
    return data.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        repacked(compression=zipfile.ZIP_BZIP2),
        repacked(lambda xml: xml.replace(b"<sheetData>", b"<!-- <!ENTITY --><sheetData>")),
        repacked(lambda xml: xml.replace(b"<sheet ", b"<!-- ").replace(b"</sheets>", b" --></sheets>")),
        repacked(lambda xml: xml.replace(b"</sheetData>", b"")),
    ],
    ids=["bzip2", "entities", "no sheet", "broken XML"],
)
def test_a_damaged_file(data):
    assert read(repacked()).maximize
    with pytest.raises(InputError, match="not an xlsx workbook, or it is damaged"):
        read(data)


def test_a_file_past_the_limit_is_not_unpacked():
    with pytest.raises(InputError, match="The input is larger than the limit of 1 MB"):
        read(FILE + bytes(1_000_000))
