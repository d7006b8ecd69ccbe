"""The roughness coefficient S of a measured crack face."""

from collections.abc import Sequence
from itertools import pairwise

from shearbook.formula import printed

from .interlock import formula, symbol

symbol("pitch", "l", "mm", "pitch of the measured points", "測定間隔")
symbol("N", "N", "", "points on the first line", "第1ラインの測点数")
symbol(
    "steps_squared",
    r"\Sigma_{\Delta}",
    "mm²",
    "sum of its squared steps in height",
    "隣接測点の標高差の2乗和",
)
symbol("rise", r"\Delta y", "mm", "its rise from end to end", "両端の標高差", signed=True)
symbol("sigma_line", r"\sigma_1", "", "deviation of the slopes on one line", "傾きの標準偏差")
symbol("lines", "M", "", "number of lines", "測定ライン総数")
symbol(
    "variances",
    r"\Sigma_{\sigma}",
    "",
    "sum of the squared deviations of all lines",
    "全ラインの標準偏差の2乗和",
)

sigma_line = formula(
    "sigma_line = 1 / pitch * sqrt(max(steps_squared - rise**2 / (N - 1), 0) / (N - 2))", printed(4, "1")
)
S = formula("S = sqrt(variances / lines)", printed(4, "2"), special=True)

Grid = Sequence[Sequence[float]]


def sums(heights: Sequence[float]) -> dict[str, float]:
    """What eq. 1 needs of one line."""
    squares = sum((b - a) ** 2 for a, b in pairwise(heights))
    return {
        "N": float(len(heights)),
        "steps_squared": float(squares),
        "rise": float(heights[-1] - heights[0]),
    }


def lines_of(grid: Grid) -> list[Sequence[float]]:
    """The rows, then the columns. A single row is one line."""
    return [*grid, *zip(*grid, strict=True)] if len(grid) > 1 else list(grid)


def deviations(grid: Grid, pitch: float) -> list[float]:
    return [sigma_line(pitch=pitch, **sums(line)) for line in lines_of(grid)]


def coefficient(grid: Grid, pitch: float) -> float:
    found = deviations(grid, pitch)
    return S(variances=sum(each**2 for each in found), lines=len(found))
