"""The figures of the JSCE beam note."""

import numpy as np
from matplotlib.figure import Figure

from shearbook.figures import beams, style
from shearbook.formula import Calculation, Text


def member(c: Calculation, lang: str) -> Figure:
    stirrups = beams.WebSteel(c["A_w"], c["s_s"], c["alpha_s"]) if "A_w" in c else None
    bent = beams.WebSteel(c["A_b"], c["s_b"], c["alpha_b"]) if "A_b" in c else None
    return beams.section_and_side(c["b_w"], c["d"], c["A_s"], stirrups, bent, h=c.values.get("h"))


def standing(c: Calculation, lang: str) -> Figure:
    """Capacity against stirrup spacing, or against depth if there are no stirrups to space."""
    if "A_w" in c:
        key, label = "s_s", Text("Stirrup spacing (mm)", "スターラップの配置間隔 (mm)")
        x = np.linspace(0.3, 1, 80) * c["s_s"]
        x = np.concatenate([x, np.linspace(c["s_s"], 1.3 * max(c["s_s"], c.values.get("s_lim", 0), 300), 60)])
    else:
        key, label = "d", Text("Effective depth, with the same bars (mm)", "有効高さ（鉄筋量一定）(mm)")
        x = np.linspace(0.5, 2, 80) * c["d"]

    capacity = c.replay(**{key: x})["V_yd"]
    figure, axes = style.plot(label(lang), style.SHEAR(lang))
    axes.plot(x, capacity / 1e3, label=Text("Shear capacity", "設計せん断耐力")(lang))
    top = 1.15 * max(min(capacity.max(), 2 * c["V_yd"]), c.values.get("V_id", 0), 1e3)
    if "A_w" in c:
        axes.axhline(
            c["V_cd"] / 1e3, color=style.GREY, ls=":", label=Text("Concrete", "コンクリート分")(lang)
        )
        if c["V_wcd"] < top:
            axes.axhline(
                c["V_wcd"] / 1e3, color=style.PURPLE, label=Text("Web crushing", "斜め圧縮破壊")(lang)
            )
        if "s_max" in c and c["s_max"] > x[0]:
            passing = Text("Spacings that pass", "照査を満足する間隔")(lang)
            axes.axvspan(x[0], c["s_max"], color=style.GREEN, alpha=0.12, lw=0, label=passing)
    style.stand(axes, c[key], c["V_yd"] / 1e3, c["V_id"] / 1e3 if "V_id" in c else None, lang)
    axes.set(xlim=(x[0], x[-1]), ylim=(0, top / 1e3))
    return figure
