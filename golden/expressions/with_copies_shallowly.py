from __future__ import annotations

from copy import copy
from dataclasses import dataclass, replace
from typing import Self


@dataclass(init=False)
class Playlist:
    name: str
    songs: list[str]
    name_length: int

    def __init__(self, name: str, songs: list[str]) -> None:
        self.name = name
        self.songs = songs
        self.name_length = len(name)

    @property
    def live_length(self) -> int:
        return len(self.name)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Playlist)
            and type(other) is type(self)
            and self.name == other.name
            and self.songs is other.songs
            and self.name_length == other.name_length
        )


@dataclass(init=False)
class Mix(Playlist):
    minutes: int

    def __init__(self, name: str, songs: list[str], minutes: int) -> None:
        super().__init__(name, songs)
        self.minutes = minutes

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Mix)
            and self.name == other.name
            and self.songs is other.songs
            and self.name_length == other.name_length
            and self.minutes == other.minutes
        )


@dataclass(init=False)
class Draft:
    revision: int
    note: str

    def __init__(self, revision: int) -> None:
        self.revision = revision
        self.note: str | None = "new"

    @classmethod
    def _from_other(cls, other: Draft) -> Self:
        draft = cls.__new__(cls)
        draft.note = None
        draft.revision = other.revision + 1
        print("copy ", end="")
        return draft

    def __copy__(self) -> Draft:
        return Draft._from_other(self)

    def __str__(self) -> str:
        return f"Draft {{ Revision = {self.revision}, Note = {self.note or ''} }}"


@dataclass(frozen=True)
class Size:
    w: int = 0
    h: int = 0


@dataclass(frozen=True)
class IdLabelRow:
    id: int
    label: str

    def __str__(self) -> str:
        return f"{{ Id = {self.id}, Label = {self.label} }}"


def say(text: str) -> str:
    print(text, end=" ")
    return text


def main() -> None:
    first = Mix("run", ["a"], 30)
    second = copy(first)
    second.name = "evening"
    second.songs.append("b")
    print(
        f"{type(second).__name__} {second.name_length} {second.live_length} "
        f"{len(first.songs)}"
    )
    value = first == copy(first)
    playlist = copy(first)
    playlist.songs = list(first.songs)
    print(f"{value} {first == playlist}")

    draft = Draft(1)
    other_draft = copy(draft)
    other_draft.note = say("edited")
    print(other_draft)
    print(copy(copy(draft)))

    size = Size(w=2, h=9)
    size = replace(size, w=size.h, h=size.w)
    row = IdLabelRow(1, "x")
    w = size.w
    h = size.h
    text = f"{replace(row, id=2)}"
    other_value = copy((1, 2))
    other_value = (other_value[0], 5)
    print(f"{w}x{h} {text} {other_value}")


if __name__ == "__main__":
    main()
