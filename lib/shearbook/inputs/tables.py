"""CSV and xlsx files as rows of cells, before anything is known of their headings."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from shearbook.errors import InputError

from .numbers import settle_marks
from .text import MEGABYTE, read_text

MAX_BYTES = 100 * MEGABYTE
MAX_ROWS = 500_000
MAX_COLUMNS = 1000
TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")

Row = tuple[int, list[Any]]


class Exact(str):
    """The text of a spreadsheet's true number, whose decimal mark is not in doubt.

    `displayed` is how its cell shows it, which is what counts for a name such as 010.
    """

    __slots__ = ("displayed",)
    displayed: str


class Table(NamedTuple):
    """The rows that are not empty, with their numbers. A cell is text, "" or Unreadable."""

    origin: str
    rows: list[Row]
    delimiter: str = ""
    hidden: bool = False

    def settle(self, rows: list[Row], columns: Iterable[int]) -> None:
        """Resolve the decimal marks in these columns of numbers, from what they show together."""
        columns = list(columns)
        texts = {cells[i] for _, cells in rows for i in columns if i < len(cells) and type(cells[i]) is str}
        if settled := settle_marks(texts, self.delimiter):
            for _, cells in rows:
                for i in columns:
                    if i < len(cells) and type(cells[i]) is str:
                        cells[i] = settled.get(cells[i], cells[i])

    def overrun(self, number: int, cells: list[Any], header: list[Any]) -> list[str]:
        """In a CSV file, a stray delimiter moves every later value under the wrong heading."""
        if not self.delimiter or len(cells) <= len(header):
            return []
        cure = f"Put quotes around any value that holds {self.delimiter!r}"
        return [f"{self.origin}, row {number}: has more cells than headings. {cure}"]


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def read_tables(path: Path) -> list[Table]:
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        from .workbooks import read_workbook

        return read_workbook(path)
    text = read_text(path, MAX_BYTES)
    if text.count("\n") > 2 * MAX_ROWS:
        raise _too_long(str(path))
    declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text)
    if declared:
        text = "\n" + text[declared.end() :]
    delimiter = declared[1] if declared else max("\t;,|", key=lambda mark: _regularity(text[:50_000], mark))
    return [Table(str(path), collect(str(path), _csv_rows(path, text, delimiter)), delimiter)]


def _csv_rows(path: Path, text: str, delimiter: str) -> Iterator[Row]:
    # A quote left open takes every later line into its cell, and so also the blank line added here.
    # csv's strict mode would see it too, but refuses a space after a closing quote.
    reader = csv.reader(io.StringIO(text + "\n\n"), delimiter=delimiter, skipinitialspace=True)
    number = 0
    cells: list[str] = []
    try:
        for number, cells in enumerate(reader, 1):
            yield number, [cell.strip() for cell in cells]
    except csv.Error as error:
        raise InputError(f"{path}, row {number + 1}: is not valid CSV ({error}). Check its quotes") from None
    if cells:
        raise InputError(f"{path}, row {number}: opens a quote that is never closed. Close it, or remove it")


def _regularity(text: str, delimiter: str) -> int:
    """How many lines this delimiter cuts into the same number of cells."""
    try:
        widths = Counter(map(len, islice(csv.reader(io.StringIO(text), delimiter=delimiter), 100)))
    except csv.Error:
        return 0
    return max((count for width, count in widths.items() if width > 2), default=0)


def _too_long(origin: str) -> InputError:
    return InputError(f"{origin}: has more than {MAX_ROWS} rows. Split it")


def collect(origin: str, rows: Iterable[Row]) -> list[Row]:
    kept: list[Row] = []
    for number, cells in rows:
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            if len(cells) > MAX_COLUMNS:
                raise InputError(
                    f"{origin}, row {number}: has more than {MAX_COLUMNS} columns. Remove the others"
                )
            if len(kept) >= MAX_ROWS:
                raise _too_long(origin)
            kept.append((number, cells))
    return kept
