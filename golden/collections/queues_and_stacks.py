import heapq
from collections import deque

from unsharp_support import (
    KeyedHeap,
    checked_part,
    checked_slice,
    culture_key,
    heap_entry,
)

line = deque(["ann", "bob"])
line.append("cy")
print(f"{line[0]} {line.popleft()} {len(line)} {'cy' in line} {' '.join(line)}")
slots: list[str] = [None] * 3
value = list(line)
slots[checked_part(slots, checked_slice(slots, 1).start, len(value))] = value
while line:
    following = line.popleft()
    found = bool(line)
    if found:
        line[0]
    print(f"{following} {found}")
line.clear()
print(",".join(text or "" for text in slots) + f"{len(deque())}{len(deque())}")

pile = [1, 2, 3]
numbers = [0] * 3
value = list(reversed(pile))
numbers[: len(value)] = value
print(
    f"{pile[-1]} {pile.pop()} {len(pile)} {3 in pile} {list(reversed(pile))[0]} "
    f"{numbers[0]}"
)
if pile:
    top = pile[-1]
    print(top)
pile.clear()
found = bool(pile)
none = pile.pop() if found else 0
print(f"{found} {none} {len([])}")

jobs: list[tuple[int, str]] = []
heapq.heappush(jobs, (3, "sweep"))
for element, priority_value in [("cook", 1), ("rest", 9)]:
    heapq.heappush(jobs, (priority_value, element))
print(
    f"{jobs[0][1]} {heapq.heappop(jobs)[1]} {heapq.heappushpop(jobs, (5, 'wash'))[1]} "
    f"{len(jobs)}"
)
if jobs:
    rank, soonest = jobs[0]
    print(f"{soonest}{rank}")
while jobs:
    priority, job = heapq.heappop(jobs)
    print(f"{priority} {job}")

# Its elements cannot be compared, and its priorities are in the order of the culture.
parcels = KeyedHeap(culture_key)
for element, priority_value in [([1], "b"), ([1], "b"), ([2], "C")]:
    heapq.heappush(parcels, heap_entry(parcels, priority_value, element))
heapq.heappush(parcels, heap_entry(parcels, "a", [3]))
while parcels:
    print(heapq.heappop(parcels)[1][0], end="")
parcels.clear()
print(len([]))
