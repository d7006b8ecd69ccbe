"""One member by every method of paper 1, with a verdict by today's JSCE rules alone."""

from collections.abc import Mapping
from typing import NamedTuple

from shearbook.formula import DERIVED, Calculation, Formula, Text, inferred, outside
from shearbook.formula.definition import Range

from . import jsce, soviet
from .history import american as us
from .history import formulas, notation
from .history import german as de
from .history import japanese as jp

symbol, formula, reuse = formulas.symbol, formulas.formula, formulas.reuse

symbol("Vc_soviet", r"V_{c,\mathrm{Soviet}}", "kN", "concrete's share, Soviet", "コンクリート分担分（ソ連）")
symbol("V_soviet", r"V_{\mathrm{Soviet}}", "kN", "capacity, Soviet", "せん断耐力（ソ連）")
_AS_NOMINAL = inferred(
    1,
    "For comparison, the Soviet formula takes the given strengths for $R_u$ and $R_{ax}$, and a crack no "
    "longer than $a$.",
    "比較のため，ソ連の式では入力した強度を $R_u$，$R_{ax}$ とし，斜めひび割れの投影長さは $a$ 以下とした。",
)
formulas.adopt(soviet.formulas, "q_x c")
_q_x = formula("q_x = A_w * f_wy / s_s", soviet.SOURCE)
_c = formula("c = sqrt(0.15 * f_c * b_w * d**2 / q_x)", _AS_NOMINAL, at_most="a")
_c_plain = formula("c = a", _AS_NOMINAL)
_Vc_soviet = reuse(soviet.Q_b, Q_b="Vc_soviet", R_u="f_c", b="b_w", h_0="d")
_V_soviet = formula("V_soviet = Vc_soviet + q_x * max(c - s_s, 0)", soviet.SOURCE)

SLENDER: Range = (2.5, None)
RANGES = outside(
    "The slender-beam formulas are used from $a/d = 2.5$. A formula with no size effect is marked above $d$ = 600 mm.",
    "スレンダーなはりの式は $a/d \\ge 2.5$ に適用する。"
    "寸法効果を含まない式は $d$ = 600 mm を超えると適用範囲外とする。",
)
_KANIS_RANGE = inferred(
    1,
    "Kani's range of concrete is in cube strengths, and is applied to the given strength unchanged.",
    "Kani の式のコンクリート強度の範囲は立方体強度によるが，入力した強度にそのまま適用した。",
)
formulas.rules += [RANGES, _KANIS_RANGE]
_LABORATORY: Range = (None, 600)


class Method(NamedTuple):
    """`concrete` ends in the concrete's share, and `web` goes on from there to the total with stirrups."""

    key: str
    title: Text
    concrete: tuple[Formula, ...]
    web: tuple[Formula, ...]
    ranges: Mapping[str, Range]
    needs_stirrups: bool = False

    @property
    def total(self) -> str:
        return f"V_{self.key}"


