import sys
from collections.abc import Callable, Iterable
from typing import Any

from unsharp_support import Ref, first, int32, reiterable, try_parse_int32

sys.setrecursionlimit(1_000_000)

acts: list[Callable[[], None]] = []
total: int = 0
for s in ["1", "x", "3"]:
    if (n := try_parse_int32(s)) is not None:
        acts.append(lambda n=n: print(n, end=" "))

os = [1, "a", 2]
for o in os:
    k: Ref[int] = Ref(o)
    if isinstance(k.value, int) and k.value > 0:

        def action(k: Ref[int] = k) -> None:
            global total
            total = int32(total + k.value)
            k.value = int32(k.value + 1)

        acts.append(action)
    match o:
        case str() as t:
            acts.append(lambda t=t: print(t, end=""))

w = 0
while w < 2:
    copy = w
    w += 1

    def show(copy: int = copy) -> None:
        print(copy, end="")

    show()
    acts.append(show)

for i in range(2):
    for j in range(2):
        key = (i, j)
        acts.append(lambda key=key: print(key[0] * 2 + key[1], end=""))

for value, text in {1: "p", 2: "q"}.items():
    acts.append(lambda a=value, b=text: print(f"{a}{b}", end=""))
for kv in {1: "p", 2: "q"}.items():
    acts.append(lambda kv=kv: print(f"{kv[0]}{kv[1]}", end=""))
for n in [1, 2]:
    fib_value: Ref[Any] = Ref(None)

    def fib(x: int, n: int = n, fib: Ref[Any] = fib_value) -> int:
        return n if x < 2 else int32(fib.value(x - 1) + fib.value(x - 2))

    fib_value.value = fib
    acts.append(lambda fib=fib_value: print(fib.value(3), end=""))

for n in [1, 2]:
    f: Ref[Callable[[int], int] | None] = Ref(None)
    f.value = lambda x, n=n, f=f: n if x == 0 else f.value(x - 1)
    acts.append(lambda f=f: print(f.value(2), end=""))

for n in [5, 6]:

    @reiterable
    def g(n: int = n) -> Iterable[int]:
        yield n

    items = g()
    acts.append(lambda g=items: print(first(g), end=""))


def selector(x: int) -> Callable[[], None]:
    return lambda: print(x, end="")


acts.extend(selector(i) for i in range(2))


def selector_func(row: tuple[int, int]) -> Callable[[], None]:
    return lambda: print(row[0] * row[1], end="")


acts.extend([selector_func((x, x + 1)) for x in [7, 8]])
q = 0
while True:
    z = q
    acts.append(lambda z=z: print(z, end=""))

    q += 1
    if q >= 2:
        break
for n in [3, 4]:
    value = Ref(None)

    def a(b: Ref[Any] = value) -> None:
        b.value()

    def b(n: int = n) -> None:
        print(n, end="")

    value.value = b
    acts.append(a)

for n in [3, 4]:
    m: Ref[Any] = Ref(None)

    def put(m: Ref[Any] = m) -> None:
        print(m.value, end="")

    m.value = n * 2
    acts.append(put)

for act in acts:
    act()
    print("|", end="")

print(total)
