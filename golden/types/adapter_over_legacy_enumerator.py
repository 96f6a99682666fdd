from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Generic, TypeVar

import unsharp_support
from unsharp_support import (
    checked_index,
    checked_sum,
    format_double,
    full_type_name,
    is_of_type,
    iterating,
    to_text,
)

T = TypeVar("T")


class LegacyCursor:
    def __init__(self, cells: list[object]) -> None:
        self._cells = cells
        self._at = -1

    def advance(self) -> bool:
        self._at += 1
        return self._at < len(self._cells)

    @property
    def cell(self) -> object:
        return self._cells[checked_index(self._at)]

    def rewind(self) -> None:
        self._at = -1
        print("rewound")


class Enumerator(unsharp_support.Enumerator, Generic[T]):
    def __init__(
        self, t_type: Any, default_t: T, owner: Rows[T], cursor: LegacyCursor
    ) -> None:
        self._t_type = t_type
        self._default_t = default_t
        self._owner = owner
        self._cursor = cursor
        self.current: T = default_t

    def move_next(self) -> bool:
        while self._cursor.advance():
            if is_of_type((match := self._cursor.cell), self._t_type):
                self.current = match
                return True
            self._owner.skipped += 1
        return False

    def reset(self) -> None:
        self._cursor.rewind()

    def dispose(self) -> None:
        self.reset()

    def __str__(self) -> str:
        return f"Rows`1+Enumerator[{full_type_name(self._t_type)}]"


class Rows(Generic[T]):
    def __init__(self, t_type: Any, default_t: T, cursor: LegacyCursor) -> None:
        self._t_type = t_type
        self._default_t = default_t
        self._cursor = cursor
        self.skipped = 0

    def __iter__(self) -> Iterator[T]:
        return Enumerator(self._t_type, self._default_t, self, self._cursor)

    def __str__(self) -> str:
        return f"Rows`1[{full_type_name(self._t_type)}]"


def main() -> None:
    cursor = LegacyCursor(["id", 4, 2.5, True, 9, "end"])
    numbers: Rows[int] = Rows(int, 0, cursor)
    print(f"{checked_sum(numbers)} {numbers.skipped}")
    print(format_double(next(iter(Rows(float, 0.0, cursor)))))
    with iterating(Rows(str, None, cursor)) as iterator:
        for word in iterator:
            print(to_text(word))


if __name__ == "__main__":
    main()
