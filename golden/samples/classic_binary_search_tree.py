from __future__ import annotations

import sys
from collections import deque
from dataclasses import dataclass


@dataclass(eq=False, kw_only=True)
class TreeNode:
    key: int
    left: TreeNode | None = None
    right: TreeNode | None = None


class BinarySearchTree:
    def __init__(self) -> None:
        self._root: TreeNode | None = None

    @property
    def height(self) -> int:
        return self._height_of(self._root)

    def insert(self, key: int) -> None:
        self._root = self._insert(self._root, key)

    def remove(self, key: int) -> None:
        self._root = self._remove(self._root, key)

    def contains(self, key: int) -> bool:
        node = self._root
        while node is not None and node.key != key:
            node = node.left if key < node.key else node.right
        return node is not None

    def in_order(self) -> list[int]:
        keys: list[int] = []
        self._in_order(self._root, keys)
        return keys

    def print_levels(self) -> None:
        queue: deque[TreeNode] = deque([self._root])
        while queue:
            for _ in range(len(queue)):
                node = queue.popleft()
                print(
                    f"{node.key}({node.left.key if node.left is not None else ''},{node.right.key if node.right is not None else ''}) ",
                    end="",
                )
                if node.left is not None:
                    queue.append(node.left)
                if node.right is not None:
                    queue.append(node.right)
            print()

    @staticmethod
    def _insert(node: TreeNode | None, key: int) -> TreeNode:
        if node is None:
            return TreeNode(key=key)
        if key < node.key:
            node.left = BinarySearchTree._insert(node.left, key)
        elif key > node.key:
            node.right = BinarySearchTree._insert(node.right, key)
        return node

    @staticmethod
    def _remove(node: TreeNode | None, key: int) -> TreeNode | None:
        if node is None:
            return None
        if key < node.key:
            node.left = BinarySearchTree._remove(node.left, key)
        elif key > node.key:
            node.right = BinarySearchTree._remove(node.right, key)
        else:
            if node.left is None or node.right is None:
                return node.left or node.right
            # Two children: take over the key of the in-order successor.
            successor = node.right
            while successor.left is not None:
                successor = successor.left
            node.key = successor.key
            node.right = BinarySearchTree._remove(node.right, successor.key)
        return node

    @staticmethod
    def _in_order(node: TreeNode | None, keys: list[int]) -> None:
        if node is None:
            return
        BinarySearchTree._in_order(node.left, keys)
        keys.append(node.key)
        BinarySearchTree._in_order(node.right, keys)

    @staticmethod
    def _height_of(node: TreeNode | None) -> int:
        if node is None:
            return 0
        return 1 + max(
            BinarySearchTree._height_of(node.left),
            BinarySearchTree._height_of(node.right),
        )


def main() -> None:
    tree = BinarySearchTree()
    for key in [41, 20, 65, 11, 29, 50, 91, 32, 72, 20]:
        tree.insert(key)

    tree.print_levels()
    print(
        f"Height {tree.height}, has 29: {tree.contains(29)}, "
        f"has 30: {tree.contains(30)}"
    )
    tree.remove(41)
    tree.remove(29)
    tree.print_levels()
    print(" ".join(map(str, tree.in_order())))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
