"""Numbers as a note prints them: by significant digits, never by decimal places."""

from __future__ import annotations

from decimal import Decimal
from functools import lru_cache

from .symbols import Symbol

DIGITS = 4


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = DIGITS) -> str:
    """Plain decimal text, with an exponent only for very large or small values.

    A short exact value such as 126.75 stays whole, and the digits before the point are all kept.
    """
    if value == 0:
        return "0"
    exact = Decimal(f"{value:.13g}").normalize()
    if len(exact.as_tuple().digits) <= 5 and digits <= 13:
        rounded = exact
    elif 10 ** (digits - 1) <= abs(value) < 1e7:
        rounded = Decimal(round(value))
    else:
        rounded = Decimal(f"{value:.{digits - 1}e}")
    return f"{rounded:f}" if -5 < rounded.adjusted() < 7 else f"{rounded:e}".replace("e+", "e")


def with_unit(text: str, unit: str) -> str:
    return f"{text}{'' if unit in ('', '°') else ' '}{unit}"


def quantity(symbol: Symbol, value: float, digits: int = DIGITS) -> str:
    """A value in N and mm as plain text in the symbol's own unit, such as "132.8 kN"."""
    return with_unit(figure(value / symbol.unit.scale, digits), symbol.unit.shown)


def utilisation(ratio: float | None, absent: str = "—") -> str:
    """A ratio that fails by a hair must not print as 1."""
    return absent if ratio is None else figure(ratio, digits_to_tell(ratio, 1))


def digits_to_tell(a: float, b: float) -> int:
    """Digits enough that two different values do not print alike."""
    apart = (n for n in range(DIGITS, 10) if float(figure(a, n)) != float(figure(b, n)))
    return next(apart, DIGITS)
