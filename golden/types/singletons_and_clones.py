from __future__ import annotations

import gc
import threading
from collections.abc import Callable
from copy import copy
from typing import ClassVar

from unsharp_support import NO_EVENT_ARGS, Lazy, add_handler, checked_cast, int32


class Settings:
    _LAZY: ClassVar[Lazy[Settings]]

    def __init__(self) -> None:
        self.width = 80
        print("loading the settings")

    @staticmethod
    def instance() -> Settings:
        return Settings._LAZY.value

    @staticmethod
    def is_loaded() -> bool:
        return Settings._LAZY.is_value_created


Settings._LAZY = Lazy(lambda: Settings())


class Logger:
    INSTANCE: ClassVar[Logger | None] = None
    _is_initialized = False

    def __init__(self) -> None:
        self._gate = threading.RLock()
        self.lines = 0
        print("opening the log")

    @staticmethod
    def initialized() -> type[Logger]:
        if Logger._is_initialized:
            return Logger
        Logger._is_initialized = True
        Logger.INSTANCE = Logger()
        return Logger

    def write(self, text: str) -> None:
        with self._gate:
            self.lines += 1
            print(f"{self.lines}: {text}")


class Sheep:
    def __init__(self) -> None:
        self.name = "Dolly"
        self.tags: list[str] = []
        self.shorn: Callable[[object, object], None] | None = None

    def clone(self) -> object:
        return copy(self)

    def equals(self, other: Sheep) -> bool:
        return self.name == other.name

    def shear(self) -> None:
        if self.shorn is not None:
            self.shorn(self, object() if self.tags else NO_EVENT_ARGS)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sheep) and self.equals(other)


def main() -> None:
    gc.collect()
    print(Settings.is_loaded())
    settings = Settings.instance()
    settings.width = int32(settings.width + 20)
    print(f"{Settings.instance().width} {Settings.is_loaded()}")
    Logger.initialized().INSTANCE.write("first")
    Logger.initialized().INSTANCE.write("second")

    flock: Lazy[list[Sheep]] = Lazy(list)
    first: Lazy[Sheep] = Lazy(lambda: Sheep())
    original = first.value
    flock.value.append(checked_cast(original.clone(), Sheep))
    flock.value[0].tags.append("copy")
    twin = flock.value[0]
    value = len(first.value.tags)
    flag = twin == first.value
    items = flock.value
    print(f"{value} {flag} {Sheep() in items}")
    sheep = first.value
    sheep.shorn = add_handler(sheep.shorn, lambda sender, e: print(e is NO_EVENT_ARGS))
    first.value.shear()


if __name__ == "__main__":
    main()
