import itertools
from collections.abc import Iterable, Iterator
from itertools import dropwhile, islice, takewhile
from typing import TypeVar

from unsharp_support import LazySequence, chunks, int32

T = TypeVar("T")


def show(items: Iterable[T]) -> None:
    print(f"[{' '.join(map(str, items))}]")


def naturals() -> Iterator[int]:
    yield from itertools.count(1)


numbers = [1, 2, 3, 4, 5, 6]
show(numbers[1:4])
show(islice(naturals(), 2, 5))
# A negative count is zero, not a position from the end.
for count in [-1, 0, 2, 9]:
    show([*numbers[: max(count, 0)], *numbers[max(count, 0) :]])
    show(
        [
            *numbers[max(len(numbers) - count, 0) :],
            *numbers[: max(len(numbers) - count, 0)],
        ]
    )
    show(numbers[: max(len(numbers) - abs(count), 0)])
show(numbers[-2:][:-1])
show(takewhile(lambda n: n < 6, dropwhile(lambda n: n < 3, naturals())))
show(
    [
        item
        for _, item in takewhile(
            lambda pair: int32(pair[1] + pair[0]) < 7,
            enumerate(
                item
                for _, item in dropwhile(lambda pair: pair[0] < 1, enumerate(numbers))
            ),
        )
    ]
)
source = naturals()
show(
    LazySequence(
        lambda: (int32(pair[0] * pair[1]) for pair in islice(chunks(source, 2), 3))
    )
)

# The loop changes the array, so a slice would be out of date.
place = 1
for number in islice(numbers, 1, None):
    place += 1
    if place < len(numbers):
        numbers[place] = int32(numbers[place] + number)
show(numbers)
