"""A calculation's entries as Markdown. Each step is audited on its way to the page."""

from collections.abc import Iterable

from shearbook.formula import Formula, Source, Symbol, Text, typeset
from shearbook.formula.audit import audit
from shearbook.formula.calculation import Check, Entry, Found, Step
from shearbook.formula.digits import digits_to_tell, figure, utilisation

from .markup import div, sentence, span


def outcome(ok: bool) -> str:
    return span("ok", "OK") if ok else span("ng", "NG")


def entries(items: Iterable[Entry], lang: str) -> str:
    blocks = []
    for item in items:
        if isinstance(item, Step):
            blocks.append(_step(item, lang))
        elif isinstance(item, Found):
            maths = f"{item.symbol.tex} = {typeset.amount(item.symbol, item.value)}"
            blocks.append(block(item.symbol, item.source, maths, lang, item.how(lang)))
        elif isinstance(item, Check):
            blocks.append(_check(item, lang))
        else:
            blocks.append(item(lang))
    return "\n\n".join(blocks)


def block(symbol: Symbol, source: Source, maths: str, lang: str, how: str = "", after: str = "") -> str:
    name = sentence(symbol.meaning(lang)) + (Text(f": {how}", f"：{how}")(lang) if how else "")
    return div("step", f"{name} {span('source', source.label(lang))}", f"$$\n{maths}\n$$", after)


def _step(step: Step, lang: str) -> str:
    formula: Formula = step.formula
    audited = audit(formula, step.operands, step.value)
    governs = ""
    if audited.governing:
        limit = f"${typeset.limit(audited, audited.governing)}$"
        side = Text("upper", "上限") if audited.governing is formula.at_most else Text("lower", "下限")
        governs = span(
            "governs", Text(f"The {side.en} limit {limit} governs.", f"{side.ja}値 {limit} を用いる。")(lang)
        )
    return block(formula.symbol, formula.source, typeset.worked(audited), lang, after=governs)


def _check(check: Check, lang: str) -> str:
    demand, capacity = check.demand_symbol, check.capacity_symbol
    if check.ratio is None:
        maths = rf"{demand.tex} = {typeset.amount(demand, check.demand)}, \quad "
        maths += f"{capacity.tex} = {typeset.amount(capacity, check.capacity)}"
    else:
        digits = digits_to_tell(check.ratio, 1)
        over, under = (
            typeset.number(figure(x / demand.unit.scale, digits)) for x in (check.demand, check.capacity)
        )
        maths = rf"\dfrac{{{demand.tex}}}{{{capacity.tex}}} = \dfrac{{{over}}}{{{under}}} = "
        maths += typeset.number(utilisation(check.ratio)) + (r" \le 1" if check.ok else " > 1")
    title = Text(f"Check: {check.title.en}", f"照査：{check.title.ja}")(lang)
    return div("check", f"**{title}** {span('source', outcome(check.ok))}", f"$$\n{maths}\n$$")


def audit_all(items: Iterable[Entry]) -> int:
    """Audit every step, and count them."""
    return len([audit(*item) for item in items if isinstance(item, Step)])
