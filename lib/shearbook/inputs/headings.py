"""What the headings of a table mean: a key, with a unit in the heading or in the row below it."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from .fields import Number
from .numbers import split_number
from .schema import Schema, squashed
from .units import UNITS, factor, measure, plain

_REMARKS = re.compile(
    r"#.*|no|nr|id|row|remarks?|comments?|notes|memo|description|備考欄?|摘要|番号|メモ|コメント|注記"
)
_BRACKETED = re.compile(r"(.+?) ?[(\[【]([^()\[\]]*)[)\]】]")
_LIKE_A_SYMBOL = re.compile(r"[A-Za-z]|(?:[A-Za-z]|gamma|alpha|beta|sigma|psr\d)_[A-Za-z0-9]{1,3}|[γαβσ]\w*")


class Column(NamedTuple):
    index: int  # type: ignore[assignment]
    key: str
    unit: str


def is_remark(heading: str) -> bool:
    return bool(_REMARKS.fullmatch(squashed(heading)))


def unit_of(cell: Any) -> str | None:
    """The unit in a cell such as "[cm]"; "" for a blank or a dash; None if it is not a unit."""
    if not isinstance(cell, str):
        return None
    text = plain(cell).strip("[]()【】 ")
    return "" if text in ("", "-") else text if measure(text) else None


@lru_cache(maxsize=4096)
def readings(heading: str) -> tuple[tuple[str, str], ...]:
    """Each (name, unit) that a heading could be, the most literal first."""
    text = " ".join(plain(heading).split())
    found = [(heading, "")]
    if bracketed := _BRACKETED.fullmatch(text):
        found.append((bracketed[1], bracketed[2].strip()))
    elif (trailing := re.fullmatch(r"(.+?)(?:[,/]? | ?[,/_])(\S{2,}|[m%°])", text)) and measure(trailing[2]):
        found.append((trailing[1], trailing[2]))
    # A Japanese label with its symbol: 有効高さ d
    for name, unit in list(found):
        if labelled := re.fullmatch(
            r"[^\x00-\x7f]{2,} ?\(?([A-Za-z][\w']*)\)?", " ".join(plain(name).split())
        ):
            found.append((labelled[1], unit))
    return tuple(found)


def keys_of(headings: Sequence[Any], schema: Schema) -> Iterator[Column]:
    """The headings that name a key of this schema."""
    options = {i: readings(each) for i, each in enumerate(headings) if isinstance(each, str) and each}
    keys = schema.keys_for(name for each in options.values() for name, _ in each)
    for index, each in options.items():
        for name, unit in each:
            if name in keys:
                # "有効高さ (d)" has a name in its brackets, not a unit.
                named_twice = unit and schema.keys_for([unit]).get(unit) == keys[name]
                yield Column(index, keys[name], "" if named_twice or unit == "-" else unit)
                break


def misspelt(heading: str, schema: Schema) -> str | None:
    """The cure for an unknown heading that looks meant as a key; None if it is some other column."""
    for name, unit in reversed(readings(heading)):
        close = schema.nearest(name, 0.75)
        if close or _LIKE_A_SYMBOL.fullmatch(plain(name)):
            close = close or schema.nearest(name, 0.5)
            return f"Did you mean {close}? " if close else ""
        if measure(unit) and (close := schema.nearest(name)):
            return f"Did you mean {close}? "
    return None


def unit_fault(column: Column, schema: Schema) -> str | None:
    field = schema.fields[column.key]
    if not column.unit or not isinstance(field, Number) or factor(column.unit, field.unit) is not None:
        return None
    wanted, units = UNITS[field.unit]
    return f"the unit {column.unit!r} does not fit: {column.key} is {wanted} ({', '.join(list(units)[:5])})"


@lru_cache(maxsize=8192)
def with_column_unit(text: str, unit: str) -> str:
    """A cell's own unit, bars or grade win over its column's unit."""
    number = split_number(text)
    return f"{text} {unit}" if number and not number[1] else text
