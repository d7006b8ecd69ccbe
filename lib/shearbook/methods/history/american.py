"""Moretto, Clark, Viest, ACI 318-63 and Ferguson. Their constants are in psi, so the steps are too."""

from shearbook.formula import DERIVED, Text, correction, outside, printed

from .notation import ON_THE_LEVER_ARM, formula, symbol

symbol("f_c_psi", r"f'_{c,\mathrm{psi}}", "psi", "concrete strength in psi", "コンクリートの圧縮強度（psi）")
symbol("f_wy_psi", r"f_{wy,\mathrm{psi}}", "psi", "stirrup strength in psi", "スターラップの降伏強度（psi）")
symbol("tau_Mc", r"\tau_{M,c}", "psi", "Moretto's stress without web steel", "Moretto 式のコンクリート項")
symbol("tau_M", r"\tau_M", "psi", "Moretto's shear stress", "Moretto 式のせん断強度")
symbol("tau_Cc", r"\tau_{C,c}", "psi", "Clark's stress without web steel", "Clark 式のコンクリート項")
symbol("tau_C", r"\tau_C", "psi", "Clark's shear stress", "Clark 式のせん断強度")
symbol("Vd_M", "(Vd/M)", "", "shear to moment ratio", "せん断力と曲げモーメントの比")
symbol(
    "v_c_max", r"v_{c,\mathrm{max}}", "psi", "limit on the concrete's stress", "コンクリート分担分の上限値"
)
symbol("v_c", "v_c", "psi", "stress at diagonal cracking", "斜めひび割れ発生時のせん断応力度")
symbol("f_v", "f_v", "psi", "usable stirrup strength", "計算に用いるスターラップの降伏強度")
symbol("v_u_max", r"v_{u,\mathrm{max}}", "psi", "limit on the whole stress", "せん断強度の上限値")
symbol("v_u", "v_u", "psi", "ultimate shear stress", "終局せん断強度")
symbol(
    "v_close", r"v_{\mathrm{close}}", "psi", "stress above which stirrups close up", "間隔を半減する応力度"
)
symbol("s_aci", r"s_{\mathrm{ACI}}", "mm", "limit on stirrup spacing", "スターラップ間隔の上限値")
symbol("phi", r"\phi", "", "capacity reduction factor", "耐力低減係数")
symbol("V_u", "V_u", "kN", "factored shear", "終局せん断力")
symbol("A_v", "A_v", "mm²", "area of web steel required", "必要腹鉄筋量")
symbol("sigma_x", r"\sigma_x", "N/mm²", "stress along the axis", "軸方向応力度", signed=True)
symbol("sigma_y", r"\sigma_y", "N/mm²", "stress across the axis", "鉛直方向応力度", signed=True)
symbol("tau", r"\tau", "N/mm²", "shear stress", "せん断応力度")
symbol("sigma_1", r"\sigma_1", "N/mm²", "principal tensile stress", "主引張応力度", signed=True)
for _key, _name in (("moretto", "Moretto"), ("clark", "Clark"), ("aci63", "ACI")):
    symbol(
        f"Vc_{_key}",
        rf"V_{{c,\mathrm{{{_name}}}}}",
        "kN",
        f"concrete's share, {_name}",
        f"コンクリート分担分（{_name}）",
    )
    symbol(f"V_{_key}", rf"V_{{\mathrm{{{_name}}}}}", "kN", f"capacity, {_name}", f"せん断耐力（{_name}）")

_MORETTO, _CLARK = printed(1, cited="Moretto (1945)"), printed(1, cited="Clark (1951)")
_ACI = printed(1, cited="ACI 318-63")
_IN_PSI = correction(
    1,
    Text(
        "the ACI constants as 0.504, 176, 0.93, 2.65 and 1.5 in kgf/cm²",
        "ACI の定数 0.504，176，0.93，2.65，1.5（kgf/cm²）",
    ),
    Text(
        r"1.9, 2500, 3.5, 10 and 6 in psi, with $\phi$ on the limit too",
        r"1.9，2500，3.5，10，6（psi，$\phi$ は上限値にも乗じる）",
    ),
    Text(
        "They convert to 0.504, 175.8, 0.928, 2.652 and 1.59.",
        "換算すると 0.504，175.8，0.928，2.652，1.59 となる。",
    ),
)

