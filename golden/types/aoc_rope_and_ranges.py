from __future__ import annotations

import io
import sys
from copy import copy
from dataclasses import dataclass, replace

from unsharp_support import (
    LinkedList,
    OrderedSet,
    checked_abs,
    checked_slice,
    checked_sum,
    int32,
    int32_range,
    int64,
    parse_int,
    parse_int32,
    sign_of,
)


@dataclass(unsafe_hash=True)
class Vec:
    x: int
    y: int

    @property
    def reach(self) -> int:
        return max(checked_abs(self.x, "Int32"), checked_abs(self.y, "Int32"))

    def __add__(self, other: Vec) -> Vec:
        return Vec(int32(self.x + other.x), int32(self.y + other.y))

    def __sub__(self, other: Vec) -> Vec:
        return replace(self, x=int32(self.x - other.x), y=int32(self.y - other.y))

    def __str__(self) -> str:
        return f"Vec {{ X = {self.x}, Y = {self.y}, Reach = {self.reach} }}"


def stones(n: int, left: int) -> int:
    if left == 0:
        value = 1
    elif (n, left) in memo:
        value = memo[n, left]
    else:
        text = str(n)
        memo[n, left] = value = (
            stones(1, left - 1)
            if text == "0"
            else (
                int64(
                    stones(
                        parse_int(t[checked_slice(t, 0, length // 2)], "Int64"),
                        left - 1,
                    )
                    + stones(
                        parse_int(t[checked_slice(t, length // 2)], "Int64"), left - 1
                    )
                )
                if (length := len(t := text)) % 2 == 0
                else stones(int64(n * 2024), left - 1)
            )
        )
    return value


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

moves = ((m[0], parse_int32(m[1:])) for m in "R5 U7 L9 D3 R14 D8 L6 U2".split())
knots = [Vec(0, 0) for _ in range(6)]
visited = OrderedSet([Vec(0, 0)])

for direction, steps in moves:
    for _ in range(steps):
        match direction:
            case "R":
                result = Vec(1, 0)
            case "L":
                result = Vec(-1, 0)
            case "U":
                result = Vec(0, -1)
            case _:
                result = Vec(0, 1)
        knots[0] += result
        for i in range(1, len(knots)):
            if (vec := knots[i - 1] - knots[i]).reach > 1:
                gap = copy(vec)
                knots[i].x = int32(knots[i].x + sign_of(gap.x))
                knots[i].y = int32(knots[i].y + min(max(gap.y, -1), 1))
        visited.add(copy(knots[-1]))
    print(f"{direction}{steps:<2} tail {knots[-1]}")

for y in int32_range(min(v.y for v in visited), max(v.y for v in visited) + 1):
    for x in int32_range(min(v.x for v in visited), max(v.x for v in visited) + 1):
        print("s" if (x, y) == (0, 0) else "█" if Vec(x, y) in visited else "·", end="")
    print()

covered = sorted(
    (v.x * 10 - checked_abs(v.y, "Int32"), v.x * 10 + v.reach) for v in visited
)
merged: LinkedList[tuple[int, int]] = LinkedList()
for span in covered:
    if (node := merged.last) is not None:
        from_ = node.value[0]
        to = node.value[1]
        if span[0] <= to + 1:
            node.value = (from_, max(to, span[1]))
        else:
            merged.append(span)
    else:
        merged.append(span)
print(" ".join(map(str, merged)))
print(f"covered: {checked_sum((to - from_ + 1 for from_, to in merged), 64)}")

memo: dict[tuple[int, int], int] = {}
for blinks in [1, 10, 25, 50]:
    print(f"{blinks} blinks: {stones(len(visited), blinks)}")
