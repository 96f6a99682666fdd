from __future__ import annotations

import asyncio
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, Self, TypeVar

from unsharp_support import (
    checked_cast,
    checked_int32,
    format_double,
    int32,
    run_with_deep_stack,
    to_text,
)

T = TypeVar("T")


class IObserver(ABC):
    @abstractmethod
    def update(self, m: str) -> None: ...


class ISubject(ABC):
    @abstractmethod
    def attach(self, o: IObserver) -> None: ...


class Handler(ABC):
    def __init__(self) -> None:
        self._next: Handler | None = None

    def set_next(self, h: Handler) -> Handler:
        self._next = h
        return h

    def handle(self, n: int) -> str:
        return self._next.handle(n) if self._next is not None else "none"


class Even(Handler):
    def handle(self, n: int) -> str:
        def f() -> str:
            return super(Even, self).handle(n)

        def l() -> str:
            return super(Even, self).handle(n)

        if n % 2 == 0:
            return "even"
        return f() + l() + "".join(super(Even, self).handle(n + i) for i in [1])


class Tree:
    __qualname__ = "Patterns.Tree"

    def items(self) -> Iterable[int]:
        yield 1

    async def get(self) -> int:
        await asyncio.sleep(0)
        return 1

    def __str__(self) -> str:
        return type(self).__qualname__


class Tree2(Tree):
    __qualname__ = "Patterns.Tree2"

    def items(self) -> Iterable[int]:
        for i in super().items():
            yield i + 1

    async def get(self) -> int:
        return await super().get() + 1


class Builder:
    _DEFAULT = 8

    def __init__(self) -> None:
        self.size = Builder._DEFAULT

    def with_size(self, size: int) -> Builder:
        self.size = size
        return self

    def build(self) -> Pizza:
        return Pizza(self)

    def __str__(self) -> str:
        return "Patterns.Pizza+Builder"


class Pizza:
    def __init__(self, b: Builder) -> None:
        self.size = b.size


class Temp:
    n = 0

    def __init__(self, c: float = 0.0) -> None:
        self.c = c
        Temp.n = int32(Temp.n + 1)

    @property
    def f(self) -> float:
        return self.c * 9 / 5 + 32

    @f.setter
    def f(self, value: float) -> None:
        self.c = (value - 32) * 5 / 9

    def __str__(self) -> str:
        return "Patterns.Temp"


class Person:
    def __init__(self, name: str, age: int = 0) -> None:
        self._name = name
        self._age = age

    def _init_default(self) -> None:
        self._name = "?"
        self._age = 1

    @classmethod
    def create(cls) -> Self:
        person = cls.__new__(cls)
        person._init_default()
        return person

    @classmethod
    def from_person(cls, p: Person) -> Self:
        return cls(p._name, p._age + 1)

    def __str__(self) -> str:
        return f"{self._name}{self._age}"

    def __eq__(self, o: object) -> bool:
        if o is None or type(self) is not type(o):
            return False
        return checked_cast(o, Person)._name == self._name

    def __hash__(self) -> int:
        return super().__hash__()


class Stud(Person):
    @classmethod
    def create(cls) -> Self:
        stud = cls.__new__(cls)
        stud._init_default()
        return stud


class Calc:
    @staticmethod
    def max(a: int, b: int) -> int:
        return a if a > b else b

    @staticmethod
    def max_3_ints(a: int, b: int, c: int) -> int:
        return Calc.max(Calc.max(a, b), c)

    @staticmethod
    def max_double(a: float, b: float) -> float:
        return a if a > b else b

    @staticmethod
    def show(o: object) -> str:
        return "o"

    @staticmethod
    def show_string(s: str) -> str:
        return "s"

    @staticmethod
    def show_list(l: list[T]) -> str:
        return "l"

    @staticmethod
    def show_int_array(*l: int) -> str:
        return "p"

    @staticmethod
    def swap(a: int) -> int:
        a += 1
        return a

    @staticmethod
    def swap_int(a: int) -> None:
        pass


class Stack2:
    def to_string(self, fmt: str) -> str:
        return fmt

    def to_string_default(self) -> str:
        return "hidden"

    def equals(self, x: int) -> bool:
        return True

    def get_hash_code(self, seed: int) -> int:
        return seed

    def compare_to(self, x: int) -> int:
        return 0

    def dispose(self) -> None:
        print("d")

    def __str__(self) -> str:
        return "Patterns.Stack2"


class Money:
    def to_string(self, f: str | None, p: Any) -> str:
        return f"M{f or ''}"

    def __str__(self) -> str:
        return self.to_string("G", None)


class Program:
    def __str__(self) -> str:
        return "Patterns.Program"


def main() -> None:
    h = Even()
    h.set_next(Even())
    print(h.handle(1))
    print(int32(checked_int32(sum(Tree2().items())) + asyncio.run(Tree2().get())))
    print(Builder().with_size(3).build().size + Builder().build().size)
    t = Temp()
    t.f = 212.0
    t.c += 1
    Temp.n = int32(Temp.n + 5)
    print(f"{format_double(t.c)} {Temp.n}")
    print(
        f"{Person.create()} {Person('a')} {Person.from_person(Person('b', 2))} "
        f"{Stud.create()} {Stud('s')} {Person('s') == Stud('s')} {len({Person('x')})}"
    )
    v = 1
    v = Calc.swap(v)
    Calc.swap_int(v)
    print(
        f"{Calc.max_3_ints(1, 2, 3)} {format_double(Calc.max_double(1.5, 2.0))} "
        f"{Calc.show_int_array(1, 2)}{Calc.show_string('')}{Calc.show_list([])}"
        f"{Calc.show(1.0)}{Calc.show_int_array()} {v}"
    )
    mx = Calc.max
    print(mx(4, 5))
    s = Stack2()
    print(
        f"{s.to_string('f')} {s.to_string_default()} {s} {s} {s.equals(1)} {s == s} "
        f"{s.get_hash_code(2)}"
    )
    s.dispose()
    print(
        f"{Money().to_string('X', None)} {Money().to_string(None, None)} {Money()}"
        f"{Money().to_string('Y', None)}"
    )
    print(to_text(object()))
    print("System.Collections.Generic.List`1[Patterns.Pizza+Builder]")
    print(Program())
    d = {"a": Tree()}
    for key, value in d.items():
        print(f"[{key}, {value}]")
    print(f"(1, {Tree2()})")
    sb = ""
    sb += str(Temp())
    print(sb)


if __name__ == "__main__":
    run_with_deep_stack(main)
