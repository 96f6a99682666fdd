from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from enum import Enum
from typing import Any, ClassVar, Generic, TypeVar

from unsharp_support import NamedType, checked_cast, format_value, plain_text

T = TypeVar("T")


class Key(ABC):
    all: ClassVar[list[Key]] = []

    def __init__(self, name: str) -> None:
        self.name = name

    @property
    @abstractmethod
    def fallback(self) -> object: ...


class KeyOfT(Key, Generic[T]):
    def __init__(self, name: str, fallback: T = None) -> None:
        super().__init__(name)
        self.default = fallback
        Key.all.append(self)

    @property
    def fallback(self) -> object:
        return self.default


class Level(Enum):
    QUIET = 0
    NORMAL = 1
    CHATTY = 2

    def __str__(self) -> str:
        return self.name.title()


class Settings:
    RETRIES: ClassVar[KeyOfT[int] | None] = None
    COLOUR: ClassVar[KeyOfT[bool] | None] = None
    LIMIT: ClassVar[KeyOfT[float | None] | None] = None
    NOISE: ClassVar[KeyOfT[Level] | None] = None
    _is_initialized = False

    def __init__(self, parent: Settings | None = None) -> None:
        Settings.initialized()
        self._parent = parent
        self._values: dict[Key, object] = {}

    @staticmethod
    def initialized() -> type[Settings]:
        if Settings._is_initialized:
            return Settings
        Settings._is_initialized = True
        Settings.RETRIES = KeyOfT("retries", 3)
        Settings.COLOUR = KeyOfT("colour", False)
        Settings.LIMIT = KeyOfT("limit", None)
        Settings.NOISE = KeyOfT("noise", Level.QUIET)
        return Settings

    def get(self, t_type: Any, key: KeyOfT[T]) -> T:
        if key in self._values:
            return checked_cast(self._values[key], t_type)
        return key.default if self._parent is None else self._parent.get(t_type, key)

    def set(self, key: KeyOfT[T], value: T) -> Settings:
        self._values[key] = value
        return self


def main() -> None:
    machine = (
        Settings()
        .set(Settings.initialized().LIMIT, 2.0)
        .set(Settings.initialized().NOISE, Level.CHATTY)
    )
    user = (
        Settings(machine)
        .set(Settings.initialized().LIMIT, None)
        .set(Settings.initialized().COLOUR, True)
    )
    for s in [machine, user]:
        value = s.get(
            NamedType("System.Nullable`1[System.Double]", float, is_struct=True),
            Settings.initialized().LIMIT,
        )
        print(
            f"{s.get(int, Settings.initialized().RETRIES)} "
            f"{s.get(bool, Settings.initialized().COLOUR)} "
            f"[{plain_text(None if value is None else value / 4)}] "
            f"{s.get(Level, Settings.initialized().NOISE)}"
        )
    print("; ".join(f"{k.name}={format_value(k.fallback)}" for k in Key.all))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
