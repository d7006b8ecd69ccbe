"""Minimum steel by the codes of Table 1 and by Leonhardt, and the paper's minimum for shear."""

from typing import Any

from shearbook.formula import DERIVED, Formula, Text, correction, inferred, outside, printed

from .flexure import formula, symbol

symbol("f_su", "f_{su}", "N/mm²", "tensile strength of the bars", "鉄筋の引張強度")
symbol("f_py", "f_{py}", "N/mm²", "yield strength of the tendons", "PC鋼材の降伏強度")
symbol("k_T", "k_T", "", "shape factor", "断面形状の係数")
symbol("beta_1", r"\beta_1", "", "depth of the ACI stress block", "等価応力ブロック換算係数")
symbol("A_w", "A_w", "mm²", "area of one set of stirrups", "スターラップ1組の総断面積")
symbol("s_s", "s_s", "mm", "stirrup spacing", "スターラップの配置間隔")
symbol("f_wyk", "f_{wyk}", "N/mm²", "yield strength of stirrups", "スターラップの降伏強度")
symbol("f_wyd", "f_{wyd}", "N/mm²", "usable stirrup strength", "スターラップの設計降伏強度")
symbol("beta_d", r"\beta_d", "", "size factor", "有効高さに関する係数")
symbol("beta_p", r"\beta_p", "", "tension steel factor", "鋼材比に関する係数")
symbol("beta_n", r"\beta_n", "", "prestress factor", "プレストレスに関する係数")
symbol("z", "z", "mm", "lever arm", "応力中心間距離")
symbol("p_w", "p_w", "%", "stirrup ratio provided", "配置するせん断補強鉄筋比")
symbol(
    "p_w_min",
    r"p_{w,\mathrm{min}}",
    "%",
    "stirrup ratio that carries the cracking shear",
    "最小せん断補強鉄筋比",
)
symbol(
    "p_ppc_eq",
    r"p_{\mathrm{PPC,eq}}",
    "%",
    "the minimum steel as PPC counts it",
    "PPC規準の換算による最小鋼材比",
)

JSCE, AIJ = Text("JSCE 1996", "土木学会 1996"), Text("AIJ RC 1988", "建築学会 RC規準 1988")
PPC, ACI = Text("PPC draft 1996", "PPC規準(案) 1996"), Text.of("ACI 318-89")
CEB, EUROCODE = Text.of("CEB-FIP MC90"), Text("Eurocode 2 (1995 handbook)", "Eurocode 2（1995年の解説書）")


def _declare(name: str, tex: str, code: Text) -> None:
    symbol(name, tex.replace("[", r"\mathrm{").replace("]", "}"), "%", *code)


def _rule(equation: str, tex: str, code: Text, **options: Any) -> Formula:
    _declare(equation.split()[0], tex, code)
    return formula(equation, printed(2, cited=code), **options)


k_T = formula("k_T = 1.5", printed(2))
k_T_rectangle = formula("k_T = 1", printed(2))
f_py = formula("f_py = 0.93 * f_pu", printed(2, "8"))
f_su = formula("f_su = f_y", printed(2, "15"))

p_jsce = _rule("p_jsce = 0.002 * k_T", "p_{[JSCE]}", JSCE)
p_jsce_formula = _rule(
    "p_jsce_formula = 0.058 * (h / d_s)**2 * (f_ck**(2/3) / f_y) * k_T",
    "p_{[JSCE,f]}",
    Text("JSCE 1996, commentary", "土木学会 1996（解説式）"),
)
p_aij = _rule("p_aij = 0.004", "p_{[AIJ]}", AIJ)
p_aij_prc = _rule(
    "p_aij_prc = (0.4 - 2.0 * (sigma_n / f_ck)) / 100",
    "p_{[AIJ,PRC]}",
    Text("AIJ PRC 1986", "建築学会 PRC指針 1986"),
    at_least="0.002",
)
p_ppc = _rule("p_ppc = 0.002 * k_T", "p_{[PPC]}", PPC)
p_ppc_eq = formula("p_ppc_eq = (A_s_min + 0.5 * A_p * (f_py / f_y)) / (b_w * d_s)", printed(2, cited=PPC))
p_aci318 = _rule("p_aci318 = 200 / (f_y / 0.00689476)", "p_{[ACI318]}", ACI)
beta_1 = formula(
    "beta_1 = 0.85 - 0.05 * ((f_ck / 0.00689476 - 4000) / 1000)",
    outside(
        r"ACI keeps $\beta_1$ between 0.65 and 0.85.", r"ACI の $\beta_1$ は 0.65 以上 0.85 以下とする。"
    ),
    at_most="0.85",
    at_least="0.65",
    corrections=(
        correction(
            2,
            Text("a divisor of 10000 in eq. 14", "式(14) の分母 10000"),
            "1000",
            Text(
                "Only then does Leonhardt's value rise above that of ACI 439, as the text says.",
                "この場合にのみ，本文のとおり Leonhardt の値が ACI 439 を上回る。",
            ),
        ),
    ),
)
p_aci439 = _rule(
    "p_aci439 = 0.85 * beta_1 * f_ck / f_y * (0.003 / (0.003 + 0.13)) * k_T",
    "p_{[ACI439]}",
    Text.of("ACI 439 (1969)"),
    corrections=(
        correction(
            2,
            r"$(\varepsilon'_{cu} + \varepsilon_{su})/(\varepsilon'_{cu} + \varepsilon_{su})$",
            r"$\varepsilon'_{cu}/(\varepsilon'_{cu} + \varepsilon_{su})$",
            Text(
                "Compatibility of strains gives this for ACI 439.", "ACI 439 の式のひずみの適合条件による。"
            ),
        ),
    ),
)
CLASSES = inferred(
    2,
    "Between the classes of a European table, we take the next stronger concrete and the next weaker steel.",
    "欧州の規準の等級の中間では，コンクリートは上位，鉄筋は下位の等級を用いた。",
)
_declare("p_ceb", "p_{[CEB]}", CEB)
p_ceb = formula("p_ceb = 0.0015", printed(2, cited=CEB))
p_ceb_mild = formula("p_ceb = 0.0025", CLASSES)
p_ec2 = _rule("p_ec2 = 0.6 / f_y", "p_{[EC2]}", EUROCODE, at_least="0.0015")
_declare("p_leonhardt", "p_{[Leonhardt]}", Text("Leonhardt (1986 translation)", "Leonhardt（1986年訳）"))
_UNLABELLED = correction(
    2,
    Text("eqs. 15-1 and 15-2 without labels", "適用断面の記載のない式(15-1)，(15-2)"),
    Text(
        "the first for a rectangle and the second for other sections",
        "前者を矩形，後者をその他の断面とする解釈",
    ),
    Text("Their ratio is 1.5, as in the other codes.", "両者の比が他の規準と同じ 1.5 である。"),
)
p_leonhardt = formula("p_leonhardt = 0.0326 * (f_ck / f_su)", printed(2, "15-2"), corrections=(_UNLABELLED,))
p_leonhardt_rectangle = formula(
    "p_leonhardt = 0.0217 * (f_ck / f_su)", printed(2, "15-1"), corrections=(_UNLABELLED,)
)

