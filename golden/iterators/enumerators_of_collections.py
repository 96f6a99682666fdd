from collections import deque
from typing import TypeVar

from unsharp_support import (
    Cursor,
    Enumerator,
    LinkedList,
    OrderedSet,
    dispose,
    plain_text,
    to_text,
    unchanged,
)

T = TypeVar("T")


def drain(items: Enumerator[T]) -> None:
    while items.move_next():
        print(plain_text(items.current), end=" ")
    dispose(items)
    print()


numbers = [1, 2]
drain(Cursor(unchanged(list(numbers))))
drain(Cursor(OrderedSet(numbers)))
drain(Cursor(deque(numbers)))
drain(Cursor(reversed(list(numbers))))
drain(Cursor(LinkedList(numbers)))
pairs = iter({"a": 1}.items())
for key, _ in pairs:
    print(key)

untyped = Cursor(numbers)
untyped.move_next()
untyped.move_next()
untyped.reset()
untyped.move_next()
print(to_text(untyped.current))
sequence = numbers
print(Cursor(sequence).move_next())
