from __future__ import annotations

import sys
from dataclasses import dataclass

from unsharp_support import AttributeRef, Ref, int32


@dataclass(eq=False, kw_only=True)
class Tree:
    key: int
    left: Tree | None = None
    right: Tree | None = None


def insert(node: Ref[Tree | None], key: int) -> None:
    if node.value is None:
        node.value = Tree(key=key)
    elif key < node.value.key:
        insert(AttributeRef(node.value, "left"), key)
    else:
        insert(AttributeRef(node.value, "right"), key)


def number(node: Tree | None, following: int) -> int:
    if node is None:
        return following
    following = number(node.left, following)
    print(f"{following}={node.key} ", end="")
    following += 1
    return number(node.right, following)


def euclid(a: int, b: int) -> tuple[int, int, int]:
    if b == 0:
        return a, 1, 0
    divisor, y, x = euclid(b, a % b)
    y = int32(y - a // b * x)
    return divisor, x, y


def main() -> None:
    root: Ref[Tree | None] = Ref(None)
    for key in [5, 2, 8, 3, 9, 1]:
        insert(root, key)
    following = 1
    following = number(root.value, following)
    print(f"next {following}")

    result, x, y = euclid(240, 46)
    print(f"{result} {x} {y}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
