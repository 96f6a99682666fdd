from __future__ import annotations

from collections.abc import Iterator


class Countdown:
    def __init__(self, start: int) -> None:
        self._start = start

    def get_enumerator(self) -> Stepper:
        return Stepper(self._start)


class Stepper:
    def __init__(self, start: int) -> None:
        self.current = start + 1

    def move_next(self) -> bool:
        self.current -= 1
        return self.current > 0

    def dispose(self) -> None:
        print("disposed")


def get_enumerator(count: int) -> Iterator[int]:
    yield from range(count)


enumerator = Countdown(3).get_enumerator()
try:
    while enumerator.move_next():
        n = enumerator.current
        if n == 1:
            break
        print(n)
finally:
    enumerator.dispose()
for n in get_enumerator(2):
    print(n)
