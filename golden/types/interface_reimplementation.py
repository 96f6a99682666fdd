from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

from unsharp_support import add_handler, remove_handler


class I(ABC):
    @abstractmethod
    def m(self) -> str: ...

    @property
    @abstractmethod
    def p(self) -> str: ...

    @abstractmethod
    def get_int(self, i: int) -> int: ...

    def add_i_e(self, value: Callable[[], None]) -> None:
        self.i_e = add_handler(self.i_e, value)

    def remove_i_e(self, value: Callable[[], None]) -> None:
        self.i_e = remove_handler(self.i_e, value)


class A(I):
    def __init__(self) -> None:
        self.e: Callable[[], None] | None = None

    def m_(self) -> str:
        return "A"

    @property
    def p(self) -> str:
        return "pa"

    def __getitem__(self, i: int) -> int:
        return i

    def fire(self) -> None:
        if self.e is not None:
            self.e()

    def m(self) -> str:
        return self.m_()

    def get_int(self, i: int) -> int:
        return self[i]

    def add_i_e(self, value: Callable[[], None]) -> None:
        self.e = add_handler(self.e, value)

    def remove_i_e(self, value: Callable[[], None]) -> None:
        self.e = remove_handler(self.e, value)


class B(A):
    def b_m(self) -> str:
        return "B"

    @property
    def p(self) -> str:
        return "pb1"

    def get(self, i: int) -> int:
        return -i


class C(B):
    def __init__(self) -> None:
        super().__init__()
        self._a: Callable[[], None] | None = None

    def c_m(self) -> str:
        return "C"

    def add_i_e(self, value: Callable[[], None]) -> None:
        self._a = add_handler(self._a, value)

    def remove_i_e(self, value: Callable[[], None]) -> None:
        pass

    def fire2(self) -> None:
        self._a()

    def m(self) -> str:
        return self.c_m()

    def get_int(self, i: int) -> int:
        return self.get(i)


class Ab(I):
    @abstractmethod
    def m_(self) -> str: ...

    @property
    @abstractmethod
    def p(self) -> str: ...

    @abstractmethod
    def __getitem__(self, i: int) -> int: ...

    e: Callable[[], None] | None

    def m(self) -> str:
        return self.m_()

    def get_int(self, i: int) -> int:
        return self[i]

    def add_i_e(self, value: Callable[[], None]) -> None:
        self.e = add_handler(self.e, value)

    def remove_i_e(self, value: Callable[[], None]) -> None:
        self.e = remove_handler(self.e, value)


class Co(Ab):
    def __init__(self) -> None:
        self._p = "pc"
        self.e: Callable[[], None] | None = None

    def m_(self) -> str:
        return "Co"

    @property
    def p(self) -> str:
        return self._p

    def __getitem__(self, i: int) -> int:
        return 7


class IL(ABC):
    def il_w(self) -> str:
        return "L"


class IR(IL):
    def il_w(self) -> str:
        return "R"


class IN(IL):
    def w(self) -> str:
        return "N"


class X(IR, IN):
    pass


@dataclass(frozen=True)
class SX(IL):
    pass


def main() -> None:
    for i in [A(), B(), C(), Co()]:
        i.add_i_e(lambda: print("ev"))
        print(f"{i.m()}{i.p}{i.get_int(2)}")

    c = C()
    c.add_i_e(lambda: print("c"))
    c.fire()
    c.fire2()
    print(f"{c.m_()}{c.b_m()}{c.c_m()}{c.get(1)}{c[1]}")
    print(X().il_w() + X().w() + SX().il_w())


if __name__ == "__main__":
    main()
