"""A CSV file of measured heights."""

from itertools import pairwise
from pathlib import Path

from shearbook.errors import BadValue, InputError

from .fields import Grid, quoted
from .numbers import split_number
from .tables import TEXT_SUFFIXES, column_letter, read_tables
from .units import UNITS, factor, plain

_FAULTS_TOLD = 5


def read_grid(path: Path) -> list[list[float]]:
    """The heights in mm. Lines of text above them are a title, unless they name another unit."""
    if path.suffix.lower() not in TEXT_SUFFIXES:
        raise InputError(f"{path}: is not a CSV file. Save the heights as .csv")
    (table,) = read_tables(path)
    start = next((i for i, (_, cells) in enumerate(table.rows) if _are_heights(cells)), None)
    if start is None:
        raise InputError(f"{path}: holds no row of heights. Give a row of numbers for each line")
    for number, cells in table.rows[:start]:
        words = plain(" ".join(cells)).translate(str.maketrans("()[]", "    ")).split()
        if units := [
            word for word in words if word in (*UNITS["mm"][1], "μm", "um") and word not in ("mm", "in")
        ]:
            raise InputError(f"{path}, row {number}: names the unit {units[0]}. Give the heights in mm")
    rows = table.rows[start:]
    width = max(len(cells) for _, cells in rows)
    if len(rows) * width > 2 * Grid.most:
        raise InputError(f"{path}: has more than {Grid.most} points. Use a coarser pitch")
    columns = [i for i in range(width) if any(i < len(cells) and cells[i] for _, cells in rows)]
    table.settle(rows, columns)
    heights, faults = [], []
    for number, cells in rows:
        line = []
        for i in columns:
            try:
                line.append(_height(cells[i] if i < len(cells) else ""))
            except BadValue as error:
                faults.append(f"{path}, row {number}, column {column_letter(i)}: {error}")
        heights.append(line)
    if faults:
        raise InputError(faults[:_FAULTS_TOLD])
    if len(columns) == 1:
        return [[line[0] for line in heights]]
    if len(heights) > 2 and (_is_ruler(heights[0]) or _is_ruler([line[0] for line in heights])):
        raise InputError(f"{path}: its first row or column looks like coordinates. Give the heights alone")
    return heights


def _are_heights(cells: list[str]) -> bool:
    numbers = [split_number(cell) for cell in cells if cell]
    return 2 * sum(bool(n and (not n[1] or factor(n[1], "mm"))) for n in numbers) > len(numbers)


def _is_ruler(values: list[float]) -> bool:
    """Whole numbers that count up evenly from 0 or 1: no broken surface does that."""
    steps = {b - a for a, b in pairwise(values)}
    return (
        len(values) > 4
        and values[0] in (0, 1)
        and len(steps) == 1
        and (step := steps.pop()) >= 1
        and step % 1 == 0
    )


def _height(text: str) -> float:
    if not text:
        raise BadValue("is empty. Give a height for every point")
    number = split_number(text)
    scale = number and (factor(number[1], "mm") if number[1] else 1.0)
    if not number or not scale:
        raise BadValue(f"{quoted(text)} is not a height in mm")
    if len(number[0]) > 1:
        raise BadValue(f"{quoted(text)} has two readings. Write it with a decimal point")
    return number[0][0] * scale