z = formula("z = d_s / 1.15", printed(2, "17"))
f_wyd = formula("f_wyd = f_wyk", printed(3, "4", cited="JSCE"), at_most="400")
f_wyd_as_bars = formula("f_wyd = f_y", f_wyd.source, at_most="400")
p_w = formula("p_w = A_w / (b_w * s_s)", DERIVED)
p_w_min = formula(
    "p_w_min = 0.2 * beta_d * beta_p * beta_n * f_ck**(1/3) * d_s / (f_wyd * z)",
    printed(2, "18"),
    corrections=(
        correction(
            2,
            r"$V_{sd} = A_w f_{wyd}/(z \gamma_b)$",
            r"$A_w f_{wyd} z/(s \gamma_b)$",
            Text(
                "Eq. 17 needs this for its dimensions, and to give eq. 18.",
                "式(17) の次元および式(18) との整合による。",
            ),
        ),
        correction(
            2,
            Text(r"$1/\gamma_b$ in eq. 18", r"式(18) の $1/\gamma_b$"),
            Text("no such factor", "これを除いた式"),
            Text(
                "It cancels when both member factors are equal, and the paper uses 1.",
                "両部材係数が等しければ消去され，文献も 1 としている。",
            ),
        ),
    ),
)
p_w_jsce = _rule("p_w_jsce = 0.0015", "p_{w,[JSCE]}", JSCE)
p_w_aij = _rule("p_w_aij = 0.002", "p_{w,[AIJ]}", AIJ)
p_w_ppc = _rule("p_w_ppc = 0.0015", "p_{w,[PPC]}", PPC)
p_w_aci = _rule("p_w_aci = 50 / (f_wyd / 0.00689476)", "p_{w,[ACI]}", ACI)
p_w_aci_prestressed = _rule(
    "p_w_aci_prestressed = A_p * f_pu / (80 * f_wyd * b_w * d_s) * sqrt(d_s / b_w)",
    "p_{w,[ACI,p]}",
    Text("ACI 318-89, prestressed", "ACI 318-89（PC）"),
)
_declare("p_w_ceb", "p_{w,[CEB]}", CEB)
_declare("p_w_ec2", "p_{w,[EC2]}", EUROCODE)

# Minimum stirrup ratios: for concrete up to each strength, with steels S220, S400 and S500.
STEEL_CLASSES = (220, 400, 500)
CEB_STIRRUPS = {
    12: (0.0015, 0.0008, 0.0006),
    20: (0.0020, 0.0011, 0.0009),
    30: (0.0026, 0.0015, 0.0012),
    40: (0.0032, 0.0018, 0.0014),
    50: (0.0037, 0.0021, 0.0016),
    60: (0.0042, 0.0023, 0.0018),
    70: (0.0046, 0.0026, 0.0020),
    80: (0.0051, 0.0028, 0.0022),
}
EUROCODE_STIRRUPS = {20: (0.0016, 0.0009, 0.0007), 35: (0.0024, 0.0013, 0.0011), 50: (0.0030, 0.0016, 0.0013)}


def look_up(
    table: dict[int, tuple[float, float, float]], f_ck: float, f_y: float
) -> tuple[float, str] | None:
    """The ratio and the classes that it stands under, or None beyond the table."""
    concrete = next((strength for strength in table if f_ck <= strength), None)
    steels = [strength for strength in STEEL_CLASSES if strength <= f_y]
    if concrete is None or not steels:
        return None
    return table[concrete][len(steels) - 1], f"C{concrete}, S{steels[-1]}"
