from collections import deque
from functools import cmp_to_key
from typing import Any, cast

from unsharp_support import default_key, to_text


class Ascending:
    def compare(self, x: object, y: object) -> int:
        return cast(int, x) - cast(int, y)

    def __str__(self) -> str:
        return "Ascending"


list_ = [3, 1]
list_.extend([8, 5])
list_.insert(0, 7)
if 1 in list_:
    list_.remove(1)
del list_[1]
value = cast(int, list_[0])
list_.append(2)
list_[0] = value + (len(list_) - 1)
list_.sort(key=default_key)
list_.reverse()
print(
    f"{' '.join(map(to_text, list_))} {len(list_)} {5 in list_} "
    f"{list_.index(5) if 5 in list_ else -1}"
)
list_.sort(key=cmp_to_key(Ascending().compare))

items = list_
items.append("x")
items.insert(1, "y")
if 5 in items:
    items.remove(5)
del items[0]
print(f"{to_text(items[0])} {'x' in items} {items.index('x') if 'x' in items else -1}")
list_.clear()
print(len(list_) + len([]))

table = {"a": 1}
table["b"] = 2
table.pop("a", None)
print(f"{table.get('a') is None} {'b' in table} {'a' in table} {2 in table.values()}")
print(f"{len(table)} {len(table)} {len(table)}")
for item in table.items():
    entry = cast(tuple[Any, Any], item)
    print(f"{to_text(entry[0])}={to_text(entry[1])}")
map_ = table
map_["c"] = 3
map_.pop("b", None)
print(f"{to_text(map_.get('c'))} {'b' in map_} {len(map_)} {len(map_)}")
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
print(len(queue) + len(stack))
