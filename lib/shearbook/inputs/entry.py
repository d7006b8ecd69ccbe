"""One member's parameters as a reader found them, before anything is known of their meaning."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any


@dataclass(slots=True)
class Entry:
    """`origin` is "file" or "file, sheet, row". `places` gives each key's line or column."""

    typed: dict[str, Any]
    origin: str
    places: Mapping[str, str] = field(default_factory=dict)
    path: Path | None = None
    row: int | None = None  # None unless the member is one of a schedule
    faults: list[str] = field(default_factory=list)
    may_name_files: bool = True

    def fault(self, key: str, message: str) -> str:
        place = f", {self.places[key]}" if key in self.places else ""
        return f"{self.origin}{place}: {key}: {message}"
