from collections import deque
from functools import cmp_to_key
from typing import Any

from unsharp_support import add_new, int32, list_index, object_key, to_text, unbox


class Ascending:
    def compare(self, x: object, y: object) -> int:
        return int32(unbox(x, int) - unbox(y, int))

    def __str__(self) -> str:
        return "Ascending"


list_ = [3, 1, 8, 5]
list_.insert(0, 7)
if 1 in list_:
    list_.remove(1)
del list_[1]
value = unbox(list_[0], int)
list_.append(2)
list_[0] = int32(value + (len(list_) - 1))
list_.sort(key=object_key)
list_.reverse()
print(
    f"{' '.join(map(to_text, list_))} {len(list_)} {5 in list_} "
    f"{list_.index(5) if 5 in list_ else -1}"
)
list_.sort(key=cmp_to_key(Ascending().compare))

items = list_
items.append("x")
items.insert(list_index(items, 1, inserting=True), "y")
if 5 in items:
    items.remove(5)
del items[0]
print(f"{to_text(items[0])} {'x' in items} {items.index('x') if 'x' in items else -1}")
list_.clear()
print(int32(len(list_) + len([])))

table: dict[Any, Any] = {}
add_new(table, "a", 1)
table["b"] = 2
table.pop("a", None)
print(f"{table.get('a') is None} {'b' in table} {'a' in table} {2 in table.values()}")
print(f"{len(table)} {len(table)} {len(table)}")
for item in table.items():
    entry = unbox(item, tuple)
    print(f"{to_text(entry[0])}={to_text(entry[1])}")
mapping = table
add_new(mapping, "c", 3)
mapping.pop("b", None)
print(f"{to_text(mapping.get('c'))} {'b' in mapping} {len(mapping)} {len(mapping)}")
table.clear()

queue = deque()
stack: list[Any] = []
for word in ["one", "two", "three"]:
    queue.append(word)
    stack.append(word)
print(
    f"{to_text(queue.popleft())} {to_text(queue[0])} {'one' in queue} "
    f"{to_text(list(queue)[0])}"
)
print(
    f"{to_text(stack.pop())} {to_text(stack[-1])} {'one' in stack} "
    f"{to_text(list(reversed(stack))[0])}"
)
queue.clear()
stack.clear()
print(int32(len(queue) + len(stack)))
