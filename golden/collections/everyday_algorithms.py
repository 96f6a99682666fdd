import heapq
from collections import deque
from collections.abc import Iterable
from itertools import chain, islice
from typing import TypeVar

from unsharp_support import (
    LazySequence,
    LinkedList,
    OrderedSet,
    SortedDict,
    average,
    default_key,
    first,
    float_sum,
    format_double,
    int32,
    run_with_deep_stack,
    to_dict,
)

T = TypeVar("T")
graph: dict[int, list[int]] = {}


def rotate(a: list[T], k: int) -> list[T]:
    return [*a[k:], *a[:k]]


def perms(items: Iterable[T]) -> Iterable[Iterable[T]]:
    if not any(True for _ in items):
        return [[]]

    def selector(x: T, i: int) -> Iterable[Iterable[T]]:
        def selector(p: Iterable[T]) -> Iterable[T]:
            return LazySequence(lambda: chain([x], p))

        return [
            selector(item)
            for item in perms(
                LazySequence(lambda: (item for j, item in enumerate(items) if j != i))
            )
        ]

    return [
        value for index, item in enumerate(items) for value in selector(item, index)
    ]


def qs(xs: Iterable[int]) -> Iterable[int]:
    if any(True for _ in xs):
        return [
            *qs(
                LazySequence(lambda: (x for x in islice(xs, 1, None) if x < first(xs)))
            ),
            next(iter(xs)),
            *qs(
                LazySequence(lambda: (x for x in islice(xs, 1, None) if x >= first(xs)))
            ),
        ]
    return xs


def main() -> None:
    for a, b in [(1, 2), (1, 3), (2, 4), (3, 4), (4, 5)]:
        l = graph.setdefault(a, [])

        l.append(b)
        graph.setdefault(b, [])

    indeg = to_dict((k, 0) for k in graph)
    for v in (item for x in graph.values() for item in x):
        indeg[v] += 1
    q = deque(key for key, value in indeg.items() if value == 0)
    while q:
        u = q.popleft()
        print(u, end="")
        for v in graph[u]:
            indeg[v] -= 1
            if indeg[v] == 0:
                q.append(v)

    print()
    print("".join(rotate(list("abcde"), 2)))
    print(" ".join("".join(p) for p in perms("abc")))
    print(" ".join(map(str, qs([3, 1, 4, 1, 5, 9, 2]))))
    seen: set[tuple[int, int]] = set()
    st: list[tuple[int, int]] = [(0, 0)]
    while st:
        x, y = st.pop()
        if x > 2 or y > 2 or (x, y) in seen:
            continue
        seen.add((x, y))
        st.append((x + 1, y))
        st.append((x, y + 1))

    print(len(seen))
    counts: dict[str, int] = {}
    for c in "hello":
        counts[c] = counts.get(c, 0) + 1
    for c in "world":
        counts[c] = counts.get(c, 0) + 1
    for key in list(counts):
        if counts[key] == 1:
            counts.pop(key, None)
    print(",".join(f"{key}{value}" for key, value in counts.items()))
    sd: SortedDict[int, list[str]] = SortedDict()
    for w in ["a", "bb", "cc", "d", "eee"]:
        sd.setdefault(len(w), []).append(w)

    for key_value, value in sd.items():
        print(f"{key_value}:{''.join(value)}")
    dq: LinkedList[int] = LinkedList()
    nums = [1, 3, -1, -3, 5, 3, 6, 7]
    for i, num in enumerate(nums):
        while dq and nums[dq.last.value] <= num:
            dq.unlink(dq.last)
        dq.append(i)
        if dq.first.value <= i - 3:
            dq.unlink(dq.first)
        if i >= 2:
            print(nums[dq.first.value], end=" ")

    print()
    memo = [-1] * 10
    copy = [0] * len(nums)
    copy[: len(nums)] = nums[:]
    copy.sort()
    copy.reverse()
    print(f"{copy[0] + memo[3]} {copy.index(3) if 3 in copy else -1}")
    pq: list[tuple[int, tuple[int, int]]] = []
    heapq.heappush(pq, (0, (1, 0)))
    dist: dict[int, int] = {}
    while pq:
        node, d = heapq.heappop(pq)[1]
        if node in dist:
            continue
        dist[node] = d
        for v in graph[node]:
            heapq.heappush(pq, (int32(d + v), (v, int32(d + v))))

    print(" ".join(f"[{key}, {value}]" for key, value in dist.items()))
    a1 = OrderedSet([1, 2, 3])
    a2 = OrderedSet([3, 4])
    print(
        f"{' '.join(map(str, dict.fromkeys(chain(a1, a2))))}|"
        + " ".join(str(number) for number in a1 if number in a2)
        + "|"
        + " ".join(str(number) for number in a1 if number not in a2)
    )
    actions: list[Iterable[int]] = []
    i = 1
    while i <= 2:
        actions.append(LazySequence(lambda: (x * i for x in islice(nums, 2))))
        i += 1
    print(" ".join(str(number) for x in actions for number in x))
    temps = [20.5, 21.25, 19.0]
    print(
        f"{format_double(average(temps))} {format_double(float_sum(temps))} "
        f"{max(((t, i) for i, t in enumerate(temps)), key=lambda p: default_key(p[0]))[1]}"
    )


if __name__ == "__main__":
    run_with_deep_stack(main)
