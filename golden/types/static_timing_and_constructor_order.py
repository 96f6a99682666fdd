from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar, Self

from unsharp_support import int32, parse_int32

V = parse_int32("1")


class A:
    X = 0
    _is_initialized = False

    @staticmethod
    def initialized() -> type[A]:
        if A._is_initialized:
            return A
        A._is_initialized = True
        A.X = A.log("A.X")
        return A

    @staticmethod
    def log(s: str) -> int:
        print(s)
        return 1


class Ids:
    _next = 0

    @staticmethod
    def take() -> int:
        Ids._next += 1
        return Ids._next


class First:
    id = 0
    _is_initialized = False

    @staticmethod
    def initialized() -> type[First]:
        if First._is_initialized:
            return First
        First._is_initialized = True
        First.id = Ids.take()
        return First


class Second:
    id = 0
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Second]:
        if Second._is_initialized:
            return Second
        Second._is_initialized = True
        Second.id = Ids.take()
        return Second


class Cfg:
    size = 2


class Buf:
    data: ClassVar[list[int] | None] = None
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Buf]:
        if Buf._is_initialized:
            return Buf
        Buf._is_initialized = True
        Buf.data = [0] * Cfg.size
        return Buf


class Clock:
    NAMES = ["a"]


class Snap:
    N = 0
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Snap]:
        if Snap._is_initialized:
            return Snap
        Snap._is_initialized = True
        Snap.N = len(Clock.NAMES)
        return Snap


class Inst:
    def_: ClassVar[Inst]
    made = 0

    def __init__(self, n: str) -> None:
        self._n = n
        Inst.made += 1


Inst.def_ = Inst("d")


class Cnt:
    made = 0

    def __init__(self) -> None:
        Cnt.made += 1


class Pre:
    one: ClassVar[Cnt | None] = None
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Pre]:
        if Pre._is_initialized:
            return Pre
        Pre._is_initialized = True
        Pre.one = Cnt()
        return Pre


class Base:
    def __init__(self) -> None:
        self._v = 1
        self._init()

    def _init(self) -> None:
        self._v = 2


class Der(Base):
    def __init__(self) -> None:
        self._w = 0
        self._l = [1]
        super().__init__()
        self._w = int32(self._w + 10)

    def _init(self) -> None:
        self._w = 5
        self._l.append(2)

    def __str__(self) -> str:
        return f"{self._v} {self._w} {len(self._l)}"


class Prim:
    def __init__(self, a: int, b: str) -> None:
        self._a = a
        self._b = b
        self.twice = int32(self._a * 2)
        self.f: Callable[[], int] = lambda: self._a

    @classmethod
    def create(cls) -> Self:
        prim = cls(1, "d")
        prim.twice = int32(prim.twice + 1)
        return prim

    def next(self) -> int:
        self._a += 1
        return self._a

    @property
    def b(self) -> str:
        return self._b


class Kid(Prim):
    def __init__(self, a: int) -> None:
        super().__init__(a + 1, "k")
        self._kid_a = a

    @property
    def own(self) -> int:
        return self._kid_a


class Early:
    def __init__(self, q: bool) -> None:
        self._a = 0
        self._b = 0
        if q:
            return
        self._a = 1
        self._b = self._get()

    def _get(self) -> int:
        return self._b + self._a

    def __str__(self) -> str:
        return f"{self._a}{self._b}"


class Ro:
    def __init__(self) -> None:
        self._q = 0
        self.p = 1
        self.p += 1
        self._q = 3

    @property
    def q(self) -> int:
        return self._q


class Ro2(Ro):
    @property
    def q(self) -> int:
        return super().q + 1


def ok() -> int:
    return 1


def main() -> None:
    print("start")
    A.log("call")
    print(A.initialized().X)
    print(f"{Second.initialized().id} {First.initialized().id}")
    print(ok())
    Cfg.size = 5
    print(len(Buf.initialized().data))
    alias = Clock.NAMES
    alias.append("b")
    print(Snap.initialized().N)
    print(Inst.made)
    print(Cnt.made)
    Pre.initialized().one
    print(Cnt.made)
    print(Der())
    p = Prim.create()
    p.next()
    print(f"{p.twice} {p.f()} {p.b}")
    k = Kid(1)
    print(f"{k.next()} {k.own}")
    print(f"{Early(True)} {Early(False)} {Ro2().q} {Ro().p}")


if __name__ == "__main__":
    main()
