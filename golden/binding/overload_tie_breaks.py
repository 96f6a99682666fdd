from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")


class Animal:
    def feed(self, amount: int) -> str:
        return "animal"

    def call(self, times: int = 1) -> str:
        return f"animal {times}"


class Cat(Animal):
    def feed_amount(self, amount: float) -> str:
        return "cat"

    def call(self, volume: int = 2) -> str:
        return f"cat {volume}"


def form(*everything: int) -> str:
    return f"params {len(everything)}"


def form_one(one: T, more: int = 0) -> str:
    return f"generic {one}{more}"


def wide(n: int) -> str:
    return "long"


def wide_ulong(n: int) -> str:
    return "ulong"


def wide_float(n: float) -> str:
    return "float"


def run(f: Callable[[], int]) -> str:
    return "int"


def run_func(f: Callable[[], float]) -> str:
    return "double"


def run_action(f: Callable[[], None]) -> str:
    return "action"


def read(f: Callable[[str], int]) -> str:
    return f"string {f(' a ')}"


def read_func(f: Callable[[list[int]], int]) -> str:
    return f"array {f([])}"


def items(items: Sequence[int]) -> str:
    return "span"


def items_enumerable(items: Iterable[int]) -> str:
    return "sequence"


def items_list(items: list[str]) -> str:
    return "words"


small = 1
print(form_one(1))
print(form(1, 2))
print(form())
print(form_one(more=1, one="a"))
print(f"{wide(small)} {wide(1)} {wide_ulong(1)} {wide(ord('c'))}")
print(run(lambda: 1) + " " + run_func(lambda: 1.0) + " " + run_action(lambda: None))


def f() -> int:
    global small
    previous_small = small
    small = (previous_small + 1) & 0xFF
    return previous_small


print(run(f) + " " + read_func(lambda x: 1) + " " + read(lambda x: len(x.strip())))
print(f"{items([1, 2])} {items_enumerable([])} {items_list(['a'])}")
print(f"{Cat().feed_amount(1.0)} {Cat().feed(1)}")
print(f"{Cat().call(2)} {Cat().call(1)} {Cat().call(5)}")