METHODS = (
    Method(
        "truss", Text("Ritter–Mörsch truss", "Ritter–Mörsch のトラス理論"), (), (notation.V_truss,), {}, True
    ),
    Method(
        "moretto",
        Text("Moretto (1945)", "Moretto (1945)"),
        (us.f_c_psi, us.tau_Mc, us.Vc_moretto),
        (us.f_wy_psi, notation.K, us.tau_M, us.V_moretto),
        {"d": _LABORATORY},
        True,
    ),
    Method(
        "clark",
        Text("Clark (1951)", "Clark (1951)"),
        (us.f_c_psi, us.tau_Cc, us.Vc_clark),
        (us.tau_C, us.V_clark),
        {"d": _LABORATORY},
        True,
    ),
    Method(
        "soviet",
        Text("Soviet inclined section", "ソ連の斜め断面法"),
        (_c_plain, _Vc_soviet),
        (_q_x, _c, _Vc_soviet, _V_soviet),
        {"d": _LABORATORY},
        True,
    ),
    Method(
        "leonhardt",
        Text("Leonhardt and Walther (1962)", "Leonhardt・Walther (1962)"),
        (),
        (de.v_i, de.gamma, de.v_0_max, de.v_L_max, de.v_L, de.V_leonhardt),
        {"d": _LABORATORY},
        True,
    ),
    Method(
        "aci63",
        Text("ACI 318-63", "ACI 318-63"),
        (us.f_c_psi, us.Vd_M, us.v_c_max, us.v_c, us.Vc_aci63),
        (us.f_wy_psi, notation.K, us.f_v, us.v_u_max, us.v_u, us.V_aci63),
        {"d": _LABORATORY},
    ),
    Method(
        "kani",
        Text("Kani (1967)", "Kani (1967)"),
        (de.j, de.M_fl, de.V_fl, de.r_u, de.Vc_kani),
        (de.V_kani,),
        {"a_d": (2.5, 6.5), "d": (79, 1088), "p": (0.005, 0.028), "f_c": (17.65, 45.11)},
    ),
    Method(
        "okamura_higai",
        Text("Okamura and Higai (1980)", "岡村・檜貝式 (1980)"),
        (jp.f_v0, jp.p_OH, jp.beta_p_OH, jp.beta_d_OH, jp.Vc_okamura_higai),
        (notation.V_truss, jp.V_okamura_higai),
        {"a_d": SLENDER, "d": (None, 1100), "p": (0.004, 0.03)},
    ),
    Method(
        "niwa",
        Text("Niwa (1986)", "二羽式 (1986)"),
        (jp.Vc_niwa,),
        (notation.V_truss, jp.V_niwa),
        {"a_d": SLENDER, "d": (None, 3000)},
    ),
    Method(
        "jsce",
        Text("JSCE (1986 to 2017)", "示方書式 (1986〜2017)"),
        (jp.f_vc, jp.beta_d, jp.beta_p, jp.Vc_jsce),
        (jp.f_wy_lim, jp.f_wy_use, jp.V_jsce),
        {"a_d": SLENDER, "d": (None, 3000), "f_c": (None, 80)},
    ),
)

_DESIGN_CONCRETE = (
    reuse(jsce.f_cd, f_ck="f_c"),
    reuse(jsce.f_vcd, f_ck="f_c"),
    reuse(jsce.beta_n),
    reuse(jsce.V_cd),
)
_DESIGN_STEEL = (reuse(jsce.f_y_lim), reuse(jsce.f_wyd, f_wyk="f_wy"), reuse(jsce.V_sd, alpha_s="alpha"))
_DESIGN_TOTAL = (reuse(jsce.V_yd), reuse(jsce.f_wcd), reuse(jsce.V_wcd))
formulas.adopt(jsce.formulas, "V_d")
_STANDARD_FACTORS = {"gamma_c": 1.3, "gamma_s": 1.0, "gamma_bc": 1.3, "gamma_bs": 1.1}


def prepare(c: Calculation) -> None:
    """The ratios that all methods share."""
    c.values |= {"alpha": 90.0, "theta": 45.0}
    c.step(notation.a_d, notation.p, notation.z)
    if "A_w" in c:
        c.step(notation.r)


def apply(c: Calculation, method: Method) -> None:
    """Work one method through, leaving out what an earlier one has shown."""
    web = method.web if "A_w" in c else ()
    redone = {each.symbol.name for each in web}
    for each in (*(f for f in method.concrete if f.symbol.name not in redone), *web):
        if each.symbol.name not in c:
            c.step(each)


