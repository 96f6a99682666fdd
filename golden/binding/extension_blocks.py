from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import TypeVar

from unsharp_support import Index, IndexRange, LazySequence, first, format_double

T = TypeVar("T")
TResult = TypeVar("TResult")


def is_empty(items: Iterable[T]) -> bool:
    return not any(True for _ in items)


def second(items: Iterable[T]) -> T:
    return first(islice(items, 1, None))


def map_(items: Iterable[T], change: Callable[[T], TResult]) -> Iterable[TResult]:
    return (change(item) for item in items)


def bitwise_or(left: Iterable[T], change: Callable[[T], T]) -> Iterable[T]:
    return LazySequence(lambda: (change(item) for item in left))


def nothing() -> list[T]:
    return []


def greeting() -> str:
    return "hello"


def get_enumerator(span: IndexRange) -> Iterator[int]:
    yield from range(span.start.value, span.end.value)


def deconstruct(items: list[T]) -> tuple[T, T]:
    first, second = items[0], items[1]
    return first, second


def bump(n: int) -> int:
    n += 1
    return n


def size(text: str) -> int:
    return len(text)


def add(stack: list[T], item: T) -> None:
    stack.append(item)


numbers = [1, 2, 3]
print(f"{is_empty(numbers)} {second(numbers)} {greeting()} {len(nothing())}")
print(",".join(map(format_double, map_(numbers, lambda n: n * 1.5))))
print(",".join(map(str, bitwise_or(numbers, lambda n: n + 1))))
for n in get_enumerator(IndexRange(Index(2), Index(5))):
    print(n, end="")
first_value, second_value = deconstruct(numbers)
counter = first_value + second_value
counter = bump(counter)
bound = partial(size, "abc")
value = bound()
items = []
add(items, 1)
add(items, 2)
print(f" {counter} {value} {','.join(map(str, reversed(items)))}")
