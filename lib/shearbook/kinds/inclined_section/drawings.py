"""The figures of the inclined-section note."""

import numpy as np
from matplotlib.figure import Figure

from shearbook.figures import beams, sketch, style
from shearbook.formula import Calculation, Text
from shearbook.methods import soviet


def member(c: Calculation, lang: str) -> Figure:
    stirrups = beams.WebSteel(c["n"] * c["f_x"], c["s"])
    start, end = 0.7 * c["s"], 0.7 * c["s"] + c["c_0"]
    figure = beams.section_and_side(
        c["b"], c["h_0"], None, stirrups, names=("b", "h_0", r"n\,f_x", "s"), length=end + start
    )
    side = figure.axes[1]
    bottom = -0.1 * c["h_0"]
    sketch.line(side, (start, bottom), (end, 0.85 * c["h_0"]), color=style.RED, lw=1.8)
    sketch.dimension(side, (start, bottom), (end, bottom), -8, "$c_0$", c["c_0"])
    return figure


def standing(c: Calculation, lang: str) -> Figure:
    length = np.linspace(0.2, 2.5, 100) * c["c_0"]
    given = {name: c[name] for name in ("R_u", "b", "h_0", "q_x")}
    total, concrete = soviet.Q_c(c=length, **given) / 1e3, soviet.Q_b(c=length, **given) / 1e3
    figure, axes = style.plot(Text("Projected length c (mm)", "投影長さ c (mm)")(lang), style.SHEAR(lang))
    axes.plot(length, total, label="$Q(c)$")
    axes.plot(length, concrete, ":", color=style.GREY, label=Text("Concrete", "コンクリート")(lang))
    axes.plot(length, total - concrete, "-.", color=style.GREY, label=Text("Stirrups", "スターラップ")(lang))
    net = (
        Text("Less one stirrup", "1組控除")
        if "F_o" not in c
        else Text("Net, with bent bars", "1組控除＋折曲鉄筋")
    )
    axes.plot(length, total + (c["Q_R"] - c["Q_xo"]) / 1e3, color=style.GREEN, label=net(lang))
    style.stand(axes, c["c_0"], c["Q_R"] / 1e3, c["Q"] / 1e3 if "Q" in c else None, lang)
    axes.set(xlim=(0, length[-1]), ylim=(0, 1.7 * max(c["Q_xo"], c["Q_R"], c.values.get("Q", 0)) / 1e3))
    return figure
