import sys
from abc import ABC
from collections.abc import Callable
from functools import partial
from types import MethodType, SimpleNamespace
from typing import Any, ClassVar

from unsharp_support import (
    NO_EVENT_ARGS,
    add_handler,
    format_double,
    ieee_max,
    int32,
    operate,
    operate_on,
    remove_handler,
    to_text,
    to_upper,
    try_parse_int32,
)


class TempArgs:
    def __init__(self, d: float) -> None:
        self.degrees = d

    def __str__(self) -> str:
        return "TempArgs"


class INotify(ABC):
    said: Callable[[str], None] | None


class Sensor(INotify):
    any: ClassVar[Callable[[], None] | None] = None

    def __init__(self) -> None:
        self.changed: Callable[[object, TempArgs], None] | None = None
        self.said: Callable[[str], None] | None = lambda _: None
        self._custom: Callable[[object, object], None] | None = None

    def add_custom(self, value: Callable[[object, object], None]) -> None:
        print("add")
        self._custom = add_handler(self._custom, value)

    def remove_custom(self, value: Callable[[object, object], None]) -> None:
        self._custom = remove_handler(self._custom, value)

    def set(self, d: float) -> None:
        if self.changed is not None:
            self.changed(self, TempArgs(d))
        self.said("set")
        if Sensor.any is not None:
            Sensor.any()
        h = self._custom
        if h is not None:
            h(self, NO_EVENT_ARGS)

    def __str__(self) -> str:
        return "Sensor"


class Display:
    def __init__(self, n: str) -> None:
        self._name = n

    def on(self, s: object, e: TempArgs) -> None:
        print(f"{self._name}: {format_double(e.degrees)}")


Op = Callable[[int, int], int]
Log = Callable[..., None]


def shout(s: str) -> str:
    return f"{s}!"


def inc(i: int) -> int:
    i += 1
    return i


def deconstruct(d: Display) -> tuple[int, int]:
    return 1, 2


def compose(f: Callable[[int], int], g: Callable[[int], int]) -> Callable[[int], int]:
    return lambda x: g(f(x))


def counter() -> Callable[[], int]:
    c = 0

    def compute() -> int:
        nonlocal c
        c += 1
        return c

    return compute


def try_div(a: int, b: int) -> tuple[bool, int, int]:
    if b == 0:
        q = r = 0
        return False, q, r

    return True, a // b, a % b


def changed2(s: Sensor) -> None:
    pass


def main() -> None:
    s = Sensor()
    d = Display("d")
    s.changed = add_handler(s.changed, d.on)
    s.changed = add_handler(s.changed, lambda _, e: print(format_double(e.degrees * 2)))
    s.set(1.5)
    s.changed = remove_handler(s.changed, d.on)
    n = s
    n.said = add_handler(n.said, print)
    Sensor.any = add_handler(Sensor.any, lambda: print("any"))

    def on_custom(o: object, e: object) -> None:
        print("c1")
        print(isinstance(o, Sensor))

    s.add_custom(on_custom)
    s.set(2.0)

    def add(x: int, y: int) -> int:
        return x + y

    print(add(1, 10) + add(2, 1))

    def l(f: str, a: list[object]) -> None:
        print(f"{f}{len(a)}")

    l("k", [1, 2])
    l("z", [])

    def fib(k: int) -> int:
        return k if k < 2 else int32(fib(k - 1) + fib(k - 2))

    print(fib(10))
    c = counter()
    c()
    print(c() + compose(lambda x: x + 1, lambda x: x * 2)(3))
    sh = partial(shout, "hi")
    print(sh())

    def compute(a: float, b: float) -> float:
        if b == 0:
            return 0.0
        return a / b

    ops = {"+": lambda a, b: a + b, "max": ieee_max, "/": compute}
    for k, f in ops.items():
        print(k + format_double(f(3.0, 2.0)))
    i = 1
    i = inc(i)
    print(i)
    p, q = deconstruct(d)
    print(p + q)
    ok, qq, _ = try_div(7, 2)
    if ok and qq > 1:
        print(qq)
    while True:
        ok, qq, r = try_div(qq, 2)
        if not ok or qq <= 0:
            break
        print(r)
    print(
        ",".join(
            str(v if (v := try_parse_int32(t)) is not None else -1)
            for t in ["1", "x", "3"]
        )
    )

    def predicate(t: int) -> bool:
        ok, _, rem = try_div(t, 2)
        return ok and rem == 0

    print(",".join(str(item) for item in [4, 5] if predicate(item)))

    def local(z: int) -> int:
        return 1 if z == 0 else int32(z * local(z - 1))

    print(local(3))
    total = 0

    def add_(z: int) -> None:
        nonlocal total
        total = int32(total + z)

    add_(2)
    add_(3)
    print(total)

    dy: Any = 5
    dy = operate(dy, "+", 2.5)
    print(
        to_text(
            dy,
            {
                list: "System.Collections.Generic.List`1[System.Int32]",
                SimpleNamespace: "System.Dynamic.ExpandoObject",
            },
        )
    )
    dy = "abc"
    print(
        to_text(
            operate(len(dy), "+", to_upper(dy)),
            {
                list: "System.Collections.Generic.List`1[System.Int32]",
                SimpleNamespace: "System.Dynamic.ExpandoObject",
            },
        )
    )
    dy = TempArgs(3.0)
    print(
        to_text(
            dy.degrees,
            {
                list: "System.Collections.Generic.List`1[System.Int32]",
                SimpleNamespace: "System.Dynamic.ExpandoObject",
            },
        )
    )
    dy = [1]
    # TODO: 'Add' on a dynamic value may behave differently in Python: it is taken for a List<object>
    dy.append(2)
    print(
        to_text(
            operate(len(dy), "+", dy[1]),
            {
                list: "System.Collections.Generic.List`1[System.Int32]",
                SimpleNamespace: "System.Dynamic.ExpandoObject",
            },
        )
    )
    ex = SimpleNamespace()
    ex.name = "e"
    ex.age = 3
    ex.age = operate_on("++", ex.age)
    print(
        to_text(
            operate(ex.name, "+", ex.age),
            {
                list: "System.Collections.Generic.List`1[System.Int32]",
                SimpleNamespace: "System.Dynamic.ExpandoObject",
            },
        )
    )

    def lam(a: int, b: int = 2) -> int:
        return a * b

    print(lam(4, 2))
    e1 = MethodType(changed2, s)
    e2 = MethodType(changed2, s)
    print(e1 == e2)


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
