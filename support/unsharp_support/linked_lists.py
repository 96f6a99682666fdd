"""A doubly linked list whose nodes can be kept, moved and removed."""

from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

from unsharp_support.equality import equals
from unsharp_support.errors import InvalidOperationError

__all__ = ["LinkedList", "LinkedListNode"]

Linked = TypeVar("Linked")


class LinkedListNode(Generic[Linked]):
    def __init__(self, value: Linked) -> None:
        self.value = value
        self.owner: LinkedList[Linked] | None = None
        self.previous: LinkedListNode[Linked] | None = None
        self.next: LinkedListNode[Linked] | None = None


class LinkedList(Generic[Linked]):
    def __init__(self, values: Iterable[Linked] = ()) -> None:
        self.first: LinkedListNode[Linked] | None = None
        self.last: LinkedListNode[Linked] | None = None
        self._length = 0
        for value in values:
            self.append(value)

    def __len__(self) -> int:
        return self._length

    def __iter__(self) -> Iterator[Linked]:
        return (node.value for node in self._nodes())

    def _nodes(self) -> Iterator[LinkedListNode[Linked]]:
        node = self.first
        while node is not None:
            yield node
            node = node.next

    def _join(
        self, before: LinkedListNode[Linked] | None, after: LinkedListNode[Linked] | None
    ) -> None:
        if before is None:
            self.first = after
        else:
            before.next = after
        if after is None:
            self.last = before
        else:
            after.previous = before

    def insert_after(
        self, before: LinkedListNode[Linked] | None, item: Linked | LinkedListNode[Linked]
    ) -> LinkedListNode[Linked]:
        """Insert a value or a node; at the front when `before` is None."""
        node = item if isinstance(item, LinkedListNode) else LinkedListNode(item)
        if node.owner is not None:
            raise InvalidOperationError("The LinkedList node already belongs to a LinkedList.")
        self._join(node, before.next if before else self.first)
        self._join(before, node)
        node.owner = self
        self._length += 1
        return node

    def append(self, item: Linked | LinkedListNode[Linked]) -> LinkedListNode[Linked]:
        return self.insert_after(self.last, item)

    def appendleft(self, item: Linked | LinkedListNode[Linked]) -> LinkedListNode[Linked]:
        return self.insert_after(None, item)

    def find(self, value: Linked, last: bool = False) -> LinkedListNode[Linked] | None:
        nodes = reversed(list(self._nodes())) if last else self._nodes()
        return next((node for node in nodes if equals(node.value, value)), None)

    def unlink(self, node: LinkedListNode[Linked] | None) -> None:
        if node is None:
            raise InvalidOperationError("The LinkedList is empty.")
        if node.owner is not self:
            raise InvalidOperationError(
                "The LinkedList node does not belong to current LinkedList."
            )
        self._join(node.previous, node.next)
        node.owner = node.previous = node.next = None
        self._length -= 1

    def remove(self, value: Linked) -> bool:
        node = self.find(value)
        if node is not None:
            self.unlink(node)
        return node is not None

    def clear(self) -> None:
        while self.first is not None:
            self.unlink(self.first)
