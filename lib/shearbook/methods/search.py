"""The one root finder that the methods need."""

from collections.abc import Callable


def bisect(is_past: Callable[[float], bool], low: float, high: float) -> float:
    """The point, to 12 digits of the interval, from which `is_past` holds."""
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return high
