"""Bad input, described so that the user can find it and cure it."""

from collections.abc import Iterable


class InputError(ValueError):
    """Every fault found in the input. Each names the file, the key and the cure."""

    def __init__(self, faults: str | Iterable[str]) -> None:
        self.faults = [faults] if isinstance(faults, str) else list(faults)
        super().__init__("\n".join(self.faults))


class BadValue(ValueError):
    """One value cannot be used. The caller knows, and adds, where it stands."""
