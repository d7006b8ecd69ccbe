"""The sheets of an xlsx file, with merged cells filled in and each cell as its author sees it."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from shearbook.errors import InputError

from .fields import Unreadable
from .tables import MAX_BYTES, MAX_COLUMNS, MAX_ROWS, Exact, Row, Table, collect, too_long
from .text import MEGABYTE, read_bytes

MAX_UNPACKED = 500 * MEGABYTE
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_FORMULA = re.compile(rb"(?s)<(?:\w+:)?c\s([^>/]*)>\s*<(?:\w+:)?f[\s/>](.*?)</(?:\w+:)?c>")
_NO_VALUE = Unreadable(
    "is a formula with no saved result. Open the workbook in Excel, recalculate, and save it"
)


def read_workbook(path: Path) -> list[Table]:
    data = read_bytes(path, MAX_BYTES)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            if sum(item.file_size for item in archive.infolist()) > MAX_UNPACKED:
                raise InputError(f"{path}: unpacks to more than {MAX_UNPACKED // MEGABYTE} MB. Split it")
            warnings.simplefilter("ignore")  # about styles and extensions, which are not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            never_calculated = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
            return [_table(path, sheet, archive, never_calculated) for sheet in book.worksheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever the zip and XML readers raise
        raise InputError(
            f"{path}: cannot be read as a workbook ({type(error).__name__}). Save it as .xlsx, with no password"
        ) from None


def _table(path: Path, sheet: Any, archive: zipfile.ZipFile, never_calculated: bool) -> Table:
    origin = f"{path}, sheet {sheet.title}"
    if sheet.sheet_state != "visible":
        return Table(origin, [], hidden=True)
    # openpyxl's fast reader drops merged ranges, and shows a formula with no result as an empty cell.
    xml = archive.read(sheet._worksheet_path)
    if xml.count(b"</row>") > 1_048_576 or (
        xml.count(b"</row>") > MAX_ROWS and xml.count(b"</c></row>") > MAX_ROWS
    ):
        raise too_long(origin)
    sheet.reset_dimensions()
    grid = [[_cell(cell) for cell in row] for row in sheet.iter_rows()]
    for row, column in _uncalculated(xml, never_calculated):
        grid[row - 1][column - 1] = _NO_VALUE
    rows = collect(origin, grid)
    return Table(origin, _unmerged(rows, _MERGE.findall(xml)) if b"mergeCell" in xml else rows)


def _uncalculated(xml: bytes, never_calculated: bool) -> Iterator[tuple[int, int]]:
    if not re.search(rb"[<:]f[\s/>]", xml):
        return
    for attributes, content in _FORMULA.findall(xml):
        saved = re.search(rb"[<:]v>([^<]+)<", content)
        # Some writers store 0 for every formula, and leave the calculation to Excel.
        lacking = (
            (saved[1] == b"0" and never_calculated) if saved else not re.search(rb"""t=["']str""", attributes)
        )
        if lacking and (place := re.search(rb"""\br=["'](\w+)""", attributes)):
            yield coordinate_to_tuple(place[1].decode("ascii"))


def _cell(cell: Any) -> Any:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"holds the error {value}. Mend the formula")
    if isinstance(value, str | bool):
        return str(value).strip()
    if isinstance(value, int | float):
        return _number(value, cell.number_format)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


@lru_cache(maxsize=8192)
def _number(value: float, number_format: str) -> Exact:
    pattern = re.sub(r'"[^"]*"|\\.|_.|\[[^]]*\]| ', "", number_format.split(";")[0])
    text = Exact(f"{100 * value:.15g} %" if "%" in pattern else f"{value:.15g}")
    text.displayed = str(text)
    if padded := re.fullmatch(r"(0+)(?:\.(0+))?", pattern):
        text.displayed = f"{value:0{len(pattern)}.{len(padded[2] or '')}f}"
    return text


def _unmerged(rows: list[Row], ranges: list[bytes]) -> list[Row]:
    """Give each cell of a merged range its value. A banner across a row of its own is dropped."""
    by_number = dict(rows)
    for text in ranges:
        left, top, right, bottom = (bound or 1 for bound in range_boundaries(text.decode("ascii")))
        first = by_number.get(top, [])
        if len(first) < left or first[left - 1] == "":
            continue
        if right - left >= 2 and sum(cell != "" for cell in first) == 1:
            del by_number[top]
            continue
        right = min(right, MAX_COLUMNS)
        for number in range(top, min(bottom, rows[-1][0]) + 1):
            if (cells := by_number.get(number)) is not None:
                cells += [""] * (right - len(cells))
                cells[left - 1 : right] = [first[left - 1]] * (right - left + 1)
    return list(by_number.items())
