from collections.abc import Iterable
from typing import Self

from unsharp_support import add_new, checked_int32, culture_key, run_with_deep_stack


class Playlist(list[str]):
    def __init__(self, songs: Iterable[str]) -> None:
        super().__init__(songs)
        self.title = "mix"

    @classmethod
    def create(cls) -> Self:
        playlist = cls.__new__(cls)
        playlist.title = "mix"
        return playlist

    def add(self, song: str) -> None:
        if song not in self:
            self.append(song)

    @property
    def closer(self) -> str:
        return self[-1]

    def __str__(self) -> str:
        return f"{self.title}: {'/'.join(self)}"


class Bag(dict[str, int]):
    def add(self, word: str) -> None:
        for c in word:
            self[c] = self[c] + 1 if c in self else 1

    @property
    def total(self) -> int:
        return checked_int32(sum(self.values()))


def main() -> None:
    items = Playlist.create()
    items.add("one")
    items.add("two")
    items.add("one")
    print(items)
    plain = items
    plain.append("one")
    print(
        f"{plain if isinstance(plain, Playlist) else 'System.Collections.Generic.List`1[System.String]'} "
        f"{items.closer} {len(items)}"
    )
    copy = Playlist(items)
    copy.title = "copy"
    print(f"{copy is items} {copy is items}")
    copy.sort(key=culture_key)
    print(copy)

    bag = Bag()
    bag.add("hello")
    add_new(bag, "z", 5)
    bag.add("ole")
    print(f"{bag.total} {len(bag)} {bag['l']} {''.join(bag)}")


if __name__ == "__main__":
    run_with_deep_stack(main)
