from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")


class Pick:
    @staticmethod
    def form(*all_: int) -> str:
        return f"params {len(all_)}"

    @staticmethod
    def form_one_more(one: T, more: int = 0) -> str:
        return f"generic {one}{more}"

    @staticmethod
    def wide(n: int) -> str:
        return "long"

    @staticmethod
    def wide_ulong(n: int) -> str:
        return "ulong"

    @staticmethod
    def wide_float(n: float) -> str:
        return "float"

    @staticmethod
    def run(f: Callable[[], int]) -> str:
        return "int"

    @staticmethod
    def run_func(f: Callable[[], float]) -> str:
        return "double"

    @staticmethod
    def run_action(f: Callable[[], None]) -> str:
        return "action"

    @staticmethod
    def read(f: Callable[[str], int]) -> str:
        return f"string {f(' a ')}"

    @staticmethod
    def read_func(f: Callable[[list[int]], int]) -> str:
        return f"array {f([])}"

    @staticmethod
    def items(items: Sequence[int]) -> str:
        return "span"

    @staticmethod
    def items_enumerable(items: Iterable[int]) -> str:
        return "sequence"

    @staticmethod
    def items_list(items: list[str]) -> str:
        return "words"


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


small = 1
print(Pick.form_one_more(1))
print(Pick.form(1, 2))
print(Pick.form())
print(Pick.form_one_more(more=1, one="a"))
print(f"{Pick.wide(small)} {Pick.wide(1)} {Pick.wide_ulong(1)} {Pick.wide(ord('c'))}")
print(
    Pick.run(lambda: 1)
    + " "
    + Pick.run_func(lambda: 1.0)
    + " "
    + Pick.run_action(lambda: None)
)


def f() -> int:
    global small
    previous_small = small
    small = (previous_small + 1) & 0xFF
    return previous_small


print(
    Pick.run(f)
    + " "
    + Pick.read_func(lambda x: 1)
    + " "
    + Pick.read(lambda x: len(x.strip()))
)
print(f"{Pick.items([1, 2])} {Pick.items_enumerable([])} {Pick.items_list(['a'])}")
print(f"{Cat().feed_amount(1.0)} {Cat().feed(1)}")
print(f"{Cat().call(2)} {Cat().call(1)} {Cat().call(5)}")