def calculate(c: Calculation) -> None:
    c.section("member")
    prepare(c)
    c.rely_on(RANGES, _KANIS_RANGE)
    c.details["outside"] = {}
    for method in METHODS:
        c.section(method.key)
        apply(c, method)
        if method.total not in c and method.concrete:
            no_web = Text("the concrete's share alone", "コンクリート分担分のみ")
            c.found(method.total, c[f"Vc_{method.key}"], no_web, DERIVED)
        _mark(c, method)
    _aci_detailing(c)
    if "tau_a" in c:
        c.section("allowable")
        c.values.setdefault("r", 0.0)
        c.step(jp.Va_1967, jp.tau_a80, jp.Va_1980)
    c.section("kani")
    if "V_d" in c and c["V_d"] > c["V_fl"]:
        c.warn(
            "bending-governs",
            f"{c.show('V_d')} is more than the shear at bending failure, {c.show('V_fl')}. Check the bending.",
            f"{c.show('V_d')} は曲げ破壊時のせん断力 {c.show('V_fl')} を超える。曲げの照査が必要である。",
        )
    elif c["V_fl"] < c["V_niwa"]:
        c.remark(
            f"Bending is likely to govern: the bars yield at {c.show('V_fl')}, before {c.show('V_niwa')}.",
            f"{c.show('V_fl')} が {c.show('V_niwa')} を下回り，曲げ降伏が先行すると考えられる。",
            finding=True,
        )
    if c["j"] < 0.75:
        c.warn(
            "over-reinforced",
            "The tension steel may not yield, so the bending capacity and Kani's value are too high.",
            "引張鉄筋が降伏しないおそれがあり，曲げ耐力と Kani の値は過大である。",
        )
    if "V_d" in c:
        _verdict(c)


def _mark(c: Calculation, method: Method) -> None:
    beyond = [
        name for name, (low, high) in method.ranges.items() if not (low or 0) <= c[name] <= (high or c[name])
    ]
    reasons = [Text.of(f"${c.symbols[name].tex}$") for name in beyond]
    if method.needs_stirrups and "A_w" not in c:
        reasons.insert(0, Text("no stirrups", "腹鉄筋なし"))
    elif beyond:
        shown = ", ".join(map(c.show, beyond))
        c.warn(
            "outside-tested-range",
            f"{method.title.en} is outside its range: {shown}.",
            f"{method.title.ja} の適用範囲を外れている：{shown}。",
        )
    if method.needs_stirrups and "A_w" not in c and method.concrete:
        c.warn(
            "needs-stirrups",
            f"{method.title.en} is meant for beams with stirrups, and this member has none.",
            f"{method.title.ja} は腹鉄筋を有するはりの式であり，本部材は適用範囲外である。",
        )
    c.details["outside"][method.key] = reasons


def _aci_detailing(c: Calculation) -> None:
    if "A_w" not in c:
        return
    c.section("aci63")
    c.step(us.v_close)
    c.step(us.s_aci_close if c["v_u"] > c["v_close"] else us.s_aci)
    if c["s_s"] > c["s_aci"] or c["r"] < us.LEAST_WEB_RATIO:
        c.warn(
            "aci-detailing",
            f"The stirrups miss the detailing of ACI 318-63, which asks for 0.15 % within {c.show('s_aci')}.",
            f"スターラップが ACI 318-63 の構造細目（0.15 % 以上，{c.show('s_aci')} 以下）を満足しない。",
        )


def _verdict(c: Calculation) -> None:
    c.section("verdict")
    c.remark(
        r"The verdict uses the 2017 rules with $\gamma_c = 1.3$, $\gamma_s = 1.0$, $\gamma_{bc} = 1.3$ and "
        r"$\gamma_{bs} = 1.1$, and takes the given strengths as characteristic values.",
        r"判定は2017年版示方書により，$\gamma_c = 1.3$，$\gamma_s = 1.0$，$\gamma_{bc} = 1.3$，"
        r"$\gamma_{bs} = 1.1$ とし，"
        "入力した強度を特性値とみなして行う。",
        finding=True,
    )
    c.values |= _STANDARD_FACTORS
    c.step(*_DESIGN_CONCRETE)
    if "A_w" in c:
        c.step(*_DESIGN_STEEL)
    else:
        c.found("V_sd", 0, Text("no stirrups", "スターラップなし"), DERIVED)
    c.step(*_DESIGN_TOTAL)
    c.check("shear", Text("Shear, JSCE 2017", "せん断耐力（2017年版）"), "V_d", "V_yd")
    c.check("web-crushing", Text("Web crushing, JSCE 2017", "斜め圧縮破壊（2017年版）"), "V_d", "V_wcd")
