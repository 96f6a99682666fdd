from __future__ import annotations

from collections.abc import Iterable


class Error(Exception):
    """A well-formed formula has no value."""


class Scope:
    def __init__(self, parent: Scope | None = None) -> None:
        self._parent = parent
        self._values: dict[str, float] = {}

    @property
    def names(self) -> Iterable[str]:
        return self._values.keys()

    def __getitem__(self, name: str) -> float:
        if name in self._values:
            return self._values[name]
        value = self._parent[name] if self._parent is not None else None
        if value is None:
            raise Error(f"{name} is not defined")
        return value

    def __setitem__(self, name: str, value: float) -> None:
        self._values[name] = value
