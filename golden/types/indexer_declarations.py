from abc import ABC, abstractmethod
from dataclasses import dataclass, field

from unsharp_support import ItemRef, Ref, checked_index, format_double, rem


class ILookup(ABC):
    @abstractmethod
    def get_position(self, position: int) -> str: ...


@dataclass(eq=False)
class Playlist(ILookup):
    _songs: list[str] = field(default_factory=lambda: ["intro", "theme", "finale"])

    @property
    def count(self) -> int:
        return len(self._songs)

    def __getitem__(self, position: int) -> str:
        if position < 0:
            raise IndexError(position)
        return self._songs[position]

    def __setitem__(self, position: int, value: str) -> None:
        self._songs[checked_index(position)] = value

    def get_song(self, song: str) -> int:
        return self._songs.index(song) if song in self._songs else -1

    def get_position(self, position: int) -> str:
        return f"#{position + 1} {self[position]}"


@dataclass(eq=False)
class LoopingPlaylist(Playlist):
    def __getitem__(self, position: int) -> str:
        return super().__getitem__(rem(position, self.count))

    def __setitem__(self, position: int, value: str) -> None:
        super().__setitem__(position, value)


class Matrix:
    def __init__(self, rows: int, columns: int) -> None:
        self._columns = columns
        self._cells = [0.0] * (rows * columns)

    def __getitem__(self, key: tuple[int, int]) -> Ref[float]:
        row, column = key
        return ItemRef(self._cells, row * self._columns + column)

    def __str__(self) -> str:
        return " ".join(map(format_double, self._cells))


def main() -> None:
    items = LoopingPlaylist()
    items[0] = "overture"
    items[1] += "!"
    print(
        f"{items[3]} {items[4]} {items[items.count - 1]} {items.get_song('finale')} "
        f"{items.get_song('none')}"
    )
    print(items.get_position(5))

    matrix = Matrix(2, 2)
    matrix[0, 1].value = 3.0
    matrix[0, 1].value /= 2
    matrix[1, 0].value += 1
    print(matrix)


if __name__ == "__main__":
    main()
