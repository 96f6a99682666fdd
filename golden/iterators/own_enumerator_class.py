from collections.abc import Iterable
from typing import Self

from unsharp_support import Enumerator, cursor_over, dispose, int32, iterating


class Evens:
    def __iter__(self) -> Enumerator[int]:
        return EvenEnumerator()


class EvenEnumerator(Enumerator):
    def __init__(self) -> None:
        self.current = 0

    def move_next(self) -> bool:
        current = int32(self.current + 2)
        self.current = current
        return current < 6

    def reset(self) -> None:
        self.current = 0

    def dispose(self) -> None:
        print("disposed")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


evens: Iterable[int] = Evens()
with iterating(evens) as iterator:
    for n in iterator:
        print(n)
cursor = cursor_over(evens)
try:
    cursor.move_next()
    print(0 if cursor.current is None else cursor.current)
finally:
    dispose(cursor)
