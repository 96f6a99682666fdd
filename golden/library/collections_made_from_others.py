import heapq
from collections import deque
from functools import cmp_to_key
from typing import TypeVar

from unsharp_support import (
    ArgumentError,
    Cursor,
    Enumerator,
    KeyedDict,
    KeyedHeap,
    SortedDict,
    SortedSet,
    StringComparer,
    StringComparison,
    checked_cast,
    checked_part,
    checked_slice,
    checked_sum,
    culture_key,
    equals,
    heap_entry,
    int32,
    to_text,
)

T = TypeVar("T")


def first(items: Enumerator[T]) -> T:
    items.move_next()
    return items.current


prices: SortedDict[str, int] = SortedDict([("tea", 3), ("bun", 2)], key=culture_key)
prices[prices.order[0]] = 5
shared = dict(prices)
print(checked_sum(value for _, value in list(shared.items())))
items = first(Cursor(prices.items()))
print(f"[{items[0] or ''}, {items[1]}]")
items = first(Cursor(SortedDict(prices.items(), key=culture_key).items()))
print(f"[{items[0] or ''}, {items[1]}]")
print(first(Cursor(dict(prices))) or "")
print(first(Cursor(dict(prices).values())))
print(first(Cursor("word")))

sizes: SortedSet[int] = SortedSet([8, 3])
copied = [0] * 3
value = list(sizes)
copied[checked_part(copied, 0, len(value))] = value
print(f"{first(Cursor(sizes))} {','.join(map(str, copied))}")

headers: dict[str, str] = KeyedDict(
    comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE)
)
is_new = "Host" not in headers
if is_new:
    headers["Host"] = "a"
is_new_flag = "HOST" not in headers
if is_new_flag:
    headers["HOST"] = "b"
print(f"{is_new} {is_new_flag} {headers['host']}")

jobs = KeyedHeap(cmp_to_key(lambda a, b: b - a))
for element, priority in [("wash", 1), ("cook", 5)]:
    heapq.heappush(jobs, heap_entry(jobs, priority, element))
for element in ["shop"]:
    heapq.heappush(jobs, heap_entry(jobs, 3, element))
while jobs:
    print(heapq.heappop(jobs)[1])

undo = [1, 2, 3]
redo = deque(reversed(undo))
print(" ".join(map(str, checked_cast(list(redo), list))))

builder: list[int] = [5, 3]
builder.extend(sizes)
listed: list[int] = []
changed = sorted(builder, key=cmp_to_key(lambda a, b: int32(b - a)))
changed = list(changed)
del changed[checked_slice(changed, 0, 1)]
listed.extend(changed)
changed_items = sorted(listed, key=cmp_to_key(lambda a, b: int32(a - b)))
changed_items = list(changed_items)
del changed_items[checked_slice(changed_items, 0, 1)]
numbers = changed_items[::-1]
print(f"{' '.join(map(str, numbers))} {len(set(listed))}")
other_changed = {}.copy()
if "width" in other_changed and not equals(other_changed["width"], 80):
    raise ArgumentError(
        "An element with the same key but a different value already exists. Key: '"
        + to_text("width")
        + "'"
    )
other_changed["width"] = 80
print(other_changed["width"])
latest, *history = ["b", "a"]
oldest, *waiting = ["a", "b"]
print(f"{latest} {history[0]} {oldest} {waiting[0]}")