f_c_psi = formula("f_c_psi = f_c / 0.00689476", DERIVED)
f_wy_psi = formula("f_wy_psi = f_wy / 0.00689476", DERIVED)

tau_Mc = formula("tau_Mc = 0.10 * f_c_psi + 5000 * p", _MORETTO)
tau_M = formula("tau_M = K * r * f_wy_psi + tau_Mc", _MORETTO)
Vc_moretto = formula("Vc_moretto = 0.00689476 * tau_Mc * b_w * z", ON_THE_LEVER_ARM)
V_moretto = formula("V_moretto = 0.00689476 * tau_M * b_w * z", ON_THE_LEVER_ARM)
tau_Cc = formula("tau_Cc = 0.12 * f_c_psi * (d / a) + 7000 * p", _CLARK)
tau_C = formula("tau_C = 2500 * sqrt(r) + tau_Cc", _CLARK)
Vc_clark = formula("Vc_clark = 0.00689476 * tau_Cc * b_w * z", ON_THE_LEVER_ARM)
V_clark = formula("V_clark = 0.00689476 * tau_C * b_w * z", ON_THE_LEVER_ARM)

Vd_M = formula("Vd_M = d / a", _ACI, at_most="1")
v_c_max = formula("v_c_max = 3.5 * sqrt(f_c_psi)", _ACI)
v_c = formula("v_c = 1.9 * sqrt(f_c_psi) + 2500 * p * Vd_M", _ACI, at_most="v_c_max", corrections=(_IN_PSI,))
Vc_aci63 = formula("Vc_aci63 = 0.00689476 * v_c * b_w * d", _ACI)
f_v = formula("f_v = f_wy_psi", _ACI, at_most="60000")
v_u_max = formula("v_u_max = 10 * sqrt(f_c_psi)", _ACI)
v_u_max_326 = formula("v_u_max = 8 * sqrt(f_c_psi)", printed(1, cited="Committee 326"))
v_u = formula("v_u = v_c + K * r * f_v", _ACI, at_most="v_u_max")
V_aci63 = formula("V_aci63 = 0.00689476 * v_u * b_w * d", _ACI)
phi = formula("phi = 0.85", _ACI)
A_v = formula(
    "A_v = (V_u - phi * Vc_aci63) * s_s / (phi * 0.00689476 * f_v * d * (sin(alpha) + cos(alpha)))",
    _ACI,
    at_least="0",
)
v_close = formula("v_close = 6 * sqrt(f_c_psi)", _ACI)
_SPACING = outside(
    "The 45° line of ACI 318-63 runs from mid-depth to the bars: stirrups stand at $d/2$, or $d/4$ to cross it twice.",
    "ACI 318-63 の 45° 線は有効高さの中央から引張鉄筋までとし，間隔は $d/2$（2か所で交わる場合は $d/4$）以下とする。",
)
s_aci = formula("s_aci = d / 2", _SPACING)
s_aci_close = formula("s_aci = d / 4", _SPACING)
LEAST_WEB_RATIO = 0.0015

sigma_1 = formula(
    "sigma_1 = (sigma_x + sigma_y) / 2 + sqrt(((sigma_x - sigma_y) / 2)**2 + tau**2)",
    printed(1, cited="Ferguson (1956)"),
    corrections=(
        correction(
            1,
            "a misplaced brace in the principal stress",
            "Mohr's circle",
            "The larger eigenvalue of the stress tensor.",
        ),
    ),
)

# Table 1 of paper 1: beam, concrete strength and shear stress in psi, and their printed ratio.
FERGUSON_TESTS = (
    ("S1", 3420, 635, 0.186),
    ("F4", 3070, 602, 0.196),
    ("S2", 3400, 250, 0.0735),
    ("S4", 3440, 250, 0.0727),
    ("S3", 3400, 203, 0.0596),
)
