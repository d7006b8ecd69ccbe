"""The effectiveness γ_p of a post-installed bar: the mean share of yield that it develops between the main bars."""

from typing import Any

from shearbook.formula import Formula, FormulaSet, Text, correction, inferred, printed

formulas = FormulaSet("Post-installed shear reinforcement", paper=3)
symbol, formula = formulas.symbol, formulas.formula

symbol("D", "D", "mm", "overall depth", "断面のせい")
symbol("d_t1", "d_{t1}", "mm", "far face to the far main bars", "埋込側表面から主筋図心までの距離")
symbol("d_prime", "d'", "mm", "near face to the near main bars", "差込側表面から主筋図心までの距離")
symbol("s_rb", "s_{rb}", "mm", "distance between the layers of main bars", "主筋重心間距離")
symbol("L_p", "L_p", "mm", "insertion length", "挿入長さ")
symbol("d_b", "d_b", "mm", "bar diameter", "鉄筋径の呼び名")
symbol("l_y", "l_y", "mm", "development length of a tip anchor", "先端型定着体の必要定着長")
symbol(
    "l_g",
    "l'_y",
    "mm",
    "gap from the tip to the far main bars",
    "埋込側主筋図心から先端までの距離",
    signed=True,
)
symbol("l_r", "l_r", "mm", "length over which the stress rises", "応力が増加する区間の長さ")
symbol("gamma_p", r"\gamma_p", "", "effectiveness of the new bars", "せん断補強有効率")

ANCHORS = ("standard", "both-tip", "both-end")
_INTEGRAL = inferred(
    3,
    r"For cases that eqs. 1.1 to 1.3 omit, $\gamma_p$ is the same mean of the developed stress between the main bars.",
    r"式(1.1)〜(1.3) が扱わない場合の $\gamma_p$ は，同じ考え方で主筋間の発現応力の平均値として求めた。",
)
_BEYOND = correction(
    3,
    Text("eq. 1.1 also for a tip beyond the far main bars", "先端が埋込側主筋を越える場合も式(1.1)"),
    Text("the integral that it comes from", "そのもとになる積分値"),
    Text(
        "Table 3 has 0.96 for No.3, where eq. 1.1 gives 0.98.",
        "Table 3 の No.3 は 0.96 であり，式(1.1) では 0.98 となる。",
    ),
)
_NEAR_END = correction(
    3,
    Text("the last term of eq. 1.2 without a condition", "式(1.2) の最終項に条件の記載なし"),
    Text("that term only where $d' < l_y$", "$d' < l_y$ の場合に限る扱い"),
    Text(
        "Otherwise the bar is fully developed at the near main bars.",
        "それ以外では差込側主筋位置で定着が確保されている。",
    ),
)
_REACH = correction(
    3,
    Text(r"$\gamma_p = 1$ for any bar with two end anchors", r"両端後端型は長さによらず $\gamma_p = 1$"),
    Text("1 only if it reaches the far main bars", "埋込側主筋に達する場合に限り 1 とする扱い"),
    Text("A crack beyond the bar meets no steel.", "鉄筋の先を通るひび割れには抵抗できない。"),
)

s_rb = formula("s_rb = D - d_t1 - d_prime", printed(3, "1.1"))
l_y = formula("l_y = 5 * d_b", printed(3, "1.1"))
l_g = formula("l_g = D - d_t1 - L_p", printed(3, "1.1"))
l_r = formula("l_r = min(l_y, L_p / 2)", _INTEGRAL)

standard = formula("gamma_p = 1 - l_y / (2 * s_rb) - l_g / s_rb", printed(3, "1.1"), special=True)
both_tip = formula(
    "gamma_p = 1 - l_y / (2 * s_rb) - l_g / s_rb - (l_y - d_prime)**2 / (2 * l_y * s_rb)",
    printed(3, "1.2"),
    corrections=(_NEAR_END,),
    special=True,
)
both_end = formula("gamma_p = 1", printed(3, "1.3"), special=True)
standard_beyond = formula(
    "gamma_p = 1 - max(l_y + l_g, 0)**2 / (2 * l_y * s_rb)", _INTEGRAL, corrections=(_BEYOND,), special=True
)

# The integral in closed form, for every length. Each max(..., 0)**2 is a ramp that starts or stops.
ANY_LENGTH = {
    "standard": formula(
        """gamma_p = (max(L_p - d_prime, 0)**2 - max(L_p - d_prime - l_y, 0)**2
        - max(-l_g, 0)**2 + max(-l_g - l_y, 0)**2) / (2 * l_y * s_rb)""",
        _INTEGRAL,
        at_most="1",
        at_least="0",
        special=True,
    ),
    "both-tip": formula(
        """gamma_p = (max(L_p - d_prime, 0)**2 - max(L_p - d_prime - l_r, 0)**2 - max(-l_g, 0)**2
        + max(-l_g - l_r, 0)**2 - max(l_r - d_prime, 0)**2 + max(l_r - d_prime - s_rb, 0)**2) / (2 * l_y * s_rb)""",
        _INTEGRAL,
        at_most="1",
        at_least="0",
        corrections=(_NEAR_END,),
        special=True,
    ),
    "both-end": formula(
        "gamma_p = 1 - l_g / s_rb", _INTEGRAL, at_most="1", at_least="0", corrections=(_REACH,), special=True
    ),
}
FORMS = (standard, both_tip, both_end, standard_beyond, *ANY_LENGTH.values())


def effectiveness(anchor: str, **values: Any) -> Any:
    """γ_p for scalars or arrays of L_p, d_b, D, d_t1 and d_prime."""
    return ANY_LENGTH[anchor](**values)


def simplest_form(anchor: str, L_p: float, l_y: float, l_g: float, d_prime: float) -> Formula:
    """The paper's own equation where it applies, so that a checker finds it on the note."""
    if anchor == "both-end":
        return both_end if l_g <= 0 else ANY_LENGTH[anchor]
    if L_p - l_y >= d_prime:
        if anchor == "standard" or d_prime >= l_y:
            return standard if l_g >= 0 else standard_beyond
        if l_g >= 0 and L_p >= 2 * l_y:
            return both_tip
    return ANY_LENGTH[anchor]
