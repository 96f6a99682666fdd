from collections.abc import Callable
from typing import Any

from unsharp_support import Ref, checked_index, format_double, int32

n = 0


class Acc:
    def __init__(self) -> None:
        self.v = 0
        self.arr = [1, 2, 3]
        self.next: Acc | None = None
        self._p = 0
        self.name: str | None = None
        self.l: list[int] | None = None

    @property
    def p(self) -> int:
        print("get")
        return self._p

    @p.setter
    def p(self, value: int) -> None:
        print(f"set {value}")
        self._p = value

    def __getitem__(self, i: int) -> int:
        print(f"iget {i}")
        return self.arr[i]

    def __setitem__(self, i: int, value: int) -> None:
        print(f"iset {i}")
        self.arr[i] = value


shared = Acc()


def t(x: int) -> int:
    print(f"T{x}")
    return x


def a() -> Acc:
    print("A")
    return shared


def bump() -> int:
    global n
    n = int32(n + 1)
    return n


def show(a: int, b: int = 2, c: int = 3) -> None:
    print(f"{a} {b} {c}")


def sum_(*xs: int) -> int:
    return sum(xs)


def mut(xs: list[int]) -> None:
    if xs:
        xs[0] = 99


def lab(l: str, w: int = 1, *r: str) -> None:
    print(f"{l}{w}{len(r)}{''.join(r)}")


def main() -> None:
    global n
    i = 1
    previous_i = i
    previous_i_value = i
    i += 1
    i += 1
    i = previous_i + (previous_i_value + i)
    print(i)
    a_list = [0, 1, 2, 3]
    i = 0
    a_list[i] = i + 1
    i += 1
    i += 1
    previous_i = i
    i = 3
    a_list[previous_i] = i
    print(",".join(map(str, a_list)))
    acc = a()
    acc.p = int32(acc.p + t(2))
    acc = a()
    acc.p = int32(acc.p + 1)
    acc = a()
    previous_p = acc.p
    acc.p = int32(previous_p + 1)
    acc = a()
    p = int32(acc.p + 1)
    acc.p = p
    print(int32(previous_p + p))
    acc = a()
    k = t(1)
    acc[k] = int32(acc[k] * t(3))
    acc = a()
    previous_value = acc[0]
    acc[0] = int32(previous_value - 1)
    print(previous_value)
    n = int32(n + bump())
    print(n)
    n = int32(n + bump() * n)
    print(n)
    show(c=t(1), a=t(2))
    show(t(5), c=t(6))
    show(b=i, a=i + 1, c=i + 1 + 1)
    i += 1
    i += 1
    print(sum_() + sum_(1) + sum_(1, 2, 3) + sum_(*a_list))
    mut(a_list)
    mut([])
    print(a_list[0])
    lab("x")
    lab("y", 2, "a", "b")
    x = Acc()
    old = x
    previous_x = x
    x = Acc()
    previous_x.next = x
    print(old.next is x)
    acc = a()
    if acc.name is None:
        acc.name = f"n{t(1)}"
    acc = a()
    if acc.name is None:
        acc.name = f"m{t(2)}"
    print(shared.name or "")
    if shared.l is None:
        shared.l = []
    shared.l.append(3)
    print(len(shared.l))
    z: Acc | None = None
    print(z.next.v if z is not None and z.next is not None else -1)
    print((z.arr[t(0)] if z is not None else None) is None)
    if z is not None:
        z.l.append(t(9))
    print(old is not None and old.next is not None and bool(old.next.name))
    if z is not None:
        z.v = t(4)
    if old is not None:
        old.v = int32(old.v + t(5))
    print(old.v)
    index = i % 4
    i, a_list[checked_index(index)] = 0, 77
    print(",".join(map(str, a_list)))
    a_list[0], a_list[1], _ = a_list[1], a_list[0], t(8)
    d, (q, s) = 1.0, (2, "k")
    print(f"{format_double(d / 2)} {q}{s}")
    u = v = w = t(3)
    x.v = x.p = u
    print(int32(u + v + w + x.v))
    text: str | None = None
    text = (text or "") + "1"
    text += "c"
    text += format_double(2.5)
    text += ""
    text += "True"
    print(text)
    b = 250
    b = (b + 10) & 0xFF
    b = (b - 1) & 0xFF
    ch = "a"
    ch = chr(ord(ch) + 1)
    ch = chr(ord(ch) + ord(chr(2)))
    print(f"{b} {ch}")
    m: int | None = None
    m = None if m is None else int32(m + 1)
    m = None if m is None else int32(m + 1)
    print(m is None)
    if m is None:
        m = 4
    m = None if m is None else int32(m * 2)
    print(m)
    table = {"a": 1}
    table["a"] = int32(table["a"] + 1)
    value = table["a"]
    table["b"] = 5
    table["a"] = int32(value + 5)
    value = table["a"]
    previous_value = table["b"]
    table["b"] = int32(previous_value - 1)
    print(f"{value} {previous_value}")
    fs: list[Callable[[], int]] = []
    k = 0
    while k < 3:
        j: Ref[Any] = Ref(k)

        def compute(j: Ref[Any] = j) -> int:
            previous_j = j.value
            j.value += 1
            return previous_j + k

        fs.append(compute)
        k += 1

    print(",".join(str(int32(f() + f())) for f in fs))
    while (i := t(i + 1)) < 3 and (i := i - 1) >= -5:
        i += 1
    tl = [(1, "x")]
    t0 = tl[0]
    t0 = (t0[0] + 1, t0[1])
    print(f"{tl[0][0]} {t0[0]}")
    ta = [(0, 0)] * 2
    index = t(1)
    ta[checked_index(index)] = (
        ta[checked_index(index)][0],
        int32(ta[checked_index(index)][1] + 4),
    )
    print(ta[1])
    if i > 0:
        value = t(1)
    else:
        if i >= -1:
            raise Exception("Exception of type 'System.Exception' was thrown.")
        value = t(2)
    print(value)
    f1 = False
    f1 |= t(1) > 0
    f1 &= t(2) > 5
    f1 ^= True
    print(f1)


if __name__ == "__main__":
    main()
