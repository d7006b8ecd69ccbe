"""The dimensioned section and side view of a beam."""

import math
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from shearbook.formula.digits import figure as digits

from . import sketch
from .style import BLUE, GREEN, INK


class WebSteel(NamedTuple):
    area: float
    spacing: float
    angle: float = 90.0


def section_and_side(
    b: float,
    d: float,
    A_s: float | None,
    stirrups: WebSteel | None,
    bent: WebSteel | None = None,
    *,
    h: float | None = None,
    length: float = 0,
    names: tuple[str, ...] = ("b_w", "d", "A_w", "s_s", "A_b", "s_b"),
) -> Figure:
    """`names` are the symbols of the width, the depth, and the area and spacing of stirrups and bent bars."""
    width, depth, *web = (f"${name}$" for name in names)
    figure, (section, side) = sketch.canvas(2.3, (2, 3))
    bottom = -(h - d if h else 0.1 * d)
    cover = min(0.07 * d, 0.12 * b)

    sketch.frame(section, 0, b, bottom, d, (0.5, 0.5, 0.4, 0.45))
    sketch.block(section, 0, bottom, b, d - bottom)
    if stirrups:
        low = max(-0.6 * cover, 0.6 * bottom)
        sketch.block(section, cover, low, b - 2 * cover, d - cover - low, fill="none", edge=BLUE, lw=1.3)
    sketch.line(
        section, *((x, 0) for x in np.linspace(1.7 * cover, b - 1.7 * cover, 4)), marker="o", ls="", ms=4
    )
    sketch.dimension(section, (0, d), (b, d), 10, width, b)
    sketch.dimension(section, (0, 0), (0, d), -12, depth, d)
    if h:
        sketch.dimension(section, (b, bottom), (b, d), 12, "$h$", h)
    if A_s:
        sketch.label(section, (b / 2, bottom), f"$A_s$ = {digits(A_s)} mm²", dy=-6)

    reach = [2.3 * each.spacing + d / math.tan(math.radians(each.angle)) for each in (stirrups, bent) if each]
    length = max(length, 2 * d, *reach)
    sketch.frame(side, 0, length, bottom, d, (0.1, 0.1, 0.4, 0.45))
    sketch.block(side, 0, bottom, length, d - bottom)
    sketch.line(side, (0, 0), (length, 0), color=INK, lw=2)
    if stirrups:
        tops = _web_bars(side, stirrups, length, d - cover, BLUE)
        sketch.dimension(side, (tops[0], d), (tops[1], d), 10, web[1], stirrups.spacing)
        sketch.label(side, (length, d), _caption(web[0], stirrups), -1, 12, color=BLUE)
    if bent:
        tops = _web_bars(side, bent, length, d - cover, GREEN)
        sketch.dimension(
            side, (bent.spacing / 2, bottom), (1.5 * bent.spacing, bottom), -8, web[3], bent.spacing
        )
        sketch.label(side, (length, bottom), _caption(web[2], bent), -1, -10, color=GREEN)
    return figure


def _web_bars(axes: sketch.Axes, steel: WebSteel, length: float, top: float, color: str) -> list[float]:
    lean = top / math.tan(math.radians(steel.angle))
    feet = np.arange(steel.spacing / 2, length - lean, steel.spacing)
    points = [point for x in feet for point in ((x, 0), (x + lean, top), (math.nan, math.nan))]
    sketch.line(axes, *points, color=color)
    return [x + lean for x in feet]


def _caption(name: str, steel: WebSteel) -> str:
    return f"{name} = {digits(steel.area)} mm², {digits(steel.angle)}°"
