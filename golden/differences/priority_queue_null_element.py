import heapq

from unsharp_support import heap_entry

# A null element with a tied priority.
q: list[tuple[int, str]] = []
heapq.heappush(q, heap_entry(q, 1, "a"))
heapq.heappush(q, heap_entry(q, 1, None))
heapq.heappush(q, heap_entry(q, 0, "b"))
print(heapq.heappop(q)[1] or "")
print(len(q))
