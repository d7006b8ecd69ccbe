"""The kinds of note. Each is a folder here: its keys, its template, its drawings and an example."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from shearbook.formula import Calculation, FormulaSet, Text
    from shearbook.inputs.schema import Schema

_HERE = Path(__file__).parent


@dataclass(frozen=True, eq=False)
class Kind:
    """`scope` stands under the title on page one: what the note is, and any caveat on the whole method."""

    name: str
    title: Text
    scope: Text
    formulas: FormulaSet
    schema: Schema
    calculate: Callable[[Calculation], None]
    not_checked: tuple[Text, ...]

    @property
    def template(self) -> Path:
        return _HERE / self.name.replace("-", "_") / "template.py"

    @property
    def example(self) -> Path:
        return self.template.with_name("example.yml")


@cache
def names() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name.replace("_", "-") for path in _HERE.glob("*/template.py")))


@cache
def load(name: str) -> Kind:
    return importlib.import_module(f"{__name__}.{name.replace('-', '_')}").KIND
