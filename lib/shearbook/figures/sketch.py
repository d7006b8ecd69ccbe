"""Drafting tools: a blank sheet, concrete, bars, forces and dimension lines."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon

from shearbook.formula.digits import figure as digits

from .style import CONCRETE, GREY, INK, RED, WIDTH

Point = tuple[float, float]


def canvas(height: float = 2.4, panels: int | Sequence[float] = 1) -> tuple[Figure, list[Axes]]:
    """Panels side by side, each to scale and without axes. `panels` is a count, or their relative widths."""
    widths = [1.0] * panels if isinstance(panels, int) else list(panels)
    figure, left, made = Figure(figsize=(WIDTH, height)), 0.0, []
    for width in widths:
        axes = figure.add_axes((left, 0, width / sum(widths), 1))
        axes.set_axis_off()
        axes.set_aspect("equal")
        made.append(axes)
        left += width / sum(widths)
    return figure, made


def frame(
    axes: Axes, left: float, right: float, bottom: float, top: float, margins: Sequence[float] = (0.3,) * 4
) -> None:
    """Fit this extent into the panel, with margins for labels in inches: left, right, bottom, top."""
    box = axes.get_position(original=True)
    width, height = box.width * WIDTH, box.height * axes.figure.bbox.height / axes.figure.dpi
    scale = max(
        (right - left) / (width - margins[0] - margins[1]),
        (top - bottom) / (height - margins[2] - margins[3]),
    )
    x = (left + right + (margins[1] - margins[0]) * scale) / 2
    y = (bottom + top + (margins[3] - margins[2]) * scale) / 2
    axes.set_xlim(x - width * scale / 2, x + width * scale / 2)
    axes.set_ylim(y - height * scale / 2, y + height * scale / 2)


def shape(axes: Axes, *points: Point, fill: str = CONCRETE, edge: str = INK, **style: Any) -> None:
    style.setdefault("lw", 0.9)
    axes.add_artist(Polygon(points, fc=fill, ec=edge, **style))


def block(axes: Axes, x: float, y: float, width: float, height: float, **style: Any) -> None:
    shape(axes, (x, y), (x + width, y), (x + width, y + height), (x, y + height), **style)


def line(axes: Axes, *points: Point, color: str = INK, **style: Any) -> None:
    xs, ys = zip(*points, strict=True)
    style.setdefault("lw", 1.2)
    axes.add_artist(Line2D(xs, ys, color=color, **style))


def label(axes: Axes, at: Point, text: str, dx: float = 0, dy: float = 0, **style: Any) -> None:
    """Text beside a point. The offset, in points, also says which side of the text faces it."""
    sides: dict[str, Any] = {
        "ha": "left" if dx > 0 else "right" if dx < 0 else "center",
        "va": "bottom" if dy > 0 else "top" if dy < 0 else "center",
    }
    axes.annotate(text, at, (dx, dy), textcoords="offset points", annotation_clip=False, **(sides | style))


def arrow(
    axes: Axes, tail: Point, head: Point, text: str = "", color: str = RED, at_head: bool = False
) -> None:
    """A force, named beyond its tail or beyond its head."""
    props = {"arrowstyle": "-|>", "color": color, "lw": 1.4, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", head, tail, arrowprops=props, annotation_clip=False)
    if text:
        end, other = (head, tail) if at_head else (tail, head)
        dx, dy = end[0] - other[0], end[1] - other[1]
        offset = (3 * dx / abs(dx), 0) if abs(dx) > abs(dy) else (0, 3 * dy / abs(dy))
        label(axes, end, text, *offset, color=color)


def support(axes: Axes, x: float, y: float, size: float) -> None:
    shape(axes, (x, y), (x - 0.6 * size, y - size), (x + 0.6 * size, y - size), fill="white")


def dimension(
    axes: Axes, start: Point, end: Point, offset: float, text: str, value: float | None = None
) -> None:
    """A level or upright dimension line, `offset` points above or right of what it measures. Frame first."""
    left, right = axes.get_xlim()
    gap = offset / 72 * (right - left) / (axes.get_position(original=True).width * WIDTH)
    level = abs(end[0] - start[0]) >= abs(end[1] - start[1])
    a, b = ((x, start[1] + gap) if level else (start[0] + gap, y) for x, y in (start, end))
    line(axes, start, a, b, end, color=GREY, lw=0.5, marker=(2, 0, -45), markevery=[1, 2], ms=6, mec=INK)
    middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
    text = text if value is None else f"{text} = {digits(value)}"
    side = 2 if offset > 0 else -2
    label(axes, middle, text, 0 if level else side, side if level else 0, rotation=0 if level else 90)
