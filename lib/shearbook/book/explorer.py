"""Sliders with a live plot and read-out. The formulas go to JavaScript, so a page needs no kernel."""

import html
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import sympy as sp
from sympy.printing.jscode import JavascriptCodePrinter

from shearbook.formula import FormulaSet

_PROBE_STEPS = 3


class _JavaScript(JavascriptCodePrinter):
    def _print_NaN(self, _: Any) -> str:  # a gap in a line, or a read-out with no value
        return "NaN"


_jscode = _JavaScript().doprint


class Slider(NamedTuple):
    """Its numbers are in `unit`, which is `scale` times what the formulas take."""

    name: str
    label: str
    unit: str
    low: float
    high: float
    value: float
    step: float
    scale: float = 1.0


def sliders(family: FormulaSet, **ranges: tuple[float, float, float, float]) -> list[Slider]:
    """A slider for each symbol, from (low, high, value, step) in the symbol's own unit."""
    made = []
    for name, (low, high, value, step) in ranges.items():
        symbol = family.symbols[name]
        made.append(
            Slider(name, symbol.meaning.en, symbol.unit.shown, low, high, value, step, symbol.unit.scale)
        )
    return made


class Outline(NamedTuple):
    """A line through points whose coordinates are expressions. A filled one is drawn as concrete."""

    label: str
    points: Sequence[tuple[Any, Any]]
    filled: bool = False


@dataclass
class Explorer:
    """`curves` run along one variable: a slider's name, or (name, low, high) for one without a slider.

    A curve is an expression for y, or a pair for (x, y). A read-out's label ends in its unit.
    """

    title: str
    sliders: Sequence[Slider]
    readouts: Mapping[str, Any]
    x_label: str
    y_label: str
    curves: Mapping[str, Any] = field(default_factory=dict)
    along: str | tuple[str, float, float] = ("_", 0, 1)
    outlines: Sequence[Outline] = ()
    fixed: Mapping[str, float] = field(default_factory=dict)
    x_range: tuple[float, float] | None = None
    y_range: tuple[float, float] | None = None

    def _function(self, expressions: Sequence[Any], names: Sequence[str]) -> str:
        expressions = [sp.sympify(each) for each in expressions]
        if unknown := {s.name for each in expressions for s in each.free_symbols} - {*names, *self.fixed}:
            raise ValueError(f"{self.title}: nothing sets {sorted(unknown)}")
        shared, results = sp.cse(expressions, sp.numbered_symbols("_t"))
        constants = [(name, value) for name, value in self.fixed.items() if name not in names]
        lines = "".join(f"const {name} = {_jscode(value)};" for name, value in [*constants, *shared])
        return f"({{{', '.join(names)}}}) => {{{lines} return [{', '.join(map(_jscode, results))}];}}"

    def _probes(self) -> list[dict[str, Any]]:
        """Python's own read-outs after each slider in turn has moved, for the browser test to compare."""
        values = {s.name: s.value * s.scale for s in self.sliders} | dict(self.fixed)
        expressions = [sp.sympify(each) for each in self.readouts.values()]
        symbols = sorted({s for each in expressions for s in each.free_symbols}, key=sp.default_sort_key)
        evaluate, probes = sp.lambdify(symbols, expressions, "mpmath"), []
        for slider in self.sliders:
            steps = (
                _PROBE_STEPS if slider.value + _PROBE_STEPS * slider.step <= slider.high else -_PROBE_STEPS
            )
            values[slider.name] = max(slider.value + steps * slider.step, slider.low) * slider.scale
            probes.append(
                {"steps": steps, "readouts": [float(x) for x in evaluate(*(values[s.name] for s in symbols))]}
            )
        return probes

    def _repr_html_(self) -> str:
        names = [slider.name for slider in self.sliders]
        is_slider = isinstance(self.along, str)
        swept = (
            self.sliders[names.index(self.along)]
            if isinstance(self.along, str)
            else Slider(self.along[0], "", "", *self.along[1:], 0, 0)
        )
        name, low, high, scale = swept.name, swept.low, swept.high, swept.scale
        pairs = [y if isinstance(y, tuple) else (sp.Symbol(name) / scale, y) for y in self.curves.values()]
        spec = {
            "sliders": [slider._asdict() for slider in self.sliders],
            "along": {
                "name": name,
                "low": low * scale,
                "high": high * scale,
                "marked": is_slider,
            },
            "curves": list(self.curves),
            "outlines": [
                {"label": o.label, "size": len(o.points), "filled": o.filled} for o in self.outlines
            ],
            "x": {"label": self.x_label, "range": self.x_range},
            "y": {"label": self.y_label, "range": self.y_range},
        }
        functions = (
            self._function([each for pair in pairs for each in pair], list(dict.fromkeys([*names, name]))),
            self._function([each for o in self.outlines for point in o.points for each in point], names),
            self._function(list(self.readouts.values()), names),
        )
        controls = "".join(
            f"<label><span>{html.escape(s.label)}</span><b></b>"
            f'<input type="range" min="{s.low}" max="{s.high}" step="{s.step}" value="{s.value}"></label>'
            for s in self.sliders
        )
        readouts = "".join(f"<div>{html.escape(label)}<output></output></div>" for label in self.readouts)
        style, script = (
            Path(__file__).with_suffix(suffix).read_text(encoding="utf-8") for suffix in (".css", ".js")
        )
        return (
            f'<div class="explorer" role="group" aria-label="{html.escape(self.title)}" '
            f'data-probes="{html.escape(json.dumps(self._probes()))}"><style>{style}</style>'
            f'<p class="title">Explorer: {html.escape(self.title)}</p><div class="controls">{controls}</div>'
            f'<svg role="img" aria-label="{html.escape(f"{self.y_label} against {self.x_label}")}"></svg>'
            f'<div class="legend"></div><div class="readouts">{readouts}</div>'
            f"<script>{{{script}\nexplore(document.currentScript.parentElement, {json.dumps(spec)}, "
            f"{', '.join(functions)});}}</script></div>"
        )

    def __repr__(self) -> str:
        return f"<explorer: {self.title}>"
