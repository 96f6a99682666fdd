import heapq
from enum import IntEnum
from itertools import chain

from unsharp_support import compare


class Color(IntEnum):
    RED = 1
    BLUE = 10


class Size(IntEnum):
    SMALL = 1
    LARGE = 10


print(
    f"{Color.BLUE.value - Color.RED.value} "
    f"{compare(Size.LARGE.value, Size.SMALL.value)}"
)

queue: list[tuple[int, str]] = []
heapq.heappush(queue, (2, "b"))
heapq.heappush(queue, (3, "c"))
print(f"{heapq.heapreplace(queue, (1, 'a'))[1]} {queue[0][1]}")

print(",".join(map(str, chain(range(1, 10, 4), range(5, 0, -2)))))
