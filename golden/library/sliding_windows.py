from collections import deque
from itertools import chain

from unsharp_support import Index, Span, binary_search

data = [4, -2, 7, 7, 1, -9, 3]
window: deque[int] = deque()
for x in data:
    window.append(x)
    if len(window) > 3:
        window.popleft()
    print(f"{sum(window) / len(window):.1f}/{max(window)} ", end="")
print()
buffer = [0] * 4
items = Span(data, Index(4, from_end=True).offset(len(data)))
buffer[: len(items)] = items
buffer[:] = sorted(buffer[:])
other_items = data[1:4]
print(
    f"{' '.join(map(str, buffer))} {buffer[-1]} "
    f"{other_items.index(7) if 7 in other_items else -1}"
)
data = data[:9] + [0] * (9 - len(data))
data[2:9] = data[:7]
data[:2] = [-1] * 2
print(
    " ".join(
        str(item)
        for item in dict.fromkeys(chain([0], data[1:][-5:], [9]))
        if item not in [7]
    )
)
print(f"{sum(data[2:-2])} {data[-1]} {binary_search(sorted(data), 2)}")
