from __future__ import annotations

import sys
from dataclasses import dataclass
from typing import TypeVar

from unsharp_support import (
    AccessorRef,
    AttributeRef,
    ItemRef,
    Ref,
    checked_index,
    int32,
)

T = TypeVar("T")
total = 0
calls = 0


@dataclass
class Point:
    x: int = 0
    y: int = 0


@dataclass(eq=False, kw_only=True)
class Node:
    value: int
    left: Node | None = None
    right: Node | None = None


def insert(node: Ref[Node | None], value: int) -> None:
    if node.value is None:
        node.value = Node(value=value)
    elif value < node.value.value:
        insert(AttributeRef(node.value, "left"), value)
    else:
        insert(AttributeRef(node.value, "right"), value)


def add_and_show(sum_: Ref[int]) -> None:
    sum_.value = int32(sum_.value + 5)
    print(total)


def move(point: Point) -> None:
    point.x += 1


def origin() -> Point:
    point = Point()
    point.x = 0
    point.y = 7
    return point


def swap(a: T, b: T) -> tuple[T, T]:
    a, b = b, a
    return a, b


def xor_swap(a: Ref[int], b: Ref[int]) -> None:
    a.value ^= b.value
    b.value ^= a.value
    a.value ^= b.value


def next_() -> int:
    global calls
    previous_calls = calls
    calls += 1
    return previous_calls


def twice(n: int) -> int:
    return int32(n * 2)


def set_then_fail(n: Ref[int]) -> None:
    n.value = 1
    raise Exception("Exception of type 'System.Exception' was thrown.")


def doubled(n: int) -> int:
    n_ref = Ref(n)
    xor_swap(n_ref, n_ref)
    return n_ref.value


def largest(items: list[int]) -> Ref[int]:
    best = 0
    for i in range(1, len(items)):
        if items[i] > items[best]:
            best = i
    return ItemRef(items, best)


def main() -> None:
    root: Ref[Node | None] = Ref(None)
    for value in [2, 1, 3]:
        insert(root, value)
    print(f"{root.value.left.value} {root.value.right.value}")

    def set_total(value: int) -> None:
        global total
        total = value

    add_and_show(AccessorRef(lambda: total, set_total))

    point = origin()
    move(point)
    print(f"{point.x} {point.y}")

    items = [4, 9, 2]
    i, j = 0, 2
    items[i], items[j] = swap(items[i], items[j])
    index = next_()
    items[checked_index(index)] = twice(items[checked_index(index)])
    largest(items).value = 0
    last = ItemRef(items, 2)
    last.value = int32(last.value + 1)
    xor_swap(ItemRef(items, i), ItemRef(items, i))
    print(f"{' '.join(map(str, items))} {calls} {doubled(3)}")

    pair = (1, 2)
    pair = (pair[0], twice(pair[1]))
    pair = (int32(pair[0] + 10), pair[1])
    print(pair)

    state = Ref(0)
    try:
        set_then_fail(state)
    except Exception:
        print(state.value)


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
