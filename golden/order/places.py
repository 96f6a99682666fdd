from __future__ import annotations

from dataclasses import dataclass, field

from unsharp_support import checked_count, checked_index, int32

c = 0


@dataclass(eq=False)
class Node:
    next: Node | None = None
    v: int = 0
    kids: list[Node] = field(default_factory=lambda: [None] * 2)


class Stack2:
    def __init__(self) -> None:
        self._a = [0] * 2
        self._n = 0

    @property
    def count(self) -> int:
        return self._n

    def push(self, x: int) -> None:
        if self._n == len(self._a):
            new_size = int32(self._n * 2)
            if len(self._a) != new_size:
                self._a = self._a[: checked_count(new_size, "newSize")] + [0] * (
                    new_size - len(self._a)
                )
        previous_n = self._n
        self._n += 1
        self._a[checked_index(previous_n)] = x

    def pop(self) -> int:
        self._n -= 1
        return self._a[checked_index(self._n)]

    def dup(self) -> None:
        previous_n = self._n
        self._n += 1
        self._a[checked_index(previous_n)] = self.count

    def _grow(self) -> int:
        self._a = [0] * 8
        return 9

    def g(self) -> None:
        a = self._a
        a[0] = self._grow()
        print(self._a[0])


def f(s: str) -> int:
    global c
    print(s, end="")
    previous_c = c
    c += 1
    return previous_c


def arr(a: list[int]) -> list[int]:
    print("arr", end="")
    return a


def inc(x: int) -> tuple[int, int]:
    x = int32(x + 1)
    return x, x


def main() -> None:
    s = Stack2()
    s.push(1)
    s.dup()
    s.push(3)
    print(int32(s.pop() * 10 + s.pop()))
    s.g()
    head = Node()
    cur = head
    previous_cur = cur
    cur = Node(v=1)
    previous_cur.next = cur
    print(f"{head.next.v if head.next is not None else ''} {cur.next is None}")
    cur.next = cur = Node(v=2)
    print(head.next.next.v)
    a = [0] * 9
    items = arr(a)
    value = f("i")
    items[value] = f("v")
    items = arr(a)
    index = f("i")
    items[checked_index(index)] = int32(items[checked_index(index)] + f("v"))
    print("".join(map(str, a)))
    x = 1
    previous_x = x
    result, x = inc(x)
    print(int32(previous_x + result + x))
    previous_x = x
    result, x = inc(x)
    x = int32(previous_x + result)
    print(x)
    i = 0
    index = i
    i, a[checked_index(index)] = 3, 7
    index = i
    a[checked_index(index)], i = 8, 5
    print(f"{''.join(map(str, a))}{i}")
    d: dict[int, int] = {}
    value = f("k")
    d[value] = f("v")
    d[len(d)] = len(d)
    print(" ".join(f"[{key}, {value}]" for key, value in d.items()))
    d2 = {f("a"): f("b"), f("c"): x}
    x = int32(x + 1)
    print(" ".join(f"[{key}, {value}]" for key, value in d2.items()))
    p: Node | None = head
    prev: Node | None = None
    while p is not None:
        node = p
        node.next, prev, p = prev, p, p.next
    print(prev.v)
    p = prev
    node = p
    p, node.v = p.next, 50
    print(f"{prev.v} {p.v}")
    t = 3
    while (t := t - 1) >= 0:
        print(t, end="")
    print(t)
    k = m = 0
    merged = [0] * 4
    l, r = [1, 5], [2, 3]
    o = 0
    while k < 2 and m < 2:
        if l[k] < r[m]:
            merged[o] = l[k]
            k += 1
        else:
            merged[o] = r[m]
            m += 1
        o += 1
    while k < 2:
        merged[o] = l[k]
        k += 1
        o += 1
    print("".join(map(str, merged)))
    kid = head
    if kid.kids[0] is None:
        kid.kids[0] = Node(v=9)
    kid = kid.kids[0]
    print(head.kids[0].v)
    while True:
        print(i, end="")
        i -= 1
        if i <= 2:
            break
        previous_value = a[i]
        a[i] = int32(previous_value + 1)
        if previous_value < 0:
            break
    print()
    name: str | None = None
    print(f"{name if name is not None else (name := 'set')}{len(name)}")
    lo, hi = 0, 3
    while lo < hi:
        tmp = merged[lo]
        merged[lo] = merged[hi]
        lo += 1
        merged[hi] = tmp
        hi -= 1

    print("".join(map(str, merged)))


if __name__ == "__main__":
    main()
