"""Shear transfer across cracks, from paper 4."""

from . import interlock, layers, roughness, tables
from .interlock import formulas

__all__ = ["formulas", "interlock", "layers", "roughness", "tables"]
