class Node:
    def __init__(self, d: int) -> None:
        self.data = d
        self.next: Node | None = None


class SinglyLinkedList:
    def __init__(self) -> None:
        self._head: Node | None = None

    # Adds a node at the front
    def push(self, value: int) -> None:
        node = Node(value)
        node.next = self._head
        self._head = node

    # Adds a node at the end
    def append(self, value: int) -> None:
        if self._head is None:
            self._head = Node(value)
            return
        last = self._head
        while last.next is not None:
            last = last.next
        last.next = Node(value)

    # Unlinks the first node that holds the key
    def delete(self, key: int) -> bool:
        prev: Node | None = None
        cur = self._head
        while cur is not None:
            if cur.data == key:
                if prev is None:
                    self._head = cur.next
                else:
                    prev.next = cur.next
                return True
            prev = cur
            cur = cur.next
        return False

    def reverse(self) -> None:
        prev: Node | None = None
        current = self._head
        while current is not None:
            following = current.next
            current.next = prev
            prev = current
            current = following
        self._head = prev

    def middle(self) -> int:
        slow, fast = self._head, self._head
        while fast is not None and fast.next is not None:
            slow = slow.next
            fast = fast.next.next
        return slow.data

    def __str__(self) -> str:
        sb = ""
        n = self._head
        while n is not None:
            sb += f"{n.data} -> "
            n = n.next
        sb += "null"
        return sb


def main() -> None:
    items = SinglyLinkedList()
    print(items)
    for i in range(1, 6):
        items.append(i * 11)
    items.push(7)
    print(items)
    print(f"Deleted 33: {items.delete(33)}")
    print(f"Deleted 34: {items.delete(34)}")
    items.reverse()
    print(f"Reversed: {items}")
    print(f"Middle: {items.middle()}")


if __name__ == "__main__":
    main()
