"""A century of beam formulas from paper 1, in one notation and without safety factors."""

from . import american, german, japanese
from .notation import formulas

__all__ = ["american", "formulas", "german", "japanese"]
