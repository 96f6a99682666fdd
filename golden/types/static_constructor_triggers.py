from __future__ import annotations

from collections.abc import Callable
from copy import copy
from typing import ClassVar

from unsharp_support import int32

Z = 3


def say() -> int:
    print("f")
    return 0


f = say()


class B:
    X = 0

    e: ClassVar[Callable[[], None] | None] = None
    _is_initialized = False

    def __init__(self) -> None:
        B.initialized()

    @staticmethod
    def initialized() -> type[B]:
        if B._is_initialized:
            return B
        B._is_initialized = True
        B.X = 1
        print("B")
        return B

    @staticmethod
    def m() -> None:
        B.initialized()

    @staticmethod
    def q() -> int:
        B.initialized()
        return 2


class D(B):
    y = 0
    _is_initialized = False

    def __init__(self) -> None:
        D.initialized()
        super().__init__()

    @staticmethod
    def initialized() -> type[D]:
        if D._is_initialized:
            return D
        D._is_initialized = True
        D.y = 5
        print("D")
        return D


class S:
    C = 0
    _is_initialized = False

    def __init__(self) -> None:
        self.f = 0

    @staticmethod
    def initialized() -> type[S]:
        if S._is_initialized:
            return S
        S._is_initialized = True
        print("S")
        return S

    def i(self) -> None:
        S.initialized()
        print("inst")

    def __add__(self, other: S) -> S:
        S.initialized()
        return copy(self)


class Quiet:
    T = 0
    _is_initialized = False

    def __init__(self) -> None:
        Quiet.initialized()

    @staticmethod
    def initialized() -> type[Quiet]:
        if Quiet._is_initialized:
            return Quiet
        Quiet._is_initialized = True
        Quiet.T = int32(Other.n * 2)
        Other.n += 1
        return Quiet


class Other:
    n = 1


class Ext:
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Ext]:
        if Ext._is_initialized:
            return Ext
        Ext._is_initialized = True
        print("Ext")
        return Ext

    @staticmethod
    def tw(x: int) -> int:
        Ext.initialized()
        return x * 2


def get() -> int:
    return D.initialized().y


print("P")


def main() -> None:
    print("main")
    print(B.initialized().X)
    print(Z)
    print(get())
    s = S()
    s.f = 1
    print("mid")
    s.i()
    Other.n = 5
    print(f"{Quiet.initialized().T} {Other.n}")
    print("x")
    print(Ext.tw(2))


if __name__ == "__main__":
    main()
