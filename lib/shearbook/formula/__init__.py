"""Formulas, their evaluation and their typesetting. Nothing here knows of concrete."""

from .calculation import Calculation
from .definition import Formula, FormulaSet, NotComputable
from .symbols import DERIVED, Correction, Source, Symbol, Text, correction, inferred, outside, printed

__all__ = [
    "DERIVED",
    "Calculation",
    "Correction",
    "Formula",
    "FormulaSet",
    "NotComputable",
    "Source",
    "Symbol",
    "Text",
    "correction",
    "inferred",
    "outside",
    "printed",
]
