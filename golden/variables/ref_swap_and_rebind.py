from __future__ import annotations

from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")
current = "field"


@dataclass(eq=False, kw_only=True)
class Node:
    key: int
    next: Node | None


def swap(a: T, b: T) -> tuple[T, T]:
    a, b = b, a
    return a, b


def push(head: Node | None, key: int) -> Node | None:
    return Node(key=key, next=head)


def clamp(value: int, limit: int) -> tuple[bool, int]:
    if value <= limit:
        return False, value
    return True, limit


def main() -> None:
    global current
    x, y = 1, 20
    x, y = swap(x, y)
    name = "local"
    name, current = swap(name, current)
    print(f"{x} {y} {name} {current}")

    items: Node | None = None
    items = push(items, 1)
    before = items
    items = push(items, 2)
    items.key, x = swap(items.key, x)
    print(f"{items.key} {items.next.key} {before.key} {x}")

    key = items.key
    ok, items.key = clamp(items.key, 9)
    print(f"{key} {ok} {items.key}")
    previous_y = y
    ok, y = clamp(y, 9)
    print(f"{previous_y} {ok} {y}")


if __name__ == "__main__":
    main()
