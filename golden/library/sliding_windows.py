from collections import deque
from itertools import chain

from unsharp_support import (
    Index,
    Span,
    binary_search,
    checked_part,
    checked_slice,
    checked_sum,
)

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
buffer[checked_part(buffer, 0, len(items))] = items
buffer[:] = sorted(buffer[:])
other_items = data[checked_slice(data, 1, 4)]
print(
    f"{' '.join(map(str, buffer))} {buffer[-1]} "
    f"{other_items.index(7) if 7 in other_items else -1}"
)
if len(data) != 9:
    data = data[:9] + [0] * (9 - len(data))
value = checked_part(data, 2, 7)
data[value] = data[checked_part(data, 0, 7)]
data[checked_slice(data, 0, 2)] = [-1] * 2
print(
    " ".join(
        str(number)
        for number in dict.fromkeys(chain([0], data[1:][-5:], [9]))
        if number not in [7]
    )
)
print(f"{checked_sum(data[2:-2])} {data[-1]} {binary_search(sorted(data), 2)}")
