from __future__ import annotations

from unsharp_support import checked_receiver, run_with_deep_stack


class Node:
    def __init__(self, value: int, following: Node | None) -> None:
        self._value = value
        self._next = following

    def __str__(self) -> str:
        return f"{self._value},{self._next or ''}"


def main() -> None:
    # A ToString that recurses through interpolation goes 500 deep.
    head: Node | None = None
    for i in range(500):
        head = Node(i, head)
    print(len(str(checked_receiver(head))))


if __name__ == "__main__":
    run_with_deep_stack(main)
