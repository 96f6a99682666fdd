from copy import copy

from unsharp_support import int32


class Cursor:
    def __init__(self, at: int, end: int, step: int) -> None:
        self._at = at
        self._end = end
        self._step = step

    @property
    def current(self) -> int:
        return self._at

    def move_next(self) -> bool:
        at = int32(self._at + self._step)
        self._at = at
        return at < self._end


class Stride:
    def __init__(self, start: int, end: int, step: int) -> None:
        self._start = start
        self._end = end
        self._step = step

    def get_enumerator(self) -> Cursor:
        return Cursor(self._start - self._step, self._end, self._step)


def drain(cursor: Cursor) -> int:
    count = 0
    while cursor.move_next():
        count += 1
    return count


def main() -> None:
    stride = Stride(1, 10, 3)
    enumerator = stride.get_enumerator()
    while enumerator.move_next():
        a = enumerator.current
        enumerator_cursor = stride.get_enumerator()
        while enumerator_cursor.move_next():
            b = enumerator_cursor.current
            print(f"{a}{b} ", end="")
    print()
    first = stride.get_enumerator()
    first.move_next()
    saved = copy(first)
    first.move_next()
    print(
        f"{first.current} {saved.current} {drain(copy(saved))} {drain(copy(saved))} "
        f"{drain(copy(first))}"
    )


if __name__ == "__main__":
    main()
