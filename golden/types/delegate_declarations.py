from collections.abc import Callable
from typing import Any, TypeVar

from unsharp_support import Ref, add_handler, handlers_of, int32

T = TypeVar("T")
Merge = Callable[[T, T], T]
Adjust = Callable[..., Any]
Total = Callable[..., int]
Decorate = Callable[[str, str], str]


def outside(c: str) -> Callable[[str], Any]:
    return inside if c == '"' else outside


def inside(c: str) -> Callable[[str], Any]:
    if c == '"':
        return outside
    print(c, end="")
    return inside


def main() -> None:
    larger = max

    def glue(str0: str, str1: str) -> str:
        return str0 + str1

    print(f"{larger(3, 8)} {glue('a', 'b')}")

    def steps(v: Ref[int]) -> None:
        v.value = int32(v.value + 3)

    def adjust(v: Ref[int]) -> None:
        v.value = int32(v.value * 10)

    steps = add_handler(steps, adjust)
    amount = Ref(1)
    steps(amount)
    print(f"{amount.value} after {len(handlers_of(steps))} steps")

    def total(values: list[int]) -> int:
        return sum(values)

    def decorate(text: str, mark: str) -> str:
        return mark + text + mark

    print(f"{total([])} {total([1, 2, 3])} {decorate('x', '*')} {decorate('x', '_')}")

    state: Callable[[str], Any] = outside
    for c in 'say "one" and "two"':
        state = state(c)
    print()


if __name__ == "__main__":
    main()
