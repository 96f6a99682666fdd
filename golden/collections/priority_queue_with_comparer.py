import heapq

from unsharp_support import (
    Comparer,
    FunctionComparer,
    KeyedHeap,
    compare,
    comparer_key,
    heap_entry,
)

greatest_first: Comparer[int] = FunctionComparer(lambda a, b: compare(b, a))
high = KeyedHeap(comparer_key(greatest_first))
roomy = KeyedHeap(comparer_key(greatest_first))
low: list[tuple[int, str]] = []
for queue in [high, roomy, low]:
    heapq.heappush(queue, heap_entry(queue, 2, "two"))
    heapq.heappush(queue, heap_entry(queue, 9, "nine"))
    heapq.heappush(queue, heap_entry(queue, 4, "four"))
    print(f"{heapq.heappop(queue)[1]} {heapq.heappop(queue)[1]}")
