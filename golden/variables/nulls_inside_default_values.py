from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, TypeVar

from unsharp_support import run_with_deep_stack

T = TypeVar("T")


@dataclass(frozen=True)
class Tag:
    text: str | None

    def __str__(self) -> str:
        return f"Tag {{ Text = {self.text or ''} }}"


@dataclass(frozen=True)
class Mark:
    text: str | None

    def __str__(self) -> str:
        return f"Mark {{ Text = {self.text or ''} }}"


@dataclass(eq=False)
class Shelf:
    label: str | None = None


class First:
    name: ClassVar[str | None] = None
    _is_initialized = False

    @staticmethod
    def initialized() -> type[First]:
        if First._is_initialized:
            return First
        First._is_initialized = True
        First.name = f"a{Second.initialized().name or ''}"
        return First


class Second:
    name: ClassVar[str | None] = None
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Second]:
        if Second._is_initialized:
            return Second
        Second._is_initialized = True
        Second.name = f"b[{First.initialized().name or ''}]"
        return Second


def main() -> None:
    def blank(default_t: T) -> T:
        return default_t

    def make(new_t: Callable[[], T]) -> T:
        return new_t()

    table: dict[int, Tag] = {}
    tag = table.get(1, Tag(None))
    print(tag)

    ages: dict[int, tuple[str, int]] = {}
    person = ages.get(1, (None, 0))
    print(f"({person[0] or ''}, {person[1]})")

    words: dict[int, str] = {}
    word = words.pop(1, None)
    items = next(iter({}.items()), (None, 0))
    print(f"[{word or ''}] [{items[0] or ''}, {items[1]}]")

    named = Shelf(label="top")
    print(
        f"{blank(Mark(None))} [{make(Shelf).label or ''}] [{named.label or ''}] "
        f"{First.initialized().name or ''}"
    )


if __name__ == "__main__":
    run_with_deep_stack(main)
